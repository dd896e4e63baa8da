//! Joints, setbacks, second-order effects and overturning.

use super::{Edition, Hazard};
use crate::base::units::{Force, Length, cm, m, ratio};

/// The stability index over which second-order effects count. E.030-2003 art. 16.5; later editions have none.
pub const MAX_STABILITY_INDEX: f64 = 0.1;

/// s, the least joint at a height. Art. 52.
pub fn min_joint(hazard: &Hazard, height: Length) -> Length {
    let by_height = match hazard.edition {
        Edition::Y2003 => cm(3.0) + 0.004 * (height - m(5.0)),
        Edition::Y2016 | Edition::Y2018 => 0.006 * height,
        Edition::Y2026 => 0.02 * hazard.z * hazard.ground.s * height,
    };
    by_height.max(cm(3.0))
}

/// Between two buildings, from the sum of their inelastic displacements.
pub fn joint(min: Length, displacements: Length) -> Length {
    min.max(2.0 / 3.0 * displacements)
}

/// From the lot line.
pub fn setback(min: Length, displacement: Length) -> Length {
    joint(min / 2.0, displacement)
}

/// Q = N Δ / (V h R), with the inelastic drift ratio for Δ / h.
pub fn stability_index(weight_above: Force, drift: f64, shear: Force, r: f64) -> f64 {
    ratio(weight_above, shear) * drift / r
}

/// The least factor of safety against overturning. Art. 64.
pub fn overturning_factor(edition: Edition) -> f64 {
    if edition == Edition::Y2003 { 1.5 } else { 1.2 }
}
