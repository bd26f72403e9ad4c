//! Lines 1–3 of Algorithm 1: the edited column, and the rows at which the traversal starts.
//!
//! The paper gives them for removing B's first symbol. The other edits need only other openings.

use crate::dynamic::dr::{Cell, DrTable};
use crate::dynamic::packing::Packed;
use crate::input::{Change, Symbol};

/// How an edit starts the traversal. `e` is the edited symbol's column.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Opening {
    /// The paper's case. Column 1 becomes the boundary, and all of column 2 is recomputed.
    RemoveFirst,
    /// The same edit, in only the rows that `../first_column.rs` has listed for b₁.
    RemoveListed,
    /// The old boundary becomes column 1, and all of it is recomputed.
    Prepend,
    /// Column e + 1 is recomputed in the rows where columns e and e − 1 differ in U.
    Remove { e: usize },
    /// All of the new column e is computed.
    Insert { e: usize },
    /// Column e is recomputed in the rows whose costs differ from those with the `old` symbol.
    Substitute { e: usize, old: Symbol },
}

impl Opening {
    /// The opening for `change` to the string whose symbols `b` gives by position.
    pub fn new(change: Change, b: impl Fn(usize) -> Symbol, has_lists: bool) -> Self {
        match change {
            Change::Delete { at: 0 } if has_lists => Self::RemoveListed,
            Change::Delete { at: 0 } => Self::RemoveFirst,
            Change::Insert { at: 0, .. } => Self::Prepend,
            Change::Delete { at } => Self::Remove { e: at + 1 },
            Change::Insert { at, .. } => Self::Insert { e: at + 1 },
            Change::Substitute { at, .. } => Self::Substitute { e: at + 1, old: b(at) },
        }
    }

    /// The edited symbol's column.
    pub fn edited_column(self) -> usize {
        match self {
            Self::RemoveFirst | Self::RemoveListed | Self::Prepend => 1,
            Self::Remove { e } | Self::Insert { e } | Self::Substitute { e, .. } => e,
        }
    }

    pub fn removes(self) -> bool {
        matches!(self, Self::RemoveFirst | Self::RemoveListed | Self::Remove { .. })
    }

    pub fn inserts(self) -> bool {
        matches!(self, Self::Prepend | Self::Insert { .. })
    }

    /// The first column to be recomputed. For the paper's case it is 2: line 3 as printed starts
    /// at j = 1, which would undo line 2.
    pub fn first_column(self) -> usize {
        self.edited_column() + usize::from(self.removes())
    }

    /// Whether every row of the first column is recomputed.
    pub fn takes_every_row(self) -> bool {
        self == Self::RemoveFirst || self.inserts()
    }

    /// Line 2, in row `i`.
    pub fn open_row<P: Packed>(self, dr: &mut DrTable<P>, i: usize, prev_delta: &mut Vec<usize>) {
        let (a_i, delta) = (dr.a[i - 1], &dr.delta);
        let boundary = Cell { u: delta.delete(a_i), l: 0 };
        let like_left = |e: usize| Cell { u: dr.get(i, e - 1).u, l: 0 };
        match self {
            Self::RemoveFirst => dr.set(i, 1, boundary),
            Self::RemoveListed => {
                prev_delta.push(i);
                dr.set(i, 1, boundary);
            }
            Self::Prepend => dr.set(i, 0, boundary),
            Self::Insert { e } => dr.set(i, e, like_left(e)),
            Self::Remove { e } => {
                if dr.get(i, e).u != like_left(e).u {
                    prev_delta.push(i);
                }
                dr.set(i, e, like_left(e));
            }
            Self::Substitute { e, old } => {
                let costs = |y| (delta.insert(y), delta.substitute(a_i, y));
                if costs(old) != costs(dr.b[e - 1]) {
                    prev_delta.push(i);
                }
            }
        }
        if self.takes_every_row() {
            // Row 1 needs no entry, as line 3 starts there. The last entry is the sentinel.
            prev_delta.push(i + 1);
        }
    }
}
