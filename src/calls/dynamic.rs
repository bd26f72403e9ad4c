//! The public calls on the dynamic table, and on the two problems that it is known for.

use super::{plain_problem, unlimited_problem};
use crate::classic::LINEAR_SPACE;
use crate::costs::Delta;
use crate::dynamic::theorem2::Instance;
use crate::dynamic::{Editable, TABLE, best_rotation, by_reversing, limit_for, period, table_for};
use crate::error::Result;
use crate::input::{Change, Edit, Problem, Scenario, Value};
use crate::limits::{self, Limit};
use crate::symbols::Alphabet;
use crate::words::say;
use serde::Serialize;

/// The edit distance from `a` to a string `b` that keeps changing.
///
/// Making the table takes O(mn) time and space. An edit at the front of `b` then takes
/// O(min{c(m + n), mn}) time, where c is the greatest cost, by Algorithm 1 of Hyyrö, Narisawa and
/// Inenaga. An edit elsewhere recomputes only the cells whose inputs change.
///
/// ```
/// use editscope::{Costs, DynamicTable, Scenario};
///
/// let mut scenario = Scenario::new("abbbbca", "acaaaaa");
/// scenario.costs = Costs::new(5.0, 1.0, 5.0);
/// let mut table = DynamicTable::new(&scenario)?;
/// assert_eq!(table.distance(), 24.0);
/// table.delete(0)?;
/// assert_eq!((table.distance(), table.recomputed()), (22.0, 30));
/// # Ok::<(), editscope::Error>(())
/// ```
pub struct DynamicTable {
    table: Box<dyn Editable>,
    alphabet: Alphabet,
    delta: Delta,
    limit: Limit,
    m: usize,
    n: usize,
    recomputed: usize,
}

impl DynamicTable {
    /// The table for the scenario's strings, after its `edits`.
    ///
    /// With the option `minimal`, removing the first symbol recomputes only cells that change. With
    /// the option `blocks`, the table is our extension of the algorithm to blocks of cells, which
    /// is faster and far smaller.
    ///
    /// # Errors
    /// The scenario is malformed or too large, or there is not enough memory.
    pub fn new(scenario: &Scenario) -> Result<Self> {
        let problem = unlimited_problem(scenario, &["minimal", "blocks"])?;
        let limit = limit_for(&problem)?;
        limit.check(say!("dynamic-limit-of.table"), problem.a.len(), problem.longest_b())?;
        let table = table_for(&problem)?;
        let Problem { mut alphabet, a, b, delta, changes, .. } = problem;
        // A symbol that is new is neither in `a` nor in the costs, so all such are priced alike.
        alphabet.close();
        let (m, n) = (a.len(), b.len());
        let mut this = Self { table, alphabet, delta, limit, m, n, recomputed: 0 };
        changes.into_iter().try_for_each(|change| this.apply(change))?;
        Ok(this)
    }

    /// Puts `symbol` into `b` at position `at`, counted from 0.
    ///
    /// # Errors
    /// The position is past the end, `symbol` is not one symbol, or `b` would grow past a limit or
    /// the memory. The table is then as it was.
    pub fn insert(&mut self, at: usize, symbol: &str) -> Result<()> {
        self.limit.check(say!("dynamic-limit-of.table"), self.m, self.n + 1)?;
        self.delta.check_totals(self.m, self.n + 1)?;
        self.edit(&Edit::Insert { at, symbol: symbol.into() })
    }

    /// Takes the symbol at position `at` out of `b`.
    ///
    /// # Errors
    /// There is no such symbol. The table is then as it was.
    pub fn delete(&mut self, at: usize) -> Result<()> {
        self.edit(&Edit::Delete { at })
    }

    /// Puts `symbol` in place of the one at position `at` of `b`.
    ///
    /// # Errors
    /// There is no such position, or `symbol` is not one symbol. The table is then as it was.
    pub fn substitute(&mut self, at: usize, symbol: &str) -> Result<()> {
        self.edit(&Edit::Substitute { at, symbol: symbol.into() })
    }

    /// The distance from `a` to `b` as it now stands. It takes O(m) time.
    pub fn distance(&self) -> f64 {
        self.delta.scale.number(self.table.distance())
    }

    /// How many cells the last edit recomputed. Under the option `blocks`, each block counts as 256.
    pub fn recomputed(&self) -> usize {
        self.recomputed
    }

    fn edit(&mut self, edit: &Edit) -> Result<()> {
        let change = Change::new(edit, "", self.n, &mut self.alphabet)?;
        self.apply(change)
    }

    fn apply(&mut self, change: Change) -> Result<()> {
        if let (Change::Insert { .. }, bytes @ 1..) = (change, self.table.growth()) {
            limits::memory(bytes)?;
        }
        self.recomputed = self.table.edit(change);
        self.n = change.resize(self.n);
        Ok(())
    }
}

/// The distance from `a` to each suffix of `b`: entry j is for `b` without its first j symbols.
///
/// They are the last row of one table, that of the reversed strings. It takes O(mn) time, and
/// keeps no table.
///
/// ```
/// let scenario = editscope::Scenario::new("ab", "cab");
/// assert_eq!(editscope::suffix_distances(&scenario)?, [1.0, 0.0, 1.0, 2.0]);
/// # Ok::<(), editscope::Error>(())
/// ```
///
/// # Errors
/// The scenario is malformed or too large.
pub fn suffix_distances(scenario: &Scenario) -> Result<Vec<f64>> {
    let problem =
        plain_problem(scenario, say!("dynamic-limit-of.suffixes"), &LINEAR_SPACE)?.edited();
    Ok(by_reversing(&problem).into_iter().map(|cost| problem.delta.scale.number(cost)).collect())
}

/// The rotation of `b` that is nearest to `a`.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CyclicDistance {
    /// The distance from `a` to that rotation.
    pub distance: f64,
    /// The least number of symbols, moved from the front of `b` to its back, that attains it.
    pub rotation: usize,
}

/// The least distance from `a` to any rotation of `b`.
///
/// By Maes's method, it takes O(mn log n) time and O(mn) space whatever the costs.
///
/// ```
/// let best = editscope::cyclic_distance(&editscope::Scenario::new("stable", "blesta"))?;
/// assert_eq!((best.distance, best.rotation), (0.0, 3));
/// # Ok::<(), editscope::Error>(())
/// ```
///
/// # Errors
/// The scenario is malformed or too large.
pub fn cyclic_distance(scenario: &Scenario) -> Result<CyclicDistance> {
    let Problem { a, b, delta, .. } =
        plain_problem(scenario, say!("dynamic-limit-of.rotations"), &TABLE)?.edited();
    let (distance, rotation) = best_rotation(&a, &b, &delta);
    Ok(CyclicDistance { distance: delta.scale.number(distance), rotation })
}

/// The best way to cut `b` into pieces that are each near `a`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ApproximatePeriod {
    /// The cost of the dearest piece.
    pub distance: f64,
    /// Where each piece starts, in symbols from 0. An empty `b` has no pieces.
    pub cuts: Vec<usize>,
}

/// How nearly `a` is a period of `b`: the least t for which `b` can be cut into non-empty pieces,
/// each within t of `a`, and the last within t of some prefix of `a`.
///
/// It prepends each symbol of `b` by Algorithm 1, and so takes O(n · min{c(m + n), mn}) time,
/// where c is the greatest cost, and O(mn) space.
///
/// ```
/// let best = editscope::approximate_period(&editscope::Scenario::new("abcd", "abcdabxdab"))?;
/// assert_eq!((best.distance, best.cuts), (1.0, vec![0, 4, 8]));
/// # Ok::<(), editscope::Error>(())
/// ```
///
/// # Errors
/// The scenario is malformed or too large.
pub fn approximate_period(scenario: &Scenario) -> Result<ApproximatePeriod> {
    let problem =
        plain_problem(scenario, say!("dynamic-limit-of.periods"), &period::LIMIT)?.edited();
    let all = period::suffixes(&problem);
    Ok(ApproximatePeriod {
        distance: problem.delta.scale.number(all[0].best),
        cuts: period::pieces(&all, 0).collect(),
    })
}

/// The `dynamic` scenario of Theorem 2's family for `subset` of 1…m, by default all of it.
///
/// Over the 2^m − 1 subsets, the last cell of Ch takes 2^m − 1 different values.
///
/// ```
/// let mut trace = editscope::trace(&editscope::theorem2(4, Some(&[1, 3]))?)?;
/// trace.seek(trace.length() - 1)?;
/// assert_eq!(trace.table("Ch")?[2][3], Some(2.0 * 16.0 - 5.0 - 47.0));
/// # Ok::<(), editscope::Error>(())
/// ```
///
/// # Errors
/// `m` is not from 2 to 40, or the subset is empty or has a member outside 1…m.
pub fn theorem2(m: usize, subset: Option<&[usize]>) -> Result<Scenario> {
    let number = |&x: &usize| Value::Number(x as f64);
    let subset = subset.map(|members| Value::List(members.iter().map(number).collect()));
    Ok(Instance::new("", &number(&m), subset.as_ref())?.scenario())
}
