//! Why each step of the dominance lists happens.

use super::board::Board;
use super::cells::DiagonalWay;
use super::dominance_pane::seen;
use crate::diagonal::dominance::{Cell, Dominance, LEFT};
use crate::diagonal::lookahead::NOWHERE;
use crate::words::counted;

/// The words that change between a side and its mirror image: its name, the line along which it
/// moves for free, the line across that, and where its indel leads.
const WORDS: [[&str; 4]; 2] =
    [["left", "row", "column", "down"], ["right", "column", "row", "right"]];

impl Dominance {
    pub(super) fn caption(&self, line: u8, board: &Board) -> String {
        let (d, main, [list, _, _, away]) = (self.d, board.strings.main(), WORDS[self.side]);
        let (c, x, end) = (seen(self.side, self.c), seen(self.side, self.x), seen(LEFT, self.main));
        let score = x.score;
        match line {
            1 => format!("{}, the main diagonal.", board.layout_caption()),
            2 => format!(
                "Every path needs K = {} to reach the main diagonal, so those are set aside: an indel towards it is now free, and one away costs 2, paying for the way back.",
                counted(main as usize, "indel")
            ),
            3 => "Each string is indexed, so that the next place of any symbol is found without a scan. The start will find the cells of score 0.".into(),
            4 if main == 0 => {
                "K = 0, so (0, 0) is on the main diagonal itself, and is left to the meeting."
                    .into()
            }
            4 => format!(
                "K = {main}, so (0, 0) is left of the main diagonal: it is the left list’s first candidate, with score 0."
            ),
            5 | 10 => format!(
                "Each side has all its cells of score {d}, so the lists now meet on the main diagonal, which both share."
            ),
            6 if self.meetings > d => {
                format!("The lists end in {end}, the last cell, so no more iterations are needed.")
            }
            6 => format!(
                "The lists end in {end}, {} short of the last cell, so iteration {d} looks for the cells of score {d}.",
                counted(board.size().0 - 1 - end.i, "row")
            ),
            7 => format!(
                "Next in the {list} list is {x}, with score {score}, so a move that costs {} leads from it to score {d}.",
                d - score
            ),
            8 => format!(
                "An indel {away} from {x} leads away from the main diagonal and costs 2: the candidate {c} has score {score} + 2 = {d}."
            ),
            9 if self.waits(&board.strings) => {
                format!("{x} is on the main diagonal, so its substitution waits for the meeting.")
            }
            9 => {
                let [from, to] = board.symbols_after(x.place()).map(Option::unwrap_or_default);
                format!(
                    "Replacing {from} by {to} after {x} costs 1: the candidate {c} has score {score} + 1 = {d}. {x} stays, for its indel in the next iteration."
                )
            }
            11 => format!(
                "The last cell has score {d}, and {} set aside, so the distance is score + (n − m) = {d} + {main} = {}.",
                counted(main as usize, "indel") + if main == 1 { " was" } else { " were" },
                d + main
            ),
            13 | 19 => board.slide_caption(x.i, c.place()),
            14 => format!(
                "{c} is inserted in the {list} list, as no cell before it gets that far with score {d}."
            ),
            15 => self.strike_caption(),
            16 => self.lookahead_caption(board),
            18 => self.meeting_caption(main),
            _ => format!(
                "{c} ends both lists, and {} finished: the staircase that they outline holds exactly the cells of score {d}{}.",
                if d == 0 { "the start is".into() } else { format!("iteration {d} is") },
                if d == 0 { "" } else { " or less" }
            ),
        }
    }

    fn strike_caption(&self) -> String {
        let (c, x, d) = (seen(self.side, self.c), seen(self.side, self.x), self.d);
        let [_, along, ..] = WORDS[self.side];
        if x.score == d {
            return format!(
                "{x} is struck out: {c} has the same score, {d}, and is further along the same diagonal (Corollary 2)."
            );
        }
        let gives =
            seen(self.side, Cell { row: self.x.row + 1, diagonal: self.arrival(self.x), ..self.x });
        if x.score == d - 2 && self.arrival(self.x) == self.c.diagonal {
            return format!(
                "{x} is struck out: its substitution and its indel are both spent, and {c} carries on from the indel with score {d} (the paper’s Lemma 3)."
            );
        }
        format!(
            "{x} is struck out: its next move gives score {d} at {gives}, but {c} has that score in {along} {} already, and moves on towards the main diagonal for free (the paper’s Theorem 1).",
            self.c.row
        )
    }

    fn lookahead_caption(&self, board: &Board) -> String {
        let (x, [_, along, across, _]) = (seen(self.side, self.x), WORDS[self.side]);
        let Some(symbol) = &board.symbols_after(x.place())[self.side] else {
            return format!("{x} is in the last {along}, so there is no symbol to look ahead for.");
        };
        if self.found + self.x.row == NOWHERE {
            return format!(
                "The lookahead finds no {symbol} after {across} {}, so free moves lead no further from {x}.",
                self.x.row + self.x.diagonal
            );
        }
        let place = self.x.row + 1 + self.found;
        let finds = format!("The lookahead finds the next {symbol} in {across} {place}");
        let main = if self.side == LEFT { board.strings.main() } else { -board.strings.main() };
        match self.lists[self.side].peek() {
            _ if self.x != self.c => format!(
                "{finds}: free indels along {along} {} and that match jump from {x} to {}, still with score {}.",
                self.x.row,
                seen(self.side, self.c),
                self.d
            ),
            _ if self.found > main => {
                format!("{finds}, past the main diagonal, where indels are no longer free.")
            }
            Some(next) if self.arrival(next) < main => format!(
                "{finds}, but the next list cell, {}, will get at least as far, so there is no jump.",
                seen(self.side, next)
            ),
            _ => format!(
                "{finds}. That match is on the main diagonal, so it is left to the meeting."
            ),
        }
    }

    fn meeting_caption(&self, main: i32) -> String {
        if self.winner().0 == DiagonalWay::Start {
            return "Both lists are empty, so the candidate is (0, 0), with score 0.".into();
        }
        let ways =
            ["by substitution", "for free from the left list", "for free from the right list"];
        let mut offers = String::new();
        for (way, offer) in ways.into_iter().zip(self.offers(main)) {
            if let Some(row) = offer {
                offers += &format!("{}row {row} {way}", if offers.is_empty() { "" } else { ", " });
            }
        }
        let (d, c) = (self.d, seen(LEFT, self.c));
        format!("On the main diagonal, score {d} reaches {offers}. The furthest is {c}.")
    }
}
