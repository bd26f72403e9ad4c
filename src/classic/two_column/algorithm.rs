//! The distance in O(mn) time and O(m) space: column j reads only column j − 1 and itself.
//!
//! For the distance alone, `kernels/scalar.rs` computes the same cells in the same order.

use crate::classic::moves::{Cell, Pair};
use crate::costs::Cost;
use crate::input::Symbol;
use crate::trace::{Flow, Observer, lines};

lines!(TwoColumnLine {
    1 FIRST_COLUMN,
    2 NEXT_COLUMN,
    3 TOP,
    4 NEXT_ROW,
    5 WRITE,
    6 SWAP,
    7 RETURN,
});

/// The array N. An observer is told only the cell (i, j) of D that is being worked on, so that
/// an untraced run keeps everything else in registers.
#[derive(Default)]
pub struct TwoColumn {
    /// N\[·, 0\]: the last column that was finished.
    pub finished: Vec<Cost>,
    /// N\[·, 1\]: the column being written; between columns, the last but one.
    pub next: Vec<Cost>,
}

impl TwoColumn {
    /// Lines 1–7.
    pub fn run(&mut self, pair: Pair, observer: &mut impl Observer<Cell>) -> Flow {
        self.finished.clear();
        self.finished.resize(pair.a.len() + 1, 0);
        self.next.resize(pair.a.len() + 1, 0);
        observer.step(line::FIRST_COLUMN, &(0, 0))?;
        for (i, &a_i) in (1..).zip(pair.a) {
            self.finished[i] = self.finished[i - 1] + pair.delta.delete(a_i);
            observer.step(line::FIRST_COLUMN, &(i, 0))?;
        }
        self.run_from(1, pair, observer)
    }

    /// Lines 2–7, when the column before `first` is finished.
    pub fn run_from(
        &mut self,
        first: usize,
        pair: Pair,
        observer: &mut impl Observer<Cell>,
    ) -> Flow {
        let Pair { a, b, delta } = pair;
        let row = |&symbol: &Symbol| Row {
            symbol,
            class: delta.class(symbol),
            delete: delta.delete(symbol),
        };
        let (rows, mut substitutions): (Vec<Row>, _) = (a.iter().map(row).collect(), Vec::new());
        for j in first..b.len() + 1 {
            observer.step(line::NEXT_COLUMN, &(0, j))?;
            delta.substitutions_by(b[j - 1], &mut substitutions);
            let prices = Prices {
                rows: &rows,
                b_j: b[j - 1],
                insert: delta.insert(b[j - 1]),
                substitutions: &substitutions,
            };
            column(&self.finished, &mut self.next, j, prices, observer)?;
            std::mem::swap(&mut self.finished, &mut self.next);
            observer.step(line::SWAP, &(pair.a.len(), j))?;
        }
        observer.step(line::RETURN, &pair.end())
    }
}

/// A row's symbol with its costs, looked up once and not in every column.
struct Row {
    symbol: Symbol,
    class: u32,
    delete: Cost,
}

/// Every cost that one column needs.
struct Prices<'a> {
    rows: &'a [Row],
    b_j: Symbol,
    insert: Cost,
    substitutions: &'a [Cost],
}

/// Lines 3–5: column j, from the one on its `left`.
fn column(
    left: &[Cost],
    column: &mut [Cost],
    j: usize,
    Prices { rows, b_j, insert, substitutions }: Prices,
    observer: &mut impl Observer<Cell>,
) -> Flow {
    let (left, column) = (&left[..=rows.len()], &mut column[..=rows.len()]);
    let (mut diagonal, mut above) = (left[0], left[0] + insert);
    column[0] = above;
    observer.step(line::TOP, &(0, j))?;
    for (i, row) in (1..left.len()).zip(rows) {
        observer.step(line::NEXT_ROW, &(i, j))?;
        let substitute = substitutions[row.class as usize] * Cost::from(row.symbol != b_j);
        // Only `above` waits for the cell before, so it comes last.
        above = (left[i] + insert).min(diagonal + substitute).min(above + row.delete);
        (diagonal, column[i]) = (left[i], above);
        observer.step(line::WRITE, &(i, j))?;
    }
    Flow::Continue(())
}
