//! Runs of the three algorithms, as frames.

mod call_tree;
mod details;
mod hirschberg;
mod phrases;
mod table;
mod table_captions;
mod table_detail;
mod two_column;

pub use hirschberg::record as hirschberg;
pub use table::record as table;
pub use two_column::record as two_column;

/// The one type of observer that both records and replays, so that an algorithm is compiled once.
type Watcher<'w, S> = &'w mut dyn FnMut(u8, &S) -> crate::trace::Flow;
