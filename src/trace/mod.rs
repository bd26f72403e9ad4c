//! Stepping through an algorithm.
//!
//! An algorithm reports each line that it executes to an [`Observer`]. Run once under a
//! [`Timeline`], it yields the number of steps. To show step *k* it is run again under [`Until`],
//! from one of its [`Checkpoints`] if it has any, and its state is read. So what is shown is what
//! ran. A [`Recording`] does that for one algorithm; a [`Trace`] wraps any of them.

mod explanation;
mod frame;
mod lines;
mod observer;
mod recording;
mod replay;
mod seekable;
mod timeline;
mod window;

pub use explanation::{Candidate, Explanation, Way};
pub use frame::{Focus, FocusMark, Frame, ListItem, Mark};
pub(crate) use lines::lines;
pub use observer::{Flow, Observer, Silent};
pub use recording::{Axis, Heading, Recording, TableInfo};
pub use replay::{Checkpoints, Until, until_step};
pub use seekable::Trace;
pub use timeline::{Chapter, Grain, Timeline};
pub use window::{Viewport, Window};
