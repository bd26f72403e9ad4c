//! The online algorithm: letters arrive one at a time, to either string, and each takes
//! O(|Σ|n² / q² + |Σ|nq + |Σ|²n) time besides the lookup tables of the blocks that it completes.
//!
//! The code speaks of a letter of t, which adds column j. For a letter of s the strings trade
//! places: ED is read transposed, EDS stands for EDT, and D is negated.
//!
//! This is what a trace runs, with one q throughout. Untraced runs take `kernel`.

use crate::costs::Cost;
use crate::eddc::instance::{S, T};
use crate::eddc::prices::Letter;
use crate::eddc::products::Products;
use crate::eddc::tables::{Act, Table, Tables, cell};
use crate::minplus::{Blocks, Code, Lane, NONE};
use crate::trace::{Flow, Observer, lines};
use std::ops::Range;

lines!(EddcOnlineLine {
    1 CLOSE,
    2 ARRIVE,
    3 LOOK_UP,
    4 SETTLE,
    5 TAIL,
    6 ED,
    7 RETURN,
});

/// Reads a matrix. One type for all three keeps the code of their products to one copy.
type Entry<'a> = &'a dyn Fn(usize, usize) -> Cost;

/// The work that one letter brings.
struct Arrival<'a> {
    tables: &'a mut Tables<Cost>,
    observer: &'a mut dyn Observer<Tables<Cost>>,
    side: usize,
    j: usize,
    /// The letter whose lookups are sampled for the page.
    watched: Letter,
}

pub fn run(
    tables: &mut Tables<Cost>,
    order: &[usize],
    watched: Letter,
    observer: &mut dyn Observer<Tables<Cost>>,
) -> Flow {
    let (empty, lookups) = (tables.sides[T].empty(), &tables.lookups);
    let against = |other: usize| Products::new(empty, &tables.sides[other].change[empty], lookups);
    tables.products = vec![against(T), against(S)];
    tables.ed.set(0, 0, 0);
    tables.step(observer, line::CLOSE, Act::Close, Blocks::default())?;
    for &side in order {
        arrive(tables, side, watched, observer)?;
    }
    finish(tables, observer)
}

/// The next letter of this side's string arrives.
pub fn arrive(
    tables: &mut Tables<Cost>,
    side: usize,
    watched: Letter,
    observer: &mut dyn Observer<Tables<Cost>>,
) -> Flow {
    tables.arrived[side] += 1;
    let j = tables.arrived[side];
    tables.sides[side].single(j - 1, true);
    tables.step(observer, line::ARRIVE, Act::Arrive(side), cell(j - 1, j))?;
    let mut arrival = Arrival { tables, observer, side, j, watched };
    arrival.stage_1()?;
    arrival.stage_2()
}

pub fn finish(tables: &mut Tables<Cost>, observer: &mut dyn Observer<Tables<Cost>>) -> Flow {
    let (m, n, _) = tables.sizes();
    tables.step(observer, line::RETURN, Act::Return, cell(m, n))
}

/// The cell of Stage 2 where index `other` of the other string meets index `own` of this side's.
pub fn oriented<X>(side: usize, other: X, own: X) -> (X, X) {
    if side == T { (other, own) } else { (own, other) }
}

impl Arrival<'_> {
    /// Column j of the T tables, from the bottom up, a block of rows Qₖ at a time.
    fn stage_1(&mut self) -> Flow {
        let (side, j, encoding) = (self.side, self.j, self.tables.products[self.side].encoding);
        let q = encoding.q;
        let (empty, whole) = (self.tables.sides[side].empty(), self.tables.lookups.blocks(j));
        let mut codes = vec![vec![Code::default(); whole]; empty + 1];
        let mut y = vec![NONE; q];
        for k in (0..j.div_ceil(q)).rev() {
            let rows = k * q..j.min((k + 1) * q);
            // The splits that whole blocks cover.
            let covered = if k + 1 < whole { rows.end..whole * q } else { j..j };
            if !covered.is_empty() {
                for alpha in 0..empty {
                    let Tables { sides, lookups, products, .. } = &mut *self.tables;
                    let own = &mut sides[side];
                    y.fill(NONE);
                    // The paper shows only the last of Equation 10's three products.
                    let copy = own.duplicate[alpha];
                    for (left, right, extra) in
                        [(alpha, empty, 0), (empty, alpha, 0), (alpha, alpha, copy)]
                    {
                        lookups.sampling = self.watched == alpha && left == right;
                        let entry: Entry = &|i, h| own.grown[left].at(i, h);
                        let x = (&codes[right][..], extra);
                        products[side].grown[left].lower(
                            lookups,
                            &entry,
                            (k, k + 1..whole),
                            x,
                            &mut y,
                        );
                    }
                    for (i, &y) in rows.clone().zip(&y) {
                        own.primed[alpha].set(i, j, y);
                    }
                }
                self.tables.sampled = (Table::Grown(side), side);
                let blocks = Blocks::new(&rows, &covered, &(j..j + 1));
                self.tables.step(
                    self.observer,
                    line::LOOK_UP,
                    Act::Segment(Table::Primed(side), side),
                    blocks,
                )?;
            }
            for i in (rows.start..rows.end.min(j - 1)).rev() {
                self.settle(i, &covered);
                self.tables.step(self.observer, line::SETTLE, Act::Settle(side), cell(i, j))?;
            }
            for (codes, table) in
                codes.iter_mut().zip(&self.tables.sides[side].grown).filter(|_| k < whole)
            {
                codes[k] = encoding.encode(&table[j][rows.clone()]);
            }
        }
        Flow::Continue(())
    }

    /// Equation 3 over the splits that are not `covered`, and then Equations 2 and 1.
    fn settle(&mut self, i: usize, covered: &Range<usize>) {
        let (own, j) = (&mut self.tables.sides[self.side], self.j);
        for splits in [i + 1..covered.start, covered.end..j].into_iter().filter(|x| !x.is_empty()) {
            for alpha in 0..own.empty() {
                let least = own.equation_3(alpha, i, splits.clone(), j);
                let primed = &mut own.primed[alpha][i][j];
                *primed = least.least(*primed);
            }
            self.tables.terms += (3 * own.empty() * splits.len()) as u64;
        }
        own.equation_2(i, j);
        own.equation_1(i, j);
        self.tables.terms += own.letter_terms();
    }

    /// Column j of each EDTα by Equation 15, and of ED by Equation 16. Blocks start at index 1.
    fn stage_2(&mut self) -> Flow {
        let (side, j, encoding) = (self.side, self.j, self.tables.products[self.side].encoding);
        let (letters, m, q) =
            (self.tables.sides[side].empty(), self.tables.arrived[1 - side], encoding.q);
        let (whole, across) = (self.tables.lookups.blocks(m), self.tables.lookups.blocks(j - 1));
        let segment = |k: usize| 1 + k * q..(m + 1).min(1 + (k + 1) * q);
        // Entry 0 of a column is in no block.
        let encode = |column: &[Cost], blocks: usize| -> Vec<Code> {
            column[1..].chunks(q).take(blocks).map(|block| encoding.encode(block)).collect()
        };

        let mut edt = vec![vec![NONE; m + 1]; letters];
        let grown = &self.tables.sides[side].grown[..letters];
        let codes: Vec<_> = grown.iter().map(|table| encode(&table[j], across)).collect();
        for k in (0..m.div_ceil(q)).filter(|_| j >= 2) {
            let (rows, blocks) = (segment(k), if k < whole { across } else { 0 });
            let Tables { sides, ed, tails, lookups, products, terms, .. } = &mut *self.tables;
            let entry: Entry = &|i, h| {
                let (row, column) = oriented(side, i, h);
                ed.at(row, column)
            };
            for alpha in 0..letters {
                let (y, grown) = (&mut edt[alpha][rows.clone()], &sides[side].grown[alpha][j]);
                lookups.sampling = self.watched == alpha;
                products[side].ed.lower(lookups, &entry, (k, 0..blocks), (&codes[alpha], 0), y);
                for (i, y) in rows.clone().zip(y) {
                    let rest = 1 + blocks * q..j;
                    *terms += rest.len() as u64;
                    *y = rest.fold(*y, |least, h| least.least(entry(i, h) + grown[h]));
                    let (row, column) = oriented(side, i, j);
                    tails[side][alpha].set(row, column, *y);
                }
            }
            self.end_segment(line::TAIL, Table::Tail(side), Table::Ed, rows, blocks)?;
        }

        let (row, column) = oriented(side, 0, j);
        self.tables.ed.set(row, column, self.tables.sides[side].grown[letters].at(0, j));
        let known = if j >= 2 { whole } else { 0 };
        let codes: Vec<_> = edt.iter().map(|column| encode(column, known)).collect();
        let mut y = vec![NONE; q];
        for k in 0..m.div_ceil(q).max(1) {
            // tr(Sα) is triangular: only the blocks left of its diagonal are whole.
            let (rows, blocks) = (segment(k), if k < known { k } else { 0 });
            y.fill(NONE);
            let Tables { sides, lookups, products, terms, .. } = &mut *self.tables;
            for (alpha, reduced) in sides[1 - side].grown[..letters].iter().enumerate() {
                let entry: Entry = &|i, h| reduced.at(i, h);
                lookups.sampling = self.watched == alpha;
                let x = (&codes[alpha][..], 0);
                products[side].reduced[alpha].lower(lookups, &entry, (k, 0..blocks), x, &mut y);
                for (i, y) in rows.clone().zip(&mut y) {
                    let rest = 1 + blocks * q..i;
                    *terms += 1 + rest.len() as u64;
                    *y = (*y).least(entry(i, 0) + sides[side].grown[alpha].at(0, j));
                    *y = rest.fold(*y, |least, h| least.least(entry(i, h) + edt[alpha][h]));
                }
            }
            for (i, &y) in rows.clone().zip(&y) {
                let (row, column) = oriented(side, i, j);
                self.tables.ed.set(row, column, y);
            }
            let written = if k == 0 { 0..rows.end } else { rows };
            self.end_segment(line::ED, Table::Ed, Table::Grown(1 - side), written, blocks)?;
        }
        Flow::Continue(())
    }

    /// Ends a line that wrote `rows` of `table`, having looked up `blocks` blocks of `read`.
    fn end_segment(
        &mut self,
        line: u8,
        table: Table,
        read: Table,
        rows: Range<usize>,
        blocks: usize,
    ) -> Flow {
        if blocks > 0 {
            self.tables.sampled = (read, self.side);
        }
        let (rows, columns) = oriented(self.side, rows, self.j..self.j + 1);
        let blocks = Blocks { rows, inner: 1..1 + blocks * self.tables.lookups.q, columns };
        self.tables.step(self.observer, line, Act::Segment(table, self.side), blocks)
    }
}
