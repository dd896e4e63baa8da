//! Infills as struts, and the short columns that partial ones leave.

use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::limit::{Limit, Mechanism};
use crate::assess::checks::subject::{Subject, unknown_strength};
use crate::assess::demand::columns;
use crate::base::message::{Notes, msg};
use crate::base::units::{Force, Length, m, ratio};
use crate::base::working::{Working, formula, step};
use crate::codes::{e060, e070};
use crate::model::{Column, Direction, ElementId, Spot};

const STRUT: Rule = (CheckKind::Infill, "E.070-2006 art. 33.4");
const SHORT_COLUMN: Rule = (CheckKind::ShortColumn, "E.060-2009 ch. 11");

formula! {
    fn damaged_strut(condition: f64 = "λ", sound: Force = "R") -> Force = "R" {
        condition * sound
    }
}

/// With no stirrups known, a short column passes only if its concrete stays elastic, and fails if no stirrups could save it.
fn short_column(
    subject: &Subject<'_>,
    column: &Column,
    direction: Direction,
    (free, shear): (Length, Force),
    checks: &mut Checks,
    limits: &mut Vec<Limit>,
) {
    let r = subject.demand.actions[direction].statics.r;
    let concrete = e060::Phi::DESIGN.shear * columns::of_column(subject.building, column);
    let spot = Spot { element: Some(ElementId::Column(column.name.clone())), ..Spot::storey(column.level, direction) };
    // It has no ductility to count on until its stirrups show some.
    limits.push(Limit::local(ratio(concrete, r * shear), Mechanism::BrittleShear, spot.clone()));
    let (demand, capacity, lacking) = match r * shear <= concrete {
        true => (r * shear, concrete, unknown_strength(subject.building.material(column.material))),
        false => (shear, e060::SHEAR_CEILING * concrete, Some("missing.short-column".into())),
    };
    checks
        .compare(SHORT_COLUMN, spot, (demand, capacity), || {
            vec![step!("h~l~" = free), step!("V~u~" = demand), step!("φV~n~" = capacity)]
        })
        .unless_missing(lacking);
}

pub fn check(subject: &Subject<'_>, checks: &mut Checks, limits: &mut Vec<Limit>, notes: &mut Notes) {
    let Some((plan, analysis)) = subject.block.plan.as_deref().zip(subject.demand.analysis.as_ref()) else { return };
    for (infill, force) in plan.struts().zip(&analysis.struts) {
        let material = subject.building.material(infill.material);
        let Some(masonry) = material.masonry() else { continue };
        let strength = |working: &mut Working| {
            let sound =
                e070::strut_strength(masonry.fm, m(infill.axis.length()), infill.height, infill.thickness, working);
            match infill.condition.strength {
                1.0 => sound,
                left => working.show(damaged_strut(left, sound)),
            }
        };
        let spot = Spot { element: Some(infill.id()), ..Spot::storey(infill.level, Direction::nearest(infill.axis)) };
        checks
            .compare(STRUT, spot, (*force, strength(&mut Working::discarded())), || {
                [vec![step!("C" = *force)], Working::of(strength)].concat()
            })
            .unless_missing(unknown_strength(material));
    }
    let mut count: usize = 0;
    for ((column, forces), direction) in plan
        .columns
        .iter()
        .zip(&analysis.columns)
        .flat_map(|column| Direction::BOTH.map(|direction| (column, direction)))
    {
        let Some(free) = subject.block.free_height(column, direction.axis()) else { continue };
        count += 1;
        // With its steel known, the column's own check of shear takes the free height.
        if !column.basis.is_new && (column.cage.bars[0].is_none() || column.cage.hoops.is_none()) {
            short_column(subject, column, direction, (free, forces[direction].shear), checks, limits);
        }
    }
    if count > 0 {
        notes.warn(msg!("warning.short-columns", block = &subject.block.id, count = count));
    }
}
