//! The table of base pairs, filled a column at a time as bases arrive.

use super::strand::Strand;
use crate::costs::Cost;
use crate::minplus::{Blocks, Code, Lane, Lookups, Matrix, NONE, Prepared, dot};
use crate::trace::{Flow, Observer, lines};

lines!(RnaLine {
    1 START,
    2 ARRIVE,
    3 LOOK_UP,
    4 CELL,
    5 TRACE,
    6 RETURN,
});

/// The state of a run.
pub struct Fold {
    /// −N, mirrored. Its diagonal is 0.
    negated: Matrix<i32>,
    pub lookups: Lookups,
    /// The rows and the column of the last step, and the splits that it looked up.
    pub cursor: Blocks,
    sums: u64,
}

impl Fold {
    /// The state in which the run ends, or in which `observer` stops it.
    pub fn run(
        strand: &Strand,
        lookups: Lookups,
        observer: &mut (impl Observer<Self> + ?Sized),
    ) -> Self {
        let size = strand.bases.len() + 1;
        let negated = Matrix::new(size, size);
        let mut fold = Self { negated, lookups, cursor: Blocks::default(), sums: 0 };
        let _ = fold.fill(strand, observer);
        fold
    }

    /// As [`Self::run`], in one copy of the code for all the observers of a trace.
    pub fn watch(strand: &Strand, lookups: Lookups, observer: &mut dyn Observer<Self>) -> Self {
        Self::run(strand, lookups, observer)
    }

    fn fill(&mut self, strand: &Strand, observer: &mut (impl Observer<Self> + ?Sized)) -> Flow {
        let (encoding, q) = (self.lookups.encoding(-1), self.lookups.q);
        let (mut prepared, mut y) = (Prepared::new(encoding, 0), vec![NONE; q]);
        self.negated.set(0, 0, 0);
        observer.step(line::START, self)?;
        for j in 1..=strand.bases.len() {
            self.negated.set(j, j, 0);
            self.negated.set_mirrored(j - 1, j, 0);
            self.cursor = Blocks { rows: j - 1..j, inner: j..j, columns: j..j + 1 };
            observer.step(line::ARRIVE, self)?;
            let whole = self.lookups.blocks(j);
            let mut codes = vec![Code::default(); whole];
            for k in (0..j.div_ceil(q)).rev() {
                let rows = k * q..j.min((k + 1) * q);
                let covered = if k + 1 < whole { rows.end..whole * q } else { j..j };
                (self.cursor.rows, self.cursor.inner) = (rows.clone(), covered.clone());
                y.fill(NONE);
                if !covered.is_empty() {
                    let entry = |i, h| self.negated.at(i, h).cost();
                    prepared.lower(
                        &mut self.lookups,
                        &entry,
                        (k, k + 1..whole),
                        (&codes, 0),
                        &mut y,
                    );
                    observer.step(line::LOOK_UP, self)?;
                }
                for i in (rows.start..rows.end.min(j - 1)).rev() {
                    let mut least = i32::narrow(y[i - rows.start]);
                    for splits in [i + 1..covered.start, covered.end..j] {
                        self.sums += splits.len() as u64;
                        let (row, column) = (&self.negated[i], &self.negated[j]);
                        least = least.least(dot(&row[splits.clone()], &column[splits]));
                    }
                    if strand.may_pair(i, j - 1) {
                        least = least.least(self.negated.at(i + 1, j - 1) - 1);
                    }
                    self.negated.set_mirrored(i, j, least);
                    self.cursor.rows = i..i + 1;
                    observer.step(line::CELL, self)?;
                }
                if k < whole {
                    y.iter_mut()
                        .zip(&self.negated[j][rows])
                        .for_each(|(y, value)| *y = value.cost());
                    codes[k] = encoding.encode(&y);
                }
            }
        }
        Flow::Continue(())
    }

    /// N\[i, j\], if it is there yet.
    pub fn pairs(&self, i: usize, j: usize) -> Option<usize> {
        let value: Cost = self.negated.at(i, j).cost();
        (i <= j && value != NONE).then(|| -value as usize)
    }

    /// What N\[i, j\] comes to if its first base pairs with its last, where they may.
    pub fn enclosed(&self, strand: &Strand, i: usize, j: usize) -> Option<usize> {
        strand.may_pair(i, j - 1).then(|| (1 - self.negated.at(i + 1, j - 1)) as usize)
    }

    /// The first best split of bases i…j − 1, which are two or more, and its pairs.
    pub fn split(&self, i: usize, j: usize) -> (usize, usize) {
        let sum = |h| Cost::from(self.negated.at(i, h) + self.negated.at(j, h));
        let (h, least) = crate::eddc::ways::cheapest(i + 1..j, sum);
        (h, -least as usize)
    }

    /// The pairs of a best structure of bases i…j − 1, in the order of their first bases.
    pub fn structure(&self, strand: &Strand, i: usize, j: usize) -> Vec<(usize, usize)> {
        let (mut pairs, mut parts) = (Vec::new(), vec![(i, j)]);
        while let Some((i, j)) = parts.pop() {
            if self.pairs(i, j) == Some(0) {
                continue;
            }
            if self.enclosed(strand, i, j) == self.pairs(i, j) {
                pairs.push((i, j - 1));
                parts.push((i + 1, j - 1));
            } else {
                let (h, _) = self.split(i, j);
                parts.push((h, j));
                parts.push((i, h));
            }
        }
        pairs
    }

    /// Sums compared, lookups made, and entries of lookup tables built.
    pub fn work(&self) -> u64 {
        self.sums + self.lookups.work()
    }
}
