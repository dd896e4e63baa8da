//! An outcome's checks gathered by kind, with the one that governs and what could not be checked.

use std::cmp::Ordering;

use crate::assess::{BlockResult, Check, CheckKind, Limit, Outcome, Status};
use crate::base::keyword::Keyword;
use crate::base::message::Message;
use crate::model::{Block, Direction};
use crate::retrofit::Appraisal;

pub type BlockCheck<'a> = (&'a Block, &'a Check);

/// All the checks of one kind.
pub struct CheckGroup<'a> {
    pub kind: CheckKind,
    pub checks: Vec<BlockCheck<'a>>,
}

/// Failures first, then the most used.
fn severity(a: &BlockCheck<'_>, b: &BlockCheck<'_>) -> Ordering {
    let rank = |check: &Check| {
        (check.status == Status::Fail, check.usage().unwrap_or(-1.0), check.demand.map_or(0.0, |demand| demand.si))
    };
    rank(b.1).partial_cmp(&rank(a.1)).unwrap_or(Ordering::Equal)
}

impl<'a> CheckGroup<'a> {
    pub fn count(&self, status: Status) -> usize {
        self.checks.iter().filter(|(_, check)| check.status == status).count()
    }

    /// The worst that any of them has.
    pub fn status(&self) -> Option<Status> {
        self.checks.iter().map(|(_, check)| check.status).max()
    }

    pub fn worst(&self) -> Option<BlockCheck<'a>> {
        self.checks.iter().copied().min_by(severity)
    }

    /// Of the checks in a row that are on one element and have one result, the worst.
    pub fn worst_of_each(&self) -> Vec<BlockCheck<'a>> {
        let is_alike = |(_, a): &BlockCheck<'_>, (_, b): &BlockCheck<'_>| {
            a.spot.element.is_some()
                && (&a.spot.element, a.spot.level, a.status) == (&b.spot.element, b.spot.level, b.status)
        };
        self.checks.chunk_by(is_alike).filter_map(|alike| alike.iter().copied().min_by(severity)).collect()
    }

    pub fn worst_failures(mut self, count: usize) -> Vec<BlockCheck<'a>> {
        self.checks.retain(|(_, check)| check.status == Status::Fail);
        self.checks.sort_by(severity);
        self.checks.truncate(count);
        self.checks
    }
}

pub fn by_kind(outcome: &Outcome) -> Vec<CheckGroup<'_>> {
    let all = || outcome.blocks().flat_map(|(block, result)| result.checks.iter().map(move |check| (block, check)));
    let groups = CheckKind::ALL
        .iter()
        .map(|kind| CheckGroup { kind: *kind, checks: all().filter(|(_, check)| check.kind == *kind).collect() });
    groups.filter(|group| !group.checks.is_empty()).collect()
}

/// The checks on the masonry walls that a retrofit treats or adds, where they have a formula to show.
pub fn of_treated_walls(after: &Appraisal) -> Vec<CheckGroup<'_>> {
    let building = &after.outcome.building;
    let is_treated = |(block, check): &BlockCheck<'_>| {
        let works = after.works.iter().filter(|done| building.blocks[done.block].id == block.id);
        let mut walls = block.walls.iter().filter(|wall| building.material(wall.material).masonry().is_some());
        let wall = walls.find(|wall| check.spot.level == Some(wall.level) && check.spot.element == Some(wall.id()));
        let mut treated = works.flat_map(|done| &done.elements);
        !check.working.is_empty()
            && wall.is_some_and(|wall| treated.any(|(name, level)| (name, *level) == (&wall.name, wall.level)))
    };
    let mut groups = by_kind(&after.outcome);
    groups.iter_mut().for_each(|group| group.checks.retain(is_treated));
    groups.retain(|group| !group.checks.is_empty());
    groups
}

pub fn failing_kinds(outcome: &Outcome) -> Vec<CheckKind> {
    by_kind(outcome).into_iter().filter(|group| group.count(Status::Fail) > 0).map(|group| group.kind).collect()
}

/// The block with the lowest safety index.
pub fn weakest_block(outcome: &Outcome) -> Option<(&Block, &BlockResult)> {
    outcome.blocks().min_by(|a, b| a.1.governing().index.total_cmp(&b.1.governing().index))
}

fn limits(outcome: &Outcome) -> impl Iterator<Item = &Limit> {
    outcome.results.iter().flat_map(|result| Direction::BOTH.map(|direction| result.limit(direction)))
}

/// Whether the index of any block and direction is only an upper bound.
pub fn has_upper_bound(outcome: &Outcome) -> bool {
    limits(outcome).any(|limit| limit.upper_bound)
}

/// Whether the index of any block and direction is an estimate.
pub fn has_estimate(outcome: &Outcome) -> bool {
    limits(outcome).any(|limit| limit.estimated)
}

/// The checks of one kind that lack the same input.
pub struct MissingInput<'a> {
    pub kind: CheckKind,
    pub missing: &'a Message,
    pub count: usize,
}

impl MissingInput<'_> {
    fn is(&self, kind: CheckKind, missing: &Message) -> bool {
        (self.kind, self.missing) == (kind, missing)
    }
}

/// What the checks of an outcome lack, but for what those of `before` lacked too.
pub fn missing_inputs<'a>(outcome: &'a Outcome, before: Option<&Outcome>) -> Vec<MissingInput<'a>> {
    let mut inputs: Vec<MissingInput<'a>> = Vec::new();
    for group in by_kind(outcome) {
        for missing in group.checks.iter().filter_map(|(_, check)| check.missing.as_ref()) {
            match inputs.iter_mut().find(|input| input.is(group.kind, missing)) {
                Some(input) => input.count += 1,
                None => inputs.push(MissingInput { kind: group.kind, missing, count: 1 }),
            }
        }
    }
    let known = before.map(|before| missing_inputs(before, None)).unwrap_or_default();
    inputs.retain(|input| !known.iter().any(|old| old.is(input.kind, input.missing)));
    inputs
}
