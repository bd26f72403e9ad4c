//! A longest common subsequence. Equal last symbols are always worth pairing, so such a cell reads
//! only its diagonal neighbour. Any other drops the last symbol of A, or that of B.

use crate::classic::moves::Cell;
use crate::classic::table::ways::{Ending, Goal, NO_WAY, Recurrence, Ways, from};
use crate::input::Symbol;

pub struct Lcs<'p> {
    pub a: &'p [Symbol],
    pub b: &'p [Symbol],
}

impl Recurrence for Lcs<'_> {
    fn goal(&self) -> Goal {
        Goal::Greatest
    }

    fn ways(&self, ending: Ending, (i, j): Cell) -> Ways {
        let is_match = i > 0 && j > 0 && self.a[i - 1] == self.b[j - 1];
        match ending {
            Ending::Diagonal if is_match => from((i - 1, j - 1), 1),
            Ending::Delete if !is_match => from((i - 1, j), 0),
            Ending::Insert if !is_match => from((i, j - 1), 0),
            _ => NO_WAY,
        }
    }
}
