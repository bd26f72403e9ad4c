//! One edit, with the tables D, D′ and Ch that are computed apart for the reader.
//!
//! All tables have the columns of the longer B. The table of the shorter one repeats a column
//! where the edited symbol stands; at the front, as in the paper, its column 0 stays empty.

use super::algorithm1::Opening;
use super::dr::{Cell, Field};
use super::first_column::Ledger;
use crate::classic::{explain_cell, full_table, prefix_label, shortcut};
use crate::costs::Cost;
use crate::grid::Grid;
use crate::input::{Change, Problem, Symbol};
use crate::trace::{Axis, Explanation, Focus, FocusMark, Heading, TableInfo};
use crate::words::{Reason, say};
use serde::Serialize;
use std::rc::Rc;

/// The reader's tables, in the order in which every dynamic trace lists them first.
pub const READER_TABLES: [&str; 3] = ["D", "D'", "Ch"];

/// How many symbols are shown on each side of an edit.
const AROUND: usize = 10;

/// B and its table, before or after the edit.
struct Side {
    b: Vec<Symbol>,
    d: Grid<Cost>,
    /// The column that this B lacks.
    lacks: Option<usize>,
}

impl Side {
    /// The length of the prefix that column j stands for.
    fn prefix(&self, j: usize) -> usize {
        j - usize::from(self.lacks.is_some_and(|e| j >= e))
    }

    fn get(&self, i: usize, j: usize) -> Cost {
        self.d[(i, self.prefix(j))]
    }

    fn has_column(&self, j: usize) -> bool {
        j > 0 || self.lacks != Some(1)
    }

    fn differences(&self, i: usize, j: usize) -> Cell {
        let here = self.get(i, j);
        Cell {
            u: here - self.get(i.saturating_sub(1), j),
            l: here - self.get(i, j.saturating_sub(1)),
        }
    }
}

/// The edit, as the page heads the figure with it.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct EditSummary {
    #[cfg_attr(
        target_arch = "wasm32",
        tsify(type = "'remove-first' | 'prepend' | 'remove' | 'insert' | 'substitute'")
    )]
    opening: &'static str,
    /// The edited symbol's column.
    column: usize,
    /// What happens to B.
    story: Reason,
    /// A, and B before the edit.
    a: String,
    old_b: String,
    /// B around the edit: the part before it, the old symbol, the new one, and the part after.
    around: [String; 4],
    /// How many of the new table's inner cells have another value than before.
    moved: usize,
    m: usize,
    /// The number of columns after column 0.
    n: usize,
    before: f64,
    after: f64,
    /// A remark on costs that break the triangle inequality.
    shortcut: Option<Reason>,
}

pub struct Stage {
    pub problem: Rc<Problem>,
    pub change: Change,
    pub opening: Opening,
    /// The account of `options.minimal` before this edit, if that is on.
    pub ledger: Option<Ledger>,
    old: Side,
    new: Side,
    ch_range: (Cost, Cost),
    greatest: Cost,
    moved: usize,
    shortcut: Option<Reason>,
}

impl Stage {
    /// The stage for `change` to `b`. It takes O(mn) time.
    pub fn new(problem: Rc<Problem>, b: Vec<Symbol>, change: Change) -> Self {
        Self::with_ledger(problem, b, change, None)
    }

    /// The same, under `options.minimal` if there is a `ledger`.
    pub fn with_ledger(
        problem: Rc<Problem>,
        b: Vec<Symbol>,
        change: Change,
        ledger: Option<Ledger>,
    ) -> Self {
        let opening = Opening::new(change, |at| b[at], ledger.is_some());
        let mut edited = b.clone();
        change.apply(&mut edited);
        let side = |b: Vec<Symbol>, shorter: bool| Side {
            d: full_table(&problem.a, &b, &problem.delta),
            b,
            lacks: shorter.then_some(opening.edited_column()),
        };
        let (old, new) = (side(b, opening.inserts()), side(edited, opening.removes()));
        let greatest =
            old.d.cells().iter().chain(new.d.cells()).fold(0, |most, &cost| most.max(cost));
        let shortcut = shortcut(&problem);
        let mut stage = Self {
            shortcut,
            problem,
            change,
            opening,
            ledger,
            old,
            new,
            ch_range: (0, 0),
            greatest,
            moved: 0,
        };
        for i in 0..=stage.m() {
            for j in 1..=stage.n() {
                let ch = stage.ch(i, j);
                stage.ch_range = (stage.ch_range.0.min(ch), stage.ch_range.1.max(ch));
                stage.moved += usize::from(ch != 0 && i > 0 && stage.new.lacks != Some(j));
            }
        }
        stage
    }

    pub fn m(&self) -> usize {
        self.problem.a.len()
    }

    pub fn n(&self) -> usize {
        self.b().len()
    }

    /// The cells that starting again would compute: those of a new table for the edited B.
    pub fn afresh(&self) -> usize {
        self.m() * self.new.b.len()
    }

    /// The last caption: the run ended at column `j`, for the cause `why`, after `work` cells.
    pub fn outcome(&self, why: &str, j: usize, work: usize) -> Reason {
        let (before, after) = self.distances();
        say!("dynamic-done", why, j, work, afresh = self.afresh(), before, after)
    }

    /// The symbols over the columns of DR.
    pub fn b(&self) -> &[Symbol] {
        if self.opening.removes() { &self.old.b } else { &self.new.b }
    }

    /// B before the edit.
    pub fn old_b(&self) -> &[Symbol] {
        &self.old.b
    }

    /// The distances before and after the edit.
    fn distances(&self) -> (f64, f64) {
        (self.number(*self.old.d.last()), self.number(*self.new.d.last()))
    }

    pub fn ch(&self, i: usize, j: usize) -> Cost {
        self.new.get(i, j) - self.old.get(i, j)
    }

    fn side(&self, is_new: bool) -> &Side {
        if is_new { &self.new } else { &self.old }
    }

    /// D′\[i, j\], or D\[i, j\].
    pub fn distance(&self, is_new: bool, i: usize, j: usize) -> Cost {
        self.side(is_new).get(i, j)
    }

    /// The symbol of column j, after the edit or before it.
    pub fn symbol_over(&self, is_new: bool, j: usize) -> Symbol {
        match self.opening {
            Opening::Substitute { e, old } if e == j && !is_new => old,
            _ => self.b()[j - 1],
        }
    }

    /// Whether the reader's `table` has no column j, though the other tables have.
    pub fn lacks(&self, table: usize, j: usize) -> bool {
        table < 2 && j > 1 && self.side(table == 1).lacks == Some(j)
    }

    /// One of a cell's differences, as a subtraction in D′ or D, and the two cells of it.
    pub fn subtraction(
        &self,
        is_new: bool,
        field: Field,
        i: usize,
        j: usize,
    ) -> (Reason, [FocusMark; 2]) {
        let table = usize::from(is_new);
        let (other_i, other_j) = if field == Field::U { (i - 1, j) } else { (i, j - 1) };
        let other_j = other_j - usize::from(self.lacks(table, other_j));
        let (here, other) = (self.distance(is_new, i, j), self.distance(is_new, other_i, other_j));
        let [here, other, difference] = [here, other, here - other].map(|cost| self.number(cost));
        let read = |i, j| FocusMark { table: READER_TABLES[table].into(), i, j, kind: Focus::Read };
        (
            say!("dynamic-subtraction", is_new, i, j, other_i, other_j, here, other, difference),
            [read(i, j), read(other_i, other_j)],
        )
    }

    /// DR\[i, j\] before the edit.
    pub fn old_cell(&self, i: usize, j: usize) -> Cell {
        self.old.differences(i, j)
    }

    /// A cost in the user's units.
    pub fn number(&self, cost: Cost) -> f64 {
        self.problem.delta.scale.number(cost)
    }

    /// A symbol as a message's argument.
    pub fn symbol(&self, symbol: Symbol) -> String {
        self.problem.alphabet.label(symbol)
    }

    /// What happens to B.
    pub fn story(&self) -> Reason {
        let symbol = self.symbol(self.b()[self.change.at()]);
        match self.opening {
            Opening::RemoveFirst | Opening::RemoveListed => {
                say!("dynamic-story.remove-first", symbol)
            }
            Opening::Prepend => say!("dynamic-story.prepend", symbol),
            Opening::Remove { e } => say!("dynamic-story.remove", symbol, e),
            Opening::Insert { e } => say!("dynamic-story.insert", symbol, e),
            Opening::Substitute { e, old } => {
                say!("dynamic-story.substitute", symbol, old = self.symbol(old), e)
            }
        }
    }

    fn around(&self) -> [String; 4] {
        let (at, old, alphabet) = (self.change.at(), &self.old.b, &self.problem.alphabet);
        let end = at + usize::from(!self.opening.inserts());
        let new = if self.opening.removes() { &[] } else { &self.new.b[at..=at] };
        let (first, last) = (at.saturating_sub(AROUND), old.len().min(end + AROUND));
        let [before, old_symbol, new_symbol, after] =
            [&old[first..at], &old[at..end], new, &old[end..last]]
                .map(|part| alphabet.excerpt(part));
        let dots = |is_cut| if is_cut && !before.starts_with('…') { "…" } else { "" };
        let after = if last < old.len() { after + "…" } else { after };
        [format!("{}{before}", dots(first > 0)), old_symbol, new_symbol, after]
    }

    pub fn summary(&self) -> EditSummary {
        let opening = match self.opening {
            Opening::RemoveFirst | Opening::RemoveListed => "remove-first",
            Opening::Prepend => "prepend",
            Opening::Remove { .. } => "remove",
            Opening::Insert { .. } => "insert",
            Opening::Substitute { .. } => "substitute",
        };
        let (before, after) = self.distances();
        let [a, old_b] = self.problem.alphabet.excerpts(&self.problem.a, &self.old.b);
        EditSummary {
            opening,
            column: self.opening.edited_column(),
            story: self.story(),
            a,
            old_b,
            around: self.around(),
            moved: self.moved,
            m: self.m(),
            n: self.n(),
            before,
            after,
            shortcut: self.shortcut.clone(),
        }
    }

    /// The reader's tables, followed by tables of differences with these names.
    pub fn tables(&self, differences: &[&str]) -> Vec<TableInfo> {
        let c = self.problem.delta.greatest();
        let ranges = [(0, self.greatest), (0, self.greatest), self.ch_range]
            .into_iter()
            .chain(std::iter::repeat((-c, c)));
        let info = |(name, range): (&&str, _)| {
            TableInfo::new(name, (self.m() + 1, self.n() + 1), range, self.problem.delta.scale)
        };
        READER_TABLES.iter().chain(differences).zip(ranges).map(info).collect()
    }

    /// A cell of one of the reader's tables, when the columns before `finished` are revealed.
    pub fn value(&self, table: usize, i: usize, j: usize, finished: usize) -> Option<Cost> {
        let (old, new) = (self.old.has_column(j), self.new.has_column(j) && j < finished);
        match table {
            0 => old.then(|| self.old.get(i, j)),
            1 => new.then(|| self.new.get(i, j)),
            _ => (old && new).then(|| self.ch(i, j)),
        }
    }

    pub fn label(&self, table: usize, axis: Axis, index: usize) -> Heading<'_> {
        let alphabet = &self.problem.alphabet;
        match (axis, [&self.old, &self.new].get(table)) {
            (Axis::Row, _) => prefix_label(alphabet, &self.problem.a, index),
            (_, Some(side)) if !side.has_column(index) || self.lacks(table, index) => {
                Heading::BLANK
            }
            (_, Some(side)) if side.lacks == Some(index) => Heading::EMPTY_PREFIX,
            (_, Some(side)) => prefix_label(alphabet, &side.b, side.prefix(index)),
            (_, None) => prefix_label(alphabet, self.b(), index),
        }
    }

    pub fn explain(&self, table: usize, i: usize, j: usize, finished: usize) -> Explanation {
        let name = READER_TABLES[table].replace('\'', "′");
        if self.value(table, i, j, usize::MAX).is_none() {
            return Explanation::plain(say!("dynamic-reader-cell.no-column", name));
        }
        if self.lacks(table, j) {
            return Explanation::plain(say!("dynamic-reader-cell.lacking", name, j));
        }
        if self.value(table, i, j, finished).is_none() {
            return Explanation::plain(say!("dynamic-reader-cell.hidden", name, i, j));
        }
        let Some(side) = [&self.old, &self.new].into_iter().nth(table) else {
            let [new, old, ch] = [self.new.get(i, j), self.old.get(i, j), self.ch(i, j)]
                .map(|cost| self.number(cost));
            return Explanation::plain(say!("dynamic-reader-cell.ch", i, j, new, old, ch));
        };
        let Problem { a, alphabet, delta, .. } = &*self.problem;
        // Of the two columns that stand for one prefix, use the one on this cell's side.
        let column =
            |prefix| prefix + usize::from(side.lacks.is_some_and(|e| j >= e && prefix + 1 >= e));
        let prefixes = (&a[..i], &side.b[..side.prefix(j)]);
        explain_cell(
            READER_TABLES[table],
            prefixes,
            (alphabet, delta),
            |i, j| side.d[(i, j)],
            column,
        )
    }
}
