//! Users' text and names, made ready to be a message's arguments.

use super::{Reason, say};
use unicode_segmentation::UnicodeSegmentation;

/// The most characters of a user's text that a caption or heading shows.
pub const LONGEST_SHOWN: usize = 24;

/// A number in subscript digits: `₁₂`.
pub fn subscript(number: usize) -> String {
    const DIGITS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
    number.to_string().bytes().map(|digit| DIGITS[usize::from(digit - b'0')]).collect()
}

/// Text with its white space and control characters made visible, cut short if it is long.
pub fn visible(text: &str) -> String {
    visible_up_to(text, LONGEST_SHOWN)
}

/// The same, cut after `most` characters.
pub fn visible_up_to(text: &str, most: usize) -> String {
    let mut shown = String::new();
    for (count, grapheme) in text.graphemes(true).enumerate() {
        if count == most {
            shown.push('…');
            break;
        }
        let alone = grapheme.chars().count() == 1;
        for character in grapheme.chars() {
            match character {
                ' ' => shown.push('␣'),
                '\t' => shown.push('⇥'),
                '\n' => shown.push('↵'),
                '\r' => shown.push('␍'),
                // A joiner is part of the emoji around it, but on its own it shows nothing.
                _ if character.is_control() || (alone && has_no_ink(character)) => {
                    shown.push_str(&format!("U+{:04X}", u32::from(character)));
                }
                _ => shown.push(character),
            }
        }
    }
    if shown.is_empty() { "¶".into() } else { shown }
}

fn has_no_ink(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}'
            | '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}'..='\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

/// The end of a message about an unknown name: the name probably meant, or all that are known.
pub fn suggestion(unknown: &str, known: &[&str]) -> Reason {
    let lower = unknown.to_ascii_lowercase();
    let nearest = known
        .iter()
        .filter(|_| lower.len() < 40)
        .map(|name| (strsim::osa_distance(&lower, &name.to_ascii_lowercase()), *name))
        .min();
    match nearest {
        Some((distance, name)) if distance <= 2 && distance < name.len() => {
            say!("suggestion.nearest", name)
        }
        _ if known.is_empty() => say!("suggestion.none"),
        _ => say!("suggestion.choices", choices = known.to_vec()),
    }
}

/// Why `name`, which is not among the `known`, is refused.
pub fn unknown(name: &str, known: &[&str]) -> Reason {
    say!("error-unknown-name", name = visible(name), suggestion = suggestion(name, known))
}
