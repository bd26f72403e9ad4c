//! Algorithm 1, run again on one edit and stopped after some line.

use super::algorithm::{Algorithm1, line};
use crate::dynamic::live::{Live, Write};
use crate::dynamic::stage::Stage;
use crate::trace::{Checkpoints, Until};

const CHECKPOINT_COLUMNS: usize = 4;

pub struct Algorithm1Pane {
    pub live: Live,
    pub state: Algorithm1,
    pub line: u8,
    /// The row of the cell that lines 6–18 are about. `state.i` moves on at line 13.
    pub row: usize,
    pub done: bool,
    /// States at the head of a column that the table has been through.
    pub(super) checkpoints: Checkpoints<Algorithm1>,
}

impl Algorithm1Pane {
    /// Runs the edit again until `stop` says so, or to its end. Gives the last step's number.
    ///
    /// `stop` must hold at no step before `earliest`, so the run is taken up from a checkpoint.
    pub(super) fn replay_until(
        &mut self,
        stage: &Stage,
        earliest: usize,
        stop: impl Fn(usize, u8, &Algorithm1) -> bool,
    ) -> usize {
        let (first, state) = self.checkpoints.rewind(earliest).clone();
        self.live.rewind(stage, state.recomputed);
        self.state = state;
        let Live { dr, trail, .. } = &mut self.live;
        let mut row = 0;
        let mut until = Until::new(first, |step, line, state: &Algorithm1| {
            let Algorithm1 { i, j, old, new, .. } = *state;
            match line {
                line::READ => row = i,
                line::WRITE => trail.push(Write::new((i, j), (old.u != new.u, old.l != new.l))),
                line::NEXT_COLUMN if j % CHECKPOINT_COLUMNS == 0 => {
                    self.checkpoints.keep(step + 1, state.clone())
                }
                _ => {}
            }
            stop(step, line, state)
        });
        let _ = if first == 0 {
            self.state.run(dr, stage.opening, &mut until)
        } else {
            self.state.traverse(dr, &mut until)
        };
        let step = until.last_step();
        (self.line, self.row) = (until.line, row);
        self.done = self.line == line::EACH_COLUMN
            && (self.state.i > stage.m() || self.state.j > stage.n());
        self.live.opened = match self.line {
            line::EACH_ROW => self.state.i - 1,
            line::OPEN_ROW => self.state.i,
            _ => stage.m() + 1,
        };
        step
    }

    /// Runs the edit again until the columns before `j` are final. For 0, that is its first step.
    pub fn replay_to_column(&mut self, stage: &Stage, j: usize) {
        self.replay_until(stage, 0, |_, line, state| {
            j == 0 || (line == line::EACH_COLUMN && state.j >= j)
        });
    }

    /// The cell that lines 6–18 are about.
    pub(super) fn cell(&self) -> Option<(usize, usize)> {
        (line::READ..=line::UNTIL).contains(&self.line).then_some((self.row, self.state.j))
    }
}
