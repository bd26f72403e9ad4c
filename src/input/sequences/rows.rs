//! The lines of a sequence file, and the letters in them.

use crate::error::{Error, Result};
use crate::symbols::lines;
use crate::words::{say, visible};

/// How many lines are searched for the start of a format.
const OPENING: usize = 60;
/// No word is as long as this, so such a run of letters is sequence.
const LONG_RUN: usize = 20;

/// What a short line is spelt with.
#[derive(Clone, Copy, PartialEq)]
pub enum Spelling {
    Bases,
    AminoAcids { is_upper: bool },
    Digits,
}

/// A line that is not blank, without the space around it.
#[derive(Debug, Clone, Copy)]
pub struct Row<'t> {
    /// Its number in the file, from 1.
    pub line: usize,
    pub text: &'t str,
}

pub fn rows(text: &str) -> impl Iterator<Item = Row<'_>> {
    (1..).zip(lines(text)).filter(|(_, text)| !text.is_empty()).filter_map(|(line, text)| {
        // Files joined with `cat` keep a byte-order mark before each record. 0x1A ends a file from DOS.
        let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').trim();
        (!text.is_empty()).then_some(Row { line, text })
    })
}

/// The rows from the line `start` on.
pub fn rows_from(text: &str, start: usize) -> impl Iterator<Item = Row<'_>> {
    rows(text).skip_while(move |row| row.line < start)
}

pub fn opening(text: &str) -> Vec<Row<'_>> {
    rows(text).take(OPENING).collect()
}

pub fn is_residue(character: char) -> bool {
    character.is_ascii_alphabetic() || matches!(character, '*' | '-' | '.' | '?' | '~')
}

pub fn is_digits(block: &str) -> bool {
    block.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether a block can be a position. More digits than that are a repeat map.
pub fn is_position(block: &str) -> bool {
    block.parse::<u64>().is_ok()
}

/// Whether a line reads as sequence, not prose: one run of letters, or blocks of equal length.
pub fn is_sequence_line(line: &str) -> bool {
    let mut blocks = line.split_whitespace().filter(|block| !is_digits(block)).peekable();
    let full = blocks.peek().map_or(0, |first| first.len());
    while let Some(block) = blocks.next() {
        let fits = if blocks.peek().is_some() { block.len() == full } else { block.len() <= full };
        if !fits || !block.chars().all(is_residue) {
            return false;
        }
    }
    true
}

impl<'t> Row<'t> {
    pub fn is_comment(self) -> bool {
        self.text.starts_with([';', '#'])
    }

    pub fn keyword(self) -> &'t str {
        self.text.split_whitespace().next().unwrap_or("")
    }

    /// Whether it is too much like sequence to be passed over as a title.
    pub fn is_surely_sequence(self) -> bool {
        self.text.len() >= LONG_RUN
            && is_sequence_line(self.text)
            && self.text.split_whitespace().any(|block| block.len() >= 10)
            && self.text.bytes().filter(u8::is_ascii_alphabetic).count() >= LONG_RUN
    }

    /// What it is spelt with, if it reads as sequence. A title of one word can pass for amino acids.
    pub fn spelling(self) -> Option<Spelling> {
        if is_digits(self.text) {
            return Some(Spelling::Digits);
        }
        let letters = || self.text.bytes().filter(u8::is_ascii_alphabetic);
        let is_of = |alphabet: &[u8], fewest| {
            letters().all(|letter| alphabet.contains(&letter.to_ascii_uppercase()))
                && letters().count() >= fewest
        };
        let is_upper = letters().all(|letter| letter.is_ascii_uppercase());
        let has_one_case = is_upper || letters().all(|letter| letter.is_ascii_lowercase());
        if !is_sequence_line(self.text) {
            None
        } else if is_of(b"ACGTUN", if has_one_case { 2 } else { 6 }) {
            Some(Spelling::Bases)
        } else {
            let is_protein = has_one_case && is_of(b"ACDEFGHIKLMNPQRSTVWXY", 3);
            is_protein.then_some(Spelling::AminoAcids { is_upper })
        }
    }

    /// Adds a block of this row to `letters`, in upper case.
    pub fn push_block(self, block: &str, letters: &mut String) -> Result<()> {
        // Digits and `_` name the units of repeat maps.
        let is_letter = |found: char| is_residue(found) || found.is_ascii_digit() || found == '_';
        if let Some(found) = block.chars().find(|&found| !is_letter(found)) {
            let found = visible(&found.to_string());
            return Err(Error::new("file", say!("error-not-a-letter", line = self.line, found)));
        }
        let start = letters.len();
        letters.push_str(block);
        letters[start..].make_ascii_uppercase();
        Ok(())
    }

    /// Adds the row's letters, without its spaces and positions.
    pub fn push_letters(self, letters: &mut String) -> Result<()> {
        let mut blocks = self.text.split_whitespace().filter(|block| !is_position(block));
        blocks.try_for_each(|block| self.push_block(block, letters))
    }
}
