//! The `hirschberg` lab's recording. A call depends only on its corners, so a seek runs one call again.

use super::algorithm::{Call, Hirschberg, line};
use crate::classic::details::ScriptDetail;
use crate::classic::moves::{Cell, Move, Pair, walk};
use crate::classic::report::{heading, listed, shape, task};
use crate::classic::two_column::algorithm::TwoColumn;
use crate::classic::{cells, shortcut};
use crate::costs::Cost;
use crate::error::Result;
use crate::input::Problem;
use crate::trace::{
    Axis, Checkpoints, Explanation, Focus, Frame, Grain, Heading, Mark, Recording, TableInfo,
    Timeline, until_step,
};
use crate::words::{Reason, say};
use serde::Serialize;

/// The most rows of the middle column that are spelt out.
const MOST_ROWS: usize = 13;

/// A row of the middle column, as far as it is known.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct MiddleRow {
    i: usize,
    f: Option<f64>,
    g: Option<f64>,
    sum: Option<f64>,
}

/// What the Hirschberg lab draws beyond the frame.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct HirschbergDetail {
    /// Between each of these cells and the next, a rectangle waits its turn.
    waiting: Vec<(usize, usize)>,
    /// The rows around the split.
    middle: Vec<MiddleRow>,
    script: ScriptDetail,
    shortcut: Option<Reason>,
}

struct HirschbergRun {
    problem: Problem,
    run: Hirschberg,
    line: u8,
    /// Each call's first step, and its variables at its first step; `split` is what it will find.
    calls: Checkpoints<Call>,
    /// The index of the current call among them.
    current: usize,
    /// The corners of the waiting rectangles: each starts where the one before it ends.
    waiting: Vec<Cell>,
    path: Vec<Move>,
    timeline: Timeline,
    shortcut: Option<Reason>,
}

pub fn record(problem: Problem) -> Result<Box<dyn Recording>> {
    let problem = problem.edited();
    let pair = Pair::of(&problem);
    let (mut run, mut timeline) = (Hirschberg::new(pair), Timeline::default());
    let mut calls = Checkpoints::new();
    let mut index = |line, call: &Call| {
        if matches!(line, line::START | line::FIRST_PART | line::SECOND_PART) {
            calls.keep(timeline.length(), *call);
            timeline.chapter(say!(
                "hirschberg-chapter",
                start = place(call.from),
                end = place(call.to)
            ));
        } else if let (line::SPLIT, Some(opened)) = (line, calls.latest_mut()) {
            opened.split = call.split;
        }
        let grain = match line {
            line::SOLVE_THIN | line::SPLIT | line::RETURN => Grain::Column,
            line::FORWARD | line::BACKWARD if call.j == call.mid => Grain::Cell,
            _ => Grain::Line,
        };
        timeline.push(line, grain)
    };
    let _ = run.run(pair, &mut index);
    Ok(Box::new(HirschbergRun {
        path: run.path.clone(),
        shortcut: shortcut(&problem),
        timeline: timeline.finish()?,
        line: line::START,
        current: 0,
        waiting: Vec::new(),
        problem,
        run,
        calls,
    }))
}

fn place((i, j): Cell) -> Reason {
    say!("hirschberg-place", i, j)
}

fn contains((from, to): (Cell, Cell), (i, j): Cell) -> bool {
    (from.0..=to.0).contains(&i) && (from.1..=to.1).contains(&j)
}

impl HirschbergRun {
    /// F (table 0) or G (table 1) at a cell, if the algorithm holds it.
    fn held(&self, table: usize, cell @ (i, j): Cell) -> Option<Cost> {
        let Call { from, to, mid, j: at, .. } = self.run.call;
        if !contains((from, to), cell) {
            return None;
        }
        let (down, up) = (i - from.0, to.0 - i);
        let of = |columns: &TwoColumn, behind: Option<usize>, k: usize| {
            [&columns.finished, &columns.next].get(behind?).map(|column| column[k])
        };
        match (table, self.line) {
            (0, line::SOLVE_THIN) => Some(self.run.thin.layers[0][(down, j - from.1)]),
            (0, line::FORWARD) => of(&self.run.forward, at.checked_sub(j), down),
            (1, line::BACKWARD) => of(&self.run.backward, j.checked_sub(at), up),
            (0, line::BACKWARD | line::SPLIT) if j == mid => Some(self.run.forward.finished[down]),
            (1, line::SPLIT) if j == mid => Some(self.run.backward.finished[up]),
            _ => None,
        }
    }

    /// Whether a cell is in one of the rectangles that the rest of the path must lie in.
    fn is_open(&self, cell: Cell) -> bool {
        let Call { from, to, .. } = self.run.call;
        (!matches!(self.line, line::SPLIT | line::RETURN) && contains((from, to), cell))
            || self.waiting.windows(2).any(|corners| contains((corners[0], corners[1]), cell))
    }

    fn caption(&self) -> Reason {
        let (problem, call @ Call { from, to, mid, j, split, computed, .. }) =
            (&self.problem, self.run.call);
        let (start, end, task) = (place(from), place(to), task(problem, from, to));
        let (rows, columns, scale) = (to.0 - from.0 + 1, to.1 - from.1 + 1, problem.delta.scale);
        match self.line {
            line::START => say!("hirschberg-step.start", start, end, task),
            line::TEST_THIN if call.is_thin() => say!("hirschberg-step.thin", rows, columns),
            line::TEST_THIN => say!("hirschberg-step.wide", columns),
            line::SOLVE_THIN => {
                let (moves, cost) =
                    (self.run.thin.links.len(), scale.number(*self.run.thin.layers[0].last()));
                say!("hirschberg-step.solve-thin", moves, task, cost)
            }
            line::MIDDLE => say!("hirschberg-step.middle", start, end, mid),
            line::FORWARD if j == mid => say!("hirschberg-step.forward-done", start, mid),
            line::FORWARD => say!("hirschberg-step.forward", start, j),
            line::BACKWARD if j == mid => say!("hirschberg-step.backward-done", end, mid),
            line::BACKWARD => say!("hirschberg-step.backward", end, j),
            line::SPLIT => {
                let [f, g] = [0, 1].map(|table| self.value(table, split, mid).unwrap_or(0.0));
                let total = scale.number(self.run.through(split));
                say!("hirschberg-step.split", split, mid, f, g, total)
            }
            line::FIRST_PART => say!("hirschberg-step.first-part", start, end, task),
            line::SECOND_PART => say!("hirschberg-step.second-part", start, end, task),
            _ => {
                let cost = scale.number(Pair::of(problem).total(&self.path));
                say!("hirschberg-step.return", cost, computed, cells = cells(problem))
            }
        }
    }
}

impl Recording for HirschbergRun {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn seek(&mut self, step: usize) {
        self.current = self.calls.nearest(step);
        let (first, call) = self.calls[self.current];
        (self.run.call, self.run.path) = (call, self.path[..call.found].to_vec());
        let (line, corners) = (self.timeline.line(first), (call.from, call.to));
        let pair = Pair::of(&self.problem);
        let _ = self.run.align(line, corners, pair, &mut until_step(first, step));
        // The last call returns just before the last line, which changes nothing.
        self.line = self.timeline.line(step);

        // Of the later calls that start at a corner, the first is the largest.
        self.waiting = vec![if self.line == line::SPLIT { call.from } else { call.to }];
        for (_, later) in &self.calls[self.current + 1..] {
            if self.waiting.last() == Some(&later.from) {
                self.waiting.push(later.to);
            }
        }
    }

    fn frame(&self) -> Frame {
        let (pair, Call { from, to, mid, j, split, computed, .. }) =
            (Pair::of(&self.problem), self.run.call);
        let mut frame = Frame::new(self.line, self.caption());
        frame.set(&[
            ("top", from.0 as f64),
            ("left", from.1 as f64),
            ("bottom", to.0 as f64),
            ("right", to.1 as f64),
        ]);
        match self.line {
            line::MIDDLE => frame.set(&[("mid", mid as f64)]),
            line::FORWARD | line::BACKWARD => frame.set(&[("mid", mid as f64), ("j", j as f64)]),
            line::SPLIT => {
                frame.set(&[("mid", mid as f64), ("split", split as f64)]);
                frame.focus("F", (split, mid), Focus::Current);
            }
            line::RETURN => {
                frame.set(&[("distance", pair.delta.scale.number(pair.total(&self.path)))])
            }
            _ => {}
        }
        let (cells, memory) = (cells(&self.problem) as usize, 4 * (pair.a.len() + 1));
        frame.count(&[("computed", computed as usize), ("cells", cells), ("memory", memory)]);
        frame.lists.insert("path", listed(pair, (0, 0), 0, &self.run.path));
        frame
    }

    fn detail(&self) -> Box<dyn erased_serde::Serialize + '_> {
        let (Call { from, to, mid, .. }, scale) = (self.run.call, self.problem.delta.scale);
        let mut middle = Vec::new();
        if (line::MIDDLE..=line::SPLIT).contains(&self.line) {
            let first = self.calls[self.current].1.split.saturating_sub(MOST_ROWS / 2);
            let first = first.min((to.0 + 1).saturating_sub(MOST_ROWS)).max(from.0);
            for i in (first..=to.0).take(MOST_ROWS) {
                let sum = (self.line == line::SPLIT).then(|| scale.number(self.run.through(i)));
                middle.push(MiddleRow {
                    i,
                    f: self.value(0, i, mid),
                    g: self.value(1, i, mid),
                    sum,
                });
            }
        }
        let path = &self.run.path;
        Box::new(HirschbergDetail {
            waiting: self.waiting.clone(),
            middle,
            script: ScriptDetail::new(&self.problem, (0, 0), path, path.len().saturating_sub(1)),
            shortcut: self.shortcut.clone(),
        })
    }

    fn tables(&self) -> Vec<TableInfo> {
        // No cell is dearer than deleting all of A and inserting all of B.
        let Pair { a, b, delta } = Pair::of(&self.problem);
        let gaps = a.iter().map(|&x| delta.delete(x)).chain(b.iter().map(|&y| delta.insert(y)));
        let greatest = gaps.sum();
        vec![shape(&self.problem, "F", greatest), shape(&self.problem, "G", greatest)]
    }

    fn value(&self, table: usize, i: usize, j: usize) -> Option<f64> {
        self.held(table, (i, j)).map(|cost| self.problem.delta.scale.number(cost))
    }

    fn label(&self, _: usize, axis: Axis, index: usize) -> Heading<'_> {
        heading(&self.problem, axis, index)
    }

    fn background(&self, _: usize, i: usize, j: usize) -> Option<Mark> {
        (!self.is_open((i, j))).then_some(Mark::Untouched)
    }

    fn marks(&self, _: usize, mark: &mut dyn FnMut(usize, usize, Mark)) {
        let Call { from, to, mid, j, .. } = self.run.call;
        for j in [j.wrapping_sub(1), j, j + 1, mid] {
            for i in from.0..=to.0 {
                if self.line != line::SOLVE_THIN
                    && self.held(0, (i, j)).or(self.held(1, (i, j))).is_some()
                {
                    mark(i, j, Mark::Changed);
                }
            }
        }
        mark(0, 0, Mark::Path);
        walk((0, 0), &self.run.path).for_each(|(_, (i, j))| mark(i, j, Mark::Path));
        self.waiting.iter().for_each(|&(i, j)| mark(i, j, Mark::Path));
    }

    fn explain(&self, _: usize, i: usize, j: usize) -> Explanation {
        let (problem, Call { from, to, .. }, cell) = (&self.problem, self.run.call, (i, j));
        let mut parts = Vec::new();
        for (table, name, start, end) in [(0, "F", from, cell), (1, "G", cell, to)] {
            if let Some(value) = self.value(table, i, j) {
                let (task, start, end) = (task(problem, start, end), place(start), place(end));
                parts.push(say!("hirschberg-cell.held", name, value, start, end, task));
            }
        }
        let mut is_known = false;
        self.marks(0, &mut |i, j, _| is_known |= (i, j) == cell);
        Explanation::plain(if !parts.is_empty() {
            say!("sentences", parts)
        } else if is_known {
            say!("hirschberg-cell.on-path", i, j)
        } else if self.is_open(cell) {
            say!("hirschberg-cell.open", i, j)
        } else {
            say!("hirschberg-cell.ruled-out", i, j)
        })
    }

    /// The first split in a cell's column whose rectangle holds it, or else the last call to hold it.
    fn step_of(&mut self, _: usize, i: usize, j: usize) -> Option<usize> {
        let holds = |call: &Call| contains((call.from, call.to), (i, j));
        let splits = |call: &Call| !call.is_thin() && call.from.1.midpoint(call.to.1) == j;
        let index = (self.calls.iter().position(|(_, call)| holds(call) && splits(call)))
            .or_else(|| self.calls.iter().rposition(|(_, call)| holds(call)))?;
        Some(self.calls.get(index + 1).map_or(self.timeline.length() - 1, |&(first, _)| first) - 1)
    }
}
