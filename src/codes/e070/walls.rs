//! Bearing walls: least sizes, and strength in their plane. E.070-2006 art. 17 to 28.

use crate::base::units::{Area, Force, Length, LineLoad, Moment, Stress, cm, kgf_cm2, m, m2};
use crate::base::working::{Calculation, formula};
use crate::codes::bars;
use crate::codes::e030::{Hazard, Zone};

/// The most that a rigid floor's long side may be over its short one. E.070-2006 art. 14.2.
pub const MAX_FLOOR_RATIO: f64 = 4.0;
/// What a building's height over its width should stay under. E.070-2006 art. 15.3.
pub const MAX_ELEVATION_RATIO: f64 = 4.0;
/// The shortest wall that counts against lateral load. E.070-2006 art. 17 c.
pub const MIN_LENGTH: Length = m(1.2);
/// A wall that takes this share of the seismic force must be reinforced. E.070-2006 art. 19.2 a.
pub const SHARE_TO_REINFORCE: f64 = 0.10;
/// Four bars of 8 mm, the least in a confining member. E.070-2006 art. 20.1 a and E.070-2006 art. 27.3.
pub const MIN_CAGE: Area = m2(4.0 * bars::MM_8.area.value);
/// The most that a confined panel's length may be over its height. E.070-2006 art. 20.1 b.
pub const MAX_PANEL_RATIO: f64 = 2.0;
/// E.070-2006 art. 20.5.
pub const MIN_COLUMN_DEPTH: Length = cm(15.0);
/// The weakest concrete in confining members. E.070-2006 art. 20.1 f.
pub const MIN_CONFINING_STRENGTH: Stress = kgf_cm2(175.0);
/// The moderate earthquake's forces over the severe one's. E.070-2006 art. 22 b.
pub const MODERATE_SHARE: f64 = 0.5;
/// The least steel ratio of reinforced masonry, each way. E.070-2006 art. 28.1 a.
pub const MIN_STEEL_RATIO: f64 = 0.001;

/// The greatest clear height over thickness. E.070-2006 art. 19.1 a.
pub fn max_slenderness(zone: Zone) -> f64 {
    if zone == Zone::Z1 { 25.0 } else { 20.0 }
}

formula! {
    /// The thinnest bearing wall. E.070-2006 art. 19.1 a.
    pub fn min_thickness(height: Length = "h", slenderness: f64 = "λ" in Number(0)) -> Length = "t~min~" in Section {
        height / slenderness
    }

    /// The stress under full service load. E.070-2006 art. 19.1 b.
    pub fn axial_stress(pm: Force = "P~m~", length: Length = "L", thickness: Length = "t") -> Stress = "σ~m~" {
        pm / (length * thickness)
    }

    /// The axial stress allowed for slenderness. E.070-2006 art. 19.1 b and E.070-2006 art. 30.7.
    pub fn buckling_stress(fm: Stress = "f'~m~", height: Length = "h", thickness: Length = "t") -> Stress = "F~a~" {
        not_negative(0.2 * fm * (1.0 - square(ratio(height, 35.0 * thickness))))
    }

    /// The most that σm may be. E.070-2006 art. 19.1 b.
    pub fn axial_limit(buckling: Stress = "F~a~", fm: Stress = "f'~m~") -> Stress = "σ~adm~" {
        min(buckling, 0.15 * fm)
    }

    /// The share of its storey's shear that a wall takes. E.070-2006 art. 19.2 a.
    pub fn shear_share(ve: Force = "V~e~", storey: Force = "ΣV~e~") -> f64 = "s" in Percent(1) {
        ratio(ve, storey)
    }

    /// The area of reinforced walls in a direction, over the floor's. E.070-2006 art. 19.2 b.
    pub fn density(walls: Area = "ΣL·t", floor: Area = "A~p~") -> f64 = "d" in Number(4) {
        ratio(walls, floor)
    }

    /// E.070-2006 art. 19.2 b.
    fn min_density(z: f64 = "Z", u: f64 = "U", s: f64 = "S", storeys: f64 = "N" in Number(0)) -> f64 = "d~min~" in Number(4) {
        z * u * s * storeys / 56.0
    }

    /// The greatest distance between confining columns. E.070-2006 art. 20.1 b.
    pub fn max_panel(tie_spacing: Length = "h") -> Length = "L~max~" {
        min(2.0 * tie_spacing, m(5.0))
    }

    /// The most shear that a wall may take in the moderate earthquake. E.070-2006 art. 26.2.
    pub fn allowable_shear(cracking_shear: Force = "V~m~") -> Force = "V~adm~" {
        0.55 * cracking_shear
    }

    /// It is 1 for a wall with no forces, whose ratio is not a number. E.070-2006 art. 26.3.
    pub fn slenderness_factor(ve: Force = "V~e~", me: Moment = "M~e~", length: Length = "L") -> f64 = "α" {
        max(1.0 / 3.0, min(1.0, ratio(ve * length, me)))
    }

    /// The shear at which a wall cracks diagonally. `coefficient` is its unit's. E.070-2006 art. 26.3.
    pub fn cracking_shear(
        coefficient: f64 = "k",
        vm: Stress = "v'~m~",
        alpha: f64 = "α",
        thickness: Length = "t",
        length: Length = "L",
        pg: Force = "P~g~",
    ) -> Force = "V~m~" {
        coefficient * alpha * vm * (thickness * length) + 0.23 * pg
    }

    /// The shear that horizontal steel carries, with the lesser D = 0.8 L. E.070-2006 art. 28.5 c.
    pub fn horizontal_steel_shear(yield_force: LineLoad = "(A~sh~ f~y~ / s)", length: Length = "L") -> Force = "V~s~" {
        yield_force * (0.8 * length)
    }
}

/// The least density of a building on a site. E.070-2006 art. 19.2 b.
pub fn required_density(hazard: &Hazard, storeys: usize) -> Calculation<f64> {
    min_density(hazard.z, hazard.u, hazard.ground.s, storeys as f64)
}

/// How much of a cross wall bends with a wall; at most half of one that two walls share. E.070-2006 art. 24.6.
pub fn flange_width(length: Length, thickness: Length, shared: bool) -> Length {
    (length / 4.0).max(6.0 * thickness).min(if shared { length / 2.0 } else { length })
}

formula! {
    /// Under a concentrated load, which spreads two thicknesses to each side. E.070-2006 art. 19.1 c.
    pub fn bearing_stress(load: Force = "P", width: Length = "B", thickness: Length = "t") -> Stress = "σ" {
        load / (width * thickness)
    }

    /// E.070-2006 art. 19.1 c.
    pub fn bearing_limit(fm: Stress = "f'~m~") -> Stress = "σ~adm~" { 0.375 * fm }

    /// The design moment of a reinforced wall. E.070-2006 art. 28.2.
    pub fn design_moment(me: Moment = "M~e~") -> Moment = "M~u~" { 1.25 * me }

    /// With nine tenths of the gravity load. E.070-2006 art. 28.3.
    pub fn flexure_factor(pg: Force = "P~g~", fm: Stress = "f'~m~", thickness: Length = "t", length: Length = "L") -> f64 = "φ" {
        max(0.65, 0.85 - 0.2 * ratio(0.9 * pg, 0.1 * fm * (thickness * length)))
    }

    /// For the yield force of the steel at the end in tension. E.070-2006 art. 28.3.
    pub fn flexural_strength(phi: f64 = "φ", steel: Force = "(A~s~ f~y~)", length: Length = "L", pg: Force = "P~g~") -> Moment = "φM~n~" {
        phi * (steel * (0.8 * length) + 0.9 * pg * length / 2.0)
    }
}
