//! Algorithm 2, MATRIX-EDDC: divide and conquer over min-plus matrix products, in both stages.
//!
//! It takes O(|Σ| MP(n) + |Σ|²n²) time and O(|Σ|n²) space, where MP(n) is the time of one product.

use super::tiles::{self, halves};
use super::{line, valiant};
use crate::eddc::instance::{S, T};
use crate::eddc::tables::{Act, Table, Tables, cell};
use crate::minplus::{Blocks, Lane, Matrix, multiply};
use crate::trace::{Flow, Observer};
use std::ops::Range;

pub fn run<L: Lane>(
    tables: &mut Tables<L>,
    tile: usize,
    observer: &mut dyn Observer<Tables<L>>,
) -> Flow {
    let (m, n, _) = tables.sizes();
    tables.step(observer, line::CLOSE, Act::Close, Blocks::default())?;
    valiant::fill(tables, T, tile, observer)?;
    valiant::fill(tables, S, tile, observer)?;
    // From here on, the lower triangle of Sα is the paper's tr(Sα).
    tables.sides[S].grown.iter_mut().for_each(Matrix::mirror);
    tables.borders();
    tables.step(observer, line::BORDERS, Act::Borders, Blocks::default())?;
    if m >= 2 && n >= 2 {
        let first = Blocks { rows: 2..m + 1, inner: 1..2, columns: 2..n + 1 };
        update_edt(tables, &first);
        update_ed(tables, &first);
        tables.step(observer, line::SEED, Act::Seed, first.clone())?;
        compute_matrix(tables, first.rows, first.columns, tile, observer)?;
    }
    tables.step(observer, line::RETURN, Act::Return, cell(m, n))
}

/// COMPUTE-MATRIX. In the region, EDT already covers every split to its left, and ED every split
/// above it.
fn compute_matrix<L: Lane>(
    tables: &mut Tables<L>,
    rows: Range<usize>,
    columns: Range<usize>,
    tile: usize,
    observer: &mut dyn Observer<Tables<L>>,
) -> Flow {
    let by_columns = columns.len() >= rows.len();
    let Some((first, second)) = halves(if by_columns { &columns } else { &rows }, tile) else {
        tiles::stage_2(tables, &rows, &columns);
        return tables.step(observer, line::LEAF, Act::Leaf, cell(rows.start, columns.start));
    };
    let (halve, region) =
        (Act::Halve { table: Table::Ed, by_columns }, Blocks::new(&rows, &first, &columns));
    tables.regions.push(region.clone());
    if by_columns {
        tables.step(observer, line::HALVE_COLUMNS, halve, region)?;
        compute_matrix(tables, rows.clone(), first.clone(), tile, observer)?;
        let blocks = Blocks::new(&rows, &first, &second);
        update_edt(tables, &blocks);
        tables.step(observer, line::LOWER_EDT, Act::Product(Table::Tail(T)), blocks)?;
        compute_matrix(tables, rows, second, tile, observer)?;
    } else {
        tables.step(observer, line::HALVE_ROWS, halve, region)?;
        compute_matrix(tables, first.clone(), columns.clone(), tile, observer)?;
        let blocks = Blocks::new(&second, &first, &columns);
        update_ed(tables, &blocks);
        tables.step(observer, line::LOWER_ED, Act::Product(Table::Ed), blocks)?;
        compute_matrix(tables, second, columns, tile, observer)?;
    }
    tables.regions.pop();
    Flow::Continue(())
}

/// EDTα ← min(EDTα, ED ⊗ Tα), for every α.
fn update_edt<L: Lane>(tables: &mut Tables<L>, blocks: &Blocks) {
    for (edt, t) in tables.tails[T].iter_mut().zip(&tables.sides[T].grown) {
        multiply(edt, &tables.ed, t, blocks);
        tables.terms += blocks.terms();
    }
}

/// ED ← min(ED, tr(Sα) ⊗ EDTα), for every α.
fn update_ed<L: Lane>(tables: &mut Tables<L>, blocks: &Blocks) {
    for (edt, s) in tables.tails[T].iter().zip(&tables.sides[S].grown) {
        multiply(&mut tables.ed, s, edt, blocks);
        tables.terms += blocks.terms();
    }
}
