//! The public calls: each checks a scenario, and hands its problem to a family.

pub mod classic;
pub mod dynamic;
pub mod eddc;
pub mod experiments;
pub mod marking;

use crate::classic::LINEAR_SPACE;
use crate::costs::Operations;
use crate::diagonal;
use crate::error::{Error, Result};
use crate::input::{Problem, Scenario, cost_matrix};
use crate::kernels;
use crate::limits::Limit;
use crate::method::{Method, Outcome};
use crate::registry::find;
use crate::trace::Trace;
use crate::words::{Arg, say};

/// The problem of a call that has one way of working, whichever algorithm the scenario names.
pub fn plain_problem(scenario: &Scenario, what: impl Into<Arg>, limit: &Limit) -> Result<Problem> {
    let problem = unlimited_problem(scenario, &[])?;
    limit.check(what, problem.a.len(), problem.longest_b())?;
    Ok(problem)
}

/// The same for a call whose limit depends on the problem. It takes the options of the scenario's
/// algorithm, or else its `own`.
fn unlimited_problem(scenario: &Scenario, own: &[&str]) -> Result<Problem> {
    let method = scenario.algorithm.as_deref().map(find).transpose()?;
    let options = method.map_or(own, |method| method.options);
    scenario.check_prices(Operations::Classic)?;
    let problem = Problem::new(scenario, Operations::Classic)?;
    problem.options().only(options)?;
    Ok(problem)
}

/// The edit distance from `a` to `b`, after any `edits`.
///
/// With no `algorithm`, it takes the fastest exact method for the costs. If every edit costs the
/// same, very long strings are limited by the work that they take, which is little if they are alike.
///
/// ```
/// assert_eq!(editscope::distance(&editscope::Scenario::new("abode", "blog")), Ok(4.0));
/// ```
///
/// # Errors
/// The scenario is malformed, too large, or has costs that the algorithm cannot take.
pub fn distance(scenario: &Scenario) -> Result<f64> {
    let Some(name) = &scenario.algorithm else {
        return fastest(scenario);
    };
    Ok(measure(name, scenario)?.0)
}

fn fastest(scenario: &Scenario) -> Result<f64> {
    let what = || say!("limit-of.distance");
    let problem = plain_problem(scenario, what(), &diagonal::ANY_CELLS)?;
    let scale = problem.delta.scale;
    if let Err(refusal) = LINEAR_SPACE.check(what(), problem.a.len(), problem.longest_b()) {
        let cost = problem.delta.uniform().ok_or(refusal)?;
        return Ok(scale.number(cost * diagonal::fewest_edits(problem)?));
    }
    let Problem { a, b, alphabet, delta, .. } = problem.edited();
    Ok(scale.number(kernels::fastest(&a, &b, alphabet.size(), &delta)))
}

/// The distance by the algorithm `name`, and the work that it counted.
pub fn measure(name: &str, scenario: &Scenario) -> Result<(f64, u64)> {
    let method = find(name)?;
    if method.operations.give_score() {
        return Err(Error::new("algorithm", say!("error-wrong-call.distance", name)));
    }
    let problem = method.problem(scenario)?;
    let scale = problem.delta.scale;
    let Outcome { distance, work } = (method.distance)(problem)?;
    Ok((scale.number(distance), work))
}

fn stepped(scenario: &Scenario) -> Result<&'static Method> {
    find(scenario.algorithm.as_deref().unwrap_or("dynamic"))
}

/// Runs the scenario's algorithm (by default `dynamic`) so that it can be stepped through.
///
/// The trace starts at the scenario's `step`, or at its last step if that is earlier.
///
/// # Errors
/// As for [`distance`], with the lower limits for stepping.
pub fn trace(scenario: &Scenario) -> Result<Trace> {
    let method = stepped(scenario)?;
    Ok(Trace::new((method.record)(method.stepped_problem(scenario)?)?, scenario.step))
}

/// Makes `trace` that of `scenario`, which must name the same algorithm, if that only adds to its
/// run. Says whether it did.
pub fn extend_trace(trace: &mut Trace, scenario: &Scenario) -> Result<bool> {
    trace.extend(stepped(scenario)?.stepped_problem(scenario)?, scenario.step)
}

/// Checks a scenario as [`trace`] would, and estimates the work without doing it.
pub fn trace_work(scenario: &Scenario) -> Result<f64> {
    let method = stepped(scenario)?;
    Ok((method.work)(&method.stepped_problem(scenario)?))
}

/// The scenario's costs as CSV, with the operations of its algorithm.
pub fn write_costs(scenario: &Scenario) -> Result<String> {
    let method = scenario.algorithm.as_deref().and_then(|name| find(name).ok());
    cost_matrix::write_costs(
        scenario,
        method.map_or(Operations::Classic, |method| method.operations),
    )
}
