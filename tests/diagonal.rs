//! Dominance lists and Ukkonen's algorithm against the full table.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::diagonal::{Oracle, at_each, list, pair, values};
use common::{finished, seeded};
use editscope::page::measure;
use editscope::{Costs, ErrorKind, Mark, Scenario, Trace, Value};
use proptest::prelude::*;

const BOTH: [&str; 2] = ["dominance", "ukkonen"];

fn paper(algorithm: &str) -> Scenario {
    Scenario::new("GATCGCGACC", "ACTTCTA").using(algorithm)
}

fn viewed(mut scenario: Scenario, view: &str) -> Scenario {
    scenario.options.insert("view".into(), Value::Text(view.into()));
    scenario
}

/// Which cells of a table are marked as touched or held.
fn touched(trace: &Trace, name: &str) -> Vec<(usize, usize)> {
    let marks = trace.marks(name).unwrap();
    let cells = (0..marks.len()).flat_map(|i| (0..marks[0].len()).map(move |j| (i, j)));
    cells.filter(|&(i, j)| marks[i][j] > Some(Mark::Untouched)).collect()
}

#[test]
fn the_papers_example_takes_the_start_and_four_iterations() {
    let expected: Vec<Vec<f64>> =
        serde_json::from_value(common::cases()["dominance"]["score"].clone()).unwrap();
    let mut trace = editscope::trace(&paper("dominance")).unwrap();
    assert_eq!(values(&trace, "score"), expected);
    assert_eq!(values(&trace, "rescoring"), values(&trace, "D"));
    assert!(trace.frame().caption.contains("swapped"));
    trace.seek(1).unwrap();
    assert_eq!(values(&trace, "rescoring"), expected);

    let labels: Vec<String> =
        trace.chapters(40).into_iter().map(|mark| mark.label.to_string()).collect();
    assert_eq!(labels, ["the start", "iteration 1", "iteration 2", "iteration 3", "iteration 4"]);
    let frame = finished(&paper("dominance")).frame();
    assert_eq!((frame.counters["iterations"], frame.variables["distance"]), (4, 7.0));
    assert!(frame.caption.ends_with("4 + 3 = 7."), "{}", frame.caption);
}

#[test]
fn a_small_table_marks_the_lists_and_leaves_finished_iterations_bare() {
    let mut trace = editscope::trace(&paper("dominance")).unwrap();
    at_each(&mut trace, 20, |trace| {
        let (frame, scores) = (trace.frame(), values(trace, "score"));
        let listed = [list(&frame, "left"), list(&frame, "right")].concat();
        for (i, row) in trace.marks("score").unwrap().into_iter().enumerate() {
            for (j, mark) in row.into_iter().enumerate() {
                let beyond = (scores[i][j] > frame.variables["d"]).then_some(Mark::Untouched);
                let is_listed = listed.contains(&(i, j, scores[i][j]));
                assert_eq!(mark, if is_listed { Some(Mark::Waiting) } else { beyond });
            }
        }
    });
}

#[test]
fn step_numbers_are_pinned() {
    insta::assert_snapshot!("dominance", common::steps(&paper("dominance"), &["d", "i", "j"]));
    insta::assert_snapshot!("ukkonen", common::steps(&paper("ukkonen"), &["d", "k", "i"]));
}

#[test]
fn other_costs_and_unknown_views_are_refused() {
    for algorithm in BOTH {
        let mut scenario = paper(algorithm);
        scenario.costs = Costs::new(1.0, 1.0, 2.0);
        let error = editscope::distance(&scenario).unwrap_err();
        assert_eq!((error.kind, &*error.field), (ErrorKind::UnsuitableCosts, "costs"));
        assert!(error.cause.contains("unit costs"));
    }
    for (algorithm, view) in [("dominance", "both"), ("ukkonen", "rescoring")] {
        let error = editscope::distance(&viewed(paper(algorithm), view)).unwrap_err();
        assert_eq!(error.field, "options.view");
    }
}

#[test]
fn long_strings_get_their_distance_but_no_trace() {
    // 150,000 words, all different: the paper's lookahead would take 45 billion entries.
    let words = |skipped: usize| -> String {
        (0..150_000).filter(|k| k % 1000 != skipped).map(|k| format!("{k} ")).collect()
    };
    for algorithm in BOTH {
        let mut scenario = Scenario::new(words(1), words(500)).using(algorithm);
        scenario.units = editscope::Units::Word;
        assert_eq!(editscope::distance(&scenario), Ok(300.0));
        assert_eq!(editscope::trace(&scenario).err().unwrap().kind, ErrorKind::SteppingLimit);
        let huge = Scenario::new("a".repeat(300_000), "b".repeat(300_000)).using(algorithm);
        assert_eq!(editscope::distance(&huge).unwrap_err().kind, ErrorKind::Limit);
    }
}

#[test]
fn real_sequences_have_the_papers_distances() {
    for (a, b, distance) in [
        ("AF082795", "AF082798_inferred", 46.0),
        ("cucumber_necrosis_NC_001469", "lisianthus_necrosis_DQ011234", 1154.0),
    ] {
        let read =
            |name| Some(common::sequence(&format!("sequences/{name}.fasta"))?.to_uppercase());
        let (Some(a), Some(b)) = (read(a), read(b)) else { return };
        for algorithm in BOTH {
            let scenario = Scenario::new(&a, &b).using(algorithm);
            assert_eq!(editscope::distance(&scenario), Ok(distance));
            assert_eq!(finished(&scenario).frame().variables["distance"], distance);
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_lists_outline_the_staircase_after_every_iteration((a, b) in pair(70)) {
        let oracle = Oracle::new(&a, &b);
        let mut trace = editscope::trace(&Scenario::new(&a, &b).using("dominance")).unwrap();
        prop_assert_eq!(&values(&trace, "score"), &oracle.score);
        let mut meetings = 0;
        at_each(&mut trace, 20, |trace| {
            let (frame, step) = (trace.frame(), trace.step());
            assert_eq!(frame.counters["iterations"], meetings);
            oracle.check_staircase(&frame, meetings);
            trace.seek(step - 1).unwrap();
            assert_eq!(trace.frame().counters["iterations"], meetings.max(1) - 1);
            meetings += 1;
        });
        let iterations = strsim::levenshtein(&a, &b) - (oracle.n - oracle.m);
        prop_assert_eq!((meetings - 1, trace.frame().counters["iterations"]), (iterations, iterations));
        oracle.check_staircase(&trace.frame(), iterations);
    }

    #[test]
    fn ukkonens_points_are_the_furthest_of_their_round((a, b) in pair(70)) {
        let Oracle { m, n, d: table, .. } = Oracle::new(&a, &b);
        let mut trace = editscope::trace(&Scenario::new(&a, &b).using("ukkonen")).unwrap();
        prop_assert_eq!(&values(&trace, "D"), &table);
        let mut d = 0.0;
        at_each(&mut trace, 6, |trace| {
            for (i, j, score) in list(&trace.frame(), "row") {
                assert_eq!((score, table[i][j]), (d, d));
                assert!(i == m || j == n || table[i + 1][j + 1] > d);
            }
            d += 1.0;
        });
        prop_assert_eq!(d - 1.0, table[m][n]);
    }

    #[test]
    fn work_is_within_the_bounds((a, b) in pair(400)) {
        let s = strsim::levenshtein(&a, &b);
        let (m, n) = (a.chars().count(), b.chars().count());
        let (m, iterations) = (m.min(n), s - m.abs_diff(n));
        for algorithm in BOTH {
            let scenario = Scenario::new(&a, &b).using(algorithm);
            let counters = finished(&scenario).frame().counters;
            let (own, bound) = match algorithm {
                // The start is one more iteration. The bound's m + n is the lookahead, built once.
                "dominance" => ("listOperations", 8 * (iterations + 1) * (m.min(s) + 1)),
                _ => ("points", (s + 1) * (2 * m.min(s) + 1)),
            };
            prop_assert!(counters[own] <= bound, "{algorithm}: {counters:?} against {bound}");
            let work = (counters[own] + counters["slides"]) as u64;
            prop_assert_eq!(measure(algorithm, &scenario).unwrap(), (s as f64, work));
        }
    }

    #[test]
    fn edits_are_made_first(scenario in common::with_edits(common::scenario(9), false)) {
        let b = scenario.edits.iter().fold(scenario.b.clone(), |b, edit| common::edited(&b, edit));
        let distance = strsim::levenshtein(&scenario.a, &b) as f64;
        for algorithm in BOTH {
            let mut scenario = scenario.clone().using(algorithm);
            scenario.costs = Costs::default();
            prop_assert_eq!(editscope::distance(&scenario), Ok(distance));
            prop_assert_eq!(finished(&scenario).frame().variables["distance"], distance);
        }
    }
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn a_step_looks_the_same_from_any_direction((a, b) in pair(7), jumps: [usize; 4]) {
        for (algorithm, view) in [
            ("dominance", "steps"), ("dominance", "rescoring"), ("dominance", "compare"), ("ukkonen", "compare"),
        ] {
            let scenario = Scenario::new(&a, &b).using(algorithm);
            let steps = common::steps(&scenario, &["d", "i"]);
            let scenario = viewed(scenario, view);
            prop_assert_eq!(common::steps(&scenario, &["d", "i"]), steps);
            common::check_seeking(&scenario, &jumps);
        }
    }

    /// Long enough for checkpoints, and for several bands of the reader's table.
    #[test]
    fn a_cell_is_marked_from_the_step_that_touches_it((a, b) in pair(200), picks: [usize; 5]) {
        prop_assume!(a.chars().count().max(b.chars().count()) >= 48);
        let oracle = Oracle::new(&a, &b);
        for (algorithm, name, other) in [("dominance", "score", "ukkonen"), ("ukkonen", "D", "dominance")] {
            let compared = |algorithm| finished(&viewed(Scenario::new(&a, &b).using(algorithm), "compare"));
            let mut trace = compared(algorithm);
            prop_assert_eq!(&values(&trace, "D"), &oracle.d);
            let (all, whole) = (touched(&trace, name), format!("touched.{algorithm}"));
            prop_assert_eq!(&all, &touched(&trace, &whole));
            prop_assert_eq!(&all, &touched(&compared(other), &whole));
            if algorithm == "ukkonen" {
                let counters = trace.frame().counters;
                prop_assert_eq!(all.len(), counters["points"] + counters["slides"]);
            }
            for (i, j) in picks.map(|pick| all[pick % all.len()]) {
                let step = trace.step_of(name, i, j).unwrap();
                for (step, is_marked) in [(step - 1, false), (step, true)] {
                    trace.seek(step).unwrap();
                    prop_assert_eq!(touched(&trace, name).contains(&(i, j)), is_marked);
                }
            }
        }
    }

    #[test]
    fn a_score_is_its_best_rescored_candidate((a, b) in pair(12)) {
        let oracle = Oracle::new(&a, &b);
        let trace = finished(&Scenario::new(&a, &b).using("dominance"));
        for (i, j) in oracle.cells() {
            for candidate in trace.explain("score", i, j).unwrap().candidates {
                let total = candidate.total;
                prop_assert!(total >= oracle.score[i][j]);
                prop_assert_eq!(candidate.best, total == oracle.score[i][j]);
            }
        }
    }
}

#[test]
fn ukkonen_names_its_edits_from_a_to_b_whichever_is_longer() {
    for (a, b, edit) in [("a", "", "by deletion"), ("", "a", "by insertion")] {
        let mut trace = editscope::trace(&Scenario::new(a, b).using("ukkonen")).unwrap();
        let captions: Vec<String> = (0..trace.length())
            .map(|step| trace.seek(step).map(|()| trace.frame().caption).unwrap())
            .filter(|caption| caption.starts_with("One more edit reaches"))
            .collect();
        assert!(captions.last().unwrap().contains(edit), "{captions:?}");
    }
}
