//! Joints, setbacks, second-order effects and overturning.

use super::{Edition, Hazard};
use crate::base::units::{Force, Length, Moment, cm, m, ratio};
use crate::base::working::formula;

/// The stability index over which second-order effects count. E.030-2003 art. 16.5; later editions have none.
pub const MAX_STABILITY_INDEX: f64 = 0.1;

/// s, the least joint at a height. E.030-2026 art. 52.
pub fn min_joint(hazard: &Hazard, height: Length) -> Length {
    let by_height = match hazard.edition {
        Edition::Y2003 => cm(3.0) + 0.004 * (height - m(5.0)),
        Edition::Y2016 | Edition::Y2018 => 0.006 * height,
        Edition::Y2026 => 0.02 * hazard.z * hazard.ground.s * height,
    };
    by_height.max(cm(3.0))
}

formula! {
    /// A storey's inelastic drift over its height. E.030-2026 art. 51.
    pub fn drift_ratio(drift: Length = "Δ" in Displacement, height: Length = "h") -> f64 = "γ" in Number(4) {
        ratio(drift, height)
    }

    /// Between two blocks, from their inelastic displacements. E.030-2026 art. 52.
    pub fn joint(
        minimum: Length = "s" in Section,
        first: Length = "D~1~" in Section,
        second: Length = "D~2~" in Section,
    ) -> Length = "j~min~" in Section {
        max(minimum, 2.0 / 3.0 * (first + second))
    }

    /// From the lot line, with any part of the joint that the neighbour did not leave. E.030-2026 art. 52.
    pub fn setback(
        minimum: Length = "s" in Section,
        displacement: Length = "D" in Section,
        owed: Length = "s~v~" in Section,
    ) -> Length = "j~min~" in Section {
        max(minimum / 2.0, 2.0 / 3.0 * displacement) + owed
    }

    /// E.030-2026 art. 64.
    pub fn overturning_moment(factor: f64 = "FS", toppling: Moment = "ΣV~E~ h") -> Moment = "M~u~" {
        factor * toppling
    }

    /// E.030-2026 art. 64.
    pub fn restoring_moment(weight: Force = "P", arm: Length = "d") -> Moment = "M~r~" {
        weight * arm
    }
}

/// Q = N Δ / (V h R), with the inelastic drift ratio for Δ / h.
pub fn stability_index(weight_above: Force, drift: f64, shear: Force, r: f64) -> f64 {
    ratio(weight_above, shear) * drift / r
}

/// The least factor of safety against overturning. E.030-2026 art. 64.
pub fn overturning_factor(edition: Edition) -> f64 {
    if edition == Edition::Y2003 { 1.5 } else { 1.2 }
}
