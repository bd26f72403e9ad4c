//! Edit distance with duplications and contractions.

pub const METHODS: &[crate::methods::Method] = &[];

/// What the crate exports of this family.
pub mod public {}
