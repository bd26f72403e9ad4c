//! Exports for duplications and contractions, and for RNA folding.
