//! The options of the labs that share the table. Each lab's `METHOD` says which of them it takes.

use super::Kind;
use super::order::Order;
use super::ways::Ending;
use crate::classic::moves::Move;
use crate::error::{Error, Result};
use crate::input::{Problem, Value};
use crate::limits;
use crate::words::say;
use num_bigint::BigUint;

/// No count of paths within the limits has as many digits.
const MOST_DIGITS: usize = 20_000;

/// What the lab shows. It never changes the steps.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum View {
    Steps,
    Paths,
    Tree,
    Graph,
    Draw,
}

pub struct Options {
    /// That of the loops. The memoised recursion has none.
    pub order: Option<Order>,
    pub view: View,
    /// Which optimal path to take, from 1.
    pub path: BigUint,
    /// The reader's own path, from (0, 0).
    pub drawn: Vec<Move>,
    /// For A and for B, whether its start may stay unaligned; and the same for its end.
    pub free: [[bool; 2]; 2],
    pub are_suffixes: bool,
    /// The order in which the traceback prefers endings.
    pub ties: [Ending; 4],
    pub are_swaps_unrestricted: bool,
    /// In a search, the greatest cost of a match that is marked.
    pub within: Option<f64>,
}

impl Options {
    pub fn of(problem: &Problem, kind: Kind) -> Result<Self> {
        let fields = problem.options();
        let choice = |name, choices: &[&str]| -> Result<usize> {
            Ok(fields.optional(name, |value, path| value.choice(path, choices))?.unwrap_or(0))
        };
        let choices = |name, choices: &[&str]| -> Result<Vec<usize>> {
            let read = |value: &Value, path: &str| value.list(path, |v, p| v.choice(p, choices));
            Ok(fields.optional(name, read)?.unwrap_or_default())
        };
        let orders = ["rows", "columns", "diagonals", "memoised"];
        let recurses = matches!(kind, Kind::Edit | Kind::Lcs);
        let order = choice("order", &orders[..if recurses { 4 } else { 3 }])?;
        let views = ["steps", "paths", "tree", "graph", "draw"];
        let view = choice("view", &views[..if kind == Kind::Edit { 5 } else { 2 }])?;
        let free = choices("free", &["a-start", "b-start", "a-end", "b-end"])?;
        let preferred = choices("ties", &["diagonal", "delete", "insert"])?;
        // What is not named keeps its usual place, after what is.
        let mut ties = Ending::ALL;
        ties.sort_by_key(|&tie| preferred.iter().take_while(|&&k| k != tie as usize).count());
        let options = Self {
            order: [Order::Rows, Order::Columns, Order::Diagonals].get(order).copied(),
            view: [View::Steps, View::Paths, View::Tree, View::Graph, View::Draw][view],
            path: fields.optional("path", path_number)?.unwrap_or(BigUint::ONE),
            drawn: fields.optional("drawn", moves)?.unwrap_or_default(),
            free: [[0, 1], [2, 3]].map(|side| side.map(|k| free.contains(&k))),
            are_suffixes: choice("subproblems", &["prefixes", "suffixes"])? == 1,
            ties,
            are_swaps_unrestricted: choice("swaps", &["restricted", "unrestricted"])? == 1,
            within: fields.optional("within", Value::number)?,
        };
        if view > 1 && !options.is_corner_to_corner() {
            return Err(Error::new(
                "options.view",
                say!("error-unsuitable-view", view = views[view]),
            ));
        }
        Ok(options)
    }

    /// Whether every path runs from (0, 0) to (m, n).
    pub fn is_corner_to_corner(&self) -> bool {
        self.free == [[false; 2]; 2] && !self.are_suffixes
    }
}

fn path_number(value: &Value, field: &str) -> Result<BigUint> {
    let number = match value {
        Value::Number(x) if x.fract() == 0.0 && *x < (1u64 << 53) as f64 => {
            BigUint::from(*x as u64)
        }
        Value::Text(text) if text.bytes().all(|digit| digit.is_ascii_digit()) => {
            limits::at_most(field, text.len(), MOST_DIGITS, say!("table-digits"))?;
            text.parse().unwrap_or_default()
        }
        _ => BigUint::ZERO,
    };
    if number.bits() == 0 {
        return Err(Error::new(field, say!("error-not-a-path-number")));
    }
    Ok(number)
}

fn moves(value: &Value, field: &str) -> Result<Vec<Move>> {
    let way = |letter| match letter {
        's' => Ok(Move::Diagonal),
        'd' => Ok(Move::Down),
        'i' => Ok(Move::Right),
        _ => Err(Error::new(field, say!("error-unknown-move"))),
    };
    value.text(field)?.chars().map(way).collect()
}
