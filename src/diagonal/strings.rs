//! The two strings as the diagonal methods read them, and the slide that both spend their time in.

use crate::input::{Problem, Symbol};
use std::rc::Rc;
use wide::{CmpEq, i32x4};

const LANES: usize = 4;

/// The strings down the rows and along the columns. Each is followed by padding that matches
/// nothing, so that a slide stops at the table's edge without looking for it.
#[derive(Debug, Clone)]
pub struct Strings {
    rows: Rc<[Symbol]>,
    columns: Rc<[Symbol]>,
    /// The last row.
    pub m: i32,
    /// The last column.
    pub n: i32,
    /// Whether the rows are the problem's `b`.
    pub swapped: bool,
    /// Every symbol is less than this.
    pub alphabet: usize,
}

impl Strings {
    /// Puts the shorter string down the rows.
    pub fn new(Problem { a, b, alphabet, .. }: &Problem) -> Self {
        let padded = |string: &[Symbol], padding| [string, &[padding; LANES]].concat().into();
        let given = Self {
            rows: padded(a, Symbol::MAX),
            columns: padded(b, Symbol::MAX - 1),
            m: a.len() as i32,
            n: b.len() as i32,
            swapped: false,
            alphabet: alphabet.size(),
        };
        if given.m > given.n { given.transposed() } else { given }
    }

    /// The same table with its rows as columns.
    pub fn transposed(&self) -> Self {
        let Self { rows, columns, m, n, swapped, alphabet } = self.clone();
        Self { rows: columns, columns: rows, m: n, n: m, swapped: !swapped, alphabet }
    }

    pub fn rows(&self) -> &[Symbol] {
        &self.rows[..self.m as usize]
    }

    pub fn columns(&self) -> &[Symbol] {
        &self.columns[..self.n as usize]
    }

    /// K: the diagonal that ends in the last cell.
    pub fn main(&self) -> i32 {
        self.n - self.m
    }

    /// How many matches in a row follow the cell in `row` on `diagonal`.
    ///
    /// Four are compared at once. Between unrelated strings, a branch on each would be guessed
    /// wrong most of the times that it matched.
    pub fn matches(&self, row: i32, diagonal: i32) -> i32 {
        let (i, j) = (row as usize, (row + diagonal) as usize);
        let mut run = 0;
        loop {
            let same = lanes(&self.rows, i + run).cmp_eq(lanes(&self.columns, j + run));
            let more = (!same.move_mask()).trailing_zeros() as usize;
            run += more;
            if more < LANES {
                return run as i32;
            }
        }
    }
}

fn lanes(string: &[Symbol], at: usize) -> i32x4 {
    let four: [Symbol; LANES] = string[at..at + LANES].try_into().expect("the range is that long");
    bytemuck::cast(four)
}
