//! Time-history analysis. E.030-2026 art. 46 to 49.

use super::Edition;

/// The shares of the fundamental period between which records are scaled.
pub const PERIODS: [f64; 2] = [0.2, 1.5];
pub const MAX_DAMPING: f64 = 0.05;
/// On the drift limit of a linear analysis.
pub const DRIFT_FACTOR: f64 = 1.25;
/// A member may take this share of the deformation at which it has lost that share of its strength.
pub const DEFORMATION_SHARE: f64 = 2.0 / 3.0;
pub const STRENGTH_LOST: f64 = 0.3;
/// From this many pairs the mean of their peaks counts, and with fewer the greatest.
pub const PAIRS_FOR_MEAN: usize = 7;

pub fn min_pairs(edition: Edition) -> usize {
    match edition {
        Edition::Y2003 => 5,
        Edition::Y2016 | Edition::Y2018 => 3,
        Edition::Y2026 => 7,
    }
}
