//! What a study means for the owner: what to do now, which retrofit to build, and what is still unknown.

use super::project::{Proposal, Study};
use super::weakness::Weakness;
use crate::assess::{Standing, Status, Verdict};
use crate::base::message::Name;
use crate::input::project::Project;
use crate::model::DamageKind;

pub struct OwnerStudy<'a> {
    pub study: &'a Study,
    /// Each with the elements that fail.
    pub weaknesses: Vec<(Weakness, Vec<Name>)>,
    /// The most urgent first.
    pub advice: Vec<Advice>,
    /// The chosen one, and then the rest by rank.
    pub options: Vec<&'a Proposal>,
    /// None if no alternative suffices.
    pub recommendation: Option<Recommendation<'a>>,
    pub unknowns: Unknowns,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Advice {
    LimitUse,
    KeepClear,
    AddNothing,
    WatchCracks,
    StopDamp,
    FinishStudy,
    Commission,
    AskForOptions,
    Maintain,
}

pub struct Recommendation<'a> {
    pub proposal: &'a Proposal,
    /// Of those that suffice.
    pub is_only: bool,
    pub is_cheapest: bool,
    pub ranks_first: bool,
}

pub struct Unknowns {
    pub needs_retest: bool,
    pub has_no_tests: bool,
    pub has_few_tests: bool,
    pub unchecked: Vec<Weakness>,
    /// Those that only the recommended works leave unchecked.
    pub unchecked_in_works: Vec<Weakness>,
}

impl<'a> OwnerStudy<'a> {
    pub fn of(project: &Project, study: &'a Study) -> Self {
        let weaknesses = Weakness::with(Status::Fail, &study.existing);
        let can_topple = weaknesses.iter().any(|(weakness, _)| *weakness == Weakness::Toppling);
        let chosen = study.chosen(project);
        let mut options: Vec<&Proposal> = study.ranking.order.iter().map(|at| &study.proposals[*at]).collect();
        options.sort_by_key(|proposal| !chosen.is_some_and(|chosen| std::ptr::eq(chosen, *proposal)));
        let sufficient = chosen.filter(|proposal| proposal.after.outcome.suffices()).or(study.recommended());
        Self {
            study,
            weaknesses,
            advice: advice(study, can_topple),
            options,
            recommendation: sufficient.map(|proposal| Recommendation::of(proposal, study)),
            unknowns: Unknowns::of(project, study),
        }
    }
}

fn advice(study: &Study, can_topple: bool) -> Vec<Advice> {
    let outcome = &study.existing;
    let standing = Standing::of(outcome.safety_index());
    let seen = |kinds: &[DamageKind]| {
        outcome.building.blocks.iter().flat_map(|block| &block.damage).any(|damage| kinds.contains(&damage.kind))
    };
    let is_short = standing != Standing::Reaches || outcome.verdict() == Verdict::Fail;
    let all = [
        (standing == Standing::Critical, Advice::LimitUse),
        (can_topple, Advice::KeepClear),
        (is_short, Advice::AddNothing),
        (seen(&[DamageKind::Crack, DamageKind::Settlement]), Advice::WatchCracks),
        (seen(&[DamageKind::Damp, DamageKind::Salts]), Advice::StopDamp),
        (outcome.count(Status::NotChecked) > 0 || outcome.unsupported.is_some(), Advice::FinishStudy),
        (is_short, if study.recommended().is_some() { Advice::Commission } else { Advice::AskForOptions }),
        (!is_short, Advice::Maintain),
    ];
    all.into_iter().filter_map(|(applies, advice)| applies.then_some(advice)).collect()
}

impl<'a> Recommendation<'a> {
    fn of(proposal: &'a Proposal, study: &Study) -> Self {
        let Proposal { after, .. } = proposal;
        let rivals: Vec<&Proposal> = study.proposals.iter().filter(|rival| rival.after.outcome.suffices()).collect();
        Self {
            proposal,
            is_only: rivals.len() == 1,
            is_cheapest: rivals.iter().all(|rival| rival.after.bill.total() >= after.bill.total()),
            ranks_first: study.recommended().is_some_and(|first| std::ptr::eq(first, proposal)),
        }
    }
}

impl Unknowns {
    fn of(project: &Project, study: &Study) -> Self {
        let unchecked = Weakness::all_with(Status::NotChecked, &study.existing);
        let unchecked_in_works = study
            .recommended()
            .iter()
            .flat_map(|proposal| Weakness::all_with(Status::NotChecked, &proposal.after.outcome))
            .filter(|weakness| !unchecked.contains(weakness))
            .collect();
        let has_no_tests = project.tests.readings().is_empty();
        let is_warned = |key: &str| study.notes.warnings.iter().any(|warning| warning.key == key);
        Self {
            needs_retest: is_warned("warning.retest"),
            has_no_tests,
            has_few_tests: !has_no_tests && is_warned("warning.single-test"),
            unchecked,
            unchecked_in_works,
        }
    }
}
