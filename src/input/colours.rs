//! The colour codes of a terminal, which stay in text that is saved or copied from one.

use std::borrow::Cow;

const ESCAPE: char = '\u{1b}';

/// The text without them. It is borrowed if it has none.
pub fn without_colours(text: &str) -> Cow<'_, str> {
    if !text.split(ESCAPE).skip(1).any(|piece| after_code(piece).is_some()) {
        return text.into();
    }
    let mut pieces = text.split(ESCAPE);
    let mut plain = String::from(pieces.next().unwrap_or(""));
    for piece in pieces {
        match after_code(piece) {
            Some(rest) => plain.push_str(rest),
            None => plain.extend(["\u{1b}", piece]),
        }
    }
    plain.into()
}

/// What follows the code that `piece` starts with. Besides colours, `grep` writes `[K` to clear the
/// line, and `tput` writes `(B` to reset the font.
fn after_code(piece: &str) -> Option<&str> {
    let is_parameter = |found: char| found.is_ascii_digit() || matches!(found, ';' | ':');
    let command = piece.strip_prefix('[').map(|rest| rest.trim_start_matches(is_parameter));
    command.map_or_else(|| piece.strip_prefix("(B"), |rest| rest.strip_prefix(['m', 'K']))
}
