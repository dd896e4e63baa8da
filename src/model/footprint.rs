//! The footing under a wall or column, as the survey found it.

use super::MaterialId;
use super::members::{Basis, Soil};
use crate::base::message::Name;
use crate::base::units::{Length, m};
use crate::codes::bars::Spaced;

/// What a row of the table of footings stands under.
#[derive(Clone, Debug, PartialEq)]
pub enum FootingOf {
    Named(Name),
    /// Every masonry wall that no row names.
    Masonry,
    /// Every column and concrete wall that no row names.
    Concrete,
}

#[derive(Clone, Debug)]
pub struct Footprint {
    pub over: FootingOf,
    /// Across and along a wall; along X and Y under a column.
    pub sides: [Option<Length>; 2],
    pub thickness: Option<Length>,
    pub depth: Length,
    pub is_depth_surveyed: bool,
    pub material: Option<MaterialId>,
    pub basis: Basis,
    pub soil: Option<Soil>,
    pub bars: [Option<Spaced>; 3],
    /// Whether it is built under an old one.
    pub underpins: bool,
}

impl Footprint {
    /// Of a base whose depth is not given. Assumed.
    pub const USUAL_DEPTH: Length = m(1.2);

    pub fn unknown(basis: Basis) -> Self {
        Self {
            over: FootingOf::Concrete,
            sides: [None; 2],
            thickness: None,
            depth: Self::USUAL_DEPTH,
            is_depth_surveyed: false,
            material: None,
            basis,
            soil: None,
            bars: [None; 3],
            underpins: false,
        }
    }
}
