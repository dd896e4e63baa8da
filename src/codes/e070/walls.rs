//! Bearing walls: least sizes, and strength in their plane. Art. 17 to 28.

use super::Unit;
use crate::base::units::{Area, Force, Length, LineLoad, Moment, Stress, kgf_cm2, m, ratio};
use crate::codes::e030::{Hazard, Zone};

/// The shortest wall that counts against lateral load. Art. 17 c.
pub const MIN_LENGTH: Length = m(1.2);
/// A wall that takes this share of the seismic force must be reinforced. Art. 19.2 a.
pub const SHARE_TO_REINFORCE: f64 = 0.10;
/// The weakest concrete in confining members. Art. 20.1 f.
pub const MIN_CONFINING_STRENGTH: Stress = kgf_cm2(175.0);
/// The moderate earthquake's forces over the severe one's. Art. 22 b.
pub const MODERATE_SHARE: f64 = 0.5;
/// The least steel ratio of reinforced masonry, each way. Art. 28.1 a.
pub const MIN_STEEL_RATIO: f64 = 0.001;

/// The greatest clear height over thickness. Art. 19.1 a.
pub fn max_slenderness(zone: Zone) -> f64 {
    if zone == Zone::Z1 { 25.0 } else { 20.0 }
}

/// Fa, the axial stress allowed for slenderness. Art. 19.1 b and 30.7.
pub fn buckling_stress(fm: Stress, height: Length, thickness: Length) -> Stress {
    0.2 * fm * (1.0 - ratio(height, 35.0 * thickness).powi(2)).max(0.0)
}

/// The greatest stress under full service load. Art. 19.1 b.
pub fn axial_limit(fm: Stress, height: Length, thickness: Length) -> Stress {
    buckling_stress(fm, height, thickness).min(0.15 * fm)
}

/// The least area of reinforced walls in a direction, over the floor's. Art. 19.2 b.
pub fn required_density(hazard: &Hazard, storeys: usize) -> f64 {
    hazard.zus() * storeys as f64 / 56.0
}

/// The greatest distance between confining columns. Art. 20.1 b.
pub fn max_panel(tie_spacing: Length) -> Length {
    (2.0 * tie_spacing).min(m(5.0))
}

/// α = Ve L / Me, from 1/3 to 1. Art. 26.3.
pub fn slenderness_factor(ve: Force, me: Moment, length: Length) -> f64 {
    if ve * length >= me { 1.0 } else { ratio(ve * length, me).max(1.0 / 3.0) }
}

/// Vm, the shear at which a wall cracks diagonally. Art. 26.3.
pub fn cracking_shear(unit: Unit, vm: Stress, alpha: f64, web: Area, pg: Force) -> Force {
    unit.shear_coefficient() * alpha * vm * web + 0.23 * pg
}

/// The most shear that a wall may take in the moderate earthquake. Art. 26.2.
pub fn allowable_shear(cracking_shear: Force) -> Force {
    0.55 * cracking_shear
}

/// The shear that horizontal steel carries, given Ash fy / s, with the lesser D = 0.8 L. Art. 28.5 c.
pub fn horizontal_steel_shear(yield_force_per_height: LineLoad, length: Length) -> Force {
    yield_force_per_height * (0.8 * length)
}

/// How much of a cross wall bends with a wall; at most half of one that two walls share. Art. 24.6.
pub fn flange_width(length: Length, thickness: Length, shared: bool) -> Length {
    (length / 4.0).max(6.0 * thickness).min(if shared { length / 2.0 } else { length })
}
