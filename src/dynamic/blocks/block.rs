//! One block: 16 rows, taken through 16 steps.
//!
//! Lane r is row r, and runs r steps behind lane 0, so the cell above it was finished one step
//! before. A block is therefore a parallelogram over 31 columns, in which no lane idles.

use super::lanes::{LANES, Lanes};

/// The columns that a block touches.
pub const SPAN: usize = 2 * LANES - 1;

/// U and L of the latest cell in each row.
#[derive(Clone, Copy, Default)]
pub struct Edge<V> {
    pub u: V,
    pub l: V,
}

/// A loop over a block's columns that is surely unrolled, so that its arrays become registers.
macro_rules! each_column {
    ($k:ident, $body:block) => {
        each_column!($k, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30)
    };
    ($k:ident, $body:block, $($value:literal)*) => {
        $({ let $k: usize = $value; $body })*
    };
}

/// Gives a block's right edge, and the L of its last row.
///
/// `top` has the L above its first row, from the last lane back. The last row comes out in that
/// order too, for the 16 columns before those of `top`. `savings` gives what the diagonal steps
/// into each of its columns save.
pub fn compute<V: Lanes>(left: Edge<V>, top: V, savings: impl Fn(usize) -> V) -> (Edge<V>, V) {
    let (Edge { mut u, mut l }, mut passing) = (left, top);
    // Without this, the compiler merges the shifts of `passing` into shuffles that are far slower.
    let zero = std::hint::black_box(V::default());
    let [mut by_0, mut by_8, mut by_4, mut by_2] = [[V::default(); SPAN]; 4];
    each_column!(k, {
        // Lane r is delayed by r columns, one bit of r at a time.
        by_0[k] = savings(k);
        by_8[k] = by_0[k].mixed(by_0[k.saturating_sub(8)], 8);
        by_4[k] = by_8[k].mixed(by_8[k.saturating_sub(4)], 4);
        by_2[k] = by_4[k].mixed(by_4[k.saturating_sub(2)], 2);
        let saving = by_2[k].mixed(by_2[k.saturating_sub(1)], 1);
        if k >= SPAN - LANES {
            // Lines 6–10 of Algorithm 1. As the top row goes in, the last row comes out.
            let (x, y) = (l.after(passing), u);
            passing = passing.after(l).max(zero);
            let z = x.max(y.max(saving));
            (u, l) = (z.minus(x), z.minus(y));
        }
    });
    (Edge { u, l }, passing)
}
