//! The `matrix-vector` lab: one D-discrete min-plus product, a lookup at a time.

mod algorithm;
mod factors;
mod report;

use crate::costs::Operations;
use crate::method::{Method, Outcome};
use crate::minplus::Lookups;
use crate::trace::Silent;
use algorithm::Product;
use factors::Factors;

pub const METHOD: Method = Method {
    name: "matrix-vector",
    options: &["matrix", "vector", "blockLength"],
    operations: Operations::Classic,
    // It reads no string.
    limit: super::instance::RESULT,
    stepping_limit: super::instance::RESULT,
    check: |problem| Factors::new(problem).map(drop),
    distance: |problem| {
        let factors = Factors::new(&problem)?;
        let product = Product::run(&factors, Lookups::new(factors.plan), &mut Silent);
        let least = product.y.iter().copied().min().unwrap_or(0);
        Ok(Outcome { distance: least * problem.delta.scale.one(), work: product.work() })
    },
    record: report::record,
    work: |problem| Factors::new(problem).map_or(0.0, |factors| factors.plan.work()),
};
