//! The steps of `rna-fold`: the table is filled, and then its pairs are traced back one by one.

use super::algorithm::{Fold, line};
use super::strand::{Strand, text};
use crate::costs::Scale;
use crate::eddc::report::span;
use crate::error::Result;
use crate::input::Problem;
use crate::minplus::{LookupDetail, Lookups, Matrix, NONE};
use crate::trace::{
    Axis, Candidate, Explanation, Focus, Frame, Grain, Heading, Mark, Recording, TableInfo,
    Timeline, until_step,
};
use crate::words::{Reason, say, subscript};
use serde::Serialize;

/// What the folding lab draws beyond the frame.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct RnaDetail {
    bases: String,
    /// The structure on show, in dot-bracket form: that of the current cell, or the one traced back.
    structure: String,
    /// The bases that it covers, from and to; and then, at a lookup, the rows and the splits looked up.
    spans: Vec<usize>,
    /// The pairs of the whole sequence, and their structure.
    pairs: usize,
    best: String,
    lookup: Option<LookupDetail>,
}

struct Folds {
    strand: Strand,
    lookups: Lookups,
    timeline: Timeline,
    /// The step that computes each cell.
    steps: Matrix<i64>,
    /// The first step after the table is full.
    filled: usize,
    pairs: Vec<(usize, usize)>,
    done: Fold,
    stopped: Option<Fold>,
    step: usize,
}

pub fn record(problem: Problem) -> Result<Box<dyn Recording>> {
    let strand = Strand::new(&problem)?;
    let (n, mut lookups, mut timeline) =
        (strand.bases.len(), Lookups::new(strand.plan), Timeline::default());
    lookups.sampling = true;
    let mut steps = Matrix::new(n + 1, n + 1);
    let done = Fold::watch(&strand, lookups.clone(), &mut |line, fold: &Fold| {
        let (i, j, step) =
            (fold.cursor.rows.start, fold.cursor.columns.start, timeline.length() as i64);
        if line != line::LOOK_UP {
            steps.set(i, j, step);
        }
        if line == line::ARRIVE {
            steps.set(j, j, step);
            timeline.chapter(say!("rna-chapter.base", j));
        }
        let grain = if i == 0 { Grain::Column } else { Grain::Cell };
        timeline.push(line, if line == line::LOOK_UP { Grain::Line } else { grain })
    });
    let (filled, pairs) = (timeline.length(), done.structure(&strand, 0, n));
    timeline.chapter(say!("rna-chapter.structure"));
    for k in 0..=pairs.len() {
        let _ =
            timeline.push(if k < pairs.len() { line::TRACE } else { line::RETURN }, Grain::Column);
    }
    let timeline = timeline.finish()?;
    Ok(Box::new(Folds {
        strand,
        lookups,
        timeline,
        steps,
        filled,
        pairs,
        done,
        stopped: None,
        step: filled,
    }))
}

impl Folds {
    fn now(&self) -> &Fold {
        self.stopped.as_ref().unwrap_or(&self.done)
    }

    fn line(&self) -> u8 {
        self.timeline.line(self.step)
    }

    /// The pairs traced back so far.
    fn traced(&self) -> &[(usize, usize)] {
        &self.pairs[..(self.step + 1).saturating_sub(self.filled).min(self.pairs.len())]
    }

    /// The cell that the step is at. At a lookup, the first of its rows.
    fn cell(&self) -> (usize, usize) {
        match (self.line(), self.traced().last()) {
            (line::TRACE, Some(&(i, j))) => (i, j + 1),
            (line::RETURN, _) => (0, self.strand.bases.len()),
            _ => (self.now().cursor.rows.start, self.now().cursor.columns.start),
        }
    }

    fn base(&self, k: usize) -> String {
        format!("{}{}", char::from(self.strand.bases[k]), subscript(k + 1))
    }

    /// The ways to a cell of two or more bases.
    fn candidates(&self, i: usize, j: usize) -> Vec<Candidate> {
        let (fold, (h, _)) = (&self.done, self.done.split(i, j));
        let pairs = |i, j| fold.pairs(i, j).unwrap_or(0);
        let sum = |label: Reason, terms: [_; 2]| {
            Candidate::new(label, &terms.map(|x| x as i64), pairs(i, j) as i64, Default::default())
        };
        let mut all = Vec::new();
        if let Some(total) = fold.enclosed(&self.strand, i, j) {
            let label = say!("rna-way.pair", first = self.base(i), last = self.base(j - 1));
            all.push(sum(label, [1, total - 1]).reading("N", &[(i + 1, j - 1)]));
        }
        let label = say!("rna-way.split", base = self.base(h - 1));
        all.push(sum(label, [pairs(i, h), pairs(h, j)]).reading("N", &[(i, h), (h, j)]));
        all
    }

    fn best(&self, i: usize, j: usize) -> Candidate {
        self.candidates(i, j).into_iter().find(|way| way.best).expect("a cell is one of its terms")
    }

    /// `sentence`, and then why the ends of the cell's bases do not pair, if they may not.
    fn with_obstacle(&self, sentence: Reason, i: usize, j: usize) -> Reason {
        if self.strand.may_pair(i, j - 1) {
            return sentence;
        }
        let (first, last) = (self.base(i), self.base(j - 1));
        let obstacle = say!(
            "rna-obstacle",
            first,
            last,
            areComplements = self.strand.are_complements(i, j - 1)
        );
        say!("sentences", parts = vec![sentence, obstacle])
    }

    fn reason(&self) -> Reason {
        let ((i, j), Fold { cursor, lookups, .. }) = (self.cell(), self.now());
        let q = lookups.q;
        match self.line() {
            line::START => say!("rna-step.start", q, entries = lookups.min_entries()),
            line::ARRIVE => say!("rna-step.arrive", base = self.base(i), j),
            line::LOOK_UP => say!(
                "rna-step.look-up",
                q,
                rows = span(&cursor.rows),
                splits = span(&cursor.inner),
                blocks = cursor.inner.len() / q,
                sums = cursor.inner.len() * q,
            ),
            line::CELL => {
                let Candidate { label, terms, total, .. } = self.best(i, j);
                self.with_obstacle(say!("rna-step.cell", i, j, terms, total, way = label), i, j)
            }
            line::TRACE => {
                let inside = self.done.pairs(i + 1, j - 1).unwrap_or(0);
                say!("rna-step.trace", i, j, first = self.base(i), last = self.base(j - 1), inside)
            }
            _ => {
                let (mul, min) = (lookups.mul_lookups, lookups.min_lookups);
                say!("rna-step.result", j, pairs = self.pairs.len(), mul, min)
            }
        }
    }
}

impl Recording for Folds {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn seek(&mut self, step: usize) {
        (self.step, self.stopped) = (step, None);
        if step < self.filled {
            self.stopped =
                Some(Fold::watch(&self.strand, self.lookups.clone(), &mut until_step(0, step)));
        }
    }

    fn frame(&self) -> Frame {
        let (mut frame, (i, j)) = (Frame::new(self.line(), self.reason()), self.cell());
        self.now().lookups.report(&mut frame);
        frame.count(&[("work", self.now().work() as usize), ("pairs", self.traced().len())]);
        frame.set(&[("i", i as f64), ("j", j as f64)]);
        if self.line() != line::LOOK_UP {
            frame.focus("N", (i, j), Focus::Current);
        }
        if matches!(self.line(), line::CELL | line::TRACE) {
            frame.marks.append(&mut self.best(i, j).cells);
        }
        frame
    }

    fn detail(&self) -> Box<dyn erased_serde::Serialize + '_> {
        let (cursor, (i, j)) = (&self.now().cursor, self.cell());
        let (pairs, spans) = match self.line() {
            line::TRACE | line::RETURN => {
                (self.traced().to_vec(), vec![0, self.strand.bases.len()])
            }
            line::LOOK_UP => {
                let (rows, inner) = (&cursor.rows, &cursor.inner);
                let spans = vec![rows.end, j, rows.start, rows.end, inner.start, inner.end];
                (self.done.structure(&self.strand, rows.end, j), spans)
            }
            _ => (self.done.structure(&self.strand, i, j), vec![i, j]),
        };
        Box::new(RnaDetail {
            bases: text(&self.strand.bases),
            structure: self.strand.dot_bracket(&pairs),
            spans,
            pairs: self.pairs.len(),
            best: self.strand.dot_bracket(&self.pairs),
            lookup: self.now().lookups.sample.as_ref().map(|sample| sample.detail()),
        })
    }

    fn tables(&self) -> Vec<TableInfo> {
        let size = self.strand.bases.len() + 1;
        vec![TableInfo::new("N", (size, size), (0, self.pairs.len() as i64), Scale::default())]
    }

    fn value(&self, _: usize, i: usize, j: usize) -> Option<f64> {
        self.now().pairs(i, j).map(|pairs| pairs as f64)
    }

    fn label(&self, _: usize, axis: Axis, index: usize) -> Heading<'_> {
        let place = if axis == Axis::Row { index } else { index.wrapping_sub(1) };
        let base = self.strand.bases.get(place).map(std::slice::from_ref);
        base.and_then(|base| str::from_utf8(base).ok()).map_or(Heading::BLANK, Heading::Symbol)
    }

    fn marks(&self, _: usize, mark: &mut dyn FnMut(usize, usize, Mark)) {
        self.traced().iter().for_each(|&(i, j)| mark(i, j + 1, Mark::Path));
        let (_, j) = self.cell();
        for i in (0..j).filter(|&i| self.step < self.filled && self.now().pairs(i, j).is_some()) {
            mark(i, j, Mark::Changed);
        }
    }

    fn explain(&self, _: usize, i: usize, j: usize) -> Explanation {
        match self.now().pairs(i, j) {
            _ if i > j => Explanation::plain(say!("rna-cell.unused", i, j)),
            _ if j < i + 2 => Explanation::plain(say!("rna-cell.short", i, j)),
            None => Explanation::plain(say!("rna-cell.later", i, j)),
            Some(pairs) => {
                let most = say!(
                    "rna-cell.done",
                    i,
                    j,
                    pairs,
                    first = self.base(i),
                    last = self.base(j - 1)
                );
                Explanation::new(self.with_obstacle(most, i, j), self.candidates(i, j))
            }
        }
    }

    fn step_of(&mut self, _: usize, i: usize, j: usize) -> Option<usize> {
        Some(self.steps.at(i, j)).filter(|&step| step != NONE).map(|step| step as usize)
    }
}
