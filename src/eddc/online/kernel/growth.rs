//! A q that grows with the input: the paper's "Online preprocessing of D-discrete matrices".
//!
//! If q + 1 is due at r letters, its MIN and MUL tables are built a little at each letter from
//! r / 2 on, so that no letter pays for all of them.

use super::blocks::Blocks;
use super::cells::Cells;
use crate::eddc::instance::{S, T};
use crate::eddc::online::Settings;
use crate::minplus::Plan;

pub struct Growth {
    /// The tables in use.
    pub now: Blocks,
    /// The plan that comes next, if any does.
    next: Option<Plan>,
    /// As much of its tables as has been built.
    ahead: Option<Blocks>,
    /// The work of tables that are gone.
    spent: u64,
    most_bytes: u64,
}

impl Growth {
    /// A q that grows starts at 2, or stays at 1 if even that has too large a MIN table.
    pub fn new(&Settings { plan, grows, .. }: &Settings, letters: usize) -> Self {
        let plan = if grows { plan.direct().longer().unwrap_or(plan.direct()) } else { plan };
        let (now, next) = (Blocks::new(plan, letters), plan.longer().filter(|_| grows));
        Self { now, next, ahead: None, spent: 0, most_bytes: Plan::BYTES }
    }

    /// Builds what the next letter needs, and its share of the tables to come.
    pub fn keep_up(&mut self, cells: &[Cells; 2]) {
        let (r, letters) = (cells[S].length() + cells[T].length(), cells[T].duplicate.len());
        if let Some(next) = self.next.filter(|next| r > next.due() / 2) {
            let (due, start) = (next.due(), next.due() / 2);
            let ahead = self.ahead.get_or_insert_with(|| Blocks::new(next, letters));
            ahead.keep_up(cells, (r - start) as f64 / (due - start) as f64);
            if let Some(ahead) = self.ahead.take_if(|_| r == due) {
                self.next = next.longer();
                self.adopt(ahead);
            }
        }
        // At the cap the strips' entries go first, then the next tables, and then those in use.
        let ahead = self.ahead.as_ref().map_or(0, |ahead| ahead.lookups.bytes());
        if self.now.lookups.bytes() + ahead > self.most_bytes {
            self.now.forget();
        }
        let bytes = self.now.lookups.bytes();
        if bytes + ahead > self.most_bytes {
            (self.next, self.ahead) = (None, None);
        }
        // No sum costs more than deleting all of s and inserting all of t.
        let longest = cells[S].length().max(cells[T].length()) + 1;
        if bytes > self.most_bytes || !self.now.lookups.holds(longest) {
            (self.next, self.ahead) = (None, None);
            self.adopt(Blocks::new(self.now.plan.direct(), letters));
        }
        // Blocks that waited for a letter of the other string would all fall to that one letter.
        self.now.keep_up(cells, 1.0);
    }

    fn adopt(&mut self, blocks: Blocks) {
        self.spent += std::mem::replace(&mut self.now, blocks).lookups.work;
    }

    /// Lookups made, and entries of lookup tables, whether they are in use or not.
    pub fn work(&self) -> u64 {
        let ahead = self.ahead.as_ref().map_or(0, |ahead| ahead.lookups.work);
        self.spent + self.now.lookups.work + ahead
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::costs::Operations;
    use crate::eddc::Algorithm;
    use crate::eddc::online::kernel::Kernel;
    use crate::eddc::tables::Values;
    use crate::input::{Problem, Scenario};
    use std::borrow::Cow;

    /// q, and all the work so far, after each of 400 letters under unit costs.
    fn history(most_bytes: u64) -> Vec<(usize, u64)> {
        let text = |seed: usize| -> String {
            (0..200).map(|k| ['a', 'b', 'c'][(k * k * seed + k / 3) % 7 % 3]).collect()
        };
        let scenario = Scenario::new(text(3), text(5));
        let problem = Problem::new(&scenario, Operations::WithRepeats).unwrap();
        let mut job = Algorithm::Online.job(Cow::Borrowed(&problem)).unwrap();
        let settings = Settings { order: Vec::new(), ..job.online.take().unwrap() };
        let mut kernel = Kernel::new(&job.instance, &settings);
        kernel.growth.most_bytes = most_bytes;
        let letter = |r: usize| {
            kernel.arrive(r % 2, job.instance.strings[r % 2][r / 2]);
            (kernel.growth.now.plan.q, kernel.work())
        };
        let history = (0..400).map(letter).collect();
        let expected = Algorithm::Baseline.outcome(&problem).unwrap().distance;
        assert_eq!(job.distance(&kernel), expected);
        history
    }

    #[test]
    fn q_grows_when_due_and_no_letter_pays_for_it() {
        let history = history(Plan::BYTES);
        let first = |q| history.iter().position(|&(now, _)| now == q).map(|k| k + 1);
        assert_eq!([2, 3, 4, 5].map(first), [Some(1), Some(81), Some(351), None]);
        let work = |r: usize| history[r - 1].1 - history[r - 2].1;
        let mean = (320..340).map(work).sum::<u64>() / 20;
        assert!((345..360).all(|r| work(r) < 2 * mean));
    }

    #[test]
    fn at_the_cap_on_memory_lookups_stop_and_the_distance_holds() {
        let history = history(200_000);
        assert_eq!((history[100].0, history[399].0), (3, 1));
    }
}
