//! A masonry infill, and the concrete frame of one bay around it.

use super::column::Column;
use super::drift::Drift;
use super::response::{Mode, Response};
use super::section::HARDENING;
use crate::base::units::{Area, Force, Length, Stress, mpa, ratio, root_in};

/// The panel's mean shear stress over √f'm, in MPa. Fitted.
const SHEAR_COEFFICIENT: f64 = 0.27;
/// Stronger masonry fails along its joints, and gains nothing. Fitted.
const USEFUL_STRENGTH: Stress = mpa(5.0);

#[derive(Clone, Copy, Debug)]
pub struct Infill {
    /// Clear, between the columns.
    pub length: Length,
    pub thickness: Length,
    pub fm: Stress,
}

impl Infill {
    /// At the tests' peak force, as they give no later drift: their median and their 16th percentile.
    pub const DRIFT: Drift = Drift { median: 0.0088, cautious: 0.0026 };

    /// Along the floor, with no opening.
    pub fn strength(&self) -> Force {
        SHEAR_COEFFICIENT * root_in(self.fm.min(USEFUL_STRENGTH), mpa) * self.thickness * self.length
    }
}

#[derive(Clone, Copy, Debug)]
pub struct InfilledFrame {
    pub infill: Infill,
    /// Clear, under the beam.
    pub height: Length,
    pub opening: Area,
    /// Each of the two.
    pub column: Column,
    pub beam_depth: Length,
    /// At the top and the bottom together.
    pub beam_steel: Area,
}

impl InfilledFrame {
    /// With hinges at the columns' feet, and at their heads or in the beam.
    fn bare(&self) -> Response {
        let column = self.column.moment();
        let beam = HARDENING * self.column.fy * self.beam_steel / 2.0 * 0.8 * self.beam_depth;
        let each = self.column.hinging_at((column + column.min(beam)) / self.height);
        Response { strength: 2.0 * each.strength, ..each }
    }

    /// When the infill fails.
    pub fn response(&self) -> Response {
        let (frame, panel) = (self.bare(), self.infill.strength());
        // A frame that is stronger than its infill is still short of yielding then.
        let solid = panel + frame.strength.min(panel);
        let open = ratio(self.opening, self.infill.length * self.height).clamp(0.0, 1.0).sqrt();
        let strength = (1.0 - open) * solid + open * frame.strength;
        match frame.mode {
            _ if open >= 1.0 => frame,
            Mode::Shear => Response { strength, mode: Mode::Shear, drift: Infill::DRIFT.min(frame.drift) },
            _ => Response { strength, mode: Mode::Infill, drift: Infill::DRIFT },
        }
    }
}
