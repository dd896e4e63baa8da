//! E.070's checks on the walls of a storey taken together.

use super::is_in_doubt;
use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::subject::{Subject, unknown_strength};
use crate::base::message::{Name, Notes, msg};
use crate::base::units::{Area, Force, Stress, at_most, ratio};
use crate::base::working::step;
use crate::codes::e070;
use crate::model::{Block, Direction, Level, Material, Slab, Spot, Wall};

const DENSITY: Rule = (CheckKind::Density, "E.070-2006 art. 19.2 b");
const STOREY_SHEAR: Rule = (CheckKind::StoreyShear, "E.070-2006 art. 26.4");

pub fn check(subject: &Subject<'_>, checks: &mut Checks, notes: &mut Notes) {
    let block = subject.block;
    let mut short: Vec<&Name> =
        block.walls.iter().filter(|wall| wall.grounded && !wall.counts()).map(|wall| &wall.name).collect();
    short.sort_unstable();
    short.dedup();
    if !short.is_empty() {
        notes.assume(msg!("assumed.short-walls", walls = short));
    }
    for direction in Direction::BOTH
        .into_iter()
        .filter(|direction| subject.demand.actions[*direction].resistance.system.is_masonry())
    {
        density(subject, direction, checks);
        block.levels().for_each(|level| storey_shear(subject, level, direction, checks));
    }
}

/// The walls of a storey that E.070 counts in a direction, each with its share.
fn counted<'a>(
    subject: &'a Subject<'_>,
    level: Level,
    direction: Direction,
) -> impl Iterator<Item = (usize, &'a Wall, f64)> + Clone {
    let walls = subject.block.counted_walls(level).filter(|(_, wall)| wall.is_reinforced());
    walls.map(move |(index, wall)| (index, wall, wall.share_along(direction))).filter(|(_, _, share)| *share > 1e-9)
}

/// Ec / Em, by which a concrete wall counts in the density of walls. E.070-2006 art. 19.2 b.
pub fn modular_ratio(material: &Material, em: Stress) -> f64 {
    material.concrete().map_or(1.0, |_| ratio(material.modulus(), em))
}

/// That of storey 1 less any light roofs beside its slab, or on a hillside that of the largest storey.
fn floor_area(block: &Block) -> Option<Area> {
    let of = |level: Level| {
        let slabs = || block.plan.iter().flat_map(|plan| plan.slabs_on(level));
        let rigid: Area = slabs().filter(|slab| !slab.flexible).map(Slab::area).sum();
        let beside: Area = slabs().filter(|slab| slab.flexible && !block.is_flexible(level)).map(Slab::area).sum();
        block
            .storey(level)
            .area
            .map(|area| if beside.value > 0.0 { (area - beside).max(rigid.min(area)) } else { area })
    };
    block
        .walls
        .iter()
        .filter(|wall| wall.is_founded)
        .filter_map(|wall| of(wall.level))
        .chain(of(Level(0)))
        .reduce(Area::max)
}

fn density(subject: &Subject<'_>, direction: Direction, checks: &mut Checks) {
    let Subject { building, block, .. } = subject;
    let masonry =
        block.walls.iter().map(|wall| building.material(wall.material)).filter(|material| material.masonry().is_some());
    // The stiffest masonry gives concrete walls the least credit.
    let Some(em) = masonry.map(Material::modulus).reduce(Stress::max) else { return };
    let spot = Spot::storey(Level(0), direction);
    let Some(floor) = floor_area(block) else {
        checks.skip(DENSITY, spot, "missing.area");
        return;
    };
    let section = |(_, wall, share): (usize, &Wall, f64)| {
        share * wall.area() * modular_ratio(building.material(wall.material), em)
    };
    let walls: Area = counted(subject, Level(0), direction).map(section).sum();
    let beyond_doubt: Area =
        counted(subject, Level(0), direction).filter(|(_, wall, _)| !is_in_doubt(subject, wall)).map(section).sum();
    let required = e070::required_density(&building.site.hazard, block.storeys.len());
    let provided = e070::density(walls, floor);
    checks
        .compare(DENSITY, spot, (required.shown(), provided.shown()), || vec![required.step(), provided.step()])
        .unless_missing((!at_most(required.result * floor, beyond_doubt)).then(|| "missing.doubtful-walls".into()));
}

/// ΣVm of the reinforced walls.
pub fn reinforced_strength(subject: &Subject<'_>, level: Level, direction: Direction) -> Force {
    counted(subject, level, direction).map(|(index, _, share)| share * subject.strengths[index].vm).sum()
}

fn storey_shear(subject: &Subject<'_>, level: Level, direction: Direction, checks: &mut Checks) {
    let shear = subject.demand.actions[direction].storey_shears[level.0];
    let strength = reinforced_strength(subject, level, direction);
    let unknown = counted(subject, level, direction)
        .find_map(|(_, wall, _)| unknown_strength(subject.building.material(wall.material)));
    let sure = counted(subject, level, direction).filter(|(_, wall, _)| !is_in_doubt(subject, wall));
    let beyond_doubt: Force = sure.map(|(index, _, share)| share * subject.strengths[index].vm).sum();
    let unknown = unknown.or((!at_most(shear, beyond_doubt)).then(|| "missing.doubtful-walls".into()));
    checks
        .compare(STOREY_SHEAR, Spot::storey(level, direction), (shear, strength), || {
            vec![step!("V~E~" = shear), step!("ΣV~m~" = strength)]
        })
        .unless_missing(unknown);
}
