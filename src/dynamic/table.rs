//! The dynamic table when nobody watches: the one that suits the costs, and edits to it.

use super::blocks::{self, Blocks, Lanes};
use super::dr::Edges;
use super::first_column::is_minimal;
use super::packing::{Nibbles, Packed, Widest};
use super::untraced::Untraced;
use crate::costs::{Cost, Delta};
use crate::error::{Error, Result};
use crate::input::{Change, Problem, Symbol, Value};
use crate::limits::{self, Limit};
use crate::method::Outcome;
use crate::words::say;
use wide::u8x16;

/// The limit of a DR table that is not stepped through.
pub const TABLE: Limit =
    Limit { symbols: 100_000, cells: 36_000_000, instead: || say!("dynamic-instead") };

/// The most cells of a table by blocks whose lanes are bytes. Their edges take 338 MB.
const BLOCK_CELLS: u64 = 1_800_000_000;
/// The most bytes in which it may keep what each symbol saves against each row.
const SAVINGS_BYTES: usize = 400_000_000;

/// A DR table, of whichever cell width, that Algorithm 1 keeps up to date.
pub trait Editable: Send + Sync {
    /// Makes the change, and counts the cells recomputed.
    fn edit(&mut self, change: Change) -> usize;
    fn distance(&self) -> Cost;
    /// The most bytes that it asks for if a symbol is inserted now.
    fn growth(&self) -> usize {
        0
    }
}

impl<P: Packed> Editable for Untraced<P> {
    fn edit(&mut self, change: Change) -> usize {
        Untraced::edit(self, change)
    }

    fn distance(&self) -> Cost {
        self.dr.distance()
    }

    fn growth(&self) -> usize {
        self.dr.tiles.growth()
    }
}

impl<V: Lanes> Editable for Blocks<V> {
    fn edit(&mut self, change: Change) -> usize {
        Blocks::edit(self, change)
    }

    fn distance(&self) -> Cost {
        Blocks::distance(self)
    }

    fn growth(&self) -> usize {
        Blocks::growth(self)
    }
}

/// What the tuned table offers beyond what its rivals in the experiments do.
pub trait Tuned: Editable {
    fn read_edges(&self, edges: &mut Edges);
    fn list_first_columns(&mut self);
}

impl<P: Packed> Tuned for Untraced<P> {
    fn read_edges(&self, edges: &mut Edges) {
        self.dr.read_edges(edges);
    }

    fn list_first_columns(&mut self) {
        self.dr.list_first_columns();
    }
}

/// The table for `a` and `b`, in the narrowest cells that hold these costs.
pub fn editable(a: &[Symbol], b: &[Symbol], delta: &Delta) -> Box<dyn Tuned> {
    match cell_bytes(delta) {
        1 => Box::new(Untraced::<Nibbles>::new(a, b, delta)),
        2 => Box::new(Untraced::<[u8; 2]>::new(a, b, delta)),
        4 => Box::new(Untraced::<[u16; 2]>::new(a, b, delta)),
        8 => Box::new(Untraced::<[u32; 2]>::new(a, b, delta)),
        _ => Box::new(Untraced::<Widest>::new(a, b, delta)),
    }
}

fn cell_bytes(delta: &Delta) -> usize {
    match (delta.dearest_deletion() + delta.dearest_insertion()) as u64 {
        ..=Nibbles::MOST => 1,
        0x10..=0xff => 2,
        0x100..=0xffff => 4,
        0x1_0000..=0xffff_ffff => 8,
        _ => 16,
    }
}

/// A lane holds one of a cell's two differences.
fn lane_bytes(delta: &Delta) -> usize {
    cell_bytes(delta).div_ceil(2)
}

/// Whether `options.blocks` asks for the table by blocks.
pub fn has_blocks(problem: &Problem) -> Result<bool> {
    let has_blocks = problem.options().optional("blocks", Value::flag)?.unwrap_or(false);
    if is_minimal(problem)? && has_blocks {
        return Err(Error::new("options.blocks", say!("error-wrong-value.blocks")));
    }
    Ok(has_blocks)
}

/// The limit of the table that [`table_for`] gives.
pub fn limit_for(problem: &Problem) -> Result<Limit> {
    let cells = BLOCK_CELLS / lane_bytes(&problem.delta) as u64;
    Ok(if has_blocks(problem)? { Limit { cells, ..TABLE } } else { TABLE })
}

/// The table for a problem's strings and options, before its edits.
pub fn table_for(problem: &Problem) -> Result<Box<dyn Editable>> {
    let Problem { a, b, delta, .. } = problem;
    if has_blocks(problem)? {
        let most = SAVINGS_BYTES / (a.len().max(1) * lane_bytes(delta));
        limits::at_most("a", blocks::named(problem), most, say!("things.different-symbols"))?;
        return Ok(match lane_bytes(delta) {
            1 => Box::new(Blocks::<[u8x16; 1]>::new(problem)?),
            2 => Box::new(Blocks::<[u8x16; 2]>::new(problem)?),
            4 => Box::new(Blocks::<[u8x16; 4]>::new(problem)?),
            _ => Box::new(Blocks::<[u8x16; 8]>::new(problem)?),
        });
    }
    // Besides its cells it has some spare columns, and at worst a column of costs for each symbol.
    let (spare, priced) = (b.len() / 16 + 64, problem.alphabet.size().min(b.len()));
    limits::memory((a.len() + 1) * (b.len() + spare + priced) * cell_bytes(delta))?;
    let mut table = editable(a, b, delta);
    if is_minimal(problem)? {
        table.list_first_columns();
    }
    Ok(table)
}

/// Makes the problem's edits on its `table`.
pub(super) fn outcome(
    Problem { a, b, changes, .. }: &Problem,
    table: &mut dyn Editable,
) -> Outcome {
    let recomputed: u64 = changes.iter().map(|&change| table.edit(change) as u64).sum();
    Outcome { distance: table.distance(), work: (a.len() * b.len()) as u64 + recomputed }
}

pub(super) fn distance(problem: Problem) -> Result<Outcome> {
    Ok(outcome(&problem, table_for(&problem)?.as_mut()))
}
