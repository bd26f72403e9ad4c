//! A problem made ready for EDDC: its letters numbered, and its costs closed.

use super::closure::Closure;
use super::prices::{Letter, Operation, Prices};
use crate::costs::Cost;
use crate::error::{Error, ErrorKind, Result};
use crate::input::Problem;
use crate::limits::Limit;
use crate::symbols::Symbol;
use crate::words::{Reason, say, visible};
use std::borrow::Cow;
use std::ops::Range;

pub const RESULT: Limit =
    Limit { symbols: 2_000, cells: 4_000_000, instead: || say!("eddc-instead.two-column") };

/// Every step is shown by running the algorithm again from its start.
pub const STEPPED: Limit =
    Limit { symbols: 150, cells: 22_500, instead: || say!("instead.distance-alone") };

/// The side of the source string s, and of the target string t.
pub const S: usize = 0;
pub const T: usize = 1;
/// What the page calls each side's string.
pub const STRINGS: [&str; 2] = ["A", "B"];

/// Closing the costs takes cubic time in the number of letters.
const MOST_LETTERS: usize = 256;
/// The most cells in one kind of table, over all letters.
pub const MOST_CELLS: u64 = 20_000_000;

pub struct Instance<'p> {
    pub problem: Cow<'p, Problem>,
    /// The symbol of each letter: those of the strings, and those that overrides name.
    pub symbols: Vec<Symbol>,
    /// s, and t with the problem's edits made.
    pub strings: [Vec<Letter>; 2],
    pub closure: Closure,
    /// The closed prices under which each side's string grows from a letter. For s they are reversed.
    pub prices: [Prices; 2],
}

/// Refuses `letters` tables for strings of up to `longest` symbols if they have over `most` cells.
pub fn check_cells(
    letters: usize,
    longest: usize,
    most: u64,
    instead: fn() -> Reason,
) -> Result<()> {
    let fit = (most / (longest as u64 + 1).pow(2)).min(MOST_LETTERS as u64);
    if letters as u64 <= fit {
        return Ok(());
    }
    let reason = say!("error-too-many-letters", letters, most = fit, longest, instead = instead());
    Err(Error::new("a", reason).of_kind(ErrorKind::Limit))
}

impl<'p> Instance<'p> {
    /// With `whole_tables`, it refuses more letters than there is room for such tables.
    pub fn new(problem: Cow<'p, Problem>, whole_tables: bool) -> Result<Self> {
        let mut b = problem.b.clone();
        problem.changes.iter().for_each(|change| change.apply(&mut b));
        let is_letter = |symbol: &Symbol| {
            (*symbol as usize) < problem.named || problem.a.contains(symbol) || b.contains(symbol)
        };
        let symbols: Vec<_> = (0..problem.alphabet.size() as Symbol).filter(is_letter).collect();
        let longest = problem.a.len().max(b.len());
        let most = if whole_tables { MOST_CELLS } else { u64::MAX };
        check_cells(symbols.len(), longest, most, || say!("eddc-instead.range"))?;
        let letters = |string: &[Symbol]| {
            string.iter().map(|x| symbols.partition_point(|other| other < x)).collect()
        };
        let strings = [letters(&problem.a), letters(&b)];
        let closure = Closure::new(&problem.delta, &symbols);
        let prices = [closure.closed.reversed(), closure.closed.clone()];
        Ok(Self { problem, symbols, strings, closure, prices })
    }

    /// ε, which is also the number of letters.
    pub fn empty(&self) -> Letter {
        self.symbols.len()
    }

    /// m and n.
    pub fn lengths(&self) -> (usize, usize) {
        (self.strings[S].len(), self.strings[T].len())
    }

    /// The cost of changing each letter of s into the one that faces it in t. No distance is greater.
    pub fn upper_bound(&self) -> Cost {
        let letter = |side: usize, k| self.strings[side].get(k).copied().unwrap_or(self.empty());
        let (m, n) = self.lengths();
        (0..m.max(n)).map(|k| self.prices[T].change[letter(S, k)][letter(T, k)]).sum()
    }

    pub fn number(&self, cost: Cost) -> f64 {
        self.problem.delta.scale.number(cost)
    }

    pub fn symbols_of(&self, letters: &[Letter]) -> Vec<Symbol> {
        letters.iter().map(|&letter| self.symbols[letter]).collect()
    }

    pub fn spell(&self, letters: &[Letter]) -> String {
        self.problem.alphabet.spell(&self.symbols_of(letters))
    }

    /// A letter, or ε, as a heading.
    pub fn label(&self, letter: Letter) -> String {
        self.symbols.get(letter).map_or("ε".into(), |&symbol| self.problem.alphabet.label(symbol))
    }

    /// The whole text of a letter, which must not be ε.
    pub fn whole_text(&self, letter: Letter) -> &str {
        self.problem.alphabet.name(self.symbols[letter])
    }

    /// A letter as a message's argument. ε is the empty text.
    pub fn text(&self, letter: Letter) -> String {
        if letter == self.empty() { String::new() } else { self.label(letter) }
    }

    /// A part of one side's string as a message's argument. Of a long one, the two ends.
    pub fn excerpt(&self, side: usize, part: Range<usize>) -> String {
        let letters = &self.strings[side][part];
        let text = self.spell(letters);
        if letters.is_empty() {
            String::new()
        } else if letters.len() < 5 || text.len() <= 10 {
            visible(&text)
        } else {
            let (head, tail) = (&letters[..2], &letters[letters.len() - 2..]);
            visible(&format!("{}…{}", self.spell(head), self.spell(tail)))
        }
    }

    /// An operation in words.
    pub fn words(&self, operation: Operation) -> Reason {
        let text = |x| self.text(x);
        match operation {
            Operation::Change(x, y) if x == self.empty() => say!("eddc-do.insert", x = text(y)),
            Operation::Change(x, y) if y == self.empty() => say!("eddc-do.delete", x = text(x)),
            Operation::Change(x, y) => say!("eddc-do.substitute", x = text(x), y = text(y)),
            Operation::Duplicate(x) => say!("eddc-do.duplicate", x = text(x)),
            Operation::Contract(x) => say!("eddc-do.contract", x = text(x)),
        }
    }

    /// `words` for an operation, and its given cost too where the tables use a lower one.
    pub fn with_lowering(&self, words: Reason, operation: Operation) -> Reason {
        let [given, closed] = [&self.closure.given, &self.closure.closed].map(|x| x.of(operation));
        if given == closed {
            return words;
        }
        say!("eddc-lowered", words, given = self.number(given), closed = self.number(closed))
    }

    /// An operation's price as a formula has it, such as `dup(a)`.
    pub fn name(&self, operation: Operation) -> Reason {
        let letter = |x| self.label(x);
        match operation {
            Operation::Change(x, y) if x == self.empty() => {
                say!("eddc-price.insert", x = letter(y))
            }
            Operation::Change(x, y) if y == self.empty() => {
                say!("eddc-price.delete", x = letter(x))
            }
            Operation::Change(x, y) => say!("eddc-price.substitute", x = letter(x), y = letter(y)),
            Operation::Duplicate(x) => say!("eddc-price.duplicate", x = letter(x)),
            Operation::Contract(x) => say!("eddc-price.contract", x = letter(x)),
        }
    }
}

/// An operation that grows one side's string, as the script from s to t has it.
pub fn forwards(side: usize, operation: Operation) -> Operation {
    if side == S { operation.reversed() } else { operation }
}
