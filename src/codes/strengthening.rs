//! The strength of damaged, jacketed and wrapped walls, for which the Peruvian codes have no formulas.

use crate::base::units::{Force, Length, LineLoad};
use crate::base::working::formula;

formula! {
    /// What damage leaves of a strength, or what a repair makes of it.
    pub fn in_condition(condition: f64 = "λ", sound: Force = "V~m~") -> Force = "V~m~" {
        condition * sound
    }

    /// With a share of the mesh's yield force, up to the gain of Circolare 7/2019 C8.5.II.
    pub fn with_mesh(bare: Force = "V~m~", efficiency: f64 = "η", mesh: Force = "V~s~", gain: f64 = "g") -> Force = "V~m,j~" {
        min(bare + efficiency * mesh, gain * bare)
    }

    /// What fibres carry over the lesser of a wall's length and height. After ACI 549.4R and ACI 440.7R.
    pub fn fibre_shear(
        phi: f64 = "φ",
        faces: f64 = "n" in Number(0),
        pull: LineLoad = "p~f~",
        length: Length = "L",
        height: Length = "h",
    ) -> Force = "φV~f~" {
        phi * faces * pull * min(length, height)
    }

    /// Fibres add at most half of the bare wall's strength. After ACI 549.4R.
    pub fn with_fibres(bare: Force = "V~m~", fibres: Force = "φV~f~") -> Force = "V~m,f~" {
        bare + min(fibres, 0.5 * bare)
    }

    /// A mesh and fibres on one wall do not add up.
    pub fn stronger_cover(meshed: Force = "V~m,j~", wrapped: Force = "V~m,f~") -> Force = "V~m~" {
        max(meshed, wrapped)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::m;
    use crate::codes::cases::{cases, tf};

    /// Circolare 7/2019 C8.5.II caps the gain.
    #[test]
    fn damaged_and_meshed_walls() {
        cases! {
            in_condition(0.7, tf(12.0)) => tf(8.4), // 0.7 · 12
            with_mesh(tf(12.0), 0.5, tf(8.0), 1.5) => tf(16.0), // 12 + 0.5 · 8
            with_mesh(tf(12.0), 0.5, tf(20.0), 1.5) => tf(18.0), // 1.5 · 12
        }
    }

    /// After ACI 549.4R and ACI 440.7R.
    #[test]
    fn wrapped_walls() {
        cases! {
            fibre_shear(0.75, 2.0, tf(1.5) / m(1.0), m(4.0), m(2.4)) => tf(5.4), // 0.75 · 2 · 1.5 · 2.4
            fibre_shear(0.75, 1.0, tf(1.5) / m(1.0), m(2.0), m(2.4)) => tf(2.25), // 0.75 · 1.5 · 2
            with_fibres(tf(12.0), tf(5.4)) => tf(17.4), // 12 + 5.4
            with_fibres(tf(8.0), tf(5.4)) => tf(12.0), // 8 + 0.5 · 8
            stronger_cover(tf(16.0), tf(17.4)) => tf(17.4),
            stronger_cover(tf(18.0), tf(17.4)) => tf(18.0),
        }
    }
}
