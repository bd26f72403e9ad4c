//! Kim–Park stopped after some line, with Algorithm 1 kept at the same column beside it.

use super::algorithm::{Boundaries, KimPark, line};
use crate::dynamic::algorithm1::Algorithm1Pane;
use crate::dynamic::dr::DrTable;
use crate::dynamic::edit_trace::Pane;
use crate::dynamic::live::{Live, Write};
use crate::dynamic::stage::{EditSummary, Stage};
use crate::input::Change;
use crate::trace::{Focus, Frame, Grain, Timeline, Until, until_step};
use crate::words::{Reason, say};
use serde::Serialize;
use std::ops::ControlFlow;

/// What the Kim–Park lab draws beyond the frame.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct KimParkDetail {
    edit: EditSummary,
    /// f and g for each column from 1, as far as they have been walked.
    boundaries: Vec<(usize, usize)>,
    /// The work to set against a new table.
    written: usize,
    done: bool,
}

pub struct KimParkPane {
    live: Live,
    rival: Algorithm1Pane,
    state: KimPark,
    line: u8,
    /// The boundaries of the columns before the current one.
    walked: Vec<Boundaries>,
    done: bool,
}

fn is_last(line: u8, state: &KimPark, m: usize, n: usize) -> bool {
    line == line::EACH_COLUMN && (state.j > n || state.here.f > m)
}

impl KimParkPane {
    fn replay_until(
        &mut self,
        stage: &Stage,
        mut stop: impl FnMut(usize, u8, &KimPark) -> bool,
    ) -> usize {
        self.live.rewind(stage, 0);
        let Live { dr, trail, .. } = &mut self.live;
        self.walked.clear();
        let mut until = Until::new(0, |step, line, state: &KimPark| {
            if line == line::EACH_COLUMN {
                self.walked.push(state.before);
            } else if line == line::UPDATE {
                trail
                    .push(Write::new((state.i, state.j), (state.added.0 != 0, state.added.1 != 0)));
            }
            stop(step, line, state)
        });
        let _ = self.state.run(dr, stage.opening.removes(), &mut until);
        let step = until.last_step();
        self.line = until.line;
        self.done = is_last(self.line, &self.state, stage.m(), stage.n());
        self.live.opened = if self.line == line::START { 0 } else { stage.m() + 1 };
        step
    }

    fn reason(&self, stage: &Stage) -> Reason {
        let KimPark { top, i, j, before, here, probed, added, .. } = self.state;
        let (m, Boundaries { f, g }) = (stage.m(), here);
        let [upper, lower, ch] = [top, -top, probed].map(|cost| stage.number(cost));
        match self.line {
            line::START if g > m => say!("kim-park-start.no-match", story = stage.story(), upper),
            line::START => say!("kim-park-start.match", story = stage.story(), g, upper, lower),
            line::FIRST_COLUMN if stage.opening.removes() => say!("kim-park-first-column.remove"),
            line::FIRST_COLUMN => say!("kim-park-first-column.prepend"),
            line::EACH_COLUMN if self.done => {
                let why = if j > stage.n() { "no-column" } else { "no-boundary" };
                stage.outcome(why, j, self.written(stage))
            }
            line::EACH_COLUMN => say!("kim-park-each-column", j, f, g),
            line::TEST_F if i > m => say!("kim-park-left", name = "f", i),
            line::TEST_F if probed == top => say!("kim-park-test-f.goes-on", i, j, ch, upper),
            line::TEST_F => say!("kim-park-test-f.ends", i, j, ch, upper),
            line::LOWER_F => say!("kim-park-lower", band = upper, name = "f", row = f),
            line::TEST_G if i > m => say!("kim-park-left", name = "g", i),
            line::TEST_G if probed == -top => say!("kim-park-test-g.begins", i, j, ch),
            line::TEST_G => say!("kim-park-test-g.not-yet", i, j, ch, lower),
            line::LOWER_G => say!("kim-park-lower", band = lower, name = "g", row = g),
            line::EACH_CELL => {
                let band = if (before.f..=f).contains(&i) { upper } else { lower };
                say!("kim-park-each-cell", band, i, j)
            }
            _ => {
                let sum = |old, added| {
                    let [old, added, new] =
                        [old, added, old + added].map(|cost| stage.number(cost));
                    say!("kim-park-sum", old, added, new)
                };
                let old = stage.old_cell(i, j);
                say!("kim-park-update", i, j, u = sum(old.u, added.0), l = sum(old.l, added.1))
            }
        }
    }

    /// The cells written so far that a new table would also hold. After a prepend, line 2 has
    /// written a whole column of them.
    fn written(&self, stage: &Stage) -> usize {
        let has_new_column = stage.opening.inserts() && self.line >= line::FIRST_COLUMN;
        self.state.updated + if has_new_column { stage.m() } else { 0 }
    }
}

impl Pane for KimParkPane {
    const TABLES: &[&str] = &["DR.U", "DR.L", "Algorithm1.U", "Algorithm1.L"];

    fn index(dr: &mut DrTable, change: Change, timeline: &mut Timeline) -> ControlFlow<(), usize> {
        let m = dr.a.len();
        let n = dr.b.len().max(change.resize(dr.b.len()));
        KimPark::default().edit(dr, change, &mut |line, state: &KimPark| {
            if line == line::EACH_COLUMN && !is_last(line, state, m, n) {
                timeline.minor_chapter(|| say!("dynamic-chapter.column", j = state.j));
            }
            let grain = match line {
                line::EACH_COLUMN => Grain::Column,
                line::TEST_F | line::TEST_G | line::UPDATE => Grain::Cell,
                _ => Grain::Line,
            };
            timeline.push(line, grain)
        })?;
        ControlFlow::Continue(0)
    }

    fn count(dr: &mut DrTable, change: Change) -> usize {
        let mut until = until_step(0, usize::MAX);
        let _ = KimPark::default().edit(dr, change, &mut until);
        until.last_step() + 1
    }

    fn new(stage: &Stage) -> Self {
        let (live, rival) = (Live::new(stage), Algorithm1Pane::new(stage));
        Self {
            live,
            rival,
            state: KimPark::default(),
            line: line::START,
            walked: Vec::new(),
            done: false,
        }
    }

    fn replay(&mut self, stage: &Stage, step: usize) {
        self.replay_until(stage, |at, _, _| at == step);
        self.rival.replay_to_column(stage, self.finished());
    }

    fn step_of(&mut self, stage: &Stage, (i, j): (usize, usize)) -> usize {
        self.replay_until(stage, |_, line, state| match line {
            line::FIRST_COLUMN => j <= 1,
            line::EACH_COLUMN => state.j > j,
            line::UPDATE => (state.i, state.j) == (i, j),
            _ => false,
        })
    }

    fn finished(&self) -> usize {
        match self.line {
            _ if self.done => usize::MAX,
            line::START => 0,
            line::FIRST_COLUMN => 2,
            _ => self.state.j,
        }
    }

    fn live(&self, which: usize) -> &Live {
        [&self.live, &self.rival.live][which]
    }

    fn frame(&self, stage: &Stage) -> (Frame, Option<(usize, usize)>) {
        let (s, line) = (&self.state, self.line);
        let mut frame = Frame::new(line, self.reason(stage));
        frame.set(&[("j", s.j as f64), ("f", s.here.f as f64), ("g", s.here.g as f64)]);
        if line >= line::EACH_COLUMN {
            frame.set(&[("f0", s.before.f as f64), ("g0", s.before.g as f64)]);
        }
        if line >= line::EACH_CELL {
            frame.set(&[("i", s.i as f64)]);
        }
        frame.count(&[("recomputed", s.updated), ("probes", s.probes)]);
        frame.count(&[
            ("algorithm1", self.rival.state.recomputed),
            ("cells", stage.m() * stage.n()),
            ("afresh", stage.afresh()),
        ]);
        let current = (line >= line::TEST_F && s.i <= stage.m()).then_some((s.i, s.j));
        if let (Some((i, j)), line::TEST_F | line::TEST_G) = (current, line) {
            frame.focus("DR.L", (i - 1, j), Focus::Read);
            [(i - 1, j - 1), (i - 1, j), (i, j - 1)]
                .into_iter()
                .for_each(|cell| frame.focus("Ch", cell, Focus::Read));
        }
        (frame, current)
    }

    fn detail(&self, stage: &Stage) -> Box<dyn erased_serde::Serialize> {
        let columns = self.walked.iter().chain((!self.done).then_some(&self.state.here));
        let boundaries = columns.map(|column| (column.f, column.g)).collect();
        Box::new(KimParkDetail {
            edit: stage.summary(),
            boundaries,
            written: self.written(stage),
            done: self.done,
        })
    }
}
