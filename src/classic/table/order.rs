//! The orders in which loops can fill the table.

use crate::classic::moves::Cell;

/// An order of the inner cells in which each comes after the three that it reads.
///
/// A *front* is one row, column or anti-diagonal. Fronts count from 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Order {
    Rows,
    Columns,
    Diagonals,
}

impl Order {
    /// How many fronts a table has whose last cell is `(m, n)`.
    pub fn fronts(self, (m, n): Cell) -> usize {
        if m == 0 || n == 0 { 0 } else { self.place((m, n)).0 }
    }

    /// An inner cell's front, and its place along it. Cells are filled in the order of these.
    pub fn place(self, (i, j): Cell) -> (usize, usize) {
        match self {
            Self::Rows => (i, j),
            Self::Columns => (j, i),
            Self::Diagonals => (i + j - 1, i),
        }
    }

    /// The first and last place along a front.
    pub fn span(self, front: usize, (m, n): Cell) -> (usize, usize) {
        match self {
            Self::Rows => (1, n),
            Self::Columns => (1, m),
            Self::Diagonals => (front.saturating_sub(n) + 1, front.min(m)),
        }
    }

    pub fn cell(self, front: usize, place: usize) -> Cell {
        match self {
            Self::Rows => (front, place),
            Self::Columns => (place, front),
            Self::Diagonals => (place, front + 1 - place),
        }
    }
}
