//! An optimal edit script, traced back through the tables.

use super::closure::Move;
use super::instance::{Instance, MOST_CELLS, RESULT, S, T, check_cells};
use super::prices::{Letter, Operation};
use super::solve::Algorithm;
use super::ways::{Bridge, Fork, Ways};
use crate::error::Result;
use crate::input::Problem;
use crate::limits;
use crate::words::say;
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
    /// One symbol takes the place of another: the paper's mutation.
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

/// An operation of the script, with the letter that it leaves at its place.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ScriptMove {
    op: ScriptOp,
    at: usize,
    pub letter: usize,
    cost: f64,
}

impl ScriptMove {
    pub fn new(instance: &Instance, (operation, at): Move) -> Self {
        let cost = instance.number(instance.closure.given.of(operation));
        Self { op: ScriptOp::of(instance, operation), at, letter: operation.letter(), cost }
    }
}

/// The most bytes that the strings of a script may hold together.
const MOST_BYTES: usize = 8 * limits::BYTES;

/// The script that the tables of `algorithm` lead to.
pub fn edit_script(algorithm: Algorithm, problem: &Problem) -> Result<EditScript> {
    let job = algorithm.job(Cow::Borrowed(problem))?;
    // A script is read from whole tables, which `eddc-rle` otherwise does without.
    let (m, n) = job.instance.lengths();
    RESULT.check("editScript", m, n)?;
    check_cells(job.instance.empty(), m.max(n), MOST_CELLS, || say!("eddc-instead.range"))?;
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
        limits::at_most("a", bytes, MOST_BYTES, say!("eddc-script-bytes"))?;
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
