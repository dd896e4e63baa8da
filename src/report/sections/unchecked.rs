//! The checks that could not be made, and what each lacks.

use crate::assess::{Outcome, Status};
use crate::base::message::msg;
use crate::report::writer::Writer;
use crate::study::findings::{MissingInput, missing_inputs};

/// The checks not made, but for those that `already` told of.
pub fn lacking(out: &mut Writer<'_>, outcome: &Outcome, already: Option<&Outcome>) {
    out.bullets(missing_inputs(outcome, already).into_iter().map(|MissingInput { kind, missing, count }| {
        msg!("text.gap", check = kind, id = kind.id(), count = count, missing = missing.clone())
    }));
}

pub fn not_checked(out: &mut Writer<'_>, outcome: &Outcome) {
    if outcome.count(Status::NotChecked) > 0 {
        out.topic("heading.not-checked");
        lacking(out, outcome, None);
    }
}
