//! Other ways to idealise a building, to see whether the verdict hangs on the model.

use std::sync::Arc;

use crate::base::keyword::keywords;
use crate::model::{Building, Coupling};

keywords! {
    /// Another way to idealise the same building.
    pub enum Variant in "variant" { Coupled = "coupled", Uncoupled = "uncoupled", Bare = "bare-frames" }
}

impl Variant {
    /// The building so idealised, if that changes any of its blocks.
    pub(super) fn of(self, building: &Building) -> Option<Building> {
        let mut other = building.clone();
        let mut changed = false;
        for block in other.blocks.iter_mut().filter(|block| block.imported.is_none()) {
            let Some(plan) = block.plan.as_mut().map(Arc::make_mut) else { continue };
            let couples = !block.walls.is_empty() && plan.beams.len() + plan.layout.gaps.len() > 0;
            match (self, plan.idealisation.coupling) {
                (Self::Coupled, Coupling::None) if couples => plan.idealisation.coupling = Coupling::Beams,
                (Self::Uncoupled, Coupling::Beams) if couples => plan.idealisation.coupling = Coupling::None,
                (Self::Bare, _) if plan.struts().next().is_some() => plan.idealisation.struts = false,
                _ => continue,
            }
            changed = true;
        }
        changed.then_some(other)
    }
}
