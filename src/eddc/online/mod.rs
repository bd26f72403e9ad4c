//! `eddc-online`: letters arrive one at a time, and blocks are multiplied by lookups.

pub mod algorithm;
pub mod extension;
pub mod kernel;
pub mod live;
pub mod report;

use super::instance::{Instance, S, T};
use crate::costs::Cost;
use crate::error::{Error, Result};
use crate::input::{Fields, Value};
use crate::minplus::Plan;
use crate::words::say;

/// What a run is told besides its strings and costs.
pub struct Settings {
    pub plan: Plan,
    /// No `blockLength` is given, so in an untraced run q grows with the input.
    pub grows: bool,
    /// The side of each letter, in the order of arrival.
    pub order: Vec<usize>,
}

impl Settings {
    /// Letters arrive as `options.order` says, and then by turns. A letter that was just `typed`
    /// at the end of t comes last.
    pub fn new(instance: &Instance, typed: bool) -> Result<Self> {
        let ((m, n), options) = (instance.lengths(), instance.problem.options());
        let given = options.optional("order", Value::text)?.unwrap_or("");
        if given.bytes().any(|side| side != b'a' && side != b'b') {
            return Err(Error::new("options.order", say!("error-wrong-value.order")));
        }
        let mut left = [m, n - usize::from(typed)];
        let mut order = Vec::new();
        for k in 0..given.len() + 2 * m.max(n) {
            let side = given
                .as_bytes()
                .get(k)
                .map_or_else(|| (k - given.len()) % 2, |name| usize::from(name - b'a'));
            if left[side] > 0 {
                left[side] -= 1;
                order.push(side);
            }
        }
        if typed {
            order.push(T);
        }
        // Lemma 1.
        let base =
            instance.prices[S].dearest_insertion() + instance.prices[T].dearest_insertion() + 1;
        let grows = options.optional("blockLength", Value::whole).is_ok_and(|q| q.is_none());
        Ok(Self { plan: plan(options, base, instance.empty(), (m, n))?, grows, order })
    }
}

/// The one q for strings of these lengths, where |D| is `base`.
fn plan(options: Fields, base: Cost, letters: usize, (m, n): (usize, usize)) -> Result<Plan> {
    let (down, across) = (m as f64 + 1.0, n as f64 + 1.0);
    let triangles = (letters as f64 + 0.5) * (down * down + across * across);
    Plan::new(options, base, m + n, triangles + 2.0 * down * across)
}
