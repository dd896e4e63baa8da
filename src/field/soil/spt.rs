//! The standard penetration test. ASTM D1586, NTP 339.133.

use super::profile::Column;
use crate::base::message::{Name, Notes};
use crate::base::units::{Angle, Length, Stress, UnitWeight, kn_m3, kpa, m};
use crate::codes::bearing_capacity::WATER;
use crate::codes::e030::Layer;
use crate::codes::penetration;
use crate::codes::soil_class::Group;

const USUAL_UNIT_WEIGHT: UnitWeight = kn_m3(18.0);
const DRIVE: Length = m(0.45);

#[derive(Clone, Copy, Debug)]
pub struct Drive {
    pub depth: Length,
    pub blows: usize,
    /// The sampler stopped short, so the blows are a lower bound.
    pub refusal: bool,
    pub soil: Option<Group>,
    pub effective_stress: Stress,
    pub n60: f64,
}

impl Drive {
    pub fn overburden_factor(&self) -> f64 {
        penetration::overburden_factor(self.effective_stress)
    }

    pub fn n1_60(&self) -> f64 {
        self.n60 * self.overburden_factor()
    }

    fn is_granular(&self) -> bool {
        self.soil.is_none_or(Group::is_coarse)
    }

    /// The correlation is for sands.
    pub fn friction_angle(&self) -> Option<Angle> {
        self.is_granular().then(|| penetration::friction_angle(self.n1_60()))
    }
}

#[derive(Clone, Debug)]
pub struct Borehole {
    pub drives: Vec<Drive>,
    pub column: Column,
}

/// A drive as the field log has it.
#[derive(Clone, Copy, Debug)]
pub struct Logged {
    pub depth: Length,
    pub blows: usize,
    pub refusal: bool,
    pub soil: Option<Group>,
    /// The hammer's, in percent.
    pub energy: Option<f64>,
    pub unit_weight: Option<UnitWeight>,
    pub rods: Option<Length>,
    pub diameter: Option<Length>,
}

impl Borehole {
    /// From drives in order of depth, and the depth of the water table.
    pub fn new(id: Name, logged: &[Logged], water: Option<Length>, notes: &mut Notes) -> Self {
        let (mut reached, mut total) = (m(0.0), kpa(0.0));
        let mut drives = Vec::with_capacity(logged.len());
        for &Logged { depth, blows, refusal, soil, energy, unit_weight, rods, diameter } in logged {
            let unstated = [
                (energy.is_none(), "assumed.spt-energy"),
                (unit_weight.is_none(), "assumed.spt-unit-weight"),
                (water.is_none(), "assumed.no-water-table"),
                (soil.is_none(), "assumed.spt-granular"),
            ];
            unstated.into_iter().filter(|(unstated, _)| *unstated).for_each(|(_, key)| notes.assume(key));
            total += unit_weight.unwrap_or(USUAL_UNIT_WEIGHT) * (depth - reached);
            reached = depth;
            let pore = water.map_or(kpa(0.0), |table| WATER * (depth - table).max(m(0.0)));
            let n60 = penetration::n60(blows as f64, energy.unwrap_or(60.0), rods.unwrap_or(depth), diameter);
            drives.push(Drive { depth, blows, refusal, soil, effective_stress: total - pore, n60 });
        }
        // Each drive stands for the soil up to halfway to its neighbours.
        let mut top = m(0.0);
        let layers = drives.iter().enumerate().map(|(index, drive)| {
            let bottom = drives.get(index + 1).map_or(drive.depth + DRIVE, |next| (drive.depth + next.depth) / 2.0);
            Layer {
                thickness: bottom - std::mem::replace(&mut top, bottom),
                n60: drive.is_granular().then_some(drive.n60),
                ..Layer::default()
            }
        });
        Self { column: Column::new(id, layers.collect(), notes), drives }
    }
}
