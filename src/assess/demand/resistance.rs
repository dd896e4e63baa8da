//! The structural system of a block in one direction, with its R0, period and drift limit.

use crate::base::message::{Notes, msg};
use crate::base::units::{Time, Value, at_most, seconds};
use crate::codes::e030::{self, System};
use crate::codes::e060;
use crate::model::{Block, Building, Direction, Masonry, Wall};

/// R0 assumed for unreinforced masonry unless the block gives its own.
pub const R_UNREINFORCED: f64 = 1.5;

/// A wall resists in each direction that it is within 60° of.
pub const RESISTING_SHARE: f64 = 0.25;

/// How a block resists in one direction.
#[derive(Clone, Copy, Debug)]
pub struct Resistance {
    pub system: System,
    pub r0: f64,
    pub period: Time,
    pub drift_limit: f64,
}

pub fn r_unreinforced(block: &Block) -> f64 {
    block.r_unreinforced.unwrap_or(R_UNREINFORCED)
}

pub fn resists(wall: &Wall, direction: Direction) -> bool {
    wall.share_along(direction) >= RESISTING_SHARE
}

/// The system with the least R0 among those that resist in a direction. E.030-2026 art. 20 and 22.
/// `wall_share` gives the share of the base shear in concrete walls.
pub fn system_along(
    building: &Building,
    block: &Block,
    direction: Direction,
    wall_share: impl FnOnce() -> f64,
) -> System {
    let has_masonry =
        block.walls.iter().any(|wall| resists(wall, direction) && building.material(wall.material).masonry().is_some());
    let holds = |wall: &Wall| wall.counts() && resists(wall, direction) && wall.is_reinforced();
    let is_adobe = |wall: &Wall| {
        resists(wall, direction) && building.material(wall.material).masonry().is_some_and(Masonry::is_adobe)
    };
    match has_masonry {
        true if block.walls.iter().any(is_adobe) => System::Adobe,
        false => System::of_concrete(wall_share()),
        true if block.levels().all(|level| block.walls_on(level).any(|(_, wall)| holds(wall))) => {
            System::ConfinedMasonry
        }
        true => System::UnreinforcedMasonry,
    }
}

pub fn resistance(
    building: &Building,
    block: &Block,
    direction: Direction,
    wall_share: impl FnOnce() -> f64,
    notes: &mut Notes,
) -> Resistance {
    let system = system_along(building, block, direction, wall_share);
    let braced =
        block.plan.iter().flat_map(|plan| plan.struts()).any(|infill| Direction::nearest(infill.axis) == direction);
    let by_code = system.basic_reduction().unwrap_or_else(|| {
        if system == System::Adobe {
            // The R that makes E.030's base shear E.080's.
            notes.assume("assumed.adobe-earthquake");
            return building.site.hazard.zus() * building.site.hazard.amplification(seconds(0.0))
                / block.adobe_coefficient(&building.site);
        }
        notes.assume(msg!("assumed.r-unreinforced", r = Value::number(r_unreinforced(block), 2)));
        r_unreinforced(block)
    });
    let r0 = match block.r_concrete {
        _ if !system.is_concrete() => by_code,
        Some(given) => given.min(by_code),
        None => {
            notes.assume(msg!("assumed.ductile-concrete", system = system, r = Value::number(by_code, 0)));
            by_code
        }
    };
    let has_steel =
        block.plan.iter().flat_map(|plan| &plan.braces).any(|brace| Direction::nearest(brace.axis) == direction);
    let r0 = if has_steel { r0.min(crate::codes::e090::BRACED_REDUCTION) } else { r0 };
    let has_links = block
        .plan
        .iter()
        .flat_map(|plan| &plan.devices)
        .any(|device| device.stiffness().is_some() && Direction::nearest(device.axis) == direction);
    let has_walls = has_steel || has_links || braced || block.walls.iter().any(|wall| resists(wall, direction));
    let period = block.periods[direction].unwrap_or(system.period(block.height(), has_walls, braced));
    // Infills crack as masonry does. E.070 art. 33.1.
    let drift_limit = if braced { System::ConfinedMasonry } else { system }.drift_limit();
    let is_thin = |wall: &Wall| resists(wall, direction) && !at_most(e060::MIN_WALL, wall.thickness);
    if system.is_concrete() && block.walls.iter().any(is_thin) {
        let (max_r0, max_drift) = e030::limited_ductility(building.site.hazard.edition);
        notes.assume(msg!(
            "assumed.limited-ductility",
            r = Value::number(max_r0, 1),
            drift = Value::number(max_drift, 3)
        ));
        return Resistance { system, r0: r0.min(max_r0), period, drift_limit: max_drift };
    }
    Resistance { system, r0, period, drift_limit }
}
