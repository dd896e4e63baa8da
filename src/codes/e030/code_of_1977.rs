//! The base shear of the 1977 code, to say what a building of that age was designed for.
//! The formulas agree with a thesis that applies them. The tables were not checked against the code.

use super::{Category, Profile, System, Zone};
use crate::base::units::{Length, Time, ratio, seconds};

pub const YEARS: std::ops::Range<usize> = 1977..1997;

/// T = 0.09 h / √D, in metres.
pub fn period(height: Length, plan_length: Length) -> Time {
    seconds(0.09 * height.value / plan_length.value.sqrt())
}

/// Z U S C / Rd.
pub fn coefficient(zus: f64, period: Time, soil_period: Time, ductility: f64) -> f64 {
    zus * (0.8 / (ratio(period, soil_period) + 1.0)).clamp(0.16, 0.40) / ductility
}

/// With today's zone, soil, category and system each read as its nearest of 1977.
pub fn for_building(zone: Zone, soil: Profile, category: Category, system: System, period: Time) -> f64 {
    let z = match zone {
        Zone::Z1 => 0.3,
        Zone::Z2 => 0.7,
        Zone::Z3 | Zone::Z4 => 1.0,
    };
    let (s, soil_period) = match soil {
        Profile::S0 | Profile::S1 => (1.0, 0.3),
        Profile::S2 => (1.2, 0.6),
        Profile::S3 | Profile::S4 | Profile::S5 => (1.4, 0.9),
    };
    let ductility = match system {
        System::Adobe | System::UnreinforcedMasonry => 1.5,
        System::ConfinedMasonry => 2.5,
        System::ConcreteWalls => 4.0,
        System::Dual => 5.0,
        System::Frames => 6.0,
    };
    coefficient(z * s * if category == Category::C { 1.0 } else { 1.3 }, period, seconds(soil_period), ductility)
}
