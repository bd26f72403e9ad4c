//! The crate as WebAssembly, in a browser: `npm test -- wasm`.
//!
//! `wide` compiles to other instructions here, `usize` has 32 bits, and the boundary exists nowhere
//! else. The oracles are those of the native tests.
#![cfg(target_arch = "wasm32")]

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

#[path = "../common/mod.rs"]
mod common;
#[path = "../eddc"]
#[allow(dead_code, reason = "the native tests use the rest")]
mod eddc {
    pub mod inputs;
    pub mod oracle;
}

mod boundary;
mod diagonal;
mod distances;
mod dynamic;
mod minplus;
mod scores;
mod strings;
