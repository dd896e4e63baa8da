//! Formulas that print their own working: one definition gives the value, the symbols and the numbers.

mod formula;
pub mod functions;
mod notation;

pub use formula::{Calculation, Formula, Input, Step, Working};
pub use notation::Piece;

pub(crate) use formula::{formula, step};
