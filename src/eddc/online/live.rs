//! Tables that stay, and take one more letter at the end of either string.

use super::kernel::Kernel;
use super::plan;
use crate::costs::Cost;
use crate::eddc::instance::{MOST_CELLS, RESULT, S, T, check_cells};
use crate::eddc::solve::Algorithm;
use crate::eddc::tables::{Table, Values};
use crate::error::{Error, Result};
use crate::input::Problem;
use crate::symbols::Symbol;
use crate::words::say;
use std::borrow::Cow;

pub struct Live {
    /// With the strings as they now stand.
    problem: Problem,
    /// The symbol of each letter, in rising order.
    symbols: Vec<Symbol>,
    /// |D|.
    base: Cost,
    grows: bool,
    kernel: Kernel,
}

impl Live {
    pub fn new(problem: Problem) -> Result<Self> {
        let problem = problem.edited();
        let job = Algorithm::Online.job(Cow::Borrowed(&problem))?;
        let settings = job.online.as_ref().expect("the online algorithm has settings");
        let (kernel, base, grows) =
            (Kernel::new(&job.instance, settings), settings.plan.base, settings.grows);
        let symbols = job.instance.symbols;
        Ok(Self { problem, symbols, base, grows, kernel })
    }

    /// Adds `symbol` to a, for side 0, or else to b. If it is refused, nothing changes.
    pub fn append(&mut self, side: usize, symbol: &str) -> Result<()> {
        let Problem { alphabet, a, b, delta, .. } = &mut self.problem;
        let symbol = alphabet.single("symbol", symbol)?;
        let (m, n) = (a.len() + usize::from(side == S), b.len() + usize::from(side == T));
        RESULT.check(say!("eddc-task"), m, n)?;
        delta.check_totals(m, n)?;
        let push = |problem: &mut Problem| {
            if side == S { problem.a.push(symbol) } else { problem.b.push(symbol) }
        };
        let on_side = |error: Error| Error { field: ["a", "b"][side].into(), ..error };
        let (letter, letters) = (self.symbols.binary_search(&symbol), self.symbols.len());
        let count = letters + usize::from(letter.is_err());
        check_cells(count, m.max(n), MOST_CELLS, || say!("eddc-instead.range")).map_err(on_side)?;
        let Ok(letter) = letter else {
            // A new letter may make chains cheaper, and so change any cell.
            let mut problem = self.problem.clone();
            push(&mut problem);
            *self = Self::new(problem)?;
            return Ok(());
        };
        if !self.grows {
            plan(self.problem.options(), self.base, letters, (m, n))?;
        }
        push(&mut self.problem);
        self.kernel.arrive(side, letter);
        Ok(())
    }

    pub fn distance(&self) -> f64 {
        let Problem { a, b, delta, .. } = &self.problem;
        delta.scale.number(self.kernel.get(Table::Ed, 0, a.len(), b.len()))
    }
}
