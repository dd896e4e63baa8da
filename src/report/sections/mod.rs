//! The documents that Pirca writes, each put together from sections.

pub mod alternatives;
pub mod analysis;
mod attested;
mod building;
mod checks;
mod closing;
pub mod concrete;
pub mod expected;
mod explorer;
pub mod fragility;
mod front;
pub mod masonry;
pub mod materials;
mod naming;
mod notes;
pub mod owner;
pub mod pushover;
pub mod screening;
pub mod search;
mod summary;
pub mod technical;
pub mod time_history;
pub mod uncertainty;
mod unchecked;
pub mod works;

pub use building::wall_records;
use notes::notes;

use super::document::Document;
use super::field;
use super::localizer::Localizer;
use super::records::Records;
use super::text::Text;
use super::writer::{Medium, Writer};
use crate::base::keyword::Keyword;
use crate::base::message::{Name, msg};
use crate::codes::unreinforced::PierStrength;
use crate::field::materials::Evidence;
use crate::input::ground_motion::Spectrum;
use crate::input::project::Project;
use crate::study::history::{HistoryStudy, ScalingStudy};
use crate::study::pushover::PushoverStudy;
use crate::study::uncertainty::Uncertainty;
use crate::study::{MemberStudy, Members, SearchStudy, SheetStudy, Study};

/// What `pirca check` prints. Unless `every_check`, it lists the worst few of each kind.
pub fn check_summary(project: &Project, study: &Study, every_check: bool, localizer: &Localizer) -> Document {
    let mut out = Writer::new(localizer, Medium::Terminal);
    let outcome = &study.existing;
    out.table("caption.properties", &materials::properties(study));
    building::base_shears(&mut out, outcome);
    outcome.blocks().for_each(|(block, result)| analysis::response(&mut out, outcome, block, result));
    analysis::variants(&mut out, study);
    checks::overview(&mut out, outcome);
    checks::list(&mut out, outcome, every_check);
    unchecked::not_checked(&mut out, outcome);
    attested::write(&mut out, project, study);
    out.topic("heading.assumptions");
    out.bullets(study.notes.assumptions.clone());
    summary::limits(&mut out, study);
    summary::verdict(&mut out, study);
    out.finish(Text::typed(&project.name), None)
}

/// What `pirca compare` prints.
pub fn comparison_summary(project: &Project, study: &Study, localizer: &Localizer) -> Document {
    let mut out = Writer::new(localizer, Medium::Terminal);
    alternatives::side_by_side(&mut out, project, study);
    for proposal in &study.proposals {
        out.topic(msg!("doc.name", name = &proposal.alternative.name));
        out.bullets(works::listed(&proposal.after.works, &proposal.after.outcome.building));
        proposal
            .after
            .outcome
            .blocks()
            .for_each(|(block, result)| out.table("caption.devices", &time_history::devices(block, result)));
        summary::findings(&mut out, &proposal.after.outcome);
    }
    alternatives::advice(&mut out, project, study);
    alternatives::ranking(&mut out, project, study);
    out.finish(Text::typed(&project.name), None)
}

/// What `pirca optimize` prints.
pub fn search_summary(project: &Project, found: &SearchStudy, localizer: &Localizer) -> Document {
    on_terminal(&project.name, localizer, |out| search::write(out, project, found))
}

fn on_terminal(title: &str, localizer: &Localizer, write: impl FnOnce(&mut Writer<'_>)) -> Document {
    let mut out = Writer::new(localizer, Medium::Terminal);
    write(&mut out);
    out.finish(Text::typed(title), None)
}

pub fn pushover_summary(project: &Project, study: &PushoverStudy, localizer: &Localizer) -> Document {
    on_terminal(&project.name, localizer, |out| pushover::write(out, &study.outcome, &study.pushover))
}

pub fn history_summary(project: &Project, study: &HistoryStudy, localizer: &Localizer) -> Document {
    on_terminal(&project.name, localizer, |out| {
        time_history::history(out, &study.outcome, &study.pairs, &study.history)
    })
}

pub fn scaling_summary(project: &Project, study: &ScalingStudy, localizer: &Localizer) -> Document {
    on_terminal(&project.name, localizer, |out| {
        for (block, scaling) in project.blocks.iter().zip(&study.scalings) {
            time_history::scaling(out, &study.pairs, scaling, naming::block_name(&study.outcome, block).into());
        }
    })
}

pub fn spectrum_summary(name: &str, found: &Spectrum, localizer: &Localizer) -> Document {
    on_terminal(name, localizer, |out| time_history::spectrum(out, found))
}

pub fn sheet_results(out: &mut Writer<'_>, study: &SheetStudy) {
    field::write(out, &study.tests, study.kind);
    materials::summarise(out, &study.tests.readings(), &study.evidence.iter().collect::<Vec<&Evidence>>());
}

/// One test on its own, for print or for the terminal, where warnings go elsewhere.
pub fn test_sheet(study: &SheetStudy, for_print: bool, localizer: &Localizer) -> Document {
    let mut out = Writer::new(localizer, if for_print { Medium::Print } else { Medium::Terminal });
    if for_print {
        out.section(study.kind.text_key());
    }
    sheet_results(&mut out, study);
    notes(&mut out, &study.notes);
    out.finish(localizer.say(study.kind.text_key()).capitalised(), None)
}

/// What `pirca uncertainty` prints.
pub fn uncertainty_summary(project: &Project, found: &Uncertainty, localizer: &Localizer) -> Document {
    on_terminal(&project.name, localizer, |out| uncertainty::write(out, found))
}

pub fn pier_records(piers: &[(Name, PierStrength)]) -> Records {
    masonry::with_modes(Records::of(piers).both("id", "col.wall", |(id, _)| id), |(_, strength)| strength)
}

/// What `pirca member` prints, or its calculation sheet.
pub fn member_sheet(study: &MemberStudy, for_print: bool, localizer: &Localizer) -> Document {
    let mut out = Writer::new(localizer, if for_print { Medium::Print } else { Medium::Terminal });
    if for_print {
        out.section(msg!("heading.calculation", kind = study.kind));
    }
    match &study.members {
        Members::Piers(piers) => out.table("caption.expected-strengths", &pier_records(piers)),
        Members::Expected(members) => out.table("caption.expected-members", &expected::records(members)),
        Members::Sizes(sizes) => out.table("caption.sizes", &concrete::sizes(sizes)),
        Members::Concrete(members) => concrete::sheet(&mut out, members),
    }
    notes(&mut out, &study.notes);
    out.finish(localizer.say(study.kind.text_key()).capitalised(), None)
}
