//! Algorithm 1, "Generalized traversal of affected entries", with the paper's line numbers.
//!
//! It turns DR into DR′ in place, in O(min{c(m + n), mn}) time for an edit at the front of B,
//! where c is the greatest cost. What lines 1–3 do depends on the edit: see `opening.rs`.
//! `../untraced.rs` has these same lines, tuned for runs that nobody watches.

use super::opening::Opening;
use crate::dynamic::dr::{Cell, DrTable};
use crate::dynamic::packing::Packed;
use crate::input::Change;
use crate::trace::{Flow, Observer, lines};

lines!(Algorithm1Line {
    1 EACH_ROW, 2 OPEN_ROW, 3 START,
    4 EACH_COLUMN, 5 EACH_CELL,
    6 READ, 7 MINIMUM, 8 NEW, 9 OLD, 10 WRITE,
    11 IF_U_CHANGED, 12 NOTE_ROW, 13 DOWN,
    14 IF_L_SAME, 15 NOW, 16 REPEAT, 17 TAKE_ROW, 18 UNTIL,
    19 CLOSE_LIST, 20 SWAP, 21 NEXT_COLUMN,
});

/// The algorithm's variables. As in the paper, `prev_idx` and `curr_idx` count from 1.
#[derive(Debug, Clone, Default)]
pub struct Algorithm1 {
    pub i: usize,
    pub j: usize,
    pub x: i64,
    pub y: i64,
    pub z: i64,
    pub new: Cell,
    pub old: Cell,
    pub now: usize,
    pub prev_delta: Vec<usize>,
    pub prev_idx: usize,
    pub curr_delta: Vec<usize>,
    pub curr_idx: usize,
    /// How many cells line 10 has written.
    pub recomputed: usize,
}

impl Algorithm1 {
    /// Makes `change` to the table's B, and brings the table up to date.
    pub fn edit<P: Packed>(
        &mut self,
        dr: &mut DrTable<P>,
        change: Change,
        observer: &mut impl Observer<Self>,
    ) -> Flow {
        let opening = Opening::new(change, |at| dr.b[at], dr.first_columns.is_some());
        dr.begin(change);
        self.run(dr, opening, observer)?;
        dr.end(change);
        Flow::Continue(())
    }

    /// Lines 1–21, on a table that [`DrTable::begin`] has shaped.
    pub fn run<P: Packed>(
        &mut self,
        dr: &mut DrTable<P>,
        opening: Opening,
        observer: &mut impl Observer<Self>,
    ) -> Flow {
        self.open(dr, opening, observer)?;
        self.traverse(dr, observer)
    }

    /// Lines 1–3.
    fn open<P: Packed>(
        &mut self,
        dr: &mut DrTable<P>,
        opening: Opening,
        observer: &mut impl Observer<Self>,
    ) -> Flow {
        let m = dr.a.len();
        self.prev_delta.clear();
        self.curr_delta.clear();
        self.recomputed = 0;
        let listed = dr.listed_rows().filter(|_| opening == Opening::RemoveListed).map(Vec::from);
        let rows = listed.as_ref().map_or(m, Vec::len);
        if rows == 0 {
            self.i = m + 1;
            observer.step(line::EACH_ROW, self)?;
        }
        for k in 0..rows {
            self.i = listed.as_ref().map_or(k + 1, |listed| listed[k]);
            observer.step(line::EACH_ROW, self)?;
            opening.open_row(dr, self.i, &mut self.prev_delta);
            observer.step(line::OPEN_ROW, self)?;
        }
        if opening.takes_every_row() {
            (self.i, self.prev_idx) = (1, 1);
        } else {
            self.prev_delta.push(m + 1);
            (self.i, self.prev_idx) = (self.prev_delta[0], 2);
        }
        (self.j, self.curr_idx) = (opening.first_column(), 1);
        if opening.removes() {
            dr.set(0, opening.edited_column(), Cell::default());
        }
        if let Some(&b_j) = dr.b.get(self.j - 1) {
            dr.set(0, self.j, Cell { u: 0, l: dr.delta.insert(b_j) });
        }
        observer.step(line::START, self)
    }

    /// Lines 4–21. It can be taken up again after line 21.
    pub fn traverse<P: Packed>(
        &mut self,
        dr: &mut DrTable<P>,
        observer: &mut impl Observer<Self>,
    ) -> Flow {
        let (m, n) = (dr.a.len(), dr.b.len());
        loop {
            observer.step(line::EACH_COLUMN, self)?;
            if self.i > m || self.j > n {
                return Flow::Continue(());
            }
            self.column(dr, observer)?;
            self.curr_delta.push(m + 1);
            observer.step(line::CLOSE_LIST, self)?;
            std::mem::swap(&mut self.curr_delta, &mut self.prev_delta);
            observer.step(line::SWAP, self)?;
            self.curr_delta.clear();
            (self.curr_idx, self.i, self.prev_idx) = (1, self.prev_delta[0], 2);
            self.j += 1;
            observer.step(line::NEXT_COLUMN, self)?;
        }
    }

    /// Lines 5–18: the cells of column j that Lemma 4 calls affected.
    fn column<P: Packed>(
        &mut self,
        dr: &mut DrTable<P>,
        observer: &mut impl Observer<Self>,
    ) -> Flow {
        let (m, j, b_j) = (dr.a.len(), self.j, dr.b[self.j - 1]);
        loop {
            observer.step(line::EACH_CELL, self)?;
            if self.i > m {
                return Flow::Continue(());
            }
            let (i, a_i, delta) = (self.i, dr.a[self.i - 1], &dr.delta);
            (self.x, self.y) = (dr.get(i - 1, j).l, dr.get(i, j - 1).u);
            observer.step(line::READ, self)?;
            // Recurrence (2), as printed, pairs x and y with each other's cost. This line is right.
            self.z = (self.x + delta.delete(a_i))
                .min(self.y + delta.insert(b_j))
                .min(delta.substitute(a_i, b_j));
            observer.step(line::MINIMUM, self)?;
            self.new = Cell { l: self.z - self.y, u: self.z - self.x };
            observer.step(line::NEW, self)?;
            self.old = dr.get(i, j);
            observer.step(line::OLD, self)?;
            dr.set(i, j, self.new);
            self.recomputed += 1;
            observer.step(line::WRITE, self)?;
            observer.step(line::IF_U_CHANGED, self)?;
            if self.old.u != self.new.u {
                self.curr_delta.push(i);
                self.curr_idx += 1;
                observer.step(line::NOTE_ROW, self)?;
            }
            self.i += 1;
            observer.step(line::DOWN, self)?;
            observer.step(line::IF_L_SAME, self)?;
            if self.old.l == self.new.l {
                self.now = self.i;
                observer.step(line::NOW, self)?;
                observer.step(line::REPEAT, self)?;
                loop {
                    self.i = self.prev_delta[self.prev_idx - 1];
                    self.prev_idx += 1;
                    observer.step(line::TAKE_ROW, self)?;
                    observer.step(line::UNTIL, self)?;
                    if self.i >= self.now {
                        break;
                    }
                }
            }
        }
    }
}
