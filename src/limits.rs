//! Size limits, checked before any table is allocated. `docs/limits.md` lists them.

use crate::error::{Error, ErrorKind, Result};
use crate::words::grouped;

/// The most bytes in a file, or in one string of a scenario.
pub const BYTES: usize = 16 << 20;
/// The most symbols in one string, for any algorithm.
pub const SYMBOLS: usize = 1_000_000;
/// The most edits in one scenario.
pub const EDITS: usize = 10_000;
/// The most symbols that substitution overrides may name: their costs are a dense matrix.
pub const MATRIX_SYMBOLS: usize = 1_000;
/// The most steps in one trace. Its timeline takes a byte a step.
pub const STEPS: usize = 100_000_000;

/// How large a pair of strings an algorithm takes.
#[derive(Debug, Clone, Copy)]
pub struct Limit {
    /// The most symbols in either string.
    pub symbols: usize,
    /// The most that the product of the two lengths may be.
    pub cells: u64,
    /// What would cope with more, as a sentence.
    pub instead: &'static str,
}

impl Limit {
    /// Refuses strings of lengths `m` and `n` that are past this limit of `what`.
    pub fn check(&self, what: &str, m: usize, n: usize) -> Result<()> {
        let (field, longer) = if m >= n { ("a", m) } else { ("b", n) };
        let excess = if longer > self.symbols {
            let (longer, most) = (grouped(longer as u64), grouped(self.symbols as u64));
            format!("{longer} symbols are past the limit of {most}")
        } else if m as u64 * n as u64 > self.cells {
            let (m, n, most) = (grouped(m as u64), grouped(n as u64), grouped(self.cells));
            format!("{m} × {n} symbols are past the limit of {most} cells")
        } else {
            return Ok(());
        };
        let cause = format!("{excess} for {what}. {}", self.instead);
        Err(Error::new(field, cause).of_kind(ErrorKind::Limit))
    }
}

/// Refuses `count` `things` in `field` when they are more than `most`.
pub fn at_most(field: &str, count: usize, most: usize, things: &str) -> Result<()> {
    if count <= most {
        return Ok(());
    }
    let (count, most) = (grouped(count as u64), grouped(most as u64));
    let cause = format!("{count} {things} are past the limit of {most}. Use a part of the input.");
    Err(Error::new(field, cause).of_kind(ErrorKind::Limit))
}
