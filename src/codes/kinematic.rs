//! Local mechanisms judged by displacement. Circolare 7/2019 C8.7.1.2.1 and C7.2.3.

use std::f64::consts::{PI, TAU};

use super::e030::Hazard;
use crate::base::units::{Force, GRAVITY, Length, Stress, Time, UnitWeight, m, ratio, seconds};

/// Of a masonry building near its ultimate state: the low ends of the ranges in C8.7.1.2.1.4.
const BUILDING_DAMPING: f64 = 0.10;
const LENGTHENING: f64 = 1.5;
/// The floor spectrum is at its peak between these multiples of the building's period. C7.2.6.
const PEAK: [f64; 2] = [0.8, 1.1];
/// Between toothed units. C8.7.1.2.
const FRICTION: f64 = 0.577;

/// An ultimate state of a mechanism. C8.7.1.2.1.6 and C8.7.1.2.1.8.
#[derive(Clone, Copy, Debug)]
pub struct State {
    /// Of d0.
    share: f64,
    /// Of the displacement at which a restraint is lost. The Circolare allows all of it at life safety: 3/4 is assumed.
    before_break: f64,
    period: f64,
    damping: f64,
}

pub const LIFE_SAFETY: State = State { share: 0.4, before_break: 0.75, period: 1.68, damping: 0.08 };
pub const NEAR_COLLAPSE: State = State { share: 0.6, before_break: 1.0, period: 1.56, damping: 0.10 };

impl State {
    pub fn displacement(self, vanishes_at: Length, breaks_at: Length) -> Length {
        (self.share * vanishes_at).min(self.before_break * breaks_at)
    }

    /// The share of the earthquake that takes a mechanism to a displacement, where it holds an acceleration in g.
    pub fn reached_at(self, floor: &Floor, displacement: Length, acceleration: f64) -> f64 {
        if !(displacement.value > 0.0 && acceleration > 0.0) {
            return 0.0;
        }
        let period = seconds(self.period * PI * (displacement.value / (acceleration * GRAVITY)).sqrt());
        ratio(displacement, floor.displacement(period, self.damping))
    }
}

/// η, on a spectrum for 5 %.
fn damped(damping: f64) -> f64 {
    (0.10 / (0.05 + damping)).sqrt().max(0.55)
}

/// The design earthquake at a height in a building, by its first mode.
#[derive(Clone, Copy, Debug)]
pub struct Floor {
    hazard: Hazard,
    period: Time,
    /// a_Z, in g.
    peak: f64,
}

impl Floor {
    /// At a share of the height of a building with an elastic period. C7.2.7 and C7.2.10.
    pub fn new(hazard: Hazard, elastic: Time, storeys: usize, height: f64) -> Self {
        let (period, storeys) = (LENGTHENING * elastic, storeys as f64);
        // The plateau is kept at short periods, so that an estimate of the period is not what lowers the demand.
        let spectral = hazard.zus() * hazard.amplification(period) * damped(BUILDING_DAMPING);
        let participation = 3.0 * storeys / (2.0 * storeys + 1.0);
        Self { hazard, period, peak: spectral * participation * height * (2.0 * BUILDING_DAMPING).hypot(1.0) }
    }

    /// On what moves with the floor, in g.
    pub fn rigid(&self) -> f64 {
        self.peak.max(self.hazard.zus())
    }

    /// In g, and never under the ground's. C7.2.5 and C7.2.6.
    pub fn spectrum(&self, period: Time, damping: f64) -> f64 {
        let most = 1.1 * damped(damping) / BUILDING_DAMPING.sqrt();
        let tuning = ratio(period, self.period);
        let away = (1.0 - tuning / PEAK[0]).max(0.0).powf(1.6) + (tuning / PEAK[1] - 1.0).max(0.0).powf(1.2);
        let ground = self.hazard.spectrum(period) * damped(damping);
        (most * self.peak / (1.0 + (most - 1.0) * away)).max(ground)
    }

    /// It never falls as the period grows. C8.7.1.12.
    fn displacement(&self, period: Time, damping: f64) -> Length {
        let at = |period: Time| m(self.spectrum(period, damping) * GRAVITY * (period.value / TAU).powi(2));
        at(period).max(at(period.min(PEAK[1] * self.period)))
    }
}

/// T0 of masonry that stands free. C8.7.1.7.
pub fn cantilever_period(height: Length, thickness: Length, weight: UnitWeight, modulus: Stress) -> Time {
    seconds(6.2 * ratio(height, thickness) * height.value * (weight.value / (modulus.value * GRAVITY)).sqrt())
}

/// What one toothed cross wall holds, at a third of its height. C8.7.1.2, with Φ l = the height of a course.
pub fn toothing(height: Length, course: Length, overlap: Length, face_weight: Stress) -> Force {
    let courses = ratio(height, course);
    0.4 * courses * (courses + 1.0) * FRICTION * course * overlap * face_weight
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::{kn_m3, kpa, mpa};
    use crate::codes::e030::{Edition, Ground};

    fn floor(height: f64) -> Floor {
        let ground = Ground { s: 1.0, tp: seconds(0.4), tl: Some(seconds(2.5)) };
        Floor::new(Hazard { edition: Edition::Y2026, z: 0.45, u: 1.0, ground }, seconds(0.1), 2, height)
    }

    #[track_caller]
    fn assert_near(found: f64, wanted: f64) {
        assert!((found / wanted - 1.0).abs() < 3e-3, "{found} is not {wanted}");
    }

    #[test]
    fn the_floor_spectrum() {
        // 1.125 · 0.8165 · 1.2 · √1.04, then times 1.1 / √0.1 at the peak, and over 1 + 2.479 at twice its end.
        assert_near(floor(1.0).rigid(), 1.124);
        assert_near(floor(1.0).spectrum(seconds(0.15), 0.05), 3.910);
        assert_near(floor(1.0).spectrum(seconds(0.33), 0.05), 1.125);
        assert_near(floor(0.0).rigid(), 0.45);
    }

    #[test]
    fn life_safety_on_the_ground() {
        // a0 = 0.2 g, d0 = 0.25 m: T = 1.68 π √(0.1 / 1.177) = 1.539 s, Sa = 0.2925 · 0.877 g, Sd = 0.1508 m.
        let displacement = LIFE_SAFETY.displacement(m(0.25), m(f64::INFINITY));
        assert_near(LIFE_SAFETY.reached_at(&floor(0.0), displacement, 0.12), 0.663);
    }

    #[test]
    fn toothing_and_the_period_of_a_parapet() {
        // 0.4 · 25 · 26 · 0.5 · 0.577 · 0.2² · 6.4 kN, and 6.2 · 8 · 1.2 · √(18 / (850 000 · 9.807)).
        assert_near(toothing(m(2.5), m(0.1), m(0.2), kpa(6.4)).value, 19_203.0);
        assert_near(cantilever_period(m(1.2), m(0.15), kn_m3(18.0), mpa(850.0)).value, 0.08766);
    }
}
