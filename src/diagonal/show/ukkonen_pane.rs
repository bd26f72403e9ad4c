//! The frames of the `ukkonen` lab. Its pseudocode is in `www/labs/diagonal/ukkonen.js`.

use super::board::{Board, signed};
use super::cells::{DiagonalMove, DiagonalWay, Reached};
use super::replay::{Pane, Watch};
use crate::diagonal::strings::Strings;
use crate::diagonal::ukkonen::Ukkonen;
use crate::trace::{Flow, Focus, Frame, Grain};
use crate::words::counted;

/// The ways onto diagonal k: the name, the diagonal that it comes from less k, and the rows gained.
const WAYS: [(&str, i32, i32); 3] =
    [("substitution", 0, 1), ("insertion", -1, 0), ("deletion", 1, 1)];

impl Ukkonen {
    /// The ways onto diagonal k that there are: the name, the cell it is from, and the row reached.
    fn ways(&self) -> impl Iterator<Item = (&'static str, Reached, i32)> {
        WAYS.into_iter().filter_map(|(name, offset, gain)| {
            let (diagonal, row) = (self.k + offset, self.last(self.k + offset));
            (row >= 0).then(|| (name, Reached::new(row, diagonal, self.d - 1), row + gain))
        })
    }

    /// The first diagonal of this round whose furthest point is not stored yet.
    fn due(&self, line: u8) -> i32 {
        match line {
            1 | 2 => self.span.0,
            3 | 4 => self.k,
            _ => self.k + 1,
        }
    }

    /// The furthest points with d − 1 edits, from diagonal `first` on.
    fn previous(&self, first: i32) -> Vec<Reached> {
        let diagonals = first.max(self.last_span.0)..self.last_span.1 + 1;
        let reached = diagonals.filter(|_| self.d > 0);
        reached.map(|k| Reached::new(self.last(k), k, self.d - 1)).collect()
    }

    fn caption(&self, line: u8, board: &Board) -> String {
        let (d, k, strings) = (self.d, signed(self.k), &board.strings);
        let span = |(low, high)| match low == high {
            true => format!("diagonal {}", signed(low)),
            false => format!("diagonals {} to {}", signed(low), signed(high)),
        };
        let edits = counted(d.max(0) as usize, "edit");
        match line {
            1 => format!(
                "{}. The distance is the fewest edits that reach it.",
                board.layout_caption()
            ),
            2 => format!("Round {d} finds how far paths with {edits} get, on {}.", span(self.span)),
            3 if d == 0 => "With no edits a path stays on diagonal 0, where j − i = 0.".into(),
            3 if self.last(self.k) < 0 => {
                format!(
                    "Diagonal {k} is new: it takes {} to get there.",
                    counted(d as usize, "indel")
                )
            }
            3 => format!(
                "On diagonal {k}, the last round got to row {}. One more edit can come from there, or from a neighbouring diagonal.",
                self.last(self.k)
            ),
            4 if d == 0 => "Every path starts at (0, 0).".into(),
            4 => {
                // Edits turn A into B, so with A along the top a move to the right deletes.
                let edit = |name| match (name, strings.swapped) {
                    ("insertion", true) => "deletion",
                    ("deletion", true) => "insertion",
                    _ => name,
                };
                let ways: Vec<String> = self
                    .ways()
                    .map(|(name, from, row)| format!("row {row} by {} from {from}", edit(name)))
                    .collect();
                let arrival = Reached::new(self.i, self.k, d);
                format!("One more edit reaches {}. The furthest is {arrival}.", ways.join(", "))
            }
            5 => board
                .slide_caption(self.i as usize, Reached::new(self.row(self.k), self.k, d).place()),
            6 => match self.row(strings.main()) {
                row if row == strings.m => format!(
                    "Diagonal K = {} has reached the last cell, ({row}, {}), with {edits}, so the distance is {d}.",
                    strings.main(),
                    strings.n
                ),
                row if row < 0 => format!(
                    "Diagonal K = {} has not been reached yet, so the distance is more than {d}.",
                    strings.main()
                ),
                row => format!(
                    "Diagonal K = {} has got to row {row} of {}, so the distance is more than {d}.",
                    strings.main(),
                    strings.m
                ),
            },
            _ if self.next_span == (self.span.0 - 1, self.span.1 + 1) => format!(
                "One more indel reaches one more diagonal on each side, so the next round takes {}.",
                span(self.next_span)
            ),
            _ => format!(
                "A diagonal that has reached the table’s edge is dropped, with those beyond it, which cannot do better. The next round takes {}.",
                span(self.next_span)
            ),
        }
    }
}

impl Pane for Ukkonen {
    type Input = Strings;
    const RESCORED: bool = false;
    const CLOSES: u8 = 7;

    fn prepare(strings: &Strings) -> (Self::Input, Self) {
        (strings.clone(), Self::new(strings))
    }

    fn play(&mut self, input: &Self::Input, mut watch: Watch<Self>) -> Flow {
        self.run(input, &mut watch)
    }

    fn round(&self) -> i32 {
        self.d
    }

    fn round_name(round: i32) -> String {
        format!("round {round}")
    }

    fn grain(line: u8) -> Grain {
        match line {
            1 | 6 => Grain::Column,
            5 => Grain::Cell,
            _ => Grain::Line,
        }
    }

    fn chapter(&self, line: u8) -> Option<String> {
        (line == 2).then(|| Self::round_name(self.d))
    }

    fn moved(&self, line: u8, _: &Strings) -> Option<DiagonalMove> {
        let arrival = || Reached::new(self.i, self.k, self.d);
        let (way, from, to) = match line {
            4 => match self.ways().find(|&(.., row)| row == self.i) {
                None => (DiagonalWay::Start, arrival(), arrival()),
                Some((name, from, _)) if name == WAYS[0].0 => {
                    (DiagonalWay::Substitution, from, arrival())
                }
                Some((_, from, _)) => (DiagonalWay::Indel, from, arrival()),
            },
            5 if self.row(self.k) > self.i => {
                (DiagonalWay::Slide, arrival(), Reached::new(self.row(self.k), self.k, self.d))
            }
            _ => return None,
        };
        Some(DiagonalMove { way, side: 0, from, to })
    }

    /// This round's points, and those of the last that it has yet to read.
    fn held(&self, line: u8) -> [Vec<Reached>; 2] {
        let due = self.due(line);
        let stored = (self.span.0..due).map(|k| Reached::new(self.row(k), k, self.d));
        [stored.collect(), if due > self.span.1 { Vec::new() } else { self.previous(due - 1) }]
    }

    fn holding(_: [bool; 2]) -> &'static str {
        "No cell further along its diagonal has that value."
    }

    fn frame(&self, line: u8, board: &Board) -> Frame {
        let mut frame = Frame::new(line, self.caption(line, board));
        let (low, high) = if line == 1 || line == 7 { self.next_span } else { self.span };
        let main = board.strings.main();
        frame.set(&[("K", main.into()), ("low", low.into()), ("high", high.into())]);
        if line > 1 {
            frame.set(&[("d", self.d.into())]);
        }
        if (3..=5).contains(&line) {
            frame.set(&[("k", self.k.into())]);
        }
        if (4..=5).contains(&line) {
            frame.set(&[("i", self.i.into())]);
        }
        if line == 6 && self.row(main) == board.strings.m {
            frame.set(&[("distance", self.d.into())]);
        }
        let (row, diagonal) = match line {
            3 => (self.last(self.k), self.k),
            4 => (self.i, self.k),
            5 => (self.row(self.k), self.k),
            6 => (self.row(main), main),
            _ => (-1, 0),
        };
        if row >= 0 {
            frame.focus("D", Reached::new(row, diagonal, 0).place(), Focus::Current);
        }
        if line == 4 {
            self.ways().for_each(|(_, from, _)| frame.focus("D", from.place(), Focus::Read));
        }
        let ([row, _], last) = (self.held(line), self.previous(i32::MIN));
        frame.lists.extend([("row", Reached::items(&row)), ("last", Reached::items(&last))]);
        frame.count(&[("points", self.points as usize), ("slides", self.slides as usize)]);
        frame
    }
}
