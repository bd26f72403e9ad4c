//! Myers's bit-parallel recurrence for unit costs, in strips of 128 rows.
//!
//! Given a bound on the distance, a strip skips the columns through which no path within the
//! bound can pass. If none is left the bound was too low, and it is raised.

const WORDS: usize = 2;
const STRIP: usize = 64 * WORDS;

/// Differences from the left neighbour, as they are kept between strips. Zero is neither.
const RISES: u8 = 1;
const FALLS: u8 = 2;

/// The rows of one column in which D rises, and those in which it falls, from the row above.
#[derive(Clone, Copy)]
struct Word {
    rises: u64,
    falls: u64,
}

impl Word {
    const BOUNDARY: Self = Self { rises: !0, falls: 0 };

    /// Moves one column on, where `equal` has the rows that match it. `above` is whether the row
    /// above rises and falls into this column; the result is the same for each row of the word.
    #[inline(always)]
    fn advance(&mut self, equal: u64, above: (u64, u64)) -> (u64, u64) {
        let Self { rises, falls } = *self;
        let vertical = equal | falls;
        let equal = equal | above.1;
        let horizontal = ((equal & rises).wrapping_add(rises) ^ rises) | equal;
        let across = (falls | !(horizontal | rises), rises & horizontal);
        let (up, down) = (across.0 << 1 | above.0, across.1 << 1 | above.1);
        *self = Self { rises: down | !(vertical | up), falls: up & vertical };
        across
    }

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
    let mut word = Word::BOUNDARY;
    for &y in b {
        word.advance(rows_of[usize::from(y)], (1, 0));
    }
    (b.len() as i32 + word.growth(a.len())) as usize
}

/// The distance from `a` to `b`, which is no shorter. Their symbols are less than `symbols`.
pub fn distance<T: Copy + Into<u32>>(a: &[T], b: &[T], symbols: usize) -> usize {
    let (m, gap) = (a.len(), b.len() - a.len());
    if m == 0 {
        return gap;
    }
    let mut band = Band { rows_of: vec![[0; WORDS]; symbols], across: vec![RISES; b.len()] };
    let mut spare = STRIP;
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
    rows_of: Vec<[u64; WORDS]>,
    /// For each column, its difference from the one before, in the row above the strip.
    across: Vec<u8>,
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
            self.across[last.0 as usize..end as usize].fill(RISES);
            let growth = self.strip(strip, b, first.0 as usize..end as usize);
            (i, first, last) =
                (i + rows, (first.0, first.1 + rows), (end, last.1 + end - last.0 + growth));
            if i == m {
                break;
            }
            let is_dead = |(j, value): (i32, i32)| value + ((n - j) - (m - i)).abs() > bound;
            let step = |j: i32| {
                i32::from(self.across[j as usize] & RISES)
                    - i32::from(self.across[j as usize] / FALLS)
            };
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
    #[inline(never)]
    fn strip<T: Copy + Into<u32>>(
        &mut self,
        strip: &[T],
        b: &[T],
        columns: std::ops::Range<usize>,
    ) -> i32 {
        for (i, &x) in strip.iter().enumerate() {
            self.rows_of[x.into() as usize][i / 64] |= 1 << (i % 64);
        }
        let [mut upper, mut lower] = [Word::BOUNDARY; WORDS];
        let rows_of = &self.rows_of[..];
        for (across, &y) in self.across[columns.clone()].iter_mut().zip(&b[columns]) {
            let equal = rows_of[y.into() as usize];
            let middle =
                upper.advance(equal[0], (u64::from(*across & RISES), u64::from(*across / FALLS)));
            let bottom = lower.advance(equal[1], (middle.0 >> 63, middle.1 >> 63));
            *across = (bottom.0 >> 63) as u8 * RISES + (bottom.1 >> 63) as u8 * FALLS;
        }
        for &x in strip {
            self.rows_of[x.into() as usize] = [0; WORDS];
        }
        upper.growth(strip.len()) + lower.growth(strip.len().saturating_sub(64))
    }
}
