//! The verdict in plain words, and what it hangs on.

use super::naming::{block_name, place};
use crate::assess::{Outcome, Status, Verdict};
use crate::base::keyword::Keyword;
use crate::base::message::{Message, msg};
use crate::base::units::Value;
use crate::model::{Direction, Level};
use crate::report::document::Tone;
use crate::report::records::Records;
use crate::report::writer::Writer;
use crate::study::Study;
use crate::study::findings::{by_kind, failing_kinds, has_upper_bound, weakest_block};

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
    let index = Value::index(limit.index);
    Some(msg!(
        "text.capacity",
        share = Value::percent(index.si, 0),
        index = index,
        mechanism = limit.mechanism,
        place = place(outcome, block, &limit.spot),
        estimated = limit.estimated,
        upper_bound = has_upper_bound(outcome)
    ))
}

pub fn as_tested(tested: &Outcome) -> Message {
    msg!(
        "text.as-tested",
        verdict = tested.verdict(),
        share = Value::percent(Value::index(tested.safety_index()).si, 0)
    )
}

pub fn verdict(out: &mut Writer<'_>, study: &Study) {
    let outcome = &study.existing.outcome;
    let meaning = match outcome.verdict() {
        Verdict::Pass => "text.pass-means",
        Verdict::Incomplete => "text.incomplete-means",
        Verdict::Fail => "text.fail-means",
    };
    let title = title(outcome.verdict());
    let counts = msg!(
        meaning,
        failed = outcome.count(Status::Fail),
        unchecked = outcome.count(Status::NotChecked),
        total = outcome.checks().count()
    );
    let as_tested = study.existing.as_tested.as_ref();
    let with_tests = as_tested.map(self::as_tested);
    let worst = study.existing.worse_verdict();
    let title: Message = if worst == outcome.verdict() {
        title.into()
    } else {
        msg!("text.only-as-adopted", verdict = Message::new(title))
    };
    out.callout(
        Tone::of_word(worst.text_key()),
        title,
        [Some(counts), capacity(outcome), with_tests].into_iter().flatten(),
    );
    if let Some(tested) = as_tested {
        let records = Records::of([("word.as-adopted", outcome), ("word.as-tested", tested)])
            .shown("col.strengths", |(name, _)| Message::new(name))
            .shown("col.verdict", |(_, case)| case.verdict())
            .shown("col.failing", |(_, case)| case.count(Status::Fail))
            .shown("col.index-x", |(_, case)| Value::index(case.index_along(Direction::X)))
            .shown("col.index-y", |(_, case)| Value::index(case.index_along(Direction::Y)))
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
    let outcome = &study.existing.outcome;
    out.explain("text.index");
    let rows = outcome
        .blocks()
        .flat_map(|(block, result)| Direction::BOTH.map(|direction| (block, direction, &result.limits[direction])));
    let records = Records::of(rows)
        .shown("col.block", |row| block_name(outcome, row.0))
        .shown("col.direction", |row| row.1)
        .shown("col.index", |row| Value::index(row.2.index))
        .shown("col.governs", |row| row.2.mechanism)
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
