//! The exports, given a browser's own values.

use crate::common;
use editscope::wasm::dynamic::RawDynamicTable;
use editscope::wasm::trace::RawTrace;
use editscope::wasm::{classic, convert, distance, plain_text};
use editscope::{Costs, Scenario};
use js_sys::{Float64Array, JSON, Reflect, Uint8Array};
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::wasm_bindgen_test;

/// The value of a JavaScript expression.
fn js(expression: &str) -> JsValue {
    js_sys::eval(&format!("({expression})")).unwrap()
}

fn as_json(value: &JsValue) -> Value {
    serde_json::from_str(&String::from(JSON::stringify(value).unwrap())).unwrap()
}

/// The field that a call's refusal names, and its reason's id.
fn refusal<T>(result: Result<T, JsValue>) -> [String; 2] {
    let thrown = as_json(&result.err().expect("the call is refused"));
    [&thrown["field"], &thrown["reason"]["id"]].map(|text| text.as_str().unwrap().into())
}

#[wasm_bindgen_test]
fn these_tests_run_in_a_browser_and_with_simd() {
    assert_eq!(js("typeof document"), "object");
    const { assert!(cfg!(target_feature = "simd128")) };
}

#[wasm_bindgen_test]
fn an_object_is_read_as_the_scenario_that_it_spells() {
    let given = js("{ a: 'ab', b: 'c', costs: { insert: 0.5, delete: 2 }, step: undefined }");
    let mut expected = Scenario::new("ab", "c");
    expected.costs = Costs::new(0.5, 2.0, 1.0);
    assert_eq!(convert::scenario(&given), Ok(expected));
}

#[wasm_bindgen_test]
fn what_is_not_plain_data_is_refused_by_its_path() {
    for (given, field, why) in [
        ("{ costs: { insert: 1n } }", "costs.insert", "primitive"),
        ("{ edits: [{ at: () => 0 }] }", "edits[0].at", "primitive"),
        ("{ costs: new Map() }", "costs", "collection"),
        ("{ a: new Uint8Array(2) }", "a", "collection"),
        ("{ get b() { throw 1; } }", "b", "unreadable"),
        ("(x => x.a = x)({})", "a.a.a.a.a.a.a.a", "nested"),
    ] {
        let reason = format!("error-not-plain-data.{why}");
        assert_eq!(refusal(distance(&js(given))), [field, &reason], "{given}");
    }
}

#[wasm_bindgen_test]
fn text_crosses_as_whole_symbols() {
    assert_eq!(distance(&js(r"{ a: '\u00e9\u{1f600}', b: 'e\u0301\u{1f601}' }")), Ok(1.0));
    assert_eq!(distance(&js(r"{ a: 'x\ud83dy', b: 'xy' }")), Ok(1.0));
}

#[wasm_bindgen_test]
fn totals_and_counts_past_32_bits_cross_exactly() {
    let total = distance(&js("{ a: '', b: 'xyz', costs: { insert: 2 ** 50 + 1 } }"));
    assert_eq!(total, Ok(3.0 * (2_f64.powi(50) + 1.0)));
    // The best alignments choose which 40 of the 80 symbols to delete.
    let choices = (1..=40_u128).fold(1, |ways, k| ways * (40 + k) / k);
    let alignment = classic::align(&js("{ a: 'a'.repeat(80), b: 'a'.repeat(40) }")).unwrap();
    assert_eq!(as_json(&alignment)["count"], choices.to_string());
}

#[wasm_bindgen_test]
fn a_place_is_never_wrapped_or_rounded_and_a_refusal_changes_nothing() {
    let mut table = RawDynamicTable::new(&js("{ a: 'abc', b: 'xabc' }")).unwrap();
    for at in ["-1", "0.5", "2 ** 32", "NaN", "'0'", "4"] {
        assert_eq!(refusal(table.delete(&js(at)))[0], "at", "{at}");
    }
    assert_eq!(table.distance(), 1.0);
    table.delete(&js("0")).unwrap();
    assert_eq!(table.distance(), 0.0);
}

#[wasm_bindgen_test]
fn a_window_crosses_as_typed_arrays_of_its_own_cells() {
    let mut trace = RawTrace::new(&js("{ algorithm: 'table', a: 'cart', b: 'chat' }")).unwrap();
    trace.seek(&(trace.length() - 1).into()).unwrap();
    let viewport = js("{ top: 3, left: 2, rows: 9, columns: 9, stride: 1 }");
    let window = trace.window("D", viewport).unwrap();
    let field = |name: &str| Reflect::get(&window, &name.into()).unwrap();
    let table = common::table("cart", "chat", &Costs::default());
    let values = field("values").dyn_into::<Float64Array>().unwrap().to_vec();
    assert_eq!(values, [&table[3][2..], &table[4][2..]].concat());
    assert_eq!(field("marks").dyn_into::<Uint8Array>().unwrap().length(), 6);
}

#[wasm_bindgen_test]
fn an_empty_cell_crosses_as_null() {
    let trace = RawTrace::new(&js("{ algorithm: 'dynamic', a: 'a', b: 'b' }")).unwrap();
    let table = trace.table(&js("'DR.U'")).unwrap();
    assert_eq!(as_json(&table)[0], json!([null, null]));
    let first_row = Reflect::get_u32(&table, 0).unwrap();
    assert!(Reflect::get_u32(&first_row, 0).unwrap().is_null());
}

#[wasm_bindgen_test]
fn a_view_of_a_buffer_is_read_as_its_own_part() {
    for (given, expected) in [
        ("Uint8Array.of(1, 2, 3, 4).buffer", &[1, 2, 3, 4][..]),
        ("Uint8Array.of(1, 2, 3, 4).subarray(1, 3)", &[2, 3]),
        ("new DataView(Uint8Array.of(1, 2, 3, 4).buffer, 3)", &[4]),
        ("new Uint16Array(Uint8Array.of(1, 2, 3, 4).buffer, 2)", &[3, 4]),
    ] {
        assert_eq!(convert::bytes(&js(given)).unwrap(), expected, "{given}");
    }
    assert_eq!(convert::bytes(&js("[1, 2]")).unwrap_err().field, "bytes");
}

#[wasm_bindgen_test]
fn the_browsers_decoder_reads_a_named_encoding() {
    let records = editscope::read_sequences_in(b">\xe5\nACGT\n", "windows-1253").unwrap();
    assert_eq!((&*records[0].name, &*records[0].text), ("ε", "ACGT"));
    assert!(editscope::read_sequences_in(b">\x81\nACGT\n", "shift_jis").is_err());
    assert_eq!(editscope::read_sequences_in(b"", "klingon").unwrap_err().field, "encoding");
}

#[wasm_bindgen_test]
fn strings_written_into_the_buffer_are_compared_in_place() {
    let (a, b) = ("kitten", "sitting");
    let both = Uint8Array::from([a, b].concat().as_bytes());
    plain_text::text_buffer().set(&both, 0);
    assert_eq!(plain_text::buffer_distance(a.len(), b.len()), strsim::levenshtein(a, b));
}
