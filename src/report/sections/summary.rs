//! The verdict in plain words, and what it hangs on.

use super::naming::{block_name, place, share};
use crate::assess::{Mechanism, Outcome, Status, Verdict};
use crate::base::keyword::Keyword;
use crate::base::message::{Message, msg};
use crate::base::units::Value;
use crate::model::{Direction, Level};
use crate::report::document::Tone;
use crate::report::records::Records;
use crate::report::writer::Writer;
use crate::study::Study;
use crate::study::findings::{by_kind, failing_kinds, has_upper_bound, weakest_block};
use crate::study::indices::{self, Gap};

/// In one line.
pub fn state(outcome: &Outcome) -> Message {
    let [failed, unchecked] = [Status::Fail, Status::NotChecked].map(|status| outcome.count(status));
    msg!(
        "text.state",
        verdict = outcome.verdict(),
        index = Value::index(outcome.safety_index()),
        failed = failed,
        unchecked = unchecked
    )
}

pub fn title(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Pass => "text.pass",
        Verdict::Incomplete => "text.incomplete",
        Verdict::Fail => "text.fail",
    }
}

pub fn capacity(outcome: &Outcome) -> Option<Message> {
    let (block, result) = weakest_block(outcome)?;
    let limit = result.governing();
    if limit.mechanism == Mechanism::Gravity {
        return Some(msg!("text.no-capacity", place = place(outcome, block, &limit.spot), rerun = limit.rerun));
    }
    Some(msg!(
        "text.capacity",
        share = share(limit.index),
        index = Value::index(limit.index),
        mechanism = limit.mechanism,
        place = place(outcome, block, &limit.spot),
        estimated = limit.estimated,
        rerun = limit.rerun,
        upper_bound = has_upper_bound(outcome)
    ))
}

/// Why the two indices are far apart, if they are.
fn gap(outcome: &Outcome) -> Option<Message> {
    let Gap { block, by_code, for_life } = indices::gap(outcome)?;
    let key = if by_code.index < for_life.index { "text.code-index-lower" } else { "text.code-index-higher" };
    Some(msg!(
        key,
        index = Value::index(by_code.index),
        mechanism = by_code.mechanism,
        place = place(outcome, block, &by_code.spot)
    ))
}

/// Where the tests lower the answer, what the engineer's own strengths would give.
pub fn as_adopted(outcome: &Outcome) -> Option<Message> {
    let adopted = outcome.as_adopted()?;
    Some(msg!("text.as-adopted", verdict = adopted.verdict, share = share(adopted.safety_index())))
}

pub fn verdict(out: &mut Writer<'_>, study: &Study) {
    let outcome = &study.existing;
    let meaning = match outcome.verdict() {
        Verdict::Pass => "text.pass-means",
        Verdict::Incomplete => "text.incomplete-means",
        Verdict::Fail => "text.fail-means",
    };

    let counts = msg!(
        meaning,
        failed = outcome.count(Status::Fail),
        unchecked = outcome.count(Status::NotChecked),
        total = outcome.checks().count()
    );
    let lines = [
        Some(counts),
        capacity(outcome),
        as_adopted(outcome),
        gap(outcome),
        super::fragility::falling_hazards(outcome),
    ];
    out.callout(Tone::of_word(outcome.verdict().text_key()), title(outcome.verdict()), lines.into_iter().flatten());
    if let Some((adopted, tested)) = outcome.as_adopted().zip(outcome.as_tested()) {
        let records = Records::of([("word.as-adopted", adopted), ("word.as-tested", tested)])
            .shown("col.strengths", |(name, _)| Message::new(name))
            .shown("col.verdict", |(_, case)| case.verdict)
            .shown("col.failing", |(_, case)| case.failing)
            .shown("col.index-x", |(_, case)| Value::index(case.indices.x))
            .shown("col.index-y", |(_, case)| Value::index(case.indices.y))
            .done();
        out.table("caption.both-verdicts", &records);
    }
}

pub fn decisive_warnings(out: &mut Writer<'_>, study: &Study) {
    let decisive = study.decisive_warnings();
    if !decisive.is_empty() {
        out.callout(Tone::Doubtful, "text.doubts", decisive);
    }
}

/// What fails, by kind of check.
pub fn findings(out: &mut Writer<'_>, outcome: &Outcome) {
    let failures = by_kind(outcome).into_iter().filter_map(|group| {
        let (block, worst) = group.worst().filter(|(_, check)| check.status == Status::Fail)?;
        Some(msg!(
            "text.finding",
            check = group.kind,
            failed = group.count(Status::Fail),
            total = group.checks.len(),
            place = place(outcome, block, &worst.spot)
        ))
    });
    out.bullets(failures);
}

/// What governs in each direction, and whether the building could take another storey.
pub fn limits(out: &mut Writer<'_>, study: &Study) {
    let outcome = &study.existing;
    out.explain("text.index");
    let rows = outcome.blocks().flat_map(|(block, result)| {
        Direction::BOTH.map(|direction| (block, direction, result.limit(direction), &result.code_limits[direction]))
    });
    let records = Records::of(rows)
        .shown("col.block", |row| block_name(outcome, row.0))
        .shown("col.direction", |row| row.1)
        .shown("col.code-index", |row| Value::index(row.3.index))
        .shown("col.index", |row| Value::index(row.2.index))
        .shown("col.governs", |row| row.2.mechanism)
        .shown("col.run", |row| row.2.rerun)
        .shown("col.storey", |row| row.2.spot.level.map(Level::number))
        .shown("col.element", |row| row.2.spot.name())
        .done();
    out.table("caption.limits-by-direction", &records);
    if let Some(taller) = &study.taller {
        let failing = failing_kinds(taller);
        out.paragraph(msg!(
            "text.another-storey",
            fails = !failing.is_empty(),
            failing = failing,
            index = Value::index(taller.safety_index())
        ));
    }
}
