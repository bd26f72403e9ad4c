//! The sequence to fold, and which of its bases may pair.

use crate::error::{Error, Result};
use crate::input::{Problem, Value};
use crate::limits::Limit;
use crate::minplus::Plan;
use crate::words::say;

pub const LIMIT: Limit =
    Limit { symbols: 4_000, cells: u64::MAX, instead: || say!("rna-instead.range") };

/// A sequence, and how to fold it.
pub struct Strand {
    /// In upper case, with U for T.
    pub bases: Vec<u8>,
    pub min_loop: usize,
    pub plan: Plan,
}

impl Strand {
    pub fn new(problem: &Problem) -> Result<Self> {
        let (n, options) = (problem.a.len(), problem.options());
        LIMIT.check(say!("rna-folding"), n, 0)?;
        let base = |(k, &symbol): (usize, _)| match problem.alphabet.name(symbol).as_bytes() {
            [b't' | b'T'] => Ok(b'U'),
            // The others are IUPAC's codes for an uncertain base.
            [base] if b"ACGURYSWKMBDHVN".contains(&base.to_ascii_uppercase()) => {
                Ok(base.to_ascii_uppercase())
            }
            _ => {
                let (symbol, place) = (problem.alphabet.label(symbol), k + 1);
                Err(Error::new("a", say!("error-not-a-base", symbol, place)))
            }
        };
        Ok(Self {
            bases: problem.a.iter().enumerate().map(base).collect::<Result<_>>()?,
            min_loop: options.optional("minLoop", Value::whole)?.unwrap_or(0),
            plan: Plan::new(options, 2, 2 * n, (n * n / 2) as f64)?,
        })
    }

    pub fn are_complements(&self, i: usize, j: usize) -> bool {
        matches!(&[self.bases[i], self.bases[j]], b"AU" | b"UA" | b"GC" | b"CG")
    }

    /// Whether bases i and j, the later, may pair.
    pub fn may_pair(&self, i: usize, j: usize) -> bool {
        j - i > self.min_loop && self.are_complements(i, j)
    }

    pub fn dot_bracket(&self, pairs: &[(usize, usize)]) -> String {
        let mut marks = vec![b'.'; self.bases.len()];
        for &(i, j) in pairs {
            (marks[i], marks[j]) = (b'(', b')');
        }
        text(&marks)
    }
}

pub fn text(ascii: &[u8]) -> String {
    str::from_utf8(ascii).unwrap_or_default().into()
}
