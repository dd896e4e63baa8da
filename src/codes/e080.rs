//! E.080-2017, Diseño y Construcción con Tierra Reforzada.

use super::e020::Occupancy;
use super::e030::{Category, Profile, Zone};
use crate::base::units::{Length, Stress, at_most, cm, mpa};

// The least ultimate strengths, and the modulus. Art. 8.
pub const COMPRESSION: Stress = mpa(0.6);
pub const SHEAR: Stress = mpa(0.025);
pub const FLEXURAL_TENSION: Stress = mpa(0.14);
pub const MODULUS: Stress = mpa(200.0);

/// Of the live load, in the seismic weight. Art. 6.8.
pub const LIVE_SHARE: f64 = 0.5;
/// Art. 6.1.
pub const MIN_THICKNESS: Length = cm(40.0);

/// Ultimate over allowable stress. Art. 9.
pub fn safety_factor(tested: bool) -> f64 {
    if tested { 2.5 } else { 3.0 }
}

/// Art. 4.2.
pub fn max_storeys(zone: Zone) -> usize {
    if zone >= Zone::Z3 { 1 } else { 2 }
}

/// U and the least wall density. Art. 6.8.
pub fn by_use(category: Category, occupancy: Option<Occupancy>) -> (f64, f64) {
    use Occupancy::*;
    match (category, occupancy) {
        (Category::C, None | Some(Dwelling | Roof | LightRoof | Corridor)) => (1.0, 0.08),
        (Category::C, Some(Office | Shop | Workshop | Storage | Archive | Parking)) => (1.2, 0.12),
        _ => (1.4, 0.15),
    }
}

/// Whether the soil bears over 0.3 MPa. Art. 6.8. Where that is not known, only rock and very stiff soil are taken to.
pub fn is_firm(soil: Profile, allowable: Option<Stress>) -> bool {
    soil <= Profile::S1 && allowable.is_none_or(|pressure| pressure > mpa(0.3))
}

/// S U C, the base shear over the weight. Art. 6.8.
pub fn seismic_coefficient(zone: Zone, is_firm: bool, u: f64) -> f64 {
    (if is_firm { 1.0 } else { 1.4 }) * u * [0.10, 0.15, 0.20, 0.25][zone as usize]
}

/// The longest that a wall may run between braces: 10 e, and L + 1.25 H up to 17.5 e. Art. 6.
pub fn max_span(height: Length, thickness: Length) -> Length {
    (10.0 * thickness).min(17.5 * thickness - 1.25 * height).max(cm(0.0))
}

/// 6 e, or 8 e where the wall's span is within its limit. Art. 6.
pub fn max_height(span: Length, height: Length, thickness: Length) -> Length {
    thickness * if at_most(span + 1.25 * height, 17.5 * thickness) { 8.0 } else { 6.0 }
}
