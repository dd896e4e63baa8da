//! The floors as diaphragms, and the proportions of the block. E.070 art. 14 to 17.

use geo::{Area as _, BooleanOps};

use super::check::{CheckKind, Checks, Rule};
use super::subject::Subject;
use crate::assess::demand::Method;
use crate::base::geometry;
use crate::base::geometry::Point;
use crate::base::message::msg;
use crate::base::units::{Value, at_most, ratio};
use crate::codes::e070;
use crate::model::{Block, Direction, Level, Plan, Slab, Spot};

const FLEXIBLE: Rule = (CheckKind::Diaphragm, "E.070-2006 art. 16.1");
const SIDES: Rule = (CheckKind::FloorShape, "E.070-2006 art. 14.2");
const ELEVATION: Rule = (CheckKind::Elevation, "E.070-2006 art. 15.3");
const CONTROL_JOINTS: Rule = (CheckKind::ControlJoints, "E.070-2006 art. 17 f");
const LINTELS: Rule = (CheckKind::Lintels, "E.070-2006 art. 24.5");

/// Past its limit, such a measure needs the engineer's judgement, and is no failure.
fn within(rule: Rule, spot: Spot, (value, limit): (Value, Value), missing: &'static str, checks: &mut Checks) {
    if at_most(value.si, limit.si) {
        checks.compare(rule, spot, (value, limit), Vec::new);
    } else {
        checks.skip(rule, spot, missing).demand = Some(value);
    }
}

/// Of the rigid part of the floor over a storey, where that is known.
fn sides(block: &Block, level: Level) -> Option<Point> {
    let rigid = || block.plan.iter().flat_map(|plan| plan.slabs_on(level)).filter(|slab| !slab.flexible);
    let [low, high] = geometry::bounds(rigid().flat_map(|slab| geo::CoordsIter::coords_iter(&slab.shape)));
    rigid().next().map(|_| high - low).or(block.storey(level).size)
}

/// Whether any floor is too long for its width to be taken as rigid with no more proof.
pub fn has_long_floor(block: &Block) -> bool {
    let is_long = |size: Point| !at_most(size.x.max(size.y), e070::MAX_FLOOR_RATIO * size.x.min(size.y));
    block.levels().any(|level| !block.is_flexible(level) && sides(block, level).is_some_and(is_long))
}

/// Whether another storey stands over a flexible floor. A light roof with nothing over it is the top of its own part.
pub fn is_built_on(plan: &Plan, slab: &Slab) -> bool {
    let over = plan.layout.outlines.get(slab.level.0 + 1);
    slab.flexible
        && over.is_some_and(|over| {
            // Eaves may overlap it.
            over.shape.intersection(&slab.shape).unsigned_area()
                > 0.2 * slab.area().value.min(over.shape.unsigned_area())
        })
}

fn diaphragm(block: &Block, level: Level, checks: &mut Checks) {
    let spot = Spot { level: Some(level), ..Spot::default() };
    if let Some(plan) = &block.plan {
        if plan.slabs_on(level).any(|slab| is_built_on(plan, slab)) {
            checks.holds(FLEXIBLE, spot.clone(), false, msg!("remark.flexible-floor"));
        }
        let rigid: Vec<&Slab> = plan.slabs_on(level).filter(|slab| !slab.flexible).collect();
        if let [first, rest @ ..] = &rigid[..]
            && !block.is_flexible(level)
            && rest.iter().fold(first.shape.clone(), |all, slab| all.union(&slab.shape)).0.len() > 1
        {
            checks.skip(SIDES, spot.clone(), "missing.one-diaphragm");
        }
    }
    match sides(block, level) {
        _ if block.is_flexible(level) => {}
        Some(size) => {
            let ratios = (size.x.max(size.y) / size.x.min(size.y), e070::MAX_FLOOR_RATIO);
            within(SIDES, spot, (ratios.0.into(), ratios.1.into()), "missing.long-floor", checks);
        }
        None => _ = checks.skip(SIDES, spot, "missing.floor-size"),
    }
}

pub fn check(subject: &Subject<'_>, checks: &mut Checks) {
    let Subject { building, block, demand, .. } = subject;
    if !Direction::BOTH.into_iter().any(|direction| demand.actions[direction].resistance.system.is_masonry()) {
        return;
    }
    block.levels().for_each(|level| diaphragm(block, level, checks));
    let outline = block.plan.as_ref().map(|plan| plan.layout.outlines[0].bounds).map(|[low, high]| high - low);
    match outline.or(block.storey(Level(0)).size) {
        Some(size) => {
            let ratios = (block.height().value / size.x.min(size.y), e070::MAX_ELEVATION_RATIO);
            within(ELEVATION, Spot::default(), (ratios.0.into(), ratios.1.into()), "missing.slender-block", checks);
        }
        None => _ = checks.skip(ELEVATION, Spot::default(), "missing.size"),
    }
    let runs = block.walls.iter().filter_map(|wall| {
        let spacing = building.material(wall.material).fired_masonry()?.unit.control_joint_spacing();
        Some((wall.pier.as_ref().map_or(wall.length, |pier| pier.wall.length), spacing))
    });
    if let Some((length, spacing)) = runs.max_by(|a, b| ratio(a.0, a.1).total_cmp(&ratio(b.0, b.1))) {
        within(CONTROL_JOINTS, Spot::default(), (length.into(), spacing.into()), "missing.long-wall", checks);
    }
    if demand.method != Method::Imported
        && demand.analysis.iter().flat_map(|analysis| &analysis.spans).any(|span| span.0.is_none())
    {
        checks.skip(LINTELS, Spot::default(), "missing.lintels");
    }
}
