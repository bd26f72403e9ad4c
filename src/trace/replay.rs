//! Running an algorithm again: from the nearest of its [`Checkpoints`], and [`Until`] some step.

use super::observer::{Flow, Observer};
use std::ops::Deref;

/// The places at which a run can be taken up, in order, the first at step 0. Each has the number of
/// the step that comes next, and whatever the recording needs to go on from there.
pub struct Checkpoints<S>(Vec<(usize, S)>);

impl<S> Checkpoints<S> {
    pub fn new() -> Self {
        Self(Vec::new())
    }

    pub fn starting(state: S) -> Self {
        Self(vec![(0, state)])
    }

    pub fn keep(&mut self, next_step: usize, state: S) {
        self.0.push((next_step, state));
    }

    pub fn latest_mut(&mut self) -> Option<&mut S> {
        self.0.last_mut().map(|(_, state)| state)
    }

    /// The index of the last one from which a run reaches `step`.
    pub fn nearest(&self, step: usize) -> usize {
        self.partition_point(|(next, _)| *next <= step) - 1
    }

    /// The index of the last one whose state `is_early`, or else of the first.
    pub fn last_where(&self, is_early: impl Fn(&S) -> bool) -> usize {
        self.partition_point(|(_, state)| is_early(state)).saturating_sub(1)
    }

    /// Forgets those from which a run does not reach `step`, and gives the nearest.
    pub fn rewind(&mut self, step: usize) -> &(usize, S) {
        let nearest = self.nearest(step);
        self.0.truncate(nearest + 1);
        &self[nearest]
    }
}

impl<S> Deref for Checkpoints<S> {
    type Target = [(usize, S)];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

/// Lets an algorithm run until a condition on the step's number, its line and the state holds.
pub struct Until<F> {
    stop: F,
    next: usize,
    /// The line last executed.
    pub line: u8,
}

impl<F> Until<F> {
    /// For a run that is taken up at the step `first`.
    pub fn new(first: usize, stop: F) -> Self {
        Self { stop, next: first, line: 0 }
    }

    /// The number of the step last executed.
    pub fn last_step(&self) -> usize {
        self.next - 1
    }
}

/// Lets a run that is taken up at the step `first` go on to the step `last`.
pub fn until_step<S>(first: usize, last: usize) -> Until<impl Fn(usize, u8, &S) -> bool> {
    Until::new(first, move |step, _, _: &S| step == last)
}

impl<S: ?Sized, F: FnMut(usize, u8, &S) -> bool> Observer<S> for Until<F> {
    fn step(&mut self, line: u8, state: &S) -> Flow {
        (self.next, self.line) = (self.next + 1, line);
        if (self.stop)(self.next - 1, line, state) { Flow::Break(()) } else { Flow::Continue(()) }
    }
}
