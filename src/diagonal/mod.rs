//! Diagonal methods for unit costs.

pub const METHODS: &[crate::methods::Method] = &[];
