//! Myers's bit-parallel recurrence for unit costs, in strips of 256 rows.
//!
//! Given a bound on the distance, a strip skips the columns through which no path within the
//! bound can pass. If none is left the bound was too low, and it is raised.

use std::cell::Cell;
use std::ops::{BitAnd, BitOr, BitXor, Shl};
use wide::u64x2;

/// Four words, in two vectors. Their first lanes are the strip's upper half, their second its lower.
const STRIP: usize = 256;
/// How many columns the lower half runs behind the upper, so that it never waits for it.
const LAG: usize = 2;

/// The rows of a half strip that hold a symbol.
type Matches = [u64; 2];

/// A bit for each of 64 rows, or two such words.
trait Bits:
    Copy
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
{
    fn plus(self, other: Self) -> Self;
    fn without(self, other: Self) -> Self;
}

impl Bits for u64 {
    fn plus(self, other: Self) -> Self {
        self.wrapping_add(other)
    }

    fn without(self, other: Self) -> Self {
        self & !other
    }
}

impl Bits for u64x2 {
    fn plus(self, other: Self) -> Self {
        self + other
    }

    fn without(self, other: Self) -> Self {
        self & (other ^ Self::splat(!0))
    }
}

/// The rows of one column in which D rises, and those in which it falls, from the row above.
#[derive(Clone, Copy)]
struct Down<T> {
    rises: T,
    falls: T,
}

/// The rows in which D does not rise, and those in which it falls, from the column before.
#[derive(Clone, Copy)]
struct Across<T> {
    stays: T,
    falls: T,
}

impl<T: Bits> Down<T> {
    /// Moves one column on, where `equal` has the rows that match it. `above` has one bit, for the
    /// row above.
    fn advance(&mut self, equal: T, above: Across<T>) -> Across<T> {
        let Self { rises, falls } = *self;
        let vertical = equal | falls;
        let equal = equal | above.falls;
        let horizontal = ((equal & rises).plus(rises) ^ rises) | equal;
        let across =
            Across { stays: (horizontal | rises).without(falls), falls: rises & horizontal };
        let (stays, falls) = (across.stays << 1 | above.stays, across.falls << 1 | above.falls);
        *self = Self { rises: falls | stays.without(vertical), falls: vertical.without(stays) };
        across
    }
}

impl Across<u64> {
    const RISES: Self = Self { stays: 0, falls: 0 };

    /// The difference, for a single row.
    fn step(self) -> i32 {
        1 - (self.stays + self.falls) as i32
    }
}

impl Down<u64> {
    /// How much D grows down the first `rows` rows.
    fn growth(self, rows: usize) -> i32 {
        let mask = if rows >= 64 { !0 } else { (1 << rows) - 1 };
        (self.rises & mask).count_ones() as i32 - (self.falls & mask).count_ones() as i32
    }
}

/// The distance from `a`, of at most 64 bytes, to `b`.
pub fn one_word(a: &[u8], b: &[u8]) -> usize {
    let mut rows_of = [0_u64; 256];
    for (i, &x) in a.iter().enumerate() {
        rows_of[usize::from(x)] |= 1 << i;
    }
    let mut word = Down { rises: !0, falls: 0 };
    for &y in b {
        word.advance(rows_of[usize::from(y)], Across::RISES);
    }
    (b.len() as i32 + word.growth(a.len())) as usize
}

/// The distance from `a` to `b`, which is no shorter. Their symbols are less than `symbols`.
pub fn distance<T: Copy + Into<u32>>(a: &[T], b: &[T], symbols: usize) -> usize {
    let (m, gap) = (a.len(), b.len() - a.len());
    if m == 0 {
        return gap;
    }
    let mut band =
        Band { rows_of: vec![[[0; 2]; 2]; symbols.max(256)], across: vec![Across::RISES; b.len()] };
    let mut spare = 128;
    loop {
        match band.within(a, b, (gap + spare.min(m)) as i32) {
            Ok(distance) => return distance,
            // Edits tend to go on at the rate at which they used up the spare ones.
            Err(row) => {
                spare = (spare as f64 * (1.2 * m as f64 / row as f64).clamp(1.4, 4.0)) as usize
            }
        }
    }
}

struct Band {
    /// For each symbol, the rows of the present strip that hold it.
    rows_of: Vec<[Matches; 2]>,
    /// For each column, its difference from the one before, in the row above the strip.
    across: Vec<Across<u64>>,
}

impl Band {
    /// The distance if it is at most `bound`, or else a row that no path within it reaches.
    fn within<T: Copy + Into<u32>>(
        &mut self,
        a: &[T],
        b: &[T],
        bound: i32,
    ) -> Result<usize, usize> {
        let (m, n) = (a.len() as i32, b.len() as i32);
        // The first and last live column of row i, with their values.
        let (mut i, mut first, mut last) = (0, (0, 0), (0, 0));
        for strip in a.chunks(STRIP) {
            let rows = strip.len() as i32;
            // A path that strays right of the last diagonal must also pay its way back.
            let diagonal = (bound - last.1 + (last.0 - i) + (n - m)).div_euclid(2);
            let end = if i + rows == m { n } else { (i + rows + diagonal).clamp(last.0, n) };
            self.across[last.0 as usize..end as usize].fill(Across::RISES);
            let growth = self.strip(strip, b, first.0 as usize..end as usize);
            (i, first, last) =
                (i + rows, (first.0, first.1 + rows), (end, last.1 + end - last.0 + growth));
            if i == m {
                break;
            }
            let is_dead = |(j, value): (i32, i32)| value + ((n - j) - (m - i)).abs() > bound;
            let step = |j: i32| self.across[j as usize].step();
            while is_dead(first) {
                if first.0 == last.0 {
                    return Err(i as usize);
                }
                first = (first.0 + 1, first.1 + step(first.0));
            }
            while is_dead(last) {
                last = (last.0 - 1, last.1 - step(last.0 - 1));
            }
        }
        if last.1 <= bound { Ok(last.1 as usize) } else { Err(a.len()) }
    }

    /// Runs one strip over `columns`, and gives how much D grows down the last of them.
    fn strip<T: Copy + Into<u32>>(
        &mut self,
        strip: &[T],
        b: &[T],
        columns: std::ops::Range<usize>,
    ) -> i32 {
        for (i, &x) in strip.iter().enumerate() {
            self.rows_of[x.into() as usize][i / 128][i / 64 % 2] |= 1 << (i % 64);
        }
        let growth =
            sweep(&self.rows_of, &b[columns.clone()], &mut self.across[columns], strip.len());
        for &x in strip {
            self.rows_of[x.into() as usize] = [[0; 2]; 2];
        }
        growth
    }
}

/// Turns `across` from the row above a strip of so many `rows` into its last row.
fn sweep<T: Copy + Into<u32>>(
    rows_of: &[[Matches; 2]],
    b: &[T],
    across: &mut [Across<u64>],
    rows: usize,
) -> i32 {
    // With this known, looking a byte up needs no check.
    assert!(rows_of.len() >= 256);
    let matches = |y: T, half: usize| rows_of[y.into() as usize][half];
    let (n, mut halves) = (b.len(), Halves::new());
    let across = Cell::from_mut(across).as_slice_of_cells();
    // The lower half waits in columns that match nothing and are level with the boundary.
    for (&y, above) in b.iter().zip(across).take(LAG) {
        halves.advance([matches(y, 0), [0; 2]], above.get());
    }
    let ahead = b[LAG.min(n)..].iter().zip(&across[LAG.min(n)..]);
    for ((&upper, above), (&lower, below)) in ahead.zip(b.iter().zip(across)) {
        below.set(halves.advance([matches(upper, 0), matches(lower, 1)], above.get()));
    }
    let upper = halves.growth(0, rows);
    for j in (n..n + LAG).map(|j| j.checked_sub(LAG)) {
        let below = halves.advance([[0; 2], j.map_or([0; 2], |j| matches(b[j], 1))], Across::RISES);
        if let Some(j) = j {
            across[j].set(below);
        }
    }
    upper + halves.growth(1, rows.saturating_sub(STRIP / 2))
}

/// One column of a strip's upper half, and an earlier one of its lower half.
struct Halves {
    down: [Down<u64x2>; 2],
    /// The last row of each half in its latest columns, the oldest first.
    last_rows: [Across<u64x2>; LAG],
}

impl Halves {
    fn new() -> Self {
        let boundary = Down { rises: u64x2::splat(!0), falls: u64x2::ZERO };
        let level = Across { stays: u64x2::splat(1), falls: u64x2::ZERO };
        Self { down: [boundary; 2], last_rows: [level; LAG] }
    }

    /// Moves each half one column on. Takes the difference above the upper, and gives that in the
    /// last row of the lower.
    // Left to the compiler, the kernel takes 1.7 times as long in wasm.
    #[inline(always)]
    fn advance(&mut self, [upper, lower]: [Matches; 2], above: Across<u64>) -> Across<u64> {
        let (middle, lane) = (self.last_rows[0], |vector: u64x2, k: usize| vector.to_array()[k]);
        let mut across = Across {
            stays: [above.stays, lane(middle.stays, 0)].into(),
            falls: [above.falls, lane(middle.falls, 0)].into(),
        };
        for (k, down) in self.down.iter_mut().enumerate() {
            let Across { stays, falls } = down.advance([upper[k], lower[k]].into(), across);
            across = Across { stays: stays >> 63, falls: falls >> 63 };
        }
        self.last_rows = [self.last_rows[1], across];
        Across { stays: lane(across.stays, 1), falls: lane(across.falls, 1) }
    }

    /// How much D grows down the first `rows` rows of one half.
    fn growth(&self, half: usize, rows: usize) -> i32 {
        let word = |(k, Down { rises, falls }): (usize, &Down<u64x2>)| {
            let (rises, falls) = (rises.to_array()[half], falls.to_array()[half]);
            Down { rises, falls }.growth(rows.saturating_sub(64 * k))
        };
        self.down.iter().enumerate().map(word).sum()
    }
}
