//! The matrix and the vector that the lab multiplies.

use crate::costs::Cost;
use crate::error::{Error, Result};
use crate::input::{Problem, Value};
use crate::minplus::Plan;
use crate::words::say;

/// The most rows or columns, and the greatest entry, that the lab draws.
const MOST_SIDE: usize = 16;
const MOST_ENTRY: usize = 99;

const MATRIX: [[Cost; 9]; 6] = [
    [4, 3, 5, 2, 6, 4, 3, 5, 2],
    [3, 3, 4, 3, 5, 3, 4, 4, 3],
    [3, 2, 3, 4, 4, 2, 5, 4, 4],
    [4, 1, 3, 5, 3, 2, 4, 3, 5],
    [5, 2, 2, 4, 2, 3, 3, 2, 5],
    [5, 3, 1, 3, 2, 4, 2, 1, 4],
];
const VECTOR: [Cost; 9] = [2, 3, 3, 4, 3, 2, 1, 2, 3];

/// What is multiplied, and how.
pub struct Factors {
    pub matrix: Vec<Vec<Cost>>,
    pub x: Vec<Cost>,
    /// The least member of D: the smallest interval that holds every fall down a column or along x.
    pub least: Cost,
    pub plan: Plan,
}

impl Factors {
    pub fn new(problem: &Problem) -> Result<Self> {
        let options = problem.options();
        let numbers = |value: &Value, path: &str| {
            value.list(path, |entry, path| Ok(entry.within(path, 0, MOST_ENTRY)? as Cost))
        };
        let given = options.optional("matrix", |value, path| value.list(path, numbers))?;
        let is_example = given.is_none();
        let matrix = given.unwrap_or_else(|| MATRIX.map(Vec::from).into());
        let (rows, columns) = (matrix.len(), matrix.first().map_or(0, Vec::len));
        let fits = |side| (1..=MOST_SIDE).contains(&side);
        if !fits(rows) || !fits(columns) || matrix.iter().any(|row| row.len() != columns) {
            let reason = say!("error-wrong-value.matrix", most = MOST_SIDE);
            return Err(Error::new("options.matrix", reason));
        }
        let usual = || if is_example { VECTOR.into() } else { vec![0; columns] };
        let x = options.optional("vector", numbers)?.unwrap_or_else(usual);
        if x.len() != columns {
            let reason = say!("error-wrong-value.vector", columns, count = x.len());
            return Err(Error::new("options.vector", reason));
        }
        let down = matrix.windows(2).flat_map(|two| (0..columns).map(|h| two[0][h] - two[1][h]));
        let falls = down.chain(x.windows(2).map(|two| two[0] - two[1]));
        let (least, most) = (falls.clone().min().unwrap_or(0), falls.max().unwrap_or(0));
        let plan = Plan::new(options, most - least + 1, rows + columns, (rows * columns) as f64)?;
        Ok(Self { matrix, x, least, plan })
    }
}
