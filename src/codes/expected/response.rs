//! A member's strength, how it fails, and at what drift.

use super::drift::Drift;
use crate::base::keyword::keywords;
use crate::base::units::Force;

/// Shear strength decays as a hinge cycles, so it needs this margin over flexure to play no part. Fitted to walls.
pub(super) const DUCTILE_MARGIN: f64 = 1.3;

keywords! {
    pub enum Mode in "failure-mode" {
        Flexure = "flexure",
        FlexureShear = "flexure-shear",
        Shear = "shear",
        Infill = "infill",
    }
}

impl Mode {
    /// From the lateral forces at which a member fails in each way.
    pub fn of(flexure: Force, shear: Force) -> Self {
        if shear < flexure {
            Self::Shear
        } else if shear < DUCTILE_MARGIN * flexure {
            Self::FlexureShear
        } else {
            Self::Flexure
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Response {
    pub strength: Force,
    pub mode: Mode,
    pub drift: Drift,
}
