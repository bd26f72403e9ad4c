//! Kim–Park against Algorithm 1 and against fresh tables.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::{finished, seeded, with_edits};
use editscope::{Costs, Edit, ErrorKind, Scenario};
use proptest::prelude::*;

fn front_edits(longest: usize) -> impl Strategy<Value = Scenario> {
    let strings = (common::string(longest), common::string(longest));
    with_edits(strings.prop_map(|(a, b)| Scenario::new(a, b).using("kim-park")), true)
}

#[test]
fn other_costs_are_refused_with_the_reason() {
    let mut scenario = Scenario::new("a", "b").using("kim-park");
    scenario.costs = Costs::new(5.0, 1.0, 5.0);
    let error = editscope::distance(&scenario).unwrap_err();
    assert_eq!((error.kind, &*error.field), (ErrorKind::UnsuitableCosts, "costs"));
    assert!(error.cause.contains("Figure 1") && error.cause.contains("Theorem 2"));
}

#[test]
fn an_edit_elsewhere_is_refused() {
    let mut scenario = Scenario::new("a", "bb").using("kim-park");
    scenario.edits = vec![Edit::Delete { at: 0 }, Edit::Insert { at: 1, symbol: "a".into() }];
    assert_eq!(editscope::distance(&scenario).unwrap_err().field, "edits[1]");
}

#[test]
fn step_numbers_are_pinned() {
    let scenario = Scenario::new("abbbbca", "acaaaaa");
    insta::assert_snapshot!(
        "steps",
        common::steps(&scenario.clone().using("kim-park"), &["j", "f", "g"])
    );
    insta::assert_snapshot!("cyclic_steps", common::steps(&scenario.using("cyclic"), &["r"]));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn it_gives_algorithm_1s_table_in_linear_work(scenario in front_edits(40)) {
        let b = scenario.edits.iter().fold(scenario.b.clone(), |b, edit| common::edited(&b, edit));
        prop_assert_eq!(editscope::distance(&scenario).unwrap(), strsim::levenshtein(&scenario.a, &b) as f64);

        let (walk, traversal) = (finished(&scenario), finished(&scenario.clone().using("dynamic")));
        for name in ["DR.U", "DR.L", "Ch"] {
            prop_assert_eq!(walk.table(name).unwrap(), traversal.table(name).unwrap());
        }
        // From column 3 on, Kim and Park's affected cells are exactly Lemma 4's.
        let marks = |trace: &editscope::Trace| -> Vec<_> {
            trace.marks("DR.U").unwrap().into_iter().flat_map(|row| row.into_iter().skip(3)).collect()
        };
        prop_assert_eq!(marks(&walk), marks(&traversal));

        let (counters, size) = (walk.frame().counters, scenario.a.len() + b.len() + 1);
        prop_assert!(counters["probes"] <= 2 * size && counters["recomputed"] <= 2 * size);
        prop_assert_eq!(counters["algorithm1"], traversal.frame().counters["recomputed"]);
    }

    #[test]
    fn the_boundaries_are_those_of_ch(scenario in front_edits(12)) {
        let trace = finished(&scenario);
        let ch = trace.table("Ch").unwrap();
        let detail = &serde_json::to_value(trace.snapshot()).unwrap()["detail"];
        for (j, found) in (1..).zip(detail["boundaries"].as_array().unwrap()) {
            let top = ch[0][j].unwrap();
            let f = ch.iter().take_while(|row| row[j] == Some(top)).count();
            let g = ch.iter().take_while(|row| row[j] != Some(-top)).count();
            prop_assert_eq!(found, &serde_json::json!([f, g]));
        }
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn a_step_looks_the_same_from_any_direction(scenario in front_edits(5), jumps: [usize; 6]) {
        common::check_seeking(&scenario, &jumps);
    }
}

#[test]
fn a_rotations_appended_column_is_all_new() {
    // Its second “a” repeats the column before it.
    let mut trace = editscope::trace(&Scenario::new("bbb", "aa").using("cyclic")).unwrap();
    trace.seek(3).unwrap();
    let marks = trace.marks("DR.U").unwrap();
    assert!(marks[1..].iter().all(|row| row[2] == Some(editscope::Mark::Changed)), "{marks:?}");
}
