//! The rows in which column 1 differs from the boundary, listed beforehand for each symbol.
//!
//! With them, removing B's first symbol wastes no work in the first two columns. The paper remarks
//! after Theorem 3 that this can be done, and leaves out how.
//!
//! A path to D\[i, 1\] deletes all of a₁…aᵢ and inserts b₁, or else spares one aₕ and turns it into
//! b₁. So D\[i, 1\] − D\[i, 0\] is the least of δ(ε, b₁) and of δ(aₕ, b₁) − δ(aₕ, ε) for h ≤ i, and U
//! differs from the boundary's just where that least falls. The rest of B plays no part.

use crate::costs::Delta;
use crate::error::Result;
use crate::input::{Problem, Symbol, Value};

/// Whether `options.minimal` asks for the lists.
pub fn is_minimal(problem: &Problem) -> Result<bool> {
    Ok(problem.options().optional("minimal", Value::flag)?.unwrap_or(false))
}

/// The lists of the symbols that have been in B.
#[derive(Debug, Clone, Default)]
pub struct FirstColumns {
    rows: Vec<Option<Box<[usize]>>>,
    /// What they have cost: the rows of A that were read to make them.
    pub read: usize,
}

impl FirstColumns {
    /// Makes the list for `y` in O(m) time, unless it is there.
    pub fn learn(&mut self, y: Symbol, a: &[Symbol], delta: &Delta) {
        self.rows.resize(self.rows.len().max(y as usize + 1), None);
        self.rows[y as usize].get_or_insert_with(|| {
            self.read += a.len();
            let (mut least, mut rows) = (delta.insert(y), Vec::new());
            for (i, &a_i) in (1..).zip(a) {
                let extra = delta.substitute(a_i, y) - delta.delete(a_i);
                if extra < least {
                    least = extra;
                    rows.push(i);
                }
            }
            rows.into()
        });
    }

    /// The rows, from the top, whose U is not the boundary's in a column 1 for `y`.
    pub fn rows(&self, y: Symbol) -> &[usize] {
        self.rows[y as usize].as_deref().expect("a symbol is listed as it joins B")
    }
}

/// The account of a run of edits. A row read and a cell written count as one each.
#[derive(Debug, Clone, Copy, Default)]
pub struct Ledger {
    /// The rows read to make the lists.
    pub listing: usize,
    /// The cells of columns 1 and 2 that the paper's opening would have written too.
    pub saved: usize,
}

/// The cells saved in a table of `m` rows and `n` columns, if so many were `written` in columns 1
/// and 2. A column that is not finished counts for nothing yet.
pub fn saved(m: usize, n: usize, written: [Option<usize>; 2]) -> usize {
    written.into_iter().take(n).flatten().map(|cells| m - cells).sum()
}
