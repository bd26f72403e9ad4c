//! The dynamic edit distance table of Hyyrö, Narisawa and Inenaga: D is kept as differences
//! between neighbours, so that an edit to B changes few cells.
//!
//! | Notation | Meaning |
//! |---|---|
//! | D, D′ | The table for A and B before the edit, and after it |
//! | Ch | D′ − D |
//! | DR\[i, j\].U | D\[i, j\] − D\[i − 1, j\], the difference from the cell above |
//! | DR\[i, j\].L | D\[i, j\] − D\[i, j − 1\], the difference from the cell to the left |
//! | prevΔ, currΔ | The rows whose U changed in the previous column, and in this one |
//! | e | The column of the edited symbol |
//!
//! Start at `algorithm1/algorithm.rs`. Each lab has a folder. `stage.rs`, `live.rs` and
//! `edit_trace.rs` serve the labs' reports, and take no part in an update. `blocks/` is our
//! own extension, for large tables.

mod algorithm1;
mod blocks;
mod cyclic;
mod dr;
mod edit_trace;
mod first_column;
mod kim_park;
mod live;
mod maes;
mod packing;
pub mod period;
pub mod rivals;
mod square;
mod stage;
mod table;
pub mod theorem2;
mod tiles;
mod untraced;

pub use maes::best_rotation;
pub use rivals::by_reversing;
pub use table::{Editable, TABLE, limit_for, table_for};

use crate::method::Method;

pub const METHODS: &[Method] =
    &[algorithm1::METHOD, kim_park::METHOD, cyclic::METHOD, period::METHOD, theorem2::METHOD];
