//! The options of `table`.

use super::moves::Move;
use super::table::Order;
use crate::error::{Error, Result};
use crate::input::{Problem, Value};
use crate::limits;
use num_bigint::BigUint;

/// No count of paths within the limits has as many digits.
const MOST_DIGITS: usize = 20_000;

/// What the lab shows. It never changes the steps.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum View {
    Steps,
    Tree,
    Graph,
    Paths,
    Draw,
}

pub struct Options {
    pub order: Order,
    pub view: View,
    /// Which optimal path to take, from 1.
    pub path: BigUint,
    /// The reader's own path, from (0, 0).
    pub drawn: Vec<Move>,
}

impl Options {
    pub const NAMES: &[&str] = &["order", "view", "path", "drawn"];

    pub fn of(problem: &Problem) -> Result<Self> {
        let fields = problem.options();
        let choice = |name, choices: &[&str]| -> Result<usize> {
            Ok(fields.optional(name, |value, path| value.choice(path, choices))?.unwrap_or(0))
        };
        let order = choice("order", &["rows", "columns", "diagonals"])?;
        let view = choice("view", &["steps", "tree", "graph", "paths", "draw"])?;
        Ok(Self {
            order: [Order::Rows, Order::Columns, Order::Diagonals][order],
            view: [View::Steps, View::Tree, View::Graph, View::Paths, View::Draw][view],
            path: fields.optional("path", path_number)?.unwrap_or(BigUint::ONE),
            drawn: fields.optional("drawn", moves)?.unwrap_or_default(),
        })
    }
}

fn path_number(value: &Value, field: &str) -> Result<BigUint> {
    let number = match value {
        Value::Number(x) if x.fract() == 0.0 && *x < (1u64 << 53) as f64 => {
            BigUint::from(*x as u64)
        }
        Value::Text(text) if text.bytes().all(|digit| digit.is_ascii_digit()) => {
            limits::at_most(field, text.len(), MOST_DIGITS, "digits")?;
            text.bytes()
                .fold(BigUint::ZERO, |number, digit| number * 10u32 + u32::from(digit - b'0'))
        }
        _ => BigUint::ZERO,
    };
    if number.bits() == 0 {
        let cause =
            "must be a whole number from 1 up. From 2^53 on, give it as a string of digits.";
        return Err(Error::new(field, cause));
    }
    Ok(number)
}

fn moves(value: &Value, field: &str) -> Result<Vec<Move>> {
    let mut moves = Vec::new();
    for letter in value.text(field)?.bytes() {
        let Some(k) = b"sdi".iter().position(|&known| known == letter) else {
            let cause =
                "must be a letter for each move: s (substitute or keep), d (delete) or i (insert)";
            return Err(Error::new(field, cause));
        };
        moves.push(Move::ALL[k]);
    }
    Ok(moves)
}
