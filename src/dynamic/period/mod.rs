//! The `period` lab: B cut into pieces that are each near A.

mod algorithm;
mod report;

pub use algorithm::{pieces, suffixes};

use crate::error::Result;
use crate::input::Problem;
use crate::limits::Limit;
use crate::method::{Method, Outcome, table_work};
use crate::words::say;

/// Fewer symbols than a table alone may have: n last rows take n²/2 steps, however short A is.
pub const LIMIT: Limit =
    Limit { symbols: 20_000, instead: || say!("period-instead"), ..super::table::TABLE };

pub const METHOD: Method = Method {
    name: "period",
    options: &[],
    limit: LIMIT,
    stepping_limit: Limit { instead: LIMIT.instead, ..super::algorithm1::METHOD.stepping_limit },
    check: |_| Ok(()),
    distance,
    record: report::record,
    work: |problem| 8.0 * table_work(problem) + (problem.longest_b() as f64).powi(2),
    ..super::algorithm1::METHOD
};

fn distance(problem: Problem) -> Result<Outcome> {
    let all = suffixes(&problem.edited());
    Ok(Outcome {
        distance: all[0].best,
        work: all.iter().map(|suffix| suffix.recomputed as u64).sum(),
    })
}
