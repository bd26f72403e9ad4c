//! The cheapest script that uses no letter but those of the two strings.
//!
//! For the paper's ab → ef that is ab, eb, ef, for 18: the value and the script that it reports
//! for three earlier algorithms. It gives no rule for when they miss, and they are not run here.

use crate::eddc::closure::Move;
use crate::eddc::instance::Instance;
use crate::eddc::script::{ScriptMove, moves};
use crate::eddc::solve::Algorithm;
use crate::eddc::ways::Ways;
use crate::error::Result;
use serde::Serialize;
use std::borrow::Cow;

/// A script within the strings' own letters, numbered as in the whole alphabet.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct OwnLetters {
    distance: f64,
    script: Vec<ScriptMove>,
}

impl OwnLetters {
    pub fn new(whole: &Instance) -> Result<Self> {
        let mut problem = whole.problem.as_ref().clone();
        // A symbol that only an override names is then no letter, so no chain passes through it.
        problem.named = 0;
        let job = Algorithm::Baseline.job(Cow::Owned(problem))?;
        let (instance, values) = (&job.instance, job.solve());
        let renumbered = |made: Move| {
            let mut shown = ScriptMove::new(instance, made);
            shown.letter = instance.symbols.get(shown.letter).map_or(whole.empty(), |symbol| {
                whole.symbols.partition_point(|other| other < symbol)
            });
            shown
        };
        let script = moves(Ways { instance, values: values.as_ref() });
        Ok(Self {
            distance: instance.number(job.distance(values.as_ref())),
            script: script.into_iter().map(renumbered).collect(),
        })
    }
}
