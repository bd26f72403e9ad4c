//! Algorithm 1 and Theorem 2, against tables computed afresh.

use crate::common::dynamic::{affected, written};
use crate::common::theorem2::{last_cells, predicted};
use crate::common::{self, finished, seeded, with_edits};
use editscope::{DynamicTable, Edit};
use proptest::prelude::*;
use serde_json::json;
use std::collections::BTreeSet;
use wasm_bindgen_test::wasm_bindgen_test;

#[wasm_bindgen_test]
fn figure_1_has_the_papers_tables_and_cells() {
    let case = &common::cases()["figure1"];
    let mut trace = finished(&common::scenario_of(case).using("dynamic"));
    for name in ["D", "D'", "Ch"] {
        let expected: Vec<Vec<Option<f64>>> = serde_json::from_value(case[name].clone()).unwrap();
        assert_eq!(trace.table(name).unwrap(), expected, "{name}");
    }
    assert_eq!(json!(written(&mut trace)), case["recomputed"]);
}

#[wasm_bindgen_test]
fn theorem_2_gives_each_subset_a_value_of_its_own() {
    for m in 2..=8 {
        let mut values = BTreeSet::new();
        for mask in 1..1 << m {
            let subset: Vec<usize> = (1..=m).filter(|i| mask >> (i - 1) & 1 == 1).collect();
            let cells = last_cells(m, &subset);
            assert_eq!(cells, predicted(m, &subset), "m = {m}, S = {subset:?}");
            values.insert(cells[2]);
        }
        assert_eq!(values.len(), (1 << m) - 1);
    }
}

#[wasm_bindgen_test]
fn theorem_2_is_exact_past_the_width_of_usize() {
    for m in [31, 32, 33, 40] {
        for subset in [(1..=m).collect(), vec![1], vec![m], vec![1, 2, 23, m - 1]] {
            assert_eq!(last_cells(m, &subset), predicted(m, &subset), "m = {m}, S = {subset:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    /// The costs lie around each width in which a cell is packed.
    #[wasm_bindgen_test]
    fn the_dynamic_table_follows_any_run_of_edits(
        mut scenario in any::<bool>().prop_flat_map(|at_front| with_edits(common::scenario(40), at_front)),
    ) {
        let edits = std::mem::take(&mut scenario.edits);
        let mut table = DynamicTable::new(&scenario).unwrap();
        for edit in &edits {
            match edit {
                Edit::Insert { at, symbol } => table.insert(*at, symbol),
                Edit::Delete { at } => table.delete(*at),
                Edit::Substitute { at, symbol } => table.substitute(*at, symbol),
                _ => unreachable!(),
            }.unwrap();
            prop_assert_eq!(table.recomputed(), affected(&scenario, edit).len());
            scenario.b = common::edited(&scenario.b, edit);
            prop_assert_eq!(table.distance(), common::distance(&scenario.a, &scenario.b, &scenario.costs));
        }
    }

    #[wasm_bindgen_test]
    fn the_table_by_blocks_follows_long_runs_of_edits(run in common::blocks::run()) {
        common::blocks::check_run(&run);
    }

    #[wasm_bindgen_test]
    fn algorithm_1_steps_through_exactly_lemma_4s_cells(mut scenario in with_edits(common::scenario(9), true)) {
        scenario.edits.truncate(1);
        let mut trace = editscope::trace(&scenario).unwrap();
        prop_assert_eq!(written(&mut trace), affected(&scenario, &scenario.edits[0]));
    }

    #[wasm_bindgen_test]
    fn the_best_rotation_matches_fresh_tables(scenario in common::scenario(12)) {
        let b = &scenario.b;
        let rotated = |r| common::distance(&scenario.a, &format!("{}{}", &b[r..], &b[..r]), &scenario.costs);
        let least = (0..=b.len()).map(rotated).fold(f64::MAX, f64::min);
        let best = editscope::cyclic_distance(&scenario).unwrap();
        prop_assert_eq!((best.distance, rotated(best.rotation)), (least, least));
    }
}
