//! The table as a graph: the three moves into a cell, and what they cost.

use crate::costs::{Cost, Delta};
use crate::input::{Problem, Symbol};

/// A cell (i, j). It stands for the first i symbols of A and the first j of B.
pub type Cell = (usize, usize);

/// A move between neighbouring cells. Ties are broken in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Move {
    /// ↘ keeps or replaces a symbol.
    Diagonal,
    /// ↓ deletes a symbol of A.
    Down,
    /// → inserts a symbol of B.
    Right,
}

impl Move {
    pub const ALL: [Self; 3] = [Self::Diagonal, Self::Down, Self::Right];

    /// The cell that it leads to from `(i, j)`.
    pub fn after(self, (i, j): Cell) -> Cell {
        (i + usize::from(self != Self::Right), j + usize::from(self != Self::Down))
    }

    /// The cell from which it leads to `(i, j)`.
    pub fn before(self, (i, j): Cell) -> Cell {
        (i - usize::from(self != Self::Right), j - usize::from(self != Self::Down))
    }

    /// The moves that lead to a cell: three, but for the borders.
    pub fn all_into((i, j): Cell) -> impl Iterator<Item = Self> {
        let ways: &[Self] = match (i, j) {
            (0, 0) => &[],
            (_, 0) => &[Self::Down],
            (0, _) => &[Self::Right],
            _ => &Self::ALL,
        };
        ways.iter().copied()
    }
}

/// Each move of a path that starts at `start`, with the cell that it leads to.
pub fn walk(start: Cell, moves: &[Move]) -> impl Iterator<Item = (Move, Cell)> {
    moves.iter().scan(start, |cell, &way| {
        *cell = way.after(*cell);
        Some((way, *cell))
    })
}

/// Moves or symbols in the opposite order.
pub fn reversed<T: Copy>(items: &[T]) -> Vec<T> {
    items.iter().rev().copied().collect()
}

/// Two strings and the cost function.
#[derive(Clone, Copy)]
pub struct Pair<'p> {
    pub a: &'p [Symbol],
    pub b: &'p [Symbol],
    pub delta: &'p Delta,
}

impl<'p> Pair<'p> {
    pub fn of(problem: &'p Problem) -> Self {
        Self { a: &problem.a, b: &problem.b, delta: &problem.delta }
    }

    /// The last cell, (m, n).
    pub fn end(self) -> Cell {
        (self.a.len(), self.b.len())
    }

    /// The cost of the move `way` into `(i, j)`.
    pub fn cost(self, way: Move, (i, j): Cell) -> Cost {
        match way {
            Move::Diagonal => self.delta.substitute(self.a[i - 1], self.b[j - 1]),
            Move::Down => self.delta.delete(self.a[i - 1]),
            Move::Right => self.delta.insert(self.b[j - 1]),
        }
    }

    /// The cost of a path that starts at (0, 0).
    pub fn total(self, moves: &[Move]) -> Cost {
        walk((0, 0), moves).map(|(way, cell)| self.cost(way, cell)).sum()
    }
}
