//! The `two-column` lab's recording.
//!
//! The table N is what the algorithm holds. D also shows what it has forgotten: those cells are
//! computed apart, for the reader, and their columns are the checkpoints.

use super::algorithm::{TwoColumn, line};
use crate::classic::details::{RecurrenceDetail, ScriptDetail};
use crate::classic::moves::{Cell, Move, Pair, reversed};
use crate::classic::report::{border, explained, greatest, heading, shape, sum, task, unfilled};
use crate::classic::{full_table, shortcut};
use crate::costs::Cost;
use crate::error::Result;
use crate::grid::Grid;
use crate::input::Problem;
use crate::trace::{
    Axis, Checkpoints, Explanation, Focus, Frame, Grain, Heading, Mark, Recording, TableInfo,
    Timeline, Until,
};
use crate::words::{Reason, say};
use serde::Serialize;

/// The second table, after D.
const N: usize = 1;

/// What the two-column lab draws beyond the frame.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TwoColumnDetail {
    recurrence: RecurrenceDetail,
    /// At the end, as much of a traceback as the two columns allow.
    stub: Option<ScriptDetail>,
    shortcut: Option<Reason>,
}

struct TwoColumnRun {
    problem: Problem,
    columns: TwoColumn,
    line: u8,
    cell: Cell,
    whole: Grid<Cost>,
    greatest: Cost,
    timeline: Timeline,
    /// One for each column. `whole` has the state.
    starts: Checkpoints<()>,
    shortcut: Option<Reason>,
}

pub fn record(problem: Problem) -> Result<Box<dyn Recording>> {
    let problem = problem.edited();
    let pair = Pair::of(&problem);
    let (mut columns, mut timeline) = (TwoColumn::default(), Timeline::default());
    let mut starts = Checkpoints::starting(());
    let mut index = |line, &(i, j): &Cell| {
        if line == line::NEXT_COLUMN {
            starts.keep(timeline.length(), ());
            timeline.chapter(say!("two-column-chapter", j));
        }
        let grain = match line {
            line::NEXT_COLUMN | line::NEXT_ROW => Grain::Line,
            line::FIRST_COLUMN if i == pair.a.len() => Grain::Column,
            line::FIRST_COLUMN | line::TOP | line::WRITE => Grain::Cell,
            _ => Grain::Column,
        };
        timeline.push(line, grain)
    };
    let _ = columns.run(pair, &mut index);
    let whole = full_table(pair.a, pair.b, pair.delta);
    Ok(Box::new(TwoColumnRun {
        greatest: greatest(&whole),
        shortcut: shortcut(&problem),
        timeline: timeline.finish()?,
        line: line::FIRST_COLUMN,
        cell: (0, 0),
        problem,
        columns,
        whole,
        starts,
    }))
}

/// Whether a line gives a cell its value.
fn writes(line: u8) -> bool {
    matches!(line, line::FIRST_COLUMN | line::TOP | line::WRITE)
}

impl TwoColumnRun {
    /// Runs on from the start of column `j` until `stop` holds of the step's number, line and cell.
    fn replay(&mut self, j: usize, stop: impl Fn(usize, u8, Cell) -> bool) -> usize {
        let pair = Pair::of(&self.problem);
        let mut until = Until::new(self.starts[j].0, |step, line, cell: &Cell| {
            self.cell = *cell;
            stop(step, line, *cell)
        });
        let _ = if j == 0 {
            self.columns.run(pair, &mut until)
        } else {
            for (i, cell) in self.columns.finished.iter_mut().enumerate() {
                *cell = self.whole[(i, j - 1)];
            }
            self.columns.run_from(j, pair, &mut until)
        };
        self.line = until.line;
        until.last_step()
    }

    /// How many cells of the current column have been written.
    fn written(&self) -> usize {
        self.cell.0 + usize::from(!matches!(self.line, line::NEXT_COLUMN | line::NEXT_ROW))
    }

    /// The column of D that column `k` of N holds.
    fn column_in(&self, k: usize) -> Option<usize> {
        let is_between_columns =
            matches!(self.line, line::FIRST_COLUMN | line::SWAP | line::RETURN);
        self.cell.1.checked_sub(if is_between_columns { k } else { 1 - k })
    }

    /// The column of N that holds a cell of D, and the value there.
    fn held(&self, (i, j): Cell) -> Option<(usize, Cost)> {
        let k = (0..2).find(|&k| self.column_in(k) == Some(j))?;
        let column = if k == 0 { &self.columns.finished } else { &self.columns.next };
        (j < self.cell.1 || i < self.written()).then(|| (k, column[i]))
    }

    fn is_forgotten(&self, j: usize) -> bool {
        j + 1 < self.cell.1
    }

    /// Where a traceback from the last cell gets stuck, and its moves from there.
    fn stub(&self) -> (Cell, Vec<Move>) {
        let (pair, mut cell, mut moves) = (Pair::of(&self.problem), self.cell, Vec::new());
        // Row 0 has one move into each cell. Elsewhere, a winner is known by its neighbour's value.
        let is_known_winner = |way: Move, cell: Cell| {
            let total =
                self.held(way.before(cell)).map(|(_, before)| before + pair.cost(way, cell));
            cell.0 == 0 || total == Some(self.whole[cell])
        };
        while let Some(way) = Move::all_into(cell).find(|&way| is_known_winner(way, cell)) {
            cell = way.before(cell);
            moves.push(way);
        }
        (cell, reversed(&moves))
    }

    fn caption(&self) -> Reason {
        let (problem, d, cell @ (i, j)) = (&self.problem, &self.whole, self.cell);
        let value = problem.delta.scale.number(d[cell]);
        match self.line {
            line::FIRST_COLUMN | line::TOP => border(problem, d, cell),
            line::NEXT_COLUMN if j == 1 => say!("two-column-step.column-1"),
            line::NEXT_COLUMN => {
                say!("two-column-step.next-column", j, read = j - 1, dropped = j - 2)
            }
            line::NEXT_ROW => {
                say!("two-column-step.next-row", i, task = task(problem, (0, 0), cell))
            }
            line::WRITE => {
                let [diag, up, left] = Move::ALL.map(|way| sum(problem, d, way, cell));
                say!("two-column-step.write", i, value, diag, up, left)
            }
            line::SWAP => say!("two-column-step.swap", j, dropped = j - 1),
            _ => match self.stub().0 {
                (0, 0) => say!("two-column-step.lucky", value),
                (i, j) => say!("two-column-step.stuck", value, i, j, needed = j - 1),
            },
        }
    }
}

impl Recording for TwoColumnRun {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn seek(&mut self, step: usize) {
        self.replay(self.starts.nearest(step), |at, _, _| at == step);
    }

    fn frame(&self) -> Frame {
        let (cell @ (i, j), rows) = (self.cell, self.problem.a.len() + 1);
        let mut frame = Frame::new(self.line, self.caption());
        frame.set(&[("i", i as f64), ("j", j as f64)]);
        if self.line == line::RETURN {
            frame.set(&[("distance", self.problem.delta.scale.number(self.columns.finished[i]))]);
        }
        let (computed, cells) = (j * rows + self.written(), self.whole.cells().len());
        frame.count(&[("computed", computed), ("cells", cells), ("memory", 2 * rows)]);
        let reads = Move::all_into(cell).filter(|_| writes(self.line));
        for (cell, kind) in
            reads.map(|way| (way.before(cell), Focus::Read)).chain([(cell, Focus::Current)])
        {
            frame.focus("D", cell, kind);
            frame.focus("N", (cell.0, usize::from(self.column_in(0) != Some(cell.1))), kind);
        }
        frame
    }

    fn detail(&self) -> Box<dyn erased_serde::Serialize + '_> {
        let is_written = !matches!(self.line, line::NEXT_COLUMN | line::NEXT_ROW);
        let stub = (self.line == line::RETURN).then(|| self.stub());
        Box::new(TwoColumnDetail {
            recurrence: RecurrenceDetail::new(&self.problem, &self.whole, self.cell, is_written),
            stub: stub.map(|(start, moves)| ScriptDetail::new(&self.problem, start, &moves, 0)),
            shortcut: self.shortcut.clone(),
        })
    }

    fn tables(&self) -> Vec<TableInfo> {
        let table = |name| shape(&self.problem, name, self.greatest);
        vec![table("D"), TableInfo { columns: 2, ..table("N") }]
    }

    fn value(&self, table: usize, i: usize, j: usize) -> Option<f64> {
        let cost = match table {
            N => self.held((i, self.column_in(j)?))?.1,
            _ if self.is_forgotten(j) => self.whole[(i, j)],
            _ => self.held((i, j))?.1,
        };
        Some(self.problem.delta.scale.number(cost))
    }

    fn label(&self, table: usize, axis: Axis, index: usize) -> Heading<'_> {
        let index =
            if table == N && axis == Axis::Column { self.column_in(index) } else { Some(index) };
        index.map_or(Heading::Sign("–"), |index| heading(&self.problem, axis, index))
    }

    fn background(&self, table: usize, _: usize, j: usize) -> Option<Mark> {
        (table != N && self.is_forgotten(j)).then_some(Mark::Untouched)
    }

    fn marks(&self, table: usize, mark: &mut dyn FnMut(usize, usize, Mark)) {
        for j in self.cell.1.saturating_sub(1)..=self.cell.1 {
            for i in 0..=self.problem.a.len() {
                if let Some((k, _)) = self.held((i, j)) {
                    mark(i, if table == N { k } else { j }, Mark::Changed);
                }
            }
        }
    }

    fn explain(&self, table: usize, i: usize, j: usize) -> Explanation {
        let Some(j) = (if table == N { self.column_in(j) } else { Some(j) }) else {
            return Explanation::plain(say!("two-column-cell.unused", i));
        };
        if self.is_forgotten(j) {
            let value = self.problem.delta.scale.number(self.whole[(i, j)]);
            return Explanation::plain(say!(
                "two-column-cell.forgotten",
                i,
                j,
                value,
                heir = j + 2
            ));
        }
        let Some((k, _)) = self.held((i, j)) else { return unfilled(&self.problem, (i, j)) };
        let mut explanation = explained(&self.problem, &self.whole, (i, j));
        let parts = vec![explanation.reason, say!("two-column-cell.held", i, k)];
        explanation.reason = say!("sentences", parts);
        explanation
    }

    fn step_of(&mut self, table: usize, i: usize, j: usize) -> Option<usize> {
        let j = if table == N { self.column_in(j)? } else { j };
        Some(self.replay(j, |_, line, cell| writes(line) && cell == (i, j)))
    }
}
