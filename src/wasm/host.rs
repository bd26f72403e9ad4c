//! What `input/text.rs` borrows from JavaScript.

use js_sys::JsString;
use wasm_bindgen::JsValue;

pub fn nfc(text: &str) -> String {
    JsString::from(text).normalize("NFC").into()
}

pub fn upper_then_lower(text: &str) -> String {
    JsString::from(text).to_upper_case().to_lower_case().into()
}

/// NaN unless all of the text is a number.
pub fn float(text: &str) -> f64 {
    JsValue::from(text).unchecked_into_f64()
}
