//! The rules that turn a set of results into a characteristic value.

use crate::base::keyword::keywords;
use crate::base::units::Stress;
use crate::base::working::formula;
use crate::field::Property;

keywords! {
    pub enum Basis in "basis" {
        E070 = "e070" | "E.070",
        En1990 = "en1990" | "normal",
        Lognormal = "en1990-lognormal" | "lognormal",
        Aci562 = "aci562",
        En13791 = "en13791",
        Bayesian = "bayesian" | "bayes",
        Mean = "mean" | "promedio",
    }
}

keywords! {
    /// How well the building is known. EN 1998-3, and LC1 to LC3 of the Italian code.
    pub enum Knowledge in "knowledge" { Limited = "KL1" | "LC1" | "1", Normal = "KL2" | "LC2" | "2", Full = "KL3" | "LC3" | "3" }
}

impl Knowledge {
    pub fn confidence_factor(self) -> f64 {
        match self {
            Self::Limited => 1.35,
            Self::Normal => 1.20,
            Self::Full => 1.00,
        }
    }
}

/// What the project asks of a material's statistics.
#[derive(Clone, Copy, Debug, Default)]
pub struct Choice {
    pub basis: Option<Basis>,
    pub knowledge: Option<Knowledge>,
}

impl Choice {
    /// A confidence factor divides the mean, unless a basis is named.
    pub fn basis_for(self, property: Property) -> Basis {
        match (property, self.basis) {
            (Property::Em, _) => Basis::Mean,
            (Property::Fb, _) => Basis::E070,
            (_, Some(basis)) => basis,
            _ if self.knowledge.is_some() => Basis::Mean,
            (Property::Fc, None) => Basis::Aci562,
            _ => Basis::E070,
        }
    }
}

formula! {
    /// The 5 % fractile of a normal distribution, as EN 1990 estimates it.
    pub fn normal_fractile(mean: Stress = "m", factor: f64 = "k~n~", deviation: Stress = "s") -> Stress = "f~k~" {
        mean - factor * deviation
    }

    /// The same, of a lognormal distribution.
    pub fn lognormal_fractile(median: Stress = "exp(m~y~)", factor: f64 = "k~n~", spread: f64 = "s~y~" in Number(3)) -> Stress = "f~k~" {
        median * exp(-factor * spread)
    }
}
