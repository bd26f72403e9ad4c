//! Runs a diagonal method up to any step, from the nearest checkpoint.
//!
//! Both methods work in rounds, and touch a cell only in the round that equals its value. So one
//! bit a cell, with the reader's table, says what had been touched before any round.

use super::board::Board;
use super::cells::{CellSet, DiagonalMove, Reached};
use super::rounds::Rounds;
use super::strings::Strings;
use crate::error::Result;
use crate::trace::{Checkpoints, Flow, Frame, Grain, Timeline, Until};
use crate::words::Reason;

/// An algorithm's state, as its lab shows it. A `line` is the one just executed.
pub trait Pane: Rounds {
    /// The line that ends a round. A run can be resumed after it.
    const CLOSES: u8;
    /// The pseudocode's last line. Those of the traceback are numbered on from it.
    const LAST_LINE: u8;
    /// The names of the frame's lists that hold the chains of a front.
    const LISTS: [&str; 2];
    /// The lines at which a best path through the full table is drawn.
    const WITH_PATH: &[u8] = &[];

    fn round_name(round: i32) -> Reason;
    fn grain(line: u8) -> Grain;
    /// The name of the chapter that this step begins, if it begins one.
    fn chapter(&self, line: u8) -> Option<Reason>;
    fn moved(&self, line: u8, strings: &Strings) -> Option<DiagonalMove>;
    /// The cells that this step's cell dominates, and that the next steps strike out.
    fn beaten(&self, _line: u8) -> Vec<Reached> {
        Vec::new()
    }
    /// The cells that it holds for later work, in one or two chains.
    fn held(&self, line: u8) -> [Vec<Reached>; 2];
    /// What it means that a cell is in each of the chains of [`Self::held`], or in both.
    fn holding(chains: [bool; 2]) -> Reason;
    fn frame(&self, line: u8, board: &Board) -> Frame;
    /// What the traceback has to go on, as it starts from the last cell.
    fn looking_back(last: Reached) -> Reason;
    /// What a front says of the edit between two cells, given the cell of it that was read.
    fn verdict(ends: [Reached; 2], witness: Option<(usize, Reached)>) -> Reason;
}

/// Runs `A` to its end, unless `watch` stops it, and gives the cells that it touched.
pub fn touched_by<A: Pane>(board: &Board, watch: &mut dyn FnMut(u8, &A) -> Flow) -> CellSet {
    let (input, mut state) = A::prepare(&board.strings);
    let mut touched = CellSet::new(board.size());
    let _ = state.play(&input, &mut |line, state: &A| {
        if let Some(moved) = state.moved(line, &board.strings) {
            moved.touched().for_each(|cell| touched.set(cell, true));
        }
        watch(line, state)
    });
    touched
}

pub struct Replay<A: Pane> {
    input: A::Input,
    pub timeline: Timeline,
    /// The cells that the whole run touches.
    pub touched: CellSet,
    checkpoints: Checkpoints<A>,
    pub state: A,
    pub line: u8,
    /// The moves of this round so far. In a small table, those of all earlier rounds too.
    pub moves: Vec<DiagonalMove>,
    /// In a small table, how many rounds are finished.
    pub finished: i32,
}

impl<A: Pane> Replay<A> {
    pub fn new(board: &Board) -> Result<Self> {
        let (input, state) = A::prepare(&board.strings);
        let mut timeline = Timeline::default();
        let mut checkpoints = Checkpoints::starting(state.clone());
        // A state is O(m + n), so checkpoints this far apart take about as much as the timeline.
        let spacing = if board.is_small() { usize::MAX } else { 16 * board.size().1 };
        let touched = touched_by::<A>(board, &mut |line, state| {
            if let Some(label) = state.chapter(line) {
                timeline.chapter(label);
            }
            timeline.push(line, A::grain(line))?;
            let step = timeline.length();
            if line == A::CLOSES && step - checkpoints[checkpoints.len() - 1].0 > spacing {
                checkpoints.keep(step, state.clone());
            }
            Flow::Continue(())
        });
        let timeline = timeline.finish()?;
        // The steps after the last round show its moves, so no replay may start among them.
        let last_round = timeline.chapters().last().map_or(0, |chapter| chapter.step);
        checkpoints.rewind(last_round);
        Ok(Self {
            input,
            timeline,
            touched,
            checkpoints,
            state,
            line: 0,
            moves: Vec::new(),
            finished: 0,
        })
    }

    pub fn seek(&mut self, board: &Board, wanted: usize) {
        let Self { input, state, moves, finished, .. } = self;
        let first;
        (first, *state) = self.checkpoints[self.checkpoints.nearest(wanted)].clone();
        moves.clear();
        *finished = 0;
        // What comes before this step is not shown, so it is run without being looked at.
        let chapters = self.timeline.chapters();
        let begun = chapters.partition_point(|chapter| chapter.step <= wanted);
        let shown = if board.is_small() || begun == 0 { 0 } else { chapters[begun - 1].step };
        let mut until = Until::new(first, |step, line, state: &A| {
            if step >= shown {
                moves.extend(state.moved(line, &board.strings));
            }
            *finished += i32::from(line == A::CLOSES);
            step == wanted
        });
        let _ = state.play(input, &mut until);
        self.line = self.timeline.line(wanted);
    }

    /// The step that touches a cell, if any does.
    pub fn step_of(&self, board: &Board, cell: (usize, usize)) -> Option<usize> {
        if !self.touched.has(cell) {
            return None;
        }
        let round = board.value(A::RESCORED, cell.0, cell.1);
        let nearest = self.checkpoints.last_where(|state| state.round() < round);
        let (first, mut state) = self.checkpoints[nearest].clone();
        let mut until = Until::new(first, |_, line, state: &A| {
            let moved = state.moved(line, &board.strings);
            moved.is_some_and(|moved| moved.touched().any(|other| other == cell))
        });
        state.play(&self.input, &mut until).is_break().then(|| until.last_step())
    }
}
