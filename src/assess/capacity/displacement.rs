//! The pushover's share in the safety index.

use super::nonlinear::pushover::{DamageState, Pushed, Pushover};
use crate::assess::checks::limit::{Limit, Mechanism, Rerun};
use crate::assess::checks::outcome::Outcome;
use crate::assess::demand::Drifts;
use crate::base::message::Notes;
use crate::model::{Direction, Spot};

/// At the first member to be damaged on the worst curve.
fn limit(pushed: &Pushed, direction: Direction, by_code: &Limit) -> Option<Limit> {
    let (curve, rating) = pushed.governing(direction)?;
    let first =
        curve.events.iter().find(|event| event.1 == DamageState::Damaged).map(|event| &pushed.springs.parts[event.0]);
    let spot = Spot { level: first.map(|part| part.level), direction: Some(direction), element: None };
    Some(Limit { index: rating.index, mechanism: Mechanism::Displacement, spot, rerun: None, ..by_code.clone() })
}

/// A direction that gives no answer keeps the code's index, as an upper bound.
pub fn with_pushover(mut outcome: Outcome) -> Outcome {
    let mut notes = Notes::default();
    let pushover = Pushover::of(&outcome, &mut notes);
    outcome.notes.absorb(&notes);
    for (index, result) in outcome.results.iter_mut().enumerate() {
        let pushed = pushover.blocks.iter().find(|pushed| pushed.block == index);
        for direction in Direction::BOTH {
            // Its springs would be as flexible as the drifts that were set aside.
            let pushed = pushed.filter(|_| result.demand.actions[direction].source != Drifts::Estimated);
            result.pushed[direction] =
                pushed.and_then(|pushed| limit(pushed, direction, &result.code_limits[direction]));
            result.code_limits[direction].upper_bound |= result.pushed[direction].is_none();
        }
    }
    if let Some(mut unsupported) = outcome.unsupported.take() {
        unsupported.as_tested = with_pushover(unsupported.as_tested);
        for (result, tested) in outcome.results.iter_mut().zip(&unsupported.as_tested.results) {
            for direction in Direction::BOTH {
                let adopted = result.pushed[direction].as_ref().map_or(f64::MAX, |limit| limit.index);
                unsupported.as_adopted[direction] = unsupported.as_adopted[direction].min(adopted);
                if let Some(lower) = tested.pushed[direction].as_ref().filter(|limit| limit.index < adopted) {
                    result.pushed[direction] = Some(Limit { rerun: Some(Rerun::AsTested), ..lower.clone() });
                }
            }
        }
        outcome.unsupported = Some(unsupported);
    }
    outcome
}
