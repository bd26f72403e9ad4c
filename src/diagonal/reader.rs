//! The whole table D under unit costs, for the reader. Neither algorithm ever sees it.
//!
//! Neighbours differ by at most 1, so 64 rows of a column fit in two words, and the bit-vector
//! recurrence of Myers (1999) fills them at once. Two virus genomes then take 7 MB.

use super::strings::Strings;

const BAND: usize = u64::BITS as usize;

pub struct ReaderTable {
    columns: usize,
    /// For each band of rows and each column, the rows where D rises, and where it falls.
    steps: Vec<[u64; 2]>,
    /// The value just above each of those.
    tops: Vec<i32>,
}

impl ReaderTable {
    pub fn new(strings: &Strings) -> Self {
        let columns = strings.n as usize + 1;
        let size = (strings.m as usize / BAND + 1) * columns;
        let (mut steps, mut tops) = (vec![[u64::MAX, 0]; size], vec![0; size]);
        (0..columns).for_each(|j| tops[j] = j as i32);
        let mut rows_of = vec![0_u64; strings.alphabet];
        for (band, symbols) in strings.rows().chunks(BAND).enumerate() {
            symbols.iter().enumerate().for_each(|(i, &x)| rows_of[x as usize] |= 1 << i);
            let start = band * columns;
            for (at, &y) in (start + 1..).zip(strings.columns()) {
                steps[at] =
                    next_column(steps[at - 1], rows_of[y as usize], tops[at] - tops[at - 1]);
            }
            for at in start..(start + columns).min(size - columns) {
                tops[at + columns] = tops[at] + rise(steps[at], u64::MAX);
            }
            symbols.iter().for_each(|&x| rows_of[x as usize] = 0);
        }
        Self { columns, steps, tops }
    }

    /// D\[i, j\].
    pub fn get(&self, i: usize, j: usize) -> i32 {
        let at = i / BAND * self.columns + j;
        self.tops[at] + rise(self.steps[at], (1 << (i % BAND)) - 1)
    }
}

fn rise([rises, falls]: [u64; 2], rows: u64) -> i32 {
    (rises & rows).count_ones() as i32 - (falls & rows).count_ones() as i32
}

/// A band's next column, given the rows that `matches` it and the step `across` just above it.
fn next_column([rises, falls]: [u64; 2], matches: u64, across: i32) -> [u64; 2] {
    let free = matches | u64::from(across < 0);
    let level = ((free & rises).wrapping_add(rises) ^ rises) | free | falls;
    let rises_across = (falls | !(level | rises)) << 1 | u64::from(across > 0);
    let falls_across = (rises & level) << 1 | u64::from(across < 0);
    [falls_across | !(level | rises_across), rises_across & level]
}
