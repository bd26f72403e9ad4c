//! Edit distance with a fourth candidate: a swap of two neighbours.
//!
//! A restricted swap takes the last two symbols of each prefix. An unrestricted one (Lowrance and
//! Wagner, 1975) first deletes what stands between the two in A, and then inserts what does in B.

use crate::classic::moves::{Cell, Pair};
use crate::classic::table::ways::{Ending, Goal, NO_WAY, Recurrence, Ways, from};
use crate::costs::Cost;
use crate::input::Symbol;

pub struct Damerau<'p> {
    pub pair: Pair<'p>,
    /// Those of A and of B, if swaps are unrestricted.
    pub occurrences: Option<&'p [Occurrences; 2]>,
}

impl Damerau<'_> {
    /// The positions k < i and l < j, from 1, at which `a[k] = b[j]` and `b[l] = a[i]`.
    fn partners(&self, (i, j): Cell) -> Option<Cell> {
        let Pair { a, b, .. } = self.pair;
        let (a_i, b_j) = (a[i - 1], b[j - 1]);
        match self.occurrences {
            _ if a_i == b_j || i < 2 || j < 2 => None,
            Some([in_a, in_b]) => in_a.last_before(b_j, i).zip(in_b.last_before(a_i, j)),
            None => (a[i - 2] == b_j && b[j - 2] == a_i).then_some((i - 1, j - 1)),
        }
    }
}

impl Recurrence for Damerau<'_> {
    fn goal(&self) -> Goal {
        Goal::Least
    }

    fn ways(&self, ending: Ending, (i, j): Cell) -> Ways {
        if ending != Ending::Swap {
            return self.pair.ways(ending, (i, j));
        }
        let Some((k, l)) = self.partners((i, j)) else { return NO_WAY };
        let Pair { a, b, delta } = self.pair;
        // Unrestricted swaps take no costs for particular symbols, so any symbol gives the price.
        let between =
            (i - k - 1) as Cost * delta.delete(a[k]) + (j - l - 1) as Cost * delta.insert(b[l]);
        from((k - 1, l - 1), between + delta.transpose)
    }

    fn endings(&self) -> &'static [Ending] {
        &Ending::ALL
    }
}

/// For each symbol, its positions in a string, from 1. Unlike the paper's running record of the
/// last position, it serves any order of filling.
pub struct Occurrences(Vec<Vec<usize>>);

impl Occurrences {
    pub fn new(string: &[Symbol], symbols: usize) -> Self {
        let mut positions = vec![Vec::new(); symbols];
        (1..).zip(string).for_each(|(at, &symbol)| positions[symbol as usize].push(at));
        Self(positions)
    }

    fn last_before(&self, symbol: Symbol, end: usize) -> Option<usize> {
        let positions = &self.0[symbol as usize];
        positions[..positions.partition_point(|&at| at < end)].last().copied()
    }
}
