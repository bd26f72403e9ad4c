//! The steps that `options.traceback` adds after those of either lab.

use super::algorithm::{Traceback, line};
use super::kept::{Kept, MOST_BYTES};
use crate::classic::{Cell, Move};
use crate::diagonal::board::Board;
use crate::diagonal::cells::Reached;
use crate::diagonal::replay::Pane;
use crate::diagonal::rounds::Front;
use crate::error::{Error, ErrorKind, Result};
use crate::trace::{Focus, Frame, Grain, Mark, Timeline, until_step};
use crate::words::{Reason, say};
use serde::Serialize;
use std::collections::HashSet;

/// The most columns of the alignment that the page is given.
const MOST_COLUMNS: usize = 80;

/// What the page draws of a step of the traceback.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct TracebackDetail {
    /// The line, as `TracebackLine` numbers it.
    line: u8,
    /// The step's move is from `earlier` to `later`. Each has the value that a best path would give it.
    earlier: Reached,
    later: Reached,
    /// The kept cell that answers the step's question.
    witness: Option<Reached>,
    /// The first columns of the alignment so far, how many it has, and how many this step added.
    columns: Vec<TracebackColumn>,
    length: usize,
    added: usize,
}

/// A symbol of A over one of B. A gap is empty.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct TracebackColumn {
    a: String,
    b: String,
    is_edit: bool,
    /// The cell that its move leads to.
    cell: Reached,
}

pub struct Traced<A: Pane> {
    kept: Kept<A>,
    /// The number of its first step.
    pub first: usize,
    state: Traceback,
    line: u8,
}

impl<A: Pane> Traced<A> {
    /// Adds its steps to the run's `timeline`.
    pub fn new(board: &Board, timeline: &mut Timeline) -> Result<Self> {
        let kept = Kept::new(&board.strings).map_err(|_| {
            let reason = say!("error-too-many-steps.traceback", most = MOST_BYTES);
            Error::new("a", reason).of_kind(ErrorKind::SteppingLimit)
        })?;
        let (first, mut state) = (timeline.length(), Traceback::default());
        timeline.chapter(say!("diagonal-traceback"));
        let _ = state.run(&kept, &mut |line, _: &Traceback| {
            let grain = match line {
                line::RULE_OUT => Grain::Line,
                line::KEEP | line::TAKE => Grain::Cell,
                _ => Grain::Column,
            };
            timeline.push(A::LAST_LINE + line, grain)
        });
        *timeline = std::mem::take(timeline).finish()?;
        Ok(Self { kept, first, state, line: line::RETURN })
    }

    pub fn seek(&mut self, step: usize) {
        let mut until = until_step(self.first, step);
        let _ = self.state.run(&self.kept, &mut until);
        self.line = until.line;
    }

    /// The cells that the step's move is from and to.
    fn ends(&self) -> [Reached; 2] {
        let Traceback { cell, edits, way, run, .. } = self.state;
        let here = (cell, edits);
        match (self.line, way) {
            (line::KEEP, _) => [here, ((cell.0 + run, cell.1 + run), edits)],
            (line::RULE_OUT, Some(way)) => [(way.before(cell), edits - 1), here],
            (line::TAKE, Some(way)) => [here, (way.after(cell), edits + 1)],
            _ => [here, here],
        }
        .map(|(cell, edits)| self.kept.seen(cell, edits))
    }

    fn is_asking(&self) -> bool {
        matches!(self.line, line::RULE_OUT | line::TAKE)
    }

    /// The front on show: that of the round which the earlier cell would be in.
    fn front(&self) -> Option<&A::Front> {
        self.kept.front(self.ends()[0].score).filter(|_| self.line != line::RETURN)
    }

    fn witness(&self) -> Option<(usize, Reached)> {
        let [Reached { i, j, .. }, _] = self.ends();
        self.front().filter(|_| self.is_asking())?.witness(i as i32, j as i32 - i as i32)
    }

    /// Each move found so far, in the path's order, with the cell that it leads to and that cell's D.
    fn onwards(&self) -> impl Iterator<Item = (Move, Cell, i32)> {
        let start = (self.state.cell, self.state.edits);
        self.state.moves.iter().rev().scan(start, |(cell, edits), &way| {
            *cell = way.after(*cell);
            *edits += i32::from(way != Move::Diagonal || !self.kept.is_match(*cell));
            Some((way, *cell, *edits))
        })
    }

    /// The cells of the path so far, in its order.
    pub fn path(&self) -> Vec<Reached> {
        let rest = self.onwards().map(|(_, cell, edits)| self.kept.seen(cell, edits));
        [self.kept.seen(self.state.cell, self.state.edits)].into_iter().chain(rest).collect()
    }

    fn reason(&self, board: &Board) -> Reason {
        let ([earlier, later], Traceback { cell, way, run, .. }) = (self.ends(), &self.state);
        match (self.line, *way) {
            (line::BEGIN, _) => A::looking_back(later),
            (line::KEEP, _) => {
                let shared = board.problem.alphabet.excerpt(&board.problem.a[cell.0..][..*run]);
                say!("diagonal-back.keep", earlier, later, shared)
            }
            (line::RULE_OUT | line::TAKE, Some(way)) => {
                let is_taken = self.line == line::TAKE;
                let [a, b] = symbols(board, way, if is_taken { way.after(*cell) } else { *cell });
                let edit = match way {
                    Move::Diagonal => say!("diagonal-edit.substitute", a, b),
                    Move::Down => say!("diagonal-edit.delete", a),
                    Move::Right => say!("diagonal-edit.insert", b),
                };
                let why = A::verdict([earlier, later], self.witness());
                match is_taken {
                    true => say!("diagonal-back.take", edit, earlier, later, why),
                    false => say!("diagonal-back.rule-out", edit, earlier, later, why),
                }
            }
            _ => say!("diagonal-back.done", distance = self.kept.distance),
        }
    }

    /// The step's frame, which keeps the counters of the run's `last`.
    pub fn frame(&self, board: &Board, table: &str, last: Frame) -> Frame {
        let mut frame = Frame::new(A::LAST_LINE + self.line, self.reason(board));
        let (here, [earlier, _]) = (self.kept.seen(self.state.cell, self.state.edits), self.ends());
        frame.set(&[
            ("K", board.strings.main().into()),
            ("distance", self.kept.distance.into()),
            ("d", here.score.into()),
            ("i", here.i as f64),
            ("j", here.j as f64),
        ]);
        frame.focus(table, here.place(), Focus::Current);
        if let Some((_, cell)) = self.witness() {
            frame.focus(table, cell.place(), Focus::Read);
        }
        if self.front().is_some() {
            frame.set(&[("round", earlier.score.into())]);
        }
        let chains = self.front().map(Front::chains).unwrap_or_default();
        frame.lists.extend(A::LISTS.into_iter().zip(chains.map(|cells| Reached::items(&cells))));
        frame.counters = last.counters;
        frame.count(&[("lookups", self.state.lookups)]);
        frame
    }

    pub fn detail(&self, board: &Board) -> TracebackDetail {
        let column = |(way, cell, edits)| {
            let [a, b] = symbols(board, way, cell);
            let is_edit = way != Move::Diagonal || !self.kept.is_match(cell);
            TracebackColumn { a, b, is_edit, cell: self.kept.seen(cell, edits) }
        };
        let [earlier, later] = self.ends();
        TracebackDetail {
            line: self.line,
            earlier,
            later,
            witness: self.witness().map(|(_, cell)| cell),
            columns: self.onwards().take(MOST_COLUMNS).map(column).collect(),
            length: self.state.moves.len(),
            added: match self.line {
                line::KEEP => self.state.run,
                line => usize::from(line == line::TAKE),
            },
        }
    }

    pub fn marks(&self, mark: &mut dyn FnMut(usize, usize, Mark)) {
        let chains = self.front().map(Front::chains).unwrap_or_default();
        let kept: HashSet<Cell> = chains.iter().flatten().map(|cell| cell.place()).collect();
        // A cell has one mark, and the path is also drawn as a line.
        let path = self.path().into_iter().filter(|cell| !kept.contains(&cell.place()));
        path.for_each(|cell| mark(cell.i, cell.j, Mark::Path));
        kept.iter().for_each(|&(i, j)| mark(i, j, Mark::Waiting));
    }
}

/// The symbols of A and of B that the move `way` into a cell uses.
fn symbols(Board { problem, .. }: &Board, way: Move, (i, j): Cell) -> [String; 2] {
    let a = (way != Move::Right).then(|| problem.alphabet.label(problem.a[i - 1]));
    let b = (way != Move::Down).then(|| problem.alphabet.label(problem.b[j - 1]));
    [a, b].map(Option::unwrap_or_default)
}
