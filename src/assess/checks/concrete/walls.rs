//! A block's concrete walls, with the forces of its analysis or of the engineer's model.

use super::job::Job;
use crate::assess::WallForces;
use crate::assess::checks::subject::Subject;
use crate::base::units::{Force, Length, Moment, ratio};
use crate::codes::e030;
use crate::codes::e060::{Cases, Detailing, Forces};
use crate::codes::e070::MODERATE_SHARE;
use crate::model::Wall;
use crate::model::members::{self, Basis, Member, Shape, WallSteel};

/// The dead and live load on a wall or column. Where the live load is unknown, Pg is taken as dead.
pub fn gravity(job: &mut Job<'_>, vertical: usize) -> [Force; 2] {
    let Subject { building, block, demand, .. } = job.subject;
    let (load, imported) =
        (demand.gravity.loads[vertical], demand.walls.get(vertical).filter(|_| block.imported.is_some()));
    let (pg, pm) = imported.map_or((load.pg, load.pm), |given| (given.pg, given.pm));
    let by_share = || pm.map(|pm| ((pm - pg) / (1.0 - e030::live_share(building.site.category, None))).min(pm));
    match load.live.filter(|_| imported.is_none()).or_else(by_share).zip(pm) {
        Some((live, pm)) => [pm - live, live],
        None => {
            if !block.walls.get(vertical).is_some_and(|wall| wall.added) {
                job.notes.assume("assumed.all-dead");
            }
            [pg, Force::default()]
        }
    }
}

/// With a share of the severe earthquake.
pub fn cases(job: &mut Job<'_>, index: usize, share: f64) -> Cases {
    let [dead, live] = gravity(job, index).map(|axial| Forces { axial, ..Forces::default() });
    let WallForces { ve, me, pe, .. } = job.subject.demand.walls[index];
    let moderate = Forces { axial: pe, moments: [Moment::default(), me], shears: [Force::default(), ve] };
    Cases { dead, live, quakes: [Some(moderate * (share / MODERATE_SHARE)), None], enveloped: true }
}

/// Gives the shear strength of the walls whose steel sets it.
pub fn check(job: &mut Job<'_>) -> Vec<(usize, Force)> {
    let Subject { building, block, demand, .. } = *job.subject;
    let mut concrete: Vec<(usize, &Wall)> = block
        .walls
        .iter()
        .enumerate()
        .filter(|(_, wall)| building.material(wall.material).concrete().is_some())
        .collect();
    concrete.sort_by_key(|(_, wall)| wall.level);
    let mut bases: Vec<(usize, f64, Length)> = Vec::new();
    let mut strengths: Vec<(usize, Force)> = Vec::new();
    for (index, wall) in concrete {
        let action = &demand.actions[wall.direction];
        let ground = block.ground_wall(index);
        let top = block.walls
            [std::iter::successors(Some(index), |lower| block.wall_over(*lower)).last().unwrap_or(index)]
        .level;
        let (basis, steel) = wall.rebar.as_deref().copied().unwrap_or((Basis::usual(false), WallSteel::default()));
        // The storey's strength counts on a new wall, so it is designed for the severe earthquake.
        let share = if basis.is_new { 1.0 } else { job.quake_share(wall.direction) };
        let share = if demand.is_leant_on(block, index) { e030::REDUNDANCY_FACTOR * share } else { share };
        // The base's amplification holds over the first two storeys, or the wall's length, or Mu / 4 Vu. Art. 21.9.5.3.
        let foot = wall.level.below().map(|below| block.elevation(below)).unwrap_or_default();
        let base = bases.iter().find(|base| base.0 == ground);
        let section = members::Wall {
            length: wall.length,
            thickness: wall.thickness,
            height: Some(block.elevation(top)),
            clear: Some(block.storey(wall.level).clear_height),
            r: action.statics.r / share,
            limited: !basis.is_new && action.resistance.r0 <= 4.0,
            displacement: Some(action.displacements[top.0]),
            amplification: base.map(|(_, factor, reach)| if wall.level.0 < 2 || foot < *reach { *factor } else { 1.0 }),
            loads: cases(job, index, share).factored(),
            steel,
        };
        let basis = Basis { detailing: Detailing::Walls, ..basis };
        let member = Member {
            id: wall.id(),
            level: Some(wall.level),
            material: Some(wall.material),
            basis,
            shape: Shape::Wall(section),
            run: block.storey(wall.level).height,
        };
        let worked = job.work(member, Some(wall.direction), None);
        let forces = &demand.walls[index];
        let Some((amplification, nominal)) = worked.hinge else { continue };
        if index == ground {
            bases.push((ground, amplification, wall.length.max(forces.me / (4.0 * forces.ve))));
        }
        if let Some([_, bending]) =
            worked.strengths.filter(|_| !(basis.is_new && action.resistance.system.is_masonry()))
        {
            strengths.push((index, wall.condition.strength * nominal.min(forces.ve * ratio(bending, forces.me))));
        }
    }
    strengths
}
