//! Density in place, from a known volume or a sand cone.

use super::moisture::Moisture;
use crate::base::keyword::fold;
use crate::base::message::Name;
use crate::base::units::{Density, GRAVITY, Mass, UnitWeight, Volume, kn_m3};

#[derive(Clone, Debug)]
pub struct InPlace {
    pub id: Name,
    pub bulk: Density,
    /// In percent.
    pub moisture: Option<f64>,
}

/// The volume of a hole, from the sand that fills it.
pub fn sand_cone_volume(sand: Mass, density: Density) -> Volume {
    sand / density
}

impl InPlace {
    /// A sample with no water content of its own takes that of the same name in `tested`.
    pub fn new(id: Name, mass: Mass, volume: Volume, stated: Option<f64>, tested: &[Moisture]) -> Self {
        let moisture =
            stated.or_else(|| tested.iter().find(|sample| fold(&sample.id) == fold(&id)).map(|sample| sample.water));
        Self { id, bulk: mass / volume, moisture }
    }

    pub fn dry(&self) -> Option<Density> {
        self.moisture.map(|water| self.bulk / (1.0 + water / 100.0))
    }

    pub fn unit_weight(&self) -> UnitWeight {
        kn_m3(self.bulk.value * GRAVITY / 1e3)
    }
}
