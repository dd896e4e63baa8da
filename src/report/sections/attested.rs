//! What rests on the engineer's word, printed over their signature.

use crate::base::message::{Message, msg};
use crate::input::project::Project;
use crate::report::writer::Writer;
use crate::study::Study;
use crate::study::attested::{Settled, settled};

pub fn write(out: &mut Writer<'_>, project: &Project, study: &Study) {
    let states = [&study.existing].into_iter().chain(study.chosen(project).map(|proposal| &proposal.after.outcome));
    let line = |Settled { attestation, kind, clause, lines }: Settled<'_>| {
        let levels = attestation.levels.as_ref();
        msg!(
            "text.attested",
            check = kind,
            clause = clause,
            lines = lines,
            basis = &attestation.basis,
            element = attestation.element.clone(),
            block = attestation.block.clone(),
            first = levels.map(|levels| levels.start().number()),
            last = levels.map(|levels| levels.end().number())
        )
    };
    let set_aside = study.notes.warnings.iter().filter(|warning| warning.key == "warning.tests-set-aside").cloned();
    let lines: Vec<Message> = settled(&states.collect::<Vec<_>>()).into_iter().map(line).chain(set_aside).collect();
    if !lines.is_empty() {
        out.topic("heading.attested");
        out.explain("text.attestations");
        out.bullets(lines);
    }
}
