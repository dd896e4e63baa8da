//! Rebound hammer: from the blows at each spot to a rebound number and a strength with its interval.

mod curve;

pub use curve::{Curve, Estimate, UserCurve};

use statrs::statistics::{Data, Median, Statistics};

use super::cores::Core;
use super::{Property, Reading, TestKind};
use crate::base::keyword::{fold, keywords};
use crate::base::message::{Name, Notes, msg};
use crate::base::units::{Angle, Stress, Value, at_most, interpolate};

keywords! {
    /// The standard whose rule screens the blows.
    pub enum Rule in "rebound-rule" {
        Astm = "astm" | "ASTM C805" | "NTP 339.181" | "ntp",
        En = "en" | "EN 12504-2",
    }
}

/// One spot, as the sheet has it.
#[derive(Clone, Debug)]
pub struct TestPoint {
    pub id: Name,
    pub material: Option<Name>,
    /// One value is a rebound number that was reduced already.
    pub blows: Vec<f64>,
    /// From the horizontal, positive when the hammer strikes upwards.
    pub angle: Option<Angle>,
    pub core: Option<Stress>,
    /// Whether the sheet of cores counts that core already.
    pub core_is_on_own_sheet: bool,
}

#[derive(Clone, Debug)]
pub struct Location {
    pub spot: TestPoint,
    /// As a horizontal blow would give it.
    pub rebound: f64,
    pub discarded: usize,
    pub valid: bool,
    pub strength: Option<Estimate>,
}

#[derive(Clone, Debug)]
pub struct Survey {
    pub rule: Rule,
    pub curve: Curve,
    pub locations: Vec<Location>,
}

/// The rebound number, the count of stray blows, and whether the set stands.
fn reduce(blows: &[f64], rule: Rule) -> (f64, usize, bool) {
    let (centre, tolerance, min_blows) = match (blows, rule) {
        ([reduced], _) => return (*reduced, 0, true),
        (_, Rule::Astm) => (blows.mean(), 6.0, 10),
        (_, Rule::En) => {
            let median = Data::new(blows.to_vec()).median();
            (median, 0.25 * median, 9)
        }
    };
    let kept: Vec<f64> = blows.iter().copied().filter(|blow| at_most((blow - centre).abs(), tolerance)).collect();
    let stray = blows.len() - kept.len();
    let valid = blows.len() >= min_blows && 5 * stray <= blows.len();
    match rule {
        Rule::Astm => (if valid { kept.mean() } else { centre }, stray, valid),
        // The median is not moved by stray blows, so none is left out of it.
        Rule::En => (centre.round(), stray, valid),
    }
}

/// What gravity took from or gave to a type N hammer, from the maker's table for ±45° and ±90°.
fn angle_correction(rebound: f64, angle: Angle) -> f64 {
    let at = |corrections: [f64; 5]| {
        let table: Vec<(f64, f64)> = [20.0, 30.0, 40.0, 50.0, 60.0].into_iter().zip(corrections).collect();
        interpolate(&table, rebound)
    };
    let by_angle = [
        (-90.0, at([3.4, 3.1, 2.7, 2.2, 1.7])),
        (-45.0, at([2.5, 2.3, 2.0, 1.6, 1.3])),
        (0.0, 0.0),
        (45.0, at([-3.5, -3.1, -2.6, -2.1, -1.6])),
        (90.0, at([-5.4, -4.7, -3.9, -3.1, -2.3])),
    ];
    interpolate(&by_angle, angle.value.to_degrees())
}

impl Survey {
    /// A spot is paired with the core of the same name.
    pub fn new(
        spots: Vec<TestPoint>,
        cores: &[Core],
        rule: Rule,
        user_curve: Option<UserCurve>,
        notes: &mut Notes,
    ) -> Self {
        let mut locations: Vec<Location> = spots
            .into_iter()
            .map(|mut spot| {
                if let Some(core) =
                    cores.iter().find(|core| fold(&core.id) == fold(&spot.id) && core.material == spot.material)
                {
                    (spot.core, spot.core_is_on_own_sheet) = (Some(core.in_place()), true);
                }
                let (number, discarded, valid) = reduce(&spot.blows, rule);
                let rebound = number + spot.angle.map_or(0.0, |angle| angle_correction(number, angle));
                Location { spot, rebound, discarded, valid, strength: None }
            })
            .collect();
        let pairs: Vec<(f64, Stress)> =
            locations.iter().filter(|at| at.valid).filter_map(|at| Some((at.rebound, at.spot.core?))).collect();
        let curve = Curve::choose(user_curve, &pairs);
        for location in locations.iter_mut().filter(|at| at.valid) {
            location.strength = curve.estimate(location.rebound);
        }
        let survey = Self { rule, curve, locations };
        survey.warn(notes);
        survey
    }

    fn warn(&self, notes: &mut Notes) {
        let named = |test: &dyn Fn(&Location) -> bool| -> Vec<&Name> {
            self.locations.iter().filter(|at| test(at)).map(|at| &at.spot.id).collect()
        };
        let invalid = named(&|at| !at.valid);
        if !invalid.is_empty() {
            notes.warn(msg!("warning.invalid-rebound-set", locations = invalid, rule = self.rule));
        }
        let beyond = named(&|at| at.valid && at.strength.is_none_or(|strength| strength.extrapolated));
        if !beyond.is_empty() {
            let (min, max) = self.curve.range;
            notes.warn(msg!(
                "warning.rebound-extrapolated",
                locations = beyond,
                least = Value::number(min, 0),
                most = Value::number(max, 0)
            ));
        }
        if !self.curve.is_calibrated() {
            notes.warn("warning.uncalibrated-rebound");
        }
        if self.locations.iter().any(|at| at.spot.angle.is_none()) {
            notes.assume("assumed.horizontal-blows");
        }
    }

    pub fn readings(&self) -> impl Iterator<Item = Reading> {
        self.locations.iter().filter_map(|Location { spot, strength, .. }| {
            let direct =
                |value: Stress| Reading::direct(&spot.material, &spot.id, TestKind::Rebound, Property::Fc, value);
            if let Some(core) = spot.core {
                return (!spot.core_is_on_own_sheet).then(|| Reading {
                    test: TestKind::Cores,
                    two_to_one: Some(core),
                    ..direct(core)
                });
            }
            let estimate = (*strength)?;
            let trusted = self.curve.is_calibrated() && !estimate.extrapolated;
            Some(Reading {
                correlation: Some((estimate.error, self.curve.cores)),
                indication: (!trusted).then_some((estimate.low, estimate.high)),
                ..direct(estimate.fc)
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn astm_drops_blows_over_six_units_from_the_mean_and_rejects_a_set_with_three() {
        let set = |strays: &[f64]| [&[30.0; 10][strays.len()..], strays].concat();
        assert_eq!(reduce(&set(&[40.0]), Rule::Astm), (30.0, 1, true));
        assert_eq!(reduce(&set(&[36.0, 24.0]), Rule::Astm), (30.0, 0, true));
        assert_eq!(reduce(&set(&[37.0, 23.0]), Rule::Astm), (30.0, 2, true));
        assert!(!reduce(&set(&[42.0, 42.0, 20.0]), Rule::Astm).2);
        assert!(!reduce(&[30.0; 9], Rule::Astm).2);
    }

    #[test]
    fn en_takes_the_median_and_rejects_when_over_a_fifth_stray_by_a_quarter() {
        let set = [40.0, 40.0, 41.0, 39.0, 40.0, 42.0, 38.0, 40.0, 51.0, 29.0];
        assert_eq!(reduce(&set, Rule::En), (40.0, 2, true));
        assert!(!reduce(&set[1..], Rule::En).2);
    }
}
