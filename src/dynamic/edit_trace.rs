//! A trace of a run of edits, by Algorithm 1 or by Kim–Park.

use super::dr::{DrTable, Field};
use super::first_column::{Ledger, is_minimal};
use super::live::Live;
use super::stage::{READER_TABLES, Stage};
use crate::error::{Error, ErrorKind, Result};
use crate::input::{Change, Problem};
use crate::limits::{FEW_EDITS, STEPS};
use crate::trace::{
    Axis, Checkpoints, Explanation, Focus, Frame, Heading, Mark, Recording, TableInfo, Timeline,
};
use crate::words::say;
use std::ops::ControlFlow;
use std::rc::Rc;

/// `options.view` picks the panels. It changes no step.
pub fn view(problem: &Problem) -> Result<Option<&'static str>> {
    let views = ["steps", "theorem-4", "compare"];
    problem.options().optional("view", |value, path| Ok(views[value.choice(path, &views)?]))
}

/// One algorithm at work on one edit. Steps count from the start of that edit.
pub trait Pane {
    /// The names of its tables of differences: U and then L, for each DR table that it shows.
    const TABLES: &[&str];

    /// Makes the edit for good, and adds its steps to the timeline. Gives the cells that
    /// `options.minimal` saved in it.
    fn index(dr: &mut DrTable, change: Change, timeline: &mut Timeline) -> ControlFlow<(), usize>;

    /// Makes the edit for good, and gives its number of steps.
    fn count(dr: &mut DrTable, change: Change) -> usize;

    fn new(stage: &Stage) -> Self;

    /// Runs the edit again, up to and including `step`.
    fn replay(&mut self, stage: &Stage, step: usize);

    /// The first step that writes DR\[i, j\], or else the first after which it is known to stay.
    fn step_of(&mut self, stage: &Stage, cell: (usize, usize)) -> usize;

    /// The columns before this one are final.
    fn finished(&self) -> usize;

    /// Its DR tables, in the order of [`Self::TABLES`].
    fn live(&self, which: usize) -> &Live;

    /// The frame, and the cell that the algorithm is at.
    fn frame(&self, stage: &Stage) -> (Frame, Option<(usize, usize)>);

    fn detail(&self, stage: &Stage) -> Box<dyn erased_serde::Serialize>;

    /// Whether the algorithm has gone past this cell. By default, whether its column is final.
    fn has_passed(&self, _i: usize, j: usize) -> bool {
        j < self.finished()
    }

    /// Whether this cell will not change again. By default, whether its column is final.
    fn is_final(&self, _stage: &Stage, _i: usize, j: usize) -> bool {
        j < self.finished()
    }

    /// Calls `mark` for the cells that are known to be due.
    fn waiting(&self, _stage: &Stage, _mark: &mut dyn FnMut(usize, usize)) {}
}

/// The one edit that a lab has on show, which `K` tells from its others.
pub struct Shown<K, P>(Option<(K, Stage, P)>);

impl<K: PartialEq, P: Pane> Shown<K, P> {
    pub const NONE: Self = Self(None);

    /// Runs the edit `key` up to its `step`. `stage` is called only if another edit was on show.
    pub fn replay(&mut self, key: K, step: usize, stage: impl FnOnce() -> Stage) {
        // A stage is large, so the old one goes before the new one is made.
        self.0.take_if(|(shown, ..)| *shown != key);
        let (_, stage, pane) = self.0.get_or_insert_with(|| {
            let stage = stage();
            let pane = P::new(&stage);
            (key, stage, pane)
        });
        pane.replay(stage, step);
    }

    pub fn get(&self) -> (&Stage, &P) {
        let (_, stage, pane) = self.0.as_ref().expect("a trace is sought before it is read");
        (stage, pane)
    }
}

pub struct EditTrace<P> {
    problem: Rc<Problem>,
    timeline: Timeline,
    /// One for each edit, with the account of `options.minimal` as it starts.
    starts: Checkpoints<Option<Ledger>>,
    edit: usize,
    shown: Shown<usize, P>,
}

impl<P: Pane> EditTrace<P> {
    pub fn new(mut problem: Problem) -> Result<Self> {
        if problem.changes.is_empty() {
            if problem.b.is_empty() {
                return Err(Error::new("b", say!("error-empty-string.remove")));
            }
            problem.changes.push(Change::Delete { at: 0 });
        }
        let has_many = problem.changes.len() > FEW_EDITS;
        let mut dr = DrTable::new(&problem.a, &problem.b, &problem.delta);
        if is_minimal(&problem)? {
            dr.list_first_columns();
        }
        if has_many {
            Self::check_length(dr.clone(), &problem.changes)?;
        }
        let mut timeline = if has_many { Timeline::coarse() } else { Timeline::default() };
        let (mut starts, mut saved) = (Checkpoints::new(), 0);
        for (k, &change) in problem.changes.iter().enumerate() {
            let first = timeline.length();
            if k > 0 {
                timeline.chapter(say!("dynamic-chapter.edit", k = k + 1));
            }
            let ControlFlow::Continue(more) = P::index(&mut dr, change, &mut timeline) else {
                break;
            };
            let ledger =
                dr.first_columns.as_ref().map(|lists| Ledger { listing: lists.read, saved });
            starts.keep(first, ledger);
            saved += more;
        }
        let (problem, timeline) = (Rc::new(problem), timeline.finish()?);
        Ok(Self { problem, timeline, starts, edit: 0, shown: Shown::NONE })
    }

    /// Refuses edits that take too many steps. Counting steps is far quicker than recording them.
    fn check_length(mut dr: DrTable, changes: &[Change]) -> Result<()> {
        let mut steps = 0;
        for (done, &change) in changes.iter().enumerate() {
            steps += P::count(&mut dr, change);
            if steps > STEPS {
                let reason = say!("error-too-many-steps.edits", edits = done + 1, most = STEPS);
                return Err(Error::new("edits", reason).of_kind(ErrorKind::SteppingLimit));
            }
        }
        Ok(())
    }

    /// Which of the pane's DR tables `table` is, and which field. `None` for the reader's tables.
    fn difference(table: usize) -> Option<(usize, Field)> {
        let index = table.checked_sub(READER_TABLES.len())?;
        Some((index / 2, [Field::U, Field::L][index % 2]))
    }
}

impl<P: Pane> Recording for EditTrace<P> {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn seek(&mut self, step: usize) {
        self.edit = self.starts.nearest(step);
        let (first, ledger) = self.starts[self.edit];
        self.shown.replay(self.edit, step - first, || {
            let (mut b, changes) = (self.problem.b.clone(), &self.problem.changes);
            changes[..self.edit].iter().for_each(|change| change.apply(&mut b));
            Stage::with_ledger(Rc::clone(&self.problem), b, changes[self.edit], ledger)
        });
    }

    fn frame(&self) -> Frame {
        let (stage, pane) = self.shown.get();
        let (mut frame, current) = pane.frame(stage);
        if let Some(cell) = current {
            P::TABLES[..2]
                .iter()
                .chain(&READER_TABLES)
                .for_each(|table| frame.focus(table, cell, Focus::Current));
        }
        frame.counters.insert("edit", self.edit);
        frame
    }

    fn detail(&self) -> Box<dyn erased_serde::Serialize + '_> {
        let (stage, pane) = self.shown.get();
        pane.detail(stage)
    }

    fn tables(&self) -> Vec<TableInfo> {
        self.shown.get().0.tables(P::TABLES)
    }

    fn value(&self, table: usize, i: usize, j: usize) -> Option<f64> {
        let (stage, pane) = self.shown.get();
        let cost = match Self::difference(table) {
            Some((which, field)) => pane.live(which).value(stage, field, i, j),
            None => stage.value(table, i, j, pane.finished()),
        };
        cost.map(|cost| self.problem.delta.scale.number(cost))
    }

    fn drawn(&self, table: usize, i: usize, j: usize) -> Option<f64> {
        let (stage, pane) = self.shown.get();
        if Self::difference(table).is_some() {
            return self.value(table, i, j);
        }
        let cost = stage.value(table, i, j, j + usize::from(pane.is_final(stage, i, j)));
        cost.filter(|_| !stage.lacks(table, j)).map(|cost| stage.number(cost))
    }

    fn label(&self, table: usize, axis: Axis, index: usize) -> Heading<'_> {
        let (stage, pane) = self.shown.get();
        // DR has D's headings until the edited column is opened, and D′'s from then on.
        let like = Self::difference(table)
            .map(|(which, _)| usize::from(pane.live(which).opened > stage.m()));
        stage.label(like.unwrap_or(table), axis, index)
    }

    fn background(&self, table: usize, i: usize, j: usize) -> Option<Mark> {
        let (stage, pane) = self.shown.get();
        let dropped = stage.opening.removes() && j == stage.opening.edited_column();
        let inner = i > 0 && j > 0 && !dropped;
        (Self::difference(table).is_some() && inner && pane.has_passed(i, j))
            .then_some(Mark::Untouched)
    }

    fn marks(&self, table: usize, mark: &mut dyn FnMut(usize, usize, Mark)) {
        let (stage, pane) = self.shown.get();
        if let Some((which, _)) = Self::difference(table) {
            pane.live(which).mark_trail(mark);
            pane.waiting(stage, &mut |i, j| {
                if i <= stage.m() && j <= stage.n() {
                    mark(i, j, Mark::Waiting);
                }
            });
        }
    }

    fn explain(&self, table: usize, i: usize, j: usize) -> Explanation {
        let (stage, pane) = self.shown.get();
        let is_final = pane.is_final(stage, i, j);
        match Self::difference(table) {
            Some((which, field)) => {
                let name = P::TABLES[2 * which].trim_end_matches(".U");
                pane.live(which).explain(stage, (name, field), is_final, i, j)
            }
            None => stage.explain(table, i, j, j + usize::from(is_final)),
        }
    }

    fn cell_detail(
        &self,
        table: usize,
        i: usize,
        j: usize,
    ) -> Option<Box<dyn erased_serde::Serialize>> {
        let (stage, pane) = self.shown.get();
        let (which, _) = Self::difference(table)?;
        Some(Box::new(pane.live(which).square(stage, pane.is_final(stage, i, j), i, j)?))
    }

    fn step_of(&mut self, _table: usize, i: usize, j: usize) -> Option<usize> {
        let (_, stage, pane) = self.shown.0.as_mut()?;
        Some(self.starts[self.edit].0 + pane.step_of(stage, (i, j)))
    }
}
