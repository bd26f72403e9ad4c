//! The kernel on differences in bytes, and the last row that it gives, around each of its edges.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use editscope::{Costs, Override, Scenario};
use proptest::prelude::*;

/// Strings over the first `letters` letters, at lengths around a whole number of rows a lane.
fn string(letters: u8) -> impl Strategy<Value = String> {
    let length = prop_oneof![63..68_usize, 94..100_usize, 64..200_usize];
    let letter = (b'a'..b'a' + letters).prop_map(char::from);
    length
        .prop_flat_map(move |n| prop::collection::vec(letter.clone(), n))
        .prop_map(String::from_iter)
}

/// Gaps that come to 255, 256 or little, and perhaps symbols with costs of their own.
fn costs() -> impl Strategy<Value = Costs> {
    let gaps = prop::sample::select(vec![(3, 3), (0, 2), (137, 118), (255, 0), (128, 128)]);
    gaps.prop_flat_map(|(insert, delete): (u16, u16)| {
        let entry = (0..4, common::letter(), common::letter(), 0..=300_u16);
        let entries = prop_oneof![Just(Vec::new()), prop::collection::vec(entry, 1..6)];
        (0..=insert + delete + 2, entries).prop_map(move |(substitute, entries)| {
            let mut costs = Costs::new(insert.into(), delete.into(), substitute.into());
            let entries = entries.into_iter().map(|(op, symbol, to, cost)| match op {
                0 => Override::Insert { symbol, cost: (cost % (insert + 1)).into() },
                1 | 2 if symbol != to => {
                    Override::Substitute { symbol, to, cost: (cost % (insert + delete + 2)).into() }
                }
                _ => Override::Delete { symbol, cost: (cost % (delete + 1)).into() },
            });
            costs.overrides = entries.collect();
            costs
        })
    })
}

proptest! {
    #![proptest_config(common::seeded(400))]

    /// The alphabets give up to 16 pairs of symbols, up to 32, and more.
    #[test]
    fn every_suffix_matches_the_recurrence(
        a in (1..=8_u8).prop_flat_map(string),
        b in (1..=6_u8).prop_flat_map(string),
        costs in costs(),
    ) {
        let expected = common::suffix_distances(&a, &b, &costs);
        let mut scenario = Scenario::new(a, b);
        scenario.costs = costs;
        prop_assert_eq!(editscope::distance(&scenario).unwrap(), expected[0]);
        prop_assert_eq!(editscope::suffix_distances(&scenario).unwrap(), expected);
    }
}

#[test]
fn two_column_is_right_when_most_symbols_savings_are_not_kept() {
    // With this many rows, only eight symbols have theirs kept.
    let a = "abcdefghijkl".repeat(11_000);
    let mut scenario = Scenario::new(&a, "lkjihgfedcbaxabcdefghijklx").using("two-column");
    scenario.costs = Costs::new(3.0, 2.0, 4.0);
    let expected = common::distance(&a, &scenario.b, &scenario.costs);
    assert_eq!(editscope::distance(&scenario), Ok(expected));
}
