//! What the kernel keeps of each string.

use crate::costs::Cost;

/// One string's prices and tables, named as for t.
pub struct Cells {
    pub change: Vec<Vec<Cost>>,
    pub duplicate: Vec<Cost>,
    /// Lemma 1's D starts at minus the dearest deletion. For s, insertions take their place.
    pub least: Cost,
    /// Tα for each letter, and then Tε. Column j holds rows 0…j − 1.
    pub grown: Vec<Vec<Vec<Cost>>>,
    /// The columns of ED. Those of the other string are its rows.
    pub ed: Vec<Vec<Cost>>,
}

impl Cells {
    /// How many letters have arrived.
    pub fn length(&self) -> usize {
        self.grown[0].len() - 1
    }
}
