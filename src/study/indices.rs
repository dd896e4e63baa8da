//! What a reader must be told about a building's two indices.

use crate::assess::{BlockResult, Limit, Outcome};
use crate::base::message::{Notes, msg};
use crate::field::Property;
use crate::field::materials::Derivation;
use crate::model::Block;

/// A block whose indices are more than a factor of two apart.
pub struct Gap<'a> {
    pub block: &'a Block,
    pub by_code: &'a Limit,
    pub for_life: &'a Limit,
}

/// Of the block with the lowest safety index. One that its weight would crush has its own warning.
pub fn gap(outcome: &Outcome) -> Option<Gap<'_>> {
    let (block, result) = super::findings::weakest_block(outcome).filter(|(_, result)| result.crushed().is_empty())?;
    let (by_code, for_life) = (result.code_governing(), result.governing());
    (by_code.index.max(for_life.index) > 2.0 * by_code.index.min(for_life.index)).then_some(Gap {
        block,
        by_code,
        for_life,
    })
}

pub fn is_crushed(outcome: &Outcome) -> bool {
    outcome.results.iter().any(|result| !result.crushed().is_empty())
}

/// Names what the figures say cannot stand, and the test to repeat if they come from one.
pub(super) fn note_crushed(outcome: &Outcome, derivations: &[Derivation], notes: &mut Notes) {
    let mut note = |(block, result): (&Block, &BlockResult)| {
        let first = result.crushed().first()?;
        let wall = block.walls.iter().find(|wall| first.level == Some(wall.level) && first.element == Some(wall.id()));
        let material = wall.map(|wall| &outcome.building.material(wall.material).name);
        let tested = derivations.iter().find(|found| {
            Some(&found.material) == material && found.property == Property::Fm && found.evidence.is_some()
        });
        let (element, storey, more) =
            (first.name(), first.level.map(|level| level.number()), result.crushed().len() - 1);
        notes.warn(match tested {
            Some(found) => msg!(
                "warning.tests-cannot-stand",
                element = element,
                storey = storey,
                more = more,
                material = &found.material,
                test = Property::Fm.surest_test()
            ),
            None => msg!("warning.cannot-stand", element = element, storey = storey, more = more),
        });
        Some(())
    };
    outcome.blocks().for_each(|block| _ = note(block));
}
