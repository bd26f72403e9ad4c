//! The dominance lists of Papamichail and Papamichail (2009).
//!
//! Indels are rescored to cost 0 towards the main diagonal and 2 away from it. The cells with a
//! score of at most d then form a staircase, and iteration d finds its corners from those of d − 1
//! and d − 2. There are s − K iterations after the start, and O((s − K) · min(m, s) + m) list
//! operations in all. Sliding along matches is counted apart: it can add O(m) an iteration.
//!
//! Everything is written for the left of the main diagonal. The right is the left of the
//! transposed table. A list is in order of diagonal, and its rows never fall.

use super::lookahead::{Lookahead, NOWHERE};
use crate::diagonal::strings::Strings;
use crate::trace::{Flow, Observer, lines};

lines!(DominanceLine {
    1 MAIN_DIAGONAL,
    2 RESCORE,
    3 INDEX,
    4 START,
    5 FIRST_MEETING,
    6 NEXT_ITERATION,
    7 NEXT_CELL,
    8 STEP_AWAY,
    9 SUBSTITUTE,
    10 MEETING,
    11 RETURN,
    12 GROW,
    13 SLIDE,
    14 INSERT,
    15 STRIKE,
    16 LOOK_AHEAD,
    17 MEET,
    18 FURTHEST,
    19 SLIDE_MAIN,
    20 APPEND,
});

pub const LEFT: usize = 0;
pub const RIGHT: usize = 1;

/// The table as one list sees it.
pub struct Side {
    strings: Strings,
    /// Over the columns.
    lookahead: Lookahead,
}

/// The left side and the right.
pub fn sides(strings: &Strings) -> [Side; 2] {
    let side = |strings: Strings| Side {
        lookahead: Lookahead::new(strings.columns(), strings.alphabet),
        strings,
    };
    [side(strings.clone()), side(strings.transposed())]
}

/// A cell, as the list on its side sees it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Cell {
    pub row: i32,
    pub diagonal: i32,
    pub score: i32,
}

/// A list with a cursor. The paper links its cells, but only ever inserts and removes at the
/// cursor, which two arrays do as well.
#[derive(Debug, Clone, Default)]
pub struct List {
    passed: Vec<Cell>,
    ahead: Vec<Cell>,
    /// The cells of `ahead` before this one have been passed or removed.
    next: usize,
}

impl List {
    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        self.passed.iter().chain(&self.ahead[self.next..]).copied()
    }

    /// The cell before the cursor.
    pub fn last(&self) -> Option<Cell> {
        self.passed.last().copied()
    }

    /// The cell after the cursor.
    pub fn peek(&self) -> Option<Cell> {
        self.ahead.get(self.next).copied()
    }

    fn rewind(&mut self) {
        std::mem::swap(&mut self.passed, &mut self.ahead);
        self.passed.clear();
        self.next = 0;
    }
}

/// The algorithm's variables.
#[derive(Debug, Clone, Default)]
pub struct Dominance {
    pub d: i32,
    pub lists: [List; 2],
    /// The list being worked on. In the meeting, cells are as the left one sees them.
    pub side: usize,
    /// The candidate.
    pub c: Cell,
    /// The other cell of a step: the one examined, left behind, or struck out.
    pub x: Cell,
    /// The diagonal of the match that the lookahead found last.
    pub found: i32,
    /// The cell on the main diagonal in which both lists last ended.
    pub main: Cell,
    /// How many times the lists have met: once for the start, and once for each iteration.
    pub meetings: i32,
    /// Cells examined, inserted and struck out, and questions to the lookahead.
    pub operations: u64,
    /// Matches slid along.
    pub slides: u64,
}

impl Dominance {
    /// Lines 1–11. It runs from the beginning, or on from the end of a meeting.
    pub fn run(&mut self, sides: &[Side; 2], observer: &mut impl Observer<Self>) -> Flow {
        let strings = &sides[LEFT].strings;
        if self.meetings == 0 {
            // Lines 1–3 set the scene, which `sides` holds.
            (line::MAIN_DIAGONAL..=line::START).try_for_each(|line| observer.step(line, self))?;
            if strings.main() > 0 {
                self.grow(LEFT, &sides[LEFT], observer)?;
            }
            observer.step(line::FIRST_MEETING, self)?;
            self.meet(strings, observer)?;
        }
        while self.main.row < strings.m {
            self.d += 1;
            self.lists.iter_mut().for_each(List::rewind);
            observer.step(line::NEXT_ITERATION, self)?;
            for which in [LEFT, RIGHT] {
                self.sweep(which, &sides[which], observer)?;
            }
            observer.step(line::MEETING, self)?;
            self.meet(strings, observer)?;
        }
        observer.step(line::NEXT_ITERATION, self)?;
        observer.step(line::RETURN, self)
    }

    /// Lines 7–9. By Lemma 3, each cell examined has a score of d − 1 or d − 2.
    fn sweep(&mut self, which: usize, side: &Side, observer: &mut impl Observer<Self>) -> Flow {
        self.side = which;
        while let Some(x) = self.lists[which].peek() {
            self.x = x;
            self.operations += 1;
            observer.step(line::NEXT_CELL, self)?;
            self.c = Cell { row: x.row + 1, diagonal: self.arrival(x), score: self.d };
            if x.score == self.d - 2 {
                // x stays after the cursor, where its own candidate will strike it out.
                observer.step(line::STEP_AWAY, self)?;
            } else {
                // x is kept, for its indel in the next iteration.
                self.lists[which].next += 1;
                self.lists[which].passed.push(x);
                observer.step(line::SUBSTITUTE, self)?;
                if x.diagonal == side.strings.main() {
                    continue;
                }
            }
            self.grow(which, side, observer)?;
        }
        Flow::Continue(())
    }

    /// The diagonal on which the candidate of the list cell `x` arrives in this iteration.
    pub fn arrival(&self, x: Cell) -> i32 {
        x.diagonal - i32::from(x.score == self.d - 2)
    }

    /// Lines 13–16: the candidate, and every cell that free moves lead to from it.
    // As calls, this, `slide` and `Lookahead::next` make a run up to 1.4 times as long in wasm.
    #[inline(always)]
    fn grow(&mut self, which: usize, side: &Side, observer: &mut impl Observer<Self>) -> Flow {
        loop {
            self.slide(&side.strings);
            observer.step(line::SLIDE, self)?;
            let (c, before) = (self.c, self.lists[which].passed.last().copied());
            self.lists[which].passed.push(c);
            self.operations += 1;
            observer.step(line::INSERT, self)?;

            // Corollary 2: an indel can overtake the cell just inserted on its diagonal.
            if let Some(x) = before.filter(|x| (x.diagonal == c.diagonal) & (x.score == c.score)) {
                let passed = &mut self.lists[which].passed;
                passed.swap_remove(passed.len() - 2);
                self.strike(x, observer)?;
            }
            // Theorem 1. The cells after the cursor are all on diagonals nearer the main one.
            while let Some(x) = self.lists[which].peek().filter(|x| x.row < c.row) {
                self.lists[which].next += 1;
                self.strike(x, observer)?;
            }

            let position = match side.strings.rows().get(c.row as usize) {
                Some(&symbol) => side.lookahead.next(symbol, c.row + c.diagonal),
                None => NOWHERE,
            };
            self.found = position - c.row;
            self.operations += 1;
            // From this diagonal on, the next cell's candidate or the meeting gets at least as far.
            let limit = self.lists[which].peek().map_or(side.strings.main(), |x| self.arrival(x));
            self.x = c;
            if self.found >= limit {
                return observer.step(line::LOOK_AHEAD, self);
            }
            self.c = Cell { row: c.row + 1, diagonal: self.found, ..c };
            observer.step(line::LOOK_AHEAD, self)?;
        }
    }

    /// Lines 18–20, which the paper leaves out. The main diagonal is reached by substitution, or
    /// by free indels from the last cell of either list.
    fn meet(&mut self, strings: &Strings, observer: &mut impl Observer<Self>) -> Flow {
        let main = strings.main();
        let row = self.offers(main).into_iter().flatten().fold(0, i32::max);
        (self.side, self.c) = (LEFT, Cell { row, diagonal: main, score: self.d });
        observer.step(line::FURTHEST, self)?;
        self.slide(strings);
        observer.step(line::SLIDE_MAIN, self)?;
        self.main = self.c;
        self.lists[LEFT].passed.push(self.c);
        self.lists[RIGHT].passed.push(Cell { row: self.c.row + main, diagonal: -main, ..self.c });
        self.operations += 2;
        self.meetings += 1;
        observer.step(line::APPEND, self)
    }

    /// The rows of diagonal `main` that substitution, the left list and the right list reach.
    pub fn offers(&self, main: i32) -> [Option<i32>; 3] {
        let new = |which: usize| self.lists[which].last().filter(|x| x.score == self.d);
        [
            (self.d > 0).then_some(self.main.row + 1),
            new(LEFT).map(|x| x.row),
            new(RIGHT).map(|x| x.row - main),
        ]
    }

    /// Lemma 1: of a run of matches, only the last cell matters.
    #[inline(always)] // See `grow`.
    fn slide(&mut self, strings: &Strings) {
        let matches = strings.matches(self.c.row, self.c.diagonal);
        self.x = self.c;
        self.c.row += matches;
        self.slides += matches as u64;
    }

    fn strike(&mut self, x: Cell, observer: &mut impl Observer<Self>) -> Flow {
        self.x = x;
        self.operations += 1;
        observer.step(line::STRIKE, self)
    }
}
