//! The rotations as steps. Each edit is run again by Algorithm 1 when it is on show.

use super::algorithm::{Rotation, least, line, rotations};
use crate::costs::Cost;
use crate::dynamic::algorithm1::Algorithm1Pane;
use crate::dynamic::dr::Field;
use crate::dynamic::edit_trace::{Pane, Shown};
use crate::dynamic::stage::Stage;
use crate::error::{Error, Result};
use crate::input::{Change, Problem, Symbol};
use crate::trace::{
    Axis, Explanation, Frame, Grain, Heading, Mark, Recording, TableInfo, Timeline,
};
use crate::words::{Reason, say};
use serde::Serialize;
use std::rc::Rc;

const LINES_PER_ROTATION: usize = 4;

/// What the cyclic lab draws beyond the frame.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CyclicDetail {
    /// The distance of each rotation so far.
    distances: Vec<f64>,
    /// The greatest of all rotations, so that the chart's axis stays put.
    greatest: f64,
    n: usize,
    /// How many symbols have gone from the front of B to its back.
    moved: usize,
    /// B as given, if it is short enough to draw as a ring.
    ring: Vec<String>,
}

struct Rotations {
    problem: Rc<Problem>,
    all: Vec<Rotation>,
    timeline: Timeline,
    line: u8,
    /// The rotation being made, or 0 at line 1.
    r: usize,
    /// The edit on show: the removal of rotation `r` or its insertion, and Algorithm 1's run of it.
    shown: Shown<(usize, bool), Algorithm1Pane>,
}

pub fn record(problem: Problem) -> Result<Box<dyn Recording>> {
    let problem = Rc::new(problem.edited());
    if problem.b.is_empty() {
        return Err(Error::new("b", say!("error-empty-string.rotate")));
    }
    let all = rotations(&problem);
    let mut timeline = Timeline::default();
    let _ = timeline.push(line::FILL, Grain::Column);
    for r in 1..all.len() {
        timeline.chapter(say!("cyclic-chapter", r));
        for (line, grain) in [
            (line::EACH_ROTATION, Grain::Line),
            (line::REMOVE, Grain::Cell),
            (line::APPEND, Grain::Cell),
            (line::COMPARE, Grain::Column),
        ] {
            let _ = timeline.push(line, grain);
        }
    }
    let _ = timeline.push(line::RETURN, Grain::Column);
    Ok(Box::new(Rotations { problem, all, timeline, line: line::FILL, r: 0, shown: Shown::NONE }))
}

impl Rotations {
    fn rotated(&self, by: usize) -> Vec<Symbol> {
        [&self.problem.b[by..], &self.problem.b[..by]].concat()
    }

    /// How many rotations have been compared.
    fn compared(&self) -> usize {
        self.r + usize::from(!(line::EACH_ROTATION..=line::APPEND).contains(&self.line))
    }

    fn best(&self, count: usize) -> (Cost, usize) {
        least(&self.all[..count])
    }

    fn computed(&self) -> usize {
        let earlier: usize =
            self.all[..self.r].iter().map(|rotation| rotation.removal + rotation.insertion).sum();
        let this = self.all[self.r];
        earlier
            + match self.line {
                line::EACH_ROTATION => 0,
                line::REMOVE => this.removal,
                _ => this.removal + this.insertion,
            }
    }

    fn reason(&self) -> Reason {
        let (r, this, Problem { a, b, alphabet, delta, .. }) =
            (self.r, self.all[self.r], &*self.problem);
        let (distance, cells) = (delta.scale.number(this.distance), a.len() * b.len());
        let symbol = alphabet.label(b[r.saturating_sub(1)]);
        match self.line {
            line::FILL => say!("cyclic-fill", work = cells, distance),
            line::EACH_ROTATION => say!("cyclic-each-rotation", r, last = b.len() - 1, symbol),
            line::REMOVE => {
                say!("cyclic-remove", symbol, work = this.removal, afresh = cells - a.len())
            }
            line::APPEND => say!("cyclic-append", symbol, work = this.insertion),
            line::COMPARE => {
                let (best, _) = self.best(r);
                say!(
                    "cyclic-compare",
                    r,
                    distance,
                    best = delta.scale.number(best),
                    wins = this.distance < best
                )
            }
            _ => {
                let (best, r) = self.best(self.all.len());
                let afresh = cells as u64 * b.len() as u64;
                say!(
                    "cyclic-return",
                    r,
                    best = delta.scale.number(best),
                    work = self.computed(),
                    afresh
                )
            }
        }
    }
}

impl Recording for Rotations {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn seek(&mut self, step: usize) {
        self.line = self.timeline.line(step);
        self.r = step.div_ceil(LINES_PER_ROTATION).min(self.all.len() - 1);
        // Before the first rotation, the table on show is the one that its removal starts from.
        let key = (self.r.max(1), self.line >= line::APPEND && self.r > 0);
        let last = if self.line >= line::REMOVE && self.r > 0 { usize::MAX } else { 0 };
        let mut b = self.rotated(key.0 - 1);
        self.shown.replay(key, last, || {
            let change = if key.1 {
                Change::Insert { at: b.len() - 1, symbol: b.remove(0) }
            } else {
                Change::Delete { at: 0 }
            };
            Stage::new(Rc::clone(&self.problem), b, change)
        });
    }

    fn frame(&self) -> Frame {
        let (best, rotation) = self.best(self.compared());
        let variables = [
            ("r", self.r as f64),
            ("best", self.problem.delta.scale.number(best)),
            ("rotation", rotation as f64),
        ];
        let cells = self.problem.a.len() * self.problem.b.len();
        let counters = [
            ("recomputed", self.computed()),
            ("cells", cells),
            ("tables", self.r + usize::from(self.line != line::EACH_ROTATION)),
        ];
        let mut frame = Frame::new(self.line, self.reason());
        frame.set(&variables);
        frame.count(&counters);
        frame
    }

    fn detail(&self) -> Box<dyn erased_serde::Serialize + '_> {
        let Problem { b, alphabet, delta, .. } = &*self.problem;
        let distances = self.all.iter().map(|rotation| delta.scale.number(rotation.distance));
        Box::new(CyclicDetail {
            distances: distances.clone().take(self.compared()).collect(),
            greatest: distances.fold(0.0, f64::max),
            n: b.len(),
            moved: if self.line == line::RETURN {
                self.best(self.all.len()).1
            } else {
                self.r - usize::from(self.line == line::EACH_ROTATION)
            },
            ring: b
                .iter()
                .filter(|_| b.len() <= 32)
                .map(|&symbol| alphabet.label(symbol))
                .collect(),
        })
    }

    fn tables(&self) -> Vec<TableInfo> {
        self.shown.get().0.tables(Algorithm1Pane::TABLES).split_off(3)
    }

    fn value(&self, table: usize, i: usize, j: usize) -> Option<f64> {
        let (stage, pane) = self.shown.get();
        pane.live
            .value(stage, [Field::U, Field::L][table], i, j)
            .map(|cost| self.problem.delta.scale.number(cost))
    }

    fn label(&self, _: usize, axis: Axis, index: usize) -> Heading<'_> {
        let (stage, pane) = self.shown.get();
        stage.label(usize::from(pane.done), axis, index)
    }

    fn background(&self, _: usize, i: usize, j: usize) -> Option<Mark> {
        (self.shown.get().1.done && i > 0 && j > usize::from(self.line == line::REMOVE))
            .then_some(Mark::Untouched)
    }

    fn marks(&self, _: usize, mark: &mut dyn FnMut(usize, usize, Mark)) {
        // An appended column has no old values that a cell could have kept.
        let is_new = self.line >= line::APPEND;
        let mut marked = |i, j, kind| mark(i, j, if is_new { Mark::Changed } else { kind });
        self.shown.get().1.live.mark_trail(&mut marked);
    }

    fn explain(&self, table: usize, i: usize, j: usize) -> Explanation {
        let (stage, pane) = self.shown.get();
        pane.live.explain(stage, ("DR", [Field::U, Field::L][table]), pane.done, i, j)
    }
}
