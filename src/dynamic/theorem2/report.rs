//! The argument for Theorem 2 as steps. Without `options.stepped` there is one: the subtraction.

use super::algorithm::{GREATEST_SWEEP, Instance, last_cell};
use super::worked::{AlignedPair, Worked};
use crate::costs::Cost;
use crate::dynamic::stage::READER_TABLES;
use crate::error::Result;
use crate::input::{Problem, Scenario, Value};
use crate::trace::{
    Axis, Explanation, Focus, Frame, Grain, Heading, Mark, Recording, TableInfo, Timeline, lines,
};
use crate::words::{Reason, say};
use serde::Serialize;
use std::collections::HashSet;

lines!(Theorem2Line {
    1 CHANGE, 2 BANDS,
    3 COSTS, 4 STRINGS, 5 BEFORE, 6 AFTER, 7 SUBTRACT,
    8 COUNT, 9 DIFFERENT, 10 MORAL,
});

/// The steps count through the subsets of at most this many pairs.
const MOST_COUNTED: usize = 10;
/// Under unit costs, their Ch has all three bands.
const WORDS: (&str, &str) = ("toast", "taste");
/// The table of costs, which comes after D, D′ and Ch.
const COSTS: usize = 3;
/// The line from which each table has its values. The words under unit costs show all but the costs.
const SHOWN_FROM: [u8; 4] = [line::BEFORE, line::AFTER, line::SUBTRACT, line::COSTS];

/// What the Theorem 2 lab draws beyond the frame.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Theorem2Detail {
    /// How far the argument has come, as one of its lines. The frame's may differ if it is not stepped.
    reached: u8,
    m: usize,
    /// The S on show.
    subset: Vec<usize>,
    gap: f64,
    mask: f64,
    /// The last cells of D and D′.
    before: f64,
    after: f64,
    alignments: (Vec<AlignedPair>, Vec<AlignedPair>),
    /// The last cell of Ch for each subset counted so far, from mask 1 up.
    values: Vec<f64>,
    /// How many pairs the count takes in by its end.
    counted: usize,
    /// The greatest m for which every subset can be run.
    sweepable: usize,
}

struct Construction {
    is_stepped: bool,
    /// The instance that the options choose.
    chosen: Instance,
    /// The strings for S = {1…m}, over which the cost matrix is shown.
    full: Problem,
    /// The last cell of Ch for each subset that the steps count.
    values: Vec<Cost>,
    timeline: Timeline,
    reached: u8,
    /// How many subsets have been counted, which is also the mask of the last.
    done: usize,
    instance: Instance,
    worked: Worked,
}

pub fn is_stepped(problem: &Problem) -> Result<bool> {
    Ok(problem.options().optional("stepped", Value::flag)?.unwrap_or(false))
}

pub fn record(problem: Problem) -> Result<Box<dyn Recording>> {
    let (chosen, is_stepped) = (Instance::chosen(&problem)?, is_stepped(&problem)?);
    let full = Instance::full(chosen.m).problem()?;
    let subsets = if is_stepped { (1 << chosen.m.min(MOST_COUNTED)) - 1 } else { 0 };
    Ok(Box::new(Construction {
        is_stepped,
        values: (1..=subsets).map(|mask| last_cell(&full, mask)).collect(),
        full,
        timeline: timeline(subsets),
        reached: line::SUBTRACT,
        done: 0,
        instance: chosen.clone(),
        worked: Worked::new(&chosen.scenario()),
        chosen,
    }))
}

/// The steps that count so many `subsets`. With none, a single step.
fn timeline(subsets: u64) -> Timeline {
    let mut timeline = Timeline::default();
    let _ = timeline.push(line::CHANGE, Grain::Column);
    if subsets == 0 {
        return timeline;
    }
    for line in line::BANDS..=line::MORAL {
        match line {
            line::COSTS => timeline.chapter(say!("theorem-2-chapter.one")),
            line::COUNT => timeline.chapter(say!("theorem-2-chapter.all")),
            line::DIFFERENT => timeline.chapter(say!("theorem-2-chapter.why")),
            _ => {}
        }
        // A coarse move through the count takes in one more pair, and so doubles it.
        for k in 1..=if line == line::COUNT { subsets } else { 1 } {
            let _ = timeline
                .push(line, if (k + 1).is_power_of_two() { Grain::Column } else { Grain::Line });
        }
    }
    timeline
}

impl Construction {
    /// δ from row i's symbol to column j's, where index 0 is ε.
    fn cost(&self, i: usize, j: usize) -> Option<i64> {
        let Problem { a, b, delta, .. } = &self.full;
        match (i.checked_sub(1), j.checked_sub(1)) {
            (None, None) => None,
            (None, Some(j)) => Some(delta.insert(b[j])),
            (Some(i), None) => Some(delta.delete(a[i])),
            (Some(i), Some(j)) => Some(delta.substitute(a[i], b[j])),
        }
    }

    fn has_unit_costs(&self) -> bool {
        self.reached < line::COSTS
    }

    fn shows(&self, table: usize) -> bool {
        self.reached >= SHOWN_FROM[table] || (self.has_unit_costs() && table != COSTS)
    }

    /// How many different values the count has found.
    fn found(&self) -> usize {
        self.values[..self.done].iter().collect::<HashSet<_>>().len()
    }

    fn reason(&self) -> Reason {
        let Instance { m, ref subset } = self.instance;
        let [before, after] = self.worked.distances.map(|cost| cost as f64);
        let (ch, found, size) = (after - before, self.found(), subset.len());
        let (gap, mask, dear) =
            (self.instance.gap() as f64, self.instance.mask() as u64, 1_u64 << m);
        let set = say!("theorem-2-set", members = subset.clone());
        let is_whole = self.done as u64 == dear - 1;
        match self.reached {
            _ if !self.is_stepped => say!("theorem-2-whole", before, after, ch),
            line::CHANGE => say!("theorem-2-change", a = WORDS.0, b = WORDS.1, before, after, ch),
            line::BANDS => say!("theorem-2-bands"),
            line::COSTS => say!("theorem-2-prices", m, dear, gap),
            line::STRINGS => say!("theorem-2-strings", set, last = m + 1),
            line::BEFORE => say!("theorem-2-before", last = m + 1, mask, gap, before),
            line::AFTER => say!("theorem-2-after", size, dear, after),
            line::SUBTRACT => say!("theorem-2-subtract", before, after, ch),
            line::COUNT => {
                let pairs = m.min(MOST_COUNTED);
                let bits = format!("{mask:0pairs$b}");
                let this = say!("theorem-2-count.this", bits, set, before, after, ch);
                match subset.last() {
                    _ if mask == 1 => say!("theorem-2-count.first", this),
                    _ if is_whole => say!("theorem-2-count.last", this, m, found),
                    _ if self.done == self.values.len() => {
                        say!("theorem-2-count.cut", this, pairs, found, total = dear - 1)
                    }
                    Some(&pairs) if pairs == size => {
                        say!("theorem-2-count.doubled", this, pairs, found)
                    }
                    _ => say!("theorem-2-count.next", this, found),
                }
            }
            line::DIFFERENT => say!("theorem-2-different", m, dear, total = dear - 1),
            _ => say!("theorem-2-moral", total = dear - 1, distinct = self.worked.distinct()),
        }
    }
}

impl Recording for Construction {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn seek(&mut self, step: usize) {
        if !self.is_stepped {
            return;
        }
        self.reached = self.timeline.line(step);
        // Each line before the count has one step.
        self.done = (step + 1).saturating_sub(line::SUBTRACT.into()).min(self.values.len());
        self.instance = match self.done {
            0 => self.chosen.clone(),
            mask => Instance::of_mask(self.chosen.m, mask as u64),
        };
        self.worked = Worked::new(&if self.has_unit_costs() {
            Scenario::new(WORDS.0, WORDS.1)
        } else {
            self.instance.scenario()
        });
    }

    fn frame(&self) -> Frame {
        let (instance, Worked { stage, recomputed, .. }) = (&self.instance, &self.worked);
        let mut frame =
            Frame::new(if self.is_stepped { self.reached } else { line::CHANGE }, self.reason());
        frame.set(&[("m", instance.m as f64), ("g", instance.gap() as f64)]);
        frame.count(&[
            ("recomputed", *recomputed),
            ("cells", stage.m() * stage.n()),
            ("afresh", stage.afresh()),
            ("distinct", self.worked.distinct()),
        ]);
        if self.is_stepped {
            frame.count(&[("subsets", self.done), ("values", self.found())]);
        }
        for (_, table) in READER_TABLES.iter().enumerate().filter(|&(table, _)| self.shows(table)) {
            frame.focus(table, (stage.m(), stage.n()), Focus::Current);
        }
        if self.reached >= line::STRINGS {
            frame.set(&[("mask", instance.mask() as f64)]);
            instance.subset.iter().for_each(|&i| frame.focus("costs", (i, i), Focus::Read));
        }
        frame
    }

    fn detail(&self) -> Box<dyn erased_serde::Serialize + '_> {
        let [before, after] = self.worked.distances.map(|cost| cost as f64);
        Box::new(Theorem2Detail {
            reached: self.reached,
            m: self.instance.m,
            subset: self.instance.subset.clone(),
            gap: self.instance.gap() as f64,
            mask: self.instance.mask() as f64,
            before,
            after,
            alignments: self.worked.alignments.clone().into(),
            values: self.values[..self.done].iter().map(|&value| value as f64).collect(),
            counted: self.instance.m.min(MOST_COUNTED),
            sweepable: GREATEST_SWEEP,
        })
    }

    fn tables(&self) -> Vec<TableInfo> {
        let (m, delta) = (self.instance.m, &self.full.delta);
        let mut tables = self.worked.stage.tables(&[]);
        tables.push(TableInfo::new("costs", (m + 1, m + 2), (0, delta.greatest()), delta.scale));
        tables
    }

    fn value(&self, table: usize, i: usize, j: usize) -> Option<f64> {
        let cost = match table {
            _ if !self.shows(table) => None,
            COSTS => self.cost(i, j),
            _ => self.worked.stage.value(table, i, j, usize::MAX),
        };
        cost.map(|cost| cost as f64)
    }

    fn marks(&self, table: usize, mark: &mut dyn FnMut(usize, usize, Mark)) {
        if let Some(pairs) = self.worked.alignments.get(table)
            && self.is_stepped
            && self.shows(table)
        {
            // D′ starts in column 1.
            mark(0, table, Mark::Path);
            pairs.iter().for_each(|&AlignedPair { cell: (i, j), .. }| mark(i, j, Mark::Path));
        }
    }

    fn label(&self, table: usize, axis: Axis, index: usize) -> Heading<'_> {
        if table != COSTS {
            return self.worked.stage.label(table, axis, index);
        }
        let string = if axis == Axis::Row { &self.full.a } else { &self.full.b };
        crate::classic::prefix_label(&self.full.alphabet, string, index)
    }

    fn explain(&self, table: usize, i: usize, j: usize) -> Explanation {
        if !self.shows(table) {
            return Explanation::plain(say!("theorem-2-not-yet"));
        }
        if table != COSTS {
            return self.worked.stage.explain(table, i, j, usize::MAX);
        }
        let (from, to) =
            (self.label(COSTS, Axis::Row, i).shown(), self.label(COSTS, Axis::Column, j).shown());
        Explanation::plain(match self.cost(i, j).map(|cost| cost as f64) {
            None => say!("theorem-2-cost.none"),
            Some(cost) if i == 0 || j == 0 => say!("theorem-2-cost.gap", from, to, cost),
            Some(cost) if i == j => say!("theorem-2-cost.cheap", from, to, cost),
            Some(cost) => say!("theorem-2-cost.dear", from, to, cost),
        })
    }
}
