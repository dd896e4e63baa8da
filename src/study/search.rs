//! The search for retrofits, with each option studied as an alternative.

use super::project::{Proposal, Study};
use crate::assess::Verdict;
use crate::base::diagnostic::Error;
use crate::base::message::Name;
use crate::input::project::Project;
use crate::retrofit::search::{self, Found, SearchLimits};
use crate::retrofit::{self, Alternative, Done, Measure};

/// The works of one stage, with the cost so far and the safety index once it is done.
pub struct Stage {
    pub works: Vec<Done>,
    pub cost: f64,
    pub index: f64,
}

/// What a search found.
pub struct SearchStudy {
    /// Its proposals are the best option, and then the front of cost against safety index.
    pub study: Study,
    pub stages: Vec<Stage>,
    pub evaluated: usize,
    pub combinations: f64,
    pub over_budget: Option<f64>,
    pub every_wall: Option<(f64, bool)>,
}

impl SearchStudy {
    /// `name` gives each option's from its number.
    pub fn of(
        project: &Project,
        search_limits: SearchLimits,
        name: impl Fn(usize) -> Name,
        on_trial: &(dyn Fn() + Sync),
    ) -> Result<Self, Error> {
        let study = Study::of_existing(project)?;
        let Found { evaluated, combinations, best, front, stages, over_budget, every_wall } =
            search::run(&study.existing, &project.prices, &project.allowed, search_limits, on_trial)?;
        let stage = |(measures, cost, index): (Vec<Measure>, f64, f64)| {
            Ok(Stage { works: retrofit::apply(&study.existing.building, &measures)?.works, cost, index })
        };
        let stages = stages.into_iter().map(stage).collect::<Result<Vec<Stage>, Error>>()?;
        let options: Vec<Alternative> = [best]
            .into_iter()
            .chain(front)
            .enumerate()
            .map(|(at, measures)| Alternative { name: name(at + 1), measures })
            .collect();
        Ok(Self {
            study: study.proposing(&options, project)?,
            stages,
            evaluated,
            combinations,
            over_budget,
            every_wall,
        })
    }

    pub fn best(&self) -> Option<&Proposal> {
        self.study.proposals.first()
    }

    pub fn verdict(&self) -> Verdict {
        self.best().map_or(Verdict::Fail, |best| best.after.outcome.verdict())
    }

    /// The share of the cost of treating every wall that the best option saves, if it saves any.
    pub fn saving(&self) -> Option<f64> {
        let (every_wall, best) = (self.every_wall?.0, self.best()?.after.bill.total());
        (best < every_wall).then(|| 1.0 - best / every_wall)
    }
}
