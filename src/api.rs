//! The library's face. All of it is promised for good, so it holds copies and none of the model's types.

use std::path::Path;

use crate::assess::{Outcome, Status, Verdict};
use crate::base::diagnostic::Error;
use crate::base::message::Notes;
use crate::base::units::Value;
use crate::input::formats::Reach;
use crate::input::project::{self, Language};
use crate::model::{Direction, Level};
use crate::report::{self, Audience, Format, Localizer};
use crate::study::Study;

/// A project folder that has been read and found sound.
#[derive(Clone, Debug)]
pub struct Project(project::Project);

/// How a building stands against the codes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Assessment {
    /// Whether it conforms.
    pub verdict: Verdict,
    /// The ground acceleration that it can take over the one that the code asks for, by the worst of every analysis.
    pub safety_index: f64,
    /// The share of that earthquake at which the first of the codes' checks of strength or drift fails.
    pub code_index: f64,
    /// Whether no check fails and the safety index is at least 1.
    pub suffices: bool,
    /// Every check of every block.
    pub checks: Vec<Check>,
    /// What the engineer should know before relying on the verdict.
    pub warnings: Vec<Warning>,
}

/// One comparison of a demand with a capacity.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Check {
    /// The kind of check, such as `e070.cracking`.
    pub id: &'static str,
    /// The code and article that ask for it.
    pub clause: &'static str,
    /// The block's id.
    pub block: String,
    /// The storey, from 1.
    pub storey: Option<usize>,
    /// The direction of the earthquake.
    pub direction: Option<Direction>,
    /// The name of the wall or member.
    pub element: Option<String>,
    /// What is asked of it, in `unit`.
    pub demand: Option<f64>,
    /// What it can give, in `unit`.
    pub capacity: Option<f64>,
    /// `kN`, `MPa`, `m` and so on; `-` for a plain number.
    pub unit: &'static str,
    /// How it came out.
    pub status: Status,
    /// Whether it passes on the word of the engineer, and not by a calculation of Pirca's.
    pub attested: bool,
}

/// Something doubtful in the input or the results.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// A lasting name, such as `single-test`.
    pub code: &'static str,
    /// In English; its wording may change.
    pub message: String,
}

/// The building as it is, or after one of the project's retrofits.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Alternative {
    /// As the project names it.
    pub name: String,
    /// With any overheads and tax, in the currency of the price list.
    pub cost: f64,
    /// How the building then stands.
    pub assessment: Assessment,
}

fn assessment(outcome: &Outcome, notes: &Notes) -> Assessment {
    let localizer = report::json::localizer();
    let checks = outcome.blocks().flat_map(|(block, result)| {
        result.checks.iter().map(|check| Check {
            id: check.kind.id(),
            clause: check.clause,
            block: block.id.to_string(),
            storey: check.spot.level.map(Level::number),
            direction: check.spot.direction,
            element: check.spot.element.as_ref().map(ToString::to_string),
            demand: check.demand.map(Value::fixed_amount),
            capacity: check.capacity.map(Value::fixed_amount),
            unit: check.unit(),
            status: check.status,
            attested: check.attested.is_some(),
        })
    });
    Assessment {
        verdict: outcome.verdict(),
        safety_index: outcome.safety_index(),
        code_index: outcome.code_index(),
        suffices: outcome.suffices(),
        checks: checks.collect(),
        warnings: notes
            .warnings
            .iter()
            .map(|warning| Warning { code: warning.code(), message: localizer.plain(warning) })
            .collect(),
    }
}

impl Project {
    /// Reads a project from its folder or its `project.toml`. The error lists every problem found.
    /// The project may name only files inside its folder.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        project::Project::load(path.as_ref(), None, Reach::ProjectFolder).map(Self)
    }

    /// As [`load`](Self::load), for a project that is trusted to name files anywhere.
    pub fn load_trusted(path: impl AsRef<Path>) -> Result<Self, Error> {
        project::Project::load(path.as_ref(), None, Reach::Anywhere).map(Self)
    }

    /// Checks the building as it is. It fails if its members make a mechanism.
    pub fn assess(&self) -> Result<Assessment, Error> {
        let study = Study::of_existing(&self.0)?;
        Ok(assessment(&study.existing, &study.notes))
    }

    /// The building as it is, then each alternative. It fails if a measure cannot be built or priced.
    pub fn compare(&self) -> Result<Vec<Alternative>, Error> {
        let study = Study::with_alternatives(&self.0)?;
        let alternative = |name: &str, cost: f64, outcome: &Outcome| Alternative {
            name: name.to_owned(),
            cost,
            assessment: assessment(outcome, &study.notes),
        };
        let existing: Alternative =
            alternative(&report::json::localizer().plain(&"word.existing".into()), 0.0, &study.existing);
        let proposed = study.proposals.iter().map(|proposal| {
            alternative(&proposal.alternative.name, proposal.after.bill.total(), &proposal.after.outcome)
        });
        Ok([existing].into_iter().chain(proposed).collect())
    }

    /// The engineer's report, as the bytes of a file.
    pub fn render(&self, format: Format, language: Language) -> Result<Vec<u8>, Error> {
        self.render_for(Audience::Engineer, format, language)
    }

    /// The report for one reader, as the bytes of a file. It fails if a photograph or a template is faulty.
    pub fn render_for(&self, audience: Audience, format: Format, language: Language) -> Result<Vec<u8>, Error> {
        report::of_project(
            &self.0,
            &Study::with_alternatives(&self.0)?,
            audience,
            format,
            Localizer::new(language, self.0.units),
        )
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::input::formats::files::Memory;
    use crate::input::formats::{Disk, Files};

    #[test]
    fn a_project_in_memory_has_the_same_checks_as_in_its_folder() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("field-data/trujillo-lodge");
        let copy = |path: &Path| (Path::new("in-memory").join(path.file_name().unwrap()), std::fs::read(path).unwrap());
        let files: Arc<dyn Files> =
            Arc::new(Disk::default().list(&folder).iter().map(|path| copy(path)).collect::<Memory>());
        let in_memory = Project(project::Project::open(&files, Path::new("in-memory"), None).unwrap());
        assert_eq!(in_memory.assess().unwrap(), Project::load(&folder).unwrap().assess().unwrap());
    }
}
