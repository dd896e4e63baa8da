//! The soil profile from the top 30 m of a log. E.030-2026 art. 14 and E.030-2026 art. 15.

use super::{Edition, Profile};
use crate::base::units::{Length, Quantity, Stress, Velocity, at_most, kpa, m, ratio};

pub const AVERAGED_DEPTH: Length = m(30.0);

#[derive(Clone, Copy, Debug, Default)]
pub struct Layer {
    pub thickness: Length,
    pub vs: Option<Velocity>,
    /// Of a granular layer.
    pub n60: Option<f64>,
    /// Of a cohesive layer.
    pub su: Option<Stress>,
    /// The plasticity index and the water content, in percent.
    pub pi: Option<f64>,
    pub moisture: Option<f64>,
}

/// The harmonic means of the layers in the top 30 m.
#[derive(Clone, Copy, Debug)]
pub struct Averages {
    pub depth: Length,
    /// Only where every layer has one.
    pub vs: Option<Velocity>,
    pub n60: Option<f64>,
    pub su: Option<Stress>,
    /// Whether every layer has a blow count or a shear strength.
    covered: bool,
    soft_clay: Length,
}

fn harmonic<Q: Quantity>(layers: &[Layer], get: fn(&Layer) -> Option<Q>) -> Option<Q> {
    let known = layers.iter().filter_map(|layer| Some((layer.thickness.value, get(layer)?.si())));
    let (depth, slowness) =
        known.fold((0.0, 0.0), |sum, (thickness, value)| (sum.0 + thickness, sum.1 + thickness / value));
    (depth > 0.0).then(|| Q::from_si(depth / slowness))
}

/// How many of the rising limits a value reaches, each with whether the limit itself counts.
fn rank(value: f64, limits: &[(f64, bool)]) -> usize {
    limits
        .iter()
        .filter(|(limit, included)| if *included { at_most(*limit, value) } else { !at_most(value, *limit) })
        .count()
}

/// The profile for a mean shear-wave velocity. Table 3. The 2003 classes are descriptive.
pub fn profile_by_velocity(edition: Edition, vs30: Velocity) -> Option<Profile> {
    use Profile::{S0, S1, S2, S3, S4};
    match edition {
        Edition::Y2003 => None,
        Edition::Y2026 => {
            Some([S4, S3, S2, S1, S0][rank(vs30.value, &[(200.0, true), (350.0, true), (550.0, true), (800.0, true)])])
        }
        _ => Some([S3, S2, S1, S0][rank(vs30.value, &[(180.0, true), (500.0, false), (1500.0, false)])]),
    }
}

impl Averages {
    pub fn of(layers: &[Layer]) -> Self {
        let mut depth = m(0.0);
        let cut = layers.iter().map(|layer| {
            let thickness = layer.thickness.min(AVERAGED_DEPTH - depth);
            depth += thickness;
            Layer { thickness, ..*layer }
        });
        let top: Vec<Layer> = cut.filter(|layer| layer.thickness > m(1e-9)).collect();
        let is_soft = |layer: &&Layer| {
            layer.pi > Some(20.0) && layer.moisture > Some(40.0) && layer.su.is_some_and(|su| su < kpa(25.0))
        };
        Self {
            depth,
            vs: harmonic(&top, |layer| layer.vs).filter(|_| top.iter().all(|layer| layer.vs.is_some())),
            n60: harmonic(&top, |layer| layer.n60),
            su: harmonic(&top, |layer| layer.su),
            covered: top.iter().all(|layer| layer.n60.is_some() || layer.su.is_some()),
            soft_clay: top.iter().filter(is_soft).map(|layer| layer.thickness).sum(),
        }
    }

    fn has_soft_clay(&self) -> bool {
        !at_most(self.soft_clay, m(3.0))
    }

    pub fn is_deep_enough(&self) -> bool {
        at_most(AVERAGED_DEPTH, self.depth)
    }

    /// Whether the log settles the profile, and does not merely suggest one.
    pub fn is_decisive(&self) -> bool {
        self.has_soft_clay() || (self.is_deep_enough() && (self.vs.is_some() || self.covered))
    }

    /// By velocity where it is known; else the worse of the granular and the cohesive layers' classes.
    pub fn suggested(&self, edition: Edition) -> Option<Profile> {
        use Profile::{S1, S2, S3, S4};
        type Limits = &'static [(f64, bool)];
        let (classes, blows, strengths): (&[Profile], Limits, Limits) = match edition {
            Edition::Y2003 => return None,
            Edition::Y2026 => (
                &[S4, S3, S2, S1],
                &[(15.0, true), (30.0, true), (50.0, false)],
                &[(50.0, true), (80.0, true), (100.0, false)],
            ),
            _ => (&[S3, S2, S1], &[(15.0, true), (50.0, false)], &[(50.0, true), (100.0, false)]),
        };
        if self.has_soft_clay() {
            return Some(classes[0]);
        }
        let by_tests = self
            .n60
            .map(|n60| classes[rank(n60, blows)])
            .max(self.su.map(|su| classes[rank(ratio(su, kpa(1.0)), strengths)]));
        self.vs.and_then(|vs| profile_by_velocity(edition, vs)).or(by_tests)
    }
}
