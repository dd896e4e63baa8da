//! The load and the allowable stress of a wall bent across its plane, for the full checks and the screening alike.

use crate::base::units::{Length, Stress};
use crate::codes::e030::{self, Exposure, Hazard};
use crate::codes::e070::{self, Edges, Unit};
use crate::codes::e080;
use crate::model::Level;

/// The load over the wall's weight, for allowable stresses, given Fi / Pi of the floors under and over it.
pub fn acceleration(hazard: &Hazard, exposure: Exposure, edges: Edges, floors: [Option<f64>; 2]) -> f64 {
    let holding = if edges.holds_top() && floors[1].is_some() { &floors[..] } else { &floors[..1] };
    e030::ALLOWABLE_SHARE * e030::wall_acceleration(hazard, exposure, holding)
}

/// The flexural tension allowed in masonry with no steel.
pub fn plain_tension(unit: Unit) -> Stress {
    if unit == Unit::Adobe { e080::FLEXURAL_TENSION / e080::safety_factor(false) } else { e070::PLAIN_TENSION }
}

/// The bending stress allowed in a sound wall under an axial stress.
pub fn allowed_stress(
    unit: Unit,
    fm: Stress,
    axial: Stress,
    [height, thickness]: [Length; 2],
    tension: Stress,
    level: Level,
) -> Stress {
    if unit == Unit::Adobe {
        return tension + axial;
    }
    let buckling = e070::buckling_stress(fm, height, thickness).result;
    e070::allowable_bending(fm, axial, buckling, tension, level == Level(0))
}
