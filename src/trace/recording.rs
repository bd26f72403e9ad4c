//! What an algorithm provides in order to be stepped through.

use super::{Explanation, Frame, Mark, Timeline};
use crate::costs::{Cost, Scale};
use crate::error::Result;
use crate::input::Problem;
use crate::words::{LONGEST_SHOWN, visible_up_to};
use serde::Serialize;

/// The shape of one of a trace's tables.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TableInfo {
    /// Its name in `table(name)`.
    pub name: String,
    /// Its number of rows.
    pub rows: usize,
    /// Its number of columns.
    pub columns: usize,
    /// No value of the run is less. Colour scales span `least` to `greatest`.
    pub least: f64,
    /// No value of the run is greater.
    pub greatest: f64,
}

impl TableInfo {
    pub(crate) fn new(
        name: &str,
        (rows, columns): (usize, usize),
        (least, greatest): (Cost, Cost),
        scale: Scale,
    ) -> Self {
        Self {
            name: name.into(),
            rows,
            columns,
            least: scale.number(least),
            greatest: scale.number(greatest),
        }
    }
}

/// Rows or columns.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Axis {
    Row,
    Column,
}

/// What heads a row or a column.
#[derive(Debug, Clone, Copy)]
pub enum Heading<'a> {
    /// The text of one of the user's symbols, which may be a whole line.
    Symbol(&'a str),
    /// A sign of our own, such as ε.
    Sign(&'static str),
}

impl Heading<'_> {
    pub const BLANK: Self = Self::Sign("");
    pub const EMPTY_PREFIX: Self = Self::Sign("ε");

    /// As a picture or a message shows it.
    pub fn shown(self) -> String {
        self.up_to(LONGEST_SHOWN)
    }

    /// Its text, cut after `most` characters.
    pub fn up_to(self, most: usize) -> String {
        match self {
            Self::Symbol(text) => visible_up_to(text, most),
            Self::Sign(sign) => sign.into(),
        }
    }
}

/// A run of one algorithm that can be put in the state after any of its steps.
///
/// All methods but `seek` describe the step last sought. A `table` is an index into
/// [`Self::tables`], and `(i, j)` lies inside that table.
pub trait Recording {
    /// The index of the run. It has at least one step.
    fn timeline(&self) -> &Timeline;

    /// Puts the algorithm in its state after `step`, whichever step it was at.
    fn seek(&mut self, step: usize);

    /// Goes on to `problem` from the tables that are there, if it can, and says whether it did.
    /// Then it is at its last step. Otherwise nothing has changed.
    fn extend(&mut self, _problem: Problem) -> Result<bool> {
        Ok(false)
    }

    /// The frame.
    fn frame(&self) -> Frame;

    /// What the algorithm's own lab draws beyond the frame. It is not public.
    fn detail(&self) -> Box<dyn erased_serde::Serialize + '_>;

    /// The tables.
    fn tables(&self) -> Vec<TableInfo>;

    /// A cell's value in the user's units, if it has one yet.
    fn value(&self, table: usize, i: usize, j: usize) -> Option<f64>;

    /// What the page draws in a cell. It may reveal a value sooner than `table(name)` does.
    fn drawn(&self, table: usize, i: usize, j: usize) -> Option<f64> {
        self.value(table, i, j)
    }

    /// The heading of a row or column: usually its symbol.
    fn label(&self, table: usize, axis: Axis, index: usize) -> Heading<'_>;

    /// A mark that whole regions share, found from the position alone.
    fn background(&self, _table: usize, _i: usize, _j: usize) -> Option<Mark> {
        None
    }

    /// Calls `mark` for each cell with a mark of its own.
    ///
    /// They are listed, not looked up, so that a zoomed-out picture loses none of them.
    fn marks(&self, _table: usize, _mark: &mut dyn FnMut(usize, usize, Mark)) {}

    /// Why a cell has its value, or has none.
    fn explain(&self, table: usize, i: usize, j: usize) -> Explanation;

    /// What the lab draws about a cell while it is pointed at. It is not public.
    fn cell_detail(
        &self,
        _table: usize,
        _i: usize,
        _j: usize,
    ) -> Option<Box<dyn erased_serde::Serialize>> {
        None
    }

    /// The step at which a cell gets its value, if there is one. It may leave any step sought.
    fn step_of(&mut self, _table: usize, _i: usize, _j: usize) -> Option<usize> {
        None
    }
}
