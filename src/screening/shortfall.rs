//! How much wall a building lacks, and roughly what it would cost.

use crate::base::units::{Area, Force, Length, kn, m, m2, ratio};
use crate::codes::e070::{self, Unit};
use crate::model::{Direction, PerDirection};
use crate::retrofit::rough::{self, Rates};

/// The first storey's walls in one direction.
#[derive(Clone, Copy, Debug)]
pub struct Walls {
    pub required: Area,
    pub provided: Area,
    pub confined: Area,
    /// In the severe earthquake, and ΣVm, were they all confined.
    pub shear: Force,
    pub strength: Force,
}

/// Areas are in plan, of both directions together.
#[derive(Clone, Copy, Debug)]
pub struct Shortfall {
    /// In the worse direction.
    pub density: f64,
    pub required_density: f64,
    /// For the density.
    pub missing: Area,
    /// For the density and the strength.
    pub to_add: Area,
    pub to_confine: Area,
    /// None for adobe, which confined walls do not mend.
    pub cost: Option<f64>,
}

/// What the walls stand in.
pub struct Dimensions {
    pub area: Area,
    pub storeys: usize,
    pub height: Length,
    pub thickness: Length,
    pub is_adobe: bool,
}

impl Shortfall {
    pub fn of(walls: &PerDirection<Walls>, dimensions: &Dimensions, rates: &Rates) -> Self {
        // A new wall bears no floor, and the earthquake acts at two thirds of its height.
        const BRICK: Unit = Unit::ClayIndustrial;
        let alpha = e070::slenderness_factor(kn(1.0), kn(1.0) * dimensions.height * 2.0 / 3.0, rough::LENGTH).result;
        let new_strength =
            e070::cracking_shear(BRICK.shear_coefficient(), BRICK.tabulated().1, alpha, m(1.0), m(1.0), kn(0.0)).result
                / m2(1.0);
        let both = |area: &dyn Fn(Walls) -> Area| -> Area {
            Direction::BOTH.into_iter().map(|direction| area(walls[direction]).max(m2(0.0))).sum()
        };
        let missing = both(&|walls| walls.required - walls.provided);
        let mut shortfall = Self {
            density: ratio(walls.x.provided.min(walls.y.provided), dimensions.area),
            required_density: ratio(walls.x.required, dimensions.area),
            missing,
            to_add: missing,
            to_confine: m2(0.0),
            cost: None,
        };
        if !dimensions.is_adobe {
            shortfall.to_add =
                both(&|walls| (walls.required - walls.provided).max((walls.shear - walls.strength) / new_strength));
            shortfall.to_confine = both(&|walls| {
                let for_strength = walls.provided * ratio(walls.shear, walls.strength.max(walls.shear));
                walls.required.max(for_strength).min(walls.provided) - walls.confined
            });
            shortfall.cost =
                Some(rates.cost(shortfall.to_add, shortfall.to_confine, dimensions.thickness, dimensions.storeys));
        }
        shortfall
    }

    pub fn density_ratio(&self) -> f64 {
        self.density / self.required_density
    }
}
