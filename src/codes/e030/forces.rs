//! Structural systems and the equivalent static forces.

use super::{Category, Edition, Hazard, Profile, Zone};
use crate::base::keyword::keywords;
use crate::base::units::{Force, GRAVITY, Length, Moment, Stress, Time, at_most, m, mpa, seconds};
use crate::base::working::{Calculation, formula};
use crate::codes::e020::Occupancy;

/// Of the plan's size across the load. E.030-2026 art. 37 and E.030-2026 art. 45.
pub const ACCIDENTAL_ECCENTRICITY: f64 = 0.05;
/// In the complete quadratic combination. E.030-2026 art. 42.
pub const DAMPING: f64 = 0.05;
/// The weight of the absolute sum in the alternative combination. E.030-2026 art. 42.
pub const ABSOLUTE_SHARE: f64 = 0.25;
/// On a period from a model that leaves out partitions which are not isolated. E.030-2026 art. 36.
pub const PERIOD_WITH_PARTITIONS: f64 = 0.85;
/// A wall with this share of its storey's shear is designed for this factor on it. E.030-2026 art. 53.
pub const REDUNDANCY_SHARE: f64 = 0.30;
pub const REDUNDANCY_FACTOR: f64 = 1.25;

formula! {
    /// E.030-2026 art. 34.
    fn base_shear(z: f64 = "Z", u: f64 = "U", s: f64 = "S", c_over_r: f64 = "(C / R)" in Number(4), weight: Force = "P") -> Force = "V" {
        z * u * s * c_over_r * weight
    }

    /// E.030-2026 art. 53.
    pub fn shear_without_redundancy(factor: f64 = "k", ve: Force = "V~e~") -> Force = "V" {
        factor * ve
    }
}

keywords! {
    pub enum System in "system" {
        Adobe = "adobe",
        UnreinforcedMasonry = "unreinforced-masonry",
        ConfinedMasonry = "confined-masonry",
        ConcreteWalls = "concrete-walls",
        Dual = "dual",
        Frames = "frames",
    }
}

impl System {
    /// By the share of the base shear that the walls take. E.030-2026 art. 20, Table 8.
    pub fn of_concrete(wall_share: f64) -> Self {
        match wall_share {
            ..=0.2 => Self::Frames,
            ..0.7 => Self::Dual,
            _ => Self::ConcreteWalls,
        }
    }

    pub fn is_masonry(self) -> bool {
        matches!(self, Self::UnreinforcedMasonry | Self::ConfinedMasonry)
    }

    pub fn is_concrete(self) -> bool {
        matches!(self, Self::ConcreteWalls | Self::Dual | Self::Frames)
    }

    /// R0. E.030-2026 art. 22, Table 10, which has no row for unreinforced masonry.
    pub fn basic_reduction(self) -> Option<f64> {
        match self {
            Self::Adobe | Self::UnreinforcedMasonry => None,
            Self::ConfinedMasonry => Some(3.0),
            Self::ConcreteWalls => Some(6.0),
            Self::Dual => Some(7.0),
            Self::Frames => Some(8.0),
        }
    }

    /// T = hn / CT. E.030-2026 art. 36. A frame braced by infills is taken as masonry.
    pub fn period(self, height: Length, has_walls: bool, infilled: bool) -> Time {
        let ct = match (self, has_walls, infilled) {
            (Self::Frames, false, false) => 35.0,
            (Self::Frames, true, false) => 45.0,
            _ => 60.0,
        };
        seconds(height.value / ct)
    }

    /// The largest storey drift. E.030-2026 art. 51, Table 14.
    pub fn drift_limit(self) -> f64 {
        if self.is_concrete() { 0.007 } else { 0.005 }
    }
}

/// R0 and the drift limit of walls of limited ductility. Tables 10 and 14.
pub fn limited_ductility(edition: Edition) -> (f64, f64) {
    if edition == Edition::Y2026 { (3.5, 0.004) } else { (4.0, 0.005) }
}

/// The share of a floor's live load in the seismic weight. E.030-2026 art. 31.
pub fn live_share(category: Category, occupancy: Option<Occupancy>) -> f64 {
    match (occupancy, category) {
        (Some(Occupancy::Storage), _) => 0.8,
        (Some(Occupancy::Roof | Occupancy::LightRoof), _) | (_, Category::C) => 0.25,
        _ => 0.5,
    }
}

/// E.030-2026 art. 33.2.
pub fn allows_static(edition: Edition, zone: Zone, systems: [System; 2], regular: bool, height: Length) -> bool {
    let of_walls = systems.iter().all(|system| !matches!(system, System::Dual | System::Frames));
    let tallest_regular = if edition == Edition::Y2003 { m(45.0) } else { m(30.0) };
    (zone == Zone::Z1 && edition > Edition::Y2003)
        || (regular && at_most(height, tallest_regular))
        || (of_walls && at_most(height, m(15.0)))
}

/// The least base shear of a modal analysis, over the static one. E.030-2026 art. 44.
pub fn min_modal_share(regular: bool) -> f64 {
    if regular { 0.8 } else { 0.9 }
}

/// The share of the earthquake that acts across the main direction at the same time. E.030-2026 art. 28.
pub fn crosswise_share(edition: Edition) -> f64 {
    if edition == Edition::Y2026 { 0.3 } else { 0.0 }
}

/// R = R0 Ia Ip. E.030-2026 art. 26. In 2003 any irregularity gave three quarters of R0.
pub fn reduction(edition: Edition, r0: f64, ia: f64, ip: f64) -> f64 {
    match edition {
        Edition::Y2003 if ia * ip < 1.0 => 0.75 * r0,
        _ => r0 * ia * ip,
    }
}

/// The share of R by which a displacement under reduced forces becomes the real one. E.030-2026 art. 50.
pub fn displacement_factor(edition: Edition, regular: bool) -> f64 {
    match (regular, edition) {
        (true, _) | (false, Edition::Y2003) => 0.75,
        (false, Edition::Y2016) => 1.0,
        (false, Edition::Y2018 | Edition::Y2026) => 0.85,
    }
}

#[derive(Clone, Debug)]
pub struct StaticForces {
    pub period: Time,
    pub c: f64,
    pub r: f64,
    /// C / R, or the code's least value if that is more.
    pub c_over_r: f64,
    pub base_shear: Force,
    /// How the base shear was reached.
    pub working: Calculation<Force>,
    /// From the lowest floor up.
    pub floor_forces: Vec<Force>,
}

impl StaticForces {
    pub fn storey_shear(&self, index: usize) -> Force {
        self.floor_forces[index..].iter().copied().sum()
    }

    /// The share of these forces that displacements follow, since the floor on C / R is not for them.
    /// E.030-2026 art. 50.
    pub fn share_for_displacements(&self) -> f64 {
        self.c / self.r / self.c_over_r
    }
}

/// V = Z U C S P / R and its spread over the floors, each given as (weight, elevation).
/// E.030-2026 art. 34 and E.030-2026 art. 35.
pub fn static_forces(hazard: &Hazard, r: f64, period: Time, floors: &[(Force, Length)]) -> StaticForces {
    let c = hazard.amplification(period);
    let min = if hazard.edition <= Edition::Y2016 { 0.125 } else { 0.11 };
    let c_over_r = (c / r).max(min);
    let working = base_shear(hazard.z, hazard.u, hazard.ground.s, c_over_r, floors.iter().map(|floor| floor.0).sum());
    let base_shear = working.result;
    let t = period.value;
    let (exponent, top_share) = match hazard.edition {
        Edition::Y2003 if t > 0.7 => (1.0, (0.07 * t).min(0.15)),
        Edition::Y2003 => (1.0, 0.0),
        _ => ((0.75 + 0.5 * t).clamp(1.0, 2.0), 0.0),
    };
    let pull = |(weight, elevation): &(Force, Length)| {
        // The power is slow, and 1 for all but tall buildings.
        weight.value * if exponent == 1.0 { elevation.value } else { elevation.value.powf(exponent) }
    };
    let total: f64 = floors.iter().map(pull).sum();
    let mut floor_forces: Vec<Force> =
        floors.iter().map(|floor| base_shear * (1.0 - top_share) * pull(floor) / total).collect();
    if let Some(top) = floor_forces.last_mut() {
        *top += top_share * base_shear;
    }
    StaticForces { period, c, r, c_over_r, base_shear, working, floor_forces }
}

/// Whether isolated footings must be tied, or may have to be for all that is known of the soil. E.030-2026 art. 65.1.
pub fn needs_tie_beams(edition: Edition, zone: Zone, soil: Profile, allowable: Option<Stress>) -> bool {
    let weak = mpa(if edition == Edition::Y2026 { 0.10 } else { 0.15 });
    (soil >= Profile::S3 && zone >= Zone::Z3) || allowable.is_none_or(|pressure| pressure < weak)
}

/// The category that a use suggests. E.030-2026 art. 19, Table 7.
pub fn category_of(occupancy: Occupancy) -> Category {
    match occupancy {
        Occupancy::Classroom | Occupancy::Ward => Category::A2,
        Occupancy::FixedSeats | Occupancy::ReadingRoom => Category::B,
        _ => Category::C,
    }
}

/// A use sets the category once it has over this share of the floor area. E.030-2026 art. 19.2.
pub const GOVERNING_USE_SHARE: f64 = 0.15;

/// From each floor's weight, its force and how far that moves it. E.030-2026 art. 36.2.
pub fn rayleigh_period(floors: &[(Force, Force, Length)]) -> Time {
    let inertia: f64 = floors.iter().map(|(weight, _, moved)| weight.value * moved.value.powi(2)).sum();
    let work: f64 = floors.iter().map(|(_, force, moved)| force.value * moved.value).sum();
    seconds(std::f64::consts::TAU * (inertia / (GRAVITY * work)).sqrt())
}

/// The vertical earthquake over the weight. E.030-2026 art. 38.1.
pub fn vertical_share(hazard: &Hazard) -> f64 {
    2.0 / 3.0 * hazard.zus()
}

formula! {
    /// With gravity factored, and the vertical earthquake on the seismic weight. E.030-2026 art. 28.4, 38.
    pub fn cantilever_moment(service: Moment = "M~D+L~", vertical: f64 = "(2/3 ZUS)", seismic: Moment = "M~P~") -> Moment = "M~u~" {
        1.25 * service + vertical * seismic
    }
}
