//! The last cells of Theorem 2's tables, as computed and as its proof predicts them.

use crate::common;
use editscope::theorem2;

/// The last cells of D, D′ and Ch.
pub fn last_cells(m: usize, subset: &[usize]) -> [i64; 3] {
    let trace = common::finished(&theorem2(m, Some(subset)).unwrap());
    ["D", "D'", "Ch"]
        .map(|name| trace.table(name).unwrap()[subset.len()][subset.len() + 1].unwrap() as i64)
}

pub fn predicted(m: usize, subset: &[usize]) -> [i64; 3] {
    let g = ((m as i64 - 1) << m) - 1;
    let mask: i64 = subset.iter().map(|i| 1 << (i - 1)).sum();
    let after = (subset.len() as i64) << m;
    [mask + g, after, after - mask - g]
}
