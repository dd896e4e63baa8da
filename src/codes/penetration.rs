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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::{degrees, kpa, m, mm};
    use crate::codes::cases::cases;

    /// Skempton (1986), and Liao and Whitman (1986).
    #[test]
    fn corrected_blows() {
        cases! {
            n60(20.0, 45.0, m(3.0), None) => 11.25, // 20 · 45 / 60 · 0.75
            n60(20.0, 60.0, m(4.0), Some(mm(100.0))) => 17.0, // 20 · 0.85
            n60(20.0, 60.0, m(6.0), Some(mm(150.0))) => 19.95, // 20 · 0.95 · 1.05
            n60(20.0, 60.0, m(10.0), Some(mm(200.0))) => 23.0, // 20 · 1.15
            overburden_factor(kpa(150.0)) => 0.8165, // √(100 / 150)
            overburden_factor(kpa(20.0)) => 1.7, // min(√(100 / 20), 1.7)
        }
    }

    /// Wolff (1989).
    #[test]
    fn friction_from_blows() {
        cases! {
            friction_angle(20.0) => degrees(32.884), // 27.1 + 0.3 · 20 − 0.00054 · 20²
            friction_angle(80.0) => degrees(43.156), // 27.1 + 0.3 · 60 − 0.00054 · 60²
        }
    }
}
