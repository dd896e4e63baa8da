//! E.090, Estructuras Metálicas, for the square tubes of a brace.

use crate::base::units::{Area, Force, Stress, mpa, ratio, root_in};

pub const MODULUS: Stress = mpa(200_000.0);
/// E.090 art. 2.7.
pub const MAX_SLENDER: f64 = 200.0;
/// R0 of an ordinary concentrically braced frame. E.030-2026 art. 22.
pub const BRACED_REDUCTION: f64 = 4.0;

/// φc Pn. E.090 art. 5.2.1.
pub fn compression(area: Area, slenderness: f64, fy: Stress) -> Force {
    let square = (slenderness / std::f64::consts::PI).powi(2) * ratio(fy, MODULUS);
    0.85 * area * fy * if square <= 2.25 { 0.658_f64.powf(square) } else { 0.877 / square }
}

/// The greatest width over thickness of a tube's wall that does not buckle alone. Table 2.5.1.
pub fn widest_wall(fy: Stress) -> f64 {
    ratio(mpa(625.0), root_in(fy, mpa))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::{cm2, kn, mpa};
    use crate::codes::cases::cases;

    /// E.090 art. 2.5, Table 2.5.1.
    #[test]
    fn widest_wall_of_a_tube() {
        cases! {
            widest_wall(mpa(250.0)) => 39.528, // 625 / √(250)
        }
    }

    /// E.090 art. 5.2.1, in kN. λc is 0.90032 and then 1.6881.
    #[test]
    fn inelastic_and_elastic_buckling() {
        cases! {
            compression(cm2(20.0), 80.0, mpa(250.0)) => kn(302.73), // 0.85 · 500 · 0.658^((80 / π)² · 250 / 200000)
            compression(cm2(20.0), 150.0, mpa(250.0)) => kn(130.8), // 0.85 · 500 · 0.877 / ((150 / π)² · 250 / 200000)
        }
    }
}
