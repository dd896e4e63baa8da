//! The code's static forces on a block's floors.

use super::gravity::Gravity;
use crate::base::units::{Force, Length, Time};
use crate::codes::e030::{self, StaticForces};
use crate::model::{Block, Building};

pub fn static_forces(building: &Building, block: &Block, gravity: &Gravity, period: Time, r: f64) -> StaticForces {
    let floors: Vec<(Force, Length)> =
        block.levels().map(|level| (gravity.floors[level.0].weight, block.elevation(level))).collect();
    e030::static_forces(&building.site.hazard, r, period, &floors)
}
