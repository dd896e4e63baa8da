//! From rebound number to cylinder strength, with a 90 % prediction interval.
//! Everything is in logarithms, where the scatter is even and no bound is negative.

use crate::base::statistics::{Line, Sample, student};
use crate::base::units::{Stress, at_most, interpolate, mpa};

/// fc = 17.46 MPa (R / 35)^1.903, fitted with one intercept for each of four studies on 320 cores
/// gathered by Matthews, Allaix, Wijte and Vullings (2025), Zenodo 15392443, CC BY 4.0.
mod generic {
    pub const AT_35: f64 = 17.46e6;
    pub const EXPONENT: f64 = 1.903;
    pub const BETWEEN_SITES: f64 = 0.271;
    pub const WITHIN_SITE: f64 = 0.204;
    pub const SITES: f64 = 4.0;
    pub const RANGE: (f64, f64) = (22.0, 52.8);
}

/// Fewer cores than this shift the curve; this many fit a new one, as EN 13791 asks.
const PAIRS_TO_FIT: usize = 8;
/// Fewer cores than this leave the estimate an indication. E.060 art. 5.6.5 takes cores in threes.
const PAIRS_TO_CALIBRATE: usize = 3;
/// How many cores the generic scatter within a site is worth, beside the site's own. Assumed.
const PRIOR_DOF: f64 = 2.0;

#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    pub fc: Stress,
    pub low: Stress,
    pub high: Stress,
    pub error: Stress,
    pub extrapolated: bool,
}

/// The user's curve, as points of rebound and the logarithm of strength.
#[derive(Clone, Debug)]
pub struct UserCurve(Vec<(f64, f64)>);

impl UserCurve {
    /// Nothing unless the strength rises with the rebound number.
    pub fn new(points: &[(f64, Stress)]) -> Option<Self> {
        let mut points: Vec<(f64, f64)> = points.iter().map(|(rebound, fc)| (*rebound, fc.value.ln())).collect();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        let falls = points.windows(2).any(|pair| pair[0].0 == pair[1].0 || pair[0].1 > pair[1].1);
        (points.len() >= 2 && !falls).then_some(Self(points))
    }
}

#[derive(Clone, Debug)]
enum Shape {
    /// The generic curve or the user's, moved by `shift`.
    Given {
        user_curve: Option<UserCurve>,
        shift: f64,
        error: f64,
    },
    Fitted(Line),
}

#[derive(Clone, Debug)]
pub struct Curve {
    shape: Shape,
    /// Student's t for the 90 % interval.
    student_t: f64,
    pub cores: usize,
    /// The rebound numbers that its data span.
    pub range: (f64, f64),
}

fn unshifted(user_curve: Option<&UserCurve>, rebound: f64) -> f64 {
    user_curve.map_or_else(
        || generic::AT_35.ln() + generic::EXPONENT * (rebound / 35.0).ln(),
        |curve| interpolate(&curve.0, rebound),
    )
}

impl Curve {
    /// The best curve that the site's pairs of rebound and core strength allow.
    pub fn choose(user_curve: Option<UserCurve>, pairs: &[(f64, Stress)]) -> Self {
        let cores = pairs.len();
        let logs: Vec<(f64, f64)> = pairs.iter().map(|(rebound, fc)| (rebound.ln(), fc.value.ln())).collect();
        if let Some(line) =
            Line::fit(&logs).filter(|line| user_curve.is_none() && cores >= PAIRS_TO_FIT && line.slope > 0.0)
        {
            let range = pairs.iter().fold((f64::MAX, 0.0), |(min, max), pair| (min.min(pair.0), f64::max(max, pair.0)));
            return Self { shape: Shape::Fitted(line), student_t: student(0.95, cores as f64 - 2.0), cores, range };
        }
        let misses: Vec<f64> =
            pairs.iter().map(|(rebound, fc)| fc.value.ln() - unshifted(user_curve.as_ref(), *rebound)).collect();
        let within = generic::WITHIN_SITE.powi(2);
        let (shift, variance, dof) = match Sample::of(&misses) {
            Some(sample) => {
                let dof = PRIOR_DOF + cores as f64 - 1.0;
                let pooled = (PRIOR_DOF * within + sample.squares()) / dof;
                (sample.mean, pooled * (1.0 + 1.0 / cores as f64), dof)
            }
            None => {
                // Satterthwaite's degrees of freedom: four sites say little of the scatter between sites.
                let between = generic::BETWEEN_SITES.powi(2) * (1.0 + 1.0 / generic::SITES);
                (0.0, between + within, (generic::SITES - 1.0) * ((between + within) / between).powi(2))
            }
        };
        let range = user_curve.as_ref().map_or(generic::RANGE, |curve| (curve.0[0].0, curve.0[curve.0.len() - 1].0));
        Self {
            shape: Shape::Given { user_curve, shift, error: variance.sqrt() },
            student_t: student(0.95, dof),
            cores,
            range,
        }
    }

    pub fn is_calibrated(&self) -> bool {
        self.cores >= PAIRS_TO_CALIBRATE
    }

    pub fn is_fitted(&self) -> bool {
        matches!(self.shape, Shape::Fitted(_))
    }

    pub fn is_own(&self) -> bool {
        matches!(self.shape, Shape::Given { user_curve: Some(_), .. })
    }

    /// Nothing beyond the ends of a user's curve, which has no formula to extend.
    pub fn estimate(&self, rebound: f64) -> Option<Estimate> {
        let extrapolated = !(at_most(self.range.0, rebound) && at_most(rebound, self.range.1));
        let (centre, error) = match &self.shape {
            Shape::Given { user_curve: Some(_), .. } if extrapolated => return None,
            Shape::Given { user_curve, shift, error } => (unshifted(user_curve.as_ref(), rebound) + shift, *error),
            Shape::Fitted(line) => (line.at(rebound.ln()), line.prediction_error(rebound.ln())),
        };
        let fc = mpa(centre.exp() / 1e6);
        let spread = (self.student_t * error).exp();
        let estimate = Estimate { fc, low: fc / spread, high: fc * spread, error: fc * error, extrapolated };
        estimate.high.is_finite().then_some(estimate)
    }
}
