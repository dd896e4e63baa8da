//! The checks that could not be made, and what each lacks.

use super::checks::by_kind;
use crate::assess::{CheckKind, Outcome, Status};
use crate::base::message::{Message, msg};
use crate::report::writer::Writer;

/// Each kind of check with each thing that it lacks, and how many lack it.
pub fn gaps(outcome: &Outcome) -> Vec<(CheckKind, &Message, usize)> {
    let mut gaps: Vec<(CheckKind, &Message, usize)> = Vec::new();
    for group in by_kind(outcome) {
        for missing in group.checks.iter().filter_map(|(_, check)| check.missing.as_ref()) {
            match gaps.iter_mut().find(|gap| (gap.0, gap.1) == (group.kind, missing)) {
                Some(gap) => gap.2 += 1,
                None => gaps.push((group.kind, missing, 1)),
            }
        }
    }
    gaps
}

/// The checks not made, but for those that `already` told of.
pub fn lacking(out: &mut Writer<'_>, outcome: &Outcome, already: Option<&Outcome>) {
    let told = already.map(gaps).unwrap_or_default();
    let new = gaps(outcome).into_iter().filter(|gap| !told.iter().any(|old| (old.0, old.1) == (gap.0, gap.1)));
    out.bullets(
        new.map(|(kind, missing, count)| msg!("text.gap", check = kind, count = count, missing = missing.clone())),
    );
}

pub fn not_checked(out: &mut Writer<'_>, outcome: &Outcome) {
    if outcome.count(Status::NotChecked) > 0 {
        out.topic("heading.not-checked");
        lacking(out, outcome, None);
    }
}
