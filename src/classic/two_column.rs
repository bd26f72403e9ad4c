//! The distance in O(mn) time and O(m) space: column j reads only column j − 1 and itself.
//!
//! The line numbers are those of the `two-column` lab.

use super::moves::{Cell, Pair};
use crate::costs::Cost;
use crate::trace::{Flow, Observer, Silent};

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
        observer.step(1, &(0, 0))?;
        for (i, &a_i) in (1..).zip(pair.a) {
            self.finished[i] = self.finished[i - 1] + pair.delta.delete(a_i);
            observer.step(1, &(i, 0))?;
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
        for j in first..pair.b.len() + 1 {
            observer.step(2, &(0, j))?;
            column(&self.finished, &mut self.next, j, pair, observer)?;
            std::mem::swap(&mut self.finished, &mut self.next);
            observer.step(6, &(pair.a.len(), j))?;
        }
        observer.step(7, &pair.end())
    }
}

/// Lines 3–5: column j, from the one on its `left`.
#[inline(never)]
fn column(
    left: &[Cost],
    column: &mut [Cost],
    j: usize,
    Pair { a, b, delta }: Pair,
    observer: &mut impl Observer<Cell>,
) -> Flow {
    // With their lengths known to agree, the loop checks no bounds.
    let (left, column) = (&left[..=a.len()], &mut column[..=a.len()]);
    let (b_j, insert) = (b[j - 1], delta.insert(b[j - 1]));
    let (mut diagonal, mut above) = (left[0], left[0] + insert);
    column[0] = above;
    observer.step(3, &(0, j))?;
    for (i, &a_i) in (1..left.len()).zip(a) {
        observer.step(4, &(i, j))?;
        // Only `above` waits for the cell before, so it comes last.
        above = (left[i] + insert)
            .min(diagonal + delta.substitute(a_i, b_j))
            .min(above + delta.delete(a_i));
        (diagonal, column[i]) = (left[i], above);
        observer.step(5, &(i, j))?;
    }
    Flow::Continue(())
}

/// The distance, untraced.
pub fn distance(pair: Pair) -> Cost {
    let mut columns = TwoColumn::default();
    let _ = columns.run(pair, &mut Silent);
    columns.finished[pair.a.len()]
}
