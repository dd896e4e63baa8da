//! Drilled cores, corrected to the strength of the concrete in place.

use std::f64::consts::FRAC_PI_4;

use super::{Property, Reading, TestKind};
use crate::base::message::Name;
use crate::base::units::{Force, Length, Stress, ratio};
use crate::codes::in_place::{self, Conditioning};

#[derive(Clone, Debug)]
pub struct Core {
    pub id: Name,
    pub material: Option<Name>,
    pub diameter: Length,
    pub slenderness: f64,
    /// As the press gave it.
    pub crushed: Stress,
    /// For slenderness, diameter and moisture.
    pub factors: [f64; 3],
}

/// The stress under a force on a core's end.
pub fn stress(force: Force, diameter: Length) -> Stress {
    force / (FRAC_PI_4 * diameter * diameter)
}

impl Core {
    pub fn new(
        id: Name,
        material: Option<Name>,
        diameter: Length,
        length: Length,
        crushed: Stress,
        kept: Conditioning,
    ) -> Self {
        let slenderness = ratio(length, diameter);
        let factors = in_place::aci_factors(crushed, slenderness, diameter, kept);
        Self { id, material, diameter, slenderness, crushed, factors }
    }

    /// By ACI 214.4R.
    pub fn in_place(&self) -> Stress {
        self.crushed * self.factors.iter().product::<f64>() * in_place::DRILLING
    }

    /// By EN 13791.
    pub fn two_to_one(&self) -> Stress {
        self.crushed * in_place::en_length_factor(self.slenderness)
    }

    pub fn reading(&self) -> Reading {
        Reading {
            two_to_one: Some(self.two_to_one()),
            ..Reading::direct(&self.material, &self.id, TestKind::Cores, Property::Fc, self.in_place())
        }
    }
}
