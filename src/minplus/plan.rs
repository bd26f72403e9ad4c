//! Choosing the block length q, within a cap on the lookup tables' memory.

use super::Code;
use crate::costs::Cost;
use crate::error::{Error, ErrorKind, Result};
use crate::input::Fields;
use crate::words::say;

/// The most megabytes that the MIN table and all MUL tables may take together.
const MEGABYTES: u64 = 256;
/// Unless it is asked for, no q is taken whose MIN table has more entries.
const MODEST_MIN: f64 = 2e6;
const LONGEST_BLOCK: usize = 64;
/// The λ of a q that grows. The paper allows any below 1, and analyses growth for λ ≤ ½, under which
/// unit costs would keep q = 2 for 728 letters. That analysis needs q + 1 to be due only once the
/// input has doubled, which holds here too: 2^(1/λ) is over 2.5.
const GROWING_LAMBDA: f64 = 0.75;

/// The block length for one run.
#[derive(Debug, Clone, Copy)]
pub struct Plan {
    /// At 1 there is nothing to look up, and products are taken by their definition.
    pub q: usize,
    /// |D|.
    pub base: Cost,
    /// How many entries the prepared matrices have in all.
    cells: f64,
}

impl Plan {
    /// Takes `options.blockLength`, or else the paper's ⌊λ log(n + m)⌋ in base |D| with λ = ½.
    ///
    /// That is below 2 for most costs and sizes, so 2 is taken instead wherever it is cheap.
    pub fn new(options: Fields, base: Cost, n_plus_m: usize, cells: f64) -> Result<Self> {
        let with = |q| Self { q, base, cells };
        let longest = |most: usize, min_entries: f64| {
            let fits = |plan: Self| plan.fits() && plan.min_entries() <= min_entries;
            (2..=most).rev().find(|&q| fits(with(q))).unwrap_or(1)
        };
        let read = |value: &crate::input::Value, path: &str| value.within(path, 1, LONGEST_BLOCK);
        let Some(q) = options.optional("blockLength", read)? else {
            let papers = (n_plus_m as Cost).max(1).ilog(base.max(2)) as usize / 2;
            return Ok(with(longest(papers.max(2), MODEST_MIN)));
        };
        if with(q).fits() {
            return Ok(with(q));
        }
        let most = longest(q, f64::INFINITY);
        let cause =
            say!("error-lookups-too-large", q, megabytes = MEGABYTES, ways = base as u64, most);
        Err(Error::new("options.blockLength", cause).of_kind(ErrorKind::Limit))
    }

    /// The most bytes that the tables may take.
    pub const BYTES: u64 = MEGABYTES << 20;

    /// The plan without lookups.
    pub fn direct(self) -> Self {
        Self { q: 1, ..self }
    }

    /// The plan for a q that is one more, unless its MIN table is too large.
    pub fn longer(self) -> Option<Self> {
        Some(Self { q: self.q + 1, ..self }).filter(|plan| plan.min_entries() <= MODEST_MIN)
    }

    /// The number of letters r at which a growing q = ⌊λ log r⌋, in base |D|, comes to this one.
    pub fn due(self) -> usize {
        // Exact powers must not be rounded up.
        ((self.base.max(2) as f64).powf(self.q as f64 / GROWING_LAMBDA) - 1e-6).ceil() as usize
    }

    fn canonical(self) -> f64 {
        (1..self.q).fold(1.0, |power, _| power * self.base as f64)
    }

    fn min_entries(self) -> f64 {
        2.0 * self.q as f64 * self.base as f64 * self.canonical() * self.canonical()
    }

    fn mul_entries(self) -> f64 {
        self.cells / (self.q * self.q) as f64 * self.canonical()
    }

    fn fits(self) -> bool {
        let bytes = self.min_entries() * size_of::<u16>() as f64
            + self.mul_entries() * size_of::<Code>() as f64;
        self.q == 1 || bytes <= Self::BYTES as f64
    }

    /// Roughly how many operations it takes to build all the tables.
    pub fn work(self) -> f64 {
        let q = self.q as f64;
        if self.q == 1 { 0.0 } else { q * self.min_entries() + q * q * self.mul_entries() }
    }
}
