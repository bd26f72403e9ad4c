//! Algorithm 1 and the dynamic table, against tables computed afresh.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::dynamic::{Cells, affected, aligned, written};
use common::{finished, seeded, with_edits};
use editscope::page::{Grain, Viewport};
use editscope::{Costs, DynamicTable, Edit, Mark, Scenario};
use proptest::prelude::*;
use serde_json::json;

fn figure1() -> Scenario {
    common::scenario_of(&common::cases()["figure1"]).using("dynamic")
}

fn one_edit(at_front: bool) -> impl Strategy<Value = Scenario> {
    with_edits(common::scenario(9), at_front).prop_map(|mut scenario| {
        scenario.edits.truncate(1);
        scenario
    })
}

#[test]
fn figure_1_has_the_papers_tables_and_recomputes_30_cells() {
    let (case, mut trace) = (&common::cases()["figure1"], finished(&figure1()));
    for name in ["D", "D'", "Ch"] {
        let expected: Vec<Vec<Option<f64>>> = serde_json::from_value(case[name].clone()).unwrap();
        assert_eq!(trace.table(name).unwrap(), expected, "{name}");
    }
    assert_eq!(trace.frame().counters["recomputed"], 30);
    assert_eq!(json!(written(&mut trace)), case["recomputed"]);
}

#[test]
fn step_numbers_are_pinned() {
    insta::assert_snapshot!("figure_1", common::steps(&figure1(), &["i", "j"]));
    let edits = json!([
        { "op": "insert", "at": 0, "symbol": "b" }, { "op": "insert", "at": 2, "symbol": "c" },
        { "op": "substitute", "at": 1, "symbol": "b" }, { "op": "delete", "at": 1 },
    ]);
    let scenario =
        serde_json::from_value(json!({ "a": "abc", "b": "ab", "edits": edits })).unwrap();
    insta::assert_snapshot!("other_edits", common::steps(&scenario, &["i", "j"]));
}

#[test]
fn line_3_starts_at_column_2_and_one_symbol_needs_no_loop() {
    let mut trace = editscope::trace(&Scenario::new("ab", "a")).unwrap();
    assert_eq!(written(&mut trace), []);
    assert_eq!(trace.frame().variables["j"], 2.0);
    assert_eq!(trace.table("DR.U").unwrap(), [[None, None], [None, Some(1.0)], [None, Some(1.0)]]);
}

#[test]
fn a_caption_gives_the_numbers_and_the_reason() {
    let mut trace = editscope::trace(&figure1()).unwrap();
    trace.seek(trace.advance(0, Grain::Line, 100, &[11])).unwrap();
    assert_eq!(
        trace.frame().caption,
        "U changed from −5 to 0, so row 1 is recomputed in the next column."
    );
}

#[test]
fn d_prime_is_revealed_a_column_at_a_time() {
    let mut trace = editscope::trace(&figure1()).unwrap();
    let mut shown = Vec::new();
    while trace.step() + 1 < trace.length() {
        shown.push(trace.table("D'").unwrap()[7].iter().flatten().count());
        trace.seek(trace.advance(trace.step(), Grain::Column, 1, &[])).unwrap();
    }
    assert_eq!(shown, [0, 1, 2, 3, 4, 5, 6, 7]);
}

#[test]
fn a_zoomed_out_window_loses_no_cell_of_the_trail() {
    let text = "the quick brown fox jumps over the lazy dog ".repeat(3);
    let trace = finished(&Scenario::new(&text, &text));
    let window = trace
        .window(
            "DR.U",
            Viewport { top: 0, left: 0, rows: 99, columns: 99, stride: 10, full_labels: false },
        )
        .unwrap();
    let marks = trace.marks("DR.U").unwrap();
    let changed: Cells = (0..133)
        .flat_map(|i| (0..133).map(move |j| (i, j)))
        .filter(|&(i, j)| marks[i][j] == Some(Mark::Changed))
        .collect();
    assert!(changed.len() > 100);
    assert!(changed.iter().all(|(i, j)| window.marks[i / 10 * 14 + j / 10] == Mark::Changed as u8));
}

#[test]
fn a_refused_edit_leaves_the_table_as_it_was() {
    let mut table = DynamicTable::new(&Scenario::new("abc", "ab")).unwrap();
    assert_eq!(table.delete(2).unwrap_err().field, "at");
    assert_eq!(table.insert(0, "xy").unwrap_err().field, "symbol");
    table.insert(2, "c").unwrap();
    assert_eq!(table.distance(), 0.0);
}

#[test]
fn growing_b_past_exact_totals_is_refused() {
    let mut scenario = Scenario::new("", "");
    scenario.costs = Costs::new(2f64.powi(51), 1.0, 1.0);
    let mut table = DynamicTable::new(&scenario).unwrap();
    let results = [(); 3].map(|()| table.insert(0, "a").map_err(|error| error.field));
    assert_eq!(results, [Ok(()), Ok(()), Err("costs".into())]);
}

#[test]
fn the_16s_pair_is_at_46_and_the_trail_is_thin() {
    let Some(a) = common::sequence("sequences/AF082795.fasta") else { return };
    let scenario = Scenario::new(a, common::sequence("sequences/AF082798_inferred.fasta").unwrap());
    let mut table = DynamicTable::new(&scenario).unwrap();
    assert_eq!(table.distance(), 46.0);
    table.delete(0).unwrap();
    assert!(table.recomputed() <= 3 * (scenario.a.len() + scenario.b.len()));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn dr_equals_a_fresh_table_after_any_run_of_edits(
        scenario in any::<bool>().prop_flat_map(|at_front| with_edits(common::scenario(9), at_front)),
    ) {
        let mut start = scenario.clone();
        start.edits.clear();
        let (mut table, mut b) = (DynamicTable::new(&start).unwrap(), start.b.clone());
        for edit in &scenario.edits {
            start.b = b.clone();
            match edit {
                Edit::Insert { at, symbol } => table.insert(*at, symbol),
                Edit::Delete { at } => table.delete(*at),
                Edit::Substitute { at, symbol } => table.substitute(*at, symbol),
                _ => unreachable!(),
            }.unwrap();
            b = common::edited(&b, edit);
            prop_assert_eq!(table.distance(), common::distance(&scenario.a, &b, &scenario.costs));
            prop_assert_eq!(table.recomputed(), affected(&start, edit).len());
        }

        let trace = finished(&scenario);
        let last = scenario.edits.last().unwrap();
        let [_, new] = aligned(&start, last);
        let boundary = usize::from(*last == Edit::Delete { at: 0 });
        let (u, l, d) = (trace.table("DR.U").unwrap(), trace.table("DR.L").unwrap(), trace.table("D'").unwrap());
        for (i, j) in (0..new.len()).flat_map(|i| (0..new[0].len()).map(move |j| (i, j))) {
            prop_assert_eq!(d[i][j], (j >= boundary).then_some(new[i][j]));
            prop_assert_eq!(u[i][j], (i > 0 && j >= boundary).then(|| new[i][j] - new[i - 1][j]));
            prop_assert_eq!(l[i][j], (j > boundary).then(|| new[i][j] - new[i][j - 1]));
        }
    }

    #[test]
    fn exactly_lemma_4s_cells_are_recomputed_in_column_order(scenario in any::<bool>().prop_flat_map(one_edit)) {
        let expected = affected(&scenario, &scenario.edits[0]);
        let mut trace = editscope::trace(&scenario).unwrap();
        prop_assert_eq!(written(&mut trace), expected.clone());

        let [old, new] = aligned(&scenario, &scenario.edits[0]);
        let differences = |d: &[Vec<f64>], i: usize, j: usize| (d[i][j] - d[i - 1][j], d[i][j] - d[i][j - 1]);
        let marks = trace.marks("DR.U").unwrap();
        for &(i, j) in &expected {
            let same = differences(&old, i, j) == differences(&new, i, j);
            prop_assert_eq!(marks[i][j], Some(if same { Mark::Unchanged } else { Mark::Changed }));
        }
        let worked = marks.iter().flatten().filter(|mark| **mark > Some(Mark::Untouched)).count();
        prop_assert_eq!(worked, expected.len());
    }

    #[test]
    fn a_waiting_cell_is_recomputed_and_an_untouched_one_never_is(scenario in one_edit(false)) {
        let mut trace = finished(&scenario);
        let end = trace.marks("DR.U").unwrap();
        for step in 0..trace.length() {
            trace.seek(step).unwrap();
            for (now, end) in trace.marks("DR.U").unwrap().iter().flatten().zip(end.iter().flatten()) {
                match now {
                    Some(Mark::Waiting) => prop_assert!(*end > Some(Mark::Waiting), "step {}", step),
                    Some(_) => prop_assert_eq!(now, end, "step {}", step),
                    None => {}
                }
            }
        }
    }

    #[test]
    fn ch_is_monotone_and_within_theorem_4s_bound(mut scenario in common::scenario(10)) {
        scenario.b.insert(0, 'a');
        scenario.options.insert("view".into(), editscope::Value::Text("theorem-4".into()));
        let trace = finished(&scenario);
        let ch: Vec<Vec<f64>> = trace.table("Ch").unwrap().iter().map(|row| row.iter().flatten().copied().collect()).collect();
        prop_assert!(ch.iter().all(|row| row.is_sorted_by(|left, right| left >= right)));
        prop_assert!(ch.windows(2).all(|rows| rows[0].iter().zip(&rows[1]).all(|(above, below)| above <= below)));
        let detail = &serde_json::to_value(trace.snapshot()).unwrap()["detail"];
        let changes = detail["changes"].as_array().unwrap();
        prop_assert_eq!(changes.len(), scenario.b.len() + 1);
        for (j, column) in changes.iter().enumerate().skip(2) {
            let steps = ch.windows(2).filter(|rows| rows[0][j - 1] != rows[1][j - 1]).count();
            prop_assert_eq!(&column[0], steps);
            prop_assert!(steps as f64 <= detail["bound"].as_f64().unwrap());
        }
    }

    #[test]
    fn every_suffix_and_the_best_rotation_match_fresh_tables(scenario in common::scenario(12)) {
        let (b, distance) = (&scenario.b, |b: &str| common::distance(&scenario.a, b, &scenario.costs));
        let suffixes: Vec<f64> = (0..=b.len()).map(|j| distance(&b[j..])).collect();
        prop_assert_eq!(editscope::suffix_distances(&scenario).unwrap(), suffixes);

        let rotations: Vec<f64> = (0..=b.len()).map(|r| distance(&format!("{}{}", &b[r..], &b[..r]))).collect();
        let least = rotations.iter().copied().fold(f64::MAX, f64::min);
        let best = editscope::cyclic_distance(&scenario).unwrap();
        prop_assert_eq!((best.distance, Some(best.rotation)), (least, rotations.iter().position(|d| *d == least)));
        if !b.is_empty() {
            let variables = finished(&scenario.clone().using("cyclic")).frame().variables;
            prop_assert_eq!((variables["best"], variables["rotation"]), (least, best.rotation as f64));
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_step_looks_the_same_from_any_direction(scenario in with_edits(prop_oneof![4 => common::scenario(4), 1 => common::scenario(10)], false), jumps: [usize; 6]) {
        common::check_seeking(&scenario, &jumps);
        if !scenario.edits.iter().fold(scenario.b.clone(), |b, edit| common::edited(&b, edit)).is_empty() {
            common::check_seeking(&scenario.using("cyclic"), &jumps);
        }
    }
}
