//! The calls for duplications and contractions, and for RNA folding.

use super::plain_problem;
use crate::costs::Operations;
use crate::eddc::{self, Algorithm, EditScript, Folding, Live};
use crate::error::{Error, Result};
use crate::input::{Problem, Scenario, Value};
use crate::registry::find;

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
    if let Some((algorithm, method)) = scenario.algorithm.as_deref().and_then(eddc::named) {
        return eddc::edit_script(algorithm, &method.problem(scenario)?);
    }
    // Another family's name and options must be right, but have no say here.
    plain_problem(scenario, "editScript", &eddc::RESULT)?;
    let mut scenario = scenario.clone();
    scenario.options.clear();
    eddc::edit_script(Algorithm::Matrix, &Problem::new(&scenario, Operations::WithRepeats)?)
}

/// The distance with duplications and contractions between two strings that grow at their ends.
///
/// It is the online algorithm of Pinhas, Zakov, Tsur and Ziv-Ukelson (2013). For strings of length n
/// over an alphabet Σ, a letter takes O(|Σ|n² / log² n + |Σ|²n) amortised time where the costs are
/// small whole numbers, and O(|Σ|n² + |Σ|²n) otherwise. The tables take O(|Σ|n²) space.
///
/// ```
/// use editscope::{Costs, OnlineEddc, Scenario};
///
/// let mut scenario = Scenario::new("ab", "ab");
/// scenario.costs = Costs::new(9.0, 9.0, 5.0);
/// let mut online = OnlineEddc::new(&scenario)?;
/// online.append("b", "b")?;
/// assert_eq!(online.distance(), 1.0);
/// # Ok::<(), editscope::Error>(())
/// ```
pub struct OnlineEddc(Live);

impl OnlineEddc {
    /// The tables for the scenario's strings, after its `edits`. It takes the options of `eddc-online`.
    ///
    /// # Errors
    /// As for [`distance`](crate::distance) with that algorithm.
    pub fn new(scenario: &Scenario) -> Result<Self> {
        let (method, mut scenario) = (find("eddc-online")?, scenario.clone());
        if scenario.algorithm.as_deref().is_some_and(|name| name != method.name) {
            // Another algorithm's name and options must be right, but have no say here.
            plain_problem(&scenario, "OnlineEddc", &eddc::RESULT)?;
            scenario.options.clear();
        }
        Ok(Self(Live::new(method.problem(&scenario)?)?))
    }

    /// Puts `symbol` at the end of `string`, which is `"a"` or `"b"`.
    ///
    /// A symbol that is in neither string and in no override starts all the tables again.
    ///
    /// # Errors
    /// There is no such string, `symbol` is not one symbol, or it would pass a limit. The tables
    /// are then as they were.
    pub fn append(&mut self, string: &str, symbol: &str) -> Result<()> {
        self.0.append(Value::Text(string.into()).choice("string", &["a", "b"])?, symbol)
    }

    /// The distance between the strings as they now stand.
    pub fn distance(&self) -> f64 {
        self.0.distance()
    }
}

/// The most A–U and G–C pairs that do not cross, each with at least `min_loop` bases inside it.
///
/// Case does not matter, T is read as U, and IUPAC's codes for uncertain bases never pair. It takes
/// O(n³ / log² n) time and O(n^2.5 / log² n) space, by the D-discrete min-plus product of Pinhas,
/// Zakov, Tsur and Ziv-Ukelson (2013).
///
/// ```
/// let folding = editscope::fold_rna("GGGAAACCC", 3)?;
/// assert_eq!((folding.pairs, folding.structure.as_str()), (3, "(((...)))"));
/// # Ok::<(), editscope::Error>(())
/// ```
///
/// # Errors
/// The sequence holds something that is not a base, or is longer than 4,000.
pub fn fold_rna(sequence: &str, min_loop: usize) -> Result<Folding> {
    Problem::new(&Scenario::new(sequence, ""), Operations::Classic)
        .and_then(|problem| eddc::fold_rna(&problem, min_loop))
        .map_err(|error| Error { field: "sequence".into(), ..error })
}
