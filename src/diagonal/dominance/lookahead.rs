//! Where a symbol next occurs in a string, in linear space whatever the alphabet.
//!
//! The paper's table has an entry for every position and symbol. That is kept for small alphabets,
//! and answers in O(1). For larger ones it has a row for each block of about |Σ| / 4 positions,
//! and the answer is searched for among the block's occurrences, in O(log |Σ|).

use crate::input::Symbol;

/// The answer when a symbol does not occur again. It is past any column, and safe to subtract from.
pub const NOWHERE: i32 = i32::MAX / 2;

/// An index of one string. Positions count from 0.
#[derive(Debug)]
pub struct Lookahead {
    alphabet: usize,
    /// A block is 2 to this power long.
    shift: u32,
    /// For each block and symbol, the first occurrence from the block's start on: its position if
    /// blocks are 1 long, and otherwise its place in `occurrences`.
    first: Vec<i32>,
    /// Each symbol's positions in order, and then `NOWHERE`.
    occurrences: Vec<i32>,
}

impl Lookahead {
    /// Indexes `string`, whose symbols are less than `alphabet`, in O(n + |Σ|) time and space.
    pub fn new(string: &[Symbol], alphabet: usize) -> Self {
        // Proteins and plain text get the paper's table too, until it would pass 16 MB.
        let widest = if string.len() < 1 << 17 { 32 } else { 8 };
        let shift = if alphabet <= widest { 0 } else { (alphabet / 4).next_power_of_two().ilog2() };
        let blocks = (string.len() >> shift) + 1;
        let mut first = vec![NOWHERE; (blocks + 1) * alphabet];
        let mut occurrences = Vec::new();
        if shift > 0 {
            // The row after the last block holds the end of each symbol's occurrences.
            let ends = &mut first[blocks * alphabet..];
            ends.fill(0);
            string.iter().for_each(|&symbol| ends[symbol as usize] += 1);
            (1..alphabet).for_each(|symbol| ends[symbol] += ends[symbol - 1] + 1);
            occurrences = vec![NOWHERE; string.len() + alphabet];
        }
        for block in (0..blocks).rev() {
            let row = block * alphabet;
            first.copy_within(row + alphabet..row + 2 * alphabet, row);
            for position in (block << shift..string.len().min((block + 1) << shift)).rev() {
                let entry = &mut first[row + string[position] as usize];
                if shift == 0 {
                    *entry = position as i32;
                } else {
                    *entry -= 1;
                    occurrences[*entry as usize] = position as i32;
                }
            }
        }
        Self { alphabet, shift, first, occurrences }
    }

    /// The first position of `symbol` that is `from` or later, or [`NOWHERE`].
    #[inline(always)] // See `Dominance::grow`.
    pub fn next(&self, symbol: Symbol, from: i32) -> i32 {
        let entry = (from as usize >> self.shift) * self.alphabet + symbol as usize;
        if self.shift == 0 {
            return self.first[entry];
        }
        let (start, end) = (self.first[entry] as usize, self.first[entry + self.alphabet] as usize);
        let passed = self.occurrences[start..end].partition_point(|&position| position < from);
        self.occurrences[start + passed]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_finds_what_a_scan_finds_in_linear_space() {
        for (length, alphabet) in [(0, 1), (0, 99), (70, 1), (70, 32), (64, 33), (300, 1000)] {
            // Squares repeat unevenly, so some symbols are frequent and most are missing.
            let string: Vec<Symbol> = (0..length).map(|k| k * k % 91 % alphabet).collect();
            let lookahead = Lookahead::new(&string, alphabet as usize);
            for (symbol, from) in (0..alphabet).flat_map(|x| (0..=length).map(move |k| (x, k))) {
                let scanned = (from..length).find(|&k| string[k as usize] == symbol);
                let found = lookahead.next(symbol, from as i32);
                assert_eq!(found, scanned.map_or(NOWHERE, |k| k as i32));
            }
        }
        let distinct: Vec<Symbol> = (0..100_000).collect();
        let Lookahead { first, occurrences, .. } = Lookahead::new(&distinct, distinct.len());
        assert!(first.len() + occurrences.len() <= 8 * distinct.len());
    }
}
