//! From what users give (scenarios and files) to what algorithms take (a [`Problem`]).

mod colours;
pub mod cost_matrix;
mod decode;
mod encoding;
mod gzip;
mod problem;
mod scenario;
pub mod sequences;
pub mod typing;
mod validate;
mod value;

pub use crate::symbols::{Alphabet, Symbol, Units};
pub use decode::read_text;
pub use problem::{Change, Problem};
pub use scenario::{Edit, FORMAT_VERSION, Scenario};
pub use value::{Fields, Value};
