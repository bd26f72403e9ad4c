//! Where Algorithm 2's recursion stops, and the kernels that finish a region there.
//!
//! A trace halves regions down to single cells, as the paper does. An untraced run stops at
//! tiles, as narrower blocks would not fill a SIMD vector. Both run the code below.

use crate::eddc::instance::{S, T};
use crate::eddc::tables::{Side, Tables};
use crate::minplus::{Blocks, Lane, Matrix, multiply};
use std::ops::Range;

/// The side of a tile in an untraced run.
pub const TILE: usize = 16;

/// The two halves of `span`, cut between tiles, unless it has only one. The last tile takes the rest.
pub fn halves(span: &Range<usize>, tile: usize) -> Option<(Range<usize>, Range<usize>)> {
    let tiles = span.len() / tile;
    let middle = span.start + tiles.div_ceil(2) * tile;
    (tiles >= 2).then_some((span.start..middle, middle..span.end))
}

/// Settles `columns` of row i from left to right, each cell passing its splits on to those after it.
/// Gives the number of sums.
///
/// The tables must have no values below their diagonals.
pub fn stage_1_row<L: Lane>(
    side: &mut Side<L>,
    u: &mut [Matrix<L>],
    i: usize,
    columns: Range<usize>,
) -> u64 {
    let (letters, end) = (side.empty(), columns.end);
    let (mut terms, settling) = (0, side.letter_terms());
    let Side { change, duplicate, grown, primed, .. } = side;
    let (grown, empty) = grown.split_at_mut(letters);
    let mut firsts = vec![L::NONE; letters];
    for j in columns {
        if j > i + 1 {
            for (first, primed) in firsts.iter_mut().zip(primed.iter()) {
                *first = primed.at(i, j);
            }
            let mut from_nothing = L::NONE;
            for (alpha, (grown, &insert)) in grown.iter_mut().zip(&change[letters]).enumerate() {
                let sums = change[alpha].iter().zip(&firsts);
                let least = sums.fold(L::NONE, |least, (&cost, &rest)| least.least(cost + rest));
                grown.set(i, j, least);
                from_nothing = from_nothing.least(insert + least);
            }
            empty[0].set(i, j, from_nothing);
            terms += settling;
        }
        let from_nothing = empty[0].at(i, j);
        for (((primed, grown), u), &duplicate) in
            primed.iter_mut().zip(grown.iter()).zip(u.iter_mut()).zip(duplicate.iter())
        {
            let own = grown.at(i, j);
            u.set(i, j, from_nothing.least(duplicate + own));
            pass_on(
                &mut primed[i][..end],
                (own, &u[j][..end]),
                (from_nothing, &grown[j][..end]),
                j,
            );
        }
        terms += (2 * letters * (end - j - 1)) as u64;
    }
    terms
}

/// Lowers `row` after column j to x + xs and to y + ys, which have no values up to there.
fn pass_on<L: Lane>(row: &mut [L], (x, xs): (L, &[L]), (y, ys): (L, &[L]), j: usize) {
    let mut end = row.len();
    while end > j + 1 && end >= L::WIDTH {
        let span = end - L::WIDTH..end;
        let least = L::relax(L::load(&row[span.clone()]), x.splat(), L::load(&xs[span.clone()]));
        L::store(L::relax(least, y.splat(), L::load(&ys[span.clone()])), &mut row[span]);
        end -= L::WIDTH;
    }
    for k in j + 1..end {
        row[k] = row[k].least(x + xs[k]).least(y + ys[k]);
    }
}

/// Finishes a region of Stage 2 row by row. For one cell, that is line 2 of COMPUTE-MATRIX.
///
/// Each Sα must be mirrored, and no Tα.
pub fn stage_2<L: Lane>(tables: &mut Tables<L>, rows: &Range<usize>, columns: &Range<usize>) {
    let Tables { sides, tails, ed, terms, .. } = tables;
    for i in rows.clone() {
        let over = |inner| Blocks { rows: i..i + 1, inner, columns: columns.clone() };
        let (whole, above, left) =
            (over(0..1), over(rows.start..i), over(columns.start..columns.end - 1));
        for ((edt, s), t) in tails[T].iter().zip(&sides[S].grown).zip(&sides[T].grown) {
            multiply(ed, s, t, &whole);
            multiply(ed, s, edt, &above);
        }
        for (edt, t) in tails[T].iter_mut().zip(&sides[T].grown) {
            multiply(edt, ed, t, &left);
        }
        *terms += tails[T].len() as u64 * (whole.terms() + above.terms() + left.terms());
    }
}
