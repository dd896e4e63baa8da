//! Zone, soil and use: the factors of the design spectrum.

use super::Edition;
use crate::base::keyword::keywords;
use crate::base::units::{Time, Velocity, interpolate, ratio, seconds};

keywords! {
    pub enum Zone in "zone" { Z1 = "1" | "Z1", Z2 = "2" | "Z2", Z3 = "3" | "Z3", Z4 = "4" | "Z4" }
}

keywords! {
    /// A soil label, which means nothing without its edition.
    pub enum Profile in "profile" { S0 = "S0", S1 = "S1", S2 = "S2", S3 = "S3", S4 = "S4", S5 = "S5" }
}

keywords! {
    pub enum Category in "category" { A1 = "A1", A2 = "A2" | "A", B = "B", C = "C" }
}

impl Zone {
    pub fn number(self) -> usize {
        match self {
            Self::Z1 => 1,
            Self::Z2 => 2,
            Self::Z3 => 3,
            Self::Z4 => 4,
        }
    }

    /// Z, in g. E.030-2026 art. 11, Table 1. The 2003 map has three zones.
    pub fn factor(self, edition: Edition) -> Option<f64> {
        match (edition, self) {
            (Edition::Y2003, Self::Z1) => Some(0.15),
            (Edition::Y2003, Self::Z2) => Some(0.30),
            (Edition::Y2003, Self::Z3) => Some(0.40),
            (Edition::Y2003, Self::Z4) => None,
            (_, Self::Z1) => Some(0.10),
            (_, Self::Z2) => Some(0.25),
            (_, Self::Z3) => Some(0.35),
            (_, Self::Z4) => Some(0.45),
        }
    }
}

impl Category {
    /// U, for a building with no base isolation. E.030-2026 art. 19, Table 7.
    pub fn factor(self) -> f64 {
        match self {
            Self::A1 | Self::A2 => 1.5,
            Self::B => 1.3,
            Self::C => 1.0,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ground {
    pub s: f64,
    pub tp: Time,
    /// The 2003 spectrum has no third branch.
    pub tl: Option<Time>,
}

/// S, TP and TL, or nothing where the edition leaves them to a site study. E.030-2026 art. 17, Tables 4 and 5.
pub fn ground(edition: Edition, zone: Zone, profile: Profile, vs30: Option<Velocity>) -> Option<Ground> {
    use Profile::{S0, S1, S2, S3, S4, S5};
    let here = |[z1, z2, z3, z4]: [f64; 4]| match zone {
        Zone::Z1 => z1,
        Zone::Z2 => z2,
        Zone::Z3 => z3,
        Zone::Z4 => z4,
    };
    let (s, tp, tl) = match (edition, profile) {
        (Edition::Y2003, S1) => (1.0, 0.4, None),
        (Edition::Y2003, S2) => (1.2, 0.6, None),
        (Edition::Y2003, S3) => (1.4, 0.9, None),
        (Edition::Y2003, _) | (_, S5) => return None,
        (_, S0) => (0.8, 0.3, Some(3.0)),
        (_, S1) => (1.0, 0.4, Some(2.5)),
        (Edition::Y2026, S2 | S3) => {
            // With no Vs30 the soft end of the range holds.
            let speed = vs30.map_or(if profile == S2 { 350.0 } else { 200.0 }, |vs30| vs30.value);
            let between = |soft: f64, middle: f64, stiff: f64| {
                interpolate(&[(200.0, soft), (350.0, middle), (550.0, stiff)], speed)
            };
            let s = between(here([1.60, 1.40, 1.20, 1.20]), here([1.30, 1.30, 1.15, 1.10]), 1.0);
            (s, between(0.9, 0.6, 0.4), Some(between(1.6, 2.0, 2.5)))
        }
        (Edition::Y2026, S4) => {
            let s = match zone {
                Zone::Z1 => 2.40,
                Zone::Z2 => 1.70,
                Zone::Z3 => 1.30,
                Zone::Z4 => return None,
            };
            (s, 1.2, Some(1.6))
        }
        (_, S2) => (here([1.60, 1.20, 1.15, 1.05]), 0.6, Some(2.0)),
        (_, S3) => (here([2.00, 1.40, 1.20, 1.10]), 1.0, Some(1.6)),
        (_, S4) => return None,
    };
    Some(Ground { s, tp: seconds(tp), tl: tl.map(seconds) })
}

/// The earthquake that the code asks a building to resist.
#[derive(Clone, Copy, Debug)]
pub struct Hazard {
    pub edition: Edition,
    pub z: f64,
    pub u: f64,
    pub ground: Ground,
}

impl Hazard {
    pub fn zus(&self) -> f64 {
        self.z * self.u * self.ground.s
    }

    /// C for the static base shear, level up to TP. E.030-2026 art. 18.3, Table 6.
    pub fn amplification(&self, period: Time) -> f64 {
        let falling = ratio(self.ground.tp, period).min(1.0);
        let falling_faster = self.ground.tl.map_or(1.0, |tl| ratio(tl, period).min(1.0));
        2.5 * falling * falling_faster
    }

    /// Z U C S, the unreduced spectral acceleration in g. Only the 2026 spectrum rises at short periods.
    /// E.030-2026 art. 18 and E.030-2026 art. 41.
    pub fn spectrum(&self, period: Time) -> f64 {
        let rising = if self.edition == Edition::Y2026 { 1.0 + 7.5 * ratio(period, self.ground.tp) } else { f64::MAX };
        self.zus() * self.amplification(period).min(rising)
    }
}
