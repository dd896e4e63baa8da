//! What each of the engineer's attestations settles.

use crate::assess::{CheckKind, Outcome, Status};
use crate::base::message::{Name, Notes, msg};
use crate::model::Attestation;
use crate::retrofit::{self, Alternative, Kind};

/// Each attestation that settles some line of these outcomes, with those lines' kind, clause and count.
pub struct Settled<'a> {
    pub attestation: &'a Attestation,
    pub kind: CheckKind,
    pub clause: &'static str,
    pub lines: usize,
}

/// A line that is in several of the outcomes counts once.
pub fn settled<'a>(outcomes: &[&'a Outcome]) -> Vec<Settled<'a>> {
    let attestations =
        outcomes.first().into_iter().flat_map(|outcome| outcome.building.attestations.iter().enumerate());
    let one = |(index, attestation): (usize, &'a Attestation)| {
        let lines = |outcome: &&'a Outcome| outcome.checks().filter(move |check| check.attested == Some(index));
        let first = outcomes.iter().flat_map(lines).next()?;
        let lines = outcomes.iter().map(|outcome| lines(outcome).count()).max()?;
        Some(Settled { attestation, kind: first.kind, clause: first.clause, lines })
    };
    attestations.filter_map(one).collect()
}

/// Warns of those that are aimed at a failure, and of those that no line of the building answers to.
/// The latter may be meant for an alternative, unless it names an element that no alternative adds.
pub(super) fn note_idle(outcome: &Outcome, alternatives: &[Alternative], notes: &mut Notes) {
    for attestation in outcome.building.attestations.iter() {
        let lines = outcome.blocks().flat_map(|(block, result)| {
            result.checks.iter().filter(|check| attestation.covers(check.kind.id(), &block.id, &check.spot))
        });
        match lines.map(|check| check.status).max() {
            Some(Status::Fail) => notes.warn(msg!("warning.attested-failure", check = attestation.check)),
            None if !alternatives.iter().any(|alternative| may_answer(alternative, attestation, outcome)) => {
                notes.warn(msg!("warning.attested-nothing", check = attestation.check))
            }
            _ => {}
        }
    }
}

fn may_answer(alternative: &Alternative, attestation: &Attestation, outcome: &Outcome) -> bool {
    let stands = |name: &Name| {
        outcome
            .checks()
            .filter_map(|check| check.spot.element.as_ref())
            .any(|id| id.owner() == name || id.name() == *name)
    };
    let is_added = |name: &Name| {
        retrofit::apply(&outcome.building, &alternative.measures).is_ok_and(|after| {
            after.building.blocks.iter().any(|block| block.walls.iter().any(|wall| name.ends_with(&*wall.name)))
        })
    };
    let adds_devices = alternative
        .measures
        .iter()
        .any(|measure| measure.work.kind().selector().is_none() && measure.work.kind() != Kind::ConcreteWall);
    attestation.element.as_ref().is_none_or(|name| stands(name) || adds_devices || is_added(name))
}
