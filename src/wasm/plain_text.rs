//! A short way in for the commonest call: two ASCII strings under unit costs.
//!
//! Reading a scenario takes longer than comparing two similar genes, so JavaScript writes the
//! strings straight into a buffer here.

use std::cell::RefCell;
use wasm_bindgen::prelude::*;

const CAPACITY: usize = 1 << 17;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::new(vec![0; CAPACITY]);
}

/// A view of the buffer. It goes empty when the memory grows, and must then be asked for again.
#[wasm_bindgen(js_name = textBuffer)]
pub fn text_buffer() -> js_sys::Uint8Array {
    let start = BUFFER.with_borrow_mut(|buffer| buffer.as_mut_ptr().expose_provenance());
    let memory: js_sys::WebAssembly::Memory = wasm_bindgen::memory().unchecked_into();
    js_sys::Uint8Array::new_with_byte_offset_and_length(
        &memory.buffer(),
        start as u32,
        CAPACITY as u32,
    )
}

/// The unit distance between the buffer's first `m` bytes and the `n` after them.
#[wasm_bindgen(js_name = bufferDistance)]
pub fn buffer_distance(m: usize, n: usize) -> usize {
    BUFFER.with_borrow(|buffer| crate::kernels::unit_bytes(&buffer[..m], &buffer[m..m + n]))
}
