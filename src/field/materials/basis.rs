//! The rules that turn a set of results into a characteristic value.

use super::evidence::Evidence;
use crate::base::keyword::keywords;
use crate::base::statistics::{Sample, fractile_factor};
use crate::base::units::{Quantity, Stress, ratio};
use crate::base::working::{Step, formula, step};
use crate::codes::{e070, in_place};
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
    fn normal_fractile(mean: Stress = "m", factor: f64 = "k~n~", deviation: Stress = "s") -> Stress = "f~k~" {
        mean - factor * deviation
    }

    /// The same, of a lognormal distribution.
    fn lognormal_fractile(median: Stress = "exp(m~y~)", factor: f64 = "k~n~", spread: f64 = "s~y~" in Number(3)) -> Stress = "f~k~" {
        median * exp(-factor * spread)
    }
}

fn en_13791(evidence: &Evidence) -> Option<Step> {
    let cores = Sample::of(&evidence.two_to_one).filter(|cores| cores.n >= in_place::EN_MIN_CORES)?;
    let mean = Stress::from_si(cores.mean);
    let deviation = Stress::from_si(cores.deviation?.max(0.08 * cores.mean));
    let lowest = Stress::from_si(evidence.two_to_one.iter().copied().reduce(f64::min)?);
    let k = fractile_factor(cores.n);
    let margin = in_place::en_margin(lowest);
    Some(in_place::en_characteristic(mean, k, deviation, lowest, margin).step())
}

impl Basis {
    /// The characteristic value with its working, or nothing where the rule cannot be applied to so few results.
    pub fn apply(self, evidence: &Evidence) -> Option<Step> {
        let (mean, n) = (evidence.mean, evidence.independent);
        Some(match (self, evidence.deviation) {
            (Self::Mean, _) | (Self::E070, None) => step!("f~k~" = mean),
            (Self::E070, Some(s)) => e070::characteristic(mean, s).step(),
            (Self::En1990, Some(s)) if n >= 3 => normal_fractile(mean, fractile_factor(n), s).step(),
            (Self::Lognormal, _) if n >= 3 => {
                let median = Stress::from_si(evidence.logs.mean.exp());
                lognormal_fractile(median, fractile_factor(n), evidence.logs.deviation?).step()
            }
            (Self::Aci562, Some(s)) if evidence.property == Property::Fc && n >= 2 => {
                in_place::aci_equivalent(mean, in_place::aci_count_factor(n), ratio(s, mean), n as f64).step()
            }
            (Self::En13791, _) => en_13791(evidence)?,
            // The fractile of each code: one deviation under the mean for masonry, 5 % for concrete.
            (Self::Bayesian, _) => {
                step!("f~k~" = evidence.posterior.fractile(if evidence.property == Property::Fc { 0.05 } else { 0.16 }))
            }
            _ => return None,
        })
    }
}
