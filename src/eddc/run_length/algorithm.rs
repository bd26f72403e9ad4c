//! Algorithms 3 and 4, RL-MATRIX-EDDC: O(|Σ|n² + |Σ|n MP(ñ) / ñ) time for strings of ñ runs.
//!
//! Under Constraint 1, only splits between runs matter. A split at h, where a run starts, is read
//! from row or column h. Only row or column h + 1, whose prefix ends with the run's first letter,
//! needs a product; the rest of the run follows from neighbours. The paper writes Ĩ for both sets.

use super::parts::Parts;
use crate::costs::Cost;
use crate::eddc::instance::{Instance, S, T};
use crate::eddc::matrix::tiles::halves;
use crate::eddc::prices::Letter;
use crate::eddc::tables::{Act, Table, Tables, cell};
use crate::minplus::{Blocks, Lane, multiply_picked};
use crate::trace::{Flow, Observer, lines};
use std::ops::Range;

lines!(EddcRleLine {
    1 CLOSE,
    2 COMPRESS,
    3 COPIES,
    4 EXPAND,
    5 BORDERS,
    6 SEED,
    7 RUNS,
    8 EDT_IN_RUN,
    9 ED_IN_RUN,
    10 LEAF,
    11 HALVE_COLUMNS,
    12 LOWER_EDT,
    13 HALVE_ROWS,
    14 LOWER_ED,
    15 RETURN,
});

/// One string's rows or columns of Stage 2.
pub struct Runs {
    /// Every index, to pick ranges from.
    all: Vec<usize>,
    /// Where a run starts, but for the first.
    splits: Vec<usize>,
    /// One past each of those.
    firsts: Vec<usize>,
    /// Where each run's indices start, from 2 on, and then where the last ends.
    bounds: Vec<usize>,
}

impl Runs {
    pub fn new(string: &[Letter]) -> Self {
        let (mut splits, mut bounds) = (Vec::new(), vec![2]);
        for h in (1..string.len()).filter(|&h| string[h] != string[h - 1]) {
            splits.push(h);
            if h > 1 {
                bounds.push(h + 1);
            }
        }
        bounds.push(string.len() + 1);
        let firsts = splits.iter().map(|h| h + 1).collect();
        Self { all: (0..=string.len()).collect(), splits, firsts, bounds }
    }

    /// The paper's ñ, for a string that is not empty.
    pub fn count(&self) -> usize {
        self.splits.len() + 1
    }

    fn span(&self, runs: &Range<usize>) -> Range<usize> {
        self.bounds[runs.start]..self.bounds[runs.end]
    }

    /// The members of `span` that a product reads its splits from.
    pub fn splits(&self, span: &Range<usize>) -> &[usize] {
        within(&self.splits, span)
    }

    /// The members of `span` that a product writes to.
    pub fn firsts(&self, span: &Range<usize>) -> &[usize] {
        within(&self.firsts, span)
    }
}

fn within<'a>(sorted: &'a [usize], span: &Range<usize>) -> &'a [usize] {
    let place = |bound| sorted.partition_point(|&index| index < bound);
    &sorted[place(span.start)..place(span.end)]
}

struct RunLength<'a> {
    tables: &'a mut Tables<Cost>,
    observer: &'a mut dyn Observer<Tables<Cost>>,
    runs: [Runs; 2],
}

pub fn run(
    tables: &mut Tables<Cost>,
    instance: &Instance,
    observer: &mut dyn Observer<Tables<Cost>>,
) -> Flow {
    let (m, n, _) = tables.sizes();
    let runs = [Runs::new(&instance.strings[S]), Runs::new(&instance.strings[T])];
    let mut this = RunLength { tables, observer, runs };
    this.step(line::CLOSE, Act::Close, Blocks::default())?;
    this.letter_to_string(instance, T)?;
    this.letter_to_string(instance, S)?;
    this.tables.borders();
    this.step(line::BORDERS, Act::Borders, Blocks::default())?;
    if m >= 2 && n >= 2 {
        let first = Blocks { rows: 2..m + 1, inner: 1..2, columns: 2..n + 1 };
        this.update_edt(&first);
        this.update_ed(&first);
        this.step(line::SEED, Act::Seed, first)?;
        this.compute_matrix(0..this.runs[S].bounds.len() - 1, 0..this.runs[T].bounds.len() - 1)?;
    }
    this.step(line::RETURN, Act::Return, cell(m, n))
}

impl RunLength<'_> {
    fn step(&mut self, line: u8, act: Act, blocks: Blocks) -> Flow {
        self.tables.step(self.observer, line, act, blocks)
    }

    /// Algorithm 3, and then Equation 19 for every part of the string.
    fn letter_to_string(&mut self, instance: &Instance, side: usize) -> Flow {
        let string = &instance.strings[side];
        let parts = Parts::new(string, &instance.prices[side], &mut self.tables.terms);
        self.step(line::COMPRESS, Act::Compress(side), Blocks::default())?;
        self.step(line::COPIES, Act::RunCosts(side), Blocks::default())?;
        for j in 1..=string.len() {
            let own = &mut self.tables.sides[side];
            for (x, table) in own.grown.iter_mut().enumerate() {
                (0..j).for_each(|i| table.set_mirrored(i, j, parts.cost(x, i, j)));
                self.tables.terms += j as u64;
            }
            self.step(line::EXPAND, Act::Expand(side), Blocks::new(&(0..j), &(0..0), &(j..j + 1)))?;
        }
        Flow::Continue(())
    }

    /// RL-COMPUTE-MATRIX, for the region of the runs `down` of s and `across` of t.
    fn compute_matrix(&mut self, down: Range<usize>, across: Range<usize>) -> Flow {
        let (rows, columns) = (self.runs[S].span(&down), self.runs[T].span(&across));
        let by_columns = across.len() >= down.len();
        let Some((first, second)) = halves(if by_columns { &across } else { &down }, 1) else {
            return self.sweep(rows, columns);
        };
        let runs = &self.runs[if by_columns { T } else { S }];
        let (inner, rest) = (runs.span(&first), runs.span(&second));
        let (halve, region) =
            (Act::Halve { table: Table::Ed, by_columns }, Blocks::new(&rows, &inner, &columns));
        self.tables.regions.push(region.clone());
        if by_columns {
            self.step(line::HALVE_COLUMNS, halve, region)?;
            self.compute_matrix(down.clone(), first)?;
            let blocks = Blocks { rows, inner, columns: rest };
            self.update_edt(&blocks);
            self.step(line::LOWER_EDT, Act::Product(Table::Tail(T)), blocks)?;
            self.compute_matrix(down, second)?;
        } else {
            self.step(line::HALVE_ROWS, halve, region)?;
            self.compute_matrix(first, across.clone())?;
            let blocks = Blocks { rows: rest, inner, columns };
            self.update_ed(&blocks);
            self.step(line::LOWER_ED, Act::Product(Table::Ed), blocks)?;
            self.compute_matrix(second, across)?;
        }
        self.tables.regions.pop();
        Flow::Continue(())
    }

    /// The paper's lines 2–7 for each cell of one run by one run. There is no split inside such a
    /// region, so halving it further would multiply nothing.
    fn sweep(&mut self, rows: Range<usize>, columns: Range<usize>) -> Flow {
        self.step(line::RUNS, Act::Runs, Blocks::new(&rows, &(0..0), &columns))?;
        for i in rows {
            for j in columns.clone() {
                let Tables { sides: [_, t], tails: [_, edt], ed, terms, .. } = &mut *self.tables;
                let last = t.string[j - 1];
                if last == t.string[j - 2] {
                    for (alpha, edt) in edt.iter_mut().enumerate() {
                        let copied = edt.at(i, j - 1) + t.duplicate[last];
                        let mutated = ed.at(i, j - 1) + t.change.at(alpha, last);
                        edt.set(i, j, copied.least(mutated));
                    }
                    *terms += 2 * edt.len() as u64;
                    self.step(line::EDT_IN_RUN, Act::InRun(Table::Tail(T)), cell(i, j))?;
                }
                let Tables { sides: [s, _], tails: [_, edt], ed, terms, .. } = &mut *self.tables;
                let last = s.string[i - 1];
                if last == s.string[i - 2] {
                    ed.set(i, j, edt[last].at(i - 1, j).least(ed.at(i - 1, j) + s.duplicate[last]));
                    *terms += 2;
                    self.step(line::ED_IN_RUN, Act::InRun(Table::Ed), cell(i, j))?;
                } else {
                    *terms += edt.len() as u64;
                    let least = self.tables.through_one_letter(i, j).least(self.tables.ed.at(i, j));
                    self.tables.ed.set(i, j, least);
                    self.step(line::LEAF, Act::Leaf, cell(i, j))?;
                }
            }
        }
        Flow::Continue(())
    }

    /// Equation 27 over the splits in `blocks.inner`.
    fn update_edt(&mut self, Blocks { rows, inner, columns }: &Blocks) {
        let ([s, t], tables) = (&self.runs, &mut *self.tables);
        let picks = [&s.all[rows.clone()], t.splits(inner), t.firsts(columns)];
        for (edt, grown) in tables.tails[T].iter_mut().zip(&tables.sides[T].grown) {
            multiply_picked(edt, &tables.ed, grown, picks);
            tables.terms += volume(picks);
        }
    }

    /// Equation 23 over the splits in `blocks.inner`.
    fn update_ed(&mut self, Blocks { rows, inner, columns }: &Blocks) {
        let ([s, t], tables) = (&self.runs, &mut *self.tables);
        let picks = [s.firsts(rows), s.splits(inner), &t.all[columns.clone()]];
        for (edt, reduced) in tables.tails[T].iter().zip(&tables.sides[S].grown) {
            multiply_picked(&mut tables.ed, reduced, edt, picks);
            tables.terms += volume(picks);
        }
    }
}

fn volume([rows, inner, columns]: [&[usize]; 3]) -> u64 {
    (rows.len() * inner.len()) as u64 * columns.len() as u64
}
