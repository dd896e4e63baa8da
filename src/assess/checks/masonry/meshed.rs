//! A wall that counts as reinforced by its mesh must also stand its bending. E.070 art. 28.

use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::limit::{Limit, Mechanism};
use crate::assess::checks::strength;
use crate::assess::checks::subject::{Subject, unknown_strength};
use crate::base::units::ratio;
use crate::codes::e070;
use crate::model::Spot;

const BENDING: Rule = (CheckKind::WallBending, "E.070-2006 art. 28.3");

pub fn check(subject: &Subject<'_>, index: usize, checks: &mut Checks, limits: &mut Vec<Limit>) {
    let (wall, forces) = (&subject.block.walls[index], &subject.demand.walls[index]);
    let material = subject.building.material(wall.material);
    let Some(masonry) = material.masonry() else { return };
    let moment = e070::design_moment(forces.me);
    let phi = e070::flexure_factor(forces.pg, wall.condition.strength * masonry.fm, wall.thickness, wall.length);
    let strength =
        e070::flexural_strength(phi.result, strength::end_steel(subject.block, index), wall.length, forces.pg);
    checks
        .compare(BENDING, Spot::wall(wall), (moment.result, strength.result), || {
            vec![moment.step(), phi.step(), strength.step()]
        })
        .unless_missing(unknown_strength(material));
    limits.push(Limit::local(ratio(strength.result, moment.result), Mechanism::Flexure, Spot::wall(wall)));
}
