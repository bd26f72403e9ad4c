//! Matrices of costs and of scores as spreadsheets hold them: rows are "from", columns "to".
//! `docs/files.md` describes the format.
//!
//! Text is cut into `cells`. Those are a `grid` or a `list`, and either gives a `table` of entries.

mod cells;
mod decimal;
mod entry;
mod fit;
mod greek;
mod grid;
mod label;
mod list;
mod read;
mod rounding;
mod scores;
mod table;
mod totals;
mod triangle;
mod write;

pub use fit::cost_fit;
pub use read::{read_cost_file, read_costs};
pub use scores::{read_score_file, read_scores};
pub use write::{cost_matrix, write_costs};
