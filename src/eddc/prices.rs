//! The costs of the five operations, over letters that are numbered from 0 without gaps.

use crate::costs::{Cost, Delta};
use crate::symbols::Symbol;

/// A letter's number. The number after the last letter stands for ε, the empty string.
pub type Letter = usize;

/// One operation. A change from ε is an insertion, and a change to ε a deletion.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    Change(Letter, Letter),
    Duplicate(Letter),
    Contract(Letter),
}

impl Operation {
    /// The letter that it leaves at its place, or ε.
    pub fn letter(self) -> Letter {
        let (Self::Change(_, letter) | Self::Duplicate(letter) | Self::Contract(letter)) = self;
        letter
    }

    /// The same operation, with `numbers[x]` for each letter x.
    pub fn renumbered(self, numbers: &[Letter]) -> Self {
        match self {
            Self::Change(x, y) => Self::Change(numbers[x], numbers[y]),
            Self::Duplicate(x) => Self::Duplicate(numbers[x]),
            Self::Contract(x) => Self::Contract(numbers[x]),
        }
    }

    /// The operation that undoes this one.
    pub fn reversed(self) -> Self {
        match self {
            Self::Change(x, y) => Self::Change(y, x),
            Self::Duplicate(x) => Self::Contract(x),
            Self::Contract(x) => Self::Duplicate(x),
        }
    }
}

#[derive(Debug, Clone)]
pub struct Prices {
    /// `change[x][y]`: the paper's mut, with ins as row ε and del as column ε.
    pub change: Vec<Vec<Cost>>,
    pub duplicate: Vec<Cost>,
    pub contract: Vec<Cost>,
}

impl Prices {
    /// The user's costs, with `symbols` as the letters.
    pub fn new(delta: &Delta, symbols: &[Symbol]) -> Self {
        let change = square(symbols.len(), |x, y| match (symbols.get(x), symbols.get(y)) {
            (Some(&x), Some(&y)) => delta.substitute(x, y),
            (Some(&x), None) => delta.delete(x),
            (None, Some(&y)) => delta.insert(y),
            (None, None) => 0,
        });
        Self {
            change,
            duplicate: symbols.iter().map(|&x| delta.duplicate(x)).collect(),
            contract: symbols.iter().map(|&x| delta.contract(x)).collect(),
        }
    }

    /// ε, which is also the number of letters.
    pub fn empty(&self) -> Letter {
        self.duplicate.len()
    }

    /// Every operation that changes a string.
    pub fn operations(&self) -> impl Iterator<Item = Operation> {
        let empty = self.empty();
        (0..=empty).flat_map(move |x| {
            let changes =
                (0..=empty).filter(move |&y| y != x).map(move |y| Operation::Change(x, y));
            let repeats = [Operation::Duplicate(x), Operation::Contract(x)];
            changes.chain(repeats.into_iter().filter(move |_| x < empty))
        })
    }

    pub fn of(&self, operation: Operation) -> Cost {
        match operation {
            Operation::Change(x, y) => self.change[x][y],
            Operation::Duplicate(x) => self.duplicate[x],
            Operation::Contract(x) => self.contract[x],
        }
    }

    /// The prices under which each operation costs what undoing it does under these.
    pub fn reversed(&self) -> Self {
        Self {
            change: square(self.empty(), |x, y| self.change[y][x]),
            duplicate: self.contract.clone(),
            contract: self.duplicate.clone(),
        }
    }

    pub fn dearest_insertion(&self) -> Cost {
        self.change[self.empty()].iter().copied().fold(0, Cost::max)
    }
}

fn square(empty: Letter, cost: impl Fn(Letter, Letter) -> Cost) -> Vec<Vec<Cost>> {
    (0..=empty).map(|x| (0..=empty).map(|y| cost(x, y)).collect()).collect()
}
