//! Algorithm 1 with no observer, tuned. Read `algorithm1/algorithm.rs` first.
//!
//! It is the same algorithm on the same table: one edit at a time, the same two lists, and the
//! same cells in the same order. Three things differ.
//!
//! - It works on the stored slacks (see `packing.rs`), where line 7's minimum is a maximum.
//! - A column that is recomputed in every row has a loop of its own, which needs no prevΔ.
//! - Line 11 is arithmetic and not a branch, which a processor could not predict.

use super::dr::{Cell, DrTable};
use super::packing::Packed;
use super::tiles::Tiles;
use crate::costs::Delta;
use crate::input::{Change, Symbol};
use std::cell::Cell as Shared;

/// Ends a list, as m + 1 does in the paper.
const SENTINEL: usize = usize::MAX;

/// A DR table, and what Algorithm 1 needs to edit it.
///
/// A row is named by its distance in memory from row 1, so that the lists lead straight to cells.
pub struct Untraced<P: Packed> {
    pub dr: DrTable<P>,
    prev_delta: Vec<usize>,
    curr_delta: Vec<usize>,
    /// For each symbol of B, the slack of the diagonal step into each row. Others have none.
    diagonals: Vec<Box<[P::Slack]>>,
    /// How many symbols have their `diagonals`.
    priced: usize,
    /// For each row, how much less than the dearest its deletion costs.
    discounts: Vec<P::Slack>,
    /// Whether no deletion or insertion so far has had a discount.
    has_even_gaps: bool,
}

impl<P: Packed> Untraced<P> {
    /// From one row to the next.
    const DOWN: usize = Tiles::<P>::PANEL;

    pub fn new(a: &[Symbol], b: &[Symbol], delta: &Delta) -> Self {
        let dr = DrTable::empty(a, b.len(), delta);
        let discount = |&a_i| P::slack((dr.greatest.u - delta.delete(a_i)) as u64);
        let discounts: Vec<_> = a.iter().map(discount).collect();
        let mut this = Self {
            prev_delta: vec![0; a.len() + 1],
            curr_delta: vec![0; a.len() + 1],
            diagonals: Vec::new(),
            priced: 0,
            has_even_gaps: discounts.iter().all(|&discount| discount.into() == 0),
            discounts,
            dr,
        };
        for (at, &symbol) in b.iter().enumerate() {
            this.edit(Change::Insert { at, symbol });
        }
        this
    }

    /// Makes `change` to B, and counts the cells recomputed.
    pub fn edit(&mut self, change: Change) -> usize {
        let (m, e) = (self.dr.a.len(), change.at() + 1);
        // Lines 1–3, as in `opening.rs`. A removed column is dropped at once, not overwritten.
        match change {
            Change::Insert { symbol, .. } => {
                self.price(symbol);
                self.dr.add_column(e, symbol);
                self.whole_column(e, e - 1);
                m + self.traverse(e + 1)
            }
            Change::Delete { at: 0 } if self.dr.first_columns.is_some() => {
                let rows = self.dr.listed_rows().unwrap_or_default();
                let listed = rows.iter().map(|i| (i - 1) * Self::DOWN).chain([SENTINEL]);
                self.prev_delta.iter_mut().zip(listed).for_each(|(entry, row)| *entry = row);
                self.dr.end(change);
                self.traverse(1)
            }
            Change::Delete { at: 0 } => {
                self.dr.end(change);
                if self.dr.b.is_empty() {
                    return 0;
                }
                self.whole_column(1, 1);
                m + self.traverse(2)
            }
            Change::Delete { .. } => {
                let pairs = self.dr.tiles.column(e).zip(self.dr.tiles.column(e - 1)).skip(1);
                Self::list(&mut self.prev_delta, pairs.map(|(gone, left)| gone.u() != left.u()));
                self.dr.end(change);
                self.traverse(e)
            }
            Change::Substitute { at, symbol } => {
                self.price(symbol);
                let DrTable { a, b, delta, .. } = &self.dr;
                let costs = |a_i, y| (delta.insert(y), delta.substitute(a_i, y));
                let differ = a.iter().map(|&a_i| costs(a_i, b[at]) != costs(a_i, symbol));
                Self::list(&mut self.prev_delta, differ);
                self.dr.begin(change);
                self.dr.set(0, e, Cell { u: 0, l: self.dr.delta.insert(symbol) });
                self.traverse(e)
            }
        }
    }

    /// Works out the `diagonals` of a symbol that is about to join B.
    fn price(&mut self, y: Symbol) {
        let DrTable { a, b, delta, greatest, .. } = &self.dr;
        self.has_even_gaps &= delta.insert(y) == greatest.l;
        if self.diagonals.len() <= y as usize {
            self.diagonals.resize(y as usize + 1, Box::default());
        }
        if self.diagonals[y as usize].len() == a.len() {
            return;
        }
        // Those of symbols that have left B must not outgrow the table.
        if self.priced > b.len() + b.len() / 2 + 64 {
            let mut kept = vec![Box::default(); self.diagonals.len()];
            self.priced = 0;
            for &b_j in b {
                if !self.diagonals[b_j as usize].is_empty() {
                    kept[b_j as usize] = std::mem::take(&mut self.diagonals[b_j as usize]);
                    self.priced += 1;
                }
            }
            self.diagonals = kept;
        }
        let slack = |&a_i| (greatest.u + greatest.l - delta.substitute(a_i, y)).max(0) as u64;
        self.diagonals[y as usize] = a.iter().map(slack).map(P::slack).collect();
        self.priced += 1;
    }

    /// Computes all of column j, and lists the rows whose U differs from that in column `old`.
    fn whole_column(&mut self, j: usize, old: usize) {
        let (m, b_j) = (self.dr.a.len(), self.dr.b[j - 1]);
        let insert = self.dr.delta.insert(b_j);
        self.dr.set(0, j, Cell { u: 0, l: insert });
        let discount = (self.dr.greatest.l - insert) as u64;
        let cells = Shared::from_mut(&mut self.dr.tiles.cells[..]).as_slice_of_cells();
        let [left, here, old] = [j - 1, j, old].map(|j| self.dr.tiles.tops[j] + Self::DOWN);
        let rows = |start: usize| Self::rows(cells, start, m);
        let (left, here, old) = (rows(left), rows(here), rows(old));
        let (diagonals, discounts) = (&self.diagonals[b_j as usize][..m], &self.discounts[..m]);
        let mut x = discount;
        let changed = (0..m).map(|i| {
            let row = i * Self::DOWN;
            let (y, old) = (left[row].get().u(), old[row].get().u());
            let z = (y + discount).max(diagonals[i].into()).max(x + discounts[i].into());
            let u = z - x;
            x = z - y;
            here[row].set(P::pack(u, x));
            u != old
        });
        Self::list(&mut self.prev_delta, changed);
    }

    fn traverse(&mut self, j: usize) -> usize {
        if self.has_even_gaps { self.columns::<false>(j) } else { self.columns::<true>(j) }
    }

    /// Lines 4–21, from column `first` on.
    fn columns<const DISCOUNTS: bool>(&mut self, first: usize) -> usize {
        let DrTable { a, b, delta, tiles, greatest, .. } = &mut self.dr;
        let (m, mut recomputed) = (a.len(), 0);
        let cells = Shared::from_mut(&mut tiles.cells[..]).as_slice_of_cells();
        let (mut prev_delta, mut curr_delta) = (&mut self.prev_delta[..], &mut self.curr_delta[..]);
        let mut left = Self::rows(cells, tiles.tops[first - 1] + Self::DOWN, m);
        for (&top, &b_j) in tiles.tops.range(first..).zip(b.range(first - 1..)) {
            if prev_delta[0] == SENTINEL {
                break;
            }
            let (above, here) = (Self::rows(cells, top, m), Self::rows(cells, top + Self::DOWN, m));
            let (diagonals, discounts) = (&self.diagonals[b_j as usize], &self.discounts);
            let discount = if DISCOUNTS { (greatest.l - delta.insert(b_j)) as u64 } else { 0 };
            let (mut now, mut curr_idx) = (0, 0);
            // Lines 15–18, and line 5.
            for mut i in prev_delta.iter().copied().take_while(|&i| i < here.len()) {
                if i < now {
                    continue;
                }
                let mut x = above[i].get().l();
                loop {
                    // Lines 6–10.
                    let y = left[i].get().u();
                    let down = if DISCOUNTS { x + discounts[i / Self::DOWN].into() } else { x };
                    let z = (y + discount).max(diagonals[i / Self::DOWN].into()).max(down);
                    let old = here[i].replace(P::pack(z - x, z - y));
                    recomputed += 1;
                    // Lines 11–14.
                    curr_delta[curr_idx] = i;
                    curr_idx += usize::from(old.u() != z - x);
                    (x, i) = (z - y, i + Self::DOWN);
                    if old.l() == x || i >= here.len() {
                        break;
                    }
                }
                now = i;
            }
            // Lines 19–21.
            curr_delta[curr_idx] = SENTINEL;
            (prev_delta, curr_delta, left) = (curr_delta, prev_delta, here);
        }
        recomputed
    }

    /// The part of `cells` that spans m rows of a column. All such are as long, so one test of a
    /// row's number checks it for every column.
    fn rows(cells: &[Shared<P>], start: usize, m: usize) -> &[Shared<P>] {
        &cells[start.min(cells.len())..][..(m * Self::DOWN).saturating_sub(Self::DOWN - 1)]
    }

    /// Fills `rows` with the rows for which `is_listed` holds, and then the sentinel.
    fn list(rows: &mut [usize], is_listed: impl Iterator<Item = bool>) {
        let mut length = 0;
        for (i, is_listed) in is_listed.enumerate() {
            rows[length] = i * Self::DOWN;
            length += usize::from(is_listed);
        }
        rows[length] = SENTINEL;
    }
}

#[cfg(test)]
mod tests;
