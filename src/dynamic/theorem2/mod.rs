//! The `theorem-2` lab: one cost function under which Ch takes exponentially many values.

mod algorithm;
mod report;
mod worked;

pub use algorithm::{Instance, Sweep};

use crate::method::Method;

pub const METHOD: Method = Method {
    name: "theorem-2",
    options: &["m", "subset", "stepped"],
    check: |problem| Instance::chosen(problem).and(report::is_stepped(problem)).map(drop),
    distance: |problem| super::table::distance(Instance::chosen(&problem)?.problem()?),
    record: report::record,
    work: |_| 0.0,
    ..super::algorithm1::METHOD
};
