//! E.070's checks on each bearing wall in its plane.

use super::{framing, meshed};
use crate::assess::WallForces;
use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::limit::Limit;
use crate::assess::checks::strength;
use crate::assess::checks::subject::{Subject, unknown_strength};
use crate::base::message::{Message, Notes, msg};
use crate::base::units::{Force, Length, Value, ratio};
use crate::base::working::{Working, step};
use crate::codes::e030::{self, Zone};
use crate::codes::e070;
use crate::model::{Level, Masonry, Spot, WallClass};

const PIER_DRIFT: Rule = (CheckKind::PierDrift, "EN 1998-3 Annex C");
const THICKNESS: Rule = (CheckKind::Thickness, "E.070-2006 art. 19.1 a");
const AXIAL: Rule = (CheckKind::Axial, "E.070-2006 art. 19.1 b");
const CONTINUITY: Rule = (CheckKind::Continuity, "E.070-2006 art. 17 b");
const MUST_BE_CONFINED: Rule = (CheckKind::MustBeConfined, "E.070-2006 art. 19.2 a");
const CRACKING: Rule = (CheckKind::Cracking, "E.070-2006 art. 26.2");
const JACKET: Rule = (CheckKind::Jacket, "Circolare 7/2019 C8.5.II");

pub fn check(subject: &Subject<'_>, checks: &mut Checks, limits: &mut Vec<Limit>, notes: &mut Notes) {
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
        let Some(masonry) = building.material(wall.material).fired_masonry() else { continue };
        if let Some(confinement) = wall.needed_confinement() {
            framing::check(subject, wall, confinement, checks);
        }
        if wall.class() == WallClass::Column {
            stub(subject, index, checks);
            continue;
        }
        thickness(subject, index, checks);
        axial(subject, index, masonry, checks, notes);
        cracking(subject, index, checks);
        redundancy(subject, index, checks);
        match wall.class() {
            WallClass::Plain => unconfined(subject, index, checks),
            WallClass::Meshed => meshed::check(subject, index, checks, limits),
            _ => {}
        }
    }
    if block.walls.iter().any(|wall| wall.jacket.is_some() || wall.composite.is_some() || wall.condition.strength > 1.0)
    {
        checks.skip(JACKET, Spot::default(), "missing.jacket-rule");
    }
}

fn thickness(subject: &Subject<'_>, index: usize, checks: &mut Checks) {
    let (wall, height) = (&subject.block.walls[index], subject.block.effective_height(index));
    let required = e070::min_thickness(height, e070::max_slenderness(subject.building.site.zone));
    let provided = Value::section(wall.thickness);
    checks.compare(THICKNESS, Spot::wall(wall), (required.shown(), provided), || {
        vec![required.step(), step!("t" = provided)]
    });
}

/// A pier too short to count as a wall is a part of the walls that cross it, and shares its load with them.
/// Gives their flanges as more length of it, and the least and the most that those carry.
fn bonded_flanges(subject: &Subject<'_>, index: usize) -> (Length, (Force, Force)) {
    let Subject { building, block, demand, .. } = subject;
    let wall = &block.walls[index];
    let flanges =
        block.plan.iter().flat_map(|plan| &plan.layout.flanges[index]).filter(|_| wall.length < e070::MIN_LENGTH);
    let alike = flanges
        .filter(|flange| block.walls[flange.wall].material == wall.material && block.walls[flange.wall].counts());
    alike.fold(Default::default(), |(length, loads): (Length, (Force, Force)), flange| {
        let cross = &block.walls[flange.wall];
        let width = flange.width.min(6.0 * cross.thickness);
        let (share, (min, max)) =
            (ratio(width, cross.length), demand.walls[flange.wall].service_bounds(&building.site));
        (length + width * ratio(cross.thickness, wall.thickness), (loads.0 + share * min, loads.1 + share * max))
    })
}

/// A stub that is its own confining column carries its load on concrete.
fn stub(subject: &Subject<'_>, index: usize, checks: &mut Checks) {
    let service = subject.demand.walls[index].service_bounds(&subject.building.site).1;
    let wall = &subject.block.walls[index];
    framing::crushing(subject, wall, service, Spot::wall(wall), checks);
}

fn axial(subject: &Subject<'_>, index: usize, masonry: &Masonry, checks: &mut Checks, notes: &mut Notes) {
    let wall = &subject.block.walls[index];
    let forces = &subject.demand.walls[index];
    let height = subject.block.effective_height(index);
    let fm = wall.condition.strength * masonry.fm;
    let buckling = e070::buckling_stress(fm, height, wall.thickness);
    let limit = e070::axial_limit(buckling.result, fm);
    let (min, max) = forces.service_bounds(&subject.building.site);
    if forces.pm.is_none() {
        notes.assume(msg!("assumed.pm-bounds", factor = WallForces::service_factor(&subject.building.site)));
    }
    let (more, on_more) = bonded_flanges(subject, index);
    let stress = |pm: Force, on_more: Force| {
        let (alone, together) = (
            e070::axial_stress(pm, wall.length, wall.thickness),
            e070::axial_stress(pm + on_more, wall.length + more, wall.thickness),
        );
        if together.result < alone.result { together } else { alone }
    };
    let (low, high) = (stress(min, on_more.0), stress(max, on_more.1));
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
            Working::of(|working| strength::of_wall(subject.building, subject.block, index, forces, working));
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

/// A wall may stay unconfined only if it takes little shear and does not close the perimeter.
fn unconfined(subject: &Subject<'_>, index: usize, checks: &mut Checks) {
    let wall = &subject.block.walls[index];
    let ve = subject.demand.walls[index].ve;
    let storey = e070::MODERATE_SHARE * subject.demand.actions[wall.direction].storey_shears[wall.level.0];
    let drift = subject.demand.actions[wall.direction].known_drift(wall.level);
    if drift.is_none() {
        checks.skip(PIER_DRIFT, Spot::wall(wall), "missing.imported-drifts");
    }
    if let Some((pier, drift)) = subject.strengths[index].pier.zip(drift) {
        let [drift, capacity] = [drift, pier.drift].map(|share| Value::number(share, 4));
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
