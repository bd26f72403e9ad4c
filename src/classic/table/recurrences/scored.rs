//! Alignment with scores, where each symbol of a gap scores the same: F\[i, j\] is the greatest of
//! three sums. From corner to corner it is Needleman and Wunsch's (1970). With 0 as a fourth
//! candidate, which `Ends` adds, it is Smith and Waterman's (1981).

use crate::classic::moves::Cell;
use crate::classic::table::ways::{Ending, Goal, NO_WAY, Recurrence, Ways, from};
use crate::costs::Scoring;
use crate::input::Symbol;

pub struct Scored<'p> {
    pub a: &'p [Symbol],
    pub b: &'p [Symbol],
    pub s: &'p Scoring,
}

impl Recurrence for Scored<'_> {
    fn goal(&self) -> Goal {
        Goal::Greatest
    }

    fn ways(&self, ending: Ending, (i, j): Cell) -> Ways {
        let Self { a, b, s } = self;
        match ending {
            Ending::Diagonal => from((i - 1, j - 1), s.pair(a[i - 1], b[j - 1])),
            Ending::Delete => from((i - 1, j), s.open),
            Ending::Insert => from((i, j - 1), s.open),
            Ending::Swap => NO_WAY,
        }
    }
}
