//! The lookup tables for one q: MIN, and a MUL table for each whole block of each matrix.

use super::cells::Cells;
use crate::costs::Cost;
use crate::minplus::{Packed, Plan, Strip};

/// Which blocks of a matrix are whole, and how its entries are stored.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    /// Tα: those above the diagonal. Blocks start at index 0.
    Upper,
    /// ED: all. Blocks start at index 1.
    Full,
    /// tr(Sα), which is stored by rows: those below the diagonal. Blocks start at index 1.
    Lower,
}

/// The blocks of one matrix.
#[derive(Clone, Default)]
pub struct Grid {
    pub columns: Vec<Strip>,
    rows: usize,
}

impl Grid {
    fn keep_up(
        &mut self,
        (lookups, least): (&mut Packed, Cost),
        (form, lines): (Form, &[Vec<Cost>]),
        (rows, columns): (usize, usize),
    ) {
        let (q, origin) = (lookups.q(), usize::from(form != Form::Upper));
        let first = if rows == self.rows { self.columns.len() } else { 0 };
        self.rows = rows;
        for p in first..columns {
            if p == self.columns.len() {
                self.columns.push(Strip::default());
            }
            let (column, by_rows) = (&mut self.columns[p].blocks, form == Form::Lower);
            let top = if by_rows { p + 1 } else { 0 };
            for k in top + column.len()..if form == Form::Upper { p } else { rows } {
                let (line, start) = if by_rows { (k, p) } else { (p, k) };
                let (lines, start) = (&lines[origin + line * q..], origin + start * q);
                column.push(lookups.prepare(least, lines, start, by_rows));
            }
        }
    }
}

/// The matrices that the letters of one side multiply.
#[derive(Clone)]
pub struct Grids {
    /// Each Tα, and Tε.
    pub grown: Vec<Grid>,
    pub ed: Grid,
    /// Each tr(Sα).
    pub reduced: Vec<Grid>,
    /// What the whole blocks of each tr(Sα) leave out: its column 0, and then the q − 1 diagonals
    /// below the main one. Each starts at row 1, or at the first row that it has.
    pub edges: Vec<Vec<Vec<Cost>>>,
}

pub struct Blocks {
    pub plan: Plan,
    pub lookups: Packed,
    pub sides: [Grids; 2],
}

impl Blocks {
    /// With no tables built yet.
    pub fn new(plan: Plan, letters: usize) -> Self {
        let several = |count| vec![Grid::default(); count];
        let (grown, reduced) = (several(letters + 1), several(letters));
        let edges = vec![vec![Vec::new(); plan.q]; letters];
        let grids = Grids { grown, ed: Grid::default(), reduced, edges };
        Self { plan, lookups: Packed::unbuilt(plan), sides: [grids.clone(), grids] }
    }

    /// Frees what can be read from the MUL tables again.
    pub fn forget(&mut self) {
        let grids = self.sides.iter_mut().flat_map(|Grids { grown, ed, reduced, .. }| {
            [&mut grown[..], std::slice::from_mut(ed), reduced]
        });
        self.lookups.forget(grids.flatten().flat_map(|grid| &mut grid.columns));
    }

    /// Builds this `share` of MIN, and of the columns of blocks that the next letter may need.
    pub fn keep_up(&mut self, cells: &[Cells; 2], share: f64) {
        let (lookups, part) = (&mut self.lookups, |all: usize| (all as f64 * share) as usize);
        lookups.build_min(share);
        for (side, grids) in self.sides.iter_mut().enumerate() {
            let (own, other) = (&cells[side], &cells[1 - side]);
            let (least, whole) = (own.least, part(lookups.blocks(own.length() + 1)));
            let (down, across) = (lookups.blocks(other.length()), lookups.blocks(own.length()));
            for (grid, table) in grids.grown.iter_mut().zip(&own.grown) {
                grid.keep_up((lookups, least), (Form::Upper, table), (0, whole));
            }
            grids.ed.keep_up((lookups, least), (Form::Full, &own.ed), (down, part(across)));
            for (grid, table) in grids.reduced.iter_mut().zip(&other.grown) {
                grid.keep_up((lookups, least), (Form::Lower, table), (down, part(down)));
            }
            for (edges, table) in grids.edges.iter_mut().zip(&other.grown) {
                for (d, edge) in edges.iter_mut().enumerate() {
                    for i in d.max(1) + edge.len()..table.len() {
                        edge.push(table[i][if d == 0 { 0 } else { i - d }]);
                    }
                }
            }
        }
    }
}
