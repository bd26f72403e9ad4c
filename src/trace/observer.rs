//! The hook through which an algorithm is watched, and stopped.

use std::ops::ControlFlow;

/// Whether the algorithm goes on. Algorithms pass it up with `?`.
pub type Flow = ControlFlow<()>;

/// Watches an algorithm whose state is an `S`.
pub trait Observer<S: ?Sized> {
    /// The algorithm has just executed `line` of its pseudocode, leaving `state`.
    fn step(&mut self, line: u8, state: &S) -> Flow;
}

/// The observer of an untraced run. Its calls compile to nothing.
pub struct Silent;

impl<S: ?Sized> Observer<S> for Silent {
    fn step(&mut self, _: u8, _: &S) -> Flow {
        Flow::Continue(())
    }
}

impl<S: ?Sized, F: FnMut(u8, &S) -> Flow> Observer<S> for F {
    fn step(&mut self, line: u8, state: &S) -> Flow {
        self(line, state)
    }
}
