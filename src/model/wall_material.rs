//! What follows from a wall's material: its weight, and what strengthening does for it.

use super::Wall;
use super::building::Building;
use crate::base::units::{Force, Length, Stress, m};
use crate::codes::e020;

impl Wall {
    /// The factor that a jacket puts on the moduli.
    pub fn stiffening(&self, building: &Building) -> f64 {
        let jacketed = self.jacket.zip(building.material(self.material).masonry());
        jacketed.map_or(1.0, |(jacket, masonry)| jacket.gain(masonry.unit))
    }

    /// The weight of each unit of its face, with plaster and jacket.
    pub fn face_weight(&self, building: &Building) -> Stress {
        let mortar = self.jacket.map_or(m(0.0), |jacket| jacket.thickness * jacket.faces as f64);
        building.material(self.material).unit_weight() * self.thickness + e020::CEMENT_PLASTER * (self.plaster + mortar)
    }

    pub fn weight(&self, building: &Building, height: Length) -> Force {
        self.face_weight(building) * self.length * height
    }

    pub fn weight_with_columns(&self, building: &Building, height: Length) -> Force {
        let heavier = e020::REINFORCED_CONCRETE - building.material(self.material).unit_weight();
        let count = building.material(self.material).fired_masonry().map_or(0, |_| self.column_count());
        self.weight(building, height) + heavier * count as f64 * self.column_depth() * self.thickness * height
    }
}
