//! The paper's "efficient D-discrete min-plus matrix-vector multiplication", by the same lookups
//! that the online algorithm makes.

use super::factors::Factors;
use crate::costs::Cost;
use crate::minplus::{Block, Code, Lookups, NONE};
use crate::trace::{Flow, Observer, lines};

lines!(MatrixVectorLine {
    1 START,
    2 PREPARE,
    3 ENCODE,
    4 MUL,
    5 MIN,
    6 DECODE,
    7 REST,
    8 RETURN,
});

/// The state of a run.
#[derive(Default)]
pub struct Product {
    pub lookups: Lookups,
    /// The blocks that have their tables, by rows.
    pub blocks: Vec<Block>,
    /// The pieces of x that are encoded.
    pub codes: Vec<Code>,
    /// The row of blocks at hand, and the column.
    pub k: usize,
    pub p: usize,
    /// That block times its piece of x, and the minimum before and after it is taken in.
    pub found: Option<Code>,
    pub before: Option<Code>,
    pub after: Option<Code>,
    pub y: Vec<Cost>,
    /// Sums taken outside whole blocks.
    pub sums: usize,
}

impl Product {
    /// The state in which the run ends, or in which `observer` stops it.
    pub fn run(factors: &Factors, lookups: Lookups, observer: &mut dyn Observer<Self>) -> Self {
        let mut this = Self { lookups, y: vec![NONE; factors.matrix.len()], ..Self::default() };
        let _ = this.multiply(factors, observer);
        this
    }

    fn multiply(&mut self, factors: &Factors, observer: &mut dyn Observer<Self>) -> Flow {
        let Factors { matrix, x, least, .. } = factors;
        let (encoding, q) = (self.lookups.encoding(*least), self.lookups.q);
        let (down, across) = (self.lookups.blocks(matrix.len()), self.lookups.blocks(x.len()));
        let (down, across) = if down * across == 0 { (0, 0) } else { (down, across) };
        observer.step(line::START, self)?;
        for (k, p) in (0..down * across).map(|at| (at / across, at % across)) {
            self.blocks.push(self.lookups.prepare(*least, |i, h| matrix[k * q + i][p * q + h]));
            (self.k, self.p) = (k, p);
            observer.step(line::PREPARE, self)?;
        }
        for p in 0..across {
            self.codes.push(encoding.encode(&x[p * q..][..q]));
            self.p = p;
            observer.step(line::ENCODE, self)?;
        }
        for k in 0..down {
            let mut lowest = Code::default();
            for p in 0..across {
                let found = self.lookups.multiply(self.blocks[k * across + p], self.codes[p]);
                self.lookups.mul_lookups += 1;
                (self.k, self.p, self.found) = (k, p, Some(found));
                (self.before, self.after) = ((p > 0).then_some(lowest), None);
                observer.step(line::MUL, self)?;
                let mut count = 0;
                lowest =
                    if p == 0 { found } else { self.lookups.lesser(lowest, found, &mut count) };
                self.lookups.min_lookups += u64::from(count);
                self.after = Some(lowest);
                if p > 0 {
                    observer.step(line::MIN, self)?;
                }
            }
            self.y[k * q..]
                .iter_mut()
                .zip(encoding.decode(lowest))
                .for_each(|(y, value)| *y = value);
            observer.step(line::DECODE, self)?;
        }
        (self.found, self.before, self.after) = (None, None, None);
        for (i, row) in matrix.iter().enumerate() {
            let rest = if i < down * q { across * q } else { 0 }..x.len();
            self.sums += rest.len();
            self.y[i] = rest.fold(self.y[i], |least, h| least.min(row[h] + x[h]));
        }
        if self.sums > 0 {
            observer.step(line::REST, self)?;
        }
        observer.step(line::RETURN, self)
    }

    /// Sums compared, lookups made, and entries of lookup tables.
    pub fn work(&self) -> u64 {
        self.sums as u64 + self.lookups.work()
    }
}
