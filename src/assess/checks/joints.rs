//! Joints between blocks, and setbacks from the lot line.

use super::check::{CheckKind, Checks};
use crate::assess::Demand;
use crate::assess::demand::Drifts;
use crate::base::message::{Notes, msg};
use crate::base::units::{Length, Value, interpolate, m};
use crate::base::working::step;
use crate::codes::e030::{self, Rule};
use crate::model::{Adjacent, Block, Building, Direction, ElementId, Joint, Spot};

/// A block's inelastic displacement at a height.
fn displacement(block: &Block, demand: &Demand, direction: Direction, height: Length) -> Length {
    let floors = block
        .levels()
        .map(|level| (block.elevation(level).value, demand.actions[direction].displacements[level.0].value));
    m(interpolate(&[(0.0, 0.0)].into_iter().chain(floors).collect::<Vec<(f64, f64)>>(), height.value))
}

/// What the code asks between a block and the lot line, beside a neighbour as tall as it.
pub fn setback(building: &Building, block: &Block, demand: &Demand, direction: Direction) -> Length {
    e030::setback(
        e030::min_joint(&building.site.hazard, block.height()),
        displacement(block, demand, direction, block.height()),
        m(0.0),
    )
    .result
}

pub fn check(building: &Building, demands: &[&Demand], index: usize, checks: &mut Checks, notes: &mut Notes) {
    let block = &building.blocks[index];
    let hazard = &building.site.hazard;
    let rule = (CheckKind::Joint, hazard.edition.clause(Rule::Joint));
    let is_met = |other: &Block| {
        other.joints.iter().any(|joint| matches!(&joint.beyond, Adjacent::Block(id) if *id == block.id))
    };
    match (block.joints.is_empty() && !building.blocks.iter().any(is_met), building.blocks.len()) {
        (true, 1) => notes.assume("assumed.free-standing"),
        (true, _) => _ = checks.skip(rule, Spot::default(), msg!("missing.joint")),
        (false, _) => {}
    }
    for Joint { name, direction, gap, beyond, .. } in &block.joints {
        let mut is_known = true;
        let mut sway_of = |block: &Block, demand: &Demand, height: Length| {
            let is_estimated = demand.actions[*direction].source == Drifts::Estimated;
            is_known &= !is_estimated;
            if is_estimated { m(0.0) } else { displacement(block, demand, *direction, height) }
        };
        let needed = match beyond {
            Adjacent::Block(id) => {
                let Some((other, demand)) = building.blocks.iter().zip(demands).find(|(other, _)| other.id == *id)
                else {
                    continue;
                };
                let height = block.height().min(other.height());
                let min = e030::min_joint(hazard, height);
                let theirs = sway_of(other, demand, height);
                e030::joint(min, sway_of(block, demands[index], height), theirs)
            }
            Adjacent::Neighbour { height, set_back } => {
                let height = height.map_or(block.height(), |theirs| theirs.min(block.height()));
                let min = e030::min_joint(hazard, height);
                let theirs = if *set_back { m(0.0) } else { min / 2.0 };
                e030::setback(min, sway_of(block, demands[index], height), theirs)
            }
        };
        let spot = Spot { element: Some(ElementId::Joint(name.clone())), ..Spot::along(*direction) };
        checks
            .compare(rule, spot, (needed.shown(), Value::section(*gap)), || {
                vec![needed.step(), step!("j" = Value::section(*gap))]
            })
            .unless_missing((!is_known).then(|| "missing.imported-drifts".into()));
    }
}
