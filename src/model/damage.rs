//! What a survey saw wrong with a member, and what is left of the member for it.

use std::path::PathBuf;

use super::Level;
use crate::base::keyword::keywords;
use crate::base::message::Name;
use crate::base::units::{Length, at_most, mm};

keywords! {
    pub enum DamageKind in "damage" {
        Crack = "crack" | "fisura" | "grieta",
        Damp = "damp" | "humedad",
        Salts = "salts" | "salitre" | "eflorescencia" | "sales",
        Settlement = "settlement" | "asentamiento",
    }
}

keywords! {
    /// Classes I to IV of the Japanese guideline for post-earthquake damage evaluation (Nakano and others, 2004).
    pub enum Grade in "grade" {
        Slight = "slight" | "leve" | "1" | "I",
        Moderate = "moderate" | "moderado" | "2" | "II",
        Heavy = "heavy" | "fuerte" | "grave" | "3" | "III",
        Severe = "severe" | "severo" | "4" | "IV",
    }
}

impl Grade {
    /// The guideline's widths for concrete; for masonry, those of BRE Digest 251's categories 1, 2 and 3.
    pub fn of_crack(width: Length, concrete: bool) -> Self {
        let limits = if concrete { [0.2, 1.0, 2.0] } else { [1.0, 5.0, 15.0] };
        [Self::Slight, Self::Moderate, Self::Heavy, Self::Severe]
            [limits.into_iter().filter(|limit| !at_most(width, mm(*limit))).count()]
    }

    /// The guideline's factor for walls and brittle columns. Using it on stiffness too, down to a tenth, is assumed.
    pub fn condition(self) -> Condition {
        let left: f64 = match self {
            Self::Slight => 0.95,
            Self::Moderate => 0.60,
            Self::Heavy => 0.30,
            Self::Severe => 0.0,
        };
        Condition { strength: left, stiffness: left.max(0.1) }
    }
}

/// The shares of its strength and stiffness that a member keeps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Condition {
    pub strength: f64,
    pub stiffness: f64,
}

impl Condition {
    pub const SOUND: Self = Self { strength: 1.0, stiffness: 1.0 };

    pub fn worsen(&mut self, other: Self) {
        *self = Self { strength: self.strength.min(other.strength), stiffness: self.stiffness.min(other.stiffness) };
    }
}

#[derive(Clone, Debug)]
pub struct Damage {
    pub element: Name,
    pub level: Level,
    pub kind: DamageKind,
    pub width: Option<Length>,
    pub grade: Grade,
    pub condition: Condition,
    pub photo: Option<PathBuf>,
    pub note: Option<Name>,
}
