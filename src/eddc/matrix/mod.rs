//! `eddc-matrix`: the paper's Algorithm 2. All that it reports, `eddc-rle` reports too.

pub mod algorithm;
pub mod tiles;
pub mod valiant;

crate::trace::lines!(EddcMatrixLine {
    1 CLOSE,
    2 SINGLES,
    3 SETTLE,
    4 HALVE,
    5 MULTIPLY,
    6 BORDERS,
    7 SEED,
    8 LEAF,
    9 HALVE_COLUMNS,
    10 LOWER_EDT,
    11 HALVE_ROWS,
    12 LOWER_ED,
    13 RETURN,
});
