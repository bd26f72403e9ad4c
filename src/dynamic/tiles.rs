//! Where the cells of DR lie in memory.
//!
//! An edit's trail runs down and to the right, a few cells to a column. Were each column stored by
//! itself, every step to the right would be a miss in the cache. So the one allocation is cut into
//! *panels* of up to 32 columns, each stored row by row. The trail then runs through neighbouring
//! cache lines, until it crosses into the next panel.
//!
//! A column takes any free place in any panel. Adding or dropping one therefore moves no cell, and
//! columns that are added one after another, at either end of B, are still neighbours.

use std::collections::VecDeque;

/// Columns of `T` that all have the same height.
#[derive(Debug, Clone)]
pub struct Tiles<T> {
    pub cells: Vec<T>,
    /// Where in `cells` row 0 of each column is.
    pub tops: VecDeque<usize>,
    /// The same for the places that no column has. The last is used first.
    free: Vec<usize>,
    height: usize,
}

impl<T: Copy + Default> Tiles<T> {
    /// Columns in a panel, and so the distance in `cells` from a cell to the one below it. Wide
    /// cells have fewer, or a column would be spread over too many pages.
    pub const PANEL: usize = if size_of::<T>() <= 2 { 32 } else { 8 };

    /// No columns yet, but room for somewhat more than `columns`, so that the first few
    /// insertions do not move the table.
    pub fn new(height: usize, columns: usize) -> Self {
        let panels = (columns + columns / 16 + 1).div_ceil(Self::PANEL);
        let cells = Vec::with_capacity(panels * Self::PANEL * height);
        Self { cells, tops: VecDeque::with_capacity(columns + 1), free: Vec::new(), height }
    }

    /// The place of cell (i, j) in `cells`.
    pub fn place(&self, i: usize, j: usize) -> usize {
        debug_assert!(i < self.height);
        self.tops[j] + i * Self::PANEL
    }

    /// Column j, from the top.
    pub fn column(&self, j: usize) -> impl Iterator<Item = T> {
        self.cells[self.tops[j]..].iter().step_by(Self::PANEL).take(self.height).copied()
    }

    /// Row i, from the left.
    pub fn row(&self, i: usize) -> impl DoubleEndedIterator<Item = T> {
        self.tops.iter().map(move |top| self.cells[top + i * Self::PANEL])
    }

    /// Adds a column before column j. Its cells hold whatever was there.
    pub fn insert(&mut self, j: usize) {
        let top = self.free.pop().unwrap_or_else(|| self.add_panel());
        self.tops.insert(j, top);
    }

    pub fn remove(&mut self, j: usize) {
        self.free.extend(self.tops.remove(j));
    }

    /// The bytes of the allocation that one more column takes, if it takes one.
    pub fn growth(&self) -> usize {
        let cells = self.free.is_empty().then(|| self.larger_capacity()).flatten();
        cells.map_or(0, |cells| cells.saturating_mul(size_of::<T>()))
    }

    /// The capacity to grow to, unless another panel fits.
    fn larger_capacity(&self) -> Option<usize> {
        let (top, size) = (self.cells.len(), Self::PANEL * self.height);
        // Growing by a half, not twofold, wastes less and lets the allocator reuse old blocks.
        (self.cells.capacity() < top + size).then(|| top + size.max(top / 2))
    }

    /// Gives the first place of a new panel, and frees the others.
    fn add_panel(&mut self) -> usize {
        let (top, size) = (self.cells.len(), Self::PANEL * self.height);
        if let Some(capacity) = self.larger_capacity() {
            self.cells.reserve_exact(capacity - top);
        }
        self.cells.resize(top + size, T::default());
        self.free.extend((top + 1..top + Self::PANEL).rev());
        top
    }
}
