//! The kernel behind `score`, against Gotoh's recurrence.

use super::strings::{around, lengths, random};
use editscope::{Scenario, Value};
use wasm_bindgen_test::wasm_bindgen_test;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Global,
    Local,
    /// All of A, against any part of B.
    Within,
}

/// The best score, from three whole tables.
fn gotoh(a: &[u8], b: &[u8], [same, other, open, extend]: [f64; 4], kind: Kind) -> f64 {
    let blank = vec![vec![f64::NEG_INFINITY; b.len() + 1]; a.len() + 1];
    let (mut best, mut down, mut across) = (blank.clone(), blank.clone(), blank);
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            if kind == Kind::Local || (i == 0 && (j == 0 || kind == Kind::Within)) {
                best[i][j] = 0.0;
            }
            if i > 0 {
                down[i][j] = (best[i - 1][j] + open).max(down[i - 1][j] + extend);
            }
            if j > 0 {
                across[i][j] = (best[i][j - 1] + open).max(across[i][j - 1] + extend);
            }
            if i > 0 && j > 0 {
                let pair = if a[i - 1] == b[j - 1] { same } else { other };
                best[i][j] = best[i][j].max(best[i - 1][j - 1] + pair);
            }
            best[i][j] = best[i][j].max(down[i][j]).max(across[i][j]);
        }
    }
    match kind {
        Kind::Global => best[a.len()][b.len()],
        Kind::Local => best.concat().into_iter().fold(0.0, f64::max),
        Kind::Within => best[a.len()].iter().copied().fold(f64::MIN, f64::max),
    }
}

fn check(a: &str, b: &str, scores: [f64; 4]) {
    for kind in [Kind::Global, Kind::Local, Kind::Within] {
        let name = if kind == Kind::Local { "smith-waterman" } else { "needleman-wunsch" };
        let mut scenario = Scenario::new(a, b).using(name);
        let given = &mut scenario.scores;
        [given.matched, given.mismatch, given.gap, given.gap_extend] = scores.map(Some);
        if kind == Kind::Within {
            let ends = ["b-start", "b-end"].map(|end| Value::Text(end.into()));
            scenario.options.insert("free".into(), Value::List(ends.into()));
        }
        let expected = gotoh(a.as_bytes(), b.as_bytes(), scores, kind);
        assert_eq!(editscope::score(&scenario), Ok(expected), "{scenario:?}");
    }
}

/// Linear gaps, and affine ones.
const SCORES: [[f64; 4]; 2] = [[2.0, -3.0, -2.0, -2.0], [5.0, -4.0, -7.0, -1.0]];
/// A factor that takes a single score past 16 bits.
const WIDE: f64 = 40_000.0;

/// A turn is four vectors, so it has 32 rows or 16. The kernel starts at 16 symbols.
fn check_edges(factor: f64) {
    for (m, n) in lengths(&around(&[16, 32, 48, 64, 96]), &[16, 17, 70]) {
        for scores in SCORES {
            check(&random(m, 3, 1), &random(n, 3, 2), scores.map(|score| score * factor));
        }
    }
}

#[wasm_bindgen_test]
fn eight_lanes_are_right_around_each_turn() {
    check_edges(1.0);
}

#[wasm_bindgen_test]
fn four_lanes_are_right_around_each_turn() {
    check_edges(WIDE);
}

#[wasm_bindgen_test]
fn a_gap_runs_down_through_several_lanes() {
    let b = random(60, 4, 3);
    for (gap, factor) in [(9, 1.0), (40, 1.0), (100, 1.0), (40, WIDE), (100, WIDE)] {
        let a = format!("{}{}{}", &b[..30], "x".repeat(gap), &b[30..]);
        for scores in SCORES {
            check(&a, &b, scores.map(|score| score * factor));
        }
    }
}

#[wasm_bindgen_test]
fn a_total_that_outgrows_its_lanes_is_still_exact() {
    let a = random(64, 4, 4);
    // Equal strings score 64 matches, which these take past 15, 16, 29, 30 and 31 bits.
    for bits in [9, 10, 23, 24, 25] {
        for same in [-80, -1, 0, 1].map(|by| f64::from((1 << bits) + by)) {
            check(&a, &a, [same, -3.0, -2.0, -2.0]);
            check(&a, &a, [same, -same, -7.0, -1.0]);
        }
    }
}
