//! The boundary, in a real browser: values in, values and errors out.
#![cfg(target_arch = "wasm32")]

use editscope::wasm::dynamic::RawDynamicTable;
use editscope::wasm::trace::RawTrace;
use editscope::wasm::{distance, input};
use js_sys::{Float64Array, JSON, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_browser);

const FIGURE_1: &str = r#"{ a: "abbbbca", b: "acaaaaa", costs: { insert: 5, substitute: 5 } }"#;

fn js(source: &str) -> JsValue {
    js_sys::eval(&format!("({source})")).unwrap()
}

fn json(value: &JsValue) -> String {
    JSON::stringify(value).unwrap().into()
}

fn message(error: JsValue) -> String {
    error.dyn_into::<js_sys::Error>().unwrap().message().into()
}

#[wasm_bindgen_test]
fn a_frame_and_a_table_are_plain_data() {
    let mut trace = RawTrace::new(&js(FIGURE_1)).unwrap();
    trace.seek(&(trace.length() as u32 - 1).into()).unwrap();
    assert!(json(&trace.frame()).contains(r#""recomputed":30"#));
    assert!(json(&trace.table(&"Ch".into()).unwrap()).starts_with("[[null,-5,-5,"));
}

#[wasm_bindgen_test]
fn only_the_window_crosses_and_as_typed_arrays() {
    let trace = RawTrace::new(&js(FIGURE_1)).unwrap();
    let window =
        trace.window("D", js("{ top: 6, left: 6, rows: 9, columns: 9, stride: 1 }")).unwrap();
    let values: Float64Array = Reflect::get(&window, &"values".into()).unwrap().dyn_into().unwrap();
    assert_eq!(values.to_vec(), [24.0, 29.0, 19.0, 24.0]);
}

#[wasm_bindgen_test]
fn totals_past_32_bits_are_exact() {
    let scenario = js(r#"{ a: "", b: "xyz", costs: { insert: 2 ** 50 + 1 } }"#);
    assert_eq!(distance(&scenario).unwrap(), 3_377_699_720_527_875.0);
}

#[wasm_bindgen_test]
fn the_host_normalises_text_and_a_lone_surrogate_is_one_symbol() {
    assert_eq!(distance(&js(r#"{ a: "\u00e9한", b: "e\u0301\u1112\u1161\u11ab" }"#)).unwrap(), 0.0);
    assert_eq!(distance(&js(r#"{ a: "x\ud83dy", b: "xy" }"#)).unwrap(), 1.0);
}

#[wasm_bindgen_test]
fn the_host_folds_case_and_reads_decimals() {
    assert_eq!(distance(&js(r#"{ a: "ΟΔΟΣ É", b: "οδος é", ignoreCase: true }"#)).unwrap(), 0.0);
    let costs = |cell: &str| input::read_costs(&format!(";-;A\n-;-;{cell}\nA;1;-").into());
    assert!(json(&costs("2,5E-1").unwrap()).contains(r#""cost":0.25"#));
    for cell in ["0x10", "1e", "1.2.3", "Infinity"] {
        assert!(message(costs(cell).unwrap_err()).contains("is not a number"), "{cell}");
    }
}

#[wasm_bindgen_test]
fn what_json_cannot_hold_is_refused_by_name() {
    for (scenario, start) in [
        ("undefined", "scenario: must be an object"),
        ("{ costs: { insert: NaN } }", "costs.insert: must be a finite number"),
        ("{ costs: { insert: 1n } }", "costs.insert: must be plain data"),
        ("{ costs: new Map() }", "costs: must be a plain object"),
        ("{ get a() { throw 1 } }", "a: could not be read"),
        ("(o => (o.options = o))({})", "options.options."),
    ] {
        let found = message(distance(&js(scenario)).unwrap_err());
        assert!(found.starts_with(start), "{found}");
    }
}

#[wasm_bindgen_test]
fn a_table_stays_usable_after_a_refusal() {
    let mut table = RawDynamicTable::new(&js(FIGURE_1)).unwrap();
    assert!(
        message(table.delete(&(-1).into()).unwrap_err()).starts_with("at: must be a whole number")
    );
    table.delete(&0.into()).unwrap();
    assert_eq!((table.distance(), table.recomputed()), (22.0, 30));
}

#[wasm_bindgen_test]
fn a_view_of_part_of_a_buffer_is_read_as_that_part() {
    let bytes = Uint8Array::from(&b"junk>x\nacgt"[..]).subarray(4, 11);
    let file = input::read_sequence_file(&bytes).unwrap();
    assert_eq!(json(&file), r#"{"format":"FASTA","records":[{"name":"x","text":"ACGT"}]}"#);
}
