//! The footing under a wall or column, as the survey found it.

use super::members::{Basis, Soil};
use super::{Block, MaterialId};
use crate::base::message::Name;
use crate::base::units::{Length, m};
use crate::codes::bars::Spaced;

/// What a row of the table of footings stands under.
#[derive(Clone, Debug, PartialEq)]
pub enum Over {
    Named(Name),
    /// Every masonry wall that no row names.
    Masonry,
    /// Every column and concrete wall that no row names.
    Concrete,
}

#[derive(Clone, Debug)]
pub struct Footprint {
    pub over: Over,
    /// Across and along a wall; along X and Y under a column.
    pub sides: [Option<Length>; 2],
    pub thickness: Option<Length>,
    pub depth: Length,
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
            over: Over::Concrete,
            sides: [None; 2],
            thickness: None,
            depth: Self::USUAL_DEPTH,
            material: None,
            basis,
            soil: None,
            bars: [None; 3],
            underpins: false,
        }
    }
}

impl Block {
    /// The footing of a member, by its own name, that of the wall it was cut from, or its kind. New walls have none but their own.
    pub fn footprint(&self, names: [Option<&Name>; 2], masonry: bool) -> Option<&Footprint> {
        let named = |name: &Name| {
            self.footings.iter().rfind(|footing| matches!(&footing.over, Over::Named(over) if over == name))
        };
        let is_new = || self.walls.iter().any(|wall| wall.added && Some(&wall.name) == names[0]);
        let usual = || {
            self.footings
                .iter()
                .find(|footing| footing.over == if masonry { Over::Masonry } else { Over::Concrete })
                .filter(|_| !is_new())
        };
        names.into_iter().flatten().find_map(named).or_else(usual)
    }
}
