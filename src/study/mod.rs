//! The whole flow for a project: materials, the building as it is, and each alternative.

pub mod uncertainty;

use std::sync::Arc;

use crate::analysis::FrameCache;
use crate::assess::checks::concrete::{self, Worked};
use crate::assess::{Check, Checks, Detail, Outcome, assess};
use crate::base::diagnostic::{Diagnostic, Error, Log, Place};
use crate::base::keyword::{Keyword, keywords};
use crate::base::message::{Name, Notes, msg};
use crate::base::units::Value;
use crate::codes::unreinforced::Pier;
use crate::field::materials::{self, Derivation, Evidence, Properties, Trust};
use crate::field::{TestKind, Tests};
use crate::input::formats::Source;
use crate::input::members::sizing::{self, Size};
use crate::input::members::{self, MemberKind};
use crate::input::project::Project;
use crate::model::members::Member;
use crate::model::{Block, Building, Coupling};
use crate::retrofit::comparison::Ranking;
use crate::retrofit::search::{self, Found, SearchLimits};
use crate::retrofit::{self, Alternative, Appraisal, Done, Measure};

/// One state of the building.
#[derive(Clone, Debug)]
pub struct Case {
    /// With the values that the engineer adopted.
    pub outcome: Outcome,
    /// With the tested values in place of adopted ones that exceed them, if any do.
    pub as_tested: Option<Outcome>,
}

#[derive(Clone, Debug)]
pub struct Proposal {
    pub alternative: Alternative,
    pub after: Appraisal,
    /// As for a [`Case`].
    pub as_tested: Option<Outcome>,
}

#[derive(Clone, Debug)]
pub struct Study {
    pub derivations: Vec<Derivation>,
    pub existing: Case,
    /// The building as it is, idealised in other ways.
    pub variants: Vec<(Variant, Outcome)>,
    /// With one more storey on every block, where one could stand.
    pub taller: Option<Outcome>,
    pub proposals: Vec<Proposal>,
    pub ranking: Ranking,
    pub notes: Notes,
    cache: FrameCache,
}

keywords! {
    /// Another way to idealise the same building.
    pub enum Variant in "variant" { Coupled = "coupled", Uncoupled = "uncoupled", Bare = "bare-frames" }
}

impl Variant {
    /// The building so idealised, if that changes any of its blocks.
    fn of(self, building: &Building) -> Option<Building> {
        let mut other = building.clone();
        let mut changed = false;
        for block in other.blocks.iter_mut().filter(|block| block.imported.is_none()) {
            let Some(plan) = block.plan.as_mut().map(Arc::make_mut) else { continue };
            let couples = !block.walls.is_empty() && plan.beams.len() + plan.layout.gaps.len() > 0;
            match (self, plan.idealisation.coupling) {
                (Self::Coupled, Coupling::None) if couples => plan.idealisation.coupling = Coupling::Beams,
                (Self::Uncoupled, Coupling::Beams) if couples => plan.idealisation.coupling = Coupling::None,
                (Self::Bare, _) if plan.struts().next().is_some() => plan.idealisation.struts = false,
                _ => continue,
            }
            changed = true;
        }
        changed.then_some(other)
    }
}

impl Study {
    /// The building as it is, with no alternatives.
    pub fn of_existing(project: &Project) -> Result<Self, Error> {
        let mut cache = FrameCache::default();
        let (existing, adopted) = Case::of(project, Detail::Working, &mut cache)?;
        let mut notes = adopted.notes;
        let mut variants: Vec<(Variant, Outcome)> = Vec::new();
        for (variant, other) in
            Variant::ALL.iter().filter_map(|variant| Some((*variant, variant.of(&existing.outcome.building)?)))
        {
            let outcome = assess(other, Detail::ResultsOnly, &mut cache)?;
            if outcome.verdict() != existing.outcome.verdict() {
                let index = Value::index(outcome.safety_index());
                notes.warn(msg!(
                    "warning.verdict-depends-on-idealisation",
                    variant = variant,
                    verdict = outcome.verdict(),
                    index = index
                ));
            }
            variants.push((variant, outcome));
        }
        let raised: Option<Vec<Block>> = project.blocks.iter().map(Block::with_another_storey).collect();
        let taller = raised.and_then(|blocks| {
            assess(Building { blocks, ..existing.outcome.building.clone() }, Detail::ResultsOnly, &mut cache).ok()
        });
        notes.absorb(&existing.outcome.notes);
        notes.absorb(&project.notes);
        Ok(Self {
            derivations: adopted.derivations,
            existing,
            variants,
            taller,
            proposals: Vec::new(),
            ranking: Ranking::default(),
            notes,
            cache,
        })
    }

    pub fn with_alternatives(project: &Project) -> Result<Self, Error> {
        Self::of_existing(project)?.proposing(&project.alternatives, project)
    }

    /// The building as it is, or after one alternative.
    pub fn state(project: &Project, alternative: Option<&str>) -> Result<(Outcome, Notes), Error> {
        let mut study = Self::of_existing(project)?;
        let Some(name) = alternative else { return Ok((study.existing.outcome, study.notes)) };
        let names: Vec<&str> = project.alternatives.iter().map(|alternative| &*alternative.name).collect();
        let at = names
            .iter()
            .position(|known| *known == name)
            .ok_or_else(|| Diagnostic::unknown("alternative", name, &names).at(Place::default()))?;
        Ok((study.propose(&project.alternatives[at], project)?.after.outcome, study.notes))
    }

    /// With an alternative's other measures alone.
    pub fn without_devices(&self, alternative: &Alternative) -> Result<Outcome, Error> {
        let others = alternative.measures.iter().filter(|measure| !matches!(measure.work, retrofit::Work::Device(..)));
        assess(
            retrofit::apply(&self.existing.outcome.building, others)?.building,
            Detail::ResultsOnly,
            &mut FrameCache::default(),
        )
    }

    fn proposing(mut self, alternatives: &[Alternative], project: &Project) -> Result<Self, Error> {
        let log = Log::default();
        let proposals = log.read_all(alternatives, |alternative| log.keep(self.propose(alternative, project)));
        self.proposals = log.finish(proposals)?.0;
        self.ranking = Ranking::of(
            &self.proposals.iter().map(|proposal| &proposal.after).collect::<Vec<&Appraisal>>(),
            project.weights,
        );
        if project.prices.placeholder && !self.proposals.is_empty() {
            self.notes.warn("warning.placeholder-prices");
        }
        Ok(self)
    }

    fn propose(&mut self, alternative: &Alternative, project: &Project) -> Result<Proposal, Error> {
        /// A ratio of torsion that grows by less than this is not told of.
        const NOTICED: f64 = 0.05;
        let (existing, cache) = (&self.existing, &mut self.cache);
        let after = retrofit::apply(&existing.outcome.building, &alternative.measures)?.appraise(
            &project.prices,
            Detail::Working,
            cache,
        )?;
        let tested = |before: &Outcome| {
            retrofit::settle(
                retrofit::apply(&before.building, &alternative.measures)?.building,
                Detail::ResultsOnly,
                cache,
            )
        };
        let as_tested = existing.as_tested.as_ref().map(tested).transpose()?;
        if let Some((before, now)) =
            existing.outcome.torsion().zip(after.outcome.torsion()).filter(|(before, now)| *now > before + NOTICED)
        {
            self.notes.warn(msg!("warning.torsion-worse", name = &alternative.name, before = before, after = now));
        }
        self.notes.absorb(&after.notes);
        self.notes.absorb(&after.outcome.notes);
        Ok(Proposal { alternative: alternative.clone(), after, as_tested })
    }

    /// The one to design and draw.
    pub fn chosen(&self, project: &Project) -> Option<&Proposal> {
        project.particulars.chosen.and_then(|at| self.proposals.get(at)).or_else(|| self.best())
    }

    /// The recommended one, or else the one with the highest safety index.
    pub fn best(&self) -> Option<&Proposal> {
        let index = |proposal: &Proposal| proposal.after.outcome.safety_index();
        self.recommended().or_else(|| self.proposals.iter().max_by(|a, b| index(a).total_cmp(&index(b))))
    }

    /// The best by the user's weights, if it suffices.
    pub fn recommended(&self) -> Option<&Proposal> {
        self.ranking.order.first().map(|at| &self.proposals[*at]).filter(|proposal| proposal.after.outcome.suffices())
    }
}

/// The works of one stage, with the cost so far and the safety index once it is done.
pub struct Stage {
    pub works: Vec<Done>,
    pub cost: f64,
    pub index: f64,
}

/// What a search found.
pub struct Searched {
    /// Its proposals are the best option, and then the front of cost against safety index.
    pub study: Study,
    pub stages: Vec<Stage>,
    pub evaluated: usize,
    pub combinations: f64,
    pub over_budget: Option<f64>,
    pub every_wall: Option<(f64, bool)>,
}

impl Searched {
    /// `name` gives each option's from its number.
    pub fn of(
        project: &Project,
        search_limits: SearchLimits,
        name: impl Fn(usize) -> Name,
        on_trial: &(dyn Fn() + Sync),
    ) -> Result<Self, Error> {
        let study = Study::of_existing(project)?;
        let Found { evaluated, combinations, best, front, stages, over_budget, every_wall } =
            search::run(&study.existing.outcome, &project.prices, &project.allowed, search_limits, on_trial)?;
        let stage = |(measures, cost, index): (Vec<Measure>, f64, f64)| {
            Ok(Stage { works: retrofit::apply(&study.existing.outcome.building, &measures)?.works, cost, index })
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
}

impl Case {
    /// The building as it is, with the properties that were adopted for it.
    fn of(project: &Project, detail: Detail, cache: &mut FrameCache) -> Result<(Self, Properties), Error> {
        let readings = project.tests.readings();
        let adopted = materials::derive(&project.specs, &readings, Trust::Adopted);
        let building = |materials| Building { site: project.site, materials, blocks: project.blocks.clone() };
        let tested = || building(materials::derive(&project.specs, &readings, Trust::Tested).materials);
        let doubted = adopted.derivations.iter().any(Derivation::is_unsupported);
        let as_tested = doubted.then(|| assess(tested(), Detail::ResultsOnly, cache)).transpose()?;
        Ok((Self { outcome: assess(building(adopted.materials.clone()), detail, cache)?, as_tested }, adopted))
    }

    /// Every check, without its working.
    pub fn in_brief(project: &Project) -> Result<Self, Error> {
        Ok(Self::of(project, Detail::ResultsOnly, &mut FrameCache::default())?.0)
    }
}

/// One sheet with no project.
#[derive(Clone, Debug)]
pub struct SheetStudy {
    pub kind: TestKind,
    pub tests: Tests,
    pub evidence: Vec<Evidence>,
    pub notes: Notes,
}

impl SheetStudy {
    pub fn new(kind: TestKind, tests: Tests, mut notes: Notes) -> Self {
        Self { kind, evidence: Evidence::of_each(&tests.readings(), &mut notes), tests, notes }
    }
}

pub enum Members {
    Piers(Vec<(Name, Pier)>),
    Sizes(Vec<Size>),
    Concrete(Vec<(Worked, Vec<Check>)>),
}

/// A table of members with no project.
pub struct MemberStudy {
    pub kind: MemberKind,
    pub members: Members,
    pub notes: Notes,
}

impl MemberStudy {
    pub fn read(kind: MemberKind, source: &Source) -> Result<Self, Error> {
        let work = |member: Member| {
            let mut checks = Checks::new(Detail::Working, Vec::new());
            (concrete::work(member, None, None, &mut checks), checks.finish())
        };
        let (members, notes): (Members, Notes) = match kind {
            MemberKind::Pier => members::read_piers(source).map(|(piers, notes)| (Members::Piers(piers), notes))?,
            MemberKind::Size => sizing::read(source).map(|(sizes, notes)| (Members::Sizes(sizes), notes))?,
            _ => {
                let log = Log::default();
                let read = members::read(kind, source, None, &log);
                log.finish(read)
                    .map(|(read, notes)| (Members::Concrete(read.into_iter().map(work).collect()), notes))?
            }
        };
        Ok(Self { kind, members, notes })
    }
}
