//! Slender columns, by magnified moments. E.060-2009 art. 10.11 to 10.13.

use std::f64::consts::PI;

use crate::base::units::{Area, Force, Length, Moment, Stress, mm, ratio};

/// Past this k lu / r the method does not hold. E.060-2009 art. 10.11.5.
pub const MAX_SLENDER: f64 = 100.0;
/// The stability index from which a storey sways, and the greatest δs that follows from it.
/// E.060-2009 art. 10.11.4 and E.060-2009 art. 10.13.4.
pub const SWAYING: f64 = 0.06;
pub const MAX_SWAY: f64 = 1.5;

/// A column about one axis, between floors that hold it.
#[derive(Clone, Copy, Debug)]
pub struct Strut {
    /// k lu.
    pub length: Length,
    pub depth: Length,
    pub area: Area,
    pub round: bool,
    /// M1 / M2, positive in single curvature.
    pub end_ratio: f64,
    pub modulus: Stress,
}

impl Strut {
    /// k lu / r. E.060-2009 art. 10.11.2.
    pub fn slenderness(&self) -> f64 {
        ratio(self.length, self.depth * if self.round { 0.25 } else { 0.3 })
    }

    /// Mc, for the share of the load that is sustained. Nothing if the column buckles. E.060-2009 art. 10.12.
    pub fn magnified(&self, axial: Force, moment: Moment, sustained: f64) -> Option<Moment> {
        if self.slenderness() <= (34.0 - 12.0 * self.end_ratio).min(40.0) || axial.value <= 0.0 {
            return Some(moment);
        }
        let gyration = ratio(self.depth, self.length).powi(2) / if self.round { 16.0 } else { 12.0 };
        let critical = PI * PI * 0.4 * self.modulus * self.area * gyration / (1.0 + sustained);
        let left = 1.0 - ratio(axial, 0.75 * critical);
        let min = axial * (mm(15.0) + 0.03 * self.depth);
        (left > 0.0).then(|| moment.max(min) * ((0.6 + 0.4 * self.end_ratio).max(0.4) / left).max(1.0))
    }
}

/// Q, with 1.25 (D + L) and the inelastic drift ratio. Unlike E.030-2003's, it is not divided by R.
/// E.060-2009 art. 10.11.4.2.
pub fn stability_index(service: Force, drift: f64, shear: Force) -> f64 {
    ratio(1.25 * service, shear) * drift
}

/// δs. E.060-2009 art. 10.13.4.2.
pub fn sway_factor(stability_index: f64) -> f64 {
    if stability_index > SWAYING { 1.0 / (1.0 - stability_index.min(0.9)) } else { 1.0 }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::kn;

    #[test]
    fn a_frame_at_its_drift_limit_sways() {
        let index = stability_index(kn(1000.0), 0.007, kn(100.0));
        assert!((sway_factor(index) - 1.0 / (1.0 - 0.0875)).abs() < 1e-12);
    }
}
