//! Scores over numbered symbols, in whole numbers.

use super::{Cost, Scale, ScoreMatrix, Scores, matrices};
use crate::error::{Error, Result};
use crate::limits;
use crate::symbols::{Alphabet, Symbol};
use crate::words::{say, unknown};

/// What each column of an alignment scores. A gap of k symbols scores `open` + (k − 1)·`extend`.
#[derive(Debug, Clone)]
pub struct Scoring {
    /// What the whole numbers stand for.
    pub scale: Scale,
    pub open: Cost,
    pub extend: Cost,
    matched: Cost,
    mismatch: Cost,
    matrix: Option<Matrix>,
}

#[derive(Debug, Clone)]
struct Matrix {
    /// The row and column of each symbol. Every symbol of the two strings has one.
    places: Vec<Option<usize>>,
    side: usize,
    entries: Vec<Cost>,
}

impl Scoring {
    /// Under these, the best score is the length of a longest common subsequence.
    pub const COMMON: Self =
        Self { scale: Scale::WHOLE, open: 0, extend: 0, matched: 1, mismatch: 0, matrix: None };

    /// Checks `scores`, and that no total over the two `strings` could be rounded.
    pub fn new(scores: &Scores, alphabet: &Alphabet, strings: [&[Symbol]; 2]) -> Result<Self> {
        let (symbols, rows) = entries_of(scores)?;
        let open = scores.gap.unwrap_or(-1.0);
        let plain = [
            ("scores.gap", open),
            ("scores.gapExtend", scores.gap_extend.unwrap_or(open)),
            ("scores.match", scores.matched.unwrap_or(1.0)),
            ("scores.mismatch", scores.mismatch.unwrap_or(-1.0)),
        ];
        let entries = rows.iter().flatten().map(|&entry| ("scores.matrix.rows", entry));
        let mut all = plain.into_iter().chain(entries);
        let scale = all
            .clone()
            .try_fold(Scale::WHOLE, |scale, (field, score)| scale.widened(field, score.abs()))?;
        let mut whole = Vec::new();
        all.try_for_each(|(field, score)| {
            scale.whole(field, score.abs()).map(|size| whole.push(size * score.signum() as Cost))
        })?;

        // An alignment has at most m + n columns.
        let [m, n] = strings.map(<[Symbol]>::len);
        let largest = whole.iter().fold(0, |most, score| score.abs().max(most));
        if largest.saturating_mul((m + n + 1) as Cost) > scale.greatest_total() {
            let most = scale.number(scale.greatest_total());
            return Err(Error::new("scores", say!("error-totals-too-large.scores", m, n, most)));
        }
        let places = scores.matrix.as_ref().map(|_| places_of(&symbols, alphabet, strings));
        let (side, entries) = (symbols.len(), whole.split_off(plain.len()));
        let matrix = places.transpose()?.map(|places| Matrix { places, side, entries });
        Ok(Self {
            scale,
            open: whole[0],
            extend: whole[1],
            matched: whole[2],
            mismatch: whole[3],
            matrix,
        })
    }

    /// s(x, y): the score of `x` in A against `y` in B.
    pub fn pair(&self, x: Symbol, y: Symbol) -> Cost {
        match &self.matrix {
            Some(Matrix { places, side, entries }) => {
                let [row, column] = [x, y].map(|symbol| places[symbol as usize].unwrap_or(0));
                entries[row * side + column]
            }
            None if x == y => self.matched,
            None => self.mismatch,
        }
    }

    pub fn has_matrix(&self) -> bool {
        self.matrix.is_some()
    }

    /// Whether a gap's first symbol scores otherwise than the rest.
    pub fn is_affine(&self) -> bool {
        self.open != self.extend
    }

    /// Whether a gap can raise a score.
    pub fn rewards_gaps(&self) -> bool {
        self.open > 0 || self.extend > 0
    }
}

/// The symbols and rows of the matrix, which is square. Without one, both are empty.
fn entries_of(scores: &Scores) -> Result<(Vec<String>, Vec<Vec<f64>>)> {
    let (symbols, rows) = match &scores.matrix {
        None => return Ok((Vec::new(), Vec::new())),
        Some(ScoreMatrix::Given { symbols, rows }) => (symbols.clone(), rows.clone()),
        Some(ScoreMatrix::Named(name)) => matrices::named(name)
            .ok_or_else(|| Error::new("scores.matrix", unknown(name, &matrices::NAMES)))?,
    };
    let (side, things) = (symbols.len(), say!("things.symbols"));
    limits::at_most("scores.matrix.symbols", side, limits::MATRIX_SYMBOLS, things)?;
    if rows.len() != side {
        let cause = say!("error-uneven-scores.rows", count = rows.len(), side);
        return Err(Error::new("scores.matrix.rows", cause));
    }
    if let Some(k) = rows.iter().position(|row| row.len() != side) {
        let cause = say!("error-uneven-scores.entries", count = rows[k].len(), side);
        return Err(Error::new(format!("scores.matrix.rows[{k}]"), cause));
    }
    Ok((symbols, rows))
}

/// Where each symbol of `alphabet` stands among a matrix's `symbols`.
fn places_of(
    symbols: &[String],
    alphabet: &Alphabet,
    strings: [&[Symbol]; 2],
) -> Result<Vec<Option<usize>>> {
    let (mut alphabet, mut places) =
        (alphabet.clone(), vec![None; alphabet.size() + symbols.len()]);
    for (k, text) in symbols.iter().enumerate() {
        let field = format!("scores.matrix.symbols[{k}]");
        let symbol = alphabet.single(&field, text)?;
        if places[symbol as usize].replace(k).is_some() {
            let cause = say!("error-uneven-scores.twice", symbol = alphabet.label(symbol));
            return Err(Error::new(field, cause));
        }
    }
    for (name, string) in ["A", "B"].into_iter().zip(strings) {
        if let Some(at) = string.iter().position(|&symbol| places[symbol as usize].is_none()) {
            let symbol = alphabet.label(string[at]);
            let cause = say!("error-not-in-matrix", symbol, name, at = at + 1);
            return Err(Error::new("scores.matrix", cause));
        }
    }
    Ok(places)
}
