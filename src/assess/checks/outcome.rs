//! A building with its results.

use super::check::{Check, Status, Verdict};
use super::limit::Limit;
use super::strength::WallStrength;
use super::{concrete, masonry};
use crate::assess::demand::Demand;
use crate::base::message::Notes;
use crate::base::units::Force;
use crate::model::{Block, Building, Direction, PerDirection};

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
