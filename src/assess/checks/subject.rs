//! What every group of checks reads.

use super::strength::WallStrength;
use crate::assess::demand::Demand;
use crate::base::message::{Message, msg};
use crate::model::{Block, Building, Material};

/// What every group of checks reads.
pub struct Subject<'a> {
    pub building: &'a Building,
    pub block: &'a Block,
    pub demand: &'a Demand,
    pub strengths: &'a [WallStrength],
}

pub fn unknown_strength(material: &Material) -> Option<Message> {
    (!material.established).then(|| msg!("missing.strength", material = &material.name))
}
