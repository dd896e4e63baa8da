//! Blocks that tip about a hinge at their foot: walls, wedges, corners, gables and parapets.

use std::f64::consts::FRAC_1_SQRT_2;
use std::ops::Add;

use super::Oscillator;

/// Weights, by their sums about the hinge. x runs in from it, and y up.
#[derive(Clone, Copy, Debug, Default)]
pub struct Body {
    weight: f64,
    /// Σ W x.
    holding: f64,
    /// Σ W y.
    tipping: f64,
    /// Σ W y².
    inertia: f64,
}

/// Level forces that hold a body back, by their sums about the hinge.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pull {
    force: f64,
    pub moment: f64,
}

/// A moment that stays whole up to a rotation, and is then lost.
#[derive(Clone, Copy, Debug)]
pub struct Restraint {
    pub moment: f64,
    pub rotation: f64,
}

impl Body {
    /// With the means of y and of y², over the height and its square.
    fn shaped(weight: f64, arm: f64, height: f64, [mean, square]: [f64; 2]) -> Self {
        let (tipping, inertia) = (weight * mean * height, weight * square * height * height);
        Self { weight, holding: weight * arm, tipping, inertia }
    }

    pub fn load(weight: f64, arm: f64, height: f64) -> Self {
        Self::shaped(weight, arm, height, [1.0, 1.0])
    }

    /// A wall or a parapet.
    pub fn wall(weight: f64, arm: f64, height: f64) -> Self {
        Self::shaped(weight, arm, height, [1.0 / 2.0, 1.0 / 3.0])
    }

    pub fn gable(weight: f64, arm: f64, height: f64) -> Self {
        Self::shaped(weight, arm, height, [1.0 / 3.0, 1.0 / 6.0])
    }

    /// A triangle of a cross wall, with its point at the hinge's level and `behind` it, and its `width` at the top.
    pub fn wedge(face_weight: f64, behind: f64, width: f64, height: f64) -> Self {
        Self::shaped(face_weight * width * height / 2.0, behind + width / 3.0, height, [2.0 / 3.0, 1.0 / 2.0])
    }

    /// A wedge of each of two walls, with the line load on them, tipping along the bisector about the outer corner.
    pub fn corner(face_weight: f64, line_load: f64, thickness: f64, width: f64, height: f64) -> Self {
        let roof = Self::load(line_load * width, (thickness + width) / 2.0, height);
        let both = (Self::wedge(face_weight, thickness / 2.0, width, height) + roof).times(2.0);
        Self { holding: both.holding * FRAC_1_SQRT_2, ..both }
    }

    pub fn weight(&self) -> f64 {
        self.weight
    }

    pub fn times(self, share: f64) -> Self {
        Self {
            weight: share * self.weight,
            holding: share * self.holding,
            tipping: share * self.tipping,
            inertia: share * self.inertia,
        }
    }

    /// About a hinge that much lower.
    pub fn raised(self, by: f64) -> Self {
        let inertia = self.inertia + by * (2.0 * self.tipping + by * self.weight);
        Self { tipping: self.tipping + by * self.weight, inertia, ..self }
    }

    /// With all its weight at one distance in from the hinge.
    pub fn at_arm(self, arm: f64) -> Self {
        Self { holding: self.weight * arm, ..self }
    }

    /// By virtual work: α0 = (Σ W x + M) / Σ W y, and α vanishes at a rotation of α0.
    pub fn oscillator(&self, restraint: Option<Restraint>) -> Oscillator {
        if self.tipping <= 0.0 {
            return Oscillator::FALLEN;
        }
        let mass_share = self.tipping * self.tipping / (self.weight * self.inertia);
        let lever = self.inertia / self.tipping;
        let moment = self.holding + restraint.map_or(0.0, |restraint| restraint.moment);
        Oscillator {
            onset: moment / (self.tipping * mass_share),
            softening: 1.0 / (mass_share * lever),
            mass_share,
            breaks_at: restraint.map_or(f64::INFINITY, |restraint| restraint.rotation * lever),
        }
    }

    /// One oscillator up to the loss of each restraint, with those that last as long, and one for gravity alone.
    pub fn stages<'a>(&'a self, restraints: &'a [Restraint]) -> impl Iterator<Item = Oscillator> + 'a {
        let until = |lost: &Restraint| {
            let lasting = restraints.iter().filter(|other| other.rotation >= lost.rotation);
            Some(Restraint { moment: lasting.map(|other| other.moment).sum(), ..*lost })
        };
        let held = restraints.iter().filter(|restraint| restraint.moment > 0.0).map(until);
        [None].into_iter().chain(held).map(|restraint| self.oscillator(restraint))
    }
}

impl Add for Body {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            weight: self.weight + other.weight,
            holding: self.holding + other.holding,
            tipping: self.tipping + other.tipping,
            inertia: self.inertia + other.inertia,
        }
    }
}

impl Pull {
    pub fn at(force: f64, height: f64) -> Self {
        Self { force, moment: force * height }
    }

    /// With a share of the pull on a body that stands at a height.
    pub fn with(self, over: Self, share: f64, height: f64) -> Self {
        Self {
            force: self.force + share * over.force,
            moment: self.moment + share * (over.moment + height * over.force),
        }
    }
}
