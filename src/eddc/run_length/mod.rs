//! `eddc-rle`: the paper's Algorithms 3 and 4, for costs that meet its Constraint 1.

pub mod algorithm;
mod parts;
pub mod report;
pub mod sweep;

use super::instance::{Instance, MOST_CELLS, RESULT, S, T, forwards};
use super::prices::Operation;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::Limit;
use crate::words::say;

/// For the distance alone, which needs no whole table.
pub const LIMIT: Limit = Limit { symbols: 50_000, cells: u64::MAX, ..RESULT };

/// Refuses strings of so many runs that the rows to keep would be too large.
pub fn check_runs(instance: &Instance) -> Result<()> {
    let (letters, (m, n)) = (instance.empty(), instance.lengths());
    let longest = m.max(n);
    let most = (MOST_CELLS / (letters.max(1) as u64 * (longest as u64 + 1))).saturating_sub(1);
    for (field, string) in ["a", "b"].into_iter().zip(&instance.strings) {
        let runs = string.chunk_by(|x, y| x == y).count();
        if runs as u64 > most {
            let reason = say!("error-too-many-letters.runs", runs, most, letters, longest);
            return Err(Error::new(field, reason).of_kind(ErrorKind::Limit));
        }
    }
    Ok(())
}

/// Refuses closed costs that break dup(α) ≤ dup(β) + mut(β, α) ≤ ins(α), or its reverse.
pub fn check_constraint_1(instance: &Instance) -> Result<()> {
    let empty = instance.empty();
    for side in [T, S] {
        let cost = |sum: &[Operation]| sum.iter().map(|&x| instance.prices[side].of(x)).sum();
        let names = |sum: &[Operation]| -> Vec<_> {
            sum.iter().map(|&x| instance.name(forwards(side, x))).collect()
        };
        for (alpha, beta) in (0..empty * empty).map(|k| (k / empty, k % empty)) {
            let rising: [&[Operation]; 3] = [
                &[Operation::Duplicate(alpha)],
                &[Operation::Duplicate(beta), Operation::Change(beta, alpha)],
                &[Operation::Change(empty, alpha)],
            ];
            let Some(&[less, more]) = rising.windows(2).find(|pair| cost(pair[0]) > cost(pair[1]))
            else {
                continue;
            };
            let reason = say!(
                "error-unsuitable-for-runs",
                alpha = instance.text(alpha),
                beta = instance.text(beta),
                left = names(less),
                right = names(more),
                leftCost = instance.number(cost(less)),
                rightCost = instance.number(cost(more)),
            );
            return Err(Error::new("costs", reason).of_kind(ErrorKind::UnsuitableCosts));
        }
    }
    Ok(())
}
