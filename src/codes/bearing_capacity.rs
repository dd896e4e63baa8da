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

/// The shallowest footing, except on rock. E.050-2018 art. 26.2.
pub const MIN_DEPTH: Length = m(0.8);

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::{cm, degrees, kgf_cm2, kgf_m2, kgf_m3, m};
    use crate::codes::cases::cases;

    /// The output printed in the manual of the R package `geotech` (Kaklamanos and Elmy), for local shear at 20°.
    #[test]
    fn terzaghis_factors() {
        let found = Method::Terzaghi.factors(degrees((2.0 / 3.0 * 20.0_f64.to_radians().tan()).atan().to_degrees()));
        for (found, printed) in found.into_iter().zip([11.84963, 3.875274, 1.784438]) {
            assert!((found - printed).abs() < 1e-5, "{found}");
        }
    }
    fn soil(friction: f64, cohesion: f64) -> Ground {
        Ground {
            friction: degrees(friction),
            cohesion: kgf_m2(cohesion),
            unit_weight: kgf_m3(1800.0),
            saturated: kgf_m3(2000.0),
            above: None,
            water_table: None,
        }
    }

    fn footing(tilt: f64) -> Base {
        Base { width: m(1.0), length: Some(m(2.0)), depth: m(1.2), tilt: degrees(tilt), pressure: None }
    }

    /// E.050-2018 art. 20 and E.050-2018 art. 21, in kgf and m. At 30°, Nq = 18.40112 and Nγ = 15.66804.
    #[test]
    fn capacity_by_e050() {
        let capacity = |ground, tilt| Method::E050.capacity(&ground, &footing(tilt));
        let sand = soil(30.0, 0.0);
        assert_eq!([false, true].map(safety_factor), [3.0, 2.5]);
        cases! {
            Method::E050.factors(degrees(30.0))[1] => 18.401, // exp(π · tan°(30)) · tan°(60)²
            Method::E050.factors(degrees(30.0))[2] => 15.668, // (18.40112 − 1) · tan°(1.4 · 30)
            capacity(soil(0.0, 5000.0), 10.0) => kgf_m2(22_337.0), // 1.1 · (1 − 10 / 90)² · 5000 · 5.14
            capacity(sand, 0.0) => kgf_m2(52_438.0), // 1800 · 1.2 · 18.40112 + 0.5 · 0.9 · 1800 · 15.66804
            // (1 − 10 / 90)² · 2160 · 18.40112 + (1 − 10 / 30)² · 810 · 15.66804
            capacity(sand, 10.0) => kgf_m2(37_045.0),
            capacity(sand, 35.0) => kgf_m2(14_844.0), // (1 − 35 / 90)² · 2160 · 18.40112
            // (1800 · 0.7 + 1000 · 0.5) · 18.40112 + 0.5 · 0.9 · 1000 · 15.66804
            capacity(Ground { water_table: Some(m(0.7)), ..sand }, 0.0) => kgf_m2(39_437.0),
            // 1500 · 1.2 · 18.40112 + 810 · 15.66804
            capacity(Ground { above: Some(kgf_m3(1500.0)), ..sand }, 0.0) => kgf_m2(45_813.0),
        }
    }

    /// In kgf and m. At 30°, Vesic's Nc = 30.13963, Nq = 18.40112 and Nγ = 22.40249. For B / L = 0.5 his m is 5 / 3.
    #[test]
    fn capacity_by_terzaghi_and_vesic() {
        cases! {
            // 1.15 · 5000 · 5.7 + 2160
            Method::Terzaghi.capacity(&soil(0.0, 5000.0), &footing(0.0)) => kgf_m2(34_935.0),
            // (1 + 0.5 / 5.14) · 5000 · 5.14 + 2160
            Method::Vesic.capacity(&soil(0.0, 5000.0), &footing(0.0)) => kgf_m2(30_360.0),
            // 1000 · (30.13963 + 0.5 · 18.40112) + 2160 · 18.40112 · (1 + 0.5 · tan°(30)) + 900 · 22.40249 · 0.8
            Method::Vesic.capacity(&soil(30.0, 1000.0), &footing(0.0)) => kgf_m2(106_690.0),
            // (1 − tan°(10))^(5 / 3) · (2160 · 18.40112 · (1 + 0.5 · tan°(30)) + (1 − tan°(10)) · 900 · 22.40249 · 0.8)
            Method::Vesic.capacity(&soil(30.0, 0.0), &footing(10.0)) => kgf_m2(46_686.0),
        }
    }

    /// Schleicher's influence factor, which tables round to 1.53 for L / B = 2.
    #[test]
    fn elastic_settlement() {
        cases! {
            // 1.5 · 100 · (1 − 0.3²) / 200 · 2 / π · (2 · ln((1 + √(5)) / 2) + ln(2 + √(5)))
            settlement(kgf_cm2(1.5), &footing(0.0), kgf_cm2(200.0), 0.3) => cm(1.0454),
            settlement(kgf_cm2(-0.5), &footing(0.0), kgf_cm2(200.0), 0.3) => cm(0.0),
        }
    }
}
