//! Units and the strength of masonry. E.070-2006 art. 5, E.070-2006 art. 13 and E.070-2006 art. 24.7.

use crate::base::keyword::keywords;
use crate::base::units::{Length, Stress, UnitWeight, kgf_cm2, m, mpa, root_in};
use crate::base::working::formula;
use crate::codes::e030::Zone;
use crate::codes::{e020, e080};

keywords! {
    /// The brick or block.
    pub enum Unit in "unit" {
        ClayHandmade = "clay-handmade" | "king kong artesanal" | "artesanal",
        ClayIndustrial = "clay-industrial" | "king kong industrial" | "industrial",
        ClayRejilla = "clay-rejilla" | "rejilla",
        ClayHollow = "clay-hollow" | "hollow" | "hueco",
        ClayTubular = "clay-tubular" | "tubular" | "pandereta",
        SandLime = "sand-lime" | "silice-cal",
        SandLimeDedalo = "sand-lime-dedalo",
        SandLimeStandard = "sand-lime-standard",
        ConcreteBlock = "concrete-block" | "bloque de concreto",
        Adobe = "adobe" | "tapial",
    }
}

impl Unit {
    fn is_sand_lime(self) -> bool {
        matches!(self, Self::SandLime | Self::SandLimeDedalo | Self::SandLimeStandard)
    }

    pub fn is_hollow(self) -> bool {
        matches!(self, Self::ClayHollow | Self::ClayTubular)
    }

    /// The most storeys of a building with these units in its bearing walls. E.070-2006 art. 5.3, Table 2.
    /// Blocks are taken as grouted, as Table 9's are.
    pub fn max_storeys(self, zone: Zone) -> Option<usize> {
        match (self, zone) {
            (Self::ClayTubular, Zone::Z1) => Some(2),
            (_, Zone::Z1) => None,
            (Self::ClayHandmade, _) => Some(2),
            _ => self.is_hollow().then_some(0),
        }
    }

    /// f'm and v'm of untested masonry.
    /// E.070-2006 art. 13.9, Table 9; for blocks its weakest row, and for adobe E.080's least.
    /// Table 9 has no hollow or tubular brick. They take EN 1996-1-1's K fb^0.7 fm^0.3 for its groups 2 and 4, with
    /// Table 1's weakest brick in the strongest mortar that counts with it, and its initial shear strength of 0.2 MPa.
    pub fn tabulated(self) -> (Stress, Stress) {
        let by_eurocode = |k: f64| (mpa(k * 4.9_f64.powf(0.7) * 9.8_f64.powf(0.3)), mpa(0.2));
        let (fm, vm) = match self {
            Self::ClayHandmade => (35.0, 5.1),
            Self::ClayIndustrial => (65.0, 8.1),
            Self::ClayRejilla => (85.0, 9.2),
            Self::SandLime => (110.0, 9.7),
            Self::SandLimeDedalo => (95.0, 9.7),
            Self::SandLimeStandard => (110.0, 9.2),
            Self::ConcreteBlock => (74.0, 8.6),
            Self::ClayHollow => return by_eurocode(0.45),
            Self::ClayTubular => return by_eurocode(0.35),
            Self::Adobe => return (e080::COMPRESSION, e080::SHEAR),
        };
        (kgf_cm2(fm), kgf_cm2(vm))
    }

    /// Em. E.070-2006 art. 24.7.
    pub fn modulus(self, fm: Stress) -> Stress {
        match self {
            Self::Adobe => e080::MODULUS,
            Self::ConcreteBlock => 700.0 * fm,
            _ if self.is_sand_lime() => 600.0 * fm,
            _ => 500.0 * fm,
        }
    }

    /// The longest that a wall may run with no control joint. E.070-2006 art. 17 f.
    pub fn control_joint_spacing(self) -> Length {
        m(if self == Self::ConcreteBlock { 8.0 } else { 25.0 })
    }

    /// The factor on v'm in Vm. E.070-2006 art. 26.3.
    pub fn shear_coefficient(self) -> f64 {
        if self.is_sand_lime() { 0.35 } else { 0.5 }
    }

    pub fn unit_weight(self) -> UnitWeight {
        match self {
            Self::ClayHollow | Self::ClayTubular => e020::HOLLOW_MASONRY,
            Self::Adobe => e020::ADOBE,
            _ => e020::SOLID_MASONRY,
        }
    }
}

/// Whether f'm must come from prisms, and not from Table 9. E.070-2006 art. 13.1, Table 7.
pub fn needs_prisms(zone: Zone, storeys: usize) -> bool {
    storeys > if zone == Zone::Z1 { 5 } else { 2 }
}

/// Whether v'm must come from wallettes. Its zone 3 is today's 3 and 4. E.070-2006 art. 13.1, Table 7.
pub fn needs_wallettes(zone: Zone, storeys: usize) -> bool {
    match zone {
        Zone::Z1 => false,
        Zone::Z2 => storeys > 5,
        Zone::Z3 | Zone::Z4 => storeys > 2,
    }
}

/// Gm. E.070-2006 art. 24.7.
pub fn shear_modulus(modulus: Stress) -> Stress {
    0.4 * modulus
}

/// The most that v'm may be in design. E.070-2006 art. 13.8, in its MPa form, which admits all of Table 9's clay rows.
pub fn vm_cap(fm: Stress) -> Stress {
    0.319 * root_in(fm, mpa)
}

formula! {
    /// Mean less one standard deviation. E.070-2006 art. 5.4 and E.070-2006 art. 13.7.
    pub fn characteristic(mean: Stress = "m", deviation: Stress = "s") -> Stress = "f~k~" {
        mean - deviation
    }
}
