//! Turns runs on the dynamic table into frames. Nothing here takes part in an update.

mod algorithm1_captions;
mod algorithm1_pane;
mod construction;
mod edit_trace;
mod kim_park_pane;
mod live;
mod rotations;
mod stage;

pub use construction::record as construction;
pub use rotations::record as rotations;

use crate::error::Result;
use crate::input::Problem;
use crate::trace::Recording;
use edit_trace::EditTrace;

pub fn algorithm1(problem: Problem) -> Result<Box<dyn Recording>> {
    Ok(Box::new(EditTrace::<algorithm1_pane::Algorithm1Pane>::new(problem)?))
}

pub fn kim_park(problem: Problem) -> Result<Box<dyn Recording>> {
    Ok(Box::new(EditTrace::<kim_park_pane::KimParkPane>::new(problem)?))
}

/// `options.view` picks the panels. It changes no step.
fn view(problem: &Problem) -> Result<Option<&'static str>> {
    let views = ["steps", "theorem-4", "compare"];
    problem.options().optional("view", |value, path| Ok(views[value.choice(path, &views)?]))
}

pub fn check_view(problem: &Problem) -> Result<()> {
    view(problem).map(drop)
}
