//! The kernels behind `distance`, against the textbook recurrence. `src/kernels/mod.rs` says which
//! costs lead to which kernel.

use super::strings::{around, lengths, letter, random};
use crate::common;
use editscope::{Costs, Override, Scenario};
use wasm_bindgen_test::wasm_bindgen_test;

/// The ends differ, so that the kernel gets the whole of both strings.
fn check_unit_costs(a: &str, b: &str) {
    let (a, b) = (format!("<{a}>"), format!("[{b}]"));
    let found = editscope::distance(&Scenario::new(&a, &b));
    assert_eq!(found, Ok(strsim::levenshtein(&a, &b) as f64), "{a} {b}");
}

/// Checks the whole last row, in which a wrong lane cannot hide behind a better path.
fn check_costs(a: &str, b: &str, costs: &Costs) {
    let mut scenario = Scenario::new(a, b);
    scenario.costs = costs.clone();
    let expected = common::suffix_distances(a, b, costs);
    assert_eq!(editscope::distance(&scenario), Ok(expected[0]), "{scenario:?}");
    assert_eq!(editscope::suffix_distances(&scenario), Ok(expected), "{scenario:?}");
}

/// Costs under which each pair of the first `letters` letters has a substitution of its own.
fn uneven(insert: u32, delete: u32, letters: u32) -> Costs {
    let mut costs = Costs::new(insert.into(), delete.into(), 1.0);
    for (x, y) in (0..letters).flat_map(|x| (0..letters).map(move |y| (x, y))) {
        if x != y {
            let cost = ((insert + delete) / 17 * ((5 * x + 3 * y) % 19)).into();
            let (symbol, to) = (letter(x).into(), letter(y).into());
            costs.overrides.push(Override::Substitute { symbol, to, cost });
        }
    }
    costs
}

/// Sixteen lanes of two rows make a turn, and four columns. The kernel starts at 64 symbols.
fn byte_edges() -> Vec<(usize, usize)> {
    lengths(&around(&[64, 66, 96, 126, 128]), &[63, 64, 65, 66, 67, 130])
}

#[wasm_bindgen_test]
fn bit_vectors_are_right_around_each_word_lane_and_strip() {
    for m in around(&[64, 128, 192, 256, 384, 512, 768]) {
        for (letters, more) in [(2, 0), (4, 1), (26, 2), (4, 300)] {
            check_unit_costs(&random(m - 2, letters, 1), &random(m - 2 + more, letters, 2));
        }
    }
}

#[wasm_bindgen_test]
fn bit_vectors_carry_through_a_whole_lane() {
    for m in around(&[128, 256, 512]) {
        let run = "a".repeat(m - 2);
        check_unit_costs(&run, &"ab".repeat(m / 2));
        check_unit_costs(&run, &format!("{}{run}", "b".repeat(m)));
    }
}

#[wasm_bindgen_test]
fn bit_vectors_take_more_symbols_than_a_byte_can_number() {
    for m in around(&[256, 512]) {
        let a = random(m - 2, 300, 3);
        check_unit_costs(&a, &a.chars().skip(90).chain(a.chars().take(120)).collect::<String>());
    }
}

#[wasm_bindgen_test]
fn the_band_widens_until_it_holds_a_moved_block() {
    let a = random(1500, 4, 4);
    for moved in around(&[64, 128, 400]) {
        check_unit_costs(&a, &format!("{}{}", &a[moved..], &a[..moved]));
    }
}

#[wasm_bindgen_test]
fn furthest_points_stop_at_each_byte_of_a_word() {
    let a = random(300, 4, 5);
    for at in (0..20).chain(280..300) {
        check_unit_costs(&a, &format!("{}x{}", &a[..at], &a[at + 1..]));
        check_unit_costs(&a, &format!("{}{}", &a[..at], &a[at + 1..]));
    }
}

#[wasm_bindgen_test]
fn differences_by_comparison_are_right_around_each_lane() {
    for (m, n) in byte_edges() {
        check_costs(&random(m, 4, 6), &random(n, 4, 7), &Costs::new(3.0, 2.0, 4.0));
    }
}

#[wasm_bindgen_test]
fn differences_from_one_table_are_right_around_each_lane() {
    for (m, n) in byte_edges() {
        check_costs(&random(m, 4, 8), &random(n, 4, 9), &uneven(20, 31, 4));
    }
}

#[wasm_bindgen_test]
fn differences_from_two_tables_are_right_from_17_pairs_to_past_32() {
    for (in_a, in_b) in [(17, 1), (6, 3), (5, 5), (8, 4), (4, 8), (11, 3)] {
        for m in around(&[64, 96]) {
            let costs = uneven(20, 31, in_a.max(in_b));
            check_costs(&random(m, in_a, 10), &random(90, in_b, 11), &costs);
        }
    }
}

#[wasm_bindgen_test]
fn differences_use_all_of_a_byte_and_no_more() {
    let (a, b) = (random(97, 4, 12), random(131, 4, 13));
    // A signed comparison would go wrong from 128, and a byte wraps at 256.
    for gaps in [127, 128, 129, 254, 255, 256] {
        for insert in [0, gaps / 2, gaps] {
            check_costs(&a, &b, &Costs::new(insert.into(), (gaps - insert).into(), 100.0));
            check_costs(&a, &b, &uneven(insert, gaps - insert, 4));
        }
    }
}

#[wasm_bindgen_test]
fn stripes_are_right_around_each_lane_and_block() {
    // Four lanes of four rows make a turn, and 2,048 rows a block.
    for (m, n) in lengths(&around(&[1, 4, 16, 32, 48, 2048, 4096]), &[16, 41]) {
        check_costs(&random(m, 4, 14), &random(n, 4, 15), &uneven(300, 457, 4));
    }
}

#[wasm_bindgen_test]
fn stripes_give_way_before_32_bits_wrap() {
    // Equal strings save the most: both gaps for each of their 63 symbols.
    let a = random(63, 4, 16);
    for gaps in [i32::MAX / 64, i32::MAX / 64 + 1, i32::MAX / 63 + 1, i32::MAX] {
        let costs = Costs::new((gaps - 7).into(), 7.0, 1000.0);
        check_costs(&a, &a, &costs);
        check_costs(&a, &random(63, 4, 17), &costs);
    }
}
