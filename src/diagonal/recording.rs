//! The tables, marks and explanations of both labs, and of the comparison between them.

use super::board::Board;
use super::cells::{CellSet, DiagonalMove, Reached};
use super::replay::{Pane, Replay, touched_by};
use super::traceback::{TracebackDetail, Traced};
use crate::costs::Scale;
use crate::error::Result;
use crate::input::{Problem, Value};
use crate::trace::{Axis, Explanation, Flow, Frame, Heading, Mark, Recording, TableInfo, Timeline};
use crate::words::{Reason, say};
use serde::Serialize;

/// The most moves that a large table is drawn with.
const RECENT_MOVES: usize = 150;

/// `options.view`, which picks the panels. It changes no step.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum View {
    Steps,
    Compare,
    Rescoring,
}

impl View {
    pub const NAMES: [&str; 3] = ["steps", "compare", "rescoring"];

    /// The problem's view, which must be one of `names`: all of [`Self::NAMES`], or its first few.
    pub fn chosen(problem: &Problem, names: &[&str]) -> Result<Self> {
        let index = problem.options().optional("view", |value, path| value.choice(path, names))?;
        Ok([Self::Steps, Self::Compare, Self::Rescoring][index.unwrap_or(0)])
    }
}

/// `options.traceback`, which adds steps after the run's last.
pub fn is_traced(problem: &Problem) -> Result<bool> {
    Ok(problem.options().optional("traceback", Value::flag)?.unwrap_or(false))
}

/// What the diagonal labs draw beyond the frame.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct DiagonalDetail {
    m: i32,
    n: i32,
    /// Whether the rows are B.
    swapped: bool,
    /// Whether `moves` goes back to the first round.
    is_small: bool,
    /// The latest moves, in order.
    moves: Vec<DiagonalMove>,
    /// Whether this step made the last of them.
    has_moved: bool,
    /// The list cells that the cell just inserted dominates, and that are yet to be struck out.
    beaten: Vec<Reached>,
    /// At some steps, a best path with its scores. In the traceback it is the part found so far,
    /// and before that it is from the full table.
    path: Vec<Reached>,
    traceback: Option<TracebackDetail>,
    /// In the comparison, how many cells the full table, Ukkonen and dominance touch in all.
    touched: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Table {
    /// The algorithm's own scoring, marked with its run so far.
    Run,
    /// D, with an optimal path.
    Usual,
    /// D at the first step and the scores from then on, with the same path.
    Rescoring,
    /// The comparison: every cell, and those of a whole run under the usual scores or the new.
    Full,
    Whole {
        rescored: bool,
    },
}

struct Diagonals<A: Pane> {
    board: Board,
    view: View,
    tables: Vec<(&'static str, Table)>,
    replay: Replay<A>,
    traced: Option<Traced<A>>,
    step: usize,
    /// In the comparison, the cells that the other algorithm touches.
    rival: Option<CellSet>,
    /// The comparison's counts.
    touched: Vec<usize>,
}

/// Records `A`, whose rival in the comparison is `B`.
pub fn record<A: Pane, B: Pane>(problem: Problem) -> Result<Box<dyn Recording>> {
    let view = View::chosen(&problem, &View::NAMES)?;
    let is_traced = is_traced(&problem)?;
    let board = Board::new(problem.edited(), is_traced);
    let mut replay = Replay::<A>::new(&board)?;
    let traced = is_traced.then(|| Traced::new(&board, &mut replay.timeline)).transpose()?;
    let tables = if A::RESCORED {
        vec![("score", Table::Run), ("D", Table::Usual), ("rescoring", Table::Rescoring)]
    } else {
        vec![("D", Table::Run)]
    };
    let mut this = Diagonals {
        board,
        view,
        tables,
        replay,
        traced,
        step: 0,
        rival: None,
        touched: Vec::new(),
    };
    if view == View::Compare {
        this.rival = Some(touched_by::<B>(&this.board, &mut |_, _| Flow::Continue(())));
        this.tables.extend([
            ("touched.table", Table::Full),
            ("touched.ukkonen", Table::Whole { rescored: false }),
            ("touched.dominance", Table::Whole { rescored: true }),
        ]);
        let (rows, columns) = this.board.size();
        this.touched = vec![rows * columns, this.whole(false).count(), this.whole(true).count()];
    }
    Ok(Box::new(this))
}

impl<A: Pane> Diagonals<A> {
    /// The cells of a whole run of dominance if `rescored`, and otherwise of Ukkonen's algorithm.
    fn whole(&self, rescored: bool) -> &CellSet {
        self.rival.as_ref().filter(|_| rescored != A::RESCORED).unwrap_or(&self.replay.touched)
    }

    /// The traceback, if the step is one of its.
    fn tracing(&self) -> Option<&Traced<A>> {
        self.traced.as_ref().filter(|traced| self.step >= traced.first)
    }

    fn is_rescored(&self, table: Table) -> bool {
        match table {
            Table::Run => A::RESCORED,
            Table::Usual | Table::Full => false,
            Table::Rescoring => self.replay.line != self.replay.timeline.line(0),
            Table::Whole { rescored } => rescored,
        }
    }

    /// Cells with scores below this are inside a finished staircase, and have no mark.
    fn settled(&self) -> i32 {
        if A::RESCORED && self.board.is_small() { self.replay.finished } else { 0 }
    }

    fn mark_run(&self, mark: &mut dyn FnMut(usize, usize, Mark)) {
        let Replay { state, line, moves, touched, .. } = &self.replay;
        let mut passed = touched.clone();
        for cell in state.held(*line).iter().flatten() {
            passed.set(cell.place(), false);
            mark(cell.i, cell.j, Mark::Waiting);
        }
        let (round, settled) = (state.round(), self.settled());
        passed.each(|i, j| {
            if (settled..round).contains(&self.board.value(A::RESCORED, i, j)) {
                mark(i, j, Mark::Changed);
            }
        });
        for moved in moves.iter().filter(|moved| moved.round() == round && round >= settled) {
            let cells = moved.touched().filter(|&cell| passed.has(cell));
            cells.for_each(|(i, j)| mark(i, j, Mark::Changed));
        }
    }

    /// What the algorithm has to do with a cell.
    fn fate(&self, table: Table, cell: (usize, usize)) -> Option<Reason> {
        let rescored = self.is_rescored(table);
        let value = self.board.value(rescored, cell.0, cell.1);
        let held = self.replay.state.held(self.replay.line);
        let chains = held.map(|chain| chain.iter().any(|other| other.place() == cell));
        Some(match table {
            Table::Usual | Table::Rescoring => return None,
            Table::Full => say!("diagonal-fate.computed"),
            _ if !self.whole(rescored).has(cell) => say!("diagonal-fate.never"),
            Table::Whole { .. } => say!("diagonal-fate.touched"),
            Table::Run if chains.contains(&true) && self.tracing().is_none() => A::holding(chains),
            Table::Run => say!("diagonal-fate.touched-in", round = A::round_name(value)),
        })
    }
}

impl<A: Pane> Recording for Diagonals<A> {
    fn timeline(&self) -> &Timeline {
        &self.replay.timeline
    }

    fn seek(&mut self, step: usize) {
        self.step = step;
        match &mut self.traced {
            Some(traced) if step >= traced.first => {
                self.replay.seek(&self.board, traced.first - 1);
                traced.seek(step);
            }
            _ => self.replay.seek(&self.board, step),
        }
    }

    fn frame(&self) -> Frame {
        let frame = self.replay.state.frame(self.replay.line, &self.board);
        match self.tracing() {
            Some(traced) => traced.frame(&self.board, self.tables[0].0, frame),
            None => frame,
        }
    }

    fn detail(&self) -> Box<dyn erased_serde::Serialize + '_> {
        let Replay { state, line, moves, .. } = &self.replay;
        let (strings, is_small) = (&self.board.strings, self.board.is_small());
        let first = if is_small { 0 } else { moves.len().saturating_sub(RECENT_MOVES) };
        Box::new(DiagonalDetail {
            m: strings.m,
            n: strings.n,
            swapped: strings.swapped,
            is_small,
            moves: moves[first..].to_vec(),
            has_moved: state.moved(*line, strings).is_some(),
            beaten: state.beaten(*line),
            path: match self.tracing() {
                Some(traced) => traced.path(),
                None if A::WITH_PATH.contains(line) => self.board.scored_path(),
                None => Vec::new(),
            },
            traceback: self.tracing().map(|traced| traced.detail(&self.board)),
            touched: self.touched.clone(),
        })
    }

    fn tables(&self) -> Vec<TableInfo> {
        let (m, n) = (self.board.strings.m, self.board.strings.n);
        let info = |&(name, table): &(&str, Table)| {
            // The far corners have the greatest scores. The turning table must hold both kinds.
            let greatest = match table {
                Table::Rescoring => n.max(2 * m),
                _ if self.is_rescored(table) => 2 * m,
                _ => n,
            };
            TableInfo::new(name, self.board.size(), (0, greatest.into()), Scale::default())
        };
        self.tables.iter().map(info).collect()
    }

    fn value(&self, table: usize, i: usize, j: usize) -> Option<f64> {
        match self.tables[table].1 {
            Table::Whole { rescored } if !self.whole(rescored).has((i, j)) => None,
            table => Some(self.board.value(self.is_rescored(table), i, j).into()),
        }
    }

    fn label(&self, _: usize, axis: Axis, index: usize) -> Heading<'_> {
        self.board.label(axis, index)
    }

    fn background(&self, table: usize, i: usize, j: usize) -> Option<Mark> {
        match self.tables[table].1 {
            Table::Full => Some(Mark::Changed),
            Table::Whole { .. } => Some(Mark::Untouched),
            Table::Run if self.tracing().is_some() => None,
            // In a heat map the mark would hide the values.
            Table::Run if self.board.is_small() && self.view != View::Rescoring => {
                (self.board.value(A::RESCORED, i, j) >= self.settled()).then_some(Mark::Untouched)
            }
            _ => None,
        }
    }

    fn marks(&self, table: usize, mark: &mut dyn FnMut(usize, usize, Mark)) {
        match self.tables[table].1 {
            Table::Run if self.view != View::Rescoring => match self.tracing() {
                Some(traced) => traced.marks(mark),
                None => self.mark_run(mark),
            },
            Table::Full => {}
            Table::Whole { rescored } => {
                self.whole(rescored).each(|i, j| mark(i, j, Mark::Changed));
            }
            _ => self.board.path().for_each(|(i, j)| mark(i, j, Mark::Path)),
        }
    }

    fn explain(&self, table: usize, i: usize, j: usize) -> Explanation {
        let (name, table) = self.tables[table];
        let mut explanation = self.board.explain(name, self.is_rescored(table), i, j);
        if let Some(fate) = self.fate(table, (i, j)) {
            explanation.reason = say!("sentences", parts = vec![explanation.reason, fate]);
        }
        explanation
    }

    fn step_of(&mut self, _: usize, i: usize, j: usize) -> Option<usize> {
        self.replay.step_of(&self.board, (i, j))
    }
}
