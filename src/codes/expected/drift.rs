//! How far a member can drift, with the scatter of the tests.

/// Near collapse over significant damage. EN 1998-3 Annex C.
pub const NEAR_COLLAPSE: f64 = 4.0 / 3.0;
/// The median over the cautious value, where no tests give it. Assumed: a logarithmic deviation of 0.4.
const UNTESTED_SPREAD: f64 = 1.5;
/// The median of a plain cantilever wall, in shear, and in flexure if it is square. Fitted.
const PLAIN_WALL: [f64; 2] = [0.0055, 0.0081];
/// Logarithmic, on studies left out of the fit.
const PLAIN_WALL_DEVIATION: f64 = 0.43;

/// Near collapse.
#[derive(Clone, Copy, Debug)]
pub struct Drift {
    pub median: f64,
    /// The one that 16 % of members fall short of.
    pub cautious: f64,
}

impl Drift {
    pub fn lognormal(median: f64, deviation: f64) -> Self {
        Self { median, cautious: median * (-deviation).exp() }
    }

    /// From a standard's limit at significant damage, which is taken as cautious.
    pub fn untested(limit: f64) -> Self {
        Self { median: UNTESTED_SPREAD * NEAR_COLLAPSE * limit, cautious: NEAR_COLLAPSE * limit }
    }

    /// Of unreinforced brick. `shear_span` is H0 / H and `slenderness` H0 / L, each kept within the tests' range.
    pub fn of_plain_wall(in_flexure: bool, shear_span: f64, slenderness: f64) -> Self {
        let median = if in_flexure { PLAIN_WALL[1] * slenderness.clamp(0.6, 1.6) } else { PLAIN_WALL[0] };
        Self::lognormal(median * shear_span.clamp(0.5, 1.0), PLAIN_WALL_DEVIATION)
    }

    pub fn min(self, other: Self) -> Self {
        Self { median: self.median.min(other.median), cautious: self.cautious.min(other.cautious) }
    }
}
