//! Stepping through an algorithm.
//!
//! An algorithm reports each line that it executes to an [`Observer`]. Run once under a
//! [`Timeline`], it yields the number of steps. To show step *k* it is run again under
//! [`Until`], and the state in which it stopped is read. So no step is stored, and what is
//! shown is what ran. A [`Recording`] does that for one algorithm; a [`Trace`] wraps any of them.

mod explanation;
mod frame;
mod lines;
mod observer;
mod recording;
mod seekable;
mod timeline;
mod window;

pub use explanation::{Candidate, Explanation, Way};
pub use frame::{Focus, FocusMark, Frame, ListItem, Mark};
pub(crate) use lines::lines;
pub use observer::{Count, Flow, Observer, Silent, Until};
pub use recording::{Axis, Heading, Recording, TableInfo};
pub use seekable::Trace;
pub use timeline::{Chapter, Grain, Timeline};
pub use window::{Viewport, Window};
