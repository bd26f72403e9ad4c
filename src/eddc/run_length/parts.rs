//! Algorithm 3: the cost of growing a letter into any part of a string, in O(n + |Σ|ñ²) space.

use crate::costs::Cost;
use crate::eddc::instance::T;
use crate::eddc::matrix::tiles::TILE;
use crate::eddc::matrix::valiant;
use crate::eddc::prices::{Letter, Prices};
use crate::eddc::tables::{Side, Tables};
use crate::minplus::Matrix;
use crate::trace::Silent;

pub struct Parts {
    /// The paper's T̃α for each letter and then ε, mirrored: the tables of the compressed string.
    pub short: Vec<Matrix<Cost>>,
    /// The paper's DC: what the copies within runs cost, in each prefix.
    pub dc: Vec<Cost>,
    /// The run of each letter.
    pub run: Vec<usize>,
}

impl Parts {
    /// Adds the sums that it compares to `terms`.
    pub fn new(string: &[Letter], prices: &Prices, terms: &mut u64) -> Self {
        let mut compressed = string.to_vec();
        compressed.dedup();
        let sides = [Side::new(&[], prices, false), Side::new(&compressed, prices, true)];
        let mut tables = Tables::<Cost>::new(sides, None);
        let _ = valiant::fill(&mut tables, T, TILE, &mut Silent);
        *terms += tables.terms;
        let [_, Side { grown: mut short, .. }] = tables.sides;
        short.iter_mut().for_each(Matrix::mirror);

        let (mut dc, mut run) = (vec![0; string.len() + 1], vec![0; string.len()]);
        for j in 2..=string.len() {
            let repeats = string[j - 1] == string[j - 2];
            dc[j] = dc[j - 1] + if repeats { prices.duplicate[string[j - 1]] } else { 0 };
            run[j - 1] = run[j - 2] + usize::from(!repeats);
        }
        Self { short, dc, run }
    }

    /// Equation 19: Tₓ\[i, j\]. DC\[i + 1\] covers both its cases, as letter i is never a copy.
    pub fn cost(&self, x: Letter, i: usize, j: usize) -> Cost {
        self.short[x].at(self.run[i], self.run[j - 1] + 1) + self.dc[j] - self.dc[i + 1]
    }
}
