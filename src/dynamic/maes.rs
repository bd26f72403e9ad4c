//! The best rotation of B by Maes's method, in O(mn log n) time for any costs.
//!
//! Rotation r is a path from (0, r) to (m, r + n) in the table of A against B written twice. Two
//! best paths need not cross, since they could swap the parts between their meetings. So the path
//! of a rotation is sought only between those of an earlier and a later one, and halving the range
//! of rotations costs one table a level.
//!
//! A cell holds what its best path *saves* against deleting and inserting every symbol. Only
//! diagonal steps save, and every rotation starts from the same total.

use crate::costs::{Cost, Delta};
use crate::input::Symbol;
use crate::kernels::renumbered;
use std::ops::{Add, BitOr};

/// A range of at most so many rotations is not halved. Its rotations are worked out side by side,
/// since the rows between two close paths are too short to be worth a pass each.
const FEW: usize = 16;

/// A cell is four times its saving. The two bits below say which way led in, so that one maximum
/// finds both. Once that is noted they are set to `FROM_LEFT`, ready for the next cell.
const SCALE: Cost = 4;
const FROM_LEFT: u8 = 3;
const FROM_ABOVE: u8 = 2;

/// A whole number that holds a cell.
trait Saved: Copy + Ord + Add<Output = Self> + BitOr<Output = Self> + Into<Cost> {
    /// For cells that no path may use. Adding a path's savings leaves it below zero.
    const OUTSIDE: Self;
    fn narrow(value: Cost) -> Self;
}

impl Saved for i32 {
    const OUTSIDE: Self = Self::MIN / 2;
    fn narrow(value: Cost) -> Self {
        value as Self
    }
}

impl Saved for i64 {
    const OUTSIDE: Self = Self::MIN / 2;
    fn narrow(value: Cost) -> Self {
        value
    }
}

/// The least distance from `a` to a rotation of `b`, and the first rotation that has it.
pub fn best_rotation(a: &[Symbol], b: &[Symbol], delta: &Delta) -> (Cost, usize) {
    let gaps = delta.dearest_deletion() + delta.dearest_insertion();
    if gaps.saturating_mul(SCALE * (a.len().min(b.len()) as Cost + 1)) < 1 << 29 {
        Search::<i32>::new(a, b, delta).run()
    } else {
        Search::<i64>::new(a, b, delta).run()
    }
}

/// The first and last column of a path, in each row.
type Path = Vec<(usize, usize)>;

struct Solved {
    r: usize,
    distance: Cost,
    path: Path,
}

struct Search<T> {
    /// A, and B written twice, each numbered by its own distinct symbols.
    a: Vec<usize>,
    twice: Vec<usize>,
    /// What a diagonal step adds to a cell, for each symbol of A and each of B.
    savings: Vec<Vec<T>>,
    /// The cost of deleting all of A and inserting all of B.
    dearest: Cost,
    /// The most by which the distances of neighbouring rotations differ.
    step: Cost,
    best: (Cost, usize),
    /// One row of cells, the same for a few rotations, and the ways into the cells of all rows.
    row: Vec<T>,
    rows: Vec<[T; FEW]>,
    ways: Vec<u8>,
}

impl<T: Saved> Search<T> {
    fn new(a: &[Symbol], b: &[Symbol], delta: &Delta) -> Self {
        let ((in_a, rows), (in_b, columns)) = (renumbered(a), renumbered(b));
        let saving = |x, y| {
            let saved = (delta.delete(x) + delta.insert(y) - delta.substitute(x, y)).max(0);
            T::narrow(SCALE * saved - Cost::from(FROM_LEFT))
        };
        let deletions = a.iter().map(|&x| delta.delete(x));
        let insertions = b.iter().map(|&y| delta.insert(y));
        Self {
            a: rows,
            twice: columns.repeat(2),
            savings: in_a.iter().map(|&x| in_b.iter().map(|&y| saving(x, y)).collect()).collect(),
            dearest: deletions.clone().chain(insertions.clone()).sum(),
            // At worst the moved symbol is inserted, and its partner in A deleted.
            step: deletions.max().unwrap_or(0) + insertions.max().unwrap_or(0),
            best: (Cost::MAX, 0),
            row: vec![T::OUTSIDE; 2 * b.len() + 1],
            rows: vec![[T::OUTSIDE; FEW]; 2 * b.len() + 1],
            ways: vec![0; a.len() * (b.len() + 1)],
        }
    }

    fn run(mut self) -> (Cost, usize) {
        let n = self.twice.len() / 2;
        let whole = vec![(0, n); self.a.len() + 1];
        let first = self.solve(0, &whole, &whole);
        // Rotation n is rotation 0 again.
        let path = first.path.iter().map(|&(from, to)| (from + n, to + n)).collect();
        self.between(&first, &Solved { r: n, distance: first.distance, path });
        self.best
    }

    /// Tries every rotation between two that are solved, unless none of them can be the best.
    fn between(&mut self, low: &Solved, high: &Solved) {
        let width = high.r - low.r;
        let fall = self.step.saturating_mul(width as Cost);
        let floor = ((low.distance + high.distance - fall) / 2).max(0);
        if width < 2 || (floor, low.r) >= self.best {
            return;
        }
        if width <= FEW + 1 {
            return self.side_by_side(low, high);
        }
        // Whole lots of a few are left on each side.
        let r = low.r + (width.div_ceil(FEW + 1) / 2) * (FEW + 1);
        let middle = self.solve(r, &low.path, &high.path);
        // The more promising half goes first, so that the other may be skipped.
        let mut halves = [(low, &middle), (&middle, high)];
        if high.distance < low.distance {
            halves.reverse();
        }
        for (low, high) in halves {
            self.between(low, high);
        }
    }

    /// Takes note of rotation r's last cell, and gives its distance.
    fn offer(&mut self, r: usize, last: T) -> Cost {
        let distance = self.dearest - last.into() / SCALE;
        self.best = self.best.min((distance, r));
        distance
    }

    /// The best path of rotation r, among those that stay between `left` and `right`.
    fn solve(&mut self, r: usize, left: &Path, right: &Path) -> Solved {
        let (m, end) = (self.a.len(), r + self.twice.len() / 2);
        let span = |i: usize| (left[i].0.max(r), right[i].1.min(end));
        self.row[r..=end].fill(T::OUTSIDE);
        self.row[r..=span(0).1].fill(T::narrow(FROM_LEFT.into()));
        let mut used = 0;
        for i in 1..=m {
            let ((from, to), savings) = (span(i), &self.savings[self.a[i - 1]]);
            // The first cell has none to its left, and the one above that may be outside too.
            let diagonal = if from > span(i - 1).0 {
                self.row[from - 1] + savings[self.twice[from - 1]]
            } else {
                T::OUTSIDE
            };
            let (row, b) = (&mut self.row[from..=to], &self.twice[from..to]);
            advance(row, diagonal, b, savings, &mut self.ways[used..]);
            used += to + 1 - from;
        }

        let (mut path, mut j) = (vec![(0, 0); m + 1], end);
        for i in (1..=m).rev() {
            let ((from, to), last) = (span(i), j);
            used -= to + 1 - from;
            let way = |j: usize| self.ways[used + j - from] % SCALE as u8;
            while way(j) == FROM_LEFT {
                j -= 1;
            }
            path[i] = (j, last);
            j -= usize::from(way(j) != FROM_ABOVE);
        }
        path[0] = (r, j);
        Solved { r, distance: self.offer(r, self.row[end]), path }
    }

    /// Tries the few rotations between `low` and `high` in one pass. Their paths are not needed.
    fn side_by_side(&mut self, low: &Solved, high: &Solved) {
        let n = self.twice.len() / 2;
        let span = |i: usize| (low.path[i].0, high.path[i].1);
        let (first, outside) = (low.r + 1, [T::OUTSIDE; FEW]);
        self.rows[low.r..=high.r + n].fill(outside);
        for (k, r) in (first..high.r).enumerate() {
            self.rows[r..=span(0).1].iter_mut().for_each(|cell| cell[k] = T::narrow(0));
        }
        for i in 1..=self.a.len() {
            let ((from, to), savings) = (span(i), &self.savings[self.a[i - 1]]);
            // The cell before the row only gives the diagonal step into it.
            let start = if from > span(i - 1).0 { from - 1 } else { from };
            let mut diagonal = self.rows[start];
            let mut left = if start < from { outside } else { diagonal };
            for (cell, &y) in self.rows[start + 1..=to].iter_mut().zip(&self.twice[start..]) {
                let (above, saving) = (*cell, savings[y] + T::narrow(FROM_LEFT.into()));
                left = std::array::from_fn(|k| above[k].max(diagonal[k] + saving).max(left[k]));
                (*cell, diagonal) = (left, above);
            }
        }
        for (k, r) in (first..high.r).enumerate() {
            self.offer(r, self.rows[r + n][k]);
        }
    }
}

/// Turns `row` into the row below. `first` is the diagonal step's offer for its first cell.
fn advance<T: Saved>(row: &mut [T], first: T, b: &[usize], savings: &[T], ways: &mut [u8]) {
    let mut left = T::OUTSIDE;
    // Gives the cell's old value, from which the next one's diagonal step starts.
    let mut step = |cell: &mut T, way: &mut u8, by_diagonal: T| {
        let from_above = *cell + T::narrow(Cost::from(FROM_ABOVE) - Cost::from(FROM_LEFT));
        let best = from_above.max(by_diagonal).max(left);
        *way = best.into() as u8;
        left = best | T::narrow(FROM_LEFT.into());
        std::mem::replace(cell, left)
    };
    let mut diagonal = step(&mut row[0], &mut ways[0], first);
    let (cells, last_cells) = row[1..].as_chunks_mut::<4>();
    let (ways, last_ways) = ways[1..=b.len()].as_chunks_mut::<4>();
    let (symbols, last_symbols) = b.as_chunks::<4>();
    for ((cells, ways), b) in cells.iter_mut().zip(ways).zip(symbols) {
        for k in 0..4 {
            diagonal = step(&mut cells[k], &mut ways[k], diagonal + savings[b[k]]);
        }
    }
    for ((cell, way), &y) in last_cells.iter_mut().zip(last_ways).zip(last_symbols) {
        diagonal = step(cell, way, diagonal + savings[y]);
    }
}
