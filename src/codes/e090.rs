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
