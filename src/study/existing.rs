//! A project's building as it is, under every analysis that the project asks for.

use crate::analysis::FrameCache;
use crate::assess::capacity::nonlinear::history::History;
use crate::assess::{CheckKind, Checks, Detail, Outcome, Status, assess};
use crate::base::diagnostic::Error;
use crate::base::message::Notes;
use crate::codes::e030::Rule;
use crate::field::materials::{self, Derivation, Properties, Trust};
use crate::input::project::Project;
use crate::model::{Building, Spot};

/// With the properties that were adopted for it.
pub fn assessed(project: &Project, detail: Detail, cache: &mut FrameCache) -> Result<(Outcome, Properties), Error> {
    let readings = project.tests.readings();
    let adopted = materials::derive(&project.specs, &readings, Trust::Adopted);
    let is_unsupported = adopted.derivations.iter().any(Derivation::is_unsupported);
    let building = Building {
        site: project.site,
        materials: adopted.materials.clone(),
        as_tested: is_unsupported.then(|| materials::derive(&project.specs, &readings, Trust::Tested).materials.into()),
        blocks: project.blocks.clone(),
        attestations: project.attestations.clone(),
    };
    let mut outcome = assess(building, detail, cache)?;
    add_history(&mut outcome, project);
    Ok((outcome, adopted))
}

/// What fails under the project's own records fails the building. A time history only complements the other
/// analyses, so one that is short of records leaves no line open. E.030-2026 art. 32.3.
pub(super) fn add_history(outcome: &mut Outcome, project: &Project) {
    let (motion, mut notes) = (&project.ground_motion, Notes::default());
    if motion.records.is_empty() {
        return;
    }
    match motion
        .pairs(&*project.files, &mut notes)
        .and_then(|pairs| History::of(outcome, &pairs, motion.options, &mut notes, &|| ()))
    {
        Ok(History(blocks)) => {
            for (result, history) in outcome.results.iter_mut().zip(blocks) {
                result.checks.extend(history.checks.into_iter().filter(|check| check.status == Status::Fail));
            }
        }
        Err(_) => {
            let mut checks = Checks::new(Detail::ResultsOnly, Vec::new());
            let rule = (CheckKind::HistoryDrift, project.site.hazard.edition.clause(Rule::History));
            checks
                .skip(rule, Spot::default(), "missing.history")
                .attest(&outcome.building, &outcome.building.blocks[0]);
            outcome.results[0].checks.extend(checks.finish());
        }
    }
}
