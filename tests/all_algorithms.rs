//! What every algorithm must agree on. To hold another to it, add a line to `ALGORITHMS`.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::{delta, finished, seeded, with_edits};
use editscope::{AlignmentOp, AlignmentOperation, Costs, ListItem, Scenario};
use proptest::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Takes {
    AnyCosts,
    UnitCosts,
}

/// `None` is a scenario that names no algorithm.
const ALGORITHMS: &[(Option<&str>, Takes)] = &[
    (None, Takes::AnyCosts),
    (Some("table"), Takes::AnyCosts),
    (Some("two-column"), Takes::AnyCosts),
    (Some("hirschberg"), Takes::AnyCosts),
    (Some("dynamic"), Takes::AnyCosts),
    (Some("kim-park"), Takes::UnitCosts),
    (Some("ukkonen"), Takes::UnitCosts),
    (Some("dominance"), Takes::UnitCosts),
];

/// Those whose last frame has an optimal path in `lists.path`.
const TRACE_A_PATH: &[&str] = &["table", "hirschberg"];

/// Holds each algorithm that takes the costs to `expected`. A failure prints a scenario to paste.
fn check_distances(scenario: &Scenario, expected: f64) {
    let is_unit = scenario.costs == Costs::default();
    for (name, _) in ALGORITHMS.iter().filter(|(_, takes)| is_unit || *takes == Takes::AnyCosts) {
        let mut scenario = scenario.clone();
        scenario.algorithm = name.map(String::from);
        let json = serde_json::to_string(&scenario).unwrap();
        assert_eq!(editscope::distance(&scenario), Ok(expected), "{json}");
    }
}

/// Acts out the moves between `cells` on A, and checks that they give B at the cost `expected`.
fn check_script(scenario: &Scenario, cells: &[(usize, usize)], expected: f64) {
    let [a, b] = [&scenario.a, &scenario.b].map(|text| text.chars().collect::<Vec<_>>());
    let (mut string, mut total) = (a.clone(), 0.0);
    assert_eq!((cells[0], cells[cells.len() - 1]), ((0, 0), (a.len(), b.len())));
    for pair in cells.windows(2) {
        let (i, j) = pair[0];
        let (taken, put) = match (pair[1].0 - i, pair[1].1 - j) {
            (1, 1) => (Some(std::mem::replace(&mut string[j], b[j])), Some(b[j])),
            (1, 0) => (Some(string.remove(j)), None),
            (0, 1) => {
                string.insert(j, b[j]);
                (None, Some(b[j]))
            }
            other => panic!("{other:?} is not a move"),
        };
        total += delta(&scenario.costs, taken, put);
    }
    assert_eq!((string, total), (b, expected), "{}", serde_json::to_string(scenario).unwrap());
}

/// The cells of an alignment's path, once each operation is seen to be what it says.
fn cells_of(scenario: &Scenario, operations: &[AlignmentOperation]) -> Vec<(usize, usize)> {
    let mut cells = vec![(0, 0)];
    for &AlignmentOperation { op, i, j, cost, .. } in operations {
        assert_eq!(cells.last(), Some(&(i, j)));
        let x = scenario.a.chars().nth(i).filter(|_| op != AlignmentOp::Insert);
        let y = scenario.b.chars().nth(j).filter(|_| op != AlignmentOp::Delete);
        assert_eq!((op == AlignmentOp::Match, cost), (x == y, delta(&scenario.costs, x, y)));
        cells.push((i + usize::from(x.is_some()), j + usize::from(y.is_some())));
    }
    cells
}

fn traced_path(scenario: &Scenario) -> Vec<(usize, usize)> {
    let cell = |item: &ListItem| match item {
        ListItem::Cell { i, j, .. } => (*i, *j),
        other => panic!("{other:?} is not a cell"),
    };
    finished(scenario).frame().lists["path"].iter().map(cell).collect()
}

fn check_everything(scenario: &Scenario, expected: f64) {
    check_distances(scenario, expected);
    let alignment = editscope::align(scenario).unwrap();
    assert_eq!(alignment.distance, expected);
    check_script(scenario, &cells_of(scenario, &alignment.operations), expected);
    for name in TRACE_A_PATH {
        check_script(scenario, &traced_path(&scenario.clone().using(name)), expected);
    }
}

/// Every path from (0, 0) to `(i, j)` with its cost, by brute force: ordered by last moves ↘, ↓, →.
fn every_path(scenario: &Scenario, (i, j): (usize, usize)) -> Vec<(f64, Vec<(usize, usize)>)> {
    let mut paths = if i + j == 0 { vec![(0.0, vec![(0, 0)])] } else { Vec::new() };
    for (down, right) in [(1, 1), (1, 0), (0, 1)].into_iter().filter(|&(x, y)| x <= i && y <= j) {
        let x = scenario.a.chars().nth(i - down).filter(|_| down == 1);
        let y = scenario.b.chars().nth(j - right).filter(|_| right == 1);
        for (cost, mut cells) in every_path(scenario, (i - down, j - right)) {
            cells.push((i, j));
            paths.push((cost + delta(&scenario.costs, x, y), cells));
        }
    }
    paths
}

/// Strings whose lengths are at, or next to, a multiple of a machine word or a SIMD lane count.
fn near_a_boundary() -> impl Strategy<Value = String> {
    let length = (prop::sample::select(vec![1usize, 4, 8, 16, 32, 64, 128, 192, 256]), 0..3usize);
    length.prop_flat_map(|(boundary, offset)| {
        prop::collection::vec(common::letter(), boundary + offset - 1).prop_map(|all| all.concat())
    })
}

#[test]
fn the_shared_alignments_have_their_distances_and_counts() {
    let cases = common::cases();
    for case in cases["alignments"].as_array().unwrap() {
        let (scenario, distance) = (common::scenario_of(case), case["distance"].as_f64().unwrap());
        check_everything(&scenario, distance);
        let count = editscope::align(&scenario).unwrap().count;
        assert_eq!(count, case["paths"].as_u64().unwrap().into(), "{}", case["about"]);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_costs_agree_with_the_recurrence(scenario in common::scenario(24)) {
        check_everything(&scenario, common::distance(&scenario.a, &scenario.b, &scenario.costs));
    }

    #[test]
    fn edits_are_made_first(scenario in with_edits(common::scenario(10), true)) {
        let b = scenario.edits.iter().fold(scenario.b.clone(), |b, edit| common::edited(&b, edit));
        let expected = common::distance(&scenario.a, &b, &scenario.costs);
        check_distances(&scenario, expected);
        prop_assert_eq!(editscope::align(&scenario).unwrap().distance, expected);
    }

    #[test]
    fn paths_are_counted_and_numbered_as_brute_force_lists_them(mut scenario in common::scenario(5), pick: usize) {
        let paths = every_path(&scenario, (scenario.a.len(), scenario.b.len()));
        let least = paths.iter().map(|(cost, _)| *cost).fold(f64::INFINITY, f64::min);
        let optimal: Vec<_> = paths.into_iter().filter(|(cost, _)| *cost == least).collect();
        check_everything(&scenario, least);
        prop_assert_eq!(editscope::align(&scenario).unwrap().count, optimal.len().into());

        scenario.algorithm = Some("table".into());
        for k in (0..optimal.len()).take(40).chain([pick % optimal.len(), optimal.len() - 1]) {
            scenario.options.insert("path".into(), editscope::Value::Number(k as f64 + 1.0));
            let operations = editscope::align(&scenario).unwrap().operations;
            prop_assert_eq!(&cells_of(&scenario, &operations), &optimal[k].1);
            prop_assert_eq!(&traced_path(&scenario), &optimal[k].1);
        }
        // The cells marked at the end are exactly those of the optimal paths.
        for (i, row) in finished(&scenario).marks("D").unwrap().iter().enumerate() {
            for (j, mark) in row.iter().enumerate() {
                prop_assert_eq!(mark.is_some(), optimal.iter().any(|(_, cells)| cells.contains(&(i, j))));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn lengths_around_word_and_lane_boundaries(a in near_a_boundary(), b in near_a_boundary(), costs in common::costs()) {
        let mut scenario = Scenario::new(&a, &b);
        check_everything(&scenario, strsim::levenshtein(&a, &b) as f64);
        scenario.costs = costs;
        check_everything(&scenario, common::distance(&a, &b, &scenario.costs));
    }
}
