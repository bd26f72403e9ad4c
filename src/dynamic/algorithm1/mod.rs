//! The `dynamic` lab: Algorithm 1, line by line.

mod algorithm;
mod opening;
mod pane;
mod reasons;
mod report;

pub use algorithm::Algorithm1;
pub use opening::Opening;
pub use pane::Algorithm1Pane;

use super::edit_trace::{EditTrace, view};
use super::table::has_blocks;
use crate::costs::Operations;
use crate::limits::Limit;
use crate::method::{Method, table_work};
use crate::words::say;

pub const METHOD: Method = Method {
    name: "dynamic",
    options: &["view", "minimal", "blocks"],
    operations: Operations::Classic,
    limit: super::table::TABLE,
    // A trace holds D and D′ as well, and all in 64 bits.
    stepping_limit: Limit {
        symbols: 10_000,
        cells: 6_250_000,
        instead: || say!("instead.distance-alone"),
    },
    check: |problem| view(problem).and(has_blocks(problem)).map(drop),
    distance: super::table::distance,
    record: |problem| Ok(Box::new(EditTrace::<Algorithm1Pane>::new(problem)?)),
    work: table_work,
};
