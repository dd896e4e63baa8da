//! A building with its results: one verdict and one pair of indices, whichever output asks.

use super::check::{Check, CheckKind, Status, Verdict};
use super::fragility::Fragility;
use super::limit::Limit;
use super::local_mechanism::LocalMechanism;
use super::strength::WallStrength;
use super::{concrete, masonry};
use crate::assess::demand::Demand;
use crate::base::message::Notes;
use crate::base::units::{Force, at_most};
use crate::model::{Block, Building, Direction, PerDirection, Spot};

#[derive(Clone, Debug)]
pub struct BlockResult {
    pub demand: Demand,
    /// One for each of the block's walls.
    pub strengths: Vec<WallStrength>,
    pub checks: Vec<Check>,
    pub findings: masonry::Findings,
    pub members: Vec<concrete::Worked>,
    /// The first check of strength or drift to fail in each direction.
    pub code_limits: PerDirection<Limit>,
    /// Nothing until the nonlinear analyses have been run.
    pub life_safety: Option<LifeSafety>,
    /// Only for a building that is reported on.
    pub fragility: Option<Fragility>,
}

/// What the nonlinear analyses find, with cautious strengths and drifts.
#[derive(Clone, Debug)]
pub struct LifeSafety {
    /// The first of the pushover and the bearing walls' mechanisms to reach significant damage.
    pub limits: PerDirection<Limit>,
    /// The weakest first.
    pub mechanisms: Vec<LocalMechanism>,
    /// What its own weight would crush.
    pub crushed: Vec<Spot>,
}

fn lower<'a>(a: &'a Limit, b: &'a Limit) -> &'a Limit {
    if a.index <= b.index { a } else { b }
}

impl BlockResult {
    /// What first puts life in danger in a direction, or the code's limit until that is known.
    pub fn limit(&self, direction: Direction) -> &Limit {
        &self.life_safety.as_ref().map_or(&self.code_limits, |found| &found.limits)[direction]
    }

    pub fn governing(&self) -> &Limit {
        lower(self.limit(Direction::X), self.limit(Direction::Y))
    }

    pub fn code_governing(&self) -> &Limit {
        lower(&self.code_limits.x, &self.code_limits.y)
    }

    pub fn code_index(&self) -> f64 {
        self.code_governing().index
    }

    pub fn mechanisms(&self) -> &[LocalMechanism] {
        self.life_safety.as_ref().map_or(&[], |found| &found.mechanisms)
    }

    /// The parapets, partitions and infills that fall before the design earthquake. They bring no floor down.
    pub fn falling_hazards(&self) -> impl Iterator<Item = &LocalMechanism> {
        self.mechanisms().iter().filter(|mechanism| mechanism.is_falling_hazard && mechanism.index() < 1.0)
    }

    pub fn crushed(&self) -> &[Spot] {
        self.life_safety.as_ref().map_or(&[], |found| &found.crushed)
    }
}

#[derive(Clone, Debug)]
pub struct Outcome {
    pub building: Building,
    /// One for each of the building's blocks. Their checks and limits take in those of every other run.
    pub results: Vec<BlockResult>,
    pub notes: Notes,
    pub unsupported: Option<Box<Unsupported>>,
}

/// The two sides of a building whose adopted strengths exceed the tested ones.
#[derive(Clone, Debug)]
pub struct Unsupported {
    pub as_tested: Outcome,
    /// The safety index with the adopted strengths alone.
    pub as_adopted: PerDirection<f64>,
}

/// How a building stands with one set of strengths.
#[derive(Clone, Copy, Debug)]
pub struct Summary {
    pub verdict: Verdict,
    pub failing: usize,
    pub indices: PerDirection<f64>,
}

impl Summary {
    fn of<'a>(checks: impl Iterator<Item = &'a Check> + Clone, indices: PerDirection<f64>) -> Self {
        Self {
            verdict: Verdict::of(checks.clone()),
            failing: checks.filter(|check| check.status == Status::Fail).count(),
            indices,
        }
    }

    pub fn safety_index(&self) -> f64 {
        self.indices.x.min(self.indices.y)
    }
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
        self.results.iter().map(|result| result.limit(direction).index).fold(f64::MAX, f64::min)
    }

    pub fn safety_index(&self) -> f64 {
        self.index_along(Direction::X).min(self.index_along(Direction::Y))
    }

    pub fn code_index(&self) -> f64 {
        self.results.iter().map(BlockResult::code_index).fold(f64::MAX, f64::min)
    }

    /// No check fails, and it takes the code's earthquake. Some checks may still not be made.
    pub fn suffices(&self) -> bool {
        self.verdict() != Verdict::Fail && at_most(1.0, self.safety_index())
    }

    /// Nothing unless the adopted strengths exceed the tested ones.
    pub fn as_adopted(&self) -> Option<Summary> {
        Some(Summary::of(
            self.checks().filter(|check| check.kind != CheckKind::AsTested),
            self.unsupported.as_ref()?.as_adopted,
        ))
    }

    /// As for [`Self::as_adopted`].
    pub fn as_tested(&self) -> Option<Summary> {
        let tested = &self.unsupported.as_ref()?.as_tested;
        Some(Summary::of(tested.checks(), PerDirection::from_fn(|direction| tested.index_along(direction))))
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
}
