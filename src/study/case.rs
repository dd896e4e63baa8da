//! The building as it is, with the adopted strengths and with the tested ones.

use crate::analysis::FrameCache;
use crate::assess::{Detail, Outcome, Verdict, assess};
use crate::base::diagnostic::Error;
use crate::field::materials::{self, Derivation, Properties, Trust};
use crate::input::project::Project;
use crate::model::Building;

/// One state of the building.
#[derive(Clone, Debug)]
pub struct Case {
    /// With the values that the engineer adopted.
    pub outcome: Outcome,
    /// With the tested values in place of adopted ones that exceed them, if any do.
    pub as_tested: Option<Outcome>,
}

impl Case {
    /// The building as it is, with the properties that were adopted for it.
    pub(super) fn of(project: &Project, detail: Detail, cache: &mut FrameCache) -> Result<(Self, Properties), Error> {
        let readings = project.tests.readings();
        let adopted = materials::derive(&project.specs, &readings, Trust::Adopted);
        let building = |materials| Building {
            site: project.site,
            materials,
            blocks: project.blocks.clone(),
            attestations: project.attestations.clone(),
        };
        let tested = || building(materials::derive(&project.specs, &readings, Trust::Tested).materials);
        let is_unsupported = adopted.derivations.iter().any(Derivation::is_unsupported);
        let as_tested = is_unsupported.then(|| assess(tested(), Detail::ResultsOnly, cache)).transpose()?;
        Ok((Self { outcome: assess(building(adopted.materials.clone()), detail, cache)?, as_tested }, adopted))
    }

    /// Every check, without its working.
    pub fn in_brief(project: &Project) -> Result<Self, Error> {
        Ok(Self::of(project, Detail::ResultsOnly, &mut FrameCache::default())?.0)
    }

    /// Of the adopted strengths and the tested ones.
    pub fn lower_index(&self) -> f64 {
        lower_index(&self.outcome, self.as_tested.as_ref())
    }

    /// Of the adopted strengths and the tested ones.
    pub fn worse_verdict(&self) -> Verdict {
        let adopted = self.outcome.verdict();
        self.as_tested.as_ref().map_or(adopted, |tested| tested.verdict().max(adopted))
    }
}

pub(super) fn lower_index(outcome: &Outcome, as_tested: Option<&Outcome>) -> f64 {
    as_tested.map_or(f64::MAX, Outcome::safety_index).min(outcome.safety_index())
}
