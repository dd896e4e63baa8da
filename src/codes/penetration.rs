//! Corrections to the standard penetration test, and the friction angle that follows.

use crate::base::units::{Angle, Length, Stress, degrees, interpolate, kpa, ratio};

/// The cap on the overburden factor, after Youd and others (2001).
const MAX_OVERBURDEN_FACTOR: f64 = 1.7;

/// N60, for the hammer's energy in percent, with Skempton's (1986) factors for rods and borehole.
pub fn n60(blows: f64, energy: f64, rods: Length, borehole: Option<Length>) -> f64 {
    let for_rods = match rods.value {
        ..4.0 => 0.75,
        ..6.0 => 0.85,
        ..10.0 => 0.95,
        _ => 1.0,
    };
    let for_borehole =
        borehole.map_or(1.0, |diameter| interpolate(&[(0.115, 1.0), (0.15, 1.05), (0.2, 1.15)], diameter.value));
    blows * energy / 60.0 * for_rods * for_borehole
}

/// CN, after Liao and Whitman (1986).
pub fn overburden_factor(effective_stress: Stress) -> f64 {
    ratio(kpa(100.0), effective_stress).sqrt().min(MAX_OVERBURDEN_FACTOR)
}

/// Wolff's (1989) fit to the chart of Peck, Hanson and Thornburn, which ends at 60 blows.
pub fn friction_angle(n1_60: f64) -> Angle {
    let blows = n1_60.min(60.0);
    degrees(27.1 + 0.3 * blows - 0.00054 * blows * blows)
}
