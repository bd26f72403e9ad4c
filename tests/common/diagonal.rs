//! What the dominance lists must hold, worked out from the whole table.

use crate::common;
use editscope::page::Grain;
use editscope::{Costs, Frame, ListItem, Trace};
use proptest::prelude::*;

/// Pairs over 1 to 1,000 symbols: unrelated, equal, a few edits apart, very unequal, or one empty.
pub fn pair(longest: usize) -> impl Strategy<Value = (String, String)> {
    let size = prop::sample::select(vec![1, 2, 2, 3, 4, 4, 20, 33, 100, 1000]);
    let picks = || prop::collection::vec(any::<u16>(), 0..=longest);
    (size, picks(), picks(), 0..12, any::<bool>()).prop_map(|(size, a, b, kind, swap)| {
        let b: Vec<u16> = match kind {
            0 => a.clone(),
            1 => Vec::new(),
            2 | 3 => b[..b.len() / 8].to_vec(),
            4..=6 => {
                let edit = |(&x, &pick): (&u16, &u16)| match pick % 19 {
                    0 => vec![],
                    1 => vec![pick / 19],
                    2 => vec![x, pick / 19],
                    _ => vec![x],
                };
                a.iter().zip(b.iter().chain(std::iter::repeat(&3))).flat_map(edit).collect()
            }
            _ => b,
        };
        let symbol = |pick: &u16| char::from_u32(0x4e00 + u32::from(pick % size)).unwrap();
        let (a, b) = (a.iter().map(symbol).collect(), b.iter().map(symbol).collect());
        if swap { (b, a) } else { (a, b) }
    })
}

/// The textbook table with the shorter string down the rows, and the same rescored.
pub struct Oracle {
    pub m: usize,
    pub n: usize,
    pub d: Vec<Vec<f64>>,
    pub score: Vec<Vec<f64>>,
}

impl Oracle {
    pub fn new(a: &str, b: &str) -> Self {
        let (rows, columns) = if a.chars().count() > b.chars().count() { (b, a) } else { (a, b) };
        let d = common::table(rows, columns, &Costs::default());
        let (m, n) = (d.len() - 1, d[0].len() - 1);
        let rescore =
            |i: usize, j: usize| d[i][j] + (n - j).abs_diff(m - i) as f64 - (n - m) as f64;
        let score = (0..=m).map(|i| (0..=n).map(|j| rescore(i, j)).collect()).collect();
        Self { m, n, d, score }
    }

    pub fn cells(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..=self.m).flat_map(|i| (0..=self.n).map(move |j| (i, j)))
    }

    /// The invariant after iteration `d`, with Lemma 3 and Corollaries 3 and 4.
    pub fn check_staircase(&self, frame: &Frame, d: usize) {
        let main = diagonal(self.m, self.n);
        let (left, right) = (list(frame, "left"), list(frame, "right"));
        for &(i, j, score) in left.iter().chain(&right) {
            assert_eq!(score, self.score[i][j], "the score of ({i}, {j})");
            assert!(score == d as f64 || score + 1.0 == d as f64);
        }
        assert_eq!(left.last(), right.last());
        assert_eq!(left.last().map(|&(i, j, _)| diagonal(i, j)), Some(main));
        assert!(left.is_sorted_by(|x, y| x.1 < y.1) && right.is_sorted_by(|x, y| x.0 < y.0));
        for cells in [&left, &right] {
            let on = |cell: &(usize, usize, f64)| (diagonal(cell.0, cell.1), cell.2);
            assert!(cells.windows(2).all(|two| on(&two[0]) != on(&two[1])));
        }
        for (i, j) in self.cells() {
            let (k, is_within) = (diagonal(i, j), self.score[i][j] <= d as f64);
            if k <= main {
                let covered = left.iter().any(|&(p, q, _)| p >= i && diagonal(p, q) <= k);
                assert_eq!(covered, is_within, "left cell ({i}, {j}) after {d}");
            }
            if k >= main {
                let covered = right.iter().any(|&(p, q, _)| q >= j && diagonal(p, q) >= k);
                assert_eq!(covered, is_within, "right cell ({i}, {j}) after {d}");
            }
        }
    }
}

fn diagonal(i: usize, j: usize) -> isize {
    j as isize - i as isize
}

pub fn list(frame: &Frame, name: &str) -> Vec<(usize, usize, f64)> {
    let cell = |item: &ListItem| match *item {
        ListItem::Cell { i, j, score } => (i, j, score),
        _ => panic!("{item:?} is not a cell"),
    };
    frame.lists[name].iter().map(cell).collect()
}

pub fn values(trace: &Trace, name: &str) -> Vec<Vec<f64>> {
    trace.table(name).unwrap().into_iter().map(|row| row.into_iter().flatten().collect()).collect()
}

/// Visits every step that executes `line`.
pub fn at_each(trace: &mut Trace, line: u8, mut visit: impl FnMut(&mut Trace)) {
    let mut step = 0;
    while step + 1 < trace.length() {
        step = trace.advance(step, Grain::Line, i32::MAX, &[line]);
        trace.seek(step).unwrap();
        if trace.frame().line == line {
            visit(trace);
        }
    }
}
