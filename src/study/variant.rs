//! Other ways to idealise a building, to see whether the verdict hangs on the model.

use std::sync::Arc;

use crate::assess::Outcome;
use crate::base::keyword::keywords;
use crate::model::{Building, Coupling};

keywords! {
    /// Another way to idealise the same building.
    pub enum Variant in "variant" { Coupled = "coupled", Uncoupled = "uncoupled", Bare = "bare-frames" }
}

impl Variant {
    /// The building so idealised, if that changes any of its blocks.
    pub(super) fn of(self, outcome: &Outcome) -> Option<Building> {
        let mut other = outcome.building.clone();
        let mut changed = false;
        for (block, result) in
            other.blocks.iter_mut().zip(&outcome.results).filter(|(block, _)| block.imported.is_none())
        {
            let Some(plan) = block.plan.as_mut().map(Arc::make_mut) else { continue };
            let couples = !block.walls.is_empty() && plan.beams.len() + plan.layout.gaps.len() > 0;
            match (self, result.demand.is_coupled(plan)) {
                (Self::Coupled, false) if couples => {
                    (plan.idealisation.coupling, plan.idealisation.by_bond_beams) = (Coupling::Beams, false)
                }
                (Self::Uncoupled, true) if couples => plan.idealisation.coupling = Coupling::None,
                (Self::Bare, _) if plan.struts().next().is_some() => plan.idealisation.struts = false,
                _ => continue,
            }
            changed = true;
        }
        changed.then_some(other)
    }
}
