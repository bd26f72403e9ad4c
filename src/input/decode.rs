//! From a file's bytes to text. Every reader starts here.

use super::colours::without_colours;
use super::encoding::Encoding;
use super::gzip::unpacked;
use crate::error::{Error, Result};
use crate::limits;
use crate::words::{Reason, say};

/// Windows-1252 differs from Latin-1 only in the bytes 0x80 to 0x9F.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// A file's text.
pub struct Decoded {
    pub text: String,
    /// Nothing showed what its encoding is, so Windows-1252 was assumed.
    pub is_guess: bool,
}

/// The text of a file in UTF-8, UTF-16 or, failing those, Windows-1252. It may be in gzip.
/// A terminal's colour codes are left out.
///
/// # Errors
/// The file is too large, is not text, or breaks the encoding that its byte-order mark names.
pub fn read_text(bytes: &[u8]) -> Result<String> {
    read_noting(bytes, &mut Vec::new())
}

/// As [`read_text`], with a remark if the encoding is a guess.
pub fn read_noting(bytes: &[u8], remarks: &mut Vec<Reason>) -> Result<String> {
    let Decoded { text, is_guess } = decode(bytes, None)?;
    refuse_rich_text(&text)?;
    remarks.extend(is_guess.then(|| say!("assumed.encoding")));
    let bare = without_colours(&text);
    remarks.extend((bare.len() < text.len()).then(|| say!("assumed.colours")));
    Ok(bare.into_owned())
}

/// As in a browser, a byte-order mark overrules the encoding that is named.
pub fn decode(bytes: &[u8], label: Option<&str>) -> Result<Decoded> {
    let named = label.map(Encoding::new).transpose()?;
    limits::bytes("file", bytes.len())?;
    let bytes = &*unpacked(bytes)?;
    if let Some(reason) = binary_format(bytes) {
        return Err(Error::new("file", reason));
    }
    let mut is_guess = false;
    let text = match (bytes, named) {
        ([0xef, 0xbb, 0xbf, rest @ ..], _) => String::from_utf8(rest.into()).map_err(|error| {
            let at = error.utf8_error().valid_up_to() + 4;
            Error::new("file", say!("error-bad-encoding.utf-8", at))
        })?,
        ([0xff, 0xfe, rest @ ..], _) => utf16(rest, u16::from_le_bytes)?,
        ([0xfe, 0xff, rest @ ..], _) => utf16(rest, u16::from_be_bytes)?,
        // Some releases of Node take this one for Latin-1.
        (_, Some(encoding)) if encoding.name == "windows-1252" => windows_1252(bytes),
        (_, Some(encoding)) => encoding.decode(bytes).ok_or_else(|| {
            Error::new("file", say!("error-bad-encoding.named", encoding = encoding.name))
        })?,
        _ if is_mostly_zero(bytes, 1) => utf16(bytes, u16::from_le_bytes)?,
        _ if is_mostly_zero(bytes, 0) => utf16(bytes, u16::from_be_bytes)?,
        _ => {
            let text = str::from_utf8(bytes);
            // ISO-2022-JP passes for UTF-8, but for this escape.
            is_guess = !text.is_ok_and(|text| !text.contains("\u{1b}$B"));
            text.map_or_else(|_| windows_1252(bytes), String::from)
        }
    };
    if text.contains('\0') {
        return Err(Error::new("file", say!("error-not-text")));
    }
    Ok(Decoded { text, is_guess })
}

/// RTF is text, but not the text that its writer saw.
pub fn refuse_rich_text(text: &str) -> Result<()> {
    if text.trim_start().starts_with("{\\rtf") {
        return Err(Error::new("file", say!("error-unread-format.rtf")));
    }
    Ok(())
}

/// Formats that people mistake for text, by their first bytes.
fn binary_format(bytes: &[u8]) -> Option<Reason> {
    let packed = |format: &str| say!("error-unread-format.packed", format);
    Some(match bytes {
        [0x1f, 0x8b, ..] => packed("gzip"),
        [b'B', b'Z', b'h', b'1'..=b'9', 0x31, 0x41, 0x59, 0x26, ..] => packed("bzip2"),
        [0xfd, b'7', b'z', b'X', b'Z', ..] => packed("xz"),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => packed("Zstandard"),
        [b'7', b'z', 0xbc, 0xaf, ..] => packed("7-Zip"),
        _ if bytes.get(257..263) == Some(b"ustar\0") => packed("tar"),
        [b'P', b'K', 3, 4, ..] if bytes.windows(13).any(|name| name == b"word/document") => {
            say!("error-unread-format.word")
        }
        [b'P', b'K', 3, 4, ..] => say!("error-unread-format.zip"),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => say!("error-unread-format.office"),
        [b'%', b'P', b'D', b'F', b'-', ..] => say!("error-unread-format.pdf"),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => say!("error-bad-encoding.utf-32"),
        _ => return None,
    })
}

/// Without a mark, UTF-16 shows itself by the zero in every other byte of Latin text.
fn is_mostly_zero(bytes: &[u8], parity: usize) -> bool {
    bytes.contains(&0)
        && 4 * bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count() > bytes.len()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, rest) = bytes.as_chunks();
    let text: Option<String> =
        char::decode_utf16(pairs.iter().copied().map(unit)).map(|found| found.ok()).collect();
    text.filter(|_| rest.is_empty())
        .ok_or_else(|| Error::new("file", say!("error-bad-encoding.utf-16")))
}

fn windows_1252(bytes: &[u8]) -> String {
    let special: Vec<char> = WINDOWS_1252.chars().collect();
    let character = |&byte: &u8| match byte {
        0x80..=0x9f => special[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    bytes.iter().map(character).collect()
}
