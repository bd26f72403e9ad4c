//! The min-plus kernels, through the algorithms for duplications and for RNA.

use super::strings::{around, lengths, random};
use crate::common::{rna, seeded};
use crate::eddc::inputs::{MAP, any_costs, distance, long_map, map, priced, scenarios, with};
use crate::eddc::oracle::{alphabet, dijkstra};
use editscope::{OnlineEddc, Value};
use proptest::prelude::*;
use wasm_bindgen_test::wasm_bindgen_test;

/// The baseline's distance with no SIMD. Costs this large need 64 bits, which go a sum at a time.
fn scalar(a: &str, b: &str, costs: [f64; 5]) -> f64 {
    let factor = 2_f64.powi(32);
    distance(&priced(a, b, costs.map(|cost| cost * factor)), "eddc") / factor
}

/// A vector holds eight sums or four, and a tile's side is 16.
fn check_products(algorithm: &str, factor: f64) {
    for (m, n) in lengths(&around(&[4, 8, 16, 32, 64]), &[7, 16, 33]) {
        let (a, b) = (long_map(m, 2, 1), long_map(n, 2, 2));
        let found = distance(&priced(&a, &b, MAP.map(|cost| cost * factor)), algorithm);
        assert_eq!(found, scalar(&a, &b, MAP) * factor, "{a} {b}");
    }
}

#[wasm_bindgen_test]
fn products_in_eight_lanes_are_right_around_each_vector_and_tile() {
    check_products("eddc-matrix", 1.0);
}

#[wasm_bindgen_test]
fn products_in_four_lanes_are_right_around_each_vector_and_tile() {
    check_products("eddc-matrix", 100_000.0);
    check_products("eddc", 1.0);
}

#[wasm_bindgen_test]
fn products_widen_before_a_lane_wraps() {
    let (a, b) = (long_map(40, 2, 3), long_map(37, 2, 4));
    let unit = scalar(&a, &b, MAP);
    for edge in [i16::MAX / 2, i16::MAX].map(i32::from).into_iter().chain([i32::MAX / 2, i32::MAX])
    {
        let under = (f64::from(edge) / unit).floor();
        for factor in [under, under + 1.0] {
            let scenario = priced(&a, &b, MAP.map(|cost| cost * factor));
            assert_eq!(distance(&scenario, "eddc-matrix"), unit * factor);
        }
    }
}

#[wasm_bindgen_test]
fn packed_lookups_are_right_around_each_four_blocks() {
    for (q, costs) in [(2, MAP), (3, [1.0; 5]), (4, [1.0; 5])] {
        for (m, n) in lengths(&around(&[4 * q, 5 * q, 8 * q, 13 * q]), &[4 * q, 45]) {
            let (a, b) = (long_map(m, 2, 5), long_map(n, 1, 6));
            let scenario = with(priced(&a, &b, costs), "blockLength", Value::Number(q as f64));
            assert_eq!(distance(&scenario, "eddc-online"), scalar(&a, &b, costs), "{q} {a} {b}");
        }
    }
}

#[wasm_bindgen_test]
fn every_appended_letter_gives_the_baselines_distance() {
    let (a, b) = (long_map(60, 2, 7), long_map(60, 1, 8));
    let mut online = OnlineEddc::new(&priced("", "", [1.0; 5])).unwrap();
    for k in 0..a.len() {
        online.append("a", &a[k..=k]).unwrap();
        online.append("b", &b[k..=k]).unwrap();
        assert_eq!(online.distance(), scalar(&a[..=k], &b[..=k], [1.0; 5]), "{k}");
    }
}

#[wasm_bindgen_test]
fn folding_finds_the_most_pairs() {
    for length in around(&[4, 8, 16, 64, 128]) {
        let bases = random(length, 4, 9).replace('b', "g").replace('d', "u").to_uppercase();
        for min_loop in [0, 3] {
            let found = editscope::fold_rna(&bases, min_loop).unwrap().pairs;
            assert_eq!(found, rna::cubic(bases.as_bytes(), min_loop)[0][length], "{bases}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[wasm_bindgen_test]
    fn duplications_give_the_shortest_path_among_strings(scenario in scenarios(|| map(3, 4, 1), any_costs(3))) {
        let expected = dijkstra(&scenario, &alphabet(&scenario));
        for name in ["eddc", "eddc-matrix", "eddc-online"] {
            prop_assert_eq!(distance(&scenario, name), expected, "{}", name);
        }
    }
}
