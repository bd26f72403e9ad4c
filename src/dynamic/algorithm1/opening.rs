//! Lines 1–3 of Algorithm 1: the edited column, and the rows at which the traversal starts.
//!
//! The paper gives them for removing B's first symbol. The other edits need only other openings.

use super::algorithm::{Algorithm1, line};
use crate::dynamic::dr::{Cell, DrTable};
use crate::dynamic::packing::Packed;
use crate::input::{Change, Symbol};
use crate::trace::{Flow, Observer};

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
}

impl Algorithm1 {
    /// Lines 1–3.
    pub(super) fn open<P: Packed>(
        &mut self,
        dr: &mut DrTable<P>,
        opening: Opening,
        observer: &mut impl Observer<Self>,
    ) -> Flow {
        let m = dr.a.len();
        self.prev_delta.clear();
        self.curr_delta.clear();
        self.recomputed = 0;
        let listed = dr.listed_rows().filter(|_| opening == Opening::RemoveListed).map(Vec::from);
        let rows = listed.as_ref().map_or(m, Vec::len);
        if rows == 0 {
            self.i = m + 1;
            observer.step(line::EACH_ROW, self)?;
        }
        for k in 0..rows {
            self.i = listed.as_ref().map_or(k + 1, |listed| listed[k]);
            observer.step(line::EACH_ROW, self)?;
            self.open_row(dr, opening);
            observer.step(line::OPEN_ROW, self)?;
        }
        if opening.takes_every_row() {
            (self.i, self.prev_idx) = (1, 1);
        } else {
            self.prev_delta.push(m + 1);
            (self.i, self.prev_idx) = (self.prev_delta[0], 2);
        }
        (self.j, self.curr_idx) = (opening.first_column(), 1);
        if opening.removes() {
            dr.set(0, opening.edited_column(), Cell::default());
        }
        if let Some(&b_j) = dr.b.get(self.j - 1) {
            dr.set(0, self.j, Cell { u: 0, l: dr.delta.insert(b_j) });
        }
        observer.step(line::START, self)
    }

    /// Line 2.
    fn open_row<P: Packed>(&mut self, dr: &mut DrTable<P>, opening: Opening) {
        let (i, a_i, delta) = (self.i, dr.a[self.i - 1], &dr.delta);
        let boundary = Cell { u: delta.delete(a_i), l: 0 };
        let like_left = |e: usize| Cell { u: dr.get(i, e - 1).u, l: 0 };
        match opening {
            Opening::RemoveFirst => dr.set(i, 1, boundary),
            Opening::RemoveListed => {
                self.prev_delta.push(i);
                dr.set(i, 1, boundary);
            }
            Opening::Prepend => dr.set(i, 0, boundary),
            Opening::Insert { e } => dr.set(i, e, like_left(e)),
            Opening::Remove { e } => {
                if dr.get(i, e).u != like_left(e).u {
                    self.prev_delta.push(i);
                }
                dr.set(i, e, like_left(e));
            }
            Opening::Substitute { e, old } => {
                let costs = |y| (delta.insert(y), delta.substitute(a_i, y));
                if costs(old) != costs(dr.b[e - 1]) {
                    self.prev_delta.push(i);
                }
            }
        }
        if opening.takes_every_row() {
            // Row 1 needs no entry, as line 3 starts there. The last entry is the sentinel.
            self.prev_delta.push(i + 1);
        }
    }
}
