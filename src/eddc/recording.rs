//! Frames for the four algorithms. They fill the same tables, so one recording serves them all.

use super::baseline;
use super::baseline::algorithm::line;
use super::baseline::own_letters::OwnLetters;
use super::closure::Move;
use super::instance::{Instance, S, T, check_cells};
use super::log::Log;
use super::online::{self, extension};
use super::run_length::algorithm::Runs;
use super::script;
use super::solve::{Algorithm, COMPARE, Job};
use super::tables::{Act, Table, Tables, Values};
use super::ways::Ways;
use crate::classic;
use crate::costs::Cost;
use crate::error::{ErrorKind, Result};
use crate::input::{Problem, Value};
use crate::minplus::{Lookups, NONE};
use crate::trace::{
    Axis, Explanation, Focus, Frame, Grain, Heading, Mark, Recording, TableInfo, Timeline,
    until_step,
};
use std::borrow::Cow;

/// The most cells in one kind of table, over all letters. A trace holds two runs, in 64 bits.
const MOST_CELLS: u64 = 750_000;

pub const TABLES: [(Table, &str); 9] = [
    (Table::Ed, "ED"),
    (Table::Tail(T), "EDT"),
    (Table::Grown(S), "S"),
    (Table::Grown(T), "T"),
    (Table::Empty(S), "Sε"),
    (Table::Empty(T), "Tε"),
    (Table::Primed(S), "S'"),
    (Table::Primed(T), "T'"),
    (Table::Tail(S), "EDS"),
];

impl Table {
    pub fn index(self) -> usize {
        TABLES.iter().position(|&(table, _)| table == self).expect("every table is listed")
    }

    pub fn name(self) -> &'static str {
        TABLES[self.index()].1
    }

    /// Its name in a sentence.
    pub fn title(self) -> &'static str {
        match self {
            Self::Primed(side) => ["S′", "T′"][side],
            _ => self.name(),
        }
    }

    /// The sides whose strings its rows and its columns follow.
    pub fn axes(self) -> (usize, usize) {
        match self {
            Self::Grown(side) | Self::Primed(side) | Self::Empty(side) => (side, side),
            Self::Tail(_) | Self::Ed => (S, T),
        }
    }
}

pub struct Run {
    pub job: Job<'static>,
    pub lookups: Option<Lookups>,
    log: Log,
    tables: Vec<TableInfo>,
    /// The step that returns the distance. Those after it act out the script.
    pub returned: usize,
    pub done: Tables<Cost>,
    /// The state at `step`, if that is before the end of the run.
    stopped: Option<Tables<Cost>>,
    pub step: usize,
    pub runs: [Runs; 2],
    // The rest is no part of the algorithm: it is shown beside it.
    pub script: Vec<Move>,
    pub own_letters: Option<OwnLetters>,
    pub ordinary: Cost,
    pub baseline_work: u64,
}

/// The job for a trace, within the limit on cells.
fn traced_job(algorithm: Algorithm, problem: Problem) -> Result<Job<'static>> {
    let job = algorithm.job(Cow::Owned(problem))?;
    let (m, n) = job.instance.lengths();
    check_cells(job.instance.empty(), m.max(n), MOST_CELLS, super::STEPPED.instead)
        .map_err(|error| error.of_kind(ErrorKind::SteppingLimit))?;
    Ok(job)
}

pub fn record(algorithm: Algorithm, problem: Problem) -> Result<Box<dyn Recording>> {
    let job = traced_job(algorithm, problem)?;
    let (instance, (m, n)) = (&job.instance, job.instance.lengths());
    let (mut log, lookups) = (Log::new(m.max(n) + 1), job.lookups());
    let done = job.watch(lookups.clone(), &mut log);
    let (returned, mut script) = (log.timeline.length() - 1, Vec::new());
    if algorithm == Algorithm::Baseline {
        script = script::moves(Ways { instance, values: &done });
        for _ in &script {
            let _ = log.timeline.push(line::APPLY, Grain::Column);
        }
    }
    log.timeline = log.timeline.finish()?;
    let compares = instance.problem.options().optional("view", Value::text)? == Some(COMPARE);
    Ok(Box::new(Run {
        own_letters: compares.then(|| OwnLetters::new(instance)).transpose()?,
        tables: table_infos(&job, &done),
        runs: runs(instance),
        ordinary: ordinary(instance),
        baseline_work: baseline::algorithm::work(m, n, instance.empty()),
        stopped: None,
        step: returned,
        job,
        lookups,
        log,
        returned,
        done,
        script,
    }))
}

fn runs(instance: &Instance) -> [Runs; 2] {
    instance.strings.each_ref().map(|string| Runs::new(string))
}

fn ordinary(instance: &Instance) -> Cost {
    let Problem { a, delta, .. } = &*instance.problem;
    classic::fastest(a, &instance.symbols_of(&instance.strings[T]), delta)
}

fn table_infos(job: &Job, done: &Tables<Cost>) -> Vec<TableInfo> {
    let count = match job.algorithm {
        Algorithm::RunLength => 6,
        Algorithm::Online => 9,
        _ => 8,
    };
    let info = |&(table, name): &(Table, &str)| {
        let (size, (down, across)) =
            (|side: usize| job.instance.strings[side].len() + 1, table.axes());
        let (rows, columns) = (size(down), size(across));
        let values =
            (0..rows * columns).map(|k| done.get(table, job.letter, k / columns, k % columns));
        let greatest = values.filter(|&value| value != NONE).fold(0, Cost::max);
        TableInfo::new(name, (rows, columns), (0, greatest), job.instance.problem.delta.scale)
    };
    TABLES[..count].iter().map(info).collect()
}

impl Run {
    pub fn now(&self) -> &Tables<Cost> {
        self.stopped.as_ref().unwrap_or(&self.done)
    }

    pub fn instance(&self) -> &Instance<'static> {
        &self.job.instance
    }

    /// A cell that is final has the same value in every later state, so the last one explains it.
    pub fn ways(&self) -> Ways<'_> {
        Ways { instance: self.instance(), values: &self.done }
    }

    pub fn get(&self, table: Table, i: usize, j: usize) -> Cost {
        self.now().get(table, self.job.letter, i, j)
    }

    pub fn settled(&self, table: Table, i: usize, j: usize) -> Option<usize> {
        Some(self.log.settled[table.index()].at(i, j))
            .filter(|&step| step != NONE)
            .map(|step| step as usize)
    }

    /// How many operations of the script have been acted out, once the run has ended.
    pub fn acted(&self) -> Option<usize> {
        self.step.checked_sub(self.returned)
    }

    /// The one cell that the step is about, if there is one.
    pub fn current(&self) -> Option<(Table, usize, usize)> {
        let state = self.now();
        let (i, j) =
            (state.cursor.rows.end.wrapping_sub(1), state.cursor.columns.end.wrapping_sub(1));
        let table = match state.act {
            _ if self.step > self.returned => return None,
            Act::Segment(Table::Primed(_), _) => return None,
            Act::Cell(table) | Act::InRun(table) | Act::Segment(table, _) => table,
            Act::Settle(side) | Act::Arrive(side) => Table::Grown(side),
            Act::Expand(side) => return Some((Table::Grown(side), 0, j)),
            Act::Leaf | Act::Return => Table::Ed,
            _ => return None,
        };
        Some((table, i, j))
    }
}

impl Recording for Run {
    fn timeline(&self) -> &Timeline {
        &self.log.timeline
    }

    fn seek(&mut self, step: usize) {
        if step == self.step {
            return;
        }
        (self.step, self.stopped) = (step, None);
        if step < self.returned {
            self.stopped = Some(self.job.watch(self.lookups.clone(), &mut until_step(0, step)));
        }
    }

    fn extend(&mut self, problem: Problem) -> Result<bool> {
        let job = traced_job(self.job.algorithm, problem)?;
        let (Some(numbers), Some(settings)) =
            (extension::renumbering(&self.job, &job), &job.online)
        else {
            return Ok(false);
        };
        let (instance, (m, n), most) =
            (&job.instance, job.instance.lengths(), super::STEPPED.symbols + 1);
        let (Self { done, log, .. }, size) = (&mut *self, m.max(n) + 1);
        extension::take_on(done, &job, &numbers, most);
        log.settled.iter_mut().for_each(|table| table.make_room(size, size, most));
        log.timeline.pop();
        for &side in &settings.order[log.arrivals.len()..] {
            let _ = online::algorithm::arrive(done, side, job.letter, log);
        }
        let _ = online::algorithm::finish(done, log);
        self.returned = self.log.timeline.length() - 1;
        (self.step, self.stopped) = (self.returned, None);
        (self.runs, self.ordinary) = (runs(instance), ordinary(instance));
        self.baseline_work = baseline::algorithm::work(m, n, instance.empty());
        self.tables = table_infos(&job, &self.done);
        self.job = job;
        Ok(true)
    }

    fn frame(&self) -> Frame {
        let state = self.now();
        let mut frame = Frame::new(self.log.timeline.line(self.step), self.reason());
        frame.count(&[("work", state.work() as usize)]);
        if self.lookups.is_some() {
            state.lookups.report(&mut frame);
        }
        if let Some(acted) = self.acted() {
            frame.set(&[("distance", self.instance().number(self.job.distance(state)))]);
            frame.count(&[("operations", acted)]);
        }
        if let Some((table, i, j)) = self.current() {
            frame.set(&[("i", i as f64), ("j", j as f64)]);
            frame.focus(table.name(), (i, j), Focus::Current);
            if let Table::Primed(side) | Table::Empty(side) = table {
                frame.focus(Table::Grown(side).name(), (i, j), Focus::Current);
            }
            let is_table = |name: &str| self.tables.iter().any(|table| table.name == name);
            for mark in self.reads() {
                if is_table(&mark.table) && (&*mark.table, mark.i, mark.j) != (table.name(), i, j) {
                    frame.marks.push(mark);
                }
            }
        }
        frame
    }

    fn detail(&self) -> Box<dyn erased_serde::Serialize + '_> {
        Box::new(self.eddc_detail())
    }

    fn tables(&self) -> Vec<TableInfo> {
        self.tables.clone()
    }

    fn value(&self, table: usize, i: usize, j: usize) -> Option<f64> {
        let value = self.get(TABLES[table].0, i, j);
        (value != NONE).then(|| self.instance().number(value))
    }

    fn label(&self, table: usize, axis: Axis, index: usize) -> Heading<'_> {
        let (down, across) = TABLES[table].0.axes();
        let side = if axis == Axis::Row { down } else { across };
        // A row of Stage 1 is headed by the letter that its parts start with.
        let position =
            if down == across && axis == Axis::Row { index } else { index.wrapping_sub(1) };
        match self.instance().strings[side][..self.now().arrived[side]].get(position) {
            Some(&letter) => Heading::Symbol(self.instance().whole_text(letter)),
            None if index == 0 && down != across => Heading::EMPTY_PREFIX,
            None => Heading::BLANK,
        }
    }

    fn background(&self, table: usize, i: usize, j: usize) -> Option<Mark> {
        let table = TABLES[table].0;
        // Under the online algorithm, all that the latest letter has brought is new.
        let latest = self.log.arrivals.partition_point(|&step| step <= self.step).checked_sub(1);
        let since = latest.map_or(self.step, |k| self.log.arrivals[k]);
        let is_skipped =
            |side: usize, index| self.runs[side].firsts(&(index..index + 1)).is_empty();
        match self.settled(table, i, j) {
            Some(step) if (since..=self.step).contains(&step) => Some(Mark::Changed),
            Some(step) if step > self.step && self.get(table, i, j) != NONE => Some(Mark::Waiting),
            _ if self.job.algorithm != Algorithm::RunLength || i < 2 || j < 2 => None,
            _ if table == Table::Ed && is_skipped(S, i) => Some(Mark::Untouched),
            _ if table == Table::Tail(T) && is_skipped(T, j) => Some(Mark::Untouched),
            _ => None,
        }
    }

    fn explain(&self, table: usize, i: usize, j: usize) -> Explanation {
        self.explanation(TABLES[table].0, i, j)
    }

    fn step_of(&mut self, table: usize, i: usize, j: usize) -> Option<usize> {
        self.settled(TABLES[table].0, i, j)
    }
}
