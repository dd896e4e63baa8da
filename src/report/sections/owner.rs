//! The owner's report: no formulas, and lists so bounded that it keeps to four pages.

use super::{alternatives, closing, front, naming};
use crate::assess::{Outcome, Standing, Verdict};
use crate::base::diagnostic::Error;
use crate::base::keyword::Keyword;
use crate::base::message::{Arg, Message, Name, msg};
use crate::base::units::Value;
use crate::input::project::Project;
use crate::model::Level;
use crate::report::Localizer;
use crate::report::audience::Audience;
use crate::report::chart::WIDTH;
use crate::report::document::{Document, Tone};
use crate::report::plan::status::StatusPlan;
use crate::report::records::Records;
use crate::report::scene::{Anchor, Colour, Lettering, Scene};
use crate::report::text::{Text, truncated};
use crate::report::writer::{Medium, Writer};
use crate::retrofit::Kind;
use crate::study::findings::{has_estimate, has_upper_bound, weakest_block};
use crate::study::owner::{Advice, OwnerStudy, Recommendation, Unknowns};
use crate::study::{Proposal, Study, Weakness};

const MAX_OPTIONS: usize = 5;
const MAX_WORKS: usize = 8;
const MAX_NAMES: usize = 6;
const LONGEST_NAME: usize = 60;

fn share(index: f64) -> Value {
    Value::percent(Value::index(index).si, 0)
}

fn scale(index: f64, localizer: &Localizer) -> Scene {
    let mut scene = Scene::new(WIDTH, 66.0);
    let text = Lettering::new(8.5).anchored(Anchor::Middle);
    let along = |index: f64| 12.0 + (WIDTH - 24.0) * (index / Standing::FROM[4]).min(1.0);
    for (standing, ends) in Standing::ALL.iter().zip(Standing::FROM.windows(2)) {
        scene.rectangle((along(ends[0]), 14.0), (along(ends[1]) - 1.0, 38.0), Colour::of_standing(*standing));
        let ink = if *standing == Standing::Critical { Colour::WHITE } else { Colour::INK };
        scene.label(
            (along((ends[0] + ends[1]) / 2.0), 23.0),
            localizer.show(*standing).capitalised().bold(),
            text.coloured(ink),
        );
        scene.label((along(ends[0]), 3.0), localizer.show(share(ends[0])), Lettering { size: 7.5, ..text });
    }
    let x = along(index);
    scene.area([(x, 39.0), (x + 6.0, 49.0), (x - 6.0, 49.0)], Colour::INK);
    scene.label(
        (x.clamp(70.0, WIDTH - 70.0), 54.0),
        localizer.say(msg!("owner.you-are-here", share = share(index))).bold(),
        text,
    );
    scene
}

fn state(out: &mut Writer<'_>, study: &Study) {
    let outcome = &study.existing;
    let (index, verdict) = (outcome.safety_index(), outcome.verdict());
    let lines: [Option<Message>; 5] = [
        Some(match study.notes.warnings.iter().any(|warning| warning.key == "warning.tests-cannot-stand") {
            true => Message::new("owner.tests-cannot-stand"),
            false if index < 0.01 => Message::new("owner.cannot-stand"),
            // Released templates ask for `under`.
            false => msg!(
                "owner.takes",
                share = share(index),
                under = false,
                standing = Standing::of(index),
                at_most = has_upper_bound(outcome)
            ),
        }),
        super::fragility::falling_hazards(outcome).map(|_| "owner.falling-hazards".into()),
        Some(Message::new(match verdict {
            Verdict::Pass => "owner.pass",
            Verdict::Incomplete => "owner.incomplete",
            Verdict::Fail => "owner.fail",
        })),
        has_estimate(outcome).then(|| "owner.brittle".into()),
        outcome
            .as_adopted()
            .map(|adopted| adopted.safety_index())
            .filter(|adopted| Value::index(*adopted) != Value::index(index))
            .map(|adopted| msg!("owner.as-adopted", share = super::naming::share(adopted))),
    ];
    out.section("owner.state");
    out.callout(Tone::of_word(verdict.text_key()), super::summary::title(verdict), lines.into_iter().flatten());
    if index >= 0.01 {
        out.figure("owner.scale", |localizer| scale(index, localizer));
    }
}

fn weak_points(out: &mut Writer<'_>, outcome: &Outcome, failing: &[(Weakness, Vec<Name>)]) {
    out.section("owner.weak-points");
    if failing.is_empty() {
        out.paragraph("owner.none-weak");
    }
    out.bullets(failing.iter().map(|(weakness, names)| {
        let shown: Vec<Name> = names.iter().take(MAX_NAMES).map(|name| truncated(name, 24)).collect();
        msg!(
            "owner.weak-point",
            risk = Localizer::companion("risk", weakness.key()).map(Message::new),
            names = shown,
            more = names.len().saturating_sub(MAX_NAMES)
        )
    }));
    let Some((block, result)) = weakest_block(outcome) else {
        return;
    };
    let rated = StatusPlan { building: &outcome.building, block, result, audience: Audience::Owner };
    const TALLEST: f64 = 250.0;
    let weakest = result.governing().spot.level.unwrap_or(Level(0));
    let levels: Vec<Level> = block.levels().collect();
    let shown = levels.chunks(rated.abreast(TALLEST)).find(|row| row.contains(&weakest)).unwrap_or(&levels[..1]);
    let name = naming::block_name(outcome, block).map(|name| truncated(name, LONGEST_NAME));
    let caption = msg!(
        "owner.plan",
        placed = block.plan.is_some(),
        storey = weakest.number(),
        block = name,
        partial = shown.len() < levels.len()
    );
    out.figure(caption, |localizer| rated.draw(shown, TALLEST, localizer));
}

fn next_steps(out: &mut Writer<'_>, advice: &[Advice]) {
    let key = |advice: &Advice| match advice {
        Advice::LimitUse => "owner.limit-use",
        Advice::KeepClear => "owner.keep-clear",
        Advice::AddNothing => "owner.add-nothing",
        Advice::WatchCracks => "owner.watch-cracks",
        Advice::StopDamp => "owner.stop-damp",
        Advice::FinishStudy => "owner.finish-study",
        Advice::Commission => "owner.commission",
        Advice::AskForOptions => "owner.ask-for-options",
        Advice::Maintain => "owner.maintain",
    };
    out.section("owner.now");
    out.numbered(advice.iter().map(key).map(Message::new));
}

fn options(out: &mut Writer<'_>, project: &Project, shown: &[&Proposal]) {
    let records = Records::of(shown.iter().take(MAX_OPTIONS))
        .shown("col.option", |proposal| truncated(&proposal.alternative.name, LONGEST_NAME))
        .shown("col.solves", |proposal| proposal.after.outcome.suffices())
        .shown("col.takes", |proposal| super::naming::share(proposal.after.outcome.safety_index()))
        .shown("col.cost", |proposal| Value::money(proposal.after.bill.total()))
        .shown("col.days", |proposal| proposal.after.bill.days.map(|days| days.ceil() as usize))
        .shown("col.to-refinish", |proposal| proposal.after.faces())
        .done();
    out.section("owner.options");
    out.table(alternatives::priced("owner.options-caption", project), &records);
    out.paragraph(msg!(
        "owner.options-note",
        more = shown.len().saturating_sub(MAX_OPTIONS),
        placeholder = project.prices.placeholder
    ));
}

fn recommendation(out: &mut Writer<'_>, recommended: Option<&Recommendation<'_>>) {
    out.section("owner.recommendation");
    let Some(recommended) = recommended else { return out.paragraph("owner.none-recommended") };
    let Proposal { alternative, after, .. } = recommended.proposal;
    let why = msg!(
        "owner.why",
        share = share(after.outcome.safety_index()),
        only = recommended.is_only,
        cheapest = recommended.is_cheapest,
        first = recommended.ranks_first
    );

    out.callout(Tone::Plain, msg!("doc.name", name = truncated(&alternative.name, 2 * LONGEST_NAME)), [why]);
    let kinds = super::works::kinds(&after.works);
    let line = |kind: &Kind| {
        let levels = || {
            after
                .works
                .iter()
                .filter(|done| done.work.kind() == *kind)
                .flat_map(|done| &done.elements)
                .map(|element| element.1.number())
        };
        msg!(
            "work.line",
            measure = *kind,
            names = Arg::None,
            first = levels().min(),
            last = levels().max(),
            block = Arg::None,
            sizes = Arg::None
        )
    };
    out.bullets(
        kinds.iter().take(MAX_WORKS).map(line).chain((kinds.len() > MAX_WORKS).then(|| "owner.more-works".into())),
    );
}

fn unknowns(out: &mut Writer<'_>, unknowns: &Unknowns) {
    let Unknowns { unchecked, unchecked_in_works, .. } = unknowns;
    let lines = [
        unknowns.needs_retest.then(|| Message::new("owner.retest")),
        unknowns.has_no_tests.then(|| "owner.untested".into()),
        unknowns.has_few_tests.then(|| "owner.few-tests".into()),
        (!unchecked.is_empty()).then(|| msg!("owner.unchecked", topics = unchecked.clone())),
        (!unchecked_in_works.is_empty()).then(|| msg!("owner.unchecked-works", topics = unchecked_in_works.clone())),
        Some("owner.no-promise".into()),
    ];
    out.section("owner.unknown");
    out.bullets(lines.into_iter().flatten());
}

pub fn write(project: &Project, results: &OwnerStudy<'_>, localizer: &Localizer) -> Result<Document, Error> {
    let mut out = Writer::new(localizer, Medium::Print);
    state(&mut out, results.study);
    weak_points(&mut out, &results.study.existing, &results.weaknesses);
    out.section("owner.expected");
    super::fragility::forecasts(
        &mut out,
        &results.study.existing,
        results.recommendation.as_ref().map(|found| found.proposal).or(results.options.first().copied()),
    );
    next_steps(&mut out, &results.advice);
    if !results.study.proposals.is_empty() {
        options(&mut out, project, &results.options);
        recommendation(&mut out, results.recommendation.as_ref());
    }
    unknowns(&mut out, &results.unknowns);
    out.paragraph(msg!("owner.source", version = env!("CARGO_PKG_VERSION"), hash = &project.fingerprint[..12]));
    closing::signature(&mut out, project, results.study);
    Ok(out.finish(Text::typed(&project.name), Some(front::cover(project, Audience::Owner, localizer)?)))
}
