//! An optimal edit script, traced back through the tables.

use super::closure::Move;
use super::instance::{Instance, S, T};
use super::prices::{Letter, Operation};
use super::solve::{Algorithm, Job};
use super::ways::{Bridge, Fork, Ways};
use super::{METHODS, RESULT};
use crate::costs::Operations;
use crate::error::Result;
use crate::input::{Problem, Scenario};
use crate::limits;
use crate::methods::plain_problem;
use serde::Serialize;
use std::borrow::Cow;

/// A cheapest way to turn `a` into `b` when duplications and contractions are allowed.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct EditScript {
    /// The distance, which is what the steps cost together.
    pub distance: f64,
    /// The operations, in order.
    pub steps: Vec<ScriptStep>,
}

/// One operation of an [`EditScript`].
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ScriptStep {
    /// What is done.
    pub op: ScriptOp,
    /// Its cost, as the scenario gives it.
    pub cost: f64,
    /// The string after it.
    pub result: String,
}

/// The operations of edit distance with duplications and contractions.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ScriptOp {
    /// A symbol is put in.
    Insert,
    /// A symbol is taken out.
    Delete,
    /// A symbol is replaced by another: the paper's mutation.
    Substitute,
    /// A symbol gets a copy beside it.
    Duplicate,
    /// Two equal neighbours become one.
    Contract,
}

impl ScriptOp {
    pub(super) fn of(instance: &Instance, operation: Operation) -> Self {
        match operation {
            Operation::Change(x, _) if x == instance.empty() => Self::Insert,
            Operation::Change(_, y) if y == instance.empty() => Self::Delete,
            Operation::Change(..) => Self::Substitute,
            Operation::Duplicate(_) => Self::Duplicate,
            Operation::Contract(_) => Self::Contract,
        }
    }
}

/// The most bytes that the strings of a script may hold together.
const MOST_BYTES: usize = 8 * limits::BYTES;

/// A cheapest script from `a` to `b` with duplications and contractions, after any `edits`.
///
/// Every step is one operation at the scenario's own price: where a chain of operations is
/// cheaper than a single one, the script holds the chain. The tables come from the scenario's
/// algorithm if that is one of the `eddc` family, and otherwise from `eddc-matrix`. For strings of
/// length n over an alphabet Σ, it takes O(|Σ|n³ + |Σ|²n²) time and O(|Σ|n²) space. The
/// recurrences are those of Pinhas, Zakov, Tsur and Ziv-Ukelson (2013).
///
/// ```
/// use editscope::{Costs, Scenario, ScriptOp};
///
/// let mut scenario = Scenario::new("aab", "abb");
/// scenario.costs = Costs::new(9.0, 9.0, 5.0);
/// let script = editscope::edit_script(&scenario)?;
/// let steps: Vec<_> = script.steps.iter().map(|step| (step.op, step.result.as_str())).collect();
/// assert_eq!(steps, [(ScriptOp::Contract, "ab"), (ScriptOp::Duplicate, "abb")]);
/// assert_eq!(script.distance, 2.0);
/// # Ok::<(), editscope::Error>(())
/// ```
///
/// # Errors
/// As for [`distance`](crate::distance) with that algorithm.
pub fn edit_script(scenario: &Scenario) -> Result<EditScript> {
    use Algorithm::{Baseline, Matrix, Online, RunLength};
    let named = |k: &usize| scenario.algorithm.as_deref() == Some(METHODS[*k].name);
    let job = match (0..4).find(named) {
        Some(k) => [Baseline, Matrix, Online, RunLength][k]
            .job(Cow::Owned(METHODS[k].problem(scenario)?))?,
        None => {
            // Another family's name and options must be right, but have no say here.
            plain_problem(scenario, "editScript", &RESULT)?;
            let instance =
                Instance::new(Cow::Owned(Problem::new(scenario, Operations::WithRepeats)?))?;
            Job { algorithm: Matrix, instance, online: None, letter: 0 }
        }
    };

    let (values, instance) = (job.solve(), &job.instance);
    let (mut string, mut steps, mut bytes) = (instance.strings[S].clone(), Vec::new(), 0);
    for (operation, at) in moves(Ways { instance, values: values.as_ref() }) {
        let op = ScriptOp::of(instance, operation);
        match op {
            ScriptOp::Insert | ScriptOp::Duplicate => string.insert(at, operation.letter()),
            ScriptOp::Delete | ScriptOp::Contract => drop(string.remove(at)),
            ScriptOp::Substitute => string[at] = operation.letter(),
        }
        let (cost, result) = (instance.closure.given.of(operation), instance.spell(&string));
        bytes += result.len();
        limits::at_most("a", bytes, MOST_BYTES, "bytes in the script's strings")?;
        steps.push(ScriptStep { op, cost: instance.number(cost), result });
    }
    Ok(EditScript { distance: instance.number(job.distance(values.as_ref())), steps })
}

/// The script in operations as the user priced them, from the left of the strings to the right.
pub fn moves(ways: Ways) -> Vec<Move> {
    let (instance, mut pieces) = (ways.instance, Vec::new());
    let (mut i, mut j) = instance.lengths();
    if i == 0 || j == 0 {
        pieces.push((0..i, instance.empty(), 0..j));
    }
    while i > 0 && j > 0 {
        let [split, whole] = ways.bridges(i, j);
        let Bridge { letter, h, l, .. } = if split.cost <= whole.cost { split } else { whole };
        pieces.push((h..i, letter, l..j));
        (i, j) = (h, l);
    }
    let mut moves = Vec::new();
    for (source, letter, target) in pieces.into_iter().rev() {
        // Shrinking a part of s is growing it, played backwards.
        let mut closed = Vec::new();
        grow(ways, S, letter, (source.start, source.end), target.start, &mut closed);
        closed.reverse();
        closed.iter_mut().for_each(|(operation, _)| *operation = operation.reversed());
        grow(ways, T, letter, (target.start, target.end), target.start, &mut closed);
        for step in closed {
            instance.closure.expand(step, &mut moves);
        }
    }
    moves
}

/// Adds the closed operations that grow `x`, standing at `at`, into part i…j − 1 of a string.
fn grow(
    ways: Ways,
    side: usize,
    x: Letter,
    (i, j): (usize, usize),
    at: usize,
    moves: &mut Vec<Move>,
) {
    if j <= i + 1 {
        if j > i {
            moves.push((Operation::Change(x, ways.instance.strings[side][i]), at));
        }
        return;
    }
    let beta = ways.first_letter(side, x, i, j);
    let Fork { left, h, right, .. } = ways.fork(side, beta, i, j);
    moves.push((Operation::Change(x, beta), at));
    if left == right {
        moves.push((Operation::Duplicate(beta), at));
    }
    if side == T {
        grow(ways, T, left, (i, h), at, moves);
        grow(ways, T, right, (h, j), at + h - i, moves);
    } else {
        // These are played backwards, so the right goes first for the script to read from the left.
        grow(ways, S, right, (h, j), at + usize::from(left != ways.instance.empty()), moves);
        grow(ways, S, left, (i, h), at, moves);
    }
}
