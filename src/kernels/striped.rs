//! Any costs, four rows at a time.
//!
//! As in Farrar's method, lane k holds the k-th quarter of the rows; what one lane owes the next
//! is settled while reading it again.

use crate::costs::{Cost, Delta};
use crate::input::Symbol;
use wide::i32x4;

const LANES: usize = 4;
/// Vectors in one turn of the inner loop.
const UNROLLED: usize = 4;
/// Rows in a block, so that a column and its savings stay in the nearest caches.
const BLOCK: usize = 2048;

/// The savings in the last row, unless they could pass 32 bits.
pub fn savings(a: &[Symbol], b: &[Symbol], symbols: usize, delta: &Delta) -> Option<Vec<Cost>> {
    if !super::fits_32_bits(a, b, delta) {
        return None;
    }
    // The savings in the row above the block, by column.
    let mut above = vec![0; b.len()];
    for block in a.chunks(BLOCK) {
        let turns = block.len().div_ceil(LANES * UNROLLED);
        let mut column = vec![[i32x4::ZERO; UNROLLED]; turns];
        let mut profiles = vec![Vec::new(); symbols];
        let mut owed = i32x4::ZERO;
        for (&y, edge) in b.iter().zip(&mut above) {
            let profile = &mut profiles[y as usize];
            if profile.is_empty() {
                *profile = diagonals(block, y, turns, delta);
            }
            let ends = advance(&mut column, profile, owed).to_array();
            let mut starts = [0; LANES];
            for (start, end) in starts.iter_mut().zip(ends) {
                (*start, *edge) = (*edge, end.max(*edge));
            }
            owed = starts.into();
        }
    }
    Some(above.into_iter().map(Cost::from).collect())
}

/// What a diagonal step into each row of `block` saves in a column of `y`, striped.
fn diagonals(block: &[Symbol], y: Symbol, turns: usize, delta: &Delta) -> Vec<[i32x4; UNROLLED]> {
    let mut profile = vec![[i32x4::ZERO; UNROLLED]; turns];
    let flat: &mut [[i32; LANES]] = bytemuck::cast_slice_mut(&mut profile);
    let insert = delta.insert(y);
    for (lane, rows) in block.chunks(turns * UNROLLED).enumerate() {
        for (vector, &x) in flat.iter_mut().zip(rows) {
            vector[lane] = (delta.delete(x) + insert - delta.substitute(x, y)).max(0) as i32;
        }
    }
    profile
}

/// Moves one column on. `owed` is the old column's value just above each lane. Gives each lane's
/// last value.
fn advance(column: &mut [[i32x4; UNROLLED]], profile: &[[i32x4; UNROLLED]], owed: i32x4) -> i32x4 {
    let (mut diagonal, mut best) = (owed, owed);
    for (cells, savings) in column.iter_mut().zip(profile) {
        let mut step = |k: usize| {
            let left = cells[k].max(owed);
            best = best.max(left.max(diagonal + savings[k]));
            (cells[k], diagonal) = (best, left);
        };
        step(0);
        step(1);
        step(2);
        step(3);
    }
    best
}
