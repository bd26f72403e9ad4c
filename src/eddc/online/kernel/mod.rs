//! The online algorithm for untraced runs. Read `online/algorithm.rs` first.
//!
//! It multiplies the same blocks by MUL and MIN lookups, but keeps only what a later letter or a
//! script reads. Tables are lists of columns, so a letter moves none of the cells that are there.

mod blocks;
mod cells;
mod column;
mod growth;

use super::Settings;
use crate::costs::Cost;
use crate::eddc::instance::{Instance, S, T};
use crate::eddc::prices::Letter;
use crate::eddc::tables::{Table, Values};
use crate::minplus::NONE;
use cells::Cells;
use column::Column;
use growth::Growth;

pub struct Kernel {
    sides: [Cells; 2],
    /// For each letter of t, the columns of EDT that it brought. Only a script reads them.
    tails: Vec<Vec<Cost>>,
    growth: Growth,
    /// How many sums have been compared, outside the lookup tables.
    terms: u64,
}

impl Kernel {
    /// The tables once all the instance's letters have arrived.
    pub fn new(instance: &Instance, settings: &Settings) -> Self {
        let letters = instance.empty();
        let cells = |side: usize| Cells {
            change: instance.prices[side].change.clone(),
            duplicate: instance.prices[side].duplicate.clone(),
            least: -instance.prices[1 - side].dearest_insertion(),
            grown: vec![vec![Vec::new()]; letters + 1],
            ed: vec![vec![0]],
        };
        let (sides, growth) = ([S, T].map(cells), Growth::new(settings, letters));
        let mut this = Self { sides, tails: Vec::new(), growth, terms: 0 };
        this.growth.keep_up(&this.sides);
        for &side in &settings.order {
            this.arrive(side, instance.strings[side][this.sides[side].length()]);
        }
        this
    }

    /// `letter` joins the end of this side's string.
    pub fn arrive(&mut self, side: usize, letter: Letter) {
        self.make_room();
        let ([s, t], blocks) = (&mut self.sides, &mut self.growth.now);
        let (own, other) = if side == T { (t, s) } else { (s, t) };
        let (lookups, grids, terms) =
            (&mut blocks.lookups, &mut blocks.sides[side], &mut self.terms);
        let mut column = Column { own, other, lookups, grids, terms };
        column.stage_1(letter);
        let tails = column.tails();
        column.ed(&tails);
        if side == T {
            self.tails.push(tails);
        }
        self.growth.keep_up(&self.sides);
    }

    /// Now and then asks for about the memory that the next letters take, and gives it back.
    /// WebAssembly's memory would otherwise grow by a page at a time, and each growth is slow.
    fn make_room(&self) {
        const LETTERS: usize = 32;
        let r = self.sides[S].length() + self.sides[T].length();
        if r.is_multiple_of(LETTERS) {
            let cells = LETTERS * r * (self.sides[T].grown.len() + 2);
            drop(std::hint::black_box(Vec::<Cost>::with_capacity(cells)));
        }
    }
}

impl Values for Kernel {
    fn get(&self, table: Table, letter: Letter, i: usize, j: usize) -> Cost {
        let letters = self.sides[T].duplicate.len();
        let column = match table {
            Table::Ed => &self.sides[T].ed[j],
            Table::Grown(side) => &self.sides[side].grown[letter][j],
            Table::Empty(side) => &self.sides[side].grown[letters][j],
            Table::Tail(T) if j > 0 => {
                let rows = self.tails[j - 1].len() / letters;
                &self.tails[j - 1][letter * rows..][..rows]
            }
            Table::Tail(_) | Table::Primed(_) => &[][..],
        };
        column.get(i).copied().unwrap_or(NONE)
    }

    fn work(&self) -> u64 {
        self.terms + self.growth.work()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::costs::Operations;
    use crate::eddc::Algorithm;
    use crate::input::{Problem, Scenario, Value};
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use std::borrow::Cow;

    /// Checks each cell against the baseline's, and gives the q that the run ends with.
    fn check(mut scenario: Scenario, costs: [u8; 5], q: Option<u8>, order: &str) -> usize {
        let prices = &mut scenario.costs;
        [prices.insert, prices.delete, prices.substitute, prices.duplicate, prices.contract] =
            costs.map(f64::from);
        scenario.options.insert("order".into(), Value::Text(order.into()));
        scenario.options.extend(q.map(|q| ("blockLength".into(), Value::Number(q.into()))));
        let problem = Problem::new(&scenario, Operations::WithRepeats).unwrap();
        let job = |algorithm: Algorithm| algorithm.job(Cow::Borrowed(&problem)).unwrap();
        let (online, expected) = (job(Algorithm::Online), job(Algorithm::Baseline).solve());
        let kernel = Kernel::new(&online.instance, online.online.as_ref().unwrap());
        let (m, n) = online.instance.lengths();
        let (ed, grown) = ((Table::Ed, m, n), [(Table::Grown(S), m, m), (Table::Grown(T), n, n)]);
        for (table, rows, columns) in grown.into_iter().chain([ed, (Table::Tail(T), m, n)]) {
            for letter in 0..online.instance.empty() {
                for (i, j) in (0..=rows).flat_map(|i| (0..=columns).map(move |j| (i, j))) {
                    let found = kernel.get(table, letter, i, j);
                    if found != NONE || table != Table::Tail(T) {
                        assert_eq!(found, expected.get(table, letter, i, j), "{table:?} {i} {j}");
                    }
                }
            }
        }
        kernel.growth.now.plan.q
    }

    #[test]
    fn codes_too_large_to_pack_stop_the_lookups_and_the_tables_hold() {
        let scenario = |count| Scenario::new("abbca".repeat(count), "cbbac".repeat(count));
        let last_q = |count| check(scenario(count), [120, 130, 77, 3, 5], Some(2), "");
        assert_eq!([12, 14].map(last_q), [2, 1]);
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 150,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn every_cell_is_the_baselines(
            (a, b, order) in ("[abc]{0,70}", "(a{1,4}|b{1,4}|c){0,35}", "(a{1,20}|b{1,20}){0,9}"),
            (q, costs) in prop_oneof![
                (prop::option::of(1..=2u8), prop::array::uniform5(0..20u8)),
                (prop::option::of(2..=3u8), prop::array::uniform5(0..4u8)),
                (prop::option::of(4..=6u8), prop::array::uniform5(0..2u8)),
            ],
        ) {
            let last_q = check(Scenario::new(a, b), costs, q, &order);
            prop_assert!(q.is_none_or(|q| last_q == q.into()));
        }
    }
}
