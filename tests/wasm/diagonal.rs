//! Dominance lists and Ukkonen's algorithm, against the whole table.

use super::strings::random;
use crate::common::diagonal::{Oracle, at_each, list, pair};
use crate::common::seeded;
use editscope::Scenario;
use proptest::prelude::*;
use wasm_bindgen_test::wasm_bindgen_test;

#[wasm_bindgen_test]
fn a_slide_stops_in_each_lane_and_at_either_strings_end() {
    for length in 1..=13 {
        let a = random(length, 4, 1);
        for at in 0..length {
            for b in [format!("{}x{}", &a[..at], &a[at + 1..]), a[..at].into(), a[at..].into()] {
                for algorithm in ["dominance", "ukkonen"] {
                    let found = editscope::distance(&Scenario::new(&a, &b).using(algorithm));
                    assert_eq!(
                        found,
                        Ok(strsim::levenshtein(&a, &b) as f64),
                        "{algorithm} {a} {b}"
                    );
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[wasm_bindgen_test]
    fn the_dominance_lists_outline_the_staircase_after_every_iteration((a, b) in pair(50)) {
        let oracle = Oracle::new(&a, &b);
        let mut trace = editscope::trace(&Scenario::new(&a, &b).using("dominance")).unwrap();
        let mut meetings = 0;
        at_each(&mut trace, 20, |trace| {
            oracle.check_staircase(&trace.frame(), meetings);
            meetings += 1;
        });
        prop_assert_eq!(meetings - 1, strsim::levenshtein(&a, &b) - (oracle.n - oracle.m));
    }

    #[wasm_bindgen_test]
    fn ukkonens_points_are_the_furthest_of_their_round((a, b) in pair(50)) {
        let Oracle { m, n, d: table, .. } = Oracle::new(&a, &b);
        let mut trace = editscope::trace(&Scenario::new(&a, &b).using("ukkonen")).unwrap();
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

    #[wasm_bindgen_test]
    fn untraced_lists_give_the_distance_of_long_strings((a, b) in pair(600)) {
        let found = editscope::distance(&Scenario::new(&a, &b).using("dominance"));
        prop_assert_eq!(found, Ok(strsim::levenshtein(&a, &b) as f64));
    }
}
