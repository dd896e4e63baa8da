//! A building goes in; its forces, checks and safety index come out.

pub mod capacity;
pub mod checks;
pub mod demand;

pub use capacity::index::{Limit, Mechanism};
pub use capacity::standing::Standing;
pub use checks::check::{Check, CheckKind, Checks, Detail, Spot, Status, Verdict};
pub use checks::joints::setback;
pub use checks::masonry::{Confining, Design};
pub use checks::strength::WallStrength;
pub use demand::planned::{Analysis, MemberForces, Mode};
pub use demand::{Action, Demand, Method, R_UNREINFORCED, WallForces};

use crate::analysis::FrameCache;
use crate::base::diagnostic::{Diagnostic, Error, Place};
use crate::base::message::{Message, Notes, msg};
use crate::base::units::Force;
use crate::base::working::Working;
use crate::model::{Block, Building, Direction, Material, PerDirection};
use capacity::index;
use checks::{braces, concrete, devices, joints, masonry, seismic, strength};
use demand::{gravity, imported, listed, planned};

#[derive(Clone, Debug)]
pub struct BlockResult {
    pub demand: Demand,
    /// One for each of the block's walls.
    pub strengths: Vec<WallStrength>,
    pub checks: Vec<Check>,
    pub findings: masonry::Findings,
    pub members: Vec<concrete::Worked>,
    /// What gives way first in each direction.
    pub limits: PerDirection<Limit>,
}

impl BlockResult {
    pub fn governing(&self) -> &Limit {
        if self.limits.x.index <= self.limits.y.index { &self.limits.x } else { &self.limits.y }
    }
}

/// A building with its results.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub building: Building,
    /// One for each of the building's blocks.
    pub results: Vec<BlockResult>,
    pub notes: Notes,
}

impl Outcome {
    pub fn blocks(&self) -> impl Iterator<Item = (&Block, &BlockResult)> {
        self.building.blocks.iter().zip(&self.results)
    }

    pub fn checks(&self) -> impl Iterator<Item = &Check> + Clone {
        self.results.iter().flat_map(|result| &result.checks)
    }

    pub fn count(&self, status: Status) -> usize {
        self.checks().filter(|check| check.status == status).count()
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::of(self.checks())
    }

    pub fn index_along(&self, direction: Direction) -> f64 {
        self.results.iter().map(|result| result.limits[direction].index).fold(f64::MAX, f64::min)
    }

    pub fn weight(&self) -> Force {
        self.results.iter().map(|result| result.demand.weight()).sum()
    }

    /// The greatest of any storey.
    pub fn drift(&self) -> f64 {
        let actions = self.results.iter().flat_map(|result| [&result.demand.actions.x, &result.demand.actions.y]);
        actions.flat_map(|action| action.drifts.iter().copied()).fold(0.0, f64::max)
    }

    /// The greatest drift at a floor's edge over the mean of its two edges, where there is a plan.
    pub fn torsion(&self) -> Option<f64> {
        self.results.iter().filter_map(|result| result.demand.analysis.as_ref()?.torsion).reduce(f64::max)
    }

    pub fn safety_index(&self) -> f64 {
        self.index_along(Direction::X).min(self.index_along(Direction::Y))
    }
}

/// What every group of checks reads.
pub struct Subject<'a> {
    building: &'a Building,
    block: &'a Block,
    demand: &'a Demand,
    strengths: &'a [WallStrength],
}

fn unknown_strength(material: &Material) -> Option<Message> {
    (!material.established).then(|| msg!("missing.strength", material = &material.name))
}

/// It fails only where a block's members make a mechanism.
pub fn assess(building: Building, detail: Detail, cache: &mut FrameCache) -> Result<Outcome, Error> {
    let mut notes = Notes::default();
    let each = building.blocks.iter().map(|block| {
        assess_block(&building, block, detail, cache, &mut notes).ok_or_else(|| {
            let help = "check that every storey has walls or columns that hold it both ways, and their sizes and units";
            Diagnostic::new(format!("block {} is a mechanism: some floor moves with no resistance", block.id), help)
                .at(Place::default())
        })
    });
    let mut results = each.collect::<Result<Vec<BlockResult>, Error>>()?;
    for index in 0..results.len() {
        let mut checks = Checks::new(detail, std::mem::take(&mut results[index].checks));
        joints::check(&building, &results, index, &mut checks, &mut notes);
        results[index].checks = checks.finish();
    }
    Ok(Outcome { building, results, notes })
}

fn assess_block(
    building: &Building,
    block: &Block,
    detail: Detail,
    cache: &mut FrameCache,
    notes: &mut Notes,
) -> Option<BlockResult> {
    let gravity = gravity::of(building, block);
    let mut demand = match &block.plan {
        Some(plan) => planned::demand(building, block, plan, gravity, cache, notes)?,
        None => listed::demand(building, block, gravity, notes),
    };
    match &block.imported {
        Some(forces) => imported::overlay(&mut demand, block, forces, notes),
        None if block.plan.is_none() => notes.assume("assumed.shared-by-stiffness"),
        None => {}
    }
    let mut strengths: Vec<WallStrength> = block
        .walls
        .iter()
        .zip(&demand.walls)
        .map(|(wall, forces)| strength::of_wall(building, block, wall, forces, &mut Working::discarded()))
        .collect();
    let mut checks = Checks::new(detail, Vec::with_capacity(12 * block.walls.len()));
    let (walls, by_steel) =
        concrete::check_walls(&Subject { building, block, demand: &demand, strengths: &strengths }, &mut checks, notes);
    by_steel.into_iter().for_each(|(wall, vm)| strengths[wall].vm = vm);
    let subject = Subject { building, block, demand: &demand, strengths: &strengths };
    let mut findings = masonry::check(&subject, &mut checks, notes);
    braces::check(&subject, &mut checks, &mut findings.limits);
    devices::check(&subject, &mut checks, &mut findings.limits, notes);
    seismic::check(&subject, &mut checks, notes);
    let members = concrete::check_rest(&subject, walls, &findings.posts, &mut checks, notes);
    findings.limits.extend(members.iter().filter_map(|member| member.limit.clone()));
    let unexamined = members.iter().any(concrete::Worked::is_unexamined);
    let limits = PerDirection::from_fn(|direction| index::limit(&subject, &findings.limits, unexamined, direction));
    Some(BlockResult { checks: checks.finish(), demand, strengths, findings, members, limits })
}
