//! Shallow footings: bearing capacity by E.050-2018 art. 20, Terzaghi or Vesic, and elastic settlement.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

use crate::base::keyword::keywords;
use crate::base::units::{Angle, Length, Stress, UnitWeight, kgf_m3, kpa, m, ratio};

pub const WATER: UnitWeight = kgf_m3(1000.0);
/// Length over width from which a footing is a strip. Art. 23.
const STRIP: f64 = 10.0;

keywords! {
    pub enum Method in "bearing" { E050 = "e050" | "E.050", Terzaghi = "terzaghi", Vesic = "vesic" }
}

/// Against shear failure. Art. 21.
pub fn safety_factor(seismic: bool) -> f64 {
    if seismic { 2.5 } else { 3.0 }
}

#[derive(Clone, Copy, Debug)]
pub struct Ground {
    pub friction: Angle,
    pub cohesion: Stress,
    pub unit_weight: UnitWeight,
    pub saturated: UnitWeight,
    /// Of the soil over the base, where it differs.
    pub above: Option<UnitWeight>,
    /// From the surface.
    pub water_table: Option<Length>,
}

/// The part of a footing that is centred under its load. Art. 28.
#[derive(Clone, Copy, Debug)]
pub struct Base {
    /// The lesser side.
    pub width: Length,
    /// None for a strip.
    pub length: Option<Length>,
    pub depth: Length,
    /// Of the load, from the vertical.
    pub tilt: Angle,
    /// The vertical load over this base, where it is known.
    pub pressure: Option<Stress>,
}

impl Ground {
    /// The effective stress at a depth.
    fn overburden(&self, depth: Length) -> Stress {
        let dry = self.water_table.map_or(depth, |table| table.min(depth));
        self.unit_weight * dry + (self.saturated - WATER) * (depth - dry)
    }

    /// The mean effective unit weight over one width under the base.
    fn weight_under(&self, base: &Base) -> UnitWeight {
        (self.overburden(base.depth + base.width) - self.overburden(base.depth)) / base.width
    }
}

impl Method {
    /// Nc, Nq and Nγ. Terzaghi's Nγ is Coduto's fit to his chart.
    pub fn factors(self, friction: Angle) -> [f64; 3] {
        let (phi, tan) = (friction.value, friction.value.tan());
        let nq = match self {
            Self::Terzaghi => ((1.5 * PI - phi) * tan).exp() / (2.0 * (FRAC_PI_4 + phi / 2.0).cos().powi(2)),
            Self::E050 | Self::Vesic => (PI * tan).exp() * (FRAC_PI_4 + phi / 2.0).tan().powi(2),
        };
        let undrained = if self == Self::Terzaghi { 5.7 } else { 5.14 };
        let n_gamma = match self {
            Self::E050 => (nq - 1.0) * (1.4 * phi).tan(),
            Self::Terzaghi => 2.0 * (nq + 1.0) * tan / (1.0 + 0.4 * (4.0 * phi).sin()),
            Self::Vesic => 2.0 * (nq + 1.0) * tan,
        };
        [if phi > 1e-6 { (nq - 1.0) / tan } else { undrained }, nq, n_gamma]
    }

    /// What multiplies the terms of cohesion, overburden and weight.
    fn modifiers(self, ground: &Ground, base: &Base) -> [f64; 3] {
        let shape = base.length.map_or(0.0, |length| ratio(base.width, length));
        let (phi, tilt) = (ground.friction.value, base.tilt.value);
        // Terzaghi has no factors for an inclined load, and takes E.050's.
        let ic = (1.0 - tilt / FRAC_PI_2).powi(2);
        let i_gamma = if tilt < phi { (1.0 - tilt / phi).powi(2) } else { 0.0 };
        match self {
            // E.050 has a cohesive form and a frictional one, and none that joins them.
            Self::E050 if phi == 0.0 => [(1.0 + 0.2 * shape) * ic, 0.0, 0.0],
            Self::E050 => [0.0, ic, (1.0 - 0.2 * shape) * i_gamma],
            Self::Terzaghi => [(1.0 + 0.3 * shape) * ic, ic, (1.0 - 0.2 * shape) * i_gamma],
            Self::Vesic => vesic_modifiers(ground, base, shape),
        }
    }

    /// The ultimate pressure on the base.
    pub fn capacity(self, ground: &Ground, base: &Base) -> Stress {
        let cover = ground.above.map_or(*ground, |weight| Ground { unit_weight: weight, saturated: weight, ..*ground });
        let terms = [ground.cohesion, cover.overburden(base.depth), 0.5 * ground.weight_under(base) * base.width];
        let factors = self.factors(ground.friction).into_iter().zip(self.modifiers(ground, base));
        terms.into_iter().zip(factors).map(|(term, (factor, modifier))| term * factor * modifier).sum()
    }
}

/// Shape and inclination, with the load leaning across the width, which is the worse way.
/// There is no depth factor, since backfill cannot be relied on for strength.
fn vesic_modifiers(ground: &Ground, base: &Base, shape: f64) -> [f64; 3] {
    let phi = ground.friction.value;
    let [nc, nq, _] = Method::Vesic.factors(ground.friction);
    let exponent = (2.0 + shape) / (1.0 + shape);
    let vertical = base.pressure.unwrap_or(kpa(1.0));
    let horizontal = vertical * base.tilt.value.tan();
    let (ic, iq, i_gamma) = if phi > 1e-6 {
        let left = (1.0 - ratio(horizontal, vertical + ground.cohesion / phi.tan())).max(0.0);
        let iq = left.powf(exponent);
        (iq - (1.0 - iq) / (nq - 1.0), iq, left.powf(exponent + 1.0))
    } else {
        (1.0 - exponent * ratio(horizontal, ground.cohesion * nc), 1.0, 0.0)
    };
    [(1.0 + shape * nq / nc) * ic.max(0.0), (1.0 + shape * phi.tan()) * iq, (1.0 - 0.4 * shape) * i_gamma]
}

/// At the centre of a flexible rectangle on an elastic half-space.
pub fn settlement(pressure: Stress, base: &Base, modulus: Stress, poisson: f64) -> Length {
    let sides = base.length.map_or(STRIP, |length| ratio(length, base.width));
    let influence = 2.0 / PI * (sides * (1.0 / sides).asinh() + sides.asinh());
    (base.width * ratio(pressure, modulus) * (1.0 - poisson * poisson) * influence).max(m(0.0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::degrees;

    /// The output printed in the manual of the R package `geotech` (Kaklamanos and Elmy), for local shear at 20°.
    #[test]
    fn terzaghis_factors() {
        let found = Method::Terzaghi.factors(degrees((2.0 / 3.0 * 20.0_f64.to_radians().tan()).atan().to_degrees()));
        for (found, printed) in found.into_iter().zip([11.84963, 3.875274, 1.784438]) {
            assert!((found - printed).abs() < 1e-5, "{found}");
        }
    }
}
