//! Walls that fall across their plane, by nonlinear kinematic analysis. See `docs/methods/mechanisms.md`.

pub mod leaf;
mod partitions;
pub mod rating;
pub mod reinforcement;
pub mod stack;
mod walls;

use crate::assess::checks::local_mechanism::LocalMechanism;
use crate::assess::checks::outcome::BlockResult;
use crate::model::{Block, Building};

/// The governing mechanism of each masonry wall, panel and partition that can have one.
pub fn mechanisms(building: &Building, block: &Block, result: &BlockResult) -> Vec<LocalMechanism> {
    let mut all = walls::mechanisms(building, block, result);
    all.extend(partitions::mechanisms(building, block, &result.demand));
    all
}
