//! What every strength test hands on to the statistics.

use super::TestKind;
use crate::base::keyword::keywords;
use crate::base::message::Name;
use crate::base::units::Stress;

keywords! {
    pub enum Property in "property" { Fm = "fm", Vm = "vm", Fc = "fc", Fb = "fb", Em = "em" }
}

impl Property {
    /// The test that measures it most directly.
    pub fn surest_test(self) -> TestKind {
        match self {
            Self::Fm => TestKind::Prisms,
            Self::Vm => TestKind::Wallettes,
            Self::Fc => TestKind::Cores,
            Self::Fb => TestKind::Units,
            Self::Em => TestKind::DoubleFlatJack,
        }
    }
}

/// One specimen's evidence on one property.
#[derive(Clone, Debug)]
pub struct Reading {
    pub material: Option<Name>,
    pub specimen: Name,
    pub test: TestKind,
    pub property: Property,
    pub value: Stress,
    /// A core's strength as EN 13791 takes it.
    pub two_to_one: Option<Stress>,
    /// For a value from a correlation, its standard error and the count of cores behind it.
    pub correlation: Option<(Stress, usize)>,
    /// The 90 % interval of a value that is only an indication, and no basis for design.
    pub indication: Option<(Stress, Stress)>,
}

impl Reading {
    pub fn direct(material: &Option<Name>, specimen: &Name, test: TestKind, property: Property, value: Stress) -> Self {
        let (material, specimen) = (material.clone(), specimen.clone());
        Self { material, specimen, test, property, value, two_to_one: None, correlation: None, indication: None }
    }
}
