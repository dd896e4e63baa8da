//! Conclusions, warnings, assumptions, what was not checked, and the signature.

use super::unchecked::lacking;
use super::{alternatives, summary, uncertainty};
use crate::assess::{Status, Verdict};
use crate::base::message::{Message, msg};
use crate::input::project::{Particulars, Project};
use crate::report::document::Node;
use crate::report::text::Text;
use crate::report::writer::Writer;
use crate::study::uncertainty::Uncertainty;
use crate::study::{Study, Weakness};

pub fn conclusions(
    out: &mut Writer<'_>,
    project: &Project,
    study: &Study,
    uncertainty_study: &Uncertainty,
    cautions: Vec<Message>,
) {
    let outcome = &study.existing;
    let weak = Weakness::all_with(Status::Fail, outcome);
    let all = [
        Some(summary::state(outcome)),
        summary::capacity(outcome),
        summary::as_adopted(outcome),
        (!weak.is_empty()).then(|| msg!("text.weak", topics = weak)),
        study.taller.as_ref().map(|taller| msg!("text.taller", fails = taller.verdict() == Verdict::Fail)),
        alternatives::advised(project, study),
        Some(uncertainty::next_test(uncertainty_study)),
    ];
    out.chapter("heading.conclusions");
    out.numbered(all.into_iter().flatten().chain(cautions));
    out.typed(project.particulars.conclusions.as_deref());
}

pub fn write(out: &mut Writer<'_>, project: &Project, study: &Study) {
    out.chapter("heading.limits");
    for (title, notes) in
        [("heading.warnings", &study.notes.warnings), ("heading.assumptions", &study.notes.assumptions)]
    {
        if !notes.is_empty() {
            out.section(title);
            out.bullets(notes.clone());
        }
    }
    out.section("heading.not-checked");
    lacking(out, &study.existing, None);
    out.paragraph("text.scope");
    out.paragraph("text.responsibility");
    out.paragraph(msg!("text.fingerprint", version = env!("CARGO_PKG_VERSION"), hash = project.fingerprint.as_str()));
}

pub fn signature(out: &mut Writer<'_>, project: &Project, study: &Study) {
    super::attested::write(out, project, study);
    let Particulars { engineer, cip, .. } = &project.particulars;
    let name = engineer.as_ref().map_or_else(|| out.localizer.say("doc.engineer"), |name| Text::typed(name));
    out.push(Node::Signature(vec![name.bold(), out.localizer.say(msg!("doc.cip", number = cip.clone()))]));
}
