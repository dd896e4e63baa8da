//! Forces from the engineer's own model, in place of Pirca's.

use super::forces::{Demand, Method, WallForces};
use crate::base::message::Notes;
use crate::base::units::{Force, ratio};
use crate::codes::e030::{self, System};
use crate::codes::e070::MODERATE_SHARE;
use crate::model::{Block, Direction, Imported, Level};

pub fn overlay(demand: &mut Demand, block: &Block, imported: &Imported, notes: &mut Notes) {
    notes.assume("assumed.imported-forces");
    let growth = imported.weight.map_or(1.0, |weight| ratio(demand.weight(), weight));
    demand.method = Method::Imported;
    demand.walls = imported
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
    let min_share = e030::min_modal_share(demand.regularity.is_regular());
    for (direction, action) in [(Direction::X, &mut demand.actions.x), (Direction::Y, &mut demand.actions.y)] {
        let action = action;
        // The engineer's forces are for E.070's moderate earthquake, so they go with confined masonry's R0 at least.
        let r0 = action.resistance.r0.max(System::ConfinedMasonry.basic_reduction().unwrap_or(0.0));
        let relief = action.resistance.r0 / r0;
        for (shear, given) in action.storey_shears.iter_mut().zip(&imported.storey_shears) {
            *shear = given[direction].map_or_else(
                || {
                    notes.assume("assumed.static-storey-shear");
                    *shear * relief
                },
                |moderate| growth * moderate / MODERATE_SHARE,
            );
        }
        action.resistance.r0 = r0;
        let in_walls =
            block.walls_on(Level(0)).map(|(index, wall)| wall.share_along(direction).sqrt() * demand.walls[index].ve);
        let base: Force = imported.storey_shears[0][direction]
            .map_or_else(|| in_walls.sum(), |moderate| growth * moderate)
            / MODERATE_SHARE;
        action.modelled_shear = Some((base, min_share * relief * action.statics.base_shear));
    }
}
