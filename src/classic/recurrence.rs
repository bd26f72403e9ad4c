//! Recurrence (1), untraced: for the tables shown beside other algorithms, and to explain a cell.

use super::moves::{Move, Pair};
use crate::costs::{Cost, Delta};
use crate::grid::Grid;
use crate::input::{Alphabet, Symbol};
use crate::trace::{Candidate, Explanation, Heading, Way};
use crate::words::{Reason, say};

/// The whole table D. It takes O(mn) time and space.
pub fn full_table(a: &[Symbol], b: &[Symbol], delta: &Delta) -> Grid<Cost> {
    let mut d = Grid::filled(a.len() + 1, b.len() + 1, 0);
    for (j, &y) in (1..).zip(b) {
        d[(0, j)] = d[(0, j - 1)] + delta.insert(y);
    }
    for (i, &x) in (1..).zip(a) {
        let delete = delta.delete(x);
        let mut left = d[(i - 1, 0)] + delete;
        d[(i, 0)] = left;
        for (j, &y) in (1..).zip(b) {
            let others = (d[(i - 1, j)] + delete).min(d[(i - 1, j - 1)] + delta.substitute(x, y));
            left = others.min(left + delta.insert(y));
            d[(i, j)] = left;
        }
    }
    d
}

/// The distance alone, in O(mn) time and linear space.
pub fn fastest(a: &[Symbol], b: &[Symbol], delta: &Delta) -> Cost {
    crate::kernels::two_column(a, b, delta)
}

/// The heading of the row or column for the first `index` symbols of `string`.
pub fn prefix_label<'a>(alphabet: &'a Alphabet, string: &[Symbol], index: usize) -> Heading<'a> {
    index
        .checked_sub(1)
        .map_or(Heading::EMPTY_PREFIX, |last| Heading::Symbol(alphabet.name(string[last])))
}

/// Explains the cell for the prefixes `a` and `b`, whose neighbours `d` gives by their lengths.
///
/// The table is called `table`, and shows the prefix of length j in column `column(j)`.
pub fn explain_cell(
    table: &str,
    (a, b): (&[Symbol], &[Symbol]),
    (alphabet, delta): (&Alphabet, &Delta),
    d: impl Fn(usize, usize) -> Cost,
    column: impl Fn(usize) -> usize,
) -> Explanation {
    let pair = Pair { a, b, delta };
    let (i, j) = (a.len(), b.len());
    let mut ways = Vec::new();
    for way in Move::all_into((i, j)) {
        let label = way_label(way.into(), alphabet, (a.last().copied(), b.last().copied()));
        ways.push((label, way, way.before((i, j)), pair.cost(way, (i, j))));
    }
    let value = ways.iter().map(|&(_, _, (i, j), cost)| d(i, j) + cost).min().unwrap_or(0);
    let candidate = |(label, way, (i, j), cost): (Reason, Move, (usize, usize), Cost)| {
        let sum = Candidate::new(label, &[d(i, j), cost], value, delta.scale);
        sum.by(way.into()).reading(table, &[(i, column(j))])
    };
    let reason = say!(
        "cell-is-least",
        table = table.replace('\'', "′"),
        i,
        j = column(j),
        value = delta.scale.number(value),
        from = alphabet.excerpt(a),
        to = alphabet.excerpt(b),
    );
    Explanation::new(reason, ways.into_iter().map(candidate).collect())
}

/// The name of a way into the cell whose row and column have the symbols `from` and `to`.
pub fn way_label(
    way: Way,
    alphabet: &Alphabet,
    (from, to): (Option<Symbol>, Option<Symbol>),
) -> Reason {
    let name =
        |symbol: Option<Symbol>| symbol.map(|symbol| alphabet.label(symbol)).unwrap_or_default();
    match way {
        Way::Diagonal if from == to => say!("way.keep", from = name(from)),
        Way::Diagonal => say!("way.substitute", from = name(from), to = name(to)),
        Way::Delete => say!("way.delete", from = name(from)),
        Way::Insert => say!("way.insert", to = name(to)),
    }
}

impl From<Move> for Way {
    fn from(way: Move) -> Self {
        match way {
            Move::Diagonal => Self::Diagonal,
            Move::Down => Self::Delete,
            Move::Right => Self::Insert,
        }
    }
}
