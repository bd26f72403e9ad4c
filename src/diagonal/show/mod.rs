//! Turns runs of the diagonal methods into frames. Nothing here takes part in finding a distance.

mod board;
mod cells;
mod dominance_captions;
mod dominance_pane;
mod reader;
mod recording;
mod replay;
mod ukkonen_pane;

use super::dominance::Dominance;
use super::ukkonen::Ukkonen;
use crate::error::Result;
use crate::input::Problem;
use crate::trace::Recording;

pub fn dominance(problem: Problem) -> Result<Box<dyn Recording>> {
    recording::record::<Dominance, Ukkonen>(problem)
}

pub fn ukkonen(problem: Problem) -> Result<Box<dyn Recording>> {
    recording::record::<Ukkonen, Dominance>(problem)
}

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
