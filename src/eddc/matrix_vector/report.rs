//! The steps of `matrix-vector`.

use super::algorithm::{Product, line};
use super::factors::Factors;
use crate::costs::{Cost, Scale};
use crate::eddc::report::span;
use crate::error::Result;
use crate::input::Problem;
use crate::minplus::{Code, Encoding, Lookups, NONE};
use crate::trace::{
    Axis, Candidate, Explanation, Focus, Frame, Grain, Heading, Recording, TableInfo, Timeline,
    until_step,
};
use crate::words::{Reason, say};
use serde::Serialize;

/// A vector of q entries, and the index of its falls.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Piece {
    values: Vec<f64>,
    index: u32,
}

/// What the lab draws beyond the frame and the tables.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct MatrixVectorDetail {
    matrix: Vec<Vec<f64>>,
    x: Vec<f64>,
    y: Vec<Option<f64>>,
    /// The least member of D, and |D|.
    least: f64,
    base: f64,
    /// The pieces of x that are encoded.
    pieces: Vec<Piece>,
    /// The block at hand times its piece, and the minimum before and after it is taken in.
    found: Option<Piece>,
    before: Option<Piece>,
    after: Option<Piece>,
}

/// The tables after `M`, in the order of [`Recording::tables`].
const X: usize = 1;
const Y: usize = 2;
const MUL: usize = 3;

struct Products {
    factors: Factors,
    lookups: Lookups,
    timeline: Timeline,
    now: Product,
    step: usize,
}

pub fn record(problem: Problem) -> Result<Box<dyn Recording>> {
    let (factors, mut timeline) = (Factors::new(&problem)?, Timeline::default());
    let lookups = Lookups::new(factors.plan);
    let now = Product::run(&factors, lookups.clone(), &mut |line, now: &Product| {
        match (line, now.k, now.p) {
            (line::PREPARE, 0, 0) => timeline.chapter(say!("matrix-vector-chapter.prepare")),
            (line::ENCODE, _, 0) => timeline.chapter(say!("matrix-vector-chapter.encode")),
            (line::MUL, 0, 0) => timeline.chapter(say!("matrix-vector-chapter.multiply")),
            _ => {}
        }
        let is_inner = matches!(line, line::PREPARE | line::ENCODE | line::MUL | line::MIN);
        timeline.push(line, if is_inner { Grain::Cell } else { Grain::Column })
    });
    let step = timeline.length() - 1;
    Ok(Box::new(Products { factors, lookups, timeline: timeline.finish()?, now, step }))
}

fn numbers(values: impl IntoIterator<Item = Cost>) -> Vec<f64> {
    values.into_iter().map(|value| value as f64).collect()
}

fn tuple(values: impl IntoIterator<Item = Cost>) -> Reason {
    say!("matrix-vector-tuple", values = numbers(values))
}

impl Products {
    fn line(&self) -> u8 {
        self.timeline.line(self.step)
    }

    fn encoding(&self) -> Encoding {
        self.lookups.encoding(self.factors.least)
    }

    fn vector(&self, code: Option<Code>) -> Reason {
        tuple(code.into_iter().flat_map(|code| self.encoding().decode(code)))
    }

    /// An entry of the MUL table of the block at hand, if there is such a block.
    fn mul(&self, index: usize) -> Option<Code> {
        let Product { lookups, blocks, k, p, .. } = &self.now;
        let is_at_block =
            matches!(self.line(), line::PREPARE | line::MUL | line::MIN | line::DECODE);
        let block = || blocks[k * lookups.blocks(self.factors.x.len()) + p];
        is_at_block.then(|| lookups.multiply(block(), Code { offset: 0, index: index as u32 }))
    }

    fn reason(&self) -> Reason {
        let (Product { lookups, codes, k, p, found, before, after, y, sums, .. }, factors) =
            (&self.now, &self.factors);
        let (q, least, base) = (lookups.q, factors.least, factors.plan.base);
        let (rows, columns) = (span(&(k * q..(k + 1) * q)), span(&(p * q..(p + 1) * q)));
        match self.line() {
            line::START => say!(
                "matrix-vector-step.start",
                q,
                least = least as f64,
                most = (least + base - 1) as f64,
                shapes = self.encoding().canonical(),
                entries = lookups.min_entries(),
            ),
            line::PREPARE => {
                say!(
                    "matrix-vector-step.prepare",
                    rows,
                    columns,
                    shapes = self.encoding().canonical()
                )
            }
            line::ENCODE => {
                let falls = factors.x[p * q..][..q].windows(2).map(|two| two[0] - two[1]);
                say!(
                    "matrix-vector-step.encode",
                    piece = self.vector(Some(codes[*p])),
                    offset = f64::from(codes[*p].offset),
                    falls = tuple(falls.clone()),
                    least = least as f64,
                    digits = tuple(falls.map(|fall| fall - least)),
                    base = base as f64,
                    index = codes[*p].index as usize,
                )
            }
            line::MUL => say!(
                "matrix-vector-step.mul",
                index = codes[*p].index as usize,
                entry = self.vector(self.mul(codes[*p].index as usize)),
                offset = f64::from(codes[*p].offset),
                found = self.vector(*found),
                sums = q * q,
            ),
            line::MIN => {
                let [old, new] = [before, found].map(|code| code.unwrap_or_default());
                let (gap, after) = (new.offset - old.offset, self.vector(*after));
                if lookups.are_apart(gap) {
                    return say!("matrix-vector-step.apart", gap = f64::from(gap.abs()), after);
                }
                let (first, second) = (old.index as usize, new.index as usize);
                say!("matrix-vector-step.min", first, second, gap = f64::from(gap), after)
            }
            line::DECODE => say!("matrix-vector-step.decode", rows, after = self.vector(*after)),
            line::REST => say!("matrix-vector-step.rest", sums = *sums),
            _ => say!(
                "matrix-vector-step.result",
                y = tuple(y.iter().copied()),
                lookups = lookups.mul_lookups + lookups.min_lookups,
                sums = *sums,
                plain = y.len() * factors.x.len(),
                entries = lookups.work() - lookups.mul_lookups - lookups.min_lookups,
            ),
        }
    }
}

impl Recording for Products {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn seek(&mut self, step: usize) {
        (self.step, self.now) =
            (step, Product::run(&self.factors, self.lookups.clone(), &mut until_step(0, step)));
    }

    fn frame(&self) -> Frame {
        let (mut frame, now) = (Frame::new(self.line(), self.reason()), &self.now);
        now.lookups.report(&mut frame);
        frame.count(&[("work", now.work() as usize), ("sums", now.sums)]);
        if matches!(self.line(), line::PREPARE | line::MUL | line::MIN | line::DECODE) {
            frame.set(&[("k", now.k as f64)]);
        }
        if (line::PREPARE..=line::DECODE).contains(&self.line()) {
            frame.set(&[("p", now.p as f64)]);
        }
        for i in (0..now.lookups.q).filter(|_| matches!(self.line(), line::MUL | line::MIN)) {
            frame.focus("MUL", (i, now.codes[now.p].index as usize), Focus::Read);
        }
        frame
    }

    fn detail(&self) -> Box<dyn erased_serde::Serialize + '_> {
        let (Factors { matrix, x, least, plan }, now) = (&self.factors, &self.now);
        let piece =
            |code| Piece { values: numbers(self.encoding().decode(code)), index: code.index };
        Box::new(MatrixVectorDetail {
            matrix: matrix.iter().map(|row| numbers(row.iter().copied())).collect(),
            x: numbers(x.iter().copied()),
            y: (0..matrix.len()).map(|i| self.value(Y, i, 0)).collect(),
            least: *least as f64,
            base: plan.base as f64,
            pieces: now.codes.iter().copied().map(piece).collect(),
            found: now.found.map(piece),
            before: now.before.map(piece),
            after: now.after.map(piece),
        })
    }

    fn tables(&self) -> Vec<TableInfo> {
        let (Factors { matrix, x, least, plan }, q) = (&self.factors, self.lookups.q);
        let greatest = matrix.iter().flatten().chain(x).copied().fold(0, Cost::max);
        // How far a vector that starts with 0 can stray.
        let stray = (q as Cost - 1) * least.abs().max((least + plan.base - 1).abs());
        let info = |name, size, range| TableInfo::new(name, size, range, Scale::default());
        vec![
            info("M", (matrix.len(), x.len()), (0, greatest)),
            info("x", (1, x.len()), (0, greatest)),
            info("y", (matrix.len(), 1), (0, 2 * greatest)),
            info("MUL", (q, self.encoding().canonical()), (-stray, greatest)),
        ]
    }

    fn value(&self, table: usize, i: usize, j: usize) -> Option<f64> {
        let value = match table {
            MUL => self.encoding().decode(self.mul(j)?).nth(i)?,
            Y => self.now.y[i],
            X => self.factors.x[j],
            _ => self.factors.matrix[i][j],
        };
        (value != NONE).then_some(value as f64)
    }

    fn label(&self, _: usize, _: Axis, _: usize) -> Heading<'_> {
        Heading::BLANK
    }

    fn explain(&self, table: usize, i: usize, j: usize) -> Explanation {
        let Some(value) = self.value(table, i, j) else {
            return Explanation::plain(say!("matrix-vector-cell.none"));
        };
        let (Factors { matrix, x, .. }, q) = (&self.factors, self.lookups.q);
        let sums = |row: usize, first: usize, vector: &[Cost]| {
            let sum = |(h, &entry): (usize, &Cost)| {
                let (label, terms) = (say!("matrix-vector-cell.sum", h), [matrix[row][h], entry]);
                Candidate::new(label, &terms, value as Cost, Scale::default())
            };
            (first..).zip(vector).map(sum).collect()
        };
        match table {
            MUL => {
                let code = Code { offset: 0, index: j as u32 };
                let (row, vector) = (self.now.k * q + i, self.vector(Some(code)));
                let entries: Vec<_> = self.encoding().decode(code).collect();
                let reason = say!("matrix-vector-cell.mul", j, vector, row, value);
                Explanation::new(reason, sums(row, self.now.p * q, &entries))
            }
            Y => Explanation::new(say!("matrix-vector-cell.y", i, value), sums(i, 0, x)),
            _ => Explanation::plain(say!("matrix-vector-cell.given", value)),
        }
    }
}
