//! The steps that only the online algorithm makes: arrivals, and segments found by lookups.

use crate::eddc::instance::{S, STRINGS, T};
use crate::eddc::report::{named, span};
use crate::eddc::run::Run;
use crate::eddc::tables::{Act, Table};
use crate::minplus::Blocks;
use crate::words::{Reason, say};

pub fn reason(run: &Run) -> Option<Reason> {
    let (state, instance) = (run.now(), run.instance());
    let (lookups, (m, n)) = (&state.lookups, instance.lengths());
    Some(match state.act {
        Act::Close => say!(
            "eddc-online-start",
            costs = run.closing(),
            q = lookups.q,
            entries = lookups.min_entries()
        ),
        Act::Arrive(side) => {
            let place = state.arrived[side];
            let letter = instance.text(instance.strings[side][place - 1]);
            say!("eddc-online-arrival", letter, place, string = STRINGS[side])
        }
        Act::Segment(table, side) => segment(run, table, side),
        Act::Return => {
            let (mul, min) = (lookups.mul_lookups, lookups.min_lookups);
            say!("eddc-online-result", m, n, distance = run.distance(), mul, min)
        }
        _ => return None,
    })
}

fn segment(run: &Run, table: Table, side: usize) -> Reason {
    let (Blocks { rows, inner, columns }, q) = (&run.now().cursor, run.now().lookups.q);
    let name = named(table);
    let cells = if side == T || table == Table::Primed(S) {
        say!(
            "eddc-online-cells.down",
            count = rows.len(),
            rows = span(rows),
            j = columns.start,
            name
        )
    } else {
        say!(
            "eddc-online-cells.across",
            count = columns.len(),
            columns = span(columns),
            i = rows.start,
            name
        )
    };
    if inner.is_empty() {
        let (i, j) = (rows.end - 1, columns.end - 1);
        let (cell, value) =
            (run.cell_name(table, i, j), run.instance().number(run.get(table, i, j)));
        return say!("eddc-online-summed", cells, q, cell, value);
    }
    say!(
        "eddc-online-looked-up",
        cells,
        q,
        splits = span(inner),
        blocks = inner.len() / q,
        sums = inner.len() * q
    )
}
