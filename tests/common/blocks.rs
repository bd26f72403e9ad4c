//! Long runs of edits for the table by blocks.

use editscope::{DynamicTable, Scenario, Value};
use proptest::prelude::*;

pub fn by_blocks(mut scenario: Scenario) -> Scenario {
    scenario.options.insert("blocks".into(), Value::Bool(true));
    scenario
}

/// Edits of one kind near one place, as in typing or in holding a key down.
#[derive(Debug, Clone)]
pub struct Burst {
    /// Insert, delete, substitute, or delete at the front and insert at the back.
    kind: u8,
    /// From 0 for the front to 8 for the back.
    eighths: usize,
    /// How far the place moves with each edit.
    stride: isize,
    /// One for each edit. Neither A nor the costs have `x` or `y`.
    letters: String,
}

/// Strings of up to five strips, and bursts long enough to use up blanks and to leave too many.
pub fn run() -> impl Strategy<Value = (Scenario, Vec<Burst>)> {
    let letters = prop_oneof![3 => "[abcdxy]{1,20}", 1 => "[abcdxy]{100,160}"];
    let burst = (0..4u8, 0..=8usize, prop::sample::select(vec![-1, 0, 1, 17]), letters)
        .prop_map(|(kind, eighths, stride, letters)| Burst { kind, eighths, stride, letters });
    (super::scenario(70), prop::collection::vec(burst, 1..6))
}

/// Holds the distance after each edit to that of a new table.
pub fn check_run((scenario, bursts): &(Scenario, Vec<Burst>)) {
    let mut table = DynamicTable::new(&by_blocks(scenario.clone())).unwrap();
    let mut b = scenario.b.clone();
    let afresh = |b: &str| super::distance(&scenario.a, b, &scenario.costs);
    assert_eq!(table.distance(), afresh(&b));
    for Burst { kind, eighths, stride, letters } in bursts {
        let mut place = b.len() * eighths / 8;
        for letter in letters.split_inclusive(|_| true) {
            let at = place.min(b.len().saturating_sub(usize::from(*kind > 0)));
            if *kind == 0 || b.is_empty() {
                table.insert(at, letter).unwrap();
                b.insert_str(at, letter);
            } else if *kind == 1 {
                table.delete(at).unwrap();
                b.remove(at);
            } else if *kind == 2 {
                table.substitute(at, letter).unwrap();
                b.replace_range(at..=at, letter);
            } else {
                table.delete(0).and_then(|()| table.insert(b.len() - 1, letter)).unwrap();
                b = format!("{}{letter}", &b[1..]);
            }
            assert_eq!(table.distance(), afresh(&b), "B is {b}");
            place = place.saturating_add_signed(*stride);
        }
    }
}
