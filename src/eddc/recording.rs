//! Frames for the four algorithms. They fill the same tables, so one recording serves them all.

use super::baseline::algorithm::line;
use super::baseline::own_letters::OwnLetters;
use super::instance::{Instance, S, STEPPED, T, check_cells};
use super::log::Log;
use super::online::{self, extension};
use super::run::Run;
use super::run_length::algorithm::Runs;
use super::solve::{Algorithm, COMPARE, Job};
use super::tables::{TABLES, Table, Tables, Values};
use super::ways::Ways;
use super::{baseline, run_length, script};
use crate::classic;
use crate::costs::Cost;
use crate::error::{ErrorKind, Result};
use crate::input::{Problem, Value};
use crate::minplus::NONE;
use crate::trace::{
    Axis, Explanation, Focus, Frame, Grain, Heading, Mark, Recording, TableInfo, Timeline,
    until_step,
};
use std::borrow::Cow;

/// The most cells in one kind of table, over all letters. A trace holds two runs, in 64 bits.
const MOST_CELLS: u64 = 750_000;

/// The job for a trace, within the limit on cells.
fn traced_job(algorithm: Algorithm, problem: Problem) -> Result<Job<'static>> {
    let job = algorithm.job(Cow::Owned(problem))?;
    let (m, n) = job.instance.lengths();
    check_cells(job.instance.empty(), m.max(n), MOST_CELLS, STEPPED.instead)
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
        let (instance, (m, n), most) = (&job.instance, job.instance.lengths(), STEPPED.symbols + 1);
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
        let own = match self.job.algorithm {
            Algorithm::Baseline => baseline::report::reason(self),
            Algorithm::Matrix => None,
            Algorithm::Online => online::report::reason(self),
            Algorithm::RunLength => run_length::report::reason(self),
        };
        let reason = own.unwrap_or_else(|| self.shared_reason());
        let mut frame = Frame::new(self.log.timeline.line(self.step), reason);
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
