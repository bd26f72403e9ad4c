//! The textbook recurrence: D\[i, j\] is the distance from a₁…aᵢ to b₁…bⱼ.

mod recurrence;

pub use recurrence::{explain_cell, fastest, full_table, prefix_label};

use crate::limits::{self, Limit};

/// The limit of methods that keep only a column or two.
pub const LINEAR_SPACE: Limit = Limit {
    symbols: limits::SYMBOLS,
    cells: 40_000_000_000,
    instead: "Compare a range of each string.",
};

pub const METHODS: &[crate::methods::Method] = &[];

/// What the crate exports of this family.
pub mod public {}
