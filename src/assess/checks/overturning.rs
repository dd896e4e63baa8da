//! The whole block against overturning.

use super::check::{CheckKind, Checks};
use super::subject::Subject;
use crate::base::geometry::{Point, Segment, component};
use crate::base::units::{Force, Moment, m, ratio};
use crate::codes::e020;
use crate::codes::e030::{self, Rule};
use crate::model::{Direction, Level, Spot};

/// The block as a rigid body, about the nearer edge of its walls and columns.
pub fn check(subject: &Subject<'_>, direction: Direction, checks: &mut Checks) {
    let Subject { building, block, demand, .. } = subject;
    let rule = (CheckKind::Overturning, building.site.hazard.edition.clause(Rule::Overturning));
    let along = |at: Point| component(at, direction.axis());
    // The lower half of what stands on the ground shakes with it, and still holds the block down.
    let walls = block.walls_through(Level(0)).map(|(_, wall)| {
        (
            wall.weight_with_columns(building, block.storey(wall.level).clear_height),
            wall.axis.map(Segment::middle).unwrap_or_default(),
        )
    });
    let columns = block.plan.iter().flat_map(|plan| &plan.columns).filter(|column| column.level == Level(0));
    let columns = columns
        .map(|column| (e020::REINFORCED_CONCRETE * column.area() * block.storey(Level(0)).clear_height, column.at));
    let floors = demand.gravity.floors.iter().map(|floor| (floor.weight, floor.centre));
    let weights: Vec<(Force, Point)> =
        walls.chain(columns).map(|(weight, at)| (weight / 2.0, at)).chain(floors).collect();
    let weight: Force = weights.iter().map(|(weight, _)| *weight).sum();
    let arm = match &block.plan {
        Some(plan) => {
            let centre: f64 = weights.iter().map(|(part, at)| along(*at) * ratio(*part, weight)).sum();
            let base = plan.layout.verticals.iter().filter(|vertical| vertical.is_founded);
            let edges = base.flat_map(|vertical| {
                vertical.axis.ends().map(|end| (along(end) - vertical.reach, along(end) + vertical.reach))
            });
            edges
                .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
                .map(|(low, high)| (centre - low).min(high - centre).max(0.0))
        }
        None => block.storey(Level(0)).size.map(|size| along(size) / 2.0),
    };
    let Some(arm) = arm.map(m) else {
        checks.skip(rule, Spot::along(direction), "missing.size");
        return;
    };
    let toppling: Moment = demand.actions[direction]
        .storey_shears
        .iter()
        .zip(&block.storeys)
        .map(|(shear, storey)| *shear * storey.height)
        .sum();
    let demanded = e030::overturning_moment(e030::overturning_factor(building.site.hazard.edition), toppling);
    let restoring = e030::restoring_moment(weight, arm);
    checks.compare(rule, Spot::along(direction), (demanded.result, restoring.result), || {
        vec![demanded.step(), restoring.step()]
    });
}
