//! The strength of concrete in place, from cores: ACI 214.4R, ACI 562 and EN 13791.

use crate::base::keyword::keywords;
use crate::base::units::{Length, Stress, interpolate, mpa, ratio};
use crate::base::working::formula;

keywords! {
    /// How a core was kept before it was crushed.
    pub enum Conditioning in "conditioning" {
        AsReceived = "as-received" | "natural" | "como se recibio" | "sealed" | "sellado",
        Soaked = "soaked" | "saturado" | "humedo" | "wet" | "saturated",
        Dried = "dried" | "seco" | "dry" | "air-dried",
    }
}

/// ACI 214.4R's factor for the damage that drilling does.
pub const DRILLING: f64 = 1.06;
/// EN 13791's least count of cores for a characteristic strength.
pub const EN_MIN_CORES: usize = 8;

/// ACI 214.4R's factors for slenderness, diameter and moisture.
pub fn aci_factors(strength: Stress, slenderness: f64, diameter: Length, kept: Conditioning) -> [f64; 3] {
    let (coefficient, moisture) = match kept {
        Conditioning::AsReceived => (0.130, 1.00),
        Conditioning::Soaked => (0.117, 1.09),
        Conditioning::Dried => (0.144, 0.96),
    };
    let short = 1.0 - (coefficient - 4.3e-4 * ratio(strength, mpa(1.0))) * (2.0 - slenderness.min(2.0)).powi(2);
    [short, interpolate(&[(0.05, 1.06), (0.10, 1.00), (0.15, 0.98)], diameter.value), moisture]
}

/// EN 13791's factor to a 2:1 core. It gives 1:1 and 2:1; between them the line is assumed.
pub fn en_length_factor(slenderness: f64) -> f64 {
    interpolate(&[(1.1, 0.82), (1.95, 1.0)], slenderness)
}

/// ACI 562's kc, for two or more cores.
pub fn aci_count_factor(n: usize) -> f64 {
    const KC: &[(f64, f64)] = &[
        (2.0, 2.4),
        (3.0, 1.47),
        (4.0, 1.28),
        (5.0, 1.20),
        (6.0, 1.15),
        (8.0, 1.10),
        (10.0, 1.08),
        (12.0, 1.06),
        (16.0, 1.05),
        (20.0, 1.03),
        (25.0, 1.02),
    ];
    interpolate(KC, n as f64)
}

formula! {
    /// ACI 562's equivalent specified strength.
    pub fn aci_equivalent(
        mean: Stress = "m",
        count_factor: f64 = "k~c~",
        variation: f64 = "V" in Number(3),
        count: f64 = "n" in Number(0),
    ) -> Stress = "f~k~" {
        0.9 * mean * (1.0 - 1.28 * sqrt(square(count_factor * variation) / count + 0.0015))
    }

    /// EN 13791's characteristic strength.
    pub fn en_characteristic(
        mean: Stress = "m",
        factor: f64 = "k~n~",
        deviation: Stress = "s",
        lowest: Stress = "f~min~",
        margin: Stress = "M",
    ) -> Stress = "f~k~" {
        min(mean - factor * deviation, lowest + margin)
    }
}

/// EN 13791's M, by which the characteristic strength may exceed the lowest core.
pub fn en_margin(lowest: Stress) -> Stress {
    mpa(1.0 + [12.0, 16.0, 20.0].into_iter().filter(|step| lowest >= mpa(*step)).count() as f64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::{mm, mpa};
    use crate::codes::cases::cases;

    /// ACI 214.4R.
    #[test]
    fn corrections_to_a_core() {
        let factors = |slenderness, diameter, kept| aci_factors(mpa(20.0), slenderness, mm(diameter), kept);
        cases! {
            factors(1.5, 100.0, Conditioning::AsReceived)[0] => 0.96965, // 1 − (0.130 − 0.00043 · 20) · (2 − 1.5)²
            factors(1.0, 100.0, Conditioning::Soaked)[0] => 0.8916, // 1 − (0.117 − 0.00043 · 20)
            factors(1.0, 100.0, Conditioning::Dried)[0] => 0.8646, // 1 − (0.144 − 0.00043 · 20)
            factors(2.2, 100.0, Conditioning::Dried)[0] => 1.0,
            factors(2.0, 75.0, Conditioning::Dried)[1] => 1.03, // (1.06 + 1.00) / 2
            factors(2.0, 150.0, Conditioning::Dried)[1] => 0.98,
            factors(2.0, 100.0, Conditioning::Soaked)[2] => 1.09,
            factors(2.0, 100.0, Conditioning::Dried)[2] => 0.96,
        }
    }

    /// ACI 562.
    #[test]
    fn equivalent_strength() {
        cases! {
            aci_count_factor(2) => 2.4,
            aci_count_factor(7) => 1.125, // (1.15 + 1.10) / 2
            aci_count_factor(40) => 1.02,
            // 0.9 · 24 · (1 − 1.28 · √((1.28 · 0.15)² / 4 + 0.0015))
            aci_equivalent(mpa(24.0), aci_count_factor(4), 0.15, 4.0) => mpa(18.738),
        }
    }

    /// EN 13791:2019.
    #[test]
    fn characteristic_strength() {
        assert_eq!([11.9, 12.0, 16.0, 20.0].map(|lowest| en_margin(mpa(lowest))), [1.0, 2.0, 3.0, 4.0].map(mpa));
        cases! {
            en_length_factor(1.0) => 0.82,
            en_length_factor(2.0) => 1.0,
            en_characteristic(mpa(24.0), 2.0, mpa(3.0), mpa(19.0), mpa(3.0)) => mpa(18.0), // 24 − 2 · 3
            en_characteristic(mpa(24.0), 2.0, mpa(3.0), mpa(14.0), mpa(2.0)) => mpa(16.0), // 14 + 2
        }
    }
}
