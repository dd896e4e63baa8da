//! The site, the materials and the blocks together.

use std::sync::Arc;

use super::block::Block;
use super::site::Site;
use super::{Attestation, Material, MaterialId, Spot};
use crate::base::units::Area;

#[derive(Clone, Debug)]
pub struct Building {
    pub site: Site,
    pub materials: Vec<Material>,
    /// The first of those again, with the tested strengths, if the engineer adopted more than any test supports.
    pub as_tested: Option<Arc<[Material]>>,
    pub blocks: Vec<Block>,
    pub attestations: Arc<[Attestation]>,
}

impl Building {
    pub fn material(&self, id: MaterialId) -> &Material {
        &self.materials[id.0]
    }

    /// The index of the first attestation that covers a line.
    pub fn attestation(&self, check: &str, block: &Block, spot: &Spot) -> Option<usize> {
        self.attestations.iter().position(|attestation| attestation.covers(check, &block.id, spot))
    }

    /// Of all its storeys, if each has one.
    pub fn floor_area(&self) -> Option<Area> {
        self.blocks.iter().flat_map(|block| &block.storeys).map(|storey| storey.area).sum()
    }
}
