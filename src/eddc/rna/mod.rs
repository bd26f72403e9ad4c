//! RNA base-pair maximisation, the paper's second use of the D-discrete product.
//!
//! N\[i, j\] is the most pairs among bases i…j − 1. One more base adds a pair at most, so −N is
//! D-discrete for D = {−1, 0}, and its best split is a min-plus product.

mod algorithm;
mod report;
mod strand;

use crate::costs::{Cost, Operations};
use crate::error::Result;
use crate::input::Problem;
use crate::limits::Limit;
use crate::method::{Method, Outcome};
use crate::minplus::Lookups;
use crate::trace::Silent;
use crate::words::say;
use algorithm::Fold;
use serde::Serialize;
use strand::{LIMIT, Strand};

pub const METHOD: Method = Method {
    name: "rna-fold",
    options: &["minLoop", "blockLength"],
    operations: Operations::Classic,
    limit: LIMIT,
    stepping_limit: Limit { symbols: 300, cells: u64::MAX, instead: || say!("rna-instead.count") },
    check: |problem| Strand::new(problem).map(drop),
    distance: |problem| {
        let fold = fold(&Strand::new(&problem)?);
        let pairs = fold.pairs(0, problem.a.len()).unwrap_or(0) as Cost;
        Ok(Outcome { distance: pairs.saturating_mul(problem.delta.scale.one()), work: fold.work() })
    },
    record: report::record,
    work: |problem| {
        let tables = Strand::new(problem).map_or(0.0, |strand| strand.plan.work());
        (problem.a.len() as f64).powi(3) / 6.0 + tables
    },
};

fn fold(strand: &Strand) -> Fold {
    Fold::run(strand, Lookups::new(strand.plan), &mut Silent)
}

/// A secondary structure with as many base pairs as there can be.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Folding {
    /// The number of pairs.
    pub pairs: usize,
    /// The structure in dot-bracket form, one character a base.
    pub structure: String,
}

/// A best structure of the problem's `a`, with at least `min_loop` bases inside each pair.
pub fn fold_rna(problem: &Problem, min_loop: usize) -> Result<Folding> {
    let strand = Strand { min_loop, ..Strand::new(problem)? };
    let pairs = fold(&strand).structure(&strand, 0, strand.bases.len());
    Ok(Folding { pairs: pairs.len(), structure: strand.dot_bracket(&pairs) })
}
