//! All optimal paths at once: which cells they use, how many they are, and the kth of them.
//!
//! Half a byte a cell says which moves win there. Counting visits only the cells on optimal paths,
//! which for most strings are a thin band, and keeps only a few rows of counts.

use super::moves::{Cell, Move, Pair};
use crate::costs::Cost;
use num_bigint::BigUint;
use std::ops::Range;

/// Bits 0–2 of a cell are its winning moves. This one says that an optimal path uses the cell.
const USED: u8 = 8;

/// The optimal paths from (0, 0) to (m, n).
pub struct Paths {
    pub distance: Cost,
    /// How many cells lie on an optimal path.
    pub used: u64,
    end: Cell,
    /// Two cells to a byte, and `stride` bytes to a row.
    bits: Vec<u8>,
    stride: usize,
    /// For each row, the columns outside which no cell is used.
    spans: Vec<Range<usize>>,
    /// Whether every path is optimal, as when all costs are 0.
    pub is_every_path: bool,
}

/// For a row's cells from column `start` on, the number of optimal paths that lead there.
#[derive(Default)]
struct Counts {
    start: usize,
    counts: Vec<BigUint>,
}

impl Counts {
    fn at(&self, j: usize) -> &BigUint {
        &self.counts[j - self.start]
    }
}

impl Paths {
    /// It takes O(mn) time, and mn/2 bytes.
    pub fn new(pair: Pair) -> Self {
        let (m, n) = pair.end();
        let stride = n / 2 + 1;
        let mut bits = vec![0; (m + 1) * stride];
        let inserts: Vec<Cost> = pair.b.iter().map(|&b_j| pair.delta.insert(b_j)).collect();
        let (mut row, mut winners) = (vec![0; n + 1], vec![0; 2 * stride]);
        for j in 1..=n {
            (row[j], winners[j]) = (row[j - 1] + inserts[j - 1], 1 << Move::Right as u8);
        }
        for (i, packed) in bits.chunks_exact_mut(stride).enumerate() {
            if i > 0 {
                next_row(pair, i, &inserts, &mut row, &mut winners);
            }
            for (k, byte) in packed.iter_mut().enumerate() {
                *byte = winners[2 * k] | winners[2 * k + 1] << 4;
            }
        }
        let (distance, spans) = (row[n], vec![0..0; m + 1]);
        let mut paths =
            Self { distance, used: 0, end: (m, n), bits, stride, spans, is_every_path: false };
        paths.mark_used();
        paths
    }

    /// Follows every winning move back from (m, n), a row at a time.
    fn mark_used(&mut self) {
        let ((m, n), mut ties) = (self.end, 0);
        // Whether a cell is used, and the move `way` into it wins.
        let leads = |nibble: u8, way: Move| (nibble >> 3 & nibble >> way as u8 & 1) != 0;
        let mut below = n..n + 1;
        for i in (0..=m).rev() {
            let (mut span, mut right, mut diagonal) = (0..0, 0, 0);
            for j in (0..below.end).rev() {
                let down = if i < m { self.nibble((i + 1, j)) } else { 0 };
                let is_used = (i, j) == (m, n)
                    || leads(diagonal, Move::Diagonal)
                    || leads(down, Move::Down)
                    || leads(right, Move::Right);
                if is_used {
                    self.bits[i * self.stride + j / 2] |= USED << (j % 2 * 4);
                    span = j..span.end.max(j + 1);
                    self.used += 1;
                } else if j < below.start {
                    break;
                }
                (right, diagonal) = (self.nibble((i, j)), down);
                ties += u64::from(right & 15 == 15);
            }
            (below, self.spans[i]) = (span.clone(), span);
        }
        self.is_every_path = ties == m as u64 * n as u64;
    }

    fn nibble(&self, (i, j): Cell) -> u8 {
        self.bits[i * self.stride + j / 2] >> (j % 2 * 4)
    }

    /// Whether an optimal path goes through `cell`.
    pub fn uses(&self, cell: Cell) -> bool {
        self.nibble(cell) & USED != 0
    }

    /// Whether the move `way` gives `cell` its value.
    pub fn wins(&self, way: Move, cell: Cell) -> bool {
        self.nibble(cell) >> way as u8 & 1 != 0
    }

    /// The moves that give `cell` its value.
    pub fn winners(&self, cell: Cell) -> impl Iterator<Item = Move> {
        Move::ALL.into_iter().filter(move |&way| self.wins(way, cell))
    }

    /// Calls `visit` for each cell on an optimal path.
    pub fn each_cell(&self, mut visit: impl FnMut(usize, usize)) {
        for (i, span) in self.spans.iter().enumerate() {
            span.clone().filter(|&j| self.uses((i, j))).for_each(|j| visit(i, j));
        }
    }

    /// How many optimal paths there are: at most two additions for each cell that they use.
    pub fn count(&self) -> BigUint {
        if self.is_every_path {
            return all_paths(self.end);
        }
        self.counts(&Counts::default(), 0, self.end, None).at(self.end.1).clone()
    }

    /// The counts of row `last`, up to column `right`, from those of the row above `first`.
    /// None is more than `cap`.
    fn counts(
        &self,
        above: &Counts,
        first: usize,
        (last, right): Cell,
        cap: Option<&BigUint>,
    ) -> Counts {
        let mut done = Counts::default();
        for i in first..=last {
            let (above, span) = (if i == first { above } else { &done }, &self.spans[i]);
            let mut row = Counts { start: span.start, counts: Vec::with_capacity(span.len()) };
            for j in span.start..span.end.min(right + 1) {
                let mut sum = BigUint::from(u32::from(i + j == 0));
                for way in self.winners((i, j)).filter(|_| self.uses((i, j))) {
                    sum += if way == Move::Right { &row } else { above }.at(way.before((i, j)).1);
                }
                row.counts.push(cap.filter(|cap| sum > **cap).cloned().unwrap_or(sum));
            }
            done = row;
        }
        done
    }

    /// The moves of the path that has `rank` others before it, last move first.
    ///
    /// Paths are ordered by their last moves, as in [`Move::ALL`]. `rank` is less than the count.
    pub fn unrank(&self, rank: BigUint) -> Vec<Move> {
        // It only matters whether a count is more than the rank, so small ranks need small numbers.
        let cap = &rank + 1u32;
        let mut search = Search { paths: self, cell: self.end, rank, cap, moves: Vec::new() };
        search.leave(0, &Counts::default());
        search.moves
    }
}

/// Turns `row` from row i − 1 of D into row i, and notes the winning moves of its cells.
fn next_row(
    Pair { a, b, delta }: Pair,
    i: usize,
    inserts: &[Cost],
    row: &mut [Cost],
    winners: &mut [u8],
) {
    let (row, winners, inserts) =
        (&mut row[..=b.len()], &mut winners[..=b.len()], &inserts[..b.len()]);
    let (a_i, delete) = (a[i - 1], delta.delete(a[i - 1]));
    let (mut diagonal, mut left) = (row[0], row[0] + delete);
    (row[0], winners[0]) = (left, 1 << Move::Down as u8);
    for (k, &b_j) in b.iter().enumerate() {
        let (x, y, z) =
            (diagonal + delta.substitute(a_i, b_j), row[k + 1] + delete, left + inserts[k]);
        left = x.min(y).min(z);
        diagonal = std::mem::replace(&mut row[k + 1], left);
        winners[k + 1] = u8::from(x == left) | u8::from(y == left) << 1 | u8::from(z == left) << 2;
    }
}

/// A traceback that passes over `rank` paths.
struct Search<'p> {
    paths: &'p Paths,
    cell: Cell,
    rank: BigUint,
    cap: BigUint,
    moves: Vec<Move>,
}

impl Search<'_> {
    /// Goes back until it is above row `top` or at (0, 0), given the counts of the row `above` it.
    ///
    /// Counts are made downwards but needed upwards. Halving the rows keeps only O(log m) of them.
    fn leave(&mut self, top: usize, above: &Counts) {
        let (paths, (bottom, right)) = (self.paths, self.cell);
        // With no path left to pass over, the first winner is always right.
        let is_first = self.rank.bits() == 0;
        let middle = top.midpoint(bottom);
        let row = (!is_first).then(|| paths.counts(above, top, (middle, right), Some(&self.cap)));
        if let Some(row) = row.as_ref().filter(|_| top < bottom) {
            self.leave(middle + 1, row);
        }
        if !is_first && top < bottom {
            drop(row);
            return self.leave(top, above);
        }
        while self.cell.0 >= top && self.cell != (0, 0) {
            for way in paths.winners(self.cell) {
                let before = way.before(self.cell);
                let counts = row.as_ref().map(|row| if way == Move::Right { row } else { above });
                match counts.map(|counts| counts.at(before.1)) {
                    Some(count) if *count <= self.rank => self.rank -= count,
                    _ => {
                        self.cell = before;
                        self.moves.push(way);
                        break;
                    }
                }
            }
        }
    }
}

/// How many paths lead to `(m, n)`, optimal or not: the Delannoy number Σₖ C(m, k)·C(n, k)·2ᵏ.
pub fn all_paths((m, n): Cell) -> BigUint {
    let (mut sum, mut term) = (BigUint::ONE, BigUint::ONE);
    for k in 0..m.min(n) as u32 {
        term = term * (2 * (m as u32 - k)) / (k + 1) * (n as u32 - k) / (k + 1);
        sum += &term;
    }
    sum
}
