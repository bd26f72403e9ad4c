//! Edit distance with duplications and contractions (EDDC), after Pinhas, Zakov, Tsur and
//! Ziv-Ukelson, "Efficient edit distance with duplications and contractions" (2013).
//!
//! | Notation | Meaning |
//! |---|---|
//! | s, t | The scenario's `a` and `b`, of lengths m and n. Letters count from 0 |
//! | Tα\[i, j\] | The distance from the letter α to letters i…j − 1 of t. Tε starts from nothing |
//! | T′α\[i, j\] | The same, by a script that does not start with a mutation |
//! | Sα, Sε, S′α | The same from a part of s down to α. They are the T tables of s with every operation reversed, and the same code fills them |
//! | ED\[i, j\] | The distance from the first i letters of s to the first j of t |
//! | EDTα\[i, j\] | The least ED\[i, h\] + Tα\[h, j\]: the end of t grows from a spare α |
//! | EDSα\[i, j\] | The least ED\[h, j\] + Sα\[h, i\]. Only the online algorithm has it |
//!
//! Start at `baseline/algorithm.rs`. `matrix` has the same order of work, and is faster because
//! SIMD takes several of its sums at once. `run_length` does less work on long runs, and `online`
//! takes letters as they come. The four fill the same tables, so they share one recording.

mod baseline;
mod closure;
mod detail;
mod explain;
mod instance;
mod log;
mod matrix;
mod matrix_vector;
mod online;
mod prices;
mod products;
mod recording;
mod report;
mod rna;
mod run;
mod run_length;
mod script;
mod solve;
mod tables;
mod ways;

pub use instance::RESULT;
pub use online::live::Live;
pub use rna::{Folding, fold_rna};
pub use script::{EditScript, ScriptOp, ScriptStep, edit_script};
pub use solve::Algorithm;

use crate::costs::Operations;
use crate::method::Method;

/// The [`Method`] of one of the four algorithms.
macro_rules! method {
    ($name:literal, $algorithm:expr, $limit:expr, $options:expr) => {
        Method {
            name: $name,
            options: $options,
            operations: Operations::WithRepeats,
            limit: $limit,
            stepping_limit: instance::STEPPED,
            check: |problem| $algorithm.check(problem),
            distance: |problem| $algorithm.outcome(&problem),
            record: |problem| recording::record($algorithm, problem),
            work: |problem| $algorithm.work(problem),
        }
    };
}

pub const METHODS: &[Method] = &[
    method!("eddc", Algorithm::Baseline, RESULT, &["view", "letter"]),
    method!("eddc-matrix", Algorithm::Matrix, RESULT, &["view", "letter"]),
    method!("eddc-online", Algorithm::Online, RESULT, &["view", "letter", "blockLength", "order"]),
    method!("eddc-rle", Algorithm::RunLength, run_length::LIMIT, &["view", "letter"]),
    matrix_vector::METHOD,
    rna::METHOD,
];

/// The one of the four that has this name in a scenario.
pub fn named(name: &str) -> Option<(Algorithm, &'static Method)> {
    let four = [Algorithm::Baseline, Algorithm::Matrix, Algorithm::Online, Algorithm::RunLength];
    four.into_iter().zip(METHODS).find(|(_, method)| method.name == name)
}
