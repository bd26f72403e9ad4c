//! A recorded run of one of the four algorithms, and its state at the step on show.

use super::baseline::own_letters::OwnLetters;
use super::closure::Move;
use super::instance::Instance;
use super::log::Log;
use super::run_length::algorithm::Runs;
use super::solve::{Algorithm, Job};
use super::tables::{Act, Table, Tables, Values};
use super::ways::Ways;
use crate::costs::Cost;
use crate::minplus::{Blocks, Lookups, NONE};
use crate::trace::TableInfo;
use std::ops::Range;

pub struct Run {
    pub job: Job<'static>,
    pub lookups: Option<Lookups>,
    pub log: Log,
    pub tables: Vec<TableInfo>,
    /// The step that returns the distance. Those after it act out the script.
    pub returned: usize,
    pub done: Tables<Cost>,
    /// The state at `step`, if that is before the end of the run.
    pub stopped: Option<Tables<Cost>>,
    pub step: usize,
    pub runs: [Runs; 2],
    // The rest is no part of the algorithm: it is shown beside it.
    pub script: Vec<Move>,
    pub own_letters: Option<OwnLetters>,
    pub ordinary: Cost,
    pub baseline_work: u64,
}

pub fn listed(range: &Range<usize>) -> Vec<usize> {
    range.clone().collect()
}

impl Run {
    pub fn now(&self) -> &Tables<Cost> {
        self.stopped.as_ref().unwrap_or(&self.done)
    }

    pub fn instance(&self) -> &Instance<'static> {
        &self.job.instance
    }

    /// A cell that is final has the same value in every later state, so the last one explains it.
    pub fn ways(&self) -> Ways<'_> {
        Ways { instance: self.instance(), values: &self.done }
    }

    pub fn get(&self, table: Table, i: usize, j: usize) -> Cost {
        self.now().get(table, self.job.letter, i, j)
    }

    pub fn settled(&self, table: Table, i: usize, j: usize) -> Option<usize> {
        Some(self.log.settled[table.index()].at(i, j))
            .filter(|&step| step != NONE)
            .map(|step| step as usize)
    }

    /// How many operations of the script have been acted out, once the run has ended.
    pub fn acted(&self) -> Option<usize> {
        self.step.checked_sub(self.returned)
    }

    /// The one cell that the step is about, if there is one.
    pub fn current(&self) -> Option<(Table, usize, usize)> {
        let state = self.now();
        let (i, j) =
            (state.cursor.rows.end.wrapping_sub(1), state.cursor.columns.end.wrapping_sub(1));
        let table = match state.act {
            _ if self.step > self.returned => return None,
            Act::Segment(Table::Primed(_), _) => return None,
            Act::Cell(table) | Act::InRun(table) | Act::Segment(table, _) => table,
            Act::Settle(side) | Act::Arrive(side) => Table::Grown(side),
            Act::Expand(side) => return Some((Table::Grown(side), 0, j)),
            Act::Leaf | Act::Return => Table::Ed,
            _ => return None,
        };
        Some((table, i, j))
    }

    /// The rows, inner indices and columns of the step's product into `table`.
    pub fn picks(&self, table: Table) -> [Vec<usize>; 3] {
        let (Blocks { rows, inner, columns }, [s, t]) = (&self.now().cursor, &self.runs);
        match (self.job.algorithm, table) {
            (Algorithm::RunLength, Table::Ed) => {
                [s.firsts(rows).to_vec(), s.splits(inner).to_vec(), listed(columns)]
            }
            (Algorithm::RunLength, _) => {
                [listed(rows), t.splits(inner).to_vec(), t.firsts(columns).to_vec()]
            }
            _ => [listed(rows), listed(inner), listed(columns)],
        }
    }
}
