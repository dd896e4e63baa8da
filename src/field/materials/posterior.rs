//! A tabulated strength updated by tests, so that one or two results still give a distribution.
//! The logarithm of strength is normal, with the conjugate prior on its mean and variance.

use crate::base::statistics::{Sample, student};
use crate::base::units::{Quantity, Stress};
use crate::field::{Property, TestKind};

/// How many results the prior scatter is worth. Assumed.
const PRIOR_DOF: f64 = 4.0;

/// The coefficient of variation expected before testing. Assumed.
fn prior_variation(property: Property) -> f64 {
    if property == Property::Fc { 0.15 } else { 0.25 }
}

/// How many results of a test the tabulated value is worth. Circolare 7/2019, Table C8.5.III.
fn prior_weight(test: TestKind) -> f64 {
    if matches!(test, TestKind::Prisms | TestKind::Wallettes) { 1.0 } else { 2.0 }
}

/// The distribution of one more result: Student's t on logarithms.
#[derive(Clone, Copy, Debug)]
pub struct Posterior {
    centre: f64,
    scale: f64,
    dof: f64,
}

impl Posterior {
    /// With no tests: the usual scatter, with a characteristic strength one deviation under the mean.
    pub fn over(characteristic: Stress, property: Property) -> Self {
        let variation = prior_variation(property);
        let variance = (1.0 + variation * variation).ln();
        let mean = characteristic.value / if property == Property::Em { 1.0 } else { 1.0 - variation };
        Self { centre: mean.ln() - variance / 2.0, scale: variance.sqrt(), dof: PRIOR_DOF }
    }

    /// From a 90 % interval.
    pub fn spanning((low, high): (Stress, Stress)) -> Self {
        let (low, high) = (low.value.ln(), high.value.ln());
        Self { centre: (low + high) / 2.0, scale: (high - low) / 2.0 / student(0.95, PRIOR_DOF), dof: PRIOR_DOF }
    }

    /// `tabulated` is a mean less one deviation, as E.070's are. With none, only the scatter has a prior.
    pub fn of(logs: &Sample, property: Property, test: TestKind, tabulated: Option<Stress>) -> Self {
        let (variation, n) = (prior_variation(property), logs.n as f64);
        let variance = (1.0 + variation * variation).ln();
        let (prior, weight) =
            tabulated.map_or((0.0, 0.0), |table| (Self::over(table, property).centre, prior_weight(test)));
        let dof = PRIOR_DOF + n - f64::from(tabulated.is_none());
        // Tests far from the table widen the result: the two cannot both be right.
        let conflict = weight * n / (weight + n) * (logs.mean - prior).powi(2);
        let pooled = (PRIOR_DOF * variance + logs.squares() + conflict) / dof;
        Self {
            centre: (weight * prior + n * logs.mean) / (weight + n),
            scale: (pooled * (1.0 + 1.0 / (weight + n))).sqrt(),
            dof,
        }
    }

    pub fn fractile(&self, probability: f64) -> Stress {
        Stress::from_si((self.centre + self.scale * student(probability, self.dof)).exp())
    }
}
