//! `eddc`: the paper's Algorithm 1, and then the script that its tables lead to.

pub mod algorithm;
pub mod own_letters;
pub mod report;
