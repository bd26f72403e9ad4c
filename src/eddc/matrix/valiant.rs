//! Stage 1 of Algorithm 2, which the paper only cites: Valiant's recursion for parsing.
//!
//! Equation 10 has three products. Two of them start with Tα, so they are taken as one, with
//! Uα = min(Tε, dup(α) + Tα): T′α = min(Tα ⊗ Uα, Tε ⊗ Tα).

use super::line;
use super::tiles::{self, halves};
use crate::eddc::tables::{Act, Table, Tables, cell};
use crate::minplus::{Blocks, Lane, Matrix, multiply};
use crate::trace::{Flow, Observer};
use std::ops::Range;

struct Valiant<'a, L> {
    tables: &'a mut Tables<L>,
    observer: &'a mut dyn Observer<Tables<L>>,
    side: usize,
    tile: usize,
    u: Vec<Matrix<L>>,
}

/// Fills the upper triangles of one side's tables. Regions under twice `tile` are not halved.
pub fn fill<L: Lane>(
    tables: &mut Tables<L>,
    side: usize,
    tile: usize,
    observer: &mut dyn Observer<Tables<L>>,
) -> Flow {
    let (n, letters) = (tables.sides[side].string.len(), tables.sides[side].empty());
    tables.singles(observer, line::SINGLES, side, false)?;
    let u = Matrix::several(letters, n + 1, n + 1);
    Valiant { tables, observer, side, tile, u }.triangle(0..n + 1)
}

impl<L: Lane> Valiant<'_, L> {
    /// Computes every cell whose row and column are both in `span`.
    fn triangle(&mut self, span: Range<usize>) -> Flow {
        let Some((first, second)) = halves(&span, self.tile) else {
            self.finish(&span, &span);
            return Flow::Continue(());
        };
        self.triangle(first.clone())?;
        self.triangle(second.clone())?;
        self.rectangle(first, second)
    }

    /// Computes a region whose T′ already covers every split between its rows and its columns.
    fn rectangle(&mut self, rows: Range<usize>, columns: Range<usize>) -> Flow {
        let (table, by_columns) = (Table::Primed(self.side), columns.len() >= rows.len());
        let Some((low, high)) = halves(if by_columns { &columns } else { &rows }, self.tile) else {
            self.finish(&rows, &columns);
            if columns.start == rows.start + 1 {
                return Flow::Continue(());
            }
            let at = cell(rows.start, columns.start);
            return self.tables.step(self.observer, line::SETTLE, Act::Settle(self.side), at);
        };
        // The half nearer the diagonal comes first, and gives the splits that the other lacks.
        let (near, product) = if by_columns {
            ((rows.clone(), low.clone()), Blocks::new(&rows, &low, &high))
        } else {
            ((high.clone(), columns.clone()), Blocks::new(&low, &high, &columns))
        };
        let region = Blocks::new(&rows, &product.inner, &columns);
        self.tables.regions.push(region.clone());
        self.tables.step(self.observer, line::HALVE, Act::Halve { table, by_columns }, region)?;
        self.rectangle(near.0, near.1)?;
        self.multiply(&product);
        self.tables.step(self.observer, line::MULTIPLY, Act::Product(table), product.clone())?;
        self.rectangle(product.rows, product.columns)?;
        self.tables.regions.pop();
        Flow::Continue(())
    }

    /// Equation 10 over the splits in `blocks.inner`.
    fn multiply(&mut self, blocks: &Blocks) {
        let own = &mut self.tables.sides[self.side];
        let empty = &own.grown[own.duplicate.len()];
        for ((primed, grown), u) in own.primed.iter_mut().zip(&own.grown).zip(&self.u) {
            multiply(primed, grown, u, blocks);
            multiply(primed, empty, grown, blocks);
            self.tables.terms += 2 * blocks.terms();
        }
    }

    /// Computes a region that is not halved, from its last row up. For one cell, that is
    /// Equations 2 and 1.
    fn finish(&mut self, rows: &Range<usize>, columns: &Range<usize>) {
        for i in rows.clone().rev() {
            let below = i + 1..rows.end.min(columns.start);
            if !below.is_empty() {
                self.multiply(&Blocks::new(&(i..i + 1), &below, columns));
            }
            let own = &mut self.tables.sides[self.side];
            let row = columns.start.max(i + 1)..columns.end;
            self.tables.terms += tiles::stage_1_row(own, &mut self.u, i, row);
        }
    }
}
