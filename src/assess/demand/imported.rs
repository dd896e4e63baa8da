//! Forces from the engineer's own model, in place of Pirca's.

use super::{Demand, Drifts, Method, WallForces};
use crate::base::message::{Notes, msg};
use crate::base::units::{Force, at_most, ratio};
use crate::codes::e030::{self, System};
use crate::codes::e070::MODERATE_SHARE;
use crate::model::{Block, Direction, Imported, Level, Spot};

/// Walls that take less of a storey's shear are no system of walls, so forces are missing. E.030-2026 art. 20, Table 8.
pub const MIN_WALL_SHARE: f64 = 0.7;

/// Of the severe earthquake.
fn in_walls(walls: &[WallForces], block: &Block, level: Level, direction: Direction) -> Force {
    block.walls_through(level).map(|(index, wall)| wall.share_along(direction).sqrt() * walls[index].ve).sum::<Force>()
        / MODERATE_SHARE
}

fn scale(walls: &mut [WallForces], block: &Block, level: Level, direction: Direction, factor: f64) {
    for (index, _) in block.walls_on(level).filter(|(_, wall)| wall.direction == direction) {
        (walls[index].ve, walls[index].me) = (factor * walls[index].ve, factor * walls[index].me);
    }
}

pub fn overlay(demand: &mut Demand, block: &Block, imported: &Imported, notes: &mut Notes) {
    notes.assume("assumed.imported-forces");
    let growth = imported.weight.map_or(1.0, |weight| ratio(demand.weight(), weight));
    let min_share = e030::min_modal_share(demand.regularity.is_regular());
    let Demand { method, walls, actions, unbalanced, .. } = demand;
    *method = Method::Imported;
    *walls = imported
        .walls
        .iter()
        .map(|forces| WallForces {
            pg: forces.pg,
            pm: forces.pm,
            ve: growth * forces.ve,
            me: growth * forces.me,
            pe: Force::default(),
        })
        .collect();
    for (direction, action) in [(Direction::X, &mut actions.x), (Direction::Y, &mut actions.y)] {
        // The engineer's forces are for E.070's moderate earthquake, so they go with confined masonry's R0 at least.
        let r0 = action.resistance.r0.max(System::ConfinedMasonry.basic_reduction().unwrap_or(0.0));
        let relief = std::mem::replace(&mut action.resistance.r0, r0) / r0;
        let given = |level: Level| {
            imported.storey_shears[level.0][direction].map(|moderate| growth * moderate / MODERATE_SHARE)
        };
        let base = given(Level(0)).unwrap_or_else(|| in_walls(walls, block, Level(0), direction));
        let min = min_share * relief * action.statics.base_shear;
        action.modelled_shear = Some((base, min));
        // All but the displacements is scaled up to the least base shear. E.030-2026 art. 44.2.
        let factor = if base.value > 0.0 && !at_most(min, base) { ratio(min, base) } else { 1.0 };
        if factor > 1.0 {
            notes.warn(msg!(
                "warning.imported-forces-scaled",
                block = &block.id,
                direction = direction,
                factor = factor
            ));
        }
        for level in block.levels() {
            scale(walls, block, level, direction, factor);
            let statics = relief * action.storey_shears[level.0];
            if given(level).is_none() {
                notes.assume("assumed.static-storey-shear");
            }
            action.storey_shears[level.0] = given(level).map_or(statics, |shear| factor * shear);
            let (taken, shear) = (
                in_walls(walls, block, level, direction),
                given(level).map_or(min_share * statics, |shear| factor * shear),
            );
            /// For forces that were rounded as they were typed.
            const ROUNDING: f64 = 0.99;
            if taken < ROUNDING * shear {
                unbalanced.push((Spot::storey(level, direction), taken, shear));
            }
            if taken.value > 0.0 && taken < MIN_WALL_SHARE * shear && !block.has_columns() {
                scale(walls, block, level, direction, ratio(shear, taken));
            }
        }
        action.source = Drifts::Estimated;
        if let Some(sways) = &imported.sways[direction] {
            (action.drifts, action.displacements) =
                sways.iter().map(|(drift, displacement)| (growth * drift, growth * *displacement)).unzip();
            action.source = Drifts::Imported;
        }
    }
}
