//! The columns and bond beam that brace a wall where no rigid floor does. E.070 art. 18 and 31.5.

use super::Design;
use super::face::Face;
use crate::assess::checks::check::{CheckKind, Checks, Rule, Status};
use crate::assess::checks::limit::{Limit, Mechanism};
use crate::assess::checks::subject::{Subject, unknown_strength};
use crate::base::units::{Area, Length, Moment, Stress, Value, ratio};
use crate::base::working::{Calculation, step};
use crate::codes::e070::{self, Edges};
use crate::codes::{e030, e060};
use crate::model::layout::Head;
use crate::model::{Spot, Steel};

const BRACES: Rule = (CheckKind::Braces, "E.070-2006 art. 31.5");

/// What the earthquake puts on a framed wall's face, for design by strength, unless a rigid floor holds its top.
pub fn load(subject: &Subject<'_>, index: usize) -> Option<Stress> {
    let wall = &subject.block.walls[index];
    (wall.classification.is_framed && subject.block.head(index) < Head::Braced).then(|| {
        let face = Face::of_wall(subject, index, Edges::Four);
        face.acceleration(subject) / e030::ALLOWABLE_SHARE * face.weight
    })
}

/// Nothing unless the columns' depth and the bars of both members are known.
pub fn strength(
    subject: &Subject<'_>,
    index: usize,
    depth: Option<Length>,
    steel: &Steel,
) -> Option<Calculation<Stress>> {
    let wall = &subject.block.walls[index];
    let confinement = wall.confinement.as_ref()?;
    let fc = subject.building.material(confinement.concrete?).concrete()?.fc;
    let member = |bars: Area, width: Length| {
        e070::brace_strength(bars, width, wall.thickness, fc, steel.fy.unwrap_or(e060::USUAL_FY))
    };
    let (column, beam) = (member(steel.column_bars?, depth?), member(steel.beam_bars?, steel.beam_depth?));
    // A column has half of each panel beside it.
    let spacing = wall.panel_bounds(confinement).1 / if confinement.columns == Some(2) { 2.0 } else { 1.0 };
    let (beam, span) =
        subject.block.bond_beam_span(index).map_or((Moment::default(), wall.length), |span| (beam, span));
    Some(e070::braced_load(column, spacing, subject.block.storey(wall.level).clear_height, beam, span))
}

/// Says how the wall's braces came out. They pass with no line where a floor holds it, or where it has none.
pub fn check(
    subject: &Subject<'_>,
    index: usize,
    design: Option<Design>,
    checks: &mut Checks,
    limits: &mut Vec<Limit>,
) -> Status {
    let (block, wall) = (subject.block, &subject.block.walls[index]);
    let spot = || Spot { direction: Some(wall.direction.other()), ..Spot::wall(wall) };
    let Some((load, confinement)) = load(subject, index).zip(wall.confinement.as_ref()) else {
        let is_only_typed =
            wall.edges.is_some_and(Edges::holds_top) && block.head(index) < Head::Braced && wall.tie.is_none();
        if is_only_typed {
            checks.skip(BRACES, spot(), "missing.typed-brace");
        }
        return Status::Pass;
    };
    let (depth, steel) =
        design.map_or((confinement.depth, confinement.steel), |design| (Some(design.depth), design.steel(wall)));
    let shown = Value::area_load(load);
    let check = match strength(subject, index, depth, &steel) {
        Some(strength) => {
            limits.push(Limit::local(ratio(strength.result, load), Mechanism::OutOfPlane, spot()));
            let unknown = confinement.concrete.and_then(|id| unknown_strength(subject.building.material(id)));
            checks
                .compare(BRACES, spot(), (shown, strength.shown()), || vec![step!("w~u~" = shown), strength.step()])
                .unless_missing(unknown)
        }
        None => {
            let check = checks.skip(BRACES, spot(), "missing.brace-bars");
            check.demand = Some(shown);
            check
        }
    };
    check.attest(subject.building, block);
    check.status
}
