//! Costs whose savings fit a byte, sixteen cells at a time.
//!
//! A cell holds only its differences from its neighbours, as in the dynamic table, so the length of
//! the strings does not matter. Lane k holds the k-th sixteenth of the rows, and runs k turns
//! behind lane 0: what it needs from the lane above was finished one turn before.
//!
//! So the lanes are at different symbols of both strings, and a vector of savings must be made from
//! two vectors of symbols. That takes a comparison if only a match matters, or else a small table.

use super::renumbered;
use crate::costs::{Cost, Delta};
use crate::input::Symbol;
use bytemuck::cast;
use wide::u8x16;

const LANES: usize = 16;
/// Columns in one turn. They share its loads and stores, and do not wait for each other.
const COLUMNS: usize = 4;
/// Rows in one turn of the inner loop.
const UNROLLED: usize = 2;
/// With fewer rows or columns, too many lanes would idle.
const SHORTEST: usize = 64;

/// The savings in the last row, unless a string is short or the costs do not suit.
pub fn savings(a: &[Symbol], b: &[Symbol], symbols: usize, delta: &Delta) -> Option<Vec<Cost>> {
    let fits = super::greatest_saving(delta) <= u8::MAX.into() && symbols <= 256;
    if !fits || a.len().min(b.len()) < SHORTEST {
        return None;
    }
    let ((in_a, rows), (in_b, columns)) = (renumbered(a), renumbered(b));
    let saving = |x, y| (delta.delete(x) + delta.insert(y) - delta.substitute(x, y)).max(0) as u8;
    let pairs = || in_a.iter().flat_map(|&x| in_b.iter().map(move |&y| (x, y)));

    let [kept, replaced] = [true, false].map(|is_match| {
        pairs().find(|(x, y)| (x == y) == is_match).map_or(0, |(x, y)| saving(x, y))
    });
    if pairs().all(|(x, y)| saving(x, y) == if x == y { kept } else { replaced }) {
        let [a, b] = [a, b].map(|string| string.iter().map(|&x| x as u8).collect::<Vec<_>>());
        let (base, bonus) = (u8x16::splat(replaced), u8x16::splat(kept.wrapping_sub(replaced)));
        return Some(sweep(&a, &b, |x, y| base + (x.cmp_eq(y) & bonus)));
    }

    if in_a.len() * in_b.len() > 2 * LANES {
        return None;
    }
    let mut table = [0; 2 * LANES];
    table.iter_mut().zip(pairs()).for_each(|(entry, (x, y))| *entry = saving(x, y));
    let [first, second]: [u8x16; 2] = cast(table);
    let a: Vec<u8> = rows.iter().map(|row| (row * in_b.len()) as u8).collect();
    let b: Vec<u8> = columns.iter().map(|&column| column as u8).collect();
    // A place past a table's end gives 0.
    let entry = |table: u8x16, place: u8x16| cast::<_, u8x16>(table.swizzle(cast(place)));
    Some(if in_a.len() * in_b.len() <= LANES {
        sweep(&a, &b, |x, y| entry(first, x + y))
    } else {
        sweep(&a, &b, |x, y| entry(first, x + y) | entry(second, x + y - LANES as u8))
    })
}

/// One row of each lane.
#[derive(Clone, Copy, Default)]
struct Row {
    symbols: u8x16,
    /// What each cell saves beyond the one above it.
    gains: u8x16,
}

/// The savings in the last row, where `saving` gives those of a diagonal step.
fn sweep(a: &[u8], b: &[u8], saving: impl Fn(u8x16, u8x16) -> u8x16 + Copy) -> Vec<Cost> {
    // Every lane has `height` rows. The rest are shared out as a last few, which some lanes lack.
    let height = a.len() / (LANES * UNROLLED) * UNROLLED;
    let mut rows = vec![Row::default(); height + UNROLLED];
    let mut exists = [u8x16::ZERO; UNROLLED];
    let (mut rest, spare) = (a, a.len() - LANES * height);
    for lane in 0..LANES {
        let extra = spare.saturating_sub(lane * UNROLLED).min(UNROLLED);
        let own;
        (own, rest) = rest.split_at(height + extra);
        rows.iter_mut().zip(own).for_each(|(row, &x)| row.symbols.as_array_mut()[lane] = x);
        exists[..extra].iter_mut().for_each(|mask| mask.as_array_mut()[lane] = !0);
    }

    let (mut columns, mut across) = ([u8x16::ZERO; COLUMNS], [u8x16::ZERO; COLUMNS]);
    let (mut last_row, mut total) = (Vec::with_capacity(b.len() + COLUMNS), 0);
    for turn in 0..b.len().div_ceil(COLUMNS) + LANES - 1 {
        for k in 0..COLUMNS {
            columns[k] = pushed(columns[k], b.get(turn * COLUMNS + k).copied().unwrap_or(0));
            across[k] = pushed(across[k], 0);
        }
        let (shared, last) = rows.split_at_mut(height);
        across = advance(shared.as_chunks_mut().0, columns, across, saving);
        for (row, exists) in last.iter_mut().zip(exists) {
            step(row, &columns, &mut across, |x, y| saving(x, y) & exists);
        }
        if turn < LANES - 1 {
            // Lanes that have not reached `b` must still be at the boundary when they do.
            let started: u8x16 = (u128::MAX >> (8 * (LANES - 1 - turn))).to_le_bytes().into();
            rows.iter_mut().for_each(|row| row.gains &= started);
        } else {
            for gains in across {
                total += Cost::from(gains.to_array()[LANES - 1]);
                last_row.push(total);
            }
        }
    }
    last_row.truncate(b.len());
    last_row
}

/// Each lane's byte moves to the next lane, and lane 0 gets `first`.
fn pushed(vector: u8x16, first: u8) -> u8x16 {
    (u128::from_le_bytes(vector.to_array()) << 8 | u128::from(first)).to_le_bytes().into()
}

/// Moves `rows` on by the `columns`. `across` is what each column saves beyond the one before, just
/// above the rows; the result is the same in the last of them.
fn advance(
    rows: &mut [[Row; UNROLLED]],
    columns: [u8x16; COLUMNS],
    mut across: [u8x16; COLUMNS],
    saving: impl Fn(u8x16, u8x16) -> u8x16 + Copy,
) -> [u8x16; COLUMNS] {
    for [upper, lower] in rows {
        step(upper, &columns, &mut across, saving);
        step(lower, &columns, &mut across, saving);
    }
    across
}

fn step(
    row: &mut Row,
    columns: &[u8x16; COLUMNS],
    across: &mut [u8x16; COLUMNS],
    saving: impl Fn(u8x16, u8x16) -> u8x16,
) {
    let mut y = row.gains;
    for (x, &column) in across.iter_mut().zip(columns) {
        let z = saving(row.symbols, column).max(*x).max(y);
        (*x, y) = (z - y, z - *x);
    }
    row.gains = y;
}
