//! Plain text, and whether it may be meant as one sequence.

use super::rows::{is_digits, is_sequence_line, rows};

/// Fewer letters than this could as well be words.
const SHORTEST: usize = 10;

pub fn without_last_line_end(text: &str) -> &str {
    text.strip_suffix("\r\n").or(text.strip_suffix(['\n', '\r'])).unwrap_or(text)
}

/// The letters in upper case, if the text looks like one sequence that is wrapped, spaced or numbered.
pub fn joined(text: &str) -> Option<String> {
    let mut letters = String::new();
    // The lengths of the first block and of the latest.
    let (mut first, mut latest) = (0, 0);
    let mut is_even = true;
    for row in rows(text) {
        if !is_sequence_line(row.text) {
            return None;
        }
        for block in row.text.split_whitespace().filter(|block| !is_digits(block)) {
            is_even &= latest == first && (first == 0 || block.len() <= first);
            latest = block.len();
            first = if first == 0 { latest } else { first };
            letters.push_str(block);
        }
    }
    let has = |case: fn(&u8) -> bool| letters.as_bytes().iter().any(case);
    let has_one_case = has(u8::is_ascii_lowercase) != has(u8::is_ascii_uppercase);
    letters.make_ascii_uppercase();
    let bases = letters.bytes().filter(|letter| b"ACGTUN".contains(letter)).count();
    let is_nucleic = letters.len() >= SHORTEST && 10 * bases >= 9 * letters.len();
    let is_protein = is_even && first >= SHORTEST && has_one_case && letters.len() > first;
    ((is_nucleic || is_protein) && letters.len() < text.len()).then_some(letters)
}
