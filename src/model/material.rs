//! Materials with the values that the analysis uses.

use crate::base::message::Name;
use crate::base::units::{Stress, UnitWeight};
use crate::codes::{e020, e060, e070};

/// An index into [`super::Building::materials`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MaterialId(pub usize);

#[derive(Clone, Debug)]
pub struct Material {
    pub name: Name,
    pub kind: MaterialKind,
    /// False when a strength is only Pirca's assumption, on which no check may pass.
    pub established: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum MaterialKind {
    Masonry(Masonry),
    Concrete(Concrete),
}

#[derive(Clone, Copy, Debug)]
pub struct Masonry {
    pub unit: e070::Unit,
    pub fm: Stress,
    pub vm: Stress,
    /// A measured or adopted modulus, in place of the code's multiple of f'm.
    pub em: Option<Stress>,
    /// Whether each strength has tests behind it.
    pub is_fm_tested: bool,
    pub is_vm_tested: bool,
    /// Whether an engineer's report lifts E.070's limit on handmade brick.
    pub waived: bool,
}

impl Masonry {
    pub fn is_tested(&self) -> bool {
        self.is_fm_tested && self.is_vm_tested
    }

    pub fn is_adobe(&self) -> bool {
        self.unit == e070::Unit::Adobe
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Concrete {
    pub fc: Stress,
}

impl Material {
    pub fn masonry(&self) -> Option<&Masonry> {
        match &self.kind {
            MaterialKind::Masonry(masonry) => Some(masonry),
            MaterialKind::Concrete(_) => None,
        }
    }

    /// Masonry that E.070 covers, which adobe is not.
    pub fn fired_masonry(&self) -> Option<&Masonry> {
        self.masonry().filter(|masonry| !masonry.is_adobe())
    }

    pub fn concrete(&self) -> Option<&Concrete> {
        match &self.kind {
            MaterialKind::Concrete(concrete) => Some(concrete),
            MaterialKind::Masonry(_) => None,
        }
    }

    pub fn modulus(&self) -> Stress {
        match &self.kind {
            MaterialKind::Masonry(masonry) => masonry.em.unwrap_or(masonry.unit.modulus(masonry.fm)),
            MaterialKind::Concrete(concrete) => e060::modulus(concrete.fc),
        }
    }

    pub fn shear_modulus(&self) -> Stress {
        match self.kind {
            MaterialKind::Masonry(_) => e070::shear_modulus(self.modulus()),
            MaterialKind::Concrete(_) => e060::shear_modulus(self.modulus()),
        }
    }

    pub fn unit_weight(&self) -> UnitWeight {
        self.masonry().map_or(e020::REINFORCED_CONCRETE, |masonry| masonry.unit.unit_weight())
    }
}
