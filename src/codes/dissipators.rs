//! Shear links and viscous dampers, for which E.030 has no formulas.

use crate::base::message::Name;
use crate::base::units::{Force, Length, LineLoad, at_most};

/// The least share of the base shear that added damping leaves, and the most damping that is relied on.
/// After ASCE 7 ch. 18 and ASCE 41, whose texts were not checked.
pub const MIN_SHEAR_SHARE: f64 = 0.75;
pub const MAX_DAMPING: f64 = 0.3;

/// B, by which a damping ratio divides the spectrum for 5 %. ASCE 41, made exactly one at 5 %.
pub fn damping_coefficient(damping: f64) -> f64 {
    (5.6 - 5.0_f64.ln()) / (5.6 - (100.0 * damping.min(MAX_DAMPING)).ln())
}

/// The damping ratio that gives a B.
pub fn damping_for(coefficient: f64) -> f64 {
    ((5.6 - (5.6 - 5.0_f64.ln()) / coefficient).exp() / 100.0).min(MAX_DAMPING)
}

/// One row of a catalogue of Shear Link Bozzo devices.
#[derive(Clone, Debug, PartialEq)]
pub struct ShearLink {
    pub name: Name,
    /// K1 and K2.
    pub stiffness: LineLoad,
    pub hardening: LineLoad,
    /// Fy, Fmax and Da.
    pub strength: Force,
    pub max_force: Force,
    pub max_displacement: Length,
}

impl ShearLink {
    pub fn at_yield(&self) -> Length {
        self.strength / self.stiffness
    }

    /// On its bilinear backbone.
    pub fn force_at(&self, displacement: Length) -> Force {
        (self.stiffness * displacement).min(self.strength + self.hardening * (displacement - self.at_yield()))
    }

    /// The displacement at which it comes to its Da or to its Fmax.
    pub fn reach(&self) -> Length {
        self.max_displacement.min(self.at_yield() + (self.max_force - self.strength) / self.hardening)
    }

    /// The weakest that does not yield under a force and can take a displacement; or else the nearest to it.
    pub fn choose(catalogue: &[Self], force: Force, displacement: Length) -> Option<&Self> {
        let by_strength = |a: &&Self, b: &&Self| a.strength.value.total_cmp(&b.strength.value);
        let strong = || catalogue.iter().filter(|link| at_most(force, link.strength));
        strong()
            .filter(|link| at_most(displacement, link.reach()))
            .min_by(by_strength)
            .or_else(|| strong().min_by(by_strength))
            .or_else(|| catalogue.iter().max_by(by_strength))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::{kn, mm};
    use crate::codes::cases::cases;
    fn link(strength: f64, max_displacement: f64) -> ShearLink {
        ShearLink {
            name: "link".into(),
            stiffness: kn(200.0) / mm(1.0),
            hardening: kn(4.0) / mm(1.0),
            strength: kn(strength),
            max_force: kn(strength + 100.0),
            max_displacement: mm(max_displacement),
        }
    }

    /// ASCE 41's B = 4 / (5.6 − ln 100β), with 5.6 − ln 5 for its 4.
    #[test]
    fn added_damping() {
        cases! {
            damping_coefficient(0.05) => 1.0,
            damping_coefficient(0.20) => 1.5323, // (5.6 − ln(5)) / (5.6 − ln(20))
            damping_coefficient(0.50) => 1.8149, // (5.6 − ln(5)) / (5.6 − ln(30))
            damping_for(1.5) => 0.18909, // exp(5.6 − (5.6 − ln(5)) / 1.5) / 100
            damping_for(3.0) => 0.3,
        }
    }

    /// In kN and mm.
    #[test]
    fn backbone_of_a_shear_link() {
        cases! {
            link(100.0, 30.0).at_yield() => mm(0.5), // 100 / 200
            link(100.0, 30.0).force_at(mm(0.2)) => kn(40.0), // 200 · 0.2
            link(100.0, 30.0).force_at(mm(10.0)) => kn(138.0), // 100 + 4 · (10 − 0.5)
            link(100.0, 30.0).reach() => mm(25.5), // 0.5 + (200 − 100) / 4
            link(100.0, 20.0).reach() => mm(20.0),
        }
    }

    /// The weakest that serves, or else the nearest to it.
    #[test]
    fn choice_of_a_shear_link() {
        let catalogue = [link(300.0, 20.0), link(100.0, 20.0), link(200.0, 10.0)];
        let chosen = |force, moved| ShearLink::choose(&catalogue, kn(force), mm(moved)).unwrap().strength;
        cases! {
            chosen(150.0, 5.0) => kn(200.0),
            chosen(150.0, 15.0) => kn(300.0),
            chosen(150.0, 40.0) => kn(200.0),
            chosen(400.0, 5.0) => kn(300.0),
        }
    }
}
