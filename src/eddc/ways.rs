//! The ways to a cell, read back from finished tables. Scripts and explanations both rest on them.

use super::instance::{Instance, S, T};
use super::prices::Letter;
use super::tables::{Table, Values};
use crate::costs::Cost;
use crate::minplus::NONE;
use std::ops::Range;

/// One term of Equation 3: `left` grows into the part before `h`, and `right` into the rest.
/// One of them may be ε. If neither is, the letter is duplicated first.
#[derive(Debug, Clone, Copy)]
pub struct Fork {
    pub cost: Cost,
    pub left: Letter,
    pub h: usize,
    pub right: Letter,
}

/// One term of Equation 7: s from `h` on shrinks to `letter`, which grows into t from `l` on.
/// What comes before them is ED\[h, l\], and is nothing if both are 0.
#[derive(Debug, Clone, Copy)]
pub struct Bridge {
    pub cost: Cost,
    pub letter: Letter,
    pub h: usize,
    pub l: usize,
}

#[derive(Clone, Copy)]
pub struct Ways<'a> {
    pub instance: &'a Instance<'a>,
    pub values: &'a dyn Values,
}

/// The first index in `range` whose cost is least, and that cost.
pub fn cheapest(range: Range<usize>, cost: impl Fn(usize) -> Cost) -> (usize, Cost) {
    let mut best = (range.start, NONE);
    for index in range {
        let cost = cost(index);
        if cost < best.1 {
            best = (index, cost);
        }
    }
    best
}

impl Ways<'_> {
    pub fn grown(self, side: usize, letter: Letter, i: usize, j: usize) -> Cost {
        self.values.get(Table::Grown(side), letter, i, j)
    }

    pub fn ed(self, i: usize, j: usize) -> Cost {
        self.values.get(Table::Ed, 0, i, j)
    }

    /// Each of Equation 3's three terms at its best split.
    pub fn forks(self, side: usize, alpha: Letter, i: usize, j: usize) -> [Fork; 3] {
        let (empty, copy) = (self.instance.empty(), self.instance.prices[side].duplicate[alpha]);
        let fork = |left, right, extra| {
            let sum = |h| self.grown(side, left, i, h) + self.grown(side, right, h, j);
            let (h, cost) = cheapest(i + 1..j, sum);
            Fork { cost: cost + extra, left, h, right }
        };
        [fork(alpha, alpha, copy), fork(alpha, empty, 0), fork(empty, alpha, 0)]
    }

    /// The way to T′α\[i, j\].
    pub fn fork(self, side: usize, alpha: Letter, i: usize, j: usize) -> Fork {
        let forks = self.forks(side, alpha, i, j);
        forks[cheapest(0..3, |k| forks[k].cost).0]
    }

    /// The letter that `x`, which may be ε, turns into first on the way to its part i…j − 1.
    pub fn first_letter(self, side: usize, x: Letter, i: usize, j: usize) -> Letter {
        let change = &self.instance.prices[side].change[x];
        let sum = |beta| change[beta] + self.fork(side, beta, i, j).cost;
        let (beta, least) = cheapest(0..self.instance.empty(), sum);
        // Of equally cheap scripts, the one without a mutation is the plainer.
        if x < self.instance.empty() && sum(x) == least { x } else { beta }
    }

    /// The term of EDTα\[i, j\] for the split `h` of t; or that of EDSα, for a split of s.
    pub fn tail(self, side: usize, alpha: Letter, (i, j): (usize, usize), h: usize) -> Cost {
        if side == T {
            self.ed(i, h) + self.grown(T, alpha, h, j)
        } else {
            self.ed(h, j) + self.grown(S, alpha, h, i)
        }
    }

    /// The best way to ED\[i, j\] through one letter, and the best with a split.
    pub fn bridges(self, i: usize, j: usize) -> [Bridge; 2] {
        let letters = self.instance.empty();
        let whole = |alpha| self.grown(S, alpha, 0, i) + self.grown(T, alpha, 0, j);
        let (letter, cost) = cheapest(0..letters, whole);
        let split_of_t = |alpha, h| cheapest(1..j, |l| self.tail(T, alpha, (h, j), l));
        // From the last split back, so that of equally cheap ways the shortest piece is taken.
        let place = |k: usize| (k % letters, i - 1 - k / letters);
        let (k, split) = cheapest(0..letters * (i - 1), |k| {
            let (alpha, h) = place(k);
            // The online algorithm holds only the columns of EDT that letters of t brought.
            let held = self.values.get(Table::Tail(T), alpha, h, j);
            self.grown(S, alpha, h, i) + if held == NONE { split_of_t(alpha, h).1 } else { held }
        });
        let (alpha, h) = place(k);
        let l = split_of_t(alpha, h).0;
        [Bridge { cost: split, letter: alpha, h, l }, Bridge { cost, letter, h: 0, l: 0 }]
    }
}
