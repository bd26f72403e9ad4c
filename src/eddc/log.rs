//! What is noted of each step as a run is recorded.

use super::instance::{STRINGS, T};
use super::tables::{Act, TABLES, Table, Tables};
use crate::costs::Cost;
use crate::minplus::Matrix;
use crate::trace::{Flow, Grain, Observer, Timeline};
use crate::words::{Reason, say};

pub struct Log {
    pub timeline: Timeline,
    /// For each table, the step at which each cell gets its final value.
    pub settled: Vec<Matrix<Cost>>,
    /// The steps at which letters arrive.
    pub arrivals: Vec<usize>,
}

impl Log {
    /// For tables of up to `size` rows and columns.
    pub fn new(size: usize) -> Self {
        let settled = Matrix::several(TABLES.len(), size, size);
        Self { timeline: Timeline::default(), settled, arrivals: Vec::new() }
    }
}

impl Observer<Tables<Cost>> for Log {
    fn step(&mut self, line: u8, state: &Tables<Cost>) -> Flow {
        let step = self.timeline.length();
        settles(state, &mut |table, i, j| {
            let first = &mut self.settled[table.index()][i][j];
            *first = (step as Cost).min(*first);
        });
        if let Some(label) = chapter(state) {
            self.timeline.chapter(label);
        }
        if let Act::Arrive(_) = state.act {
            self.arrivals.push(step);
        }
        self.timeline.push(line, grain(state))
    }
}

/// Calls `settle` for each cell that holds its final value once the state's last step is made.
fn settles(state: &Tables<Cost>, settle: &mut impl FnMut(Table, usize, usize)) {
    let (m, n, _) = state.sizes();
    let tables: &[Table] = match state.act {
        Act::Close if state.ed.at(0, 0) == 0 => return settle(Table::Ed, 0, 0),
        Act::Singles(side) => {
            for i in state.cursor.rows.clone() {
                settle(Table::Grown(side), i, i + 1);
                settle(Table::Empty(side), i, i + 1);
            }
            return;
        }
        Act::Borders => {
            for i in 0..=m {
                (0..=if i < 2 { n } else { n.min(1) }).for_each(|j| settle(Table::Ed, i, j));
            }
            return (2..=n).filter(|_| m > 0).for_each(|j| settle(Table::Tail(T), 1, j));
        }
        Act::Leaf | Act::InRun(Table::Ed) => &[Table::Ed, Table::Tail(T)],
        Act::Segment(Table::Primed(_), _) => &[],
        Act::Cell(table) | Act::InRun(table) | Act::Segment(table, _) => &[table],
        Act::Arrive(side) | Act::Expand(side) => &[Table::Grown(side), Table::Empty(side)],
        Act::Settle(side) => &[Table::Grown(side), Table::Empty(side), Table::Primed(side)],
        _ => &[],
    };
    for &table in tables {
        for i in state.cursor.rows.clone() {
            state.cursor.columns.clone().for_each(|j| settle(table, i, j));
        }
    }
}

fn grain(state: &Tables<Cost>) -> Grain {
    let ([m, n], at) = (state.arrived, &state.cursor);
    let ends_column = match state.act {
        Act::Cell(Table::Empty(_)) => at.rows.start == 0,
        Act::Cell(Table::Ed) => at.rows.start == m,
        Act::Segment(Table::Ed, _) => (at.rows.end, at.columns.end) == (m + 1, n + 1),
        Act::Settle(_) | Act::Leaf | Act::InRun(Table::Ed) | Act::Expand(_) => false,
        Act::Cell(_) | Act::InRun(_) | Act::Column(_) | Act::Halve { .. } | Act::Runs => {
            return Grain::Line;
        }
        Act::Arrive(_) | Act::Segment(..) => false,
        _ => true,
    };
    if ends_column { Grain::Column } else { Grain::Cell }
}

/// The name of the chapter that starts with the state's last step, if one does.
fn chapter(state: &Tables<Cost>) -> Option<Reason> {
    Some(match state.act {
        Act::Singles(side) | Act::Compress(side) => {
            say!("eddc-chapter.stage-1", string = STRINGS[side])
        }
        Act::Borders => say!("eddc-chapter.stage-2"),
        Act::Arrive(side) => {
            say!("eddc-chapter.letter", place = state.arrived[side], string = STRINGS[side])
        }
        Act::Return => say!("eddc-chapter.result"),
        _ => return None,
    })
}
