//! The further analyses of the report that the engineer signs.

use super::devices::DeviceStudy;
use super::history::Histories;
use super::project::{Proposal, Study};
use super::pushover::Pushovers;
use super::uncertainty::Uncertainty;
use crate::base::diagnostic::Error;
use crate::input::project::Project;

pub struct EngineerStudy<'a> {
    pub study: &'a Study,
    /// The one to design and draw.
    pub chosen: Option<&'a Proposal>,
    pub uncertainty: Uncertainty,
    pub pushovers: Pushovers<'a>,
    /// An error here or in the histories waits for its chapter, so that errors come in the order of the pages.
    pub devices: Result<Vec<DeviceStudy<'a>>, Error>,
    pub histories: Result<Histories<'a>, Error>,
}

impl<'a> EngineerStudy<'a> {
    pub fn of(project: &Project, study: &'a Study) -> Result<Self, Error> {
        /// Enough for whole percentages, and quick.
        const SAMPLES: usize = 500;
        Ok(Self {
            study,
            chosen: study.chosen(project),
            uncertainty: Uncertainty::of(study, SAMPLES, Uncertainty::USUAL_SEED)?,
            pushovers: Pushovers::of(study),
            devices: DeviceStudy::of_each(study),
            histories: Histories::of(project, study),
        })
    }
}
