//! The steps that only the baseline makes: its loops over columns, and the script acted out.

use crate::eddc::instance::{STRINGS, T};
use crate::eddc::run::Run;
use crate::eddc::tables::{Act, Table};
use crate::words::{Reason, say};

pub fn reason(run: &Run) -> Option<Reason> {
    let (j, (m, n)) = (run.now().cursor.columns.start, run.instance().lengths());
    Some(match (run.now().act, run.acted()) {
        (Act::Column(Table::Grown(side)), _) => {
            say!("eddc-column.parts", j, string = STRINGS[side])
        }
        (Act::Column(_), _) => {
            say!("eddc-column.prefixes", j, prefix = run.instance().excerpt(T, 0..j))
        }
        (_, Some(0)) => {
            say!("eddc-result", m, n, distance = run.distance(), operations = run.script.len())
        }
        (_, Some(acted)) => operation(run, acted - 1),
        _ => return None,
    })
}

/// Operation `k` of the script.
fn operation(run: &Run, k: usize) -> Reason {
    let (instance, (operation, at)) = (run.instance(), run.script[k]);
    let (what, given) = (instance.words(operation), &instance.closure.given);
    let cost = instance.number(given.of(operation));
    let spent = instance.number(run.script[..=k].iter().map(|&(made, _)| given.of(made)).sum());
    say!("eddc-made", what, step = k + 1, place = at + 1, cost, spent, distance = run.distance())
}
