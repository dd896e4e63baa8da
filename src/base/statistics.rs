//! Sample statistics and straight-line fits, on plain numbers.

use nalgebra::{DMatrix, DVector, Matrix2};
use statrs::distribution::{ContinuousCDF, StudentsT};
use statrs::statistics::Statistics;

/// Student's t at a cumulative probability; infinite with no degrees of freedom.
pub fn student(probability: f64, dof: f64) -> f64 {
    StudentsT::new(0.0, 1.0, dof).map_or(f64::INFINITY, |t| t.inverse_cdf(probability))
}

/// kn, by which the 5 % fractile lies under the mean of `n` results of unknown scatter. EN 1990 Annex D.
pub fn fractile_factor(n: usize) -> f64 {
    student(0.95, n as f64 - 1.0) * (1.0 + 1.0 / n as f64).sqrt()
}

/// The index of the value that Grubbs's two-sided test flags at 5 %, if any.
pub fn grubbs(values: &[f64]) -> Option<usize> {
    let sample = Sample::of(values).filter(|sample| sample.n >= 3)?;
    let n = sample.n as f64;
    let t = student(1.0 - 0.025 / n, n - 2.0);
    let critical = (n - 1.0) / n.sqrt() * t / (n - 2.0 + t * t).sqrt();
    let distance = |index: &usize| (values[*index] - sample.mean).abs();
    let reach = (critical * sample.deviation?).max(1e-9 * sample.mean.abs());
    (0..sample.n).max_by(|a, b| distance(a).total_cmp(&distance(b))).filter(|farthest| distance(farthest) > reach)
}

#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub n: usize,
    pub mean: f64,
    /// With n − 1 in the divisor; none for one value.
    pub deviation: Option<f64>,
}

impl Sample {
    pub fn of(values: &[f64]) -> Option<Self> {
        let deviation = (values.len() > 1).then(|| values.std_dev());
        (!values.is_empty()).then(|| Self { n: values.len(), mean: values.mean(), deviation })
    }

    /// The sum of squared distances from the mean.
    pub fn squares(&self) -> f64 {
        self.deviation.map_or(0.0, |deviation| deviation.powi(2) * (self.n - 1) as f64)
    }
}

/// A least-squares line.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub intercept: f64,
    pub slope: f64,
    /// The standard deviation about the line; zero through two points.
    pub scatter: f64,
    inverse_moments: Matrix2<f64>,
}

impl Line {
    /// Nothing unless the points have two different abscissae.
    pub fn fit(points: &[(f64, f64)]) -> Option<Self> {
        let first = points.first()?.0;
        points.iter().find(|point| (point.0 - first).abs() > 1e-9 * first.abs())?;
        let design = DMatrix::from_fn(points.len(), 2, |row, column| [1.0, points[row].0][column]);
        let observed = DVector::from_iterator(points.len(), points.iter().map(|point| point.1));
        let inverse = (design.transpose() * &design).try_inverse()?;
        let fitted = &inverse * design.transpose() * &observed;
        let squares = (observed - design * &fitted).norm_squared();
        Some(Self {
            intercept: fitted[0],
            slope: fitted[1],
            scatter: (squares / points.len().saturating_sub(2).max(1) as f64).sqrt(),
            inverse_moments: inverse.fixed_view::<2, 2>(0, 0).into(),
        })
    }

    pub fn at(&self, x: f64) -> f64 {
        self.intercept + self.slope * x
    }

    /// The standard error of one new observation at `x`.
    pub fn prediction_error(&self, x: f64) -> f64 {
        let at = nalgebra::Vector2::new(1.0, x);
        self.scatter * (1.0 + at.dot(&(self.inverse_moments * at))).sqrt()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// EN 1990 Table D1 for unknown scatter.
    #[test]
    fn fractile_factors_are_those_of_annex_d() {
        for (n, tabulated) in
            [(3, 3.37), (4, 2.63), (5, 2.33), (6, 2.18), (8, 2.00), (10, 1.92), (20, 1.76), (30, 1.73)]
        {
            assert!((fractile_factor(n) - tabulated).abs() < 0.013, "{n}");
        }
    }

    /// With five values the critical G is 1.715; these have 1.700 and 1.736.
    #[test]
    fn grubbs_flags_only_past_the_critical_distance() {
        assert_eq!(grubbs(&[9.0, 10.0, 10.0, 11.0, 14.8]), None);
        assert_eq!(grubbs(&[9.0, 10.0, 10.0, 11.0, 16.4]), Some(4));
        assert_eq!(grubbs(&[0.1; 7]), None);
    }
}
