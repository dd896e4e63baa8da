//! From a capacity curve to the displacement that an earthquake asks for. None of its sources was checked against its text.

use std::f64::consts::TAU;

use super::e030::Profile;
use crate::base::units::{Force, GRAVITY, Length, Mass, Time, m, ratio, seconds};

/// A building as one oscillator that is elastic and then plastic. Forces and displacements are the building's own.
#[derive(Clone, Copy, Debug)]
pub struct Bilinear {
    pub strength: Force,
    pub at_yield: Length,
    /// Γ, and m*.
    pub participation: f64,
    pub mass: Mass,
}

impl Bilinear {
    /// Through the curve's point at 60 % of its peak, and with its area up to its last point. Circolare 7/2019, C7.3.4.2.
    pub fn of(curve: &[(Length, Force)], participation: f64, mass: Mass) -> Option<Self> {
        let knee = 0.6 * curve.iter().map(|point| point.1).reduce(Force::max)?;
        let [under, over] = *curve.array_windows().find(|[_, over]| over.1 >= knee)?;
        let stiffness = knee / (under.0 + (over.0 - under.0) * ratio(knee - under.1, over.1 - under.1));
        let last = curve.last()?.0;
        let area: crate::base::units::Moment =
            curve.array_windows().map(|[a, b]| (a.1 + b.1) / 2.0 * (b.0 - a.0)).sum();
        let at_yield = last - m((last * last - 2.0 * area / stiffness).value.max(0.0).sqrt());
        // A building with next to no strength has no curve to speak of.
        let bilinear = Self { strength: stiffness * at_yield, at_yield, participation, mass };
        (bilinear.period().value > 0.0 && bilinear.period().is_finite()).then_some(bilinear)
    }

    pub fn period(&self) -> Time {
        seconds(TAU * (self.mass * self.at_yield / self.strength).value.sqrt())
    }

    /// Of the roof, if it stayed elastic under a spectral acceleration in g.
    fn elastic(&self, acceleration: f64) -> Length {
        m(self.participation * acceleration * GRAVITY * (self.period().value / TAU).powi(2))
    }

    /// The N2 method, with the period at which the spectrum's plateau ends. EN 1998-1 Annex B.
    pub fn n2(&self, acceleration: f64, corner: Time) -> Length {
        let elastic = self.elastic(acceleration);
        elastic.max(self.at_yield + (elastic - self.at_yield) * ratio(corner, self.period()).max(1.0))
    }

    /// The spectral acceleration at which N2 gives a displacement.
    pub fn acceleration_for(&self, moved: Length, corner: Time) -> f64 {
        ratio(
            moved.min(self.at_yield + (moved - self.at_yield) / ratio(corner, self.period()).max(1.0)),
            self.elastic(1.0),
        )
    }

    /// ASCE 41's coefficients, with C0 and the effective mass of the pushed shape.
    pub fn asce41(&self, acceleration: f64, soil: Profile) -> Length {
        let elastic = self.elastic(acceleration);
        let period = self.period().value;
        let excess = (ratio(elastic, self.at_yield) - 1.0).max(0.0);
        let site = match soil {
            Profile::S0 | Profile::S1 => 130.0,
            Profile::S2 => 90.0,
            _ => 60.0,
        };
        let c1 = if period > 1.0 { 1.0 } else { 1.0 + excess / (site * period.max(0.2).powi(2)) };
        let c2 = if period > 0.7 { 1.0 } else { 1.0 + (excess / period).powi(2) / 800.0 };
        c1 * c2 * elastic
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::{grams, kn};

    /// 100 t on 40 MN/m gives T = 0.3142 s. At 1 g, Sd = 24.52 mm and the roof moves 30.65 mm, 3.065 times its yield.
    #[test]
    fn an_elastic_plastic_curve_gives_the_targets_worked_by_hand() {
        let bilinear =
            Bilinear::of(&[(m(0.0), kn(0.0)), (m(0.01), kn(400.0)), (m(0.05), kn(400.0))], 1.25, grams(1e8)).unwrap();
        let near = |found: f64, expected: f64| assert!((found / expected - 1.0).abs() < 1e-3, "{found}");
        near(bilinear.strength.value, 4e5);
        near(bilinear.period().value, TAU / 20.0);
        near(bilinear.n2(1.0, seconds(0.6)).value, 0.030646 / 3.0646 * (1.0 + 2.0646 * 0.6 / (TAU / 20.0)));
        near(bilinear.n2(1.0, seconds(0.3)).value, 0.030646);
        near(bilinear.n2(0.2, seconds(0.6)).value, 0.2 * 0.030646);
        near(bilinear.acceleration_for(bilinear.n2(0.7, seconds(0.6)), seconds(0.6)), 0.7);
        near(bilinear.asce41(1.0, Profile::S2).value, 1.2324 * 1.0540 * 0.030646);
    }
}
