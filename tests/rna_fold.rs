//! Base-pair maximisation against the cubic recurrence.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::rna::{are_complements, cubic};
use common::{finished, seeded};
use editscope::{ErrorKind, Scenario, Value, fold_rna};
use proptest::prelude::*;

fn sequences(longest: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(vec!['A', 'C', 'G', 'U']), 0..=longest)
        .prop_map(String::from_iter)
}

fn scenario(sequence: &str, min_loop: usize, q: usize) -> Scenario {
    let mut scenario = Scenario::new(sequence, "").using("rna-fold");
    for (name, value) in [("minLoop", min_loop), ("blockLength", q)] {
        scenario.options.insert(name.into(), Value::Number(value as f64));
    }
    scenario
}

#[test]
fn case_and_t_do_not_matter_and_uncertain_bases_stay_alone() {
    assert_eq!(fold_rna("gaNtc", 0).unwrap().structure, "((.))");
    assert_eq!(fold_rna("GU", 0).unwrap().pairs, 0);
    assert_eq!(fold_rna("GC", usize::MAX).unwrap().pairs, 0);
    assert_eq!(fold_rna("", 0).unwrap().structure, "");
}

#[test]
fn what_is_not_rna_is_refused() {
    let error = fold_rna("AC?U", 0).unwrap_err();
    assert!(error.to_string().starts_with("sequence: “?”, at place 3, is not a base"), "{error}");
    let error = fold_rna(&"A".repeat(4001), 0).unwrap_err();
    assert_eq!((error.kind, &*error.field), (ErrorKind::Limit, "sequence"));
    assert_eq!(
        editscope::distance(&scenario("ACGU", 0, 30)).unwrap_err().field,
        "options.blockLength"
    );
}

#[test]
fn step_numbers_are_pinned() {
    insta::assert_snapshot!("steps", common::steps(&scenario("GGAUACC", 1, 2), &["i", "j"]));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_structure_is_valid_and_has_the_most_pairs(sequence in sequences(150), min_loop in 0..5usize) {
        let (folding, bases) = (fold_rna(&sequence, min_loop).unwrap(), sequence.as_bytes());
        prop_assert_eq!(folding.pairs, cubic(bases, min_loop)[0][bases.len()]);
        prop_assert_eq!((folding.structure.len(), folding.structure.matches(')').count()), (bases.len(), folding.pairs));
        let mut open = Vec::new();
        for (j, mark) in folding.structure.char_indices() {
            if mark == '(' {
                open.push(j);
            } else if mark == ')' {
                let i = open.pop().unwrap();
                prop_assert!(j - i > min_loop && are_complements(bases[i], bases[j]));
            }
        }
        prop_assert!(open.is_empty());
    }

    #[test]
    fn every_block_length_gives_the_whole_table(sequence in sequences(60), min_loop in 0..4usize, q in 1..=6usize) {
        let (scenario, expected) = (scenario(&sequence, min_loop, q), cubic(sequence.as_bytes(), min_loop));
        let trace = finished(&scenario);
        for (i, row) in trace.table("N").unwrap().iter().enumerate() {
            for (j, &value) in row.iter().enumerate() {
                prop_assert_eq!(value, (i <= j).then_some(expected[i][j] as f64));
            }
        }
        prop_assert_eq!(editscope::distance(&scenario), Ok(expected[0][sequence.len()] as f64));
        let counters = trace.frame().counters;
        prop_assert_eq!(counters["mulLookups"] > 0, q > 1 && sequence.len() >= 2 * q);
        prop_assert_eq!(counters["minLookups"] > 0, q > 1 && sequence.len() >= 3 * q);
    }

    #[test]
    fn a_step_looks_the_same_from_any_direction(sequence in sequences(7), min_loop in 0..2usize, jumps: [usize; 3]) {
        common::check_seeking(&scenario(&sequence, min_loop, 2), &jumps);
    }
}
