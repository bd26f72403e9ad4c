//! The best score, a vector of rows at a time.
//!
//! As in Farrar's method, lane k holds the k-th part of the rows. A gap that runs down from one
//! lane into the next is not chased: it is *owed*, and settled when the column is read again.
//!
//! A global table holds F\[i, j\] − (i + j)·extend. Extending a gap then adds nothing, and values
//! only ever dip by two openings. A local table holds F itself, as its floor must stay level.

use super::Task;
use super::lanes::Lanes;
use crate::costs::Cost;
use crate::kernels::renumbered;

/// Below this length, setting up takes longer than the scalar kernel.
const SHORTEST: usize = 16;
/// The most entries in the profiles of all symbols.
const MOST_ENTRIES: usize = 1 << 24;
/// Vectors in one turn of the inner loop.
const UNROLLED: usize = 4;

type Turn<V> = [V; UNROLLED];

/// The best score, unless the scores do not suit the method or a value does not fit a lane.
pub fn best<V: Lanes>(task: Task) -> Option<Cost> {
    let Task { a, b, s, .. } = task;
    if a.len().min(b.len()) < SHORTEST || s.extend > 0 || s.open > s.extend {
        return None;
    }
    match (task.is_local, s.is_affine()) {
        (false, false) => run::<V, false, false>(task),
        (false, true) => run::<V, false, true>(task),
        (true, false) => run::<V, true, false>(task),
        (true, true) => run::<V, true, true>(task),
    }
}

fn run<V: Lanes, const LOCAL: bool, const AFFINE: bool>(task: Task) -> Option<Cost> {
    let Task { a, b, s, free_end, .. } = task;
    let (m, n, (symbols, places)) = (a.len(), b.len(), renumbered(b));
    let height = m.div_ceil(V::COUNT * UNROLLED) * UNROLLED;
    let tilt = if LOCAL { 0 } else { s.extend };
    let (open, extend) = (s.open - tilt, s.extend - tilt);
    // A lane holds a value plus `zero`, so that the negative half of its range is used too.
    let zero = if LOCAL && V::SATURATES { V::LEAST } else { V::LEAST / 8 * 7 };
    let border = |string, length: usize| task.border(string, length) - length as Cost * tilt + zero;
    let ceiling = V::MOST + 2 * open;
    if symbols.len() * m > MOST_ENTRIES
        || -4 * open > V::MOST / 8
        || border(0, m).max(border(1, n)) >= ceiling
    {
        return None;
    }
    // Rows past the last take part as if their symbols matched nothing. No real row reads them.
    let blank = vec![[V::all(V::LEAST / 2); UNROLLED]; height / UNROLLED];
    let striped = |value: &mut dyn FnMut(usize) -> Cost| {
        let mut turns = blank.clone();
        for (lane, top) in (0..m).step_by(height).enumerate() {
            let rows = turns.as_flattened_mut().iter_mut().zip(top..m);
            rows.for_each(|(vector, i)| vector.set(lane, value(i)));
        }
        turns
    };
    let mut largest = 0;
    let mut profile = |&y| {
        striped(&mut |i| {
            let gain = s.pair(a[i], y) - 2 * tilt;
            largest = gain.abs().max(largest);
            gain
        })
    };
    let profiles: Vec<_> = symbols.iter().map(&mut profile).collect();
    let reach =
        border(0, m).max(border(1, n)) + largest.saturating_mul(m.min(n) as Cost).min(1 << 40);
    let fall = extend.saturating_mul(height as Cost);
    if largest > V::MOST / 2 || (!V::SATURATES && (reach >= ceiling || fall < V::LEAST)) {
        return None;
    }

    let mut column = Column::<V> {
        cells: vec![[V::all(zero); UNROLLED]; height / UNROLLED],
        across: vec![[V::all(V::LEAST); UNROLLED]; height / UNROLLED],
        owed: V::all(V::LEAST),
        best: V::all(zero),
        gaps: [open, extend, zero].map(V::all),
    };
    for i in 0..m {
        column.cells.as_flattened_mut()[i % height].set(i / height, border(0, i + 1));
    }
    let settled = |column: &Column<V>, i: usize| {
        let (lane, k) = (i / height, i % height);
        let cell = column.cells.as_flattened()[k].get(lane);
        cell.max(column.owed.get(lane) + k as Cost * extend)
    };
    let score = |held: Cost, i: usize, j: usize| held - zero + (i + j) as Cost * tilt;
    let mut best = if free_end[1] { task.border(0, m) } else { Cost::MIN };
    for (j, &place) in (1..).zip(&places) {
        // The first row of each lane reads the last row of the lane before.
        let mut diagonal = V::all(border(1, j - 1));
        (1..V::COUNT).for_each(|lane| diagonal.set(lane, settled(&column, lane * height - 1)));
        let leaving = column.advance::<LOCAL, AFFINE>(&profiles[place], diagonal);
        let mut owed = border(1, j) + open;
        for lane in 0..V::COUNT {
            column.owed.set(lane, owed);
            owed = leaving.get(lane).max(owed + fall);
        }
        // A value that was cut off at the top is within two openings of the last row's.
        let last = settled(&column, m - 1);
        if last >= ceiling {
            return None;
        } else if free_end[1] || j == n {
            best = best.max(score(last, m, j));
        }
    }
    if LOCAL {
        let held = (0..V::COUNT).map(|lane| column.best.get(lane)).max()?;
        return (held < ceiling).then_some(held - zero);
    }
    if free_end[0] {
        let rows = (0..m).map(|i| score(settled(&column, i), i + 1, n));
        best = rows.fold(best.max(task.border(1, n)), Cost::max);
    }
    Some(best)
}

struct Column<V> {
    /// F, but for the gaps that are owed.
    cells: Vec<Turn<V>>,
    /// Y: the best that ends in a gap running across.
    across: Vec<Turn<V>>,
    /// For each lane, the best gap that runs down into its first row from the lanes before.
    owed: V,
    best: V,
    /// What opening and extending add, and the floor.
    gaps: [V; 3],
}

impl<V: Lanes> Column<V> {
    /// Moves one column on. Gives the best gap that runs down out of each lane.
    fn advance<const LOCAL: bool, const AFFINE: bool>(
        &mut self,
        profile: &[Turn<V>],
        mut diagonal: V,
    ) -> V {
        let ([open, extend, floor], mut owed, mut best) = (self.gaps, self.owed, self.best);
        let extended = |gap: V| if LOCAL { gap.plus(extend) } else { gap };
        let mut down = V::all(V::LEAST);
        for ((cells, across), gains) in self.cells.iter_mut().zip(&mut self.across).zip(profile) {
            let mut step = |k: usize| {
                let left = cells[k].most(owed);
                let mut paired = diagonal.plus(gains[k]);
                if LOCAL {
                    // Where sums saturate, the floor is the least that a lane can hold.
                    paired = if V::SATURATES { paired } else { paired.most(floor) };
                    best = best.most(paired);
                }
                if AFFINE {
                    across[k] = extended(across[k]).most(left.plus(open));
                    let own = paired.most(across[k]);
                    cells[k] = own.most(down);
                    down = extended(down).most(own.plus(open));
                } else {
                    cells[k] = paired.most(extended(left)).most(down);
                    down = extended(cells[k]);
                }
                (diagonal, owed) = (left, extended(owed));
            };
            step(0);
            step(1);
            step(2);
            step(3);
        }
        self.best = best;
        down
    }
}
