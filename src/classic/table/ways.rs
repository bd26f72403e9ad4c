//! What a recurrence tells the table: for each way that an alignment can end, where it comes from.
//!
//! `recurrences/` has the five of them. All are written for prefixes. Suffixes are the prefixes of
//! the reversed strings, so `Setup` reverses those, and turns the table round when it is shown.

use crate::classic::moves::{Cell, Move};
use crate::costs::Cost;
use serde::Serialize;

/// The last column of an alignment. Each gives a cell one candidate, on a line of its own.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Ending {
    /// A symbol of each string.
    Diagonal,
    /// A symbol of A alone.
    Delete,
    /// A symbol of B alone.
    Insert,
    /// Two symbols of each, in opposite orders.
    Swap,
}

impl Ending {
    pub const USUAL: [Self; 3] = [Self::Diagonal, Self::Delete, Self::Insert];
    pub const ALL: [Self; 4] = [Self::Diagonal, Self::Delete, Self::Insert, Self::Swap];

    /// Whether the prefixes of `(i, j)` have the symbols that it takes.
    pub fn fits(self, (i, j): Cell) -> bool {
        (i > 0 || self == Self::Insert) && (j > 0 || self == Self::Delete)
    }
}

impl From<Move> for Ending {
    fn from(way: Move) -> Self {
        Self::USUAL[way as usize]
    }
}

/// A cell of the table or, where each ending has a layer of its own, of that layer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
pub struct Node {
    pub cell: Cell,
    /// 0 for the table itself, and else 1 + the ending.
    pub layer: usize,
}

impl Node {
    pub fn of(cell: Cell) -> Self {
        Self { cell, layer: 0 }
    }

    pub fn within(ending: Ending, cell: Cell) -> Self {
        Self { cell, layer: 1 + ending as usize }
    }

    /// How the alignments of its layer end.
    pub fn ending(self) -> Option<Ending> {
        Some(Ending::USUAL[self.layer.checked_sub(1)?])
    }
}

/// One term of a recurrence: an earlier value, and what is added to it.
pub type Way = (Node, Cost);
/// The terms of one candidate. Only layers give it more than one.
pub type Ways = [Option<Way>; 3];

pub const NO_WAY: Ways = [None; 3];

/// The value at `cell`, plus `gain`.
pub fn from(cell: Cell, gain: Cost) -> Ways {
    [Some((Node::of(cell), gain)), None, None]
}

/// One move of a path.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Link {
    pub ending: Ending,
    pub from: Node,
    pub to: Node,
    pub gain: Cost,
}

/// Costs are to be least, and scores greatest.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    Least,
    Greatest,
}

impl Goal {
    /// ∞ or −∞: the value of what cannot happen. Adding to it does not overflow.
    pub const fn never(self) -> Cost {
        match self {
            Self::Least => 1 << 61,
            Self::Greatest => -(1 << 61),
        }
    }

    pub fn best(self, x: Cost, y: Cost) -> Cost {
        if self == Self::Least { x.min(y) } else { x.max(y) }
    }
}

/// Whether some alignment has this value.
pub fn is_finite(value: Cost) -> bool {
    value.abs() < 1 << 60
}

pub trait Recurrence {
    fn goal(&self) -> Goal;

    /// The terms for alignments of the prefixes `(i, j)` that have an `ending` which fits them.
    fn ways(&self, ending: Ending, cell: Cell) -> Ways;

    fn endings(&self) -> &'static [Ending] {
        &Ending::USUAL
    }

    /// Whether each ending's candidates are kept in a table of their own.
    fn is_layered(&self) -> bool {
        false
    }
}

/// Where an alignment may start and end. By default it runs from corner to corner.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Ends {
    /// For A and for B, whether its start may stay unaligned. That zeroes column 0, or row 0.
    pub free_start: [bool; 2],
    /// The same for its end. Then any cell of the last column, or the last row, may be the answer.
    pub free_end: [bool; 2],
    /// Whether it may start and end at any cell.
    pub is_local: bool,
}

impl Ends {
    /// Whether a cell is 0 whatever its neighbours hold.
    pub fn is_zeroed(self, (i, j): Cell) -> bool {
        (j == 0 && (i == 0 || self.free_start[0])) || (i == 0 && self.free_start[1])
    }

    /// Whether the empty alignment, at 0, is a candidate of a cell.
    pub fn starts_at(self, cell: Cell) -> bool {
        self.is_local || self.is_zeroed(cell)
    }

    /// The cells that may hold the answer, by rows.
    pub fn last_cells(self, (m, n): Cell) -> impl Iterator<Item = Cell> {
        let top = if self.is_local || self.free_end[0] { 0 } else { m };
        (top..=m).flat_map(move |i| {
            let left = if self.is_local || (i == m && self.free_end[1]) { 0 } else { n };
            (left..=n).map(move |j| (i, j))
        })
    }
}
