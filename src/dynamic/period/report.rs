//! The suffixes as steps. Each prepend is run again by Algorithm 1 when it is on show.
//!
//! DR is drawn with the columns of all of B, so that each symbol keeps its place. Suffix j's left
//! edge is then column j.

use super::algorithm::{Suffix, line, pieces, suffixes};
use crate::classic::prefix_label;
use crate::costs::Cost;
use crate::dynamic::algorithm1::Algorithm1Pane;
use crate::dynamic::dr::{Edges, Field};
use crate::dynamic::edit_trace::{Pane, Shown};
use crate::dynamic::stage::Stage;
use crate::error::{Error, Result};
use crate::input::{Change, Problem};
use crate::trace::{
    Axis, Explanation, Frame, Grain, Heading, ListItem, Mark, Recording, TableInfo, Timeline,
};
use crate::words::{Reason, say};
use serde::Serialize;
use std::rc::Rc;

const LINES_PER_SUFFIX: [(u8, Grain); 4] = [
    (line::EACH_SUFFIX, Grain::Line),
    (line::PREPEND, Grain::Cell),
    (line::LAST_PIECE, Grain::Line),
    (line::CUT, Grain::Column),
];
const FIELDS: [Field; 2] = [Field::U, Field::L];
/// No panel has room for more symbols of B than this, or for more pieces.
const SHOWN: usize = 96;

/// What the period lab draws beyond the frame.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct PeriodDetail {
    a: String,
    n: usize,
    /// Some symbols of B around the suffix's start, and how many come before them.
    symbols: Vec<String>,
    skipped: usize,
    /// The first pieces of the longest suffix that has been cut.
    pieces: Vec<PeriodPiece>,
    /// The cells computed so far.
    recomputed: f64,
    /// The cells of a new table for each suffix so far, and for every suffix.
    afresh: f64,
    all_afresh: f64,
}

/// The symbols of B after the first `start`, up to the `end`th.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct PeriodPiece {
    start: usize,
    end: usize,
    text: String,
    cost: f64,
    /// For the last piece, the prefix of A that it is set against.
    prefix: Option<String>,
}

struct Periods {
    problem: Rc<Problem>,
    all: Vec<Suffix>,
    timeline: Timeline,
    line: u8,
    /// The suffix being worked on.
    j: usize,
    /// The prepend that makes a suffix, and Algorithm 1's run of it.
    shown: Shown<usize, Algorithm1Pane>,
}

pub fn record(problem: Problem) -> Result<Box<dyn Recording>> {
    let problem = Rc::new(problem.edited());
    if problem.b.is_empty() {
        return Err(Error::new("b", say!("error-empty-string.cut")));
    }
    let mut timeline = Timeline::default();
    let _ = timeline.push(line::START, Grain::Column);
    for j in (0..problem.b.len()).rev() {
        timeline.chapter(say!("period-chapter", j));
        for (line, grain) in LINES_PER_SUFFIX {
            let _ = timeline.push(line, grain);
        }
    }
    let _ = timeline.push(line::RETURN, Grain::Column);
    let all = suffixes(&problem);
    Ok(Box::new(Periods { problem, all, timeline, line: line::START, j: 0, shown: Shown::NONE }))
}

impl Periods {
    fn n(&self) -> usize {
        self.problem.b.len()
    }

    fn number(&self, cost: Cost) -> f64 {
        self.problem.delta.scale.number(cost)
    }

    /// The longest suffix for which `line` has been executed.
    fn past(&self, line: u8) -> usize {
        self.j + usize::from(self.line < line)
    }

    /// The cells computed so far, and those of a new table for each suffix so far.
    fn work(&self) -> (u64, u64) {
        let made = &self.all[self.past(line::PREPEND)..self.n()];
        (made.iter().map(|suffix| suffix.recomputed as u64).sum(), self.afresh(made.len()))
    }

    /// The cells of a new table for each of the `count` shortest suffixes.
    fn afresh(&self, count: usize) -> u64 {
        self.problem.a.len() as u64 * (count * (count + 1) / 2) as u64
    }

    fn reason(&self) -> Reason {
        let (j, this, Problem { a, b, alphabet, .. }) = (self.j, self.all[self.j], &*self.problem);
        let [best, first, whole] = [this.best, this.first, this.whole].map(|x| self.number(x));
        let symbol = alphabet.label(b[j]);
        match self.line {
            line::START => say!("period-start"),
            line::EACH_SUFFIX => say!("period-each-suffix", j, symbol),
            line::PREPEND => {
                let afresh = a.len() * (self.n() - j);
                say!("period-prepend", symbol, work = this.recomputed, afresh)
            }
            line::LAST_PIECE => {
                say!("period-last-piece", whole, prefix = alphabet.excerpt(&a[..this.prefix]))
            }
            line::CUT if this.next == self.n() => {
                say!("period-cut.none", j, best, prefix = alphabet.excerpt(&a[..this.prefix]))
            }
            line::CUT => {
                let (k, piece) = (this.next, alphabet.excerpt(&b[j..this.next]));
                let rest = self.number(self.all[k].best);
                say!("period-cut.at", j, k, piece, first, rest, best)
            }
            _ => {
                let (work, afresh) = self.work();
                say!("period-return", best, count = pieces(&self.all, 0).count(), work, afresh)
            }
        }
    }

    fn piece(&self, start: usize) -> PeriodPiece {
        let Problem { a, b, alphabet, .. } = &*self.problem;
        let Suffix { first, next, prefix, .. } = self.all[start];
        PeriodPiece {
            start,
            end: next,
            text: alphabet.excerpt(&b[start..next]),
            cost: self.number(first),
            prefix: (next == self.n()).then(|| alphabet.excerpt(&a[..prefix])),
        }
    }
}

impl Recording for Periods {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn seek(&mut self, step: usize) {
        self.line = self.timeline.line(step);
        // At line 1, the table on show is the one that the first prepend starts from.
        self.j = self.n() - step.div_ceil(LINES_PER_SUFFIX.len()).clamp(1, self.n());
        self.shown.replay(self.j, if self.line >= line::PREPEND { usize::MAX } else { 0 }, || {
            let change = Change::Insert { at: 0, symbol: self.problem.b[self.j] };
            Stage::new(Rc::clone(&self.problem), self.problem.b[self.j + 1..].to_vec(), change)
        });
    }

    fn frame(&self) -> Frame {
        let (this, cut) = (self.all[self.j], self.past(line::CUT));
        let mut frame = Frame::new(self.line, self.reason());
        for (name, first, value) in [
            ("j", line::EACH_SUFFIX, self.j as f64),
            ("whole", line::LAST_PIECE, self.number(this.whole)),
            ("best", line::CUT, self.number(this.best)),
        ] {
            if self.line >= first {
                frame.set(&[(name, value)]);
            }
        }
        let mut edges = Edges::default();
        if self.line >= line::PREPEND {
            self.shown.get().1.live.dr.read_edges(&mut edges);
        }
        let item = |cost| ListItem::Number(self.number(cost));
        frame.lists.extend([
            ("w", edges.last_row.into_iter().skip(1).map(item).collect()),
            ("best", self.all[cut..self.n()].iter().map(|suffix| item(suffix.best)).collect()),
            ("cuts", pieces(&self.all, cut).map(|start| ListItem::Number(start as f64)).collect()),
        ]);
        frame.count(&[
            ("recomputed", usize::try_from(self.work().0).unwrap_or(usize::MAX)),
            ("tables", self.n() - self.past(line::PREPEND)),
        ]);
        frame
    }

    fn detail(&self) -> Box<dyn erased_serde::Serialize + '_> {
        let Problem { a, b, alphabet, .. } = &*self.problem;
        let skipped = self.j.saturating_sub(2).min(self.n().saturating_sub(SHOWN));
        let starts = pieces(&self.all, self.past(line::CUT)).take(SHOWN);
        Box::new(PeriodDetail {
            a: alphabet.excerpt(a),
            n: self.n(),
            symbols: b[skipped..].iter().take(SHOWN).map(|&y| alphabet.label(y)).collect(),
            skipped,
            pieces: starts.map(|start| self.piece(start)).collect(),
            recomputed: self.work().0 as f64,
            afresh: self.work().1 as f64,
            all_afresh: self.afresh(self.n()) as f64,
        })
    }

    fn tables(&self) -> Vec<TableInfo> {
        let tables = self.shown.get().0.tables(Algorithm1Pane::TABLES).split_off(3);
        tables.into_iter().map(|table| TableInfo { columns: self.n() + 1, ..table }).collect()
    }

    fn value(&self, table: usize, i: usize, k: usize) -> Option<f64> {
        let (stage, pane) = self.shown.get();
        let cost = pane.live.value(stage, FIELDS[table], i, k.checked_sub(self.j)?)?;
        Some(self.number(cost))
    }

    fn label(&self, _: usize, axis: Axis, index: usize) -> Heading<'_> {
        let Problem { a, b, alphabet, .. } = &*self.problem;
        let edge = self.past(line::PREPEND);
        match axis {
            Axis::Row => prefix_label(alphabet, a, index),
            Axis::Column if index < edge => Heading::BLANK,
            Axis::Column => prefix_label(alphabet, &b[edge..], index - edge),
        }
    }

    fn background(&self, _: usize, i: usize, k: usize) -> Option<Mark> {
        (self.line >= line::PREPEND && i > 0 && k > self.j).then_some(Mark::Untouched)
    }

    fn marks(&self, _: usize, mark: &mut dyn FnMut(usize, usize, Mark)) {
        // The first column is new, and past it every cell that is recomputed changes.
        self.shown.get().1.live.mark_trail(&mut |i, k, _| mark(i, k + self.j, Mark::Changed));
    }

    fn explain(&self, table: usize, i: usize, k: usize) -> Explanation {
        let (stage, pane) = self.shown.get();
        let reason = match (self.value(0, i, k), self.value(1, i, k)) {
            (None, None) => say!("dynamic-dr-cell.empty", i, j = k),
            (Some(u), None) => say!("dynamic-dr-cell.boundary", i, j = k, u),
            (None, Some(l)) => say!("dynamic-dr-cell.top", j = k, l),
            (Some(u), Some(l)) => {
                let Explanation { mut candidates, .. } =
                    pane.live.explain(stage, ("DR", FIELDS[table]), pane.done, i, k - self.j);
                let cells = candidates.iter_mut().flat_map(|candidate| &mut candidate.cells);
                cells.for_each(|cell| cell.j += self.j);
                return Explanation::new(say!("period-cell", i, k, u, l), candidates);
            }
        };
        Explanation::plain(reason)
    }

    fn step_of(&mut self, _: usize, _: usize, k: usize) -> Option<usize> {
        // The prepend of the column's own symbol.
        Some((self.n() - k.max(1)) * LINES_PER_SUFFIX.len() + 2)
    }
}
