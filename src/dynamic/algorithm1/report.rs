//! What Algorithm 1 shows after some line: its variables, lists and marks.

use super::algorithm::{Algorithm1, line};
use super::opening::Opening;
use super::pane::Algorithm1Pane;
use super::reasons::reason;
use crate::dynamic::dr::DrTable;
use crate::dynamic::edit_trace::{Pane, view};
use crate::dynamic::first_column::{Ledger, saved};
use crate::dynamic::live::Live;
use crate::dynamic::square::{Known, Square};
use crate::dynamic::stage::{EditSummary, Stage};
use crate::input::Change;
use crate::trace::{Checkpoints, Focus, Frame, Grain, ListItem, Timeline, until_step};
use crate::words::say;
use serde::Serialize;
use std::ops::ControlFlow;

/// What the Algorithm 1 lab draws beyond the frame.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct DynamicDetail {
    edit: EditSummary,
    /// The cell being worked out.
    square: Option<Square>,
    /// The columns to which the rows in prevΔ and in currΔ belong.
    columns: (usize, usize),
    done: bool,
    /// Theorem 4's bound on how often Ch steps in a column or row. It needs an edit at the front.
    bound: Option<f64>,
    /// For each column so far, the cells whose U changed, and those whose L alone changed. Empty
    /// unless the view plots them.
    changes: Vec<(usize, usize)>,
}

impl Algorithm1Pane {
    /// The account at this step, if there are lists.
    fn ledger(&self, stage: &Stage) -> Option<Ledger> {
        let mut ledger = stage.ledger?;
        if stage.opening == Opening::RemoveListed {
            let first = self.live.dr.listed_rows().filter(|_| self.line >= line::START);
            let second = self.live.trail.partition_point(|write| write.cell().1 == 2);
            let written = [first.map(<[_]>::len), (self.finished() > 2).then_some(second)];
            ledger.saved += saved(stage.m(), stage.n(), written);
        }
        Some(ledger)
    }

    fn current(&self, stage: &Stage) -> Option<(usize, usize)> {
        let Algorithm1 { i, j, .. } = self.state;
        let (i, j) = match self.line {
            line::EACH_ROW | line::OPEN_ROW => (
                i,
                if stage.opening == Opening::Prepend { 0 } else { stage.opening.edited_column() },
            ),
            line::CLOSE_LIST | line::SWAP => return None,
            _ => self.cell().unwrap_or((i, j)),
        };
        (i <= stage.m() && j <= stage.n()).then_some((i, j))
    }

    /// The columns to which the rows in prevΔ and in currΔ belong.
    fn list_columns(&self, stage: &Stage) -> (usize, usize) {
        match (self.line, self.state.j) {
            (line::EACH_ROW | line::OPEN_ROW, _) => {
                (stage.opening.first_column(), stage.opening.first_column() + 1)
            }
            (line::SWAP, j) => (j + 1, j),
            (_, j) => (j, j + 1),
        }
    }

    fn changes(&self, stage: &Stage) -> Vec<(usize, usize)> {
        let mut changes = vec![(0, 0); self.finished().min(stage.n()) + 1];
        for write in &self.live.trail {
            let column = &mut changes[write.cell().1];
            column.0 += usize::from(write.changed_u);
            column.1 += usize::from(!write.changed_u && write.changed_l);
        }
        changes
    }

    fn square(&self, stage: &Stage) -> Option<Square> {
        let known = match self.line {
            line::READ => Known::Inputs,
            line::MINIMUM => Known::Minimum,
            _ => Known::Differences,
        };
        let Algorithm1 { x, y, z, .. } = self.state;
        Some(Square::new(stage, true, self.cell()?, [x, y, z], known))
    }
}

impl Pane for Algorithm1Pane {
    const TABLES: &[&str] = &["DR.U", "DR.L"];

    fn index(dr: &mut DrTable, change: Change, timeline: &mut Timeline) -> ControlFlow<(), usize> {
        let m = dr.a.len();
        let n = dr.b.len().max(change.resize(dr.b.len()));
        let listed =
            dr.listed_rows().filter(|_| change == Change::Delete { at: 0 }).map(<[_]>::len);
        let mut second = 0;
        Algorithm1::default().edit(dr, change, &mut |line, state: &Algorithm1| {
            second += usize::from(line == line::WRITE && state.j == 2);
            if line == line::EACH_COLUMN && state.i <= m && state.j <= n {
                timeline.minor_chapter(|| say!("dynamic-chapter.column", j = state.j));
            }
            let grain = match line {
                line::START | line::CLOSE_LIST => Grain::Column,
                line::EACH_COLUMN if state.i > m || state.j > n => Grain::Column,
                line::WRITE => Grain::Cell,
                _ => Grain::Line,
            };
            timeline.push(line, grain)
        })?;
        ControlFlow::Continue(saved(m, n, [listed, listed.and(Some(second))]))
    }

    fn count(dr: &mut DrTable, change: Change) -> usize {
        let mut until = until_step(0, usize::MAX);
        let _ = Algorithm1::default().edit(dr, change, &mut until);
        until.last_step() + 1
    }

    fn new(stage: &Stage) -> Self {
        Self {
            live: Live::new(stage),
            state: Algorithm1::default(),
            line: line::EACH_ROW,
            row: 0,
            done: false,
            checkpoints: Checkpoints::starting(Algorithm1::default()),
        }
    }

    fn replay(&mut self, stage: &Stage, step: usize) {
        self.replay_until(stage, step, |at, _, _| at == step);
    }

    fn step_of(&mut self, stage: &Stage, (i, j): (usize, usize)) -> usize {
        self.replay_until(stage, 0, |_, line, state| match line {
            line::OPEN_ROW => j < stage.opening.first_column() && state.i == i,
            line::START => j < stage.opening.first_column() || (i == 0 && j == state.j),
            line::WRITE => (state.i, state.j) == (i, j),
            line::CLOSE_LIST => state.j == j,
            _ => false,
        })
    }

    fn finished(&self) -> usize {
        match self.line {
            _ if self.done => usize::MAX,
            line::EACH_ROW | line::OPEN_ROW => 0,
            line::CLOSE_LIST | line::SWAP => self.state.j + 1,
            _ => self.state.j,
        }
    }

    fn live(&self, _: usize) -> &Live {
        &self.live
    }

    fn frame(&self, stage: &Stage) -> (Frame, Option<(usize, usize)>) {
        let (s, line) = (&self.state, self.line);
        let mut frame = Frame::new(line, reason(self, stage));
        // Each variable is shown from the line that sets it to the last line that may use it.
        frame.set(&[("i", s.i as f64)]);
        if line >= line::START {
            frame.set(&[
                ("j", s.j as f64),
                ("prevIdx", s.prev_idx as f64),
                ("currIdx", s.curr_idx as f64),
            ]);
        }
        for (name, first, value) in [
            ("x", line::READ, stage.number(s.x)),
            ("y", line::READ, stage.number(s.y)),
            ("z", line::MINIMUM, stage.number(s.z)),
            ("new.U", line::NEW, stage.number(s.new.u)),
            ("new.L", line::NEW, stage.number(s.new.l)),
            ("old.U", line::OLD, stage.number(s.old.u)),
            ("old.L", line::OLD, stage.number(s.old.l)),
            ("now", line::NOW, s.now as f64),
        ] {
            if (first..=line::UNTIL).contains(&line) {
                frame.set(&[(name, value)]);
            }
        }
        for (name, rows) in [("prevDelta", &s.prev_delta), ("currDelta", &s.curr_delta)] {
            frame
                .lists
                .insert(name, rows.iter().map(|&row| ListItem::Number(row as f64)).collect());
        }
        let changed = self.live.trail.iter().filter(|write| write.is_change()).count();
        frame.count(&[
            ("recomputed", s.recomputed),
            ("changed", changed),
            ("cells", stage.m() * stage.n()),
            ("afresh", stage.afresh()),
        ]);
        if let Some(ledger) = self.ledger(stage) {
            frame.count(&[("listing", ledger.listing), ("saved", ledger.saved)]);
        }
        if let (Some((i, j)), line::READ..=line::NEW) = (self.cell(), line) {
            frame.focus("DR.L", (i - 1, j), Focus::Read);
            frame.focus("DR.U", (i, j - 1), Focus::Read);
        }
        if let (Opening::Remove { e } | Opening::Insert { e }, line::OPEN_ROW) =
            (stage.opening, line)
        {
            frame.focus("DR.U", (s.i, e - 1), Focus::Read);
        }
        (frame, self.current(stage))
    }

    fn detail(&self, stage: &Stage) -> Box<dyn erased_serde::Serialize> {
        let delta = &stage.problem.delta;
        let at_front = matches!(
            stage.opening,
            Opening::RemoveFirst | Opening::RemoveListed | Opening::Prepend
        );
        let is_plotted = view(&stage.problem) == Ok(Some("theorem-4"));
        Box::new(DynamicDetail {
            edit: stage.summary(),
            square: self.square(stage),
            columns: self.list_columns(stage),
            done: self.done,
            // Ch lies in −c…c, is monotone, and moves in multiples of the costs' common divisor.
            bound: at_front.then(|| (2 * delta.greatest() / delta.common_divisor()) as f64),
            changes: if is_plotted { self.changes(stage) } else { Vec::new() },
        })
    }

    fn has_passed(&self, i: usize, j: usize) -> bool {
        let row = self.cell().map_or(self.state.i, |(row, _)| row);
        j < self.finished() || (self.line > line::OPEN_ROW && j == self.state.j && i < row)
    }

    fn is_final(&self, stage: &Stage, i: usize, j: usize) -> bool {
        match self.line {
            line::EACH_ROW | line::OPEN_ROW => {
                j < stage.opening.first_column() && i <= self.live.opened
            }
            _ => self.has_passed(i, j) || (self.cell() == Some((i, j)) && self.line >= line::WRITE),
        }
    }

    fn waiting(&self, stage: &Stage, mark: &mut dyn FnMut(usize, usize)) {
        let (s, (previous, current)) = (&self.state, self.list_columns(stage));
        // Rows that have had their turn are on the trail, whose marks are stronger.
        s.prev_delta.iter().for_each(|&i| mark(i, previous));
        s.curr_delta.iter().for_each(|&i| mark(i, current));
        match self.line {
            line::EACH_ROW | line::OPEN_ROW if stage.opening.takes_every_row() => mark(1, previous),
            line::START..=line::OLD => mark(s.i, s.j),
            line::WRITE..=line::IF_L_SAME if s.old.l != s.new.l => mark(self.row + 1, s.j),
            _ => {}
        }
    }
}
