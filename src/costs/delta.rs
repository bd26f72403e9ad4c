//! The cost function δ over numbered symbols.

use super::{Cost, Costs, Override, Scale};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::symbols::{Alphabet, Symbol};
use crate::words::{Reason, say};

/// Which operations an algorithm has. Costs of the others are checked, but do not count.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operations {
    /// Insertion, deletion and substitution.
    Classic,
    /// Those, and duplication and contraction.
    WithRepeats,
    /// The first three, and swaps of neighbours.
    WithSwaps,
    /// Columns that have scores, and no costs.
    Scored,
    /// Matches, which are counted. There are neither costs nor scores.
    Matches,
}

impl Operations {
    /// Whether the result is a score, and not a distance.
    pub fn give_score(self) -> bool {
        matches!(self, Self::Scored | Self::Matches)
    }
}

/// One operation's cost for each symbol. Symbols past the end of `listed` cost `default`.
#[derive(Debug, Clone)]
struct PerSymbol {
    default: Cost,
    listed: Vec<Cost>,
}

impl PerSymbol {
    fn new(default: Cost) -> Self {
        Self { default, listed: Vec::new() }
    }

    fn get(&self, symbol: Symbol) -> Cost {
        self.listed.get(symbol as usize).copied().unwrap_or(self.default)
    }

    fn set(&mut self, symbol: Symbol, cost: Cost) {
        let index = symbol as usize;
        self.listed.resize(self.listed.len().max(index + 1), self.default);
        self.listed[index] = cost;
    }

    fn all(&self) -> impl Iterator<Item = Cost> {
        self.listed.iter().copied().chain([self.default])
    }
}

/// The cost function δ: per symbol and per pair, asymmetric, in whole numbers.
///
/// It prices every symbol, also those that join the alphabet later.
#[derive(Debug, Clone)]
pub struct Delta {
    /// What the whole numbers stand for.
    pub scale: Scale,
    /// The cost of swapping two neighbours.
    pub transpose: Cost,
    insert: PerSymbol,
    delete: PerSymbol,
    duplicate: PerSymbol,
    contract: PerSymbol,
    substitute: Cost,
    /// Substitutions among the first `side` symbols, by rows.
    matrix: Vec<Cost>,
    side: usize,
    greatest: Cost,
}

impl Delta {
    /// Checks `costs` and numbers their symbols in `alphabet`, which must be empty.
    pub fn new(costs: &Costs, operations: Operations, alphabet: &mut Alphabet) -> Result<Self> {
        let scale = scale_of(costs, operations)?;
        let repeats = operations == Operations::WithRepeats;
        let swaps = operations == Operations::WithSwaps;
        let substitute = scale.whole("costs.substitute", costs.substitute)?;
        let side = number_matrix_symbols(costs, alphabet)?;
        let repeat = |field, cost| if repeats { scale.whole(field, cost) } else { Ok(0) };
        let mut delta = Self {
            scale,
            transpose: if swaps { scale.whole("costs.transpose", costs.transpose)? } else { 0 },
            insert: PerSymbol::new(scale.whole("costs.insert", costs.insert)?),
            delete: PerSymbol::new(scale.whole("costs.delete", costs.delete)?),
            duplicate: PerSymbol::new(repeat("costs.duplicate", costs.duplicate)?),
            contract: PerSymbol::new(repeat("costs.contract", costs.contract)?),
            substitute,
            matrix: vec![substitute; side * side],
            side,
            greatest: 0,
        };
        for (k, entry) in costs.overrides.iter().enumerate() {
            if repeats || !entry.is_repeat() {
                delta.add_override(entry, &format!("costs.overrides[{k}]"), alphabet)?;
            }
        }
        let repeat_costs = delta.duplicate.all().chain(delta.contract.all());
        delta.greatest = delta.classic_costs().chain(repeat_costs).fold(delta.transpose, Cost::max);
        Ok(delta)
    }

    fn add_override(
        &mut self,
        entry: &Override,
        path: &str,
        alphabet: &mut Alphabet,
    ) -> Result<()> {
        let (symbol, cost) = entry.symbol_and_cost();
        let x = alphabet.single(&format!("{path}.symbol"), symbol)?;
        let cost = self.scale.whole(&format!("{path}.cost"), cost)?;
        match entry {
            Override::Insert { .. } => self.insert.set(x, cost),
            Override::Delete { .. } => self.delete.set(x, cost),
            Override::Duplicate { .. } => self.duplicate.set(x, cost),
            Override::Contract { .. } => self.contract.set(x, cost),
            Override::Substitute { to, .. } => {
                let y = alphabet.single(&format!("{path}.to"), to)?;
                if x != y {
                    self.matrix[x as usize * self.side + y as usize] = cost;
                } else if cost != 0 {
                    let cause = say!("error-priced-match", symbol = alphabet.label(x));
                    return Err(Error::new(format!("{path}.cost"), cause));
                }
            }
        }
        Ok(())
    }

    /// δ(ε, y): the cost of inserting `y`.
    pub fn insert(&self, y: Symbol) -> Cost {
        self.insert.get(y)
    }

    /// δ(x, ε): the cost of deleting `x`.
    pub fn delete(&self, x: Symbol) -> Cost {
        self.delete.get(x)
    }

    /// δ(x, y): the cost of replacing `x` by `y`, which is 0 if they are the same.
    pub fn substitute(&self, x: Symbol, y: Symbol) -> Cost {
        let (row, column) = (x as usize, y as usize);
        let listed = row < self.side && column < self.side;
        let cost = if listed { self.matrix[row * self.side + column] } else { self.substitute };
        if x == y { 0 } else { cost }
    }

    /// The place of `x` among the costs that [`Self::substitutions_by`] gives.
    pub fn class(&self, x: Symbol) -> u32 {
        x.min(self.side as u32)
    }

    /// What it costs to replace a different symbol by `y`, for each class of symbol.
    pub fn substitutions_by(&self, y: Symbol, costs: &mut Vec<Cost>) {
        costs.clear();
        costs.extend((0..self.side as Symbol).map(|x| self.substitute(x, y)));
        costs.push(self.substitute);
    }

    /// The cost of doubling `x`.
    pub fn duplicate(&self, x: Symbol) -> Cost {
        self.duplicate.get(x)
    }

    /// The cost of merging two neighbouring copies of `x`.
    pub fn contract(&self, x: Symbol) -> Cost {
        self.contract.get(x)
    }

    /// The greatest cost of any one operation: the papers' *c*.
    pub fn greatest(&self) -> Cost {
        self.greatest
    }

    /// The greatest cost of deleting any one symbol.
    pub fn dearest_deletion(&self) -> Cost {
        self.delete.all().fold(0, Cost::max)
    }

    /// The greatest cost of inserting any one symbol.
    pub fn dearest_insertion(&self) -> Cost {
        self.insert.all().fold(0, Cost::max)
    }

    /// The greatest cost that divides all costs of insertion, deletion and substitution.
    pub fn common_divisor(&self) -> Cost {
        let gcd = |mut x: Cost, mut y: Cost| {
            while y != 0 {
                (x, y) = (y, x % y);
            }
            x
        };
        self.classic_costs().fold(0, gcd).max(1)
    }

    fn classic_costs(&self) -> impl Iterator<Item = Cost> {
        let substitutions = self.matrix.iter().copied().chain([self.substitute]);
        self.insert.all().chain(self.delete.all()).chain(substitutions)
    }

    /// The cost of every insertion, deletion and substitution, if they all cost the same.
    pub fn uniform(&self) -> Option<Cost> {
        self.classic_costs().all(|cost| cost == self.substitute).then_some(self.substitute)
    }

    /// Whether every insertion, deletion and substitution costs 1.
    pub fn is_unit(&self) -> bool {
        self.scale.one() == 1 && self.uniform() == Some(1)
    }

    /// Refuses other than unit costs, giving the reason `why` they are needed.
    pub fn require_unit(&self, why: Reason) -> Result<()> {
        if self.is_unit() {
            return Ok(());
        }
        Err(Error::new("costs", why).of_kind(ErrorKind::UnsuitableCosts))
    }

    /// Refuses costs under which a total over `m` and `n` symbols might not be exact.
    pub fn check_totals(&self, m: usize, n: usize) -> Result<()> {
        // No cell is dearer than deleting all of a and inserting all of b, and a losing
        // candidate exceeds a cell by one operation at most.
        let times = |count: usize, costs: &PerSymbol| {
            count as i128 * i128::from(costs.all().max().unwrap_or(0))
        };
        let total = times(m, &self.delete) + times(n, &self.insert) + i128::from(self.greatest);
        if total <= i128::from(self.scale.greatest_total()) {
            return Ok(());
        }
        let most = self.scale.number(self.scale.greatest_total());
        Err(Error::new("costs", say!("error-totals-too-large", m, n, most)))
    }
}

/// Checks every cost, and finds the scale that makes those of `operations` whole.
fn scale_of(costs: &Costs, operations: Operations) -> Result<Scale> {
    let mut scale = Scale::default();
    let mut see = |field: &str, cost, repeat: bool| {
        let wider = scale.widened(field, cost)?;
        if !repeat || operations == Operations::WithRepeats {
            scale = wider;
        }
        Ok(())
    };
    see("costs.insert", costs.insert, false)?;
    see("costs.delete", costs.delete, false)?;
    see("costs.substitute", costs.substitute, false)?;
    see("costs.duplicate", costs.duplicate, true)?;
    see("costs.contract", costs.contract, true)?;
    for (k, entry) in costs.overrides.iter().enumerate() {
        see(&format!("costs.overrides[{k}].cost"), entry.symbol_and_cost().1, entry.is_repeat())?;
    }
    let wider = scale.widened("costs.transpose", costs.transpose)?;
    Ok(if operations == Operations::WithSwaps { wider } else { scale })
}

/// Gives the symbols of substitution overrides the lowest numbers, and counts them.
fn number_matrix_symbols(costs: &Costs, alphabet: &mut Alphabet) -> Result<usize> {
    for (k, entry) in costs.overrides.iter().enumerate() {
        if let Override::Substitute { symbol, to, .. } = entry {
            alphabet.single(&format!("costs.overrides[{k}].symbol"), symbol)?;
            alphabet.single(&format!("costs.overrides[{k}].to"), to)?;
        }
    }
    let things = say!("things.priced-symbols");
    limits::at_most("costs.overrides", alphabet.size(), limits::MATRIX_SYMBOLS, things)?;
    Ok(alphabet.size())
}
