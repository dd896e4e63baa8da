//! E.070's checks on each bearing wall in its plane.

use crate::assess::WallForces;
use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::strength;
use crate::assess::checks::subject::{Subject, unknown_strength};
use crate::base::message::{Message, Notes, msg};
use crate::base::units::Value;
use crate::base::working::{Working, step};
use crate::codes::e030::{self, Zone};
use crate::codes::e070;
use crate::model::{Confinement, Level, Masonry, Spot, Wall};

const PIER_DRIFT: Rule = (CheckKind::PierDrift, "EN 1998-3 Annex C");
const THICKNESS: Rule = (CheckKind::Thickness, "E.070-2006 art. 19.1 a");
const AXIAL: Rule = (CheckKind::Axial, "E.070-2006 art. 19.1 b");
const CONTINUITY: Rule = (CheckKind::Continuity, "E.070-2006 art. 17 b");
const PANEL: Rule = (CheckKind::Confinement, "E.070-2006 art. 20.1 b");
const MUST_BE_CONFINED: Rule = (CheckKind::MustBeConfined, "E.070-2006 art. 19.2 a");
const CONFINING_CONCRETE: Rule = (CheckKind::ConfiningConcrete, "E.070-2006 art. 20.1 f");
const CRACKING: Rule = (CheckKind::Cracking, "E.070-2006 art. 26.2");
const JACKET: Rule = (CheckKind::Jacket, "Circolare 7/2019 C8.5.II");

pub fn check(subject: &Subject<'_>, checks: &mut Checks, notes: &mut Notes) {
    let Subject { building, block, .. } = subject;
    for (index, wall) in block.walls.iter().enumerate() {
        match &block.plan {
            Some(_) if !wall.grounded => {
                _ = checks.holds(CONTINUITY, Spot::wall(wall), false, msg!("remark.not-grounded"))
            }
            None if wall.level > Level(0) && !wall.is_founded && block.wall_under(index).is_none() => {
                _ = checks.skip(CONTINUITY, Spot::wall(wall), "missing.wall-below")
            }
            _ => {}
        }
        let beneath = block.wall_beneath(index).map(|under| &block.walls[under]);
        let has_no_columns =
            |under: &Wall| under.confinement.is_none() && building.material(under.material).concrete().is_none();
        if wall.confinement.as_ref().is_some_and(|confinement| confinement.is_new)
            && beneath.is_some_and(has_no_columns)
        {
            checks.holds(CONTINUITY, Spot::wall(wall), false, msg!("remark.columns-not-grounded"));
        }
        match building.material(wall.material).masonry() {
            Some(masonry) if masonry.is_adobe() => {}
            Some(masonry) => {
                thickness(subject, wall, checks);
                axial(subject, index, masonry, checks, notes);
                cracking(subject, index, checks);
                redundancy(subject, index, checks);
                match wall.needed_confinement() {
                    Some(confinement) => confined(subject, wall, confinement, checks),
                    None if !wall.is_reinforced() => unconfined(subject, index, checks),
                    None => {}
                }
            }
            None => {}
        }
    }
    if block.walls.iter().any(|wall| wall.jacket.is_some() || wall.composite.is_some() || wall.condition.strength > 1.0)
    {
        checks.skip(JACKET, Spot::default(), "missing.jacket-rule");
    }
}

fn thickness(subject: &Subject<'_>, wall: &Wall, checks: &mut Checks) {
    let height = subject.block.storey(wall.level).clear_height;
    let required = e070::min_thickness(height, e070::max_slenderness(subject.building.site.zone));
    let provided = Value::section(wall.thickness);
    checks.compare(THICKNESS, Spot::wall(wall), (required.shown(), provided), || {
        vec![required.step(), step!("t" = provided)]
    });
}

fn axial(subject: &Subject<'_>, index: usize, masonry: &Masonry, checks: &mut Checks, notes: &mut Notes) {
    let wall = &subject.block.walls[index];
    let forces = &subject.demand.walls[index];
    let height = subject.block.storey(wall.level).clear_height;
    let fm = wall.condition.strength * masonry.fm;
    let buckling = e070::buckling_stress(fm, height, wall.thickness);
    let limit = e070::axial_limit(buckling.result, fm);
    let (min, max) = forces.service_bounds(&subject.building.site);
    if forces.pm.is_none() {
        notes.assume(msg!("assumed.pm-bounds", factor = WallForces::service_factor(&subject.building.site)));
    }
    let [low, high] = [min, max].map(|pm| e070::axial_stress(pm, wall.length, wall.thickness));
    let working =
        |stress: Value| vec![if stress == low.shown() { low } else { high }.step(), buckling.step(), limit.step()];
    checks
        .bracket(AXIAL, Spot::wall(wall), ((low.result, high.result), limit.result), "missing.pm", working)
        .unless_missing(unknown_strength(subject.building.material(wall.material)));
}

fn cracking(subject: &Subject<'_>, index: usize, checks: &mut Checks) {
    let wall = &subject.block.walls[index];
    let forces = &subject.demand.walls[index];
    let allowed = e070::allowable_shear(subject.strengths[index].vm);
    let working = || {
        let mut steps =
            Working::of(|working| strength::of_wall(subject.building, subject.block, wall, forces, working));
        steps.extend([allowed.step(), step!("V~e~" = forces.ve)]);
        steps
    };
    checks
        .compare(CRACKING, Spot::wall(wall), (forces.ve, allowed.result), working)
        .unless_missing(unknown_strength(subject.building.material(wall.material)));
}

/// A wall that a storey leans on must have a margin, since nothing could take over from it.
fn redundancy(subject: &Subject<'_>, index: usize, checks: &mut Checks) {
    if !subject.demand.is_leant_on(subject.block, index) {
        return;
    }
    let wall = &subject.block.walls[index];
    let rule = (CheckKind::Redundancy, subject.building.site.hazard.edition.clause(e030::Rule::Redundancy));
    let shear = e030::shear_without_redundancy(e030::REDUNDANCY_FACTOR, subject.demand.walls[index].ve);
    let allowed = e070::allowable_shear(subject.strengths[index].vm);
    checks
        .compare(rule, Spot::wall(wall), (shear.result, allowed.result), || vec![shear.step(), allowed.step()])
        .unless_missing(unknown_strength(subject.building.material(wall.material)));
}

fn confined(subject: &Subject<'_>, wall: &Wall, confinement: &Confinement, checks: &mut Checks) {
    let storey = subject.block.storey(wall.level);
    let largest = e070::max_panel(storey.height);
    checks.bracket(
        PANEL,
        Spot::wall(wall),
        (wall.panel_bounds(confinement), largest.result),
        "missing.longest-panel",
        |panel| vec![step!("L~m~" = panel), largest.step()],
    );
    let material = confinement.concrete.map(|id| subject.building.material(id));
    if let Some((material, concrete)) = material.and_then(|material| Some((material, material.concrete()?))) {
        let min = e070::MIN_CONFINING_STRENGTH;
        match unknown_strength(material) {
            Some(missing) => checks.skip(CONFINING_CONCRETE, Spot::wall(wall), missing),
            None => checks.compare(CONFINING_CONCRETE, Spot::wall(wall), (min, concrete.fc), || {
                vec![step!("f'~c,min~" = min), step!("f'~c~" = concrete.fc)]
            }),
        };
    }
}

/// A wall may stay unconfined only if it takes little shear and does not close the perimeter.
fn unconfined(subject: &Subject<'_>, index: usize, checks: &mut Checks) {
    let wall = &subject.block.walls[index];
    let ve = subject.demand.walls[index].ve;
    let storey = e070::MODERATE_SHARE * subject.demand.actions[wall.direction].storey_shears[wall.level.0];
    if let Some(pier) = subject.strengths[index].pier {
        let [drift, capacity] = [subject.demand.actions[wall.direction].drifts[wall.level.0], pier.drift]
            .map(|share| Value::number(share, 4));
        checks.compare(PIER_DRIFT, Spot::wall(wall), (drift, capacity), || {
            vec![step!("γ" = drift), step!("γ~SD~" = capacity)]
        });
    }
    let share = e070::shear_share(ve, storey);
    let allowed = match (wall.perimeter, subject.building.site.zone) {
        (Some(true), _) => 0.0,
        (_, Zone::Z1) => 1.0,
        _ => e070::SHARE_TO_REINFORCE,
    };
    let allowed = Value::percent(allowed, 1);
    checks
        .compare(MUST_BE_CONFINED, Spot::wall(wall), (share.shown(), allowed), || {
            vec![share.step(), step!("s~max~" = allowed)]
        })
        .unless_missing(wall.perimeter.is_none().then(|| Message::new("missing.perimeter")));
}
