//! The listings that differ from `TableLine`, and the number that each line has in them.

use super::algorithm::{CALL, HIT, SWAP, line};

mod with_swaps {
    crate::trace::lines!(DamerauLine {
        1 CORNER,
        2 FIRST_COLUMN,
        3 FIRST_ROW,
        4 NEXT_CELL,
        5 DIAGONAL,
        6 UP,
        7 LEFT,
        8 SWAP,
        9 WRITE,
        10 LAST_CELL,
        11 LOOK_BACK,
        12 STEP_BACK,
        13 APPLY,
        14 RETURN,
    });
}

mod memoised {
    crate::trace::lines!(MemoisedLine {
        1 CALL,
        2 HIT,
        3 DIAGONAL,
        4 UP,
        5 LEFT,
        6 WRITE,
        7 LAST_CELL,
        8 LOOK_BACK,
        9 STEP_BACK,
        10 APPLY,
        11 RETURN,
    });
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Listing {
    Usual,
    WithSwaps,
    Memoised,
}

impl Listing {
    /// The number that the reader sees beside the algorithm's line `own`.
    pub fn number(self, own: u8) -> u8 {
        match (self, own) {
            (Self::WithSwaps, SWAP) => with_swaps::line::SWAP,
            (Self::WithSwaps, line::WRITE..) => own - line::WRITE + with_swaps::line::WRITE,
            (Self::Memoised, CALL) => memoised::line::CALL,
            (Self::Memoised, HIT) => memoised::line::HIT,
            (Self::Memoised, _) => own - line::DIAGONAL + memoised::line::DIAGONAL,
            _ => own,
        }
    }
}
