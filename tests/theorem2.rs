//! Theorem 2's family.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use editscope::page::Sweep;
use editscope::{Value, theorem2};
use std::collections::BTreeSet;

/// The last cells of D, D′ and Ch.
fn last_cells(m: usize, subset: &[usize]) -> [i64; 3] {
    let trace = common::finished(&theorem2(m, Some(subset)).unwrap());
    ["D", "D'", "Ch"]
        .map(|name| trace.table(name).unwrap()[subset.len()][subset.len() + 1].unwrap() as i64)
}

fn predicted(m: usize, subset: &[usize]) -> [i64; 3] {
    let g = ((m as i64 - 1) << m) - 1;
    let mask: i64 = subset.iter().map(|i| 1 << (i - 1)).sum();
    let after = (subset.len() as i64) << m;
    [mask + g, after, after - mask - g]
}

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
