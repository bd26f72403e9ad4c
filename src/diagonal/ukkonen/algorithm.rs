//! Ukkonen's algorithm (1985): for d = 0, 1, 2, …, the furthest row that d edits reach on each
//! diagonal. It takes O(s · min(m, n)) time and O(m + n) space.

use crate::diagonal::strings::Strings;
use crate::trace::{Flow, Observer, lines};
use std::mem::take;

lines!(UkkonenLine {
    1 START,
    2 NEXT_ROUND,
    3 NEXT_DIAGONAL,
    4 EDIT,
    5 SLIDE,
    6 CHECK,
    7 WIDEN,
});

/// The row of a diagonal that has not been reached. It stays negative when 1 is added.
const UNREACHED: i32 = -2;

/// The algorithm's variables. A span is the least and the greatest of a range of diagonals.
#[derive(Debug, Clone, Default)]
pub struct Ukkonen {
    pub d: i32,
    pub k: i32,
    /// The row in which one more edit arrives on diagonal k.
    pub i: i32,
    /// The furthest rows with d − 1 edits, and with d. Diagonal k is at `k + origin`.
    last: Vec<i32>,
    row: Vec<i32>,
    origin: i32,
    pub last_span: (i32, i32),
    pub span: (i32, i32),
    pub next_span: (i32, i32),
    /// How many furthest points line 5 has stored.
    pub points: u64,
    /// How many matches it has slid along.
    pub slides: u64,
}

impl Ukkonen {
    pub fn new(strings: &Strings) -> Self {
        let last = vec![UNREACHED; (strings.m + strings.n + 3) as usize];
        let (mut row, origin) = (last.clone(), strings.m + 1);
        // So that the first "substitution" arrives at (0, 0).
        row[origin as usize] = -1;
        Self { d: -1, last, row, origin, span: (0, -1), ..Self::default() }
    }

    /// The furthest row on diagonal `k` with d − 1 edits. It is negative if there is none.
    pub fn last(&self, k: i32) -> i32 {
        self.last[(k + self.origin) as usize]
    }

    /// The furthest row on diagonal `k` with d edits, once line 5 has stored it.
    pub fn row(&self, k: i32) -> i32 {
        self.row[(k + self.origin) as usize]
    }

    /// Runs from the beginning, or on from line 7.
    #[inline(always)] // So that an untraced run keeps its variables in registers.
    pub fn run(&mut self, strings: &Strings, observer: &mut impl Observer<Self>) -> Flow {
        if self.d < 0 {
            observer.step(line::START, self)?;
        }
        loop {
            self.d += 1;
            (self.last, self.row) = (take(&mut self.row), take(&mut self.last));
            let (low, high) = self.next_span;
            (self.last_span, self.span) = (self.span, (low, high));
            self.next_span = (low - 1, high + 1);
            observer.step(line::NEXT_ROUND, self)?;
            for k in low..high + 1 {
                self.k = k;
                observer.step(line::NEXT_DIAGONAL, self)?;
                self.i = (self.last(k) + 1).max(self.last(k - 1)).max(self.last(k + 1) + 1);
                observer.step(line::EDIT, self)?;
                let matches = strings.matches(self.i, k);
                let row = self.i + matches;
                self.row[(k + self.origin) as usize] = row;
                self.points += 1;
                self.slides += matches as u64;
                // From the table's edge, indels alone lead to the last cell. No path through this
                // diagonal, or one further out, can do better.
                if row == strings.m {
                    self.next_span.0 = k + 1;
                }
                if row + k == strings.n {
                    self.next_span.1 = self.next_span.1.min(k - 1);
                }
                observer.step(line::SLIDE, self)?;
            }
            observer.step(line::CHECK, self)?;
            if self.row(strings.main()) == strings.m {
                return Flow::Continue(());
            }
            observer.step(line::WIDEN, self)?;
        }
    }
}
