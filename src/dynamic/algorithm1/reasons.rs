//! What each line of Algorithm 1 has just done, and why.

use super::algorithm::{Algorithm1, line};
use super::opening::Opening;
use super::pane::Algorithm1Pane;
use crate::dynamic::stage::Stage;
use crate::words::{Reason, say};

pub fn reason(pane: &Algorithm1Pane, stage: &Stage) -> Reason {
    match pane.line {
        line::EACH_ROW if stage.opening == Opening::RemoveListed => listed_row(pane, stage),
        line::EACH_ROW | line::START => opening(pane, stage),
        line::OPEN_ROW => opened_row(pane, stage),
        line::READ..=line::WRITE => recurrence(pane, stage),
        line::IF_U_CHANGED..=line::UNTIL => next_row(pane, stage),
        _ => next_column(pane, stage),
    }
}

/// Line 1 under `options.minimal`: why the list has this row, or has none.
fn listed_row(pane: &Algorithm1Pane, stage: &Stage) -> Reason {
    let (i, delta, b_1) = (pane.state.i, &stage.problem.delta, stage.b()[0]);
    let (story, to) = (stage.story(), stage.symbol(b_1));
    let Some(&a_i) = stage.problem.a.get(i - 1) else {
        return say!("minimal-each-row.none", story, to);
    };
    let (substitute, delete) = (delta.substitute(a_i, b_1), delta.delete(a_i));
    let [substitute, delete, extra, least] =
        [substitute, delete, substitute - delete, stage.old_cell(i - 1, 1).l]
            .map(|cost| stage.number(cost));
    let is_first = pane.state.prev_delta.is_empty();
    let why = say!("minimal-why", i, to, substitute, delete, extra, least, is_first);
    if is_first { say!("sentences", parts = vec![story, why]) } else { why }
}

fn opening(pane: &Algorithm1Pane, stage: &Stage) -> Reason {
    let Algorithm1 { i, j, ref prev_delta, .. } = pane.state;
    let (m, e) = (stage.m(), stage.opening.edited_column());
    match pane.line {
        line::EACH_ROW if m == 0 => say!("algorithm1-each-row.none", story = stage.story()),
        line::EACH_ROW if i == 1 => say!("algorithm1-each-row.first", story = stage.story(), e),
        line::EACH_ROW => say!("algorithm1-each-row.next", i, m),
        _ if j > stage.n() => say!("algorithm1-start.no-column", j),
        _ if stage.opening.takes_every_row() => say!("algorithm1-start.every-row", j),
        _ if stage.opening == Opening::RemoveListed => {
            say!("minimal-start", rows = prev_delta.len() - 1, m, sentinel = m + 1)
        }
        _ if prev_delta.len() == 1 => say!("algorithm1-start.no-row", j, sentinel = i),
        _ => say!("algorithm1-start.some-rows", i, j, sentinel = m + 1),
    }
}

fn opened_row(pane: &Algorithm1Pane, stage: &Stage) -> Reason {
    let (i, delta) = (pane.state.i, &stage.problem.delta);
    let a_i = stage.problem.a[i - 1];
    let (symbol, j) = (stage.symbol(a_i), stage.opening.first_column());
    let u = stage.number(pane.live.dr.get(i, stage.opening.edited_column()).u);
    let (next, last) = (i + 1, i == stage.m());
    let queued = pane.state.prev_delta.last() == Some(&i);
    match stage.opening {
        Opening::RemoveFirst => say!("algorithm1-open-row.remove-first", i, u, symbol, next, last),
        Opening::RemoveListed => {
            say!("minimal-open-row", i, u, symbol, old = stage.number(stage.old_cell(i, 1).u))
        }
        Opening::Prepend => say!("algorithm1-open-row.prepend", i, u, symbol, next, last),
        Opening::Insert { e } => {
            say!("algorithm1-open-row.insert", i, e, left = e - 1, u, next, last)
        }
        Opening::Remove { e } => {
            let old = stage.number(stage.old_cell(i, e).u);
            say!("algorithm1-open-row.remove", i, j, e, u, old, queued)
        }
        Opening::Substitute { e, old } => {
            let costs =
                |y| vec![stage.number(delta.substitute(a_i, y)), stage.number(delta.insert(y))];
            let (old, new) = (costs(old), costs(stage.b()[e - 1]));
            say!("algorithm1-open-row.substitute", i, j, old, new, queued)
        }
    }
}

fn recurrence(pane: &Algorithm1Pane, stage: &Stage) -> Reason {
    let Algorithm1 { i, j, old, new, .. } = pane.state;
    let (s, delta) = (&pane.state, &stage.problem.delta);
    let [x, y, z, u, l, old_u, old_l] =
        [s.x, s.y, s.z, new.u, new.l, old.u, old.l].map(|cost| stage.number(cost));
    match pane.line {
        line::READ => say!("algorithm1-read", i, j, x, y),
        line::MINIMUM => {
            let (a_i, b_j) = (stage.problem.a[i - 1], stage.b()[j - 1]);
            let sum = |base, cost| {
                let [base, cost, total] = [base, cost, base + cost].map(|cost| stage.number(cost));
                say!("algorithm1-sum", base, cost, total)
            };
            say!(
                "algorithm1-minimum",
                from = stage.symbol(a_i),
                to = stage.symbol(b_j),
                same = a_i == b_j,
                deleting = sum(s.x, delta.delete(a_i)),
                inserting = sum(s.y, delta.insert(b_j)),
                diagonal = stage.number(delta.substitute(a_i, b_j)),
                z
            )
        }
        line::NEW => say!("algorithm1-new", x, y, z, u, l),
        line::OLD => say!("algorithm1-old", u = old_u, l = old_l),
        _ => {
            let outcome = match (old.u == new.u, old.l == new.l) {
                (true, true) => say!("algorithm1-write.same", u, l),
                (false, true) => say!("algorithm1-write.u", old_u, u, l),
                (true, false) => say!("algorithm1-write.l", u, old_l, l),
                (false, false) => say!("algorithm1-write.both", old_u, u, old_l, l),
            };
            say!("sentences", parts = vec![cause(s, stage), outcome])
        }
    }
}

/// Why the cell was recomputed.
fn cause(state: &Algorithm1, stage: &Stage) -> Reason {
    let Algorithm1 { i, j, x, y, .. } = *state;
    let (old_x, old_y) = (stage.old_cell(i - 1, j).l, stage.old_cell(i, j - 1).u);
    let differs = (x != old_x, y != old_y);
    let [x, y, old_x, old_y] = [x, y, old_x, old_y].map(|cost| stage.number(cost));
    match differs {
        _ if stage.opening.takes_every_row() && j == stage.opening.first_column() => {
            say!("algorithm1-cause.first-column", i, j)
        }
        (true, true) => say!("algorithm1-cause.both", i, j, old_x, x, old_y, y),
        (true, false) => say!("algorithm1-cause.above", i, j, old_x, x),
        (false, true) => say!("algorithm1-cause.left", i, j, old_y, y),
        (false, false) => say!("algorithm1-cause.costs", i, j),
    }
}

fn next_row(pane: &Algorithm1Pane, stage: &Stage) -> Reason {
    let Algorithm1 { i, j, now, old, new, prev_idx, curr_idx, .. } = pane.state;
    let (row, m) = (pane.row, stage.m());
    let [u, l, old_u, old_l] = [new.u, new.l, old.u, old.l].map(|cost| stage.number(cost));
    match pane.line {
        line::IF_U_CHANGED if old.u == new.u => say!("algorithm1-if-u.same", u),
        line::IF_U_CHANGED if j == stage.n() => say!("algorithm1-if-u.last", old_u, u, row),
        line::IF_U_CHANGED => say!("algorithm1-if-u.changed", old_u, u, row),
        line::NOTE_ROW => say!("algorithm1-note-row", row, index = curr_idx - 1, j),
        line::DOWN => say!("algorithm1-down", i),
        line::IF_L_SAME if old.l == new.l => say!("algorithm1-if-l.same", l),
        line::IF_L_SAME if i > m => say!("algorithm1-if-l.last", old_l, l, row),
        line::IF_L_SAME => say!("algorithm1-if-l.changed", old_l, l, i),
        line::NOW => say!("algorithm1-now", now, row),
        line::REPEAT => say!("algorithm1-repeat", index = prev_idx, now),
        line::TAKE_ROW if i > m => say!("algorithm1-take-row.sentinel", index = prev_idx - 1, i),
        line::TAKE_ROW => say!("algorithm1-take-row.row", index = prev_idx - 1, i),
        _ if i < now => say!("algorithm1-until.passed", i, now),
        _ if i > m => say!("algorithm1-until.sentinel", i, now),
        _ => say!("algorithm1-until.next", i, now, skipped = i - now),
    }
}

fn next_column(pane: &Algorithm1Pane, stage: &Stage) -> Reason {
    let Algorithm1 { i, j, recomputed, ref prev_delta, ref curr_delta, .. } = pane.state;
    let (m, n) = (stage.m(), stage.n());
    match pane.line {
        line::EACH_COLUMN if pane.done => {
            stage.outcome(if j > n { "no-column" } else { "no-change" }, j, recomputed)
        }
        line::EACH_COLUMN => say!("algorithm1-each-column", i, j, m),
        line::EACH_CELL if i > m => say!("algorithm1-each-cell.past", i, j, m),
        line::EACH_CELL => say!("algorithm1-each-cell.inside", i, j, m),
        line::CLOSE_LIST if j == n => say!("algorithm1-close-list.last", j, sentinel = m + 1),
        line::CLOSE_LIST => {
            say!(
                "algorithm1-close-list",
                j,
                next = j + 1,
                rows = curr_delta.len() - 1,
                sentinel = m + 1
            )
        }
        line::SWAP => say!("algorithm1-swap", rows = prev_delta.len() - 1),
        _ if j > n => say!("algorithm1-next-column.past", j),
        _ if i > m => say!("algorithm1-next-column.no-row", i, j),
        _ => say!("algorithm1-next-column.begins", i, j),
    }
}
