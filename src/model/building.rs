//! The site, the materials and the blocks together.

use super::block::Block;
use super::site::Site;
use super::{Material, MaterialId};
use crate::base::units::Area;

#[derive(Clone, Debug)]
pub struct Building {
    pub site: Site,
    pub materials: Vec<Material>,
    pub blocks: Vec<Block>,
}

impl Building {
    pub fn material(&self, id: MaterialId) -> &Material {
        &self.materials[id.0]
    }

    /// Of all its storeys, if each has one.
    pub fn floor_area(&self) -> Option<Area> {
        self.blocks.iter().flat_map(|block| &block.storeys).map(|storey| storey.area).sum()
    }
}
