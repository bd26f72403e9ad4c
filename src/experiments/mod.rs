//! The `experiments` lab's side of the engine. The lab plans the trials; the boundary times them.
//!
//! `calls/experiments.rs` runs the rivals, as they belong to other families.

use crate::costs::Operations;
use crate::error::{Error, Result};
use crate::input::Problem;
use crate::limits::{self, Limit};
use crate::method::Method;
use crate::trace::{Axis, Explanation, Frame, Grain, Heading, Recording, TableInfo, Timeline};
use crate::words::say;
use serde::Serialize;

/// Trials take their own parts of the strings.
const ANY_STRINGS: Limit =
    Limit { symbols: limits::SYMBOLS, cells: u64::MAX, instead: || say!("instead.part") };

const EXPERIMENTS: [&str; 14] = [
    "insertion",
    "deletion",
    "substitution",
    "alphabet",
    "length",
    "kim-park-alphabet",
    "kim-park-length",
    "text",
    "genome",
    "ratio-4",
    "ratio-20",
    "sequences",
    "eddc-length",
    "eddc-runs",
];

pub const METHODS: &[Method] = &[Method {
    name: "experiments",
    options: &["experiment", "size", "seed", "measure", "data", "start"],
    operations: Operations::Classic,
    limit: ANY_STRINGS,
    stepping_limit: ANY_STRINGS,
    check,
    distance: |_| Err(Error::new("algorithm", say!("error-gives-no-distance"))),
    record: |_| {
        let mut timeline = Timeline::default();
        let _ = timeline.push(1, Grain::Column);
        Ok(Box::new(Bench(timeline)))
    },
    work: |_| 0.0,
}];

fn check(problem: &Problem) -> Result<()> {
    let options = problem.options();
    let choices: [(&str, &[&str]); 4] = [
        ("experiment", &EXPERIMENTS),
        ("size", &["quick", "full"]),
        ("measure", &["time", "work"]),
        ("data", &["generated", "own"]),
    ];
    for (name, known) in choices {
        options.optional(name, |value, path| value.choice(path, known))?;
    }
    options.optional("start", |value, path| value.flag(path))?;
    options.optional("seed", |value, path| value.whole(path)).map(drop)
}

/// What one method did on one input.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Trial {
    /// The distances that it found. Those that it skipped are NaN.
    pub answers: Vec<f64>,
    /// Its counted work, for the whole task.
    pub work: f64,
    /// The part of that work which was really done: less than 1 if the time must be extrapolated.
    pub share: f64,
}

/// The lab has one step, and no table: its results come from trials.
struct Bench(Timeline);

impl Recording for Bench {
    fn timeline(&self) -> &Timeline {
        &self.0
    }

    fn seek(&mut self, _: usize) {}

    fn frame(&self) -> Frame {
        Frame::new(1, say!("experiments-caption"))
    }

    fn detail(&self) -> Box<dyn erased_serde::Serialize + '_> {
        Box::new(())
    }

    fn tables(&self) -> Vec<TableInfo> {
        Vec::new()
    }

    fn value(&self, _: usize, _: usize, _: usize) -> Option<f64> {
        None
    }

    fn label(&self, _: usize, _: Axis, _: usize) -> Heading<'_> {
        Heading::BLANK
    }

    fn explain(&self, _: usize, _: usize, _: usize) -> Explanation {
        unreachable!("the lab has no table")
    }

    fn step_of(&mut self, _: usize, _: usize, _: usize) -> Option<usize> {
        None
    }
}
