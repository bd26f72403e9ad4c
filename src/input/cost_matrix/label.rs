//! The headings of a cost matrix.

use crate::symbols::{folded, nfc};
use crate::words::{Arg, say, visible};
use std::rc::Rc;
use unicode_segmentation::UnicodeSegmentation;

/// What a row or column stands for.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Label {
    /// The empty symbol ε.
    Empty,
    /// Every symbol without a row or column of its own.
    Other,
    /// The column of duplication costs.
    Duplicate,
    /// The column of contraction costs.
    Contract,
    Symbol(Rc<str>),
}

/// Whether a cell is a dash, however a word processor has changed it.
pub fn is_dash(cell: &str) -> bool {
    matches!(cell, "-" | "–" | "—" | "−")
}

impl Label {
    pub fn read(cell: &str) -> Self {
        if let Some(literal) = cell.strip_prefix('“').and_then(|rest| rest.strip_suffix('”')) {
            return Self::Symbol(literal.into());
        }
        // Markdown's emphasis.
        for mark in ["**", "`"] {
            let inner = cell.strip_prefix(mark).and_then(|rest| rest.strip_suffix(mark));
            if let Some(inner) = inner.filter(|inner| !inner.is_empty() && !inner.starts_with(mark))
            {
                return Self::read(inner);
            }
        }
        let code =
            |code: &str| char::from_u32(u32::from_str_radix(code.strip_prefix("U+")?, 16).ok()?);
        if let Some(text) = cell.split('_').map(code).collect::<Option<String>>() {
            return Self::Symbol(text.into());
        }
        match cell.to_ascii_lowercase().as_str() {
            "ε" | "ϵ" | "gap" => Self::Empty,
            dash if is_dash(dash) => Self::Empty,
            "other" => Self::Other,
            "duplicate" => Self::Duplicate,
            "contract" => Self::Contract,
            _ => Self::Symbol(nfc(cell).into()),
        }
    }

    pub fn symbol(&self) -> Option<&str> {
        if let Self::Symbol(text) = self { Some(text) } else { None }
    }

    #[must_use]
    pub fn caseless(&self) -> Self {
        self.symbol().map_or_else(|| self.clone(), |text| Self::Symbol(folded(text).into()))
    }

    /// Whether it is a symbol of several characters, which could as well be prose.
    pub fn is_word(&self) -> bool {
        self.symbol().is_some_and(|text| text.graphemes(true).nth(1).is_some())
    }

    /// Whether it means the same as a row and as a column.
    pub fn has_mirror(&self) -> bool {
        matches!(self, Self::Symbol(_) | Self::Empty)
    }

    /// The cell that [`Self::read`] takes back to this label. No spreadsheet runs it as a formula.
    pub fn write(&self) -> String {
        match self {
            Self::Empty => "ε".into(),
            Self::Other => "other".into(),
            Self::Duplicate => "duplicate".into(),
            Self::Contract => "contract".into(),
            Self::Symbol(text) if text.chars().any(char::is_control) => text
                .chars()
                .map(|c| format!("U+{:04X}", u32::from(c)))
                .collect::<Vec<_>>()
                .join("_"),
            Self::Symbol(text) => {
                let plain = !text.is_empty()
                    && !text.contains(|c: char| c.is_ascii_punctuation() || c.is_whitespace());
                if plain && Self::read(text) == *self {
                    text.to_string()
                } else {
                    format!("“{text}”")
                }
            }
        }
    }

    /// The label as a message names it.
    pub fn shown(&self) -> Arg {
        match self {
            Self::Symbol(text) => say!("matrix-symbol", symbol = visible(text)).into(),
            _ => self.write().into(),
        }
    }
}
