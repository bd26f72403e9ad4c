//! Affine gaps (Gotoh, 1982). What a gap's symbol scores depends on the column before it, so each
//! ending has a table: M for two symbols, X for one of A against a gap, and Y for one of B.

use super::Scored;
use crate::classic::moves::Cell;
use crate::classic::table::ways::{Ending, Goal, NO_WAY, Node, Recurrence, Ways};
use crate::costs::Cost;

pub struct Gotoh<'p>(pub Scored<'p>);

/// M, X and Y at `cell`, each plus its own gain.
fn from_layers(cell: Cell, gains: [Cost; 3]) -> Ways {
    [0, 1, 2].map(|k| Some((Node::within(Ending::USUAL[k], cell), gains[k])))
}

impl Recurrence for Gotoh<'_> {
    fn goal(&self) -> Goal {
        Goal::Greatest
    }

    fn ways(&self, ending: Ending, (i, j): Cell) -> Ways {
        let Scored { a, b, s } = self.0;
        match ending {
            Ending::Diagonal => from_layers((i - 1, j - 1), [s.pair(a[i - 1], b[j - 1]); 3]),
            Ending::Delete => from_layers((i - 1, j), [s.open, s.extend, s.open]),
            Ending::Insert => from_layers((i, j - 1), [s.open, s.open, s.extend]),
            Ending::Swap => NO_WAY,
        }
    }

    fn is_layered(&self) -> bool {
        true
    }
}
