//! Load cases and their combinations. E.060-2009 art. 9.2 and E.060-2009 art. 15.2.

use std::ops::{Add, Mul};

use crate::base::units::{Force, Moment};

/// On the dead and the live load: alone, and in the two combinations with an earthquake.
/// E.060-2009 art. 9.2.1 and E.060-2009 art. 9.2.3.
pub const GRAVITY_FACTORS: [f64; 2] = [1.4, 1.7];
pub const SEISMIC_FACTORS: [[f64; 2]; 2] = [[1.25, 1.25], [0.9, 0.0]];
/// The share of the earthquake that the soil is checked for. E.060-2009 art. 15.2.5.
const ON_SOIL: f64 = 0.8;

/// At one section. Compression is positive, and each pair acts along the section's width and then its depth.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Forces {
    pub axial: Force,
    pub moments: [Moment; 2],
    pub shears: [Force; 2],
}

impl Add for Forces {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            axial: self.axial + other.axial,
            moments: [0, 1].map(|axis| self.moments[axis] + other.moments[axis]),
            shears: [0, 1].map(|axis| self.shears[axis] + other.shears[axis]),
        }
    }
}

impl Mul<f64> for Forces {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self {
            axial: self.axial * factor,
            moments: self.moments.map(|moment| moment * factor),
            shears: self.shears.map(|shear| shear * factor),
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Cases {
    pub dead: Forces,
    pub live: Forces,
    /// Earthquakes that act one at a time.
    pub quakes: [Option<Forces>; 2],
    /// Whether moments and shears have lost their signs, and so add to gravity's in either sense.
    pub enveloped: bool,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Combination {
    pub total: Forces,
    /// The part of it that the earthquake gives.
    pub quake: Forces,
    pub dead_factor: f64,
    pub seismic: bool,
}

impl Cases {
    fn combined(&self, alone: [f64; 2], with_quake: [[f64; 2]; 2], share: f64) -> Vec<Combination> {
        let one = |[dead, live]: [f64; 2], quake: Forces, seismic: bool| Combination {
            total: self.dead * dead + self.live * live + quake,
            quake,
            dead_factor: dead,
            seismic,
        };
        let mut all = vec![one(alone, Forces::default(), false)];
        for (quake, factors) in
            self.quakes.iter().flatten().flat_map(|quake| with_quake.map(|factors| (*quake * share, factors)))
        {
            let reversed = if self.enveloped { Forces { axial: -quake.axial, ..quake } } else { quake * -1.0 };
            all.extend([one(factors, quake, true), one(factors, reversed, true)]);
        }
        all
    }

    pub fn factored(&self) -> Vec<Combination> {
        self.combined(GRAVITY_FACTORS, SEISMIC_FACTORS, 1.0)
    }

    /// For the soil, with the live load and without it.
    pub fn service(&self) -> Vec<Combination> {
        self.combined([1.0; 2], [[1.0; 2], [1.0, 0.0]], ON_SOIL)
    }

    pub fn map(&self, change: impl Fn(Forces) -> Forces) -> Self {
        Self {
            dead: change(self.dead),
            live: change(self.live),
            quakes: self.quakes.map(|quake| quake.map(&change)),
            ..*self
        }
    }
}
