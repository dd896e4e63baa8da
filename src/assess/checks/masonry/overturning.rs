//! Façades and gables that tip outwards as rigid blocks, with and without their ties.

use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::limit::{Limit, Mechanism};
use crate::assess::checks::subject::Subject;
use crate::base::message::Notes;
use crate::base::units::{Force, Length, Value, kn, m, ratio};
use crate::base::working::step;
use crate::codes::e020;
use crate::codes::unreinforced::{self, RigidBlock};
use crate::model::{Direction, Level, Partition, PartitionKind, Spot};

const OVERTURNING: Rule = (CheckKind::WallOverturning, "Circolare 7/2019 C8.7.1.2");

/// One block's accelerations, in g.
#[derive(Clone, Debug)]
pub struct Tipping {
    pub spot: Spot,
    pub height: Length,
    pub demand: f64,
    pub untied: f64,
    /// With the ties that it has, if any.
    pub tied: Option<f64>,
    /// The one force at its top that would hold it.
    pub needed_tie: Force,
}

/// A wall that nothing holds at its top, with the walls like it that stand on it.
fn facade(subject: &Subject<'_>, mut index: usize) -> Option<(RigidBlock, Length)> {
    let Subject { building, block, demand, .. } = subject;
    let is_loose = |index: usize| {
        let wall = &block.walls[index];
        building.material(wall.material).masonry().is_some()
            && wall.perimeter != Some(false)
            && !block.edges(index).holds_top()
    };
    let (mut rigid, mut top) = (RigidBlock::default(), m(0.0));
    while is_loose(index) {
        let wall = &block.walls[index];
        let (storey, arm) = (block.storey(wall.level), wall.thickness / 2.0);
        let self_weight = wall.weight(building, storey.clear_height);
        let over = block.wall_over(index);
        let carried = over.filter(|over| is_loose(*over)).map_or(kn(0.0), |over| demand.walls[over].pg);
        rigid.weights.extend([
            (self_weight, arm, top + storey.clear_height / 2.0),
            ((demand.walls[index].pg - self_weight - carried).max(kn(0.0)), arm, top + storey.height),
        ]);
        top += storey.height;
        rigid.ties += wall.tie.unwrap_or_default() * top;
        let Some(over) = over else { break };
        index = over;
    }
    (!rigid.weights.is_empty()).then_some((rigid, top))
}

/// A triangle, in slices.
fn gable(subject: &Subject<'_>, gable: &Partition) -> RigidBlock {
    const SLICES: usize = 20;
    let face = subject.building.material(gable.material).unit_weight() * gable.thickness
        + e020::CEMENT_PLASTER * gable.plaster;
    let slice = |index: usize| {
        let up = (index as f64 + 0.5) / SLICES as f64;
        (face * gable.length * (1.0 - up) * gable.height / SLICES as f64, gable.thickness / 2.0, up * gable.height)
    };
    RigidBlock { weights: (0..SLICES).map(slice).collect(), ties: gable.tie.unwrap_or_default() * gable.height }
}

fn judge(
    subject: &Subject<'_>,
    spot: Spot,
    level: Level,
    (rigid, height): (RigidBlock, Length),
    checks: &mut Checks,
) -> Tipping {
    let Subject { building, block, demand, .. } = subject;
    let hazard = &building.site.hazard;
    let hinge = level.below().map_or(m(0.0), |below| block.elevation(below));
    let spectral =
        hazard.zus() * hazard.amplification(demand.actions[spot.direction.unwrap_or(Direction::X)].statics.period);
    let asked = unreinforced::rocking_demand(hazard.zus(), spectral, ratio(hinge, block.height()), block.storeys.len());
    let (holding, tipping) = (rigid.holding(), rigid.tipping());
    let (needed, onset) = (Value::number(asked, 3), unreinforced::rocking_onset(holding, rigid.ties, tipping));
    checks
        .compare(OVERTURNING, spot.clone(), (needed, onset.shown()), || vec![step!("a~D~ / g" = needed), onset.step()]);
    let needed_tie = ((asked * tipping - holding) / height).max(kn(0.0));
    Tipping {
        spot,
        height,
        demand: asked,
        untied: ratio(holding, tipping),
        tied: (rigid.ties.value > 0.0).then_some(onset.result),
        needed_tie,
    }
}

pub fn check(subject: &Subject<'_>, checks: &mut Checks, limits: &mut Vec<Limit>, notes: &mut Notes) -> Vec<Tipping> {
    let mut all: Vec<Tipping> = Vec::new();
    for (index, wall) in subject.block.walls.iter().enumerate() {
        let spot = || Spot { direction: Some(wall.direction.other()), ..Spot::wall(wall) };
        all.extend(facade(subject, index).map(|rigid| judge(subject, spot(), wall.level, rigid, checks)));
    }
    for partition in subject.block.partitions.iter().filter(|partition| partition.kind == PartitionKind::Gable) {
        all.push(judge(
            subject,
            Spot::across(partition),
            partition.level,
            (gable(subject, partition), partition.height),
            checks,
        ));
    }
    if !all.is_empty() {
        notes.assume("assumed.rigid-block");
    }
    limits.extend(all.iter().map(|tipping| {
        Limit::local(
            tipping.tied.unwrap_or(tipping.untied) / tipping.demand,
            Mechanism::Overturning,
            tipping.spot.clone(),
        )
    }));
    all
}
