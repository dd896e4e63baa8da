//! The structural system that a block has earned in one direction. E.030-2026 art. 20 and 22.

use super::gravity::Gravity;
use super::static_forces;
use crate::base::units::{Area, Force, at_most};
use crate::codes::e030::System;
use crate::codes::{e060, e070};
use crate::model::{Block, Building, Column, Direction, Level, MaterialKind, Wall, WallClass};

/// A wall resists in each direction that it is within 60° of.
pub const RESISTING_SHARE: f64 = 0.25;
/// Members with this share of a storey's section set its system, as walls do in Table 8 by their share of the shear.
const PREVAILING_SHARE: f64 = 0.7;

pub fn resists(wall: &Wall, direction: Direction) -> bool {
    wall.share_along(direction) >= RESISTING_SHARE
}

/// Whether some walls have most of the section of a storey's walls and columns.
pub fn prevails(block: &Block, level: Level, direction: Direction, is_of_kind: impl Fn(&Wall) -> bool) -> bool {
    let walls = || block.walls_through(level).map(|(_, wall)| wall).filter(|wall| wall.counts());
    let section = |wall: &Wall| wall.share_along(direction) * wall.area();
    let columns: Area =
        block.plan.iter().flat_map(|plan| &plan.columns).filter(|column| column.level == level).map(Column::area).sum();
    let of_kind: Area = walls().filter(|wall| is_of_kind(wall)).map(section).sum();
    of_kind.value > 0.0 && at_most(PREVAILING_SHARE * (walls().map(section).sum::<Area>() + columns), of_kind)
}

/// A wall's strength before any analysis, with α at 1, since that reflects the load and not the wall.
pub fn squat_strength(building: &Building, wall: &Wall, pg: Force) -> Force {
    wall.condition.strength
        * match &building.material(wall.material).kind {
            MaterialKind::Masonry(masonry) => {
                let bare = e070::cracking_shear(
                    masonry.unit.shear_coefficient(),
                    masonry.vm,
                    1.0,
                    wall.thickness,
                    wall.length,
                    pg,
                );
                wall.stiffening(building) * bare.result
            }
            MaterialKind::Concrete(concrete) => e060::wall_shear_strength(concrete.fc, wall.area()),
        }
}

/// In every storey the ductile walls must prevail, or be able to take the severe earthquake alone, in which case
/// the others may be unreinforced. E.070-2006 art. 26.4.
fn is_confined(building: &Building, block: &Block, gravity: &Gravity, direction: Direction) -> bool {
    let could_resist = |level: Level| {
        let system = System::ConfinedMasonry;
        let r0 = system.basic_reduction().unwrap_or(1.0);
        let severe = static_forces(building, block, gravity, system.period(block.height(), true, false), r0)
            .storey_shear(level.0);
        let ductile = block.counted_walls(level).filter(|(_, wall)| wall.is_ductile() && resists(wall, direction));
        let strength = |(index, wall): (usize, &Wall)| {
            wall.share_along(direction) * squat_strength(building, wall, gravity.loads[index].pg)
        };
        ductile.map(strength).sum::<Force>() >= severe
    };
    let has_no_others =
        |level: Level| block.walls_on(level).all(|(_, wall)| wall.is_ductile() || !resists(wall, direction));
    block
        .levels()
        .all(|level| has_no_others(level) || prevails(block, level, direction, Wall::is_ductile) || could_resist(level))
}

/// `wall_share` gives the share of the base shear in concrete walls.
pub fn along(
    building: &Building,
    block: &Block,
    gravity: &Gravity,
    direction: Direction,
    wall_share: impl Fn() -> f64,
) -> System {
    let is_adobe = |wall: &Wall| wall.class() == WallClass::Adobe;
    let masonry = || block.walls.iter().filter(|wall| resists(wall, direction) && wall.class() != WallClass::Concrete);
    let has_others =
        || block.has_columns() || block.walls.iter().any(|wall| resists(wall, direction) && !is_adobe(wall));
    match () {
        () if masonry().next().is_none() => System::of_concrete(wall_share()),
        () if masonry().all(is_adobe) && (!has_others() || prevails(block, Level(0), direction, is_adobe)) => {
            System::Adobe
        }
        () if is_confined(building, block, gravity, direction) => System::ConfinedMasonry,
        () => System::UnreinforcedMasonry,
    }
}
