//! The DR table: D as differences between neighbours.
//!
//! How a cell is stored is in `packing.rs`, and where in `tiles.rs`. An algorithm needs neither.

use super::first_column::FirstColumns;
use super::packing::{Packed, Widest};
use super::tiles::Tiles;
use crate::costs::{Cost, Delta};
use crate::input::{Change, Symbol};
use std::collections::VecDeque;

/// One cell of DR. Row 0 has no `u`, and column 0 no `l`; they hold 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Cell {
    /// The difference from the cell above.
    pub u: Cost,
    /// The difference from the cell to the left.
    pub l: Cost,
}

impl Cell {
    /// The greatest differences that these costs allow.
    pub fn greatest(delta: &Delta) -> Self {
        Self { u: delta.dearest_deletion(), l: delta.dearest_insertion() }
    }
}

/// The distances along the two far edges of D.
#[derive(Debug, Default)]
pub struct Edges {
    /// From A to each prefix of B.
    pub last_row: Vec<Cost>,
    /// From each prefix of A to B.
    pub last_column: Vec<Cost>,
}

/// The table for `a` and `b`, in cells of type `P`.
#[derive(Debug, Clone)]
pub struct DrTable<P = Widest> {
    pub a: Vec<Symbol>,
    pub b: VecDeque<Symbol>,
    pub delta: Delta,
    /// The lists that make the first two columns minimal, if they were asked for.
    pub first_columns: Option<FirstColumns>,
    pub(super) tiles: Tiles<P>,
    /// What the stored slacks are measured from.
    pub(super) greatest: Cell,
    /// D\[0, n\]: the cost of inserting all of `b`.
    top_right: Cost,
}

impl<P: Packed> DrTable<P> {
    /// The table for an empty B, with room for about `n` symbols.
    pub fn empty(a: &[Symbol], n: usize, delta: &Delta) -> Self {
        let (tiles, greatest) = (Tiles::new(a.len() + 1, n + 1), Cell::greatest(delta));
        assert!((greatest.u + greatest.l) as u64 <= P::MOST, "the cells must hold the costs");
        let (b, delta) = (VecDeque::with_capacity(n + 1), delta.clone());
        let mut dr =
            Self { a: a.into(), b, delta, first_columns: None, tiles, greatest, top_right: 0 };
        dr.tiles.insert(0);
        dr.set(0, 0, Cell::default());
        for (i, &a_i) in (1..).zip(a) {
            dr.set(i, 0, Cell { u: dr.delta.delete(a_i), l: 0 });
        }
        dr
    }

    /// Fills the table by recurrence (2), in O(mn) time.
    pub fn new(a: &[Symbol], b: &[Symbol], delta: &Delta) -> Self {
        let mut dr = Self::empty(a, b.len(), delta);
        for (j, &b_j) in (1..).zip(b) {
            dr.add_column(j, b_j);
            let insert = delta.insert(b_j);
            let mut x = insert;
            dr.set(0, j, Cell { u: 0, l: x });
            for (i, &a_i) in (1..).zip(a) {
                let y = dr.get(i, j - 1).u;
                let z = (y + insert).min(delta.substitute(a_i, b_j)).min(x + delta.delete(a_i));
                dr.set(i, j, Cell { u: z - x, l: z - y });
                x = z - y;
            }
        }
        dr
    }

    /// Makes the [`FirstColumns`] of B's symbols, and from now on of any that joins it.
    pub fn list_first_columns(&mut self) {
        self.first_columns = Some(FirstColumns::default());
        (0..self.b.len()).for_each(|at| self.learn(self.b[at]));
    }

    fn learn(&mut self, symbol: Symbol) {
        if let Some(lists) = &mut self.first_columns {
            lists.learn(symbol, &self.a, &self.delta);
        }
    }

    /// The rows in which column 1 differs from the boundary, if they are listed.
    pub fn listed_rows(&self) -> Option<&[usize]> {
        Some(self.first_columns.as_ref()?.rows(*self.b.front()?))
    }

    /// DR\[i, j\].
    pub fn get(&self, i: usize, j: usize) -> Cell {
        let slack = self.tiles.cells[self.tiles.place(i, j)];
        Cell { u: self.greatest.u - slack.u() as Cost, l: self.greatest.l - slack.l() as Cost }
    }

    pub fn set(&mut self, i: usize, j: usize, Cell { u, l }: Cell) {
        let place = self.tiles.place(i, j);
        self.tiles.cells[place] =
            P::pack((self.greatest.u - u) as u64, (self.greatest.l - l) as u64);
    }

    /// D\[m, n\], summed down the last column. It takes O(m) time, as does the opening of any edit.
    pub fn distance(&self) -> Cost {
        let down = self.tiles.column(self.b.len()).map(|slack| self.greatest.u - slack.u() as Cost);
        self.top_right + down.sum::<Cost>()
    }

    /// Sums the differences down the last column and back along the last row, in O(m + n) time.
    pub fn read_edges(&self, Edges { last_row, last_column }: &mut Edges) {
        let (m, n, mut d) = (self.a.len(), self.b.len(), self.top_right);
        last_column.clear();
        last_column.extend(self.tiles.column(n).map(|slack| {
            d += self.greatest.u - slack.u() as Cost;
            d
        }));
        last_row.resize(n + 1, 0);
        for (distance, slack) in last_row.iter_mut().rev().zip(self.tiles.row(m).rev()) {
            *distance = d;
            d -= self.greatest.l - slack.l() as Cost;
        }
    }

    /// Gives the table the shape in which `change` is worked out: that of the longer B.
    ///
    /// An inserted symbol's column starts as a copy of its left neighbour, which is what the
    /// column to its right has seen so far.
    pub fn begin(&mut self, change: Change) {
        match change {
            Change::Insert { at, symbol } => {
                self.add_column(at + 1, symbol);
                for i in 0..=self.a.len() {
                    self.set(i, at + 1, Cell { u: self.get(i, at).u, l: 0 });
                }
            }
            Change::Substitute { at, symbol } => {
                self.top_right += self.delta.insert(symbol) - self.delta.insert(self.b[at]);
                self.b[at] = symbol;
                self.learn(symbol);
            }
            Change::Delete { .. } => {}
        }
    }

    /// Drops a deleted symbol's column, which by now equals its left neighbour.
    pub fn end(&mut self, change: Change) {
        if let Change::Delete { at } = change {
            self.top_right -= self.delta.insert(self.b[at]);
            self.tiles.remove(at + 1);
            self.b.remove(at);
        }
    }

    /// Makes room for a column j for `symbol`. Its cells are still to be set.
    pub(super) fn add_column(&mut self, j: usize, symbol: Symbol) {
        self.top_right += self.delta.insert(symbol);
        self.tiles.insert(j);
        self.b.insert(j - 1, symbol);
        self.learn(symbol);
    }
}

/// One of a cell's two differences.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Field {
    U,
    L,
}
