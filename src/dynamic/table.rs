//! The dynamic table when nobody watches: the one that suits the costs, and edits to it.

use super::dr::Edges;
use super::first_column::is_minimal;
use super::packing::{Nibbles, Packed, Widest};
use super::untraced::Untraced;
use crate::costs::{Cost, Delta};
use crate::error::Result;
use crate::input::{Change, Problem, Symbol};
use crate::limits::Limit;
use crate::method::Outcome;
use crate::words::say;

/// The limit of a DR table that is not stepped through.
pub const TABLE: Limit =
    Limit { symbols: 100_000, cells: 36_000_000, instead: || say!("dynamic-instead") };

/// A DR table, of whichever cell width, that Algorithm 1 keeps up to date.
pub trait Editable: Send + Sync {
    /// Makes the change, and counts the cells recomputed.
    fn edit(&mut self, change: Change) -> usize;
    fn distance(&self) -> Cost;
}

impl<P: Packed> Editable for Untraced<P> {
    fn edit(&mut self, change: Change) -> usize {
        Untraced::edit(self, change)
    }

    fn distance(&self) -> Cost {
        self.dr.distance()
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
    match (delta.dearest_deletion() + delta.dearest_insertion()) as u64 {
        ..=Nibbles::MOST => Box::new(Untraced::<Nibbles>::new(a, b, delta)),
        0x10..=0xff => Box::new(Untraced::<[u8; 2]>::new(a, b, delta)),
        0x100..=0xffff => Box::new(Untraced::<[u16; 2]>::new(a, b, delta)),
        0x1_0000..=0xffff_ffff => Box::new(Untraced::<[u32; 2]>::new(a, b, delta)),
        _ => Box::new(Untraced::<Widest>::new(a, b, delta)),
    }
}

/// The table for a problem's strings and options, before its edits.
pub fn table_for(problem: &Problem) -> Result<Box<dyn Editable>> {
    let is_minimal = is_minimal(problem)?;
    let mut table = editable(&problem.a, &problem.b, &problem.delta);
    if is_minimal {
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
