//! The damage that a building should expect in each earthquake.

use crate::assess::capacity::nonlinear::pushover::Earthquake;
use crate::assess::{Harm, Outcome, expected};
use crate::base::keyword::Keyword;
use crate::base::units::Stress;
use crate::codes::e070;
use crate::field::Property;
use crate::field::materials::Derivation;
use crate::model::{Building, Material, MaterialKind};

/// One deviation under the median.
const LOW: f64 = 0.1587;

/// f'm must be given before v'm, which it caps.
pub(super) fn give(material: &mut Material, property: Property, value: Stress) {
    match (&mut material.kind, property) {
        (_, Property::Fb) => {}
        (MaterialKind::Concrete(concrete), _) => concrete.fc = value,
        (MaterialKind::Masonry(masonry), Property::Fm) => masonry.fm = value,
        (MaterialKind::Masonry(masonry), Property::Vm) => masonry.vm = value.min(e070::vm_cap(masonry.fm)),
        (MaterialKind::Masonry(masonry), _) => masonry.em = Some(value),
    }
}

fn at_fractile(building: &Building, derivations: &[Derivation], probability: f64) -> Building {
    let mut building = Building { as_tested: None, ..building.clone() };
    for derivation in derivations {
        let named = building.materials.iter_mut().filter(|material| material.name == derivation.material);
        named.for_each(|material| give(material, derivation.property, derivation.distribution().fractile(probability)));
    }
    building
}

pub(super) fn add_fragility(outcome: &mut Outcome, derivations: &[Derivation]) {
    let [median, low] = [0.5, LOW].map(|probability| at_fractile(&outcome.building, derivations, probability));
    for (result, fragility) in outcome.results.iter_mut().zip(expected::fragility(median, low)) {
        result.fragility = fragility;
    }
}

/// What one earthquake would do to a building's worst block.
#[derive(Clone, Copy, Debug)]
pub struct Forecast {
    /// The peak at the surface, in g. The building's use does not change it.
    pub acceleration: f64,
    /// Of each state or worse.
    pub chances: [f64; 4],
}

impl Forecast {
    /// Nothing unless every block has its fragility.
    pub fn of(outcome: &Outcome, earthquake: Earthquake) -> Option<Self> {
        let hazard = &outcome.building.site.hazard;
        let acceleration = earthquake.share() * hazard.zus() / hazard.u;
        let blocks = outcome.results.iter().map(|result| result.fragility).collect::<Option<Vec<_>>>()?;
        let chance =
            |state: usize| blocks.iter().map(|block| block.chance(Harm::ALL[state], acceleration)).fold(0.0, f64::max);
        Some(Self { acceleration, chances: std::array::from_fn(chance) })
    }

    /// The worst state that is as likely as not.
    pub fn likely(&self) -> Option<Harm> {
        self.chances.iter().rposition(|chance| *chance >= 0.5).map(|state| Harm::ALL[state])
    }

    pub fn collapse(&self) -> f64 {
        self.chances[3]
    }
}
