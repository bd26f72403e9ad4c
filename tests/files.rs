//! Sequence files and matrices, as people and programs save them.
#![cfg(not(target_arch = "wasm32"))]

mod common;
mod files {
    mod damage;
    mod matrices;
    mod sequences;
    mod words;
}

use editscope::read_sequences;
use std::io::Write;

/// A small file from `tests/fixtures/inputs`.
fn input(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/inputs/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(bytes.as_ref()).unwrap();
    packer.finish().unwrap()
}

/// The text as a terminal is sent it, with each `A` in red and each line cleared to its end.
fn coloured(text: &str) -> String {
    text.replace('A', "\u{1b}[1;31mA\u{1b}(B\u{1b}[m").replace('\n', "\u{1b}[K\n")
}

fn ids(remarks: &[editscope::Reason]) -> Vec<&str> {
    remarks.iter().map(|remark| remark.id.trim_start_matches("assumed.")).collect()
}

fn records(bytes: impl AsRef<[u8]>) -> Vec<(String, String)> {
    read_sequences(bytes.as_ref())
        .unwrap()
        .into_iter()
        .map(|record| (record.name, record.text))
        .collect()
}

fn pair(name: &str, text: &str) -> (String, String) {
    (name.into(), text.into())
}

/// The text in each Unicode encoding, with each line end.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let forms = ["\n", "\r\n", "\r"]
        .into_iter()
        .flat_map(|end| ["", "\u{feff}"].map(|mark| format!("{mark}{}", text.replace('\n', end))));
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    forms
        .flat_map(|text| {
            [utf16(&text, u16::to_le_bytes), utf16(&text, u16::to_be_bytes), text.into_bytes()]
        })
        .collect()
}
