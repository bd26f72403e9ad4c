//! The steps that only the run-length algorithm makes, and what its products skip.

use crate::costs::Cost;
use crate::eddc::explain::Way;
use crate::eddc::instance::{S, STRINGS, T};
use crate::eddc::prices::Operation;
use crate::eddc::report::region;
use crate::eddc::run::Run;
use crate::eddc::tables::{Act, Table};
use crate::minplus::NONE;
use crate::words::{Reason, say};

pub fn reason(run: &Run) -> Option<Reason> {
    let (instance, at) = (run.instance(), &run.now().cursor);
    let (i, j, number) = (at.rows.start, at.columns.start, |cost| instance.number(cost));
    let length = |side: usize| instance.strings[side].len();
    let sizes = [at.rows.len(), at.inner.len(), at.columns.len()];
    Some(match run.now().act {
        Act::Close => say!("eddc-rle-start", costs = run.closing()),
        Act::Compress(side) if length(side) > 0 => {
            let (letters, runs) = (length(side), run.runs[side].count());
            say!("eddc-rle-compress", string = STRINGS[side], letters, runs)
        }
        Act::RunCosts(side) if length(side) > 0 => {
            say!(
                "eddc-rle-copies",
                string = STRINGS[side],
                cost = number(copies(run, side, length(side)))
            )
        }
        Act::Expand(side) => {
            let (whole, copies) = (run.get(Table::Grown(side), 0, j), copies(run, side, j));
            say!(
                "eddc-rle-expand",
                j,
                cell = run.cell_name(Table::Grown(side), 0, j),
                part = instance.excerpt(side, 0..j),
                runs = number(whole - copies),
                copies = number(copies),
                value = number(whole),
            )
        }
        Act::Seed => {
            let ends_run = |table| !run.picks(table)[1].is_empty();
            say!("eddc-rle-seed", inA = ends_run(Table::Ed), inB = ends_run(Table::Tail(T)))
        }
        Act::Halve { by_columns, .. } => {
            say!(
                "eddc-rle-halve",
                region = region(at),
                half = run.half(by_columns),
                count = at.inner.len()
            )
        }
        Act::Product(table) if run.picks(table).map(|picked| picked.len()) != sizes => {
            let [height, inner, width] = sizes;
            say!("eddc-rle-product", product = run.product(table), height, inner, width)
        }
        Act::Runs => {
            let letter = |side: usize, end: usize| instance.text(instance.strings[side][end - 1]);
            say!("eddc-rle-runs", region = region(at), x = letter(S, i), y = letter(T, j))
        }
        Act::InRun(table) => {
            let (cell, value) = (run.cell_name(table, i, j), number(run.get(table, i, j)));
            let [spare, plain] = within_run(run, table, i, j);
            let term = |Way { parts, terms, cost, .. }| {
                let terms: Vec<_> = terms.into_iter().map(number).collect();
                say!("eddc-rle-term", parts, count = terms.len(), terms, total = number(cost))
            };
            // Column 1 of EDT has no values.
            if spare.cost < NONE {
                say!("eddc-rle-in-run.two", cell, value, spare = term(spare), plain = term(plain))
            } else {
                say!("eddc-rle-in-run.one", cell, value, plain = term(plain))
            }
        }
        _ => return None,
    })
}

/// What the repeated letters among the first `j` cost: the paper's DC\[j\].
fn copies(run: &Run, side: usize, j: usize) -> Cost {
    let pairs = run.instance().strings[side][..j].windows(2).filter(|pair| pair[0] == pair[1]);
    pairs.map(|pair| run.instance().prices[side].duplicate[pair[0]]).sum()
}

/// The two terms of Equation 25 or 21, for a cell inside a run.
pub fn within_run(run: &Run, table: Table, i: usize, j: usize) -> [Way; 2] {
    let (side, last, (row, column)) = match table {
        Table::Ed => (S, run.instance().strings[S][i - 1], (i - 1, j)),
        _ => (T, run.instance().strings[T][j - 1], (i, j - 1)),
    };
    let alpha = if side == S { last } else { run.job.letter };
    let [mut spare, mut plain] = [Way::default(), Way::default()];
    let held = run.ways().values.get(Table::Tail(T), alpha, row, column);
    spare.add(say!("eddc-rle-read.edt", alpha = run.instance().label(alpha), row, column), held);
    if alpha == run.job.letter && held != NONE {
        spare.read("EDT", row, column);
    }
    plain.add(say!("eddc-rle-read.ed", row, column), run.ways().ed(row, column));
    plain.read("ED", row, column);
    if side == T {
        spare.operation(run, T, Operation::Duplicate(last));
        plain.operation(run, T, Operation::Change(alpha, last));
    } else {
        plain.operation(run, S, Operation::Duplicate(last));
    }
    [spare, plain]
}
