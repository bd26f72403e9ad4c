//! Checking a problem for one of the four algorithms, and running it in the narrowest integers.

use super::instance::{Instance, RESULT, S, T};
use super::matrix::tiles::TILE;
use super::online::Settings;
use super::online::kernel::Kernel;
use super::prices::Letter;
use super::tables::{Side, Table, Tables, Values};
use super::{baseline, matrix, online, run_length};
use crate::costs::Cost;
use crate::error::Result;
use crate::input::{Change, Problem, Value};
use crate::method::Outcome;
use crate::minplus::{Lane, Lookups, NONE};
use crate::trace::{Observer, Silent};
use crate::words::say;
use std::borrow::Cow;

/// The baseline's view that also solves the problem with only the letters of the strings.
pub const COMPARE: &str = "compare";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Algorithm {
    Baseline,
    Matrix,
    Online,
    RunLength,
}

/// An algorithm and an instance that it takes.
pub struct Job<'p> {
    pub algorithm: Algorithm,
    pub instance: Instance<'p>,
    pub online: Option<Settings>,
    /// The α whose tables a trace holds: `options.letter` if that is a letter, or else the first.
    pub letter: Letter,
}

impl Algorithm {
    pub fn job(self, problem: Cow<Problem>) -> Result<Job> {
        let typed =
            matches!(problem.changes[..], [Change::Insert { at, .. }] if at == problem.b.len());
        let instance = Instance::new(problem, self != Self::RunLength)?;
        let options = instance.problem.options();
        let views = ["overview", "stage-1", "stage-2", "script", COMPARE];
        let views = &views[..if self == Self::Baseline { 5 } else { 3 }];
        options.optional("view", |view, path| view.choice(path, views))?;
        let name = options.optional("letter", Value::text)?;
        let letter = (0..instance.empty()).find(|&x| name == Some(&instance.spell(&[x])));
        if self == Self::RunLength {
            run_length::check_constraint_1(&instance)?;
            run_length::check_runs(&instance)?;
        }
        let online = (self == Self::Online).then(|| Settings::new(&instance, typed)).transpose()?;
        Ok(Job { algorithm: self, instance, online, letter: letter.unwrap_or(0) })
    }

    pub fn check(self, problem: &Problem) -> Result<()> {
        // The limit on length has the better message, so it comes before the limit on letters.
        let limit = if self == Self::RunLength { run_length::LIMIT } else { RESULT };
        limit.check(say!("eddc-task"), problem.a.len(), problem.longest_b())?;
        self.job(Cow::Borrowed(problem)).map(drop)
    }

    pub fn outcome(self, problem: &Problem) -> Result<Outcome> {
        let job = self.job(Cow::Borrowed(problem))?;
        if self == Self::RunLength {
            return Ok(run_length::sweep::outcome(&job.instance));
        }
        let values = job.solve();
        Ok(Outcome { distance: job.distance(values.as_ref()), work: values.work() })
    }

    pub fn work(self, problem: &Problem) -> f64 {
        let n = (problem.a.len().max(problem.longest_b()) + 1) as f64;
        let letters = problem.alphabet.size() as f64;
        let settings = self.job(Cow::Borrowed(problem)).ok().and_then(|job| job.online);
        let tables = settings.map_or(0.0, |settings| settings.plan.work());
        letters * (n * n * (2.0 * n + letters) + letters * letters) + tables
    }
}

impl Job<'_> {
    /// The MIN table and nothing else, for the online algorithm.
    pub fn lookups(&self) -> Option<Lookups> {
        self.online.as_ref().map(|settings| Lookups::new(settings.plan))
    }

    fn tables<L: Lane>(&self, lookups: Option<Lookups>) -> Tables<L> {
        let Instance { strings, prices, .. } = &self.instance;
        let side =
            |k: usize| Side::new(&strings[k], &prices[k], self.algorithm != Algorithm::RunLength);
        Tables::new([side(S), side(T)], lookups)
    }

    /// The state in which a traced run ends, or in which `observer` stops it.
    pub fn watch(
        &self,
        lookups: Option<Lookups>,
        observer: &mut dyn Observer<Tables<Cost>>,
    ) -> Tables<Cost> {
        let (mut tables, instance) = (self.tables(lookups), &self.instance);
        let _ = match (self.algorithm, &self.online) {
            (_, Some(Settings { order, .. })) => {
                online::algorithm::run(&mut tables, order, self.letter, observer)
            }
            (Algorithm::Matrix, _) => matrix::algorithm::run(&mut tables, 1, observer),
            (Algorithm::RunLength, _) => {
                run_length::algorithm::run(&mut tables, instance, observer)
            }
            _ => baseline::algorithm::run(&mut tables, observer),
        };
        tables
    }

    /// The tables of an untraced run. Every value up to the distance is exact: see [`Lane`].
    pub fn solve(&self) -> Box<dyn Values> {
        let bound = self.instance.upper_bound();
        let is_narrow = bound < Cost::from(i32::NONE);
        match (self.algorithm, &self.online) {
            (_, Some(settings)) => Box::new(Kernel::new(&self.instance, settings)),
            (Algorithm::Matrix, _) => {
                // Distances mostly lie well under the bound, so 16 bits are worth a try somewhat past it.
                let tried = (bound < 4 * Cost::from(i16::NONE)).then(|| self.tiled::<i16>());
                match tried.filter(|values| self.distance(values.as_ref()) != NONE) {
                    Some(values) => values,
                    None if is_narrow => self.tiled::<i32>(),
                    None => self.tiled::<Cost>(),
                }
            }
            // It spends its time on single cells, where width matters little.
            (Algorithm::RunLength, _) => Box::new(self.watch(None, &mut Silent)),
            _ if is_narrow => self.plain::<i32>(),
            _ => self.plain::<Cost>(),
        }
    }

    fn tiled<L: Lane>(&self) -> Box<dyn Values> {
        let mut tables = Box::new(self.tables::<L>(None));
        let _ = matrix::algorithm::run(&mut tables, TILE, &mut Silent);
        tables
    }

    fn plain<L: Lane>(&self) -> Box<dyn Values> {
        let mut tables = Box::new(self.tables::<L>(None));
        let _ = baseline::algorithm::run(&mut tables, &mut Silent);
        tables
    }

    pub fn distance(&self, values: &dyn Values) -> Cost {
        let (m, n) = self.instance.lengths();
        values.get(Table::Ed, 0, m, n)
    }
}
