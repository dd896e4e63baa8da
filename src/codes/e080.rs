//! E.080-2017, Diseño y Construcción con Tierra Reforzada.

use super::e020::Occupancy;
use super::e030::{Category, Profile, Zone};
use crate::base::units::{Area, Force, Length, Stress, at_most, cm, mpa};
use crate::base::working::{Calculation, formula};

// The least ultimate strengths, and the modulus. E.080-2017 art. 8.
pub const COMPRESSION: Stress = mpa(0.6);
pub const SHEAR: Stress = mpa(0.025);
pub const FLEXURAL_TENSION: Stress = mpa(0.14);
pub const MODULUS: Stress = mpa(200.0);

/// Of the live load, in the seismic weight. E.080-2017 art. 6.8.
pub const LIVE_SHARE: f64 = 0.5;
/// E.080-2017 art. 6.1.
pub const MIN_THICKNESS: Length = cm(40.0);

/// Ultimate over allowable stress. E.080-2017 art. 9.
pub fn safety_factor(tested: bool) -> f64 {
    if tested { 2.5 } else { 3.0 }
}

/// E.080-2017 art. 4.2.
pub fn max_storeys(zone: Zone) -> usize {
    if zone >= Zone::Z3 { 1 } else { 2 }
}

/// U and the least wall density. E.080-2017 art. 6.8.
pub fn by_use(category: Category, occupancy: Option<Occupancy>) -> (f64, f64) {
    use Occupancy::*;
    match (category, occupancy) {
        (Category::C, None | Some(Dwelling | Roof | LightRoof | Corridor)) => (1.0, 0.08),
        (Category::C, Some(Office | Shop | Workshop | Storage | Archive | Parking)) => (1.2, 0.12),
        _ => (1.4, 0.15),
    }
}

/// Whether the soil bears over 0.3 MPa.
/// E.080-2017 art. 6.8. Where that is not known, only rock and very stiff soil are taken to.
pub fn is_firm(soil: Profile, allowable: Option<Stress>) -> bool {
    soil <= Profile::S1 && allowable.is_none_or(|pressure| pressure > mpa(0.3))
}

/// S U C, the base shear over the weight. E.080-2017 art. 6.8.
pub fn seismic_coefficient(zone: Zone, is_firm: bool, u: f64) -> f64 {
    let c = match zone {
        Zone::Z1 => 0.10,
        Zone::Z2 => 0.15,
        Zone::Z3 => 0.20,
        Zone::Z4 => 0.25,
    };
    (if is_firm { 1.0 } else { 1.4 }) * u * c
}

formula! {
    /// The longest that a wall may run between braces: 10 e, and L + 1.25 H up to 17.5 e. E.080-2017 art. 6.
    pub fn max_span(height: Length = "H", thickness: Length = "e") -> Length = "L~max~" {
        not_negative(min(10.0 * thickness, 17.5 * thickness - 1.25 * height))
    }

    /// E.080-2017 art. 6.
    fn height_limit(slenderness: f64 = "λ~V~", thickness: Length = "e") -> Length = "H~max~" {
        slenderness * thickness
    }

    /// The narrowest pier beside an opening. E.080-2017 art. 6.
    pub fn min_pier(thickness: Length = "e") -> Length = "b~min~" {
        3.0 * thickness
    }

    /// The widest opening in a wall. E.080-2017 art. 6.
    pub fn max_opening(length: Length = "L") -> Length = "a~max~" {
        length / 3.0
    }

    /// E.080-2017 art. 6.8.
    pub fn density(walls: Area = "ΣL·e", floor: Area = "A~p~") -> f64 = "d" in Percent(1) {
        ratio(walls, floor)
    }

    /// In compression or in shear. E.080-2017 art. 8, 9.
    pub fn stress(force: Force = "F", length: Length = "L", thickness: Length = "e") -> Stress = "f" {
        force / (length * thickness)
    }

    /// E.080-2017 art. 8, 9.
    pub fn allowable_stress(ultimate: Stress = "f~u~", safety_factor: f64 = "FS") -> Stress = "f~adm~" {
        ultimate / safety_factor
    }
}

/// 6 e, or 8 e where the wall's span is within its limit. E.080-2017 art. 6.
pub fn max_height(span: Length, height: Length, thickness: Length) -> Calculation<Length> {
    height_limit(if at_most(span + 1.25 * height, 17.5 * thickness) { 8.0 } else { 6.0 }, thickness)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::{cm, kgf_cm2, m, m2, mpa};
    use crate::codes::cases::{cases, kgf};

    /// E.080-2017 art. 4.2.
    #[test]
    fn storeys() {
        assert_eq!([Zone::Z1, Zone::Z2, Zone::Z3, Zone::Z4].map(max_storeys), [2, 2, 1, 1]);
    }

    /// E.080-2017 art. 6.
    #[test]
    fn sizes_of_a_wall() {
        cases! {
            max_span(m(2.0), m(0.4)) => m(4.0), // 10 · 0.4
            max_span(m(3.0), m(0.4)) => m(3.25), // 17.5 · 0.4 − 1.25 · 3
            max_span(m(6.0), m(0.4)) => m(0.0),
            max_height(m(3.25), m(3.0), m(0.4)) => m(3.2), // 8 · 0.4
            max_height(m(3.3), m(3.0), m(0.4)) => m(2.4), // 6 · 0.4
            min_pier(m(0.4)) => m(1.2), // 3 · 0.4
            max_opening(m(3.6)) => m(1.2), // 3.6 / 3
        }
    }

    /// E.080-2017 art. 6.8.
    #[test]
    fn earthquake_and_density() {
        assert_eq!(by_use(Category::C, None), (1.0, 0.08));
        assert_eq!(by_use(Category::C, Some(Occupancy::Shop)), (1.2, 0.12));
        assert_eq!(by_use(Category::C, Some(Occupancy::Hotel)), (1.4, 0.15));
        assert_eq!(by_use(Category::A2, None), (1.4, 0.15));
        assert_eq!(
            [None, Some(mpa(0.31)), Some(mpa(0.3))].map(|bears| is_firm(Profile::S1, bears)),
            [true, true, false]
        );
        assert!(!is_firm(Profile::S2, None));
        cases! {
            seismic_coefficient(Zone::Z1, true, 1.0) => 0.1,
            seismic_coefficient(Zone::Z2, true, 1.2) => 0.18, // 1.2 · 0.15
            seismic_coefficient(Zone::Z3, false, 1.0) => 0.28, // 1.4 · 0.20
            seismic_coefficient(Zone::Z4, false, 1.2) => 0.42, // 1.4 · 1.2 · 0.25
            density(m2(6.4), m2(50.0)) => 0.128, // 6.4 / 50
        }
    }

    /// E.080-2017 art. 8, 9.
    #[test]
    fn stresses() {
        cases! {
            stress(kgf(9000.0), cm(300.0), cm(40.0)) => kgf_cm2(0.75), // 9000 / (300 · 40)
            allowable_stress(COMPRESSION, safety_factor(true)) => mpa(0.24), // 0.6 / 2.5
            allowable_stress(SHEAR, safety_factor(false)) => mpa(0.0083333), // 0.025 / 3
        }
    }
}
