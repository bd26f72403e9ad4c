//! What the native and wasm tests share: seeded generators, and oracles that use none of the crate.
#![allow(dead_code, reason = "each test binary uses its own part")]

pub mod blocks;
pub mod diagonal;
pub mod dynamic;
pub mod rna;
pub mod theorem2;

use editscope::{Costs, Edit, Override, Scenario, Trace};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::Value;

/// The same cases on every run. A failure prints its shrunken input.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2010),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Values computed independently of this crate.
pub fn cases() -> Value {
    serde_json::from_str(include_str!("../fixtures/cases.json")).unwrap()
}

/// The scenario in `a`, `b` and `costs` of a case.
pub fn scenario_of(case: &Value) -> Scenario {
    serde_json::from_value(
        serde_json::json!({ "a": case["a"], "b": case["b"], "costs": case["costs"] }),
    )
    .unwrap()
}

/// A file under `EDITSCOPE_DATA`, or `None` and a note that the test is skipped.
pub fn data(path: &str) -> Option<Vec<u8>> {
    let Some(folder) = std::env::var_os("EDITSCOPE_DATA") else {
        // Past the test harness's capture, which would hide it.
        let _ = std::io::Write::write_all(
            &mut std::io::stderr(),
            format!("skipped {path}: EDITSCOPE_DATA is not set\n").as_bytes(),
        );
        return None;
    };
    Some(std::fs::read(std::path::Path::new(&folder).join(path)).unwrap())
}

/// The first record of a sequence file under `EDITSCOPE_DATA`.
pub fn sequence(path: &str) -> Option<String> {
    Some(editscope::read_sequences(&data(path)?).unwrap().remove(0).text)
}

pub fn letter() -> impl Strategy<Value = String> {
    prop::sample::select(vec!["a", "b", "c", "d"]).prop_map(String::from)
}

/// Strings of up to `longest` letters, from alphabets of one to four.
pub fn string(longest: usize) -> impl Strategy<Value = String> {
    (1..=4u8, prop::collection::vec(any::<u8>(), 0..=longest))
        .prop_map(|(size, picks)| picks.iter().map(|pick| char::from(b'a' + pick % size)).collect())
}

/// Whole costs: unit, or asymmetric with zeros and overrides, at sizes around each cell width.
pub fn costs() -> impl Strategy<Value = Costs> {
    let greatest = prop::sample::select(vec![
        3u64,
        9,
        9,
        127,
        128,
        255,
        256,
        32_767,
        32_768,
        (1 << 31) - 1,
        1 << 31,
    ]);
    let weighted = greatest.prop_flat_map(|greatest| {
        let cost = move || {
            prop_oneof![4 => 0..=greatest, 1 => Just(greatest)].prop_map(|cost| cost as f64)
        };
        let entry =
            (0..3, letter(), letter(), cost()).prop_map(|(op, symbol, to, cost)| match op {
                0 => Override::Insert { symbol, cost },
                1 if symbol != to => Override::Substitute { symbol, to, cost },
                _ => Override::Delete { symbol, cost },
            });
        (cost(), cost(), cost(), prop::collection::vec(entry, 0..6)).prop_map(
            |(insert, delete, substitute, overrides)| {
                let mut costs = Costs::new(insert, delete, substitute);
                costs.overrides = overrides;
                costs
            },
        )
    });
    prop_oneof![1 => Just(Costs::default()), 4 => weighted]
}

pub fn scenario(longest: usize) -> impl Strategy<Value = Scenario> {
    (string(longest), string(longest), costs()).prop_map(|(a, b, costs)| {
        let mut scenario = Scenario::new(a, b);
        scenario.costs = costs;
        scenario
    })
}

/// δ(x, y) read straight from the overrides, `None` being ε.
pub fn delta(costs: &Costs, x: Option<char>, y: Option<char>) -> f64 {
    let is = |symbol: &String, letter: Option<char>| symbol.chars().next() == letter;
    let listed = costs.overrides.iter().rev().find_map(|entry| match entry {
        Override::Insert { symbol, cost } if x.is_none() && is(symbol, y) => Some(*cost),
        Override::Delete { symbol, cost } if y.is_none() && is(symbol, x) => Some(*cost),
        Override::Substitute { symbol, to, cost } if is(symbol, x) && is(to, y) => Some(*cost),
        _ => None,
    });
    listed.unwrap_or(match (x, y) {
        _ if x == y => 0.0,
        (None, _) => costs.insert,
        (_, None) => costs.delete,
        _ => costs.substitute,
    })
}

/// The table D by the textbook recurrence, for whole costs.
pub fn table(a: &str, b: &str, costs: &Costs) -> Vec<Vec<f64>> {
    let (a, b): (Vec<char>, Vec<char>) = (a.chars().collect(), b.chars().collect());
    let mut d = vec![vec![0.0; b.len() + 1]; a.len() + 1];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            let up = (i > 0).then(|| d[i - 1][j] + delta(costs, Some(a[i - 1]), None));
            let left = (j > 0).then(|| d[i][j - 1] + delta(costs, None, Some(b[j - 1])));
            let diagonal = (i > 0 && j > 0)
                .then(|| d[i - 1][j - 1] + delta(costs, Some(a[i - 1]), Some(b[j - 1])));
            d[i][j] = [up, left, diagonal].into_iter().flatten().reduce(f64::min).unwrap_or(0.0);
        }
    }
    d
}

pub fn distance(a: &str, b: &str, costs: &Costs) -> f64 {
    *table(a, b, costs).last().unwrap().last().unwrap()
}

/// The distance from `a` to each suffix of `b`, by where it starts.
pub fn suffix_distances(a: &str, b: &str, costs: &Costs) -> Vec<f64> {
    let [a, b] = [a, b].map(|text| text.chars().rev().collect::<String>());
    table(&a, &b, costs).pop().unwrap().into_iter().rev().collect()
}

/// `b` after one edit.
pub fn edited(b: &str, edit: &Edit) -> String {
    let mut b = String::from(b);
    match edit {
        Edit::Insert { at, symbol } => b.insert_str(*at, symbol),
        Edit::Delete { at } => drop(b.remove(*at)),
        Edit::Substitute { at, symbol } => b.replace_range(at..=at, symbol),
        _ => unreachable!(),
    }
    b
}

/// The scenario with one to five edits, at the front of `b` or anywhere.
pub fn with_edits(
    scenario: impl Strategy<Value = Scenario>,
    at_front: bool,
) -> impl Strategy<Value = Scenario> {
    let picks =
        prop::collection::vec((0..if at_front { 2 } else { 3 }, any::<u16>(), letter()), 1..6);
    (scenario, picks).prop_map(move |(mut scenario, picks)| {
        let mut b = scenario.b.clone();
        for (op, place, symbol) in picks {
            let at = |places: usize| if at_front { 0 } else { usize::from(place) % places };
            let edit = match op {
                1 if !b.is_empty() => Edit::Delete { at: at(b.len()) },
                2 if !b.is_empty() => Edit::Substitute { at: at(b.len()), symbol },
                _ => Edit::Insert { at: at(b.len() + 1), symbol },
            };
            b = edited(&b, &edit);
            scenario.edits.push(edit);
        }
        scenario
    })
}

/// The trace at its last step.
pub fn finished(scenario: &Scenario) -> Trace {
    let mut trace = editscope::trace(scenario).unwrap();
    trace.seek(trace.length() - 1).unwrap();
    trace
}

/// Everything that a trace shows at its step, as text.
pub fn picture(trace: &Trace) -> String {
    let snapshot = serde_json::to_value(trace.snapshot()).unwrap();
    let names =
        snapshot["tables"].as_array().unwrap().iter().map(|table| table["name"].as_str().unwrap());
    let tables: Vec<_> =
        names.map(|name| (trace.table(name).unwrap(), trace.marks(name).unwrap())).collect();
    format!("{snapshot} {tables:?}")
}

/// Checks that a step looks the same however it is reached, and that every cell can be asked about.
pub fn check_seeking(scenario: &Scenario, jumps: &[usize]) {
    let mut trace = editscope::trace(scenario).unwrap();
    let mut forwards = Vec::new();
    for step in 0..trace.length() {
        trace.seek(step).unwrap();
        assert!(!trace.frame().caption.is_empty());
        forwards.push(picture(&trace));
    }
    let jumps: Vec<usize> = jumps.iter().map(|jump| jump % trace.length()).collect();
    for step in (0..trace.length()).rev().chain(jumps.iter().copied()) {
        trace.seek(step).unwrap();
        assert_eq!(picture(&trace), forwards[step], "step {step}");
    }
    for step in jumps {
        let mut direct = scenario.clone();
        direct.step = step;
        let mut trace = editscope::trace(&direct).unwrap();
        ask_about_every_cell(&mut trace);
        assert_eq!(picture(&trace), forwards[step], "opened at step {step}");
    }
}

fn ask_about_every_cell(trace: &mut Trace) {
    let snapshot = serde_json::to_value(trace.snapshot()).unwrap();
    for table in snapshot["tables"].as_array().unwrap() {
        let name = table["name"].as_str().unwrap();
        let window = trace.overview(name, usize::MAX).unwrap().viewport;
        for (i, j) in (0..window.rows).flat_map(|i| (0..window.columns).map(move |j| (i, j))) {
            let explanation = trace.explain(name, i, j).unwrap();
            let has_winner = explanation.candidates.iter().any(|candidate| candidate.best);
            assert!(
                explanation.candidates.is_empty() || has_winner,
                "{name}[{i}, {j}]: {explanation:?}"
            );
            assert!(trace.step_of(name, i, j).is_none_or(|step| step < trace.length()));
        }
    }
}

/// One line a step. Slides store step numbers, so a snapshot of this must never shift.
pub fn steps(scenario: &Scenario, variables: &[&str]) -> String {
    let mut trace = editscope::trace(scenario).unwrap();
    let describe = |step| {
        trace.seek(step).unwrap();
        let frame = trace.frame();
        let shown = variables
            .iter()
            .filter_map(|name| Some(format!(" {name}={}", frame.variables.get(name)?)));
        format!("{step}: line {}{}\n", frame.line, shown.collect::<String>())
    };
    (0..editscope::trace(scenario).unwrap().length()).map(describe).collect()
}
