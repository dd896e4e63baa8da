//! A storey, and its place in its block.

use crate::base::geometry::Point;
use crate::base::units::{Area, Force, Length};

/// A storey's place in its block, from 0. Users count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Level(pub usize);

impl Level {
    pub fn number(self) -> usize {
        self.0 + 1
    }

    pub fn below(self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }
}

#[derive(Clone, Debug)]
pub struct Storey {
    pub height: Length,
    pub clear_height: Length,
    pub area: Option<Area>,
    /// The seismic weight at the floor over this storey; nothing where the plan's slabs give it.
    pub weight: Force,
    /// The stated centre of that weight, and the floor's size along X and Y.
    pub centre: Option<Point>,
    pub size: Option<Point>,
}
