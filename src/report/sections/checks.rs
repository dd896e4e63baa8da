//! The checks: each kind worked once for its governing element, then listed.

use super::naming::{block_name, place};
use crate::assess::{Check, Outcome, Status};
use crate::base::keyword::Keyword;
use crate::base::message::{Message, msg};
use crate::base::units::Value;
use crate::base::working::{Piece, Step};
use crate::model::Level;
use crate::report::document::Node;
use crate::report::localizer::Localizer;
use crate::report::records::{Listing, Records};
use crate::report::text::Text;
use crate::report::writer::Writer;
use crate::study::findings::{BlockCheck, CheckGroup, by_kind};

/// In symbols, then with the values, then the result.
pub fn worked(step: &Step, localizer: &Localizer) -> Text {
    let mut line = Text::markup(&format!("{} = ", step.symbol));
    let pieces = step.pieces();
    let written = |input: &dyn Fn(&'static str, Value) -> Text| {
        let each = pieces.iter().map(|piece| match piece {
            Piece::Text(text) => Text::markup(text),
            Piece::Input { symbol, value } => input(symbol, *value),
        });
        each.chain([Text::typed(" = ")]).fold(Text::default(), Text::then)
    };
    if !pieces.is_empty() {
        line = line.then(written(&|symbol, _| Text::markup(symbol))).then(written(&|_, value| localizer.show(value)));
    }
    line.then(localizer.show(step.result()).bold())
}

/// Rounded up, so that 1.004 never reads as 1.00 beside a failure.
fn usage(check: &Check) -> Option<Value> {
    check.usage().filter(|usage| usage.is_finite()).map(|usage| Value::from((usage * 100.0 - 1e-7).ceil() / 100.0))
}

fn remark(check: &Check) -> Option<Message> {
    let of = check.of.map(|kind| msg!("remark.of", check = kind, remark = check.remark.clone()));
    check.attested.map(|_| Message::new("remark.attested")).or(of).or(check.remark.clone())
}

fn with_results<'a>(listing: Listing<BlockCheck<'a>>, outcome: &Outcome) -> Records {
    listing
        .shown("col.block", |(block, _)| block_name(outcome, block))
        .shown("col.storey", |(_, check)| check.spot.level.map(Level::number))
        .shown("col.direction", |(_, check)| check.spot.direction)
        .shown("col.element", |(_, check)| check.spot.name())
        .shown("col.demand", |(_, check)| check.demand.filter(|_| check.remark.is_none()))
        .shown("col.capacity", |(_, check)| check.capacity.filter(|_| check.remark.is_none()))
        .shown("col.usage", |(_, check)| usage(check))
        .shown("col.remark", |(_, check)| remark(check))
        .shown("col.result", |(_, check)| check.status)
        .done()
}

pub fn located<'a>(checks: impl Iterator<Item = BlockCheck<'a>>, outcome: &Outcome) -> Records {
    with_results(Records::of(checks).shown("col.check", |(_, check)| check.kind), outcome)
}

/// Checks outside any project.
pub fn of_members<'a>(checks: impl Iterator<Item = &'a Check>) -> Records {
    Records::of(checks)
        .shown("col.element", |check| check.spot.name())
        .shown("col.check", |check| check.kind)
        .shown("col.clause", |check| check.clause)
        .shown("col.demand", |check| check.demand.filter(|_| check.remark.is_none()))
        .shown("col.capacity", |check| check.capacity.filter(|_| check.remark.is_none()))
        .shown("col.usage", |check| usage(check))
        .shown("col.remark", |check| remark(check).or(check.missing.clone()))
        .shown("col.result", |check| check.status)
        .done()
}

/// Those of one element, with what matters on a narrow screen first.
pub fn of_one(checks: &[&Check]) -> Records {
    Records::of(checks)
        .shown("col.check", |check| check.kind)
        .shown("col.result", |check| check.status)
        .shown("col.usage", |check| usage(check))
        .shown("col.demand", |check| check.demand.filter(|_| check.remark.is_none()))
        .shown("col.capacity", |check| check.capacity.filter(|_| check.remark.is_none()))
        .shown("col.clause", |check| check.clause)
        .shown("col.remark", |check| remark(check).or(check.missing.clone()))
        .done()
}

pub fn overview(out: &mut Writer<'_>, outcome: &Outcome) {
    let records = Records::of(by_kind(outcome))
        .shown("col.check", |group| group.kind)
        .shown("col.clause", |group| group.worst().map(|(_, check)| check.clause))
        .shown("col.passing-checks", |group| group.count(Status::Pass))
        .shown("col.failing", |group| group.count(Status::Fail))
        .shown("col.unchecked", |group| group.count(Status::NotChecked))
        .shown("col.worst-usage", |group| group.worst().and_then(|(_, check)| usage(check)))
        .shown("col.result", |group| group.status())
        .done();
    out.table("caption.checks", &records);
}

/// Every check, or the worst failures of each kind.
pub fn list(out: &mut Writer<'_>, outcome: &Outcome, every_check: bool) {
    const WORST_FEW: usize = 5;
    let chosen = by_kind(outcome)
        .into_iter()
        .flat_map(|group| if every_check { group.checks } else { group.worst_failures(WORST_FEW) });
    let records = located(chosen, outcome);
    out.table(
        if every_check { msg!("caption.every-check") } else { msg!("caption.worst-failures", most = WORST_FEW) },
        &records,
    );
}

/// A section with the worst check of a kind, worked. Says whether any check of that kind was made.
pub fn governing(out: &mut Writer<'_>, outcome: &Outcome, group: &CheckGroup<'_>) -> bool {
    let Some((block, worst)) = group.worst().filter(|(_, check)| check.demand.and(check.capacity).is_some()) else {
        return false;
    };
    out.section(group.kind.text_key());
    out.paragraph(msg!(
        "text.governing",
        rule = Localizer::companion("rule", group.kind.key()).map(Message::new),
        clause = worst.clause,
        place = place(outcome, block, &worst.spot),
        status = worst.status
    ));
    let remark = remark(worst).map(|remark| out.localizer.say(remark).capitalised());
    out.push(Node::Formulas(worst.working.iter().map(|step| worked(step, out.localizer)).chain(remark).collect()));
    true
}

pub fn write(out: &mut Writer<'_>, outcome: &Outcome) {
    out.chapter("heading.checks");
    out.paragraph("text.checks");
    overview(out, outcome);
    outcome.blocks().for_each(|(block, result)| super::analysis::plans(out, outcome, block, result));
    for group in by_kind(outcome) {
        if !governing(out, outcome, &group) {
            continue;
        }
        let listed = group.worst_of_each();
        if listed.len() > 1 {
            let name = out.localizer.say(group.kind.text_key()).capitalised().plain();
            out.table(
                msg!("caption.of-kind", name = name, worst = listed.len() < group.checks.len()),
                &with_results(Records::of(listed), outcome),
            );
        }
    }
}
