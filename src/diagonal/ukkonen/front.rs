//! What a round of Ukkonen's algorithm leaves: the furthest row on each of its diagonals.

use super::algorithm::{Ukkonen, line};
use crate::diagonal::cells::Reached;
use crate::diagonal::rounds::{Front, Rounds};
use crate::diagonal::strings::Strings;
use crate::trace::{Flow, Observer};

/// A dropped diagonal is missing from later rounds. No best path is on it with their values.
pub struct FurthestRows {
    d: i32,
    /// The diagonal of the first row.
    low: i32,
    rows: Box<[i32]>,
}

impl FurthestRows {
    fn row(&self, diagonal: i32) -> Option<i32> {
        self.rows.get(usize::try_from(diagonal - self.low).ok()?).copied()
    }
}

impl Front for FurthestRows {
    fn covers(&self, row: i32, diagonal: i32) -> bool {
        self.row(diagonal).is_some_and(|furthest| furthest >= row)
    }

    fn witness(&self, _: i32, diagonal: i32) -> Option<(usize, Reached)> {
        Some((0, Reached::new(self.row(diagonal)?, diagonal, self.d)))
    }

    fn chains(&self) -> [Vec<Reached>; 2] {
        let points = self.rows.iter().zip(self.low..).map(|(&row, k)| Reached::new(row, k, self.d));
        [points.collect(), Vec::new()]
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(&*self.rows)
    }
}

impl Rounds for Ukkonen {
    type Input = Strings;
    type Front = FurthestRows;
    const RESCORED: bool = false;
    const FINISHES: u8 = line::CHECK;

    fn prepare(strings: &Strings) -> (Self::Input, Self) {
        (strings.clone(), Self::new(strings))
    }

    fn play(&mut self, input: &Self::Input, observer: &mut impl Observer<Self>) -> Flow {
        self.run(input, observer)
    }

    fn round(&self) -> i32 {
        self.d
    }

    fn work(&self) -> (u64, u64) {
        (self.points, self.slides)
    }

    fn front(&self) -> FurthestRows {
        let (low, high) = self.span;
        FurthestRows { d: self.d, low, rows: (low..high + 1).map(|k| self.row(k)).collect() }
    }
}
