//! `options.blocks`, against a table computed afresh after each edit.

mod common;

use common::blocks::{by_blocks, check_run, run};
use editscope::{Costs, DynamicTable, ErrorKind, Scenario, Units, Value};
use proptest::prelude::*;

proptest! {
    #![proptest_config(common::seeded(150))]

    #[test]
    fn long_runs_of_edits_keep_the_distance(run in run()) {
        check_run(&run);
    }
}

#[test]
fn an_edit_recomputes_few_blocks_whichever_way_b_grows() {
    let text = |seed: usize| {
        (0..2000).map(|k| ["a", "c", "g", "t"][(k * k * seed / 7) % 4]).collect::<String>()
    };
    for place in [|_| 0, |_| 1000, |k| 1000 + k, |k| 2000 + k] as [fn(usize) -> usize; 4] {
        let mut table = DynamicTable::new(&by_blocks(Scenario::new(text(3), text(5)))).unwrap();
        let mut cells = 0;
        for k in 0..200 {
            table.insert(place(k), ["a", "c", "t"][k % 3]).unwrap();
            cells += table.recomputed();
        }
        assert!(cells / 200 < 2000 * 2000 / 5, "{cells}");
    }
}

#[test]
fn a_window_slides_over_words_that_nothing_has_named() {
    for blocks in [false, true] {
        let mut scenario = Scenario::new("w7 W500 w501", "w0 w1 w2");
        (scenario.units, scenario.ignore_case) = (Units::Word, true);
        scenario.options.insert("blocks".into(), Value::Bool(blocks));
        let mut table = DynamicTable::new(&scenario).unwrap();
        for k in 3..600 {
            table.delete(0).unwrap();
            table.insert(2, &format!("w{k}")).unwrap();
            scenario.b = format!("w{} w{} w{k}", k - 2, k - 1);
            let mut afresh = scenario.clone();
            afresh.options.clear();
            assert_eq!(Ok(table.distance()), editscope::distance(&afresh), "{}", scenario.b);
        }
    }
}

#[test]
fn it_takes_tables_that_are_too_large_for_cells() {
    let scenario = Scenario::new("ab".repeat(3500), "ba".repeat(3500));
    assert_eq!(DynamicTable::new(&scenario).err().unwrap().code, "too-many-cells");
    let mut table = DynamicTable::new(&by_blocks(scenario)).unwrap();
    table.insert(0, "a").unwrap();
    assert_eq!(table.distance(), 1.0);
}

#[test]
fn its_limits_fall_as_its_lanes_widen() {
    let refused = |scenario| DynamicTable::new(&by_blocks(scenario)).err().unwrap();
    let square = |n| Scenario::new("a".repeat(n), "b".repeat(n));
    assert_eq!(refused(square(43_000)).code, "too-many-cells");
    let mut dear = square(31_000);
    dear.costs = Costs::new(200.0, 200.0, 1.0);
    assert_eq!(refused(dear).kind, ErrorKind::Limit);
    let words: String = (0..21_000).map(|k| format!("w{k} ")).collect();
    let mut wordy = Scenario::new(words, "w1");
    wordy.units = Units::Word;
    assert_eq!(refused(wordy).code, "too-many");
}

#[test]
fn it_cannot_be_minimal_too() {
    let mut scenario = by_blocks(Scenario::new("a", "b")).using("dynamic");
    assert_eq!(editscope::distance(&scenario), Ok(1.0));
    scenario.options.insert("minimal".into(), Value::Bool(true));
    assert_eq!(editscope::distance(&scenario).unwrap_err().field, "options.blocks");
    assert_eq!(DynamicTable::new(&scenario).err().unwrap().field, "options.blocks");
}
