//! The symbols of one problem.

use super::text::{folded, lines, nfc};
use crate::error::{Error, Result};
use crate::limits;
use crate::words::{LONGEST_SHOWN, say, visible};
use serde::Serialize;
use std::borrow::Cow;
use std::collections::HashMap;
use unicode_segmentation::UnicodeSegmentation;

/// What counts as one symbol. All but `codepoint` compare text after NFC normalisation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Units {
    /// What a person sees as one character.
    #[default]
    Grapheme,
    /// A Unicode scalar value, as given.
    Codepoint,
    /// A run between separators.
    Word,
    /// A line, without its line end.
    Line,
}

/// A symbol's number in its [`Alphabet`]. Numbers are dense and start at 0.
pub type Symbol = u32;

const UNSEEN: Symbol = Symbol::MAX;

/// The symbols met so far, and the rules that cut text into them.
#[derive(Debug, Clone)]
pub struct Alphabet {
    units: Units,
    separator: Option<String>,
    ignore_case: bool,
    /// Each symbol as it was first spelt.
    names: Vec<String>,
    /// The symbol of each spelling.
    numbers: HashMap<String, Symbol>,
    /// Under `ignore_case`, the symbol of each spelling without its case.
    caseless: HashMap<String, Symbol>,
    /// A shortcut past `numbers` for one-byte symbols.
    ascii: [Symbol; 128],
    is_closed: bool,
}

impl Alphabet {
    /// An empty alphabet that cuts text into `units`.
    pub fn new(units: Units, separator: Option<&str>, ignore_case: bool) -> Result<Self> {
        if separator == Some("") {
            return Err(Error::new("separator", say!("error-empty-separator")));
        }
        Ok(Self {
            units,
            separator: separator.map(nfc),
            ignore_case,
            names: Vec::new(),
            numbers: HashMap::new(),
            caseless: HashMap::new(),
            ascii: [UNSEEN; 128],
            is_closed: false,
        })
    }

    /// Stops it growing. Every new symbol then gets the next number, which has no text. That serves
    /// where a new symbol is compared only with old ones.
    pub fn close(&mut self) {
        self.is_closed = true;
    }

    /// What counts as one symbol.
    pub fn units(&self) -> Units {
        self.units
    }

    /// How many symbols there are.
    pub fn size(&self) -> usize {
        self.names.len()
    }

    /// A symbol's text.
    pub fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol as usize]
    }

    /// A symbol as a table's heading, or as a message's argument.
    pub fn label(&self, symbol: Symbol) -> String {
        visible(self.name(symbol))
    }

    /// The text of a string of symbols.
    pub fn spell(&self, symbols: &[Symbol]) -> String {
        self.join(&symbols.iter().map(|&symbol| self.name(symbol)).collect::<Vec<_>>())
    }

    /// A string of symbols as a message's argument. Of a long one, the end.
    pub fn excerpt(&self, symbols: &[Symbol]) -> String {
        if symbols.is_empty() {
            return String::new();
        }
        let text = self.spell(&symbols[symbols.len().saturating_sub(LONGEST_SHOWN + 1)..]);
        let mut starts = text.grapheme_indices(true).rev().map(|(start, _)| start);
        match (starts.nth(LONGEST_SHOWN - 2), starts.nth(1)) {
            (Some(start), Some(_)) => visible(&format!("…{}", &text[start..])),
            _ => visible(&text),
        }
    }

    /// Two strings as a message's arguments. Long ones that end alike are shown where they last differ.
    pub fn excerpts(&self, a: &[Symbol], b: &[Symbol]) -> [String; 2] {
        let ends = [a, b].map(|symbols| self.excerpt(symbols));
        let alike = a.iter().rev().zip(b.iter().rev()).take_while(|(x, y)| x == y).count();
        if ends[0] != ends[1] || a == b {
            return ends;
        }
        let left_out = alike.saturating_sub(LONGEST_SHOWN / 2);
        [a, b].map(|symbols| {
            self.excerpt(&symbols[..symbols.len() - left_out])
                + if left_out > 0 { "…" } else { "" }
        })
    }

    /// The text that [`Self::pieces`] cuts into `pieces`.
    pub fn join(&self, pieces: &[&str]) -> String {
        match self.units {
            Units::Grapheme | Units::Codepoint => pieces.concat(),
            Units::Word => pieces.join(self.separator.as_deref().unwrap_or(" ")),
            Units::Line if pieces.last() == Some(&"") => pieces.join("\n") + "\n",
            Units::Line => pieces.join("\n"),
        }
    }

    pub fn normalize<'t>(&self, text: &'t str) -> Cow<'t, str> {
        if self.units == Units::Codepoint || text.is_ascii() {
            text.into()
        } else {
            Cow::Owned(nfc(text))
        }
    }

    /// Cuts normalised text into the text of each symbol.
    pub fn pieces<'t>(&self, text: &'t str) -> Box<dyn Iterator<Item = &'t str> + 't> {
        match (self.units, self.separator.clone()) {
            (Units::Grapheme, _) => Box::new(text.graphemes(true)),
            (Units::Codepoint, _) => Box::new(text.split_inclusive(|_| true)),
            (Units::Word, None) => Box::new(text.split_whitespace()),
            (Units::Word, Some(separator)) => {
                let words = text.split(&separator).filter(|word| !word.is_empty());
                Box::new(words.collect::<Vec<_>>().into_iter())
            }
            (Units::Line, _) => Box::new(lines(text)),
        }
    }

    /// The symbols of the string in `field`.
    pub fn split(&mut self, field: &str, text: &str) -> Result<Vec<Symbol>> {
        limits::bytes(field, text.len())?;
        // In ASCII each byte is a grapheme, but for CR LF.
        if matches!(self.units, Units::Grapheme | Units::Codepoint)
            && text.is_ascii()
            && !text.contains('\r')
        {
            limits::at_most(field, text.len(), limits::SYMBOLS, say!("things.symbols"))?;
            return Ok(text.bytes().map(|byte| self.intern_ascii(byte)).collect());
        }
        let text = self.normalize(text);
        limits::at_most(
            field,
            self.pieces(&text).count(),
            limits::SYMBOLS,
            say!("things.symbols"),
        )?;
        Ok(self.pieces(&text).map(|piece| self.intern(piece)).collect())
    }

    /// The symbol in `field`, which must hold exactly one.
    pub fn single(&mut self, field: &str, text: &str) -> Result<Symbol> {
        if self.units == Units::Line && text.is_empty() {
            return Ok(self.intern(""));
        }
        let text = self.normalize(text);
        match self.pieces(&text).collect::<Vec<_>>()[..] {
            [piece] => Ok(self.intern(piece)),
            [] => Err(Error::new(field, say!("error-not-one-symbol.empty"))),
            ref several => {
                let (text, count) = (visible(&text), several.len());
                Err(Error::new(field, say!("error-not-one-symbol.several", text, count)))
            }
        }
    }

    fn intern_ascii(&mut self, byte: u8) -> Symbol {
        let slot = usize::from(byte & 0x7f);
        if self.ascii[slot] == UNSEEN {
            self.ascii[slot] = self.intern(char::from(byte).encode_utf8(&mut [0; 4]));
        }
        self.ascii[slot]
    }

    fn intern(&mut self, piece: &str) -> Symbol {
        if let Some(&symbol) = self.numbers.get(piece) {
            return symbol;
        }
        let next = self.names.len() as Symbol;
        if self.is_closed {
            let known = self.ignore_case.then(|| self.caseless.get(&folded(piece))).flatten();
            return known.copied().unwrap_or(next);
        }
        let symbol = if self.ignore_case {
            *self.caseless.entry(folded(piece)).or_insert(next)
        } else {
            next
        };
        if symbol == next {
            self.names.push(piece.into());
        }
        self.numbers.insert(piece.into(), symbol);
        symbol
    }
}
