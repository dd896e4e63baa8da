//! What the user chooses for a screening.

use crate::base::keyword::keywords;
use crate::codes::e030::Edition;
use crate::input::formats::Source;

keywords! {
    pub enum Priority in "priority" {
        /// The lowest safety index first.
        Index = "index" | "indice",
        /// The most occupants times the index's shortfall from 1 first.
        Occupants = "occupants" | "ocupantes",
    }
}

/// What the user chose for the whole run.
pub struct Options {
    pub edition: Option<Edition>,
    pub prices: Option<Source>,
    pub priority: Priority,
    pub budget: Option<f64>,
}
