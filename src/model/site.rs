//! Where a building stands, and the earthquake that the code gives it.

use super::members;
use crate::codes::e030::{Category, Hazard, Profile, Zone};
use crate::codes::e080;

#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub zone: Zone,
    pub soil: Profile,
    pub category: Category,
    pub hazard: Hazard,
    /// When the building was built.
    pub year: Option<usize>,
    /// What the soil allows, as adopted or from the tests.
    pub ground: Option<members::Soil>,
}

impl Site {
    /// Whether it was built under the code of 1977, or before.
    pub fn is_old(&self) -> bool {
        self.year.is_some_and(|year| year < crate::codes::e030::code_of_1977::YEARS.end)
    }

    pub fn is_firm(&self) -> bool {
        e080::is_firm(self.soil, self.ground.map(|soil| soil.allowable))
    }
}
