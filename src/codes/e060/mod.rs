//! E.060-2009, Concreto Armado, in the kgf/cm² forms of its Annex II.

mod detailing;
mod loads;
pub mod section;
mod shear;
pub mod slenderness;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod theses;
pub mod two_way;

pub use detailing::*;
pub use loads::*;
pub use shear::*;

use crate::base::keyword::keywords;
use crate::base::units::{Ratio, Stress, at_most, kgf_cm2, mpa, percent, root_in};

/// The weakest concrete that may be structural. E.060-2009 art. 9.4.
pub const MIN_STRENGTH: Stress = mpa(17.0);
pub const USUAL_FY: Stress = kgf_cm2(4200.0);
const STEEL_MODULUS: Stress = kgf_cm2(2e6);

/// Strength reduction factors.
#[derive(Clone, Copy, Debug)]
pub struct Phi {
    pub flexure: f64,
    /// Of a tied member.
    pub compression: f64,
    pub shear: f64,
}

impl Phi {
    /// E.060-2009 art. 9.3.2.
    pub const DESIGN: Self = Self { flexure: 0.90, compression: 0.70, shear: 0.85 };
    /// E.060-2009 art. 20.2.5.
    const MEASURED: Self = Self { flexure: 1.0, compression: 0.85, shear: 0.90 };
}

/// A member's concrete and steel.
#[derive(Clone, Copy, Debug)]
pub struct Grades {
    pub fc: Stress,
    pub fy: Stress,
    /// Whether its bars have no ribs.
    pub plain: bool,
    /// Whether its sizes and materials were measured as chapter 20 asks.
    pub measured: bool,
}

impl Grades {
    pub fn usual(fc: Stress) -> Self {
        Self { fc, fy: USUAL_FY, plain: false, measured: false }
    }

    pub fn phi(&self) -> Phi {
        if self.measured { Phi::MEASURED } else { Phi::DESIGN }
    }

    /// fr. E.060-2009 art. 9.6.2.3.
    pub fn rupture(&self) -> Stress {
        2.0 * root(self.fc)
    }

    /// The design stresses of plain concrete in flexure and in shear. Under 140 kgf/cm² it is cyclopean.
    /// E.060-2009 art. 22.5 and E.060-2009 art. 22.10.
    pub fn unreinforced(&self) -> [Stress; 2] {
        let (phi, fc) =
            if at_most(kgf_cm2(140.0), self.fc) { (0.65, self.fc) } else { (0.5, self.fc.min(kgf_cm2(100.0))) };
        [0.42, 0.11].map(|factor| phi * factor * root_in(fc, mpa))
    }
}

/// f'c as far as it counts under a root, which is up to √f'c = 26.4 kgf/cm².
/// E.060-2009 art. 11.1.2 and E.060-2009 art. 12.1.2.
fn counted(fc: Stress) -> Stress {
    fc.min(kgf_cm2(26.4 * 26.4))
}

/// √f'c.
fn root(fc: Stress) -> Stress {
    root_in(counted(fc), kgf_cm2)
}

/// Modulus of elasticity of normal-weight concrete. E.060-2009 art. 8.5.
pub fn modulus(fc: Stress) -> Stress {
    4700.0 * root_in(fc, mpa)
}

/// Shear modulus. E.060-2009 art. 8.5.
pub fn shear_modulus(modulus: Stress) -> Stress {
    modulus / 2.3
}

keywords! {
    pub enum Medium in "medium" { Soil = "soil" | "suelo", Water = "water" | "agua" }
}

keywords! {
    /// To sulfates. Table 4.4.
    pub enum Exposure in "exposure" { Negligible = "negligible", Moderate = "moderate", Severe = "severe", VerySevere = "very-severe" }
}

impl Exposure {
    /// Exactly 2 % or 10 000 ppm falls in no row of the table, and is given the worse.
    pub fn of(sulfates: Ratio, medium: Medium) -> Self {
        let limits = if medium == Medium::Soil { [0.1, 0.2, 2.0] } else { [0.015, 0.15, 1.0] };
        let reached = limits.into_iter().filter(|limit| at_most(percent(*limit), sulfates)).count();
        [Self::Negligible, Self::Moderate, Self::Severe, Self::VerySevere][reached]
    }

    /// The type of cement, the greatest water-cement ratio and the least f'c.
    pub fn concrete(self) -> Option<(&'static str, f64, Stress)> {
        match self {
            Self::Negligible => None,
            Self::Moderate => Some(("II, MS", 0.50, mpa(28.0))),
            Self::Severe | Self::VerySevere => Some(("V", 0.45, mpa(31.0))),
        }
    }
}
