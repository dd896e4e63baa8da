//! The structural system of a block in one direction, with its R0, period and drift limit.

use super::gravity::Gravity;
use super::system::{self, resists};
use crate::base::message::{Notes, msg};
use crate::base::units::{Time, Value, at_most, seconds};
use crate::codes::e030::{self, System};
use crate::codes::e060;
use crate::model::{Block, Building, Direction, Wall, WallClass};

/// R0 assumed for unreinforced masonry unless the block gives its own.
pub const R_UNREINFORCED: f64 = 1.5;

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

pub fn resistance(
    building: &Building,
    block: &Block,
    gravity: &Gravity,
    direction: Direction,
    wall_share: impl Fn() -> f64,
    notes: &mut Notes,
) -> Resistance {
    let system = system::along(building, block, gravity, direction, &wall_share);
    let braced =
        block.plan.iter().flat_map(|plan| plan.struts()).any(|infill| Direction::nearest(infill.axis) == direction);
    // The R that makes E.030's base shear E.080's.
    let of_adobe = || {
        building.site.hazard.zus() * building.site.hazard.amplification(seconds(0.0))
            / block.adobe_coefficient(&building.site)
    };
    let by_code = system.basic_reduction().unwrap_or_else(|| {
        if system == System::Adobe {
            notes.assume("assumed.adobe-earthquake");
            return of_adobe();
        }
        notes.assume(msg!("assumed.r-unreinforced", r = Value::number(r_unreinforced(block), 2)));
        if r_unreinforced(block) > R_UNREINFORCED {
            notes.warn(msg!(
                "warning.r-unreinforced-raised",
                block = &block.id,
                r = r_unreinforced(block),
                usual = R_UNREINFORCED
            ));
        }
        r_unreinforced(block)
    });
    // The least R0 of the systems present governs. E.030-2026 art. 22.2.
    let has_adobe = block.walls.iter().any(|wall| wall.class() == WallClass::Adobe && resists(wall, direction));
    let by_code = if has_adobe { by_code.min(of_adobe()) } else { by_code };
    let is_flat = system.is_concrete() && block.has_flat_floors() && wall_share() < e060::FLAT_SLAB_WALL_SHARE;
    let by_code = if is_flat {
        notes.assume(msg!("assumed.flat-floors", r = R_UNREINFORCED));
        R_UNREINFORCED
    } else {
        by_code
    };
    let r0 = match block.r_concrete {
        _ if !system.is_concrete() || is_flat => by_code,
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
    let period = system.period(block.height(), has_walls, braced);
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

impl Resistance {
    /// With the period that the engineer typed, unless it is well over both hn / CT and that of the model.
    /// A longer period lowers the forces, and E.030 allows no cracked sections to justify one. E.030-2026 art. 30.2 and 36.
    pub fn with_typed_period(
        self,
        block: &Block,
        direction: Direction,
        modelled: impl FnOnce() -> Time,
        notes: &mut Notes,
    ) -> Self {
        /// For the differences between two honest models. Assumed.
        const MARGIN: f64 = 1.25;
        let Some(typed) = block.periods[direction] else { return self };
        let found = self.period.max(modelled());
        if at_most(typed, MARGIN * found) {
            return Self { period: typed, ..self };
        }
        notes.warn(msg!(
            "warning.period-too-long",
            block = &block.id,
            direction = direction,
            typed = typed,
            found = found
        ));
        Self { period: found, ..self }
    }
}
