//! What the two methods have in common: they work in rounds, and each round leaves a front.

use super::cells::Reached;
use super::strings::Strings;
use crate::method::Outcome;
use crate::trace::{Flow, Observer};

/// An algorithm's state. Round d finds the cells whose value is d.
pub trait Rounds: Clone + 'static {
    /// What a run reads, and never changes.
    type Input;
    type Front: Front;
    /// Whether its values are scores, and not those of D.
    const RESCORED: bool;
    /// The line after which a round's front is whole.
    const FINISHES: u8;

    fn prepare(strings: &Strings) -> (Self::Input, Self);
    fn play(&mut self, input: &Self::Input, observer: &mut impl Observer<Self>) -> Flow;
    /// The value of the cells being found.
    fn round(&self) -> i32;
    /// Its own operations so far, and the matches that it has slid along.
    fn work(&self) -> (u64, u64);
    fn front(&self) -> Self::Front;

    /// The distance and the work of a finished run. Before then, the least that they can be.
    fn outcome(&self, strings: &Strings) -> Outcome {
        let (prepaid, (own, slides)) = (i32::from(Self::RESCORED) * strings.main(), self.work());
        Outcome { distance: (self.round() + prepaid).into(), work: own + slides }
    }
}

/// The edge of the cells whose value is at most that of one round.
pub trait Front {
    /// Whether the cell in `row` on `diagonal` is one of them. Unless a best path goes through
    /// that cell with the round's value, it may be left out.
    fn covers(&self, row: i32, diagonal: i32) -> bool;
    /// The cell of the front that [`Self::covers`] reads, and its chain.
    fn witness(&self, row: i32, diagonal: i32) -> Option<(usize, Reached)>;
    /// Its cells, in one or two chains.
    fn chains(&self) -> [Vec<Reached>; 2];
    fn bytes(&self) -> usize;
}
