//! From what users give (scenarios and files) to what algorithms take (a [`Problem`]).

pub mod cost_matrix;
mod decode;
mod problem;
mod scenario;
pub mod sequences;
mod symbols;
mod text;
pub mod typing;
mod validate;
mod value;

pub use decode::read_text;
pub use problem::{Change, Problem};
pub use scenario::{Edit, FORMAT_VERSION, Scenario, Units};
pub use symbols::{Alphabet, Symbol};
pub use value::{Fields, Value};
