//! Products by the definition, in cubic time.
//!
//! The paper's bound rests on Chan's O(n³ log³ log n / log² n) product. A cache-blocked SIMD
//! product stands in for it here.

use super::{Lane, Matrix};
use std::ops::Range;

/// How many rows of B one pass reads, so that its strip of them stays in the first-level cache.
const DEPTH: usize = 256;

/// The blocks of C\[rows, columns\] ← min(itself, A\[rows, inner\] ⊗ B\[inner, columns\]).
#[derive(Debug, Clone, Default)]
pub struct Blocks {
    pub rows: Range<usize>,
    pub inner: Range<usize>,
    pub columns: Range<usize>,
}

impl Blocks {
    pub fn new(rows: &Range<usize>, inner: &Range<usize>, columns: &Range<usize>) -> Self {
        Self { rows: rows.clone(), inner: inner.clone(), columns: columns.clone() }
    }

    /// How many sums the product takes the minimum of.
    pub fn terms(&self) -> u64 {
        (self.rows.len() * self.columns.len()) as u64 * self.inner.len() as u64
    }
}

/// The least x\[h\] + y\[h\], in scalar arithmetic.
pub fn dot<L: Lane>(x: &[L], y: &[L]) -> L {
    let ((xs, x_rest), (ys, y_rest)) = (x.as_chunks::<4>(), y.as_chunks::<4>());
    // Two minima, so that a comparison need not wait for the one before.
    let (mut even, mut odd) = (L::NONE, L::NONE);
    for (x, y) in xs.iter().zip(ys) {
        even = even.least(x[0] + y[0]).least(x[2] + y[2]);
        odd = odd.least(x[1] + y[1]).least(x[3] + y[3]);
    }
    for (&x, &y) in x_rest.iter().zip(y_rest) {
        even = even.least(x + y);
    }
    even.least(odd)
}

/// Lowers each entry of `y` to that of `x` plus `added`.
pub fn lower<L: Lane>(y: &mut [L], x: &[L], added: L) {
    y.iter_mut().zip(x).for_each(|(y, &x)| *y = (*y).least(x + added));
}

/// Lowers a block of `c` to the product of blocks of `a` and `b`.
pub fn multiply<L: Lane>(c: &mut Matrix<L>, a: &Matrix<L>, b: &Matrix<L>, blocks: &Blocks) {
    let (Blocks { rows, inner, columns }, strip) = (blocks, 2 * L::WIDTH);
    if columns.len() < strip {
        for i in rows.clone() {
            for j in columns.clone() {
                let least = |least: L, h| least.least(a.at(i, h) + b.at(h, j));
                c.set(i, j, inner.clone().fold(c.at(i, j), least));
            }
        }
        return;
    }
    let mut h = inner.start;
    while h < inner.end {
        let pass = h..inner.end.min(h + DEPTH);
        let mut next = columns.start;
        while next < columns.end {
            // The last strip overlaps the one before: taking a minimum twice does no harm.
            let (mut i, j) = (rows.start, next.min(columns.end - strip));
            while i + 4 <= rows.end {
                four_rows(c, a, b, i, &pass, j);
                i += 4;
            }
            for i in i..rows.end {
                one_row(c, a, b, i, &pass, j);
            }
            next += strip;
        }
        h = pass.end;
    }
}

/// Two vectors of one row, which stay in registers while a strip is worked on.
#[derive(Clone, Copy)]
struct Strip<L: Lane>(L::Vector, L::Vector);

impl<L: Lane> Strip<L> {
    fn load(matrix: &Matrix<L>, i: usize, j: usize) -> Self {
        let values = &matrix.cells[i * matrix.columns + j..][..2 * L::WIDTH];
        Self(L::load(values), L::load(&values[L::WIDTH..]))
    }

    fn store(self, matrix: &mut Matrix<L>, i: usize, j: usize) {
        let values = &mut matrix.cells[i * matrix.columns + j..][..2 * L::WIDTH];
        L::store(self.0, values);
        L::store(self.1, &mut values[L::WIDTH..]);
    }

    fn relax(self, x: L, other: Self) -> Self {
        let x = x.splat();
        Self(L::relax(self.0, x, other.0), L::relax(self.1, x, other.1))
    }
}

fn one_row<L: Lane>(
    c: &mut Matrix<L>,
    a: &Matrix<L>,
    b: &Matrix<L>,
    i: usize,
    inner: &Range<usize>,
    j: usize,
) {
    let mut least = Strip::load(c, i, j);
    for (k, &x) in a[i][inner.clone()].iter().enumerate() {
        least = least.relax(x, Strip::load(b, inner.start + k, j));
    }
    least.store(c, i, j);
}

/// Each strip of `b` that is loaded serves four rows.
fn four_rows<L: Lane>(
    c: &mut Matrix<L>,
    a: &Matrix<L>,
    b: &Matrix<L>,
    i: usize,
    inner: &Range<usize>,
    j: usize,
) {
    let (h, depth) = (inner.start, inner.len());
    let (a0, a1) = (&a[i][h..][..depth], &a[i + 1][h..][..depth]);
    let (a2, a3) = (&a[i + 2][h..][..depth], &a[i + 3][h..][..depth]);
    let (mut c0, mut c1) = (Strip::load(c, i, j), Strip::load(c, i + 1, j));
    let (mut c2, mut c3) = (Strip::load(c, i + 2, j), Strip::load(c, i + 3, j));
    for k in 0..depth {
        let strip = Strip::load(b, h + k, j);
        (c0, c1) = (c0.relax(a0[k], strip), c1.relax(a1[k], strip));
        (c2, c3) = (c2.relax(a2[k], strip), c3.relax(a3[k], strip));
    }
    c0.store(c, i, j);
    c1.store(c, i + 1, j);
    c2.store(c, i + 2, j);
    c3.store(c, i + 3, j);
}

/// As [`multiply`], over the listed rows, inner indices and columns alone.
pub fn multiply_picked<L: Lane>(
    c: &mut Matrix<L>,
    a: &Matrix<L>,
    b: &Matrix<L>,
    [rows, inner, columns]: [&[usize]; 3],
) {
    // Below this, packing the blocks takes longer than multiplying them.
    if rows.len().min(inner.len()).min(columns.len()) < 8 {
        for &i in rows {
            for &j in columns {
                let least = |least: L, &h: &usize| least.least(a.at(i, h) + b.at(h, j));
                c.set(i, j, inner.iter().fold(c.at(i, j), least));
            }
        }
        return;
    }
    let mut product = packed(c, rows, columns);
    let all = Blocks { rows: 0..rows.len(), inner: 0..inner.len(), columns: 0..columns.len() };
    multiply(&mut product, &packed(a, rows, inner), &packed(b, inner, columns), &all);
    for (row, &i) in rows.iter().enumerate() {
        for (&value, &j) in product[row].iter().zip(columns) {
            c.set(i, j, value);
        }
    }
}

fn packed<L: Lane>(matrix: &Matrix<L>, rows: &[usize], columns: &[usize]) -> Matrix<L> {
    let mut block = Matrix::new(rows.len(), columns.len());
    for (row, &i) in rows.iter().enumerate() {
        for (value, &j) in block[row].iter_mut().zip(columns) {
            *value = matrix.at(i, j);
        }
    }
    block
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scattered<L: Lane>(seed: usize) -> Matrix<L> {
        let value = |k: usize| match (k + seed).pow(2) % 1009 {
            0..=99 => L::NONE,
            value => L::narrow(value as i64 * 16),
        };
        Matrix { columns: 300, cells: (0..300 * 300).map(|k| value(k % 7919)).collect() }
    }

    fn check<L: Lane + std::fmt::Debug>(blocks: &Blocks) {
        let (a, b, mut c) = (scattered::<L>(1), scattered::<L>(2), scattered::<L>(3));
        let (mut expected, mut picked) = (c.clone(), c.clone());
        for i in blocks.rows.clone() {
            for j in blocks.columns.clone() {
                let sums = blocks.inner.clone().map(|h| a[i][h].cost() + b[h][j].cost());
                expected[i][j] = L::narrow(sums.fold(c[i][j].cost(), i64::min));
            }
        }
        multiply(&mut c, &a, &b, blocks);
        let lists = [&blocks.rows, &blocks.inner, &blocks.columns]
            .map(|range| range.clone().rev().collect::<Vec<_>>());
        multiply_picked(&mut picked, &a, &b, [&lists[0], &lists[1], &lists[2]]);
        assert!(c.cells == expected.cells && picked.cells == expected.cells, "{blocks:?}");
    }

    #[test]
    fn a_product_lowers_its_block_and_nothing_else_in_every_width() {
        for (rows, inner, width) in [(1, 0, 1), (3, 1, 7), (4, 2, 16), (9, 9, 17), (11, 290, 47)] {
            let blocks = Blocks { rows: 2..2 + rows, inner: 5..5 + inner, columns: 3..3 + width };
            check::<i16>(&blocks);
            check::<i32>(&blocks);
            check::<i64>(&blocks);
        }
    }
}
