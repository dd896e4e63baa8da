//! A rectangular concrete column, bent along its depth.

use super::drift::Drift;
use super::response::{DUCTILE_MARGIN, Mode, Response};
use super::section::{HARDENING, Section};
use crate::base::units::{Area, Force, Length, Moment, Stress, m2, mpa, ratio, root_in};

/// What the concrete gains for each unit of the hoops' ρ fy. Fitted.
const CONFINEMENT: f64 = 2.0;
/// The peak shear over Sezen and Moehle's, which was drawn for columns that had already yielded. Fitted.
const SHEAR_GAIN: f64 = 1.3;
/// Of the drift: logarithmic, on studies left out of the fit.
const DRIFT_DEVIATION: f64 = 0.46;

#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub depth: Length,
    pub width: Length,
    /// From a face to the centres of its bars.
    pub inset: Length,
    /// From the hinge to the point of no moment.
    pub span: Length,
    pub steel: Area,
    /// The part of it that lies on each extreme face.
    pub face_steel: Area,
    /// Of the legs of one hoop that run along the depth.
    pub hoop_area: Area,
    /// At the ends, and in the middle.
    pub hoop_spacing: [Length; 2],
    /// The length of a lap at the hinge, and the diameter of its bars.
    pub splice: Option<(Length, Length)>,
    pub fc: Stress,
    pub fy: Stress,
    pub hoop_fy: Stress,
    /// Compression is positive.
    pub axial: Force,
}

impl Column {
    fn area(&self) -> Area {
        self.depth * self.width
    }

    fn hoop_ratio(&self) -> f64 {
        ratio(self.hoop_area, self.width * self.hoop_spacing[0])
    }

    /// A short lap slips first. ASCE 41-17 eq. 10-1, with ACI 318's length for small bars.
    fn bar_stress(&self) -> Stress {
        let reached = self.splice.map_or(HARDENING, |(lap, diameter)| {
            let needed = diameter * ratio(self.fy, 2.1 * root_in(self.fc, mpa));
            HARDENING.min(1.25 * ratio(lap, needed).powf(2.0 / 3.0))
        });
        reached * self.fy
    }

    pub fn moment(&self) -> Moment {
        let face = self.face_steel.min(self.steel / 2.0);
        let (side, third) = (self.steel / 2.0 - face, (self.depth - 2.0 * self.inset) / 3.0);
        // Hoops as far apart as the column is deep confine nothing.
        let confined = (1.0 - ratio(self.hoop_spacing[0], self.depth)).max(0.0) * self.hoop_ratio() * self.hoop_fy;
        Section {
            depth: self.depth,
            width: self.width,
            flange: (m2(0.0), self.depth),
            layers: &[
                (self.inset, face),
                (self.inset + third, side),
                (self.inset + 2.0 * third, side),
                (self.depth - self.inset, face),
            ],
            concrete: 0.85 * self.fc + CONFINEMENT * confined,
            steel: self.bar_stress(),
        }
        .moment(self.axial)
    }

    /// After Sezen and Moehle (2004).
    pub fn shear(&self) -> Force {
        let (effective, tension) = (0.8 * self.depth, 0.5 * root_in(self.fc, mpa));
        let clamping = (1.0 + ratio(self.axial, tension * self.area())).max(0.0).sqrt();
        let concrete = tension * 0.8 * self.area() * clamping / ratio(self.span, effective).clamp(2.0, 4.0);
        let hoops = self.hoop_area * self.hoop_fy * ratio(effective, self.hoop_spacing[1]);
        // Past this the web's struts crush, whatever the hoops.
        (SHEAR_GAIN * (concrete + hoops)).min(0.25 * self.fc * self.area())
    }

    pub fn response(&self) -> Response {
        self.hinging_at(self.moment() / self.span)
    }

    /// Where a mechanism forms at a given shear, as it does sooner if the beams are the weaker.
    pub fn hinging_at(&self, flexure: Force) -> Response {
        let shear = self.shear();
        // Fitted, and held near the range of the tests.
        let load = ratio(self.axial, self.fc * self.area()).max(0.0);
        let margin = if shear < DUCTILE_MARGIN * flexure { ratio(shear, DUCTILE_MARGIN * flexure) } else { 1.0 };
        let hoops = self.hoop_ratio().clamp(0.0005, 0.025);
        let median = 0.323 * (-1.27 * load).exp() * hoops.powf(0.38) * margin.max(0.4).powf(1.12);
        Response {
            strength: flexure.min(shear),
            mode: Mode::of(flexure, shear),
            drift: Drift::lognormal(median, DRIFT_DEVIATION),
        }
    }
}
