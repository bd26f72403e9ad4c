//! Edit distance algorithms that can be stepped through line by line.
//!
//! Every call takes a [`Scenario`]: two strings, and the costs of turning `a` into `b`.
//!
//! | To get | Use |
//! |---|---|
//! | The distance | [`distance`] |
//! | The best score of an alignment | [`score`] |
//! | An optimal alignment, and how many there are | [`align`] |
//! | Marks for a student's table | [`check_table`] |
//! | Each step of an algorithm, with its tables | [`trace()`] |
//! | The distance as `b` is edited | [`DynamicTable`] |
//! | The distance to every suffix or rotation of `b` | [`suffix_distances`], [`cyclic_distance`] |
//! | `b` cut into near copies of `a` | [`approximate_period`] |
//! | The edits, with duplications and contractions | [`edit_script`] |
//! | That distance as letters arrive | [`OnlineEddc`] |
//! | The most base pairs in RNA | [`fold_rna`] |
//! | Strings, costs and scores from files | [`read_sequences`], [`read_costs`], [`read_scores`] |
//!
//! ```
//! use editscope::{Costs, Scenario};
//!
//! let mut scenario = Scenario::new("abbbbca", "acaaaaa").using("dynamic");
//! scenario.costs = Costs::new(5.0, 1.0, 5.0);
//! assert_eq!(editscope::distance(&scenario)?, 24.0);
//!
//! // Algorithm 1 removes b's first symbol, and recomputes 30 cells where a new table has 42.
//! let mut trace = editscope::trace(&scenario)?;
//! trace.seek(trace.length() - 1)?;
//! let counters = trace.frame().counters;
//! assert_eq!((counters["recomputed"], counters["afresh"]), (30, 42));
//! # Ok::<(), editscope::Error>(())
//! ```

mod calls;
mod classic;
mod costs;
mod diagonal;
mod dynamic;
mod eddc;
mod error;
mod experiments;
mod grid;
mod input;
mod kernels;
mod limits;
mod method;
mod minplus;
mod registry;
mod symbols;
mod trace;
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod wasm;
mod words;

pub use calls::classic::{align, score};
pub use calls::dynamic::{
    ApproximatePeriod, CyclicDistance, DynamicTable, approximate_period, cyclic_distance,
    suffix_distances, theorem2,
};
pub use calls::eddc::{OnlineEddc, edit_script, fold_rna};
pub use calls::marking::check_table;
pub use calls::{distance, trace};
pub use classic::{Alignment, AlignmentOp, AlignmentOperation, TableCheck};
pub use costs::{Costs, Override, ScoreMatrix, Scores};
pub use eddc::{EditScript, Folding, ScriptOp, ScriptStep};
pub use error::{Error, ErrorKind, Result};
pub use input::cost_matrix::{read_costs, read_scores};
pub use input::sequences::{Sequence, read_sequences, read_sequences_in};
pub use input::{Edit, Scenario, Units, Value};
pub use trace::{Focus, FocusMark, Frame, ListItem, Mark, Trace};
pub use words::{Arg, Reason};

/// What only the page needs. It is not public: it changes with the page.
#[doc(hidden)]
pub mod page {
    pub use crate::calls::experiments::suffix_trial;
    pub use crate::calls::marking::mark_table;
    pub use crate::calls::{extend_trace, measure, trace_work, write_costs};
    pub use crate::dynamic::theorem2::Sweep;
    pub use crate::input::cost_matrix::{cost_fit, cost_matrix, read_cost_file, read_score_file};
    pub use crate::input::read_text;
    pub use crate::input::sequences::{Reading, SequenceFile, read_sequence_file};
    pub use crate::input::typing::{edited_text, keystroke};
    pub use crate::trace::{Grain, Viewport};
}

/// Makes the manual's Rust sample a doctest.
#[cfg(doctest)]
#[doc = include_str!("../docs/api.md")]
struct Manual;
