//! What is the same at every step: the strings, and the reader's table under both scorings.

use super::cells::Reached;
use super::reader::ReaderTable;
use super::strings::Strings;
use crate::classic::{explain_cell, prefix_label};
use crate::input::Problem;
use crate::trace::{Axis, Explanation, Heading};
use crate::words::{Reason, say};

/// The longest side of a table that the page can show with its numbers.
const SMALL: i32 = 48;

pub struct Board {
    pub problem: Problem,
    pub strings: Strings,
    table: ReaderTable,
    /// Whether a traceback follows the run. [`Self::path`] then breaks ties as that does.
    is_traced: bool,
}

impl Board {
    pub fn new(problem: Problem, is_traced: bool) -> Self {
        let strings = Strings::new(&problem);
        Self { table: ReaderTable::new(&strings), strings, problem, is_traced }
    }

    /// The numbers of rows and of columns.
    pub fn size(&self) -> (usize, usize) {
        (self.strings.m as usize + 1, self.strings.n as usize + 1)
    }

    /// Whether there is room to draw every move of the run.
    pub fn is_small(&self) -> bool {
        self.strings.n < SMALL
    }

    /// The indels that are still unavoidable at a cell.
    fn owed(&self, i: usize, j: usize) -> i32 {
        (self.strings.main() - (j as i32 - i as i32)).abs()
    }

    /// score\[i, j\] if `rescored`, and otherwise D\[i, j\].
    pub fn value(&self, rescored: bool, i: usize, j: usize) -> i32 {
        self.table.get(i, j) + if rescored { self.owed(i, j) - self.strings.main() } else { 0 }
    }

    /// The cells of one optimal path, from the last back.
    pub fn path(&self) -> impl Iterator<Item = (usize, usize)> {
        let (rows, columns, d) = (self.strings.rows(), self.strings.columns(), &self.table);
        let is_down_first = self.is_traced && !self.strings.swapped;
        std::iter::successors(Some((rows.len(), columns.len())), move |&(i, j)| {
            let comes_from = |k, l, cost| (d.get(k, l) + cost == d.get(i, j)).then_some((k, l));
            match (i, j) {
                (0, 0) => None,
                (0, _) => Some((0, j - 1)),
                (_, 0) => Some((i - 1, 0)),
                _ => comes_from(i - 1, j - 1, i32::from(rows[i - 1] != columns[j - 1]))
                    .or(comes_from(i - 1, j, 1).filter(|_| is_down_first))
                    .or(comes_from(i, j - 1, 1))
                    .or(Some((i - 1, j))),
            }
        })
    }

    /// The same path from its first cell on, with scores.
    pub fn scored_path(&self) -> Vec<Reached> {
        let scored = |(i, j)| Reached { i, j, score: self.value(true, i, j) };
        let mut cells: Vec<Reached> = self.path().map(scored).collect();
        cells.reverse();
        cells
    }

    pub fn label(&self, axis: Axis, index: usize) -> Heading<'_> {
        let string = if axis == Axis::Row { self.strings.rows() } else { self.strings.columns() };
        prefix_label(&self.problem.alphabet, string, index)
    }

    /// The symbols of the row and of the column after a cell's, where there are any.
    pub fn symbols_after(&self, Reached { i, j, .. }: Reached) -> [Option<String>; 2] {
        [self.strings.rows().get(i), self.strings.columns().get(j)]
            .map(|symbol| symbol.map(|&symbol| self.problem.alphabet.label(symbol)))
    }

    /// Why a slide from row `start` ends at `cell`.
    pub fn slide_reason(&self, start: usize, cell: Reached) -> Reason {
        let shared = self.problem.alphabet.excerpt(&self.strings.rows()[start..cell.i]);
        match (cell.i - start, self.symbols_after(cell)) {
            (0, [Some(x), Some(y)]) => say!("diagonal-slide.none", cell, x, y),
            (0, _) => say!("diagonal-slide.none-at-edge", cell),
            (count, [Some(x), Some(y)]) => say!("diagonal-slide.some", cell, shared, count, x, y),
            (count, _) => say!("diagonal-slide.to-edge", cell, shared, count),
        }
    }

    /// The three ways into a cell of the table `name`, under either scoring.
    pub fn explain(&self, name: &str, rescored: bool, i: usize, j: usize) -> Explanation {
        let (rows, columns) = (&self.strings.rows()[..i], &self.strings.columns()[..j]);
        let costs = (&self.problem.alphabet, &self.problem.delta);
        let usual = |i, j| self.table.get(i, j).into();
        let mut explanation = explain_cell("D", (rows, columns), costs, usual, |j| j);
        for candidate in &mut explanation.candidates {
            let from = &mut candidate.cells[0];
            from.table = name.into();
            if rescored {
                let is_match = from.i < i && from.j < j && rows[from.i] == columns[from.j];
                let cost = i32::from(!is_match) + self.owed(i, j) - self.owed(from.i, from.j);
                let before = self.value(true, from.i, from.j);
                candidate.terms = vec![before.into(), cost.into()];
                candidate.total = (before + cost).into();
            }
        }
        if rescored {
            explanation.reason = say!(
                "dominance-cell.score",
                i,
                j,
                usual = self.table.get(i, j),
                owed = self.owed(i, j),
                main = self.strings.main(),
                score = self.value(true, i, j)
            );
        }
        explanation
    }
}
