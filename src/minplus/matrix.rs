//! A matrix whose rows are slices.

use super::Lane;
use std::ops::{Index, IndexMut};

/// A matrix stored row by row. `matrix[i]` is a row, and `matrix[i][j]` an entry.
#[derive(Debug, Clone)]
pub struct Matrix<L> {
    pub(super) columns: usize,
    pub(super) cells: Vec<L>,
}

impl<L: Lane> Matrix<L> {
    /// A matrix with no values yet.
    pub fn new(rows: usize, columns: usize) -> Self {
        Self { columns, cells: vec![L::NONE; rows * columns] }
    }

    /// `count` such matrices.
    pub fn several(count: usize, rows: usize, columns: usize) -> Vec<Self> {
        (0..count).map(|_| Self::new(rows, columns)).collect()
    }

    /// Makes room for `rows` × `columns`, and keeps every entry in its place. A side that must grow
    /// gets a quarter to spare, up to `most`, so that growing by one takes amortised linear time.
    pub fn make_room(&mut self, rows: usize, columns: usize, most: usize) {
        let held = self.cells.len() / self.columns;
        if rows <= held && columns <= self.columns {
            return;
        }
        // Odd widths keep a column out of any one set of the cache.
        let side = |held: usize, wanted: usize| {
            if wanted <= held {
                held
            } else {
                ((wanted + wanted / 4 + 8) | 1).min(most).max(wanted)
            }
        };
        let mut larger = Self::new(side(held, rows), side(self.columns, columns));
        for i in 0..held {
            larger[i][..self.columns].copy_from_slice(&self[i]);
        }
        *self = larger;
    }

    /// Sets \[i, j\] and \[j, i\]. A triangular matrix kept so has its columns as slices too.
    pub fn set_mirrored(&mut self, i: usize, j: usize, value: L) {
        self.cells[i * self.columns + j] = value;
        self.cells[j * self.columns + i] = value;
    }

    /// Copies the upper triangle of a square matrix into the lower, which is then its transpose.
    pub fn mirror(&mut self) {
        for i in 0..self.columns {
            for j in 0..i {
                self.cells[i * self.columns + j] = self.cells[j * self.columns + i];
            }
        }
    }

    /// Entry \[i, j\], with one bounds check.
    pub fn at(&self, i: usize, j: usize) -> L {
        self.cells[i * self.columns + j]
    }

    pub fn set(&mut self, i: usize, j: usize, value: L) {
        self.cells[i * self.columns + j] = value;
    }
}

impl<L> Index<usize> for Matrix<L> {
    type Output = [L];

    fn index(&self, i: usize) -> &[L] {
        &self.cells[i * self.columns..][..self.columns]
    }
}

impl<L> IndexMut<usize> for Matrix<L> {
    fn index_mut(&mut self, i: usize) -> &mut [L] {
        &mut self.cells[i * self.columns..][..self.columns]
    }
}
