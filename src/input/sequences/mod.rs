//! Sequence files, told apart by content. `docs/files.md` says what is read, assumed and refused.
//!
//! The readers are our own. The crates for these formats each take one or two of them, in their
//! strict form, and would need every repair that `rows.rs` makes done for them first.

mod alignment;
mod fasta;
mod fastq;
mod flat_file;
mod pir;
mod plain;
mod records;
mod rows;
mod structure;
mod unread;

use super::colours::without_colours;
use super::decode::{Decoded, decode, refuse_rich_text};
use crate::error::Result;
use crate::words::{Reason, say};
use records::Records;
use serde::{Deserialize, Serialize};

/// One record of a sequence file.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Sequence {
    /// The header without its `>` or `@`, or the record's identifier. Empty for plain text.
    pub name: String,
    /// The letters.
    pub text: String,
}

/// What the user has said about a file.
#[derive(Debug, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
pub struct Reading {
    /// A WHATWG label.
    pub encoding: Option<String>,
    /// It is plain text, whatever it looks like.
    pub plain: bool,
    /// A record need not be as long as it says that it is.
    pub any_length: bool,
}

/// The records of a file, and what was assumed in reading them.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SequenceFile {
    /// The format's name. Plain text has none.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string | null"))]
    pub format: Option<&'static str>,
    /// The records, in order. They cross to JavaScript in a quicker way.
    #[serde(skip)]
    pub records: Vec<Sequence>,
    /// What was left out or taken on trust, as sentences.
    pub remarks: Vec<Reason>,
    /// Windows-1252 was assumed.
    pub is_encoding_guessed: bool,
    /// Where plain text looks like one sequence, wrapped or numbered: its letters.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string | null"))]
    pub joined: Option<String>,
}

/// The records of a file in FASTA, FASTQ, GenBank, EMBL, UniProt, PIR, Clustal, Stockholm or
/// dot-bracket format, or of plain text. It may be compressed with gzip.
///
/// Letters are upper-cased, and Clustal and Stockholm lose their gaps. Plain text is one record
/// that keeps its case and loses only its last line end.
///
/// ```
/// let records = editscope::read_sequences(b">first\nacgt\nAC\n")?;
/// assert_eq!((&*records[0].name, &*records[0].text), ("first", "ACGTAC"));
/// # Ok::<(), editscope::Error>(())
/// ```
///
/// # Errors
/// The file is too large, is not text or is in a format that is not read, or a record is damaged.
pub fn read_sequences(bytes: &[u8]) -> Result<Vec<Sequence>> {
    Ok(read_sequence_file(bytes, &Reading::default())?.records)
}

/// As [`read_sequences`], for a file whose `encoding` is known by any of its WHATWG labels.
///
/// ```
/// let records = editscope::read_sequences_in(b"\x89\x4a", "Shift_JIS")?;
/// assert_eq!(records[0].text, "雨");
/// # Ok::<(), editscope::Error>(())
/// ```
///
/// # Errors
/// Also if the label is not known, or the file is not in that encoding.
pub fn read_sequences_in(bytes: &[u8], encoding: &str) -> Result<Vec<Sequence>> {
    let reading = Reading { encoding: Some(encoding.into()), ..Reading::default() };
    Ok(read_sequence_file(bytes, &reading)?.records)
}

/// As [`read_sequences`], with what the page tells its user.
pub fn read_sequence_file(bytes: &[u8], reading: &Reading) -> Result<SequenceFile> {
    let Decoded { text, is_guess } = decode(bytes, reading.encoding.as_deref())?;
    let mut found = Records::default();
    let bare = without_colours(&text);
    let format = if reading.plain { None } else { read_format(&bare, reading, &mut found)? };
    let is_coloured = bare.len() < text.len();
    if format.is_some() && is_coloured {
        found.remarks.push(say!("assumed.colours"));
    }
    let mut joined = None;
    if format.is_none() {
        // Plain text keeps its colour codes, which the offer of one sequence does not.
        joined =
            plain::joined(if is_coloured { &bare } else { plain::without_last_line_end(&text) });
        found.add("", plain::without_last_line_end(&text).into())?;
    }
    let Records { all: records, remarks } = found;
    Ok(SequenceFile { format, records, remarks, is_encoding_guessed: is_guess, joined })
}

/// Reads the text in the first format that it is in, if there is one, and gives that format's name.
/// Formats whose lines may start with `>` come before FASTA.
fn read_format(text: &str, reading: &Reading, found: &mut Records) -> Result<Option<&'static str>> {
    refuse_rich_text(text)?;
    let opening = rows::opening(text);
    unread::refuse(&opening)?;
    Ok(Some(if let Some(format) = alignment::format(&opening) {
        alignment::read(text, format, found)?;
        format.name()
    } else if let Some(start) = fastq::start(text, &opening) {
        fastq::read(text, start, found)?;
        "FASTQ"
    } else if let Some(format) = flat_file::format(text, &opening) {
        flat_file::read(text, format, reading.any_length, found)?;
        format.name()
    } else if let Some(start) = pir::start(text, &opening) {
        pir::read(text, start, found)?;
        "PIR"
    } else if let Some(start) = fasta::start(text) {
        fasta::read(text, start, found)?;
        "FASTA"
    } else if structure::is_bare(&opening) {
        structure::read_bare(&opening, found)?;
        "Vienna"
    } else {
        return Ok(None);
    }))
}
