//! Size limits, checked before any table is allocated. `docs/limits.md` lists them.

use crate::error::{Error, ErrorKind, Result};
use crate::words::{Arg, Reason, say};

/// The most bytes in a file, or in one string of a scenario.
pub const BYTES: usize = 16 << 20;
/// The most records in a sequence file. Each of 16 MiB of real ones takes more than 17 bytes.
pub const RECORDS: usize = 1_000_000;
/// The most parts in a gzip file. `bgzip` cuts 16 MiB into fewer than 300.
pub const GZIP_PARTS: usize = 10_000;
/// The most lines in a list of costs.
pub const PAIRS: usize = 100_000;
/// The most symbols in one string, for any algorithm.
pub const SYMBOLS: usize = 1_000_000;
/// The most edits in one scenario.
pub const EDITS: usize = 10_000;
/// The most symbols that substitution overrides may name: their costs are a dense matrix.
pub const MATRIX_SYMBOLS: usize = 1_000;
/// The most steps in one trace. Its timeline takes a byte a step.
pub const STEPS: usize = 100_000_000;
/// The most edits in a trace that has a chapter for each column.
pub const FEW_EDITS: usize = 100;

/// How large a pair of strings an algorithm takes.
#[derive(Debug, Clone, Copy)]
pub struct Limit {
    /// The most symbols in either string.
    pub symbols: usize,
    /// The most that the product of the two lengths may be.
    pub cells: u64,
    /// What would cope with more, as a sentence.
    pub instead: fn() -> Reason,
}

impl Limit {
    /// Refuses strings of lengths `m` and `n` that are past this limit of `what`.
    pub fn check(&self, what: impl Into<Arg>, m: usize, n: usize) -> Result<()> {
        let (field, length) = if m >= n { ("a", m) } else { ("b", n) };
        let (what, instead) = (|| what.into(), self.instead);
        let reason = if length > self.symbols {
            say!("error-too-long", length, most = self.symbols, what = what(), instead = instead())
        } else if m as u64 * n as u64 > self.cells {
            say!(
                "error-too-many-cells",
                m,
                n,
                most = self.cells,
                what = what(),
                instead = instead()
            )
        } else {
            return Ok(());
        };
        Err(Error::new(field, reason).of_kind(ErrorKind::Limit))
    }
}

/// Refuses `count` `things` in `field` when they are more than `most`.
pub fn at_most(field: &str, count: usize, most: usize, things: Reason) -> Result<()> {
    if count <= most {
        return Ok(());
    }
    let reason = say!("error-too-many", count, most, things);
    Err(Error::new(field, reason).of_kind(ErrorKind::Limit))
}

/// Refuses a file or a string of more than [`BYTES`].
pub fn bytes(field: &str, count: usize) -> Result<()> {
    at_most(field, count, BYTES, say!("things.bytes"))
}

/// Refuses a file once more than `most` `things` are counted in it. The rest are never counted.
pub fn within_file(count: usize, most: usize, things: impl FnOnce() -> Reason) -> Result<()> {
    if count <= most {
        return Ok(());
    }
    let reason = say!("error-file-too-large", most, things = things());
    Err(Error::new("file", reason).of_kind(ErrorKind::Limit))
}

/// Refuses to go on unless `bytes` can be had, and some more for what is small. A failed allocation
/// would end the engine, and every table in it.
pub fn memory(bytes: usize) -> Result<()> {
    let mut room = Vec::<u8>::new();
    let is_there = room.try_reserve_exact(bytes.saturating_add(bytes / 8 + (64 << 10))).is_ok();
    // The compiler may take an allocation that nothing uses to have succeeded.
    std::hint::black_box(&room);
    if is_there {
        return Ok(());
    }
    let reason = say!("error-out-of-memory", megabytes = bytes.div_ceil(1_000_000));
    Err(Error::new("", reason).of_kind(ErrorKind::Limit))
}
