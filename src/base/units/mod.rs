//! Quantities with their units: the types, how they are read and how they are shown.

mod arithmetic;
mod display;
mod number;
mod parse;
mod quantities;

pub use arithmetic::{at_most, interpolate, ratio, root_in};
pub use display::{Style, Styled, UnitSystem, Value};
pub use number::{DecimalMark, NumberError, parse_number, proven_mark, split_number};
pub use parse::{Dimension, Quantity, is_unit};
pub use quantities::*;
