//! The index of a run: one byte a step, for moving by more than one line.

use super::Flow;
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::words::{Reason, say};
use serde::{Deserialize, Serialize};

/// The size of a move. A step that ends a column also ends a cell and a line.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Grain {
    /// One executed line.
    Line,
    /// One cell, or whatever the algorithm's inner loop makes.
    Cell,
    /// One column, or whatever its outer loop makes.
    Column,
}

/// A mark on the scrubber.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Chapter {
    /// Its first step.
    pub step: usize,
    /// Its name, such as that of a column.
    pub label: Reason,
}

const LINE_BITS: u8 = 6;

/// The line and the grain of every step.
#[derive(Debug, Default)]
pub struct Timeline {
    steps: Vec<u8>,
    chapters: Vec<Chapter>,
    /// The run is so long that its minor chapters would run to millions.
    is_coarse: bool,
}

impl Timeline {
    /// An empty timeline that keeps no minor chapters.
    pub fn coarse() -> Self {
        Self { is_coarse: true, ..Self::default() }
    }

    /// Adds a step. Stops the run once it is too long to keep: see [`Self::finish`].
    pub fn push(&mut self, line: u8, grain: Grain) -> Flow {
        debug_assert!(line < 1 << LINE_BITS);
        self.steps.push(line | (grain as u8) << LINE_BITS);
        if self.steps.len() > limits::STEPS { Flow::Break(()) } else { Flow::Continue(()) }
    }

    /// Takes back the last step, and any chapter that starts with it.
    pub fn pop(&mut self) {
        self.steps.pop();
        self.chapters.retain(|chapter| chapter.step < self.steps.len());
    }

    /// Starts a chapter with the next step.
    pub fn chapter(&mut self, label: Reason) {
        self.chapters.push(Chapter { step: self.steps.len(), label });
    }

    /// The same, unless the timeline is coarse.
    pub fn minor_chapter(&mut self, label: impl FnOnce() -> Reason) {
        if !self.is_coarse {
            self.chapter(label());
        }
    }

    /// The timeline of a run that has ended, unless it ended by being too long.
    pub fn finish(mut self) -> Result<Self> {
        if self.steps.len() > limits::STEPS {
            let cause = say!("error-too-many-steps", most = limits::STEPS);
            return Err(Error::new("a", cause).of_kind(ErrorKind::SteppingLimit));
        }
        self.steps.shrink_to_fit();
        Ok(self)
    }

    /// The number of steps so far.
    pub fn length(&self) -> usize {
        self.steps.len()
    }

    /// The line that `step` executes.
    pub fn line(&self, step: usize) -> u8 {
        self.steps[step] & ((1 << LINE_BITS) - 1)
    }

    pub fn chapters(&self) -> &[Chapter] {
        &self.chapters
    }

    /// The step that is `moves` moves of `grain` from `step`, backwards if negative.
    ///
    /// It stops early at either end, and at a step that executes one of the lines in `stops`.
    pub fn advance(&self, mut step: usize, grain: Grain, moves: i32, stops: &[u8]) -> usize {
        let mut left = moves.unsigned_abs();
        let end = if moves < 0 { 0 } else { self.steps.len() - 1 };
        while left > 0 && step != end {
            step = if moves < 0 { step - 1 } else { step + 1 };
            if stops.contains(&self.line(step)) {
                break;
            }
            left -= u32::from(self.steps[step] >> LINE_BITS >= grain as u8);
        }
        step
    }
}
