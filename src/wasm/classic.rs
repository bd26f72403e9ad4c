//! Exports for alignments.
