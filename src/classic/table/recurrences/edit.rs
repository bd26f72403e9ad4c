//! Edit distance (Wagner and Fischer, 1974): D\[i, j\] is the least of three sums.

use crate::classic::moves::{Cell, Pair};
use crate::classic::table::ways::{Ending, Goal, NO_WAY, Recurrence, Ways, from};

impl Recurrence for Pair<'_> {
    fn goal(&self) -> Goal {
        Goal::Least
    }

    fn ways(&self, ending: Ending, (i, j): Cell) -> Ways {
        let Self { a, b, delta } = self;
        match ending {
            Ending::Diagonal => from((i - 1, j - 1), delta.substitute(a[i - 1], b[j - 1])),
            Ending::Delete => from((i - 1, j), delta.delete(a[i - 1])),
            Ending::Insert => from((i, j - 1), delta.insert(b[j - 1])),
            Ending::Swap => NO_WAY,
        }
    }
}
