//! Operations on text that need large tables. In wasm they are the host's, as the tables would be
//! a fifth of the module.

#[cfg(target_arch = "wasm32")]
use crate::wasm::host;

#[cfg(not(target_arch = "wasm32"))]
mod host {
    pub fn nfc(text: &str) -> String {
        unicode_normalization::UnicodeNormalization::nfc(text).collect()
    }

    pub fn upper_then_lower(text: &str) -> String {
        text.to_uppercase().to_lowercase()
    }

    pub fn float(text: &str) -> f64 {
        text.parse().unwrap_or(f64::NAN)
    }
}

/// Text in Unicode's Normalization Form C.
pub fn nfc(text: &str) -> String {
    host::nfc(text)
}

/// Text without its case. Going through upper case joins ς with σ, and ß with ss.
pub fn folded(text: &str) -> String {
    if text.is_ascii() { text.to_ascii_lowercase() } else { host::upper_then_lower(text) }
}

/// A finite decimal number, whose mark may be a comma and whose sign may be a real minus.
pub fn decimal(text: &str) -> Option<f64> {
    let text = text.replacen(',', ".", 1).replacen('−', "-", 1);
    let is_plain = !text.is_empty() && text.bytes().all(|byte| b"0123456789.eE+-".contains(&byte));
    is_plain.then(|| host::float(&text)).filter(|number| number.is_finite())
}
