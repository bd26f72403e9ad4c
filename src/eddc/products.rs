//! The matrices that the online algorithm multiplies by lookups.

use crate::costs::Cost;
use crate::minplus::{Encoding, Lookups, Prepared};

/// The prepared matrices that the letters of one side use.
pub struct Products {
    pub encoding: Encoding,
    /// Each Tα, and Tε.
    pub grown: Vec<Prepared>,
    pub ed: Prepared,
    /// Each tr(Sα).
    pub reduced: Vec<Prepared>,
}

impl Products {
    /// For so many `letters`, whose `deletions` are what the other side calls insertions.
    pub fn new(letters: usize, deletions: &[Cost], lookups: &Lookups) -> Self {
        // Lemma 1's D starts at minus the dearest deletion. For s, insertions take their place.
        let encoding = lookups.encoding(-deletions.iter().copied().fold(0, Cost::max));
        let several = |count, origin| vec![Prepared::new(encoding, origin); count];
        let (grown, reduced) = (several(letters + 1, 0), several(letters, 1));
        Self { encoding, grown, reduced, ed: Prepared::new(encoding, 1) }
    }
}
