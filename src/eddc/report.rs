//! What each step did and why. The steps that only one algorithm makes are in its own folder.

use super::instance::{S, STRINGS, T};
use super::run::Run;
use super::script::ScriptOp;
use super::tables::{Act, Table};
use crate::minplus::Blocks;
use crate::words::{Reason, say};
use std::ops::Range;

/// Indices that are not empty, as `3` or `3–5`.
pub fn span(range: &Range<usize>) -> Reason {
    say!("eddc-span", count = range.len(), first = range.start, last = range.end - 1)
}

pub fn region(Blocks { rows, columns, .. }: &Blocks) -> Reason {
    say!(
        "eddc-region",
        height = rows.len(),
        rows = span(rows),
        width = columns.len(),
        columns = span(columns)
    )
}

/// The name of a table that products go into, as a term that can be pointed at.
pub fn named(table: Table) -> Reason {
    match table {
        Table::Primed(T) => say!("eddc-name.t-primed"),
        Table::Primed(_) => say!("eddc-name.s-primed"),
        Table::Tail(T) => say!("eddc-name.edt"),
        Table::Tail(_) => say!("eddc-name.eds"),
        _ => say!("eddc-name.ed"),
    }
}

impl Run {
    pub fn shared_reason(&self) -> Reason {
        let (state, (m, n)) = (self.now(), self.instance().lengths());
        let at = &state.cursor;
        let (i, j) = (at.rows.start, at.columns.start);
        match state.act {
            Act::Close => self.closing(),
            Act::Singles(side) | Act::Compress(side) | Act::RunCosts(side) if [m, n][side] == 0 => {
                say!("eddc-step.empty", string = STRINGS[side])
            }
            Act::Singles(side) => {
                say!("eddc-step.singles", string = STRINGS[side], cells = [m, n][side])
            }
            // A move by cells stops here, so it also tells what the cell of Tα came to.
            Act::Cell(Table::Empty(side)) => {
                let parts = vec![
                    self.stated(Table::Grown(side), i, j),
                    self.valued(Table::Empty(side), i, j),
                ];
                say!("sentences", parts)
            }
            Act::Cell(table) => self.valued(table, i, j),
            Act::Settle(side) => self.valued(Table::Grown(side), i, j),
            Act::Leaf => self.valued(Table::Ed, i, j),
            Act::Borders => {
                let cells = (m + 1) * (n + 1) - m.saturating_sub(1) * n.saturating_sub(1);
                say!("eddc-step.borders", cells)
            }
            Act::Seed => say!("eddc-step.seed", region = region(at)),
            Act::Halve { by_columns, .. } => {
                say!(
                    "eddc-step.halve",
                    region = region(at),
                    half = self.half(by_columns),
                    count = at.inner.len()
                )
            }
            Act::Product(table) => self.product(table),
            Act::Return => {
                let (sums, baseline) = (state.terms, self.baseline_work);
                say!("eddc-step.result", m, n, distance = self.distance(), sums, baseline)
            }
            _ => unreachable!("any other step is reported by its own algorithm"),
        }
    }

    pub fn distance(&self) -> f64 {
        self.instance().number(self.job.distance(&self.done))
    }

    fn stated(&self, table: Table, i: usize, j: usize) -> Reason {
        let (cell, meaning) = (self.cell_name(table, i, j), self.meaning(table, i, j));
        say!("eddc-cell.done", cell, meaning, value = self.instance().number(self.get(table, i, j)))
    }

    fn valued(&self, table: Table, i: usize, j: usize) -> Reason {
        let (way, number) = (self.best_way(table, i, j), |cost| self.instance().number(cost));
        let terms: Vec<_> = way.terms.into_iter().map(number).collect();
        let (cell, value) = (self.cell_name(table, i, j), number(way.cost));
        let meaning = self.meaning(table, i, j);
        say!("eddc-step.cell", cell, meaning, value, count = terms.len(), terms, parts = way.parts)
    }

    /// The least and the greatest cost that the tables use for each kind of operation.
    pub fn in_force(&self) -> Reason {
        let (instance, closed) = (self.instance(), &self.instance().closure.closed);
        let range = |(kind, operation): (ScriptOp, Reason)| {
            let of_kind = closed.operations().filter(|&x| ScriptOp::of(instance, x) == kind);
            let costs: Vec<_> = of_kind.map(|x| closed.of(x)).collect();
            let (least, most) =
                (instance.number(*costs.iter().min()?), instance.number(*costs.iter().max()?));
            Some(say!("eddc-cost-range", operation, least, most, varies = least < most))
        };
        let kinds = [
            (ScriptOp::Insert, say!("eddc-operation.insert")),
            (ScriptOp::Delete, say!("eddc-operation.delete")),
            (ScriptOp::Substitute, say!("eddc-operation.substitute")),
            (ScriptOp::Duplicate, say!("eddc-operation.duplicate")),
            (ScriptOp::Contract, say!("eddc-operation.contract")),
        ];
        let costs: Vec<_> = kinds.into_iter().filter_map(range).collect();
        say!("eddc-in-force", count = costs.len(), costs)
    }

    /// The costs in force, or what Property 1 did to them.
    pub fn closing(&self) -> Reason {
        let (instance, lowered) = (self.instance(), self.instance().closure.lowered());
        let Some(&operation) = lowered.first() else {
            return say!("eddc-step.none-lowered", costs = self.in_force());
        };
        say!(
            "eddc-step.lowered",
            count = lowered.len(),
            operation = instance.words(operation),
            given = instance.number(instance.closure.given.of(operation)),
            closed = instance.number(instance.closure.closed.of(operation)),
        )
    }

    /// The half of the region that comes first.
    pub fn half(&self, by_columns: bool) -> Reason {
        let inner = &self.now().cursor.inner;
        if by_columns {
            say!("eddc-columns", width = inner.len(), columns = span(inner))
        } else {
            say!("eddc-rows", height = inner.len(), rows = span(inner))
        }
    }

    /// The step's product into `table`, and the sizes that it really multiplies.
    pub fn product(&self, table: Table) -> Reason {
        let ([rows, inner, columns], at) = (self.picks(table), &self.now().cursor);
        let factors = match table {
            Table::Primed(T) => say!("eddc-factors.t"),
            Table::Primed(S) => say!("eddc-factors.s"),
            Table::Ed => say!("eddc-factors.ed"),
            _ => say!("eddc-factors.edt"),
        };
        say!(
            "eddc-product",
            factors,
            count = at.inner.len(),
            splits = span(&at.inner),
            region = region(at),
            table = named(table),
            height = rows.len(),
            inner = inner.len(),
            width = columns.len(),
        )
    }
}
