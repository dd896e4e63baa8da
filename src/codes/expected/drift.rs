//! How far a member can drift, with the scatter of the tests.

/// Near collapse over significant damage. EN 1998-3 Annex C.
pub const NEAR_COLLAPSE: f64 = 4.0 / 3.0;
/// The median over the cautious value, where no tests give it. Assumed: a logarithmic deviation of 0.4.
const UNTESTED_SPREAD: f64 = 1.5;
/// The median of a plain cantilever wall, in shear and in flexure. Fitted.
const PLAIN_WALL: [f64; 2] = [0.0055, 0.0076];
/// Logarithmic, on studies left out of the fit.
const PLAIN_WALL_DEVIATION: f64 = 0.61;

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

    /// Of unreinforced brick. `shear_span` is H0 / H, and the tests run from fixed ends to a cantilever.
    pub fn of_plain_wall(in_flexure: bool, shear_span: f64) -> Self {
        Self::lognormal(PLAIN_WALL[usize::from(in_flexure)] * shear_span.clamp(0.5, 1.0), PLAIN_WALL_DEVIATION)
    }

    pub fn min(self, other: Self) -> Self {
        Self { median: self.median.min(other.median), cautious: self.cautious.min(other.cautious) }
    }
}
