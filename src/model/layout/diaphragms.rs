//! Which walls and columns a floor ties together, where only a part of it is rigid.

use geo::{Distance, Euclidean};

use super::{Head, Vertical, validity};
use crate::base::geometry::{Point, Segment};
use crate::model::Slab;
use crate::model::plan::Plan;
use crate::model::storey::Level;

/// A member this near a slab, past its own face, is cast with it.
const REACH: f64 = 0.2;

pub fn head(vertical: &Vertical, rigid: &[&Slab]) -> Head {
    const SAMPLES: u8 = 8;
    let is_held =
        |at: Point| rigid.iter().any(|slab| Euclidean.distance(&geo::Point(at), &slab.shape) <= vertical.reach + REACH);
    let Segment { start, end } = vertical.axis;
    let held = (0..SAMPLES)
        .filter(|at| is_held(start + (end - start) * ((f64::from(*at) + 0.5) / f64::from(SAMPLES))))
        .count();
    match held {
        _ if 2 * held >= usize::from(SAMPLES) => Head::Braced,
        0 if !is_held(start) && !is_held(end) => Head::Loose,
        _ => Head::Tied,
    }
}

/// Sets the heads of a storey's members, and says whether its floor is flexible as a whole.
/// It is, if most of its area is, or if what reaches its rigid part could not hold that part alone.
pub fn trace(plan: &Plan, level: Level, verticals: &[Vertical], heads: &mut [Head]) -> bool {
    if plan.slabs.is_empty() {
        return false;
    }
    let (loose, rigid): (Vec<&Slab>, Vec<&Slab>) = plan.slabs_on(level).partition(|slab| slab.flexible);
    let standing = || (0..verticals.len()).filter(|index| verticals[*index].level == level);
    standing().for_each(|index| heads[index] = head(&verticals[index], &rigid));
    let tied: Vec<&Vertical> =
        standing().filter(|index| heads[*index] > Head::Loose).map(|index| &verticals[index]).collect();
    let area = |slabs: &[&Slab]| slabs.iter().map(|slab| slab.area().value).sum::<f64>();
    let stands = validity::weakness(&tied, true, plan.turn).is_none();
    if loose.is_empty() && !stands {
        standing().for_each(|index| heads[index] = heads[index].max(Head::Tied));
    }
    !loose.is_empty() && (!stands || area(&loose) > area(&rigid))
}
