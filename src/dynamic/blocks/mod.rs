//! The dynamic table by blocks. This is our extension, and no part of the paper.
//!
//! Lemma 4 holds for a block of cells as for one: it changes only if its upper or left edge does.
//! So only the edges are kept, a block is recomputed by SIMD, and Algorithm 1's two lists hold
//! blocks. They go from one *strip* of 16 rows to the next.
//!
//! The table holds *savings*: how much less than deleting and inserting everything a cell costs.
//! Then both borders are 0, only diagonal steps count, and line 7's minimum is a maximum. A column
//! whose diagonal steps save nothing changes nothing. Such a *blank* stands for a removed symbol
//! and keeps room for a new one, so an edit moves no block.

mod block;
mod lanes;

use crate::costs::Cost;
use crate::error::Result;
use crate::input::{Change, Problem, Symbol};
use crate::limits;
use block::{Edge, SPAN};
use lanes::LANES;
pub use lanes::Lanes;
use std::array::from_fn;
use std::ops::Range;

/// Stands for the symbols that have the same costs against all of A.
type Kind = u32;
const BLANK: Kind = 0;

/// What is kept of a block.
#[derive(Clone, Copy, Default)]
struct Kept<V> {
    top: V,
    right: Edge<V>,
}

pub struct Blocks<V> {
    /// For each strip and then each kind, what the diagonal steps into its rows save.
    savings: Vec<V>,
    /// What it costs to insert each kind.
    insertions: Vec<Cost>,
    /// What it costs to delete all of A and insert all of B.
    dearest: Cost,
    /// The kind of each column. The first 16 and the last 16 are always blank.
    columns: Vec<Kind>,
    /// The column of each symbol of B.
    places: Vec<usize>,
    /// A stack for each 16 columns. It has a block for each strip, and one more for the last row.
    stacks: Vec<Box<[Kept<V>]>>,
    strips: usize,
}

/// How many symbols A or the costs name. They are numbered first, and each is a kind. All others
/// are one more kind, and the blank is another.
pub fn named(problem: &Problem) -> usize {
    problem.a.iter().map(|&x| x as usize + 1).fold(problem.named, usize::max)
}

impl<V: Lanes> Blocks<V> {
    /// The table for the problem's strings, before its edits. Every saving must fit a lane.
    pub fn new(problem: &Problem) -> Result<Self> {
        let Problem { a, b, delta, .. } = problem;
        let (strips, kinds) = (a.len().div_ceil(LANES), named(problem) + 2);
        let stacks = b.len().div_ceil(LANES) + 2;
        limits::memory((strips + 1) * (kinds + 3 * stacks) * size_of::<V>())?;
        let symbols = || 0..kinds as Symbol - 1;
        let saving = |x, y| (delta.delete(x) + delta.insert(y) - delta.substitute(x, y)).max(0);
        let mut savings = Vec::with_capacity(strips * kinds);
        for rows in a.chunks(LANES) {
            let against = |y| from_fn(|r| rows.get(r).map_or(0, |&x| saving(x, y) as u64));
            savings.push(V::default());
            savings.extend(symbols().map(against).map(V::of));
        }
        let mut this = Self {
            savings,
            insertions: [0].into_iter().chain(symbols().map(|y| delta.insert(y))).collect(),
            dearest: a.iter().map(|&x| delta.delete(x)).sum(),
            columns: Vec::new(),
            places: Vec::new(),
            stacks: Vec::new(),
            strips,
        };
        this.dearest += b.iter().map(|&y| delta.insert(y)).sum::<Cost>();
        this.fill(b.iter().map(|&y| this.kind(y)).collect());
        Ok(this)
    }

    /// Makes `change` to B, and counts the cells of the blocks recomputed.
    pub fn edit(&mut self, change: Change) -> usize {
        let (edited, kind) = match change {
            Change::Insert { at, symbol } => (self.open(at), self.kind(symbol)),
            Change::Substitute { at, symbol } => (around(self.places[at]), self.kind(symbol)),
            Change::Delete { at } => (around(self.places[at]), BLANK),
        };
        let old = std::mem::replace(&mut self.columns[self.places[change.at()]], kind);
        self.dearest += self.insertions[kind as usize] - self.insertions[old as usize];
        if kind == BLANK {
            self.places.remove(change.at());
        }
        // Blanks must not outgrow the table, as they would behind a sliding window.
        let is_sparse = self.columns.len() > self.places.len() * 3 / 2 + 8 * LANES;
        let blocks = if is_sparse {
            self.fill(self.places.iter().map(|&j| self.columns[j]).collect())
        } else {
            self.traverse(edited)
        };
        blocks * LANES * LANES
    }

    pub fn distance(&self) -> Cost {
        let last = &self.stacks[self.stacks.len() - 1];
        self.dearest - last.iter().map(|kept| kept.right.u.total()).sum::<u64>() as Cost
    }

    /// The most bytes that one insertion adds.
    pub fn growth(&self) -> usize {
        (self.strips + 1) * size_of::<Kept<V>>()
    }

    /// Recomputes the blocks of the `edited` stacks, and each other block whose upper or left edge
    /// has changed. Counts them.
    fn traverse(&mut self, edited: Range<usize>) -> usize {
        let Self { savings, insertions, columns, stacks, .. } = self;
        let (columns, stacks) = (&columns[..], &mut stacks[..]);
        // Each list starts with the first edited stack.
        let [mut prev_delta, mut curr_delta] = [0; 2].map(|_| vec![edited.start; stacks.len() + 1]);
        let (mut listed, mut recomputed) = (1, 0);
        for (strip, savings) in savings.chunks_exact(insertions.len()).enumerate() {
            let (mut now, mut curr_idx) = (0, 1);
            for mut k in prev_delta[..listed].iter().copied() {
                if k < now {
                    continue;
                }
                let mut left = stacks[k - 1][strip].right;
                while k < stacks.len() {
                    let kinds = &columns[(k + 1) * LANES - SPAN..][..SPAN];
                    let kept = &mut stacks[k][strip];
                    let (right, bottom) =
                        block::compute(left, kept.top, |j| savings[kinds[j] as usize]);
                    let old = std::mem::replace(&mut kept.right, right);
                    // A block leans to the left, so the one under it is in the stack before.
                    let top = std::mem::replace(&mut stacks[k - 1][strip + 1].top, bottom);
                    curr_delta[curr_idx] = k - 1;
                    curr_idx += usize::from(top.differs(bottom));
                    (left, k, recomputed) = (right, k + 1, recomputed + 1);
                    if k >= edited.end && !(old.u.differs(right.u) | old.l.differs(right.l)) {
                        break;
                    }
                }
                now = k;
            }
            (prev_delta, curr_delta, listed) = (curr_delta, prev_delta, curr_idx);
        }
        recomputed
    }

    /// Gives position `at` of B a blank column. Returns the stacks that this disturbs.
    fn open(&mut self, at: usize) -> Range<usize> {
        let j = at.checked_sub(1).map_or(LANES, |before| self.places[before] + 1);
        let next = self.places.get(at).copied().unwrap_or(self.columns.len() - LANES);
        if j < next {
            // At the front, the room is left on the side where more may come.
            let blank = if at == 0 { next - 1 } else { j };
            self.places.insert(at, blank);
            return around(blank);
        }
        // The neighbours move up into a blank that is near, or else into 16 new ones.
        let is_blank = |&k: &usize| self.columns[k] == BLANK;
        let mut end = around(j).end;
        let blank = (j..(j + LANES).min(self.columns.len() - LANES)).find(is_blank);
        let blank = blank.unwrap_or_else(|| {
            self.columns.splice(j..j, [BLANK; LANES]);
            self.places[at..].iter_mut().for_each(|place| *place += LANES);
            self.stacks.insert(j / LANES + 1, self.stack());
            end += 1;
            j
        });
        self.columns[j..=blank].rotate_right(1);
        self.places[at..][..blank - j].iter_mut().for_each(|place| *place += 1);
        self.places.insert(at, j);
        j / LANES..end.max(around(blank).end)
    }

    /// Lays out B with no blanks inside it, and computes every block. Counts them.
    fn fill(&mut self, b: Vec<Kind>) -> usize {
        let count = b.len().div_ceil(LANES) + 2;
        self.places = (LANES..LANES + b.len()).collect();
        self.columns = [&[BLANK; LANES][..], &b].concat();
        self.columns.resize(count * LANES, BLANK);
        self.stacks.truncate(count);
        while self.stacks.len() < count {
            self.stacks.push(self.stack());
        }
        // No block lies over the last stack, whose columns are blank.
        self.stacks[count - 1].fill(Kept::default());
        self.traverse(1..count)
    }

    fn stack(&self) -> Box<[Kept<V>]> {
        vec![Kept::default(); self.strips + 1].into()
    }

    fn kind(&self, symbol: Symbol) -> Kind {
        (symbol + 1).min(self.insertions.len() as Kind - 1)
    }
}

/// The two stacks whose blocks touch column j.
fn around(j: usize) -> Range<usize> {
    j / LANES..j / LANES + 2
}
