//! What each of the engineer's attestations settles.

use crate::assess::{CheckKind, Outcome, Status};
use crate::base::message::{Notes, msg};
use crate::model::Attestation;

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
/// The latter may be meant for an alternative, if there is one.
pub(super) fn note_idle(outcome: &Outcome, has_alternatives: bool, notes: &mut Notes) {
    for attestation in outcome.building.attestations.iter() {
        let lines = outcome.blocks().flat_map(|(block, result)| {
            result.checks.iter().filter(|check| attestation.covers(check.kind.id(), &block.id, &check.spot))
        });
        match lines.map(|check| check.status).max() {
            Some(Status::Fail) => notes.warn(msg!("warning.attested-failure", check = attestation.check)),
            None if !has_alternatives => notes.warn(msg!("warning.attested-nothing", check = attestation.check)),
            _ => {}
        }
    }
}
