//! Retrofit measures: each turns a building into another, and says what it takes to build.

mod allowances;
mod application;
mod appraisal;
pub mod comparison;
mod designed;
mod job;
mod measure;
mod measures;
mod prices;
pub mod rough;
pub mod search;
mod work;

use allowances::{LAPS, STEEL_DENSITY};
pub use application::{Retrofitted, apply};
pub use appraisal::Appraisal;
pub use measure::{Alternative, Done, Measure, Selection};
pub use prices::{Bill, BillLine, Item, Prices, Quantities, Terms};
pub use work::{Kind, NewConcrete, NewWall, Work};
