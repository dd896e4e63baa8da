//! Every run that a building must pass, gathered into one outcome.

use std::sync::Arc;

use foldhash::HashMap;

use super::assessment::once;
use super::capacity::life_safety;
use super::checks::floors;
use super::checks::outcome::Unsupported;
use super::{Check, CheckKind, Checks, Detail, Limit, Mechanism, Outcome, Rerun, Status};
use crate::analysis::FrameCache;
use crate::base::diagnostic::Error;
use crate::base::message::msg;
use crate::codes::e030::{Edition, Rule};
use crate::model::{Block, Building, Direction, Idealisation, PerDirection, Spot};

impl Rerun {
    fn rule(self, edition: Edition) -> (CheckKind, &'static str) {
        match self {
            Self::Infills => (CheckKind::Infills, edition.clause(Rule::Infills)),
            Self::FlexibleFloors => (CheckKind::FlexibleFloors, edition.clause(Rule::Diaphragm)),
            Self::AsTested => (CheckKind::AsTested, "E.070-2006 art. 13.1"),
        }
    }

    /// Imported forces come from one model, which Pirca cannot change.
    fn changes(self, block: &Block, edition: Edition) -> bool {
        let plan = block.plan.as_ref().filter(|_| block.imported.is_none());
        match self {
            Self::Infills => edition >= Edition::Y2026 && plan.is_some_and(|plan| plan.infills().next().is_some()),
            Self::FlexibleFloors => {
                plan.is_some_and(|plan| !plan.slabs.is_empty())
                    && !block.walls.is_empty()
                    && floors::has_long_floor(block)
            }
            Self::AsTested => true,
        }
    }

    /// Nothing if it would be the same building.
    fn of(self, building: &Building) -> Option<Building> {
        let edition = building.site.hazard.edition;
        if self == Self::AsTested {
            let tested = building.as_tested.as_ref()?;
            let materials = tested.iter().chain(&building.materials[tested.len()..]).cloned().collect();
            return Some(Building { materials, as_tested: None, ..building.clone() });
        }
        let mut other = building.blocks.iter().any(|block| self.changes(block, edition)).then(|| building.clone())?;
        let changed = other.blocks.iter_mut().filter(|block| self.changes(block, edition));
        for Idealisation { struts, rigid_floors, .. } in
            changed.filter_map(|block| Some(&mut Arc::make_mut(block.plan.as_mut()?).idealisation))
        {
            if self == Self::Infills { *struts = !*struts } else { *rigid_floors = false }
        }
        Some(other)
    }
}

/// The lines of another run that come out worse than the main one's, under the other run's own id.
fn worse_lines(main: &[Check], other: &[Check], (kind, clause): (CheckKind, &'static str)) -> Vec<Check> {
    let mut known: HashMap<(CheckKind, &Spot), Status> = HashMap::default();
    for check in main.iter().filter(|check| check.status != Status::Pass) {
        known
            .entry((check.kind, &check.spot))
            .and_modify(|worst| *worst = check.status.max(*worst))
            .or_insert(check.status);
    }
    let is_worse =
        |check: &&Check| check.status > known.get(&(check.kind, &check.spot)).copied().unwrap_or(Status::Pass);
    let open = other.iter().filter(|check| check.status != Status::Pass);
    open.filter(is_worse)
        .map(|check| Check { kind, clause, of: Some(check.of.unwrap_or(check.kind)), ..check.clone() })
        .collect()
}

/// `other` is none where that run found a mechanism.
fn absorb(outcome: &mut Outcome, other: Option<&Outcome>, rerun: Rerun, detail: Detail) {
    let Outcome { building, results, .. } = outcome;
    let edition = building.site.hazard.edition;
    let rule = rerun.rule(edition);
    for (index, (block, result)) in
        building.blocks.iter().zip(results).enumerate().filter(|(_, (block, _))| rerun.changes(block, edition))
    {
        let theirs = other.map(|other| &other.results[index]);
        let mut checks = Checks::new(
            detail,
            theirs.map(|theirs| worse_lines(&result.checks, &theirs.checks, rule)).unwrap_or_default(),
        );
        if checks.count() == 0 {
            checks.holds(rule, Spot::default(), theirs.is_some(), msg!("remark.rerun", stands = theirs.is_some()));
        }
        let mut lines = checks.finish();
        for direction in Direction::BOTH {
            let (limit, collapse) =
                (&mut result.code_limits[direction], Limit::local(0.0, Mechanism::Drift, Spot::default()));
            let found = theirs.map_or(&collapse, |theirs| &theirs.code_limits[direction]);
            // A long slab is somewhere between rigid and flexible, so what fails only as flexible is in doubt.
            if rerun == Rerun::FlexibleFloors {
                limit.upper_bound |= found.index < limit.index
            } else {
                limit.absorb(found, rerun)
            }
        }
        for line in &mut lines {
            if rerun == Rerun::FlexibleFloors && line.status == Status::Fail {
                (line.status, line.capacity, line.missing) =
                    (Status::NotChecked, None, Some("missing.floor-stiffness".into()));
            }
            line.attest(building, block);
        }
        result.checks.extend(lines);
    }
}

/// Every check, in every run, with no pushover. It fails only where a block's members make a mechanism.
pub fn linear(building: Building, detail: Detail, cache: &mut FrameCache) -> Result<Outcome, Error> {
    let mut outcome = once(building, detail, cache)?;
    for rerun in [Rerun::Infills, Rerun::FlexibleFloors] {
        if let Some(other) = rerun.of(&outcome.building) {
            absorb(&mut outcome, once(other, detail, cache).ok().as_ref(), rerun, detail);
        }
    }
    if let Some(other) = Rerun::AsTested.of(&outcome.building) {
        let (as_tested, as_adopted) =
            (linear(other, detail, cache)?, PerDirection::from_fn(|direction| outcome.index_along(direction)));
        absorb(&mut outcome, Some(&as_tested), Rerun::AsTested, detail);
        outcome.unsupported = Some(Box::new(Unsupported { as_tested, as_adopted }));
    }
    Ok(outcome)
}

/// The whole assessment, which every output reads.
pub fn assess(building: Building, detail: Detail, cache: &mut FrameCache) -> Result<Outcome, Error> {
    linear(building, detail, cache).map(life_safety::with_life_safety)
}
