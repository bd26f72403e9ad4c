//! What the labs draw beyond the frame and the tables.

use super::baseline::own_letters::OwnLetters;
use super::instance::{S, T};
use super::prices::Operation;
use super::run::{Run, listed};
use super::run_length::report::within_run;
use super::script::ScriptMove;
use super::tables::{Act, Table};
use crate::minplus::LookupDetail;
use crate::trace::FocusMark;
use crate::words::Reason;
use serde::Serialize;

/// No panel has room for more of the costs that Property 1 lowered.
const MOST_LOWERED: usize = 40;
/// Nor for the costs of more letters.
const MOST_PRICED: usize = 8;

/// What the four labs draw beyond the frame. Letters are numbers, and the last is ε.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct EddcDetail {
    /// Each letter as a heading.
    labels: Vec<String>,
    /// Each letter but ε as `options.letter` names it.
    names: Vec<String>,
    /// The α whose tables are on show.
    letter: usize,
    strings: Vec<Vec<usize>>,
    /// How many letters of each string have arrived.
    arrived: Vec<usize>,
    /// The string of each letter in the order of arrival, as in `options.order`.
    order: String,
    /// 0 while the algorithm works on A, and otherwise 1.
    side: usize,
    distance: f64,
    /// The distance without duplications and contractions.
    ordinary: f64,
    baseline_work: f64,
    /// The cost that users write as 1, in the lookup's units.
    one: f64,
    /// The pieces of the current cell's best split.
    split: Vec<FocusMark>,
    blocks: Vec<BlockDetail>,
    lookup: Option<LookupDetail>,
    /// The matrix whose block was looked up, such as `tr(S)`.
    looked_up: String,
    /// The costs that the tables use, as a sentence.
    in_force: Reason,
    /// For each of the first few letters, the given and the closed cost of turning it into each of
    /// those, and then of inserting, deleting, duplicating and contracting it.
    prices: Vec<Vec<(f64, f64)>>,
    lowered: Vec<LoweredCost>,
    lowered_count: usize,
    script: Vec<ScriptMove>,
    /// Only in the view that compares it with `script`.
    own_letters: Option<OwnLetters>,
    /// The step that returns the distance. The script's operations follow it.
    returned: usize,
}

/// Rows and columns of a table, to be outlined.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct BlockDetail {
    table: &'static str,
    #[cfg_attr(target_arch = "wasm32", tsify(type = r#""region" | "half" | "read" | "written""#))]
    role: &'static str,
    rows: Vec<usize>,
    columns: Vec<usize>,
}

/// A cost that Property 1 lowered, and the chain behind it.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LoweredCost {
    name: Reason,
    given: f64,
    closed: f64,
    /// Each operation with its given cost.
    chain: Vec<(Reason, f64)>,
}

impl Run {
    /// The cells that the step reads for its current cell.
    pub fn reads(&self) -> Vec<FocusMark> {
        let Some((table, i, j)) = self.current() else { return Vec::new() };
        match self.now().act {
            Act::InRun(_) => {
                let [mut spare, mut plain] = within_run(self, table, i, j);
                spare.cells.append(&mut plain.cells);
                spare.cells
            }
            Act::Expand(_) => Vec::new(),
            _ => self.best_way(table, i, j).cells,
        }
    }

    fn blocks(&self) -> Vec<BlockDetail> {
        let (state, mut blocks) = (self.now(), Vec::new());
        let mut add = |table: Table, role, rows: &[usize], columns: &[usize]| {
            let (rows, columns) = (rows.to_vec(), columns.to_vec());
            blocks.push(BlockDetail { table: table.name(), role, rows, columns });
        };
        let at = &state.cursor;
        let recursing = match self.side() {
            Some(side) => [Table::Grown(side), Table::Primed(side)],
            None => [Table::Ed, Table::Tail(T)],
        };
        for table in recursing {
            for region in &state.regions {
                add(table, "region", &listed(&region.rows), &listed(&region.columns));
            }
            let (rows, columns) = match state.act {
                Act::Halve { by_columns: true, .. } => (&at.rows, &at.inner),
                Act::Halve { .. } => (&at.inner, &at.columns),
                Act::Runs => (&at.rows, &at.columns),
                _ => continue,
            };
            add(table, "half", &listed(rows), &listed(columns));
        }
        let products: &[Table] = match state.act {
            Act::Seed => &[Table::Tail(T), Table::Ed],
            Act::Product(table) | Act::Segment(table @ Table::Primed(_), _) => &[table],
            _ => &[],
        };
        for &table in products {
            let [rows, inner, columns] = self.picks(table);
            let (left, right) = match table {
                _ if inner.is_empty() => continue,
                Table::Primed(side) => (Table::Grown(side), Table::Grown(side)),
                Table::Ed => (Table::Grown(S), Table::Tail(T)),
                _ => (Table::Ed, Table::Grown(T)),
            };
            if table == Table::Ed {
                add(left, "read", &inner, &rows);
            } else {
                add(left, "read", &rows, &inner);
            }
            add(right, "read", &inner, &columns);
            add(table, "written", &rows, &columns);
            if left == right {
                add(left, "written", &rows, &columns);
            }
        }
        let shows_sample = match state.act {
            Act::Segment(Table::Ed | Table::Tail(_), _) => !at.inner.is_empty(),
            act => act == Act::Return,
        };
        if let Some(sample) = state.lookups.sample.as_ref().filter(|_| shows_sample) {
            let (rows, inner) = (listed(&sample.rows), listed(&sample.inner));
            match state.sampled {
                (table, side) if table.axes().1 == side => add(table, "read", &rows, &inner),
                (transposed, _) => add(transposed, "read", &inner, &rows),
            }
        }
        blocks
    }

    /// The side whose Stage 1 or whose letter the step belongs to.
    fn side(&self) -> Option<usize> {
        match self.now().act {
            Act::Singles(side)
            | Act::Settle(side)
            | Act::Compress(side)
            | Act::RunCosts(side)
            | Act::Expand(side)
            | Act::Arrive(side)
            | Act::Segment(_, side) => Some(side),
            Act::Column(table)
            | Act::Cell(table)
            | Act::Product(table)
            | Act::Halve { table, .. } => {
                Some(table.axes()).filter(|(down, across)| down == across).map(|axes| axes.0)
            }
            Act::Return => self.job.online.as_ref().and_then(|online| online.order.last().copied()),
            _ => None,
        }
    }

    fn lowered(&self, operation: Operation) -> LoweredCost {
        let (instance, mut moves) = (self.instance(), Vec::new());
        let given = |operation| instance.closure.given.of(operation);
        instance.closure.expand((operation, 0), &mut moves);
        let link =
            |&(operation, _): &_| (instance.name(operation), instance.number(given(operation)));
        LoweredCost {
            name: instance.name(operation),
            given: instance.number(given(operation)),
            closed: instance.number(instance.closure.closed.of(operation)),
            chain: moves.iter().map(link).collect(),
        }
    }

    fn prices(&self) -> Vec<Vec<(f64, f64)>> {
        use Operation::{Change, Contract, Duplicate};
        let (instance, empty) = (self.instance(), self.instance().empty());
        let (closure, letters) = (&instance.closure, 0..empty.min(MOST_PRICED));
        let both =
            |x| (instance.number(closure.given.of(x)), instance.number(closure.closed.of(x)));
        let row = |x| {
            let others = [Change(empty, x), Change(x, empty), Duplicate(x), Contract(x)];
            letters.clone().map(|y| Change(x, y)).chain(others).map(both).collect()
        };
        letters.clone().map(row).collect()
    }

    pub fn eddc_detail(&self) -> EddcDetail {
        let (instance, state) = (self.instance(), self.now());
        let lowered = instance.closure.lowered();
        let order = self.job.online.iter().flat_map(|online| &online.order);
        let (table, side) = state.sampled;
        EddcDetail {
            labels: (0..=instance.empty()).map(|x| instance.label(x)).collect(),
            names: (0..instance.empty()).map(|x| instance.spell(&[x])).collect(),
            letter: self.job.letter,
            strings: instance.strings.to_vec(),
            arrived: state.arrived.to_vec(),
            order: order.map(|&side| ['a', 'b'][side]).collect(),
            side: self.side().unwrap_or(T),
            distance: self.distance(),
            ordinary: instance.number(self.ordinary),
            baseline_work: self.baseline_work as f64,
            one: instance.problem.delta.scale.one() as f64,
            split: self
                .current()
                .map_or(Vec::new(), |(table, i, j)| self.best_way(table, i, j).cells),
            blocks: self.blocks(),
            lookup: state.lookups.sample.as_ref().map(|sample| sample.detail()),
            looked_up: if table.axes().1 == side {
                table.name().into()
            } else {
                format!("tr({})", table.name())
            },
            lowered: lowered.iter().take(MOST_LOWERED).map(|&x| self.lowered(x)).collect(),
            lowered_count: lowered.len(),
            script: self.script.iter().map(|&made| ScriptMove::new(instance, made)).collect(),
            own_letters: self.own_letters.clone(),
            in_force: self.in_force(),
            prices: self.prices(),
            returned: self.returned,
        }
    }
}
