//! Theorem 2's family.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::theorem2::{last_cells, predicted};
use editscope::page::Sweep;
use editscope::{Mark, Scenario, Trace, Value, theorem2};
use std::collections::BTreeSet;

#[test]
fn the_family_gives_two_to_the_m_less_one_values() {
    for m in 2..=10 {
        let mut values = BTreeSet::new();
        for mask in 1..1 << m {
            let subset: Vec<usize> = (1..=m).filter(|i| mask >> (i - 1) & 1 == 1).collect();
            let cells = last_cells(m, &subset);
            assert_eq!(cells, predicted(m, &subset), "m = {m}, S = {subset:?}");
            values.insert(cells[2]);
        }
        assert_eq!(values.len(), (1 << m) - 1);

        let mut sweep = Sweep::new(&Value::Number(m as f64)).unwrap();
        while sweep.advance() {}
        let state = sweep.state();
        assert_eq!((state.done, state.distinct), (values.len(), values.len()));
        assert!(state.values.iter().all(|value| values.contains(&(*value as i64))));
    }
}

#[test]
fn values_are_exact_at_m_40() {
    for subset in [(1..=40).collect(), vec![1], vec![40], vec![1, 2, 23, 39]] {
        assert_eq!(last_cells(40, &subset), predicted(40, &subset));
    }
}

#[test]
fn one_table_holds_only_m_plus_two_values() {
    for m in 3..=40 {
        let ch = common::finished(&theorem2(m, None).unwrap()).table("Ch").unwrap();
        let values: BTreeSet<i64> =
            ch.iter().flatten().flatten().map(|value| *value as i64).collect();
        assert_eq!(values.len(), m + 2);
    }
}

#[test]
fn bad_arguments_are_named() {
    assert_eq!(
        theorem2(41, None).unwrap_err().to_string(),
        "m: must be a whole number from 2 to 40, not 41"
    );
    assert_eq!(theorem2(3, Some(&[])).unwrap_err().field, "subset");
    assert_eq!(theorem2(3, Some(&[1, 4])).unwrap_err().field, "subset[1]");
}

fn stepped(m: usize, subset: &[usize]) -> Trace {
    let mut scenario = Scenario::default().using("theorem-2");
    let members = subset.iter().map(|&i| Value::Number(i as f64)).collect();
    scenario.options.extend([
        ("m".into(), Value::Number(m as f64)),
        ("subset".into(), Value::List(members)),
        ("stepped".into(), Value::Bool(true)),
    ]);
    editscope::trace(&scenario).unwrap()
}

fn corner(trace: &Trace, name: &str) -> Option<i64> {
    trace.table(name).unwrap().last().unwrap().last().unwrap().map(|value| value as i64)
}

fn path(trace: &Trace, name: &str) -> Vec<(usize, usize)> {
    let mut cells = Vec::new();
    for (i, row) in trace.marks(name).unwrap().iter().enumerate() {
        cells.extend((0..row.len()).filter(|&j| row[j] == Some(Mark::Path)).map(|j| (i, j)));
    }
    cells
}

/// The step that counts the first subset.
const FIRST_COUNTED: usize = 7;

#[test]
fn the_steps_open_on_three_bands_and_then_reveal_one_table_at_a_time() {
    let mut trace = stepped(5, &[1, 3, 4]);
    let values = trace.table("Ch").unwrap().into_iter().flatten().flatten();
    assert_eq!(values.map(|value| value as i64).collect::<BTreeSet<_>>(), [-1, 0, 1].into());
    for (step, known) in [(2, 0), (3, 0), (4, 1), (5, 2), (6, 3)] {
        trace.seek(step).unwrap();
        let cells: Vec<_> =
            ["D", "D'", "Ch"].iter().filter_map(|name| corner(&trace, name)).collect();
        assert_eq!(cells, [140, 96, -44][..known], "step {step}");
    }
}

#[test]
fn the_count_works_out_every_subset_with_the_alignments_that_its_captions_claim() {
    for m in 2..=7 {
        let mut trace = stepped(m, &[1]);
        assert_eq!(trace.length(), (1 << m) + 8);
        for mask in 1..1 << m {
            trace.seek(FIRST_COUNTED + mask - 1).unwrap();
            let subset: Vec<usize> = (1..=m).filter(|i| mask >> (i - 1) & 1 == 1).collect();
            let cells = ["D", "D'", "Ch"].map(|name| corner(&trace, name).unwrap());
            assert_eq!(cells, predicted(m, &subset), "m = {m}, S = {subset:?}");
            let frame = trace.frame();
            assert_eq!((frame.counters["subsets"], frame.counters["values"]), (mask, mask));
            assert!(frame.caption.contains(&format!("{mask:0m$b} in binary")), "{}", frame.caption);

            let size = subset.len();
            let diagonal = |shift| (0..=size).map(move |i| (i, i + shift));
            assert_eq!(
                path(&trace, "D"),
                diagonal(0).chain([(size, size + 1)]).collect::<Vec<_>>()
            );
            assert_eq!(path(&trace, "D'"), diagonal(1).collect::<Vec<_>>());
        }
    }
}

#[test]
fn past_ten_pairs_the_count_says_where_it_stops() {
    let mut trace = stepped(40, &[1, 40]);
    assert_eq!(trace.length(), 1032);
    trace.seek(FIRST_COUNTED - 1).unwrap();
    assert_eq!(corner(&trace, "Ch"), Some(predicted(40, &[1, 40])[2]));
    trace.seek(FIRST_COUNTED + 1022).unwrap();
    let caption = trace.frame().caption;
    assert!(caption.contains("1,023 different values"), "{caption}");
    assert!(caption.ends_with("short of all 1,099,511,627,775 sets."), "{caption}");
}

#[test]
fn only_true_gives_it_steps() {
    let length = |stepped| {
        let mut scenario = Scenario::default().using("theorem-2");
        scenario.options.insert("stepped".into(), stepped);
        editscope::trace(&scenario).map(|trace| trace.length()).map_err(|error| error.field)
    };
    assert_eq!(length(Value::Bool(true)), Ok(40));
    assert_eq!(length(Value::Bool(false)), Ok(1));
    assert_eq!(length(Value::Number(1.0)), Err("options.stepped".into()));
}
