//! The algorithms by name, and the calls that work for all of them.

use crate::costs::{Cost, Operations};
use crate::error::{Error, ErrorKind, Result};
use crate::input::{Problem, Scenario};
use crate::limits::Limit;
use crate::trace::{Recording, Trace};
use crate::words::{quoted, suggestion};
use crate::{classic, diagonal, dynamic, eddc, experiments, kernels};

/// What an untraced run came to.
#[derive(Debug, Clone, Copy)]
pub struct Outcome {
    pub distance: Cost,
    /// The algorithm's own unit of work, counted: cells computed, list operations and the like.
    pub work: u64,
}

/// One algorithm, or one lab that is stepped like one. Each family lists its own in `METHODS`.
pub struct Method {
    /// Its name in a scenario.
    pub name: &'static str,
    /// The names of its `options`.
    pub options: &'static [&'static str],
    pub operations: Operations,
    /// The limit for the result alone.
    pub limit: Limit,
    /// The limit for a trace.
    pub stepping_limit: Limit,
    /// Refuses options and costs that it cannot take. It runs before the two below, and is quick.
    pub check: fn(&Problem) -> Result<()>,
    /// The distance after the problem's edits, untraced.
    pub distance: fn(Problem) -> Result<Outcome>,
    pub record: fn(Problem) -> Result<Box<dyn Recording>>,
    /// Roughly how many simple operations a trace takes to make. The page moves much to a Worker.
    pub work: fn(&Problem) -> f64,
}

const FAMILIES: &[&[Method]] =
    &[classic::METHODS, dynamic::METHODS, diagonal::METHODS, eddc::METHODS, experiments::METHODS];

/// The `work` of a method that fills an m × n table a few times, once for each edit.
pub fn table_work(problem: &Problem) -> f64 {
    (problem.a.len() + 1) as f64
        * (problem.longest_b() + 1) as f64
        * (1 + problem.changes.len()) as f64
}

fn find(name: &str) -> Result<&'static Method> {
    let all = || FAMILIES.iter().copied().flatten();
    all().find(|method| method.name == name).ok_or_else(|| {
        let names: Vec<&str> = all().map(|method| method.name).collect();
        Error::new(
            "algorithm",
            format!("{} is not known; {}", quoted(name), suggestion(name, &names)),
        )
    })
}

/// The operations of the scenario's algorithm.
pub fn operations(scenario: &Scenario) -> Operations {
    let method = scenario.algorithm.as_deref().and_then(|name| find(name).ok());
    method.map_or(Operations::Classic, |method| method.operations)
}

impl Method {
    /// The scenario as a problem for this method, within its limit for the result alone.
    pub fn problem(&self, scenario: &Scenario) -> Result<Problem> {
        let problem = Problem::new(scenario, self.operations)?;
        problem.options().only(self.options)?;
        (self.check)(&problem)?;
        self.limit.check(self.name, problem.a.len(), problem.longest_b())?;
        Ok(problem)
    }

    fn stepped_problem(&self, scenario: &Scenario) -> Result<Problem> {
        let problem = self.problem(scenario)?;
        let what = format!("stepping through {}", self.name);
        let within = self.stepping_limit.check(&what, problem.a.len(), problem.longest_b());
        within.map_err(|error| error.of_kind(ErrorKind::SteppingLimit))?;
        Ok(problem)
    }
}

/// The problem of a call that has one way of working, whichever algorithm the scenario names.
pub fn plain_problem(scenario: &Scenario, what: &str, limit: &Limit) -> Result<Problem> {
    let options = scenario
        .algorithm
        .as_deref()
        .map(find)
        .transpose()?
        .map_or(&[][..], |method| method.options);
    let problem = Problem::new(scenario, Operations::Classic)?;
    problem.options().only(options)?;
    limit.check(what, problem.a.len(), problem.longest_b())?;
    Ok(problem)
}

/// The edit distance from `a` to `b`, after any `edits`.
///
/// With no `algorithm`, it takes the fastest exact method for the costs.
///
/// ```
/// assert_eq!(editscope::distance(&editscope::Scenario::new("abode", "blog")), Ok(4.0));
/// ```
///
/// # Errors
/// The scenario is malformed, too large, or has costs that the algorithm cannot take.
pub fn distance(scenario: &Scenario) -> Result<f64> {
    let Some(name) = &scenario.algorithm else {
        let Problem { a, b, alphabet, delta, .. } =
            plain_problem(scenario, "distance", &classic::LINEAR_SPACE)?.edited();
        return Ok(delta.scale.number(kernels::fastest(&a, &b, alphabet.size(), &delta)));
    };
    Ok(measure(name, scenario)?.0)
}

/// The distance by the algorithm `name`, and the work that it counted.
pub fn measure(name: &str, scenario: &Scenario) -> Result<(f64, u64)> {
    let method = find(name)?;
    let problem = method.problem(scenario)?;
    let scale = problem.delta.scale;
    let Outcome { distance, work } = (method.distance)(problem)?;
    Ok((scale.number(distance), work))
}

fn stepped(scenario: &Scenario) -> Result<&'static Method> {
    find(scenario.algorithm.as_deref().unwrap_or("dynamic"))
}

/// Runs the scenario's algorithm (by default `dynamic`) so that it can be stepped through.
///
/// The trace starts at the scenario's `step`, or at its last step if that is earlier.
///
/// # Errors
/// As for [`distance`], with the lower limits for stepping.
pub fn trace(scenario: &Scenario) -> Result<Trace> {
    let method = stepped(scenario)?;
    Ok(Trace::new((method.record)(method.stepped_problem(scenario)?)?, scenario.step))
}

/// Checks a scenario as [`trace`] would, and estimates the work without doing it.
pub fn trace_work(scenario: &Scenario) -> Result<f64> {
    let method = stepped(scenario)?;
    Ok((method.work)(&method.stepped_problem(scenario)?))
}
