//! The owner's report: no formulas, and lists so bounded that it keeps to four pages.

use super::weakness::Weakness;
use super::{alternatives, closing, front, naming};
use crate::assess::capacity::nonlinear::pushover::Pushover;
use crate::assess::{Outcome, Standing, Status, Verdict};
use crate::base::diagnostic::Error;
use crate::base::keyword::Keyword;
use crate::base::message::{Arg, Message, Name, Notes, msg};
use crate::base::units::Value;
use crate::input::project::Project;
use crate::model::{DamageKind, Level};
use crate::report::Localizer;
use crate::report::audience::Audience;
use crate::report::chart::WIDTH;
use crate::report::document::{Document, Tone};
use crate::report::plan::status::StatusPlan;
use crate::report::records::Records;
use crate::report::scene::{Anchor, Colour, Lettering, Scene};
use crate::report::text::Text;
use crate::report::writer::{Medium, Writer};
use crate::retrofit::Kind;
use crate::study::{Proposal, Study};

const MAX_OPTIONS: usize = 5;
const MAX_WORKS: usize = 8;
const MAX_NAMES: usize = 6;
const LONGEST_NAME: usize = 60;

fn share(index: f64) -> Value {
    Value::percent(Value::index(index).si, 0)
}

fn short(name: &str, max: usize) -> Name {
    if name.chars().count() > max {
        name.chars().take(max).chain(['…']).collect::<String>().into()
    } else {
        name.into()
    }
}

/// With adopted strengths that the tests do not support, the lower of the two.
fn prudent(outcome: &Outcome, as_tested: Option<&Outcome>) -> f64 {
    as_tested.map_or(f64::MAX, Outcome::safety_index).min(outcome.safety_index())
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
    let outcome = &study.existing.outcome;
    let as_tested = study.existing.as_tested.as_ref();
    let index = prudent(outcome, as_tested);
    let verdict = as_tested.map_or(outcome.verdict(), |tested| tested.verdict().max(outcome.verdict()));
    let limits = || outcome.results.iter().flat_map(|result| [&result.limits.x, &result.limits.y]);
    let lines: [Option<Message>; 4] = [
        Some(msg!(
            "owner.takes",
            share = share(index.max(0.01)),
            under = index < 0.01,
            standing = Standing::of(index),
            at_most = limits().any(|limit| limit.upper_bound)
        )),
        Some(Message::new(match verdict {
            Verdict::Pass => "owner.pass",
            Verdict::Incomplete => "owner.incomplete",
            Verdict::Fail => "owner.fail",
        })),
        limits().any(|limit| limit.estimated).then(|| "owner.brittle".into()),
        (Value::index(index) != Value::index(outcome.safety_index()))
            .then(|| msg!("owner.as-adopted", share = share(outcome.safety_index()))),
    ];
    out.section("owner.state");
    out.callout(Tone::of_word(verdict.text_key()), super::summary::title(verdict), lines.into_iter().flatten());
    out.figure("owner.scale", |localizer| scale(index, localizer));
}

fn weak_points(out: &mut Writer<'_>, outcome: &Outcome) {
    let failing = Weakness::with(Status::Fail, outcome);
    out.section("owner.weak-points");
    if failing.is_empty() {
        out.paragraph("owner.none-weak");
    }
    out.bullets(failing.iter().map(|(weakness, names)| {
        let shown: Vec<Name> = names.iter().take(MAX_NAMES).map(|name| short(name, 24)).collect();
        msg!(
            "owner.weak-point",
            risk = Localizer::companion("risk", weakness.key()).map(Message::new),
            names = shown,
            more = names.len().saturating_sub(MAX_NAMES)
        )
    }));
    let Some((block, result)) = outcome.blocks().min_by(|a, b| a.1.governing().index.total_cmp(&b.1.governing().index))
    else {
        return;
    };
    let rated = StatusPlan { building: &outcome.building, block, result, audience: Audience::Owner };
    const TALLEST: f64 = 250.0;
    let weakest = result.governing().spot.level.unwrap_or(Level(0));
    let levels: Vec<Level> = block.levels().collect();
    let shown = levels.chunks(rated.abreast(TALLEST)).find(|row| row.contains(&weakest)).unwrap_or(&levels[..1]);
    let name = naming::block_name(outcome, block).map(|name| short(name, LONGEST_NAME));
    let caption = msg!(
        "owner.plan",
        placed = block.plan.is_some(),
        storey = weakest.number(),
        block = name,
        partial = shown.len() < levels.len()
    );
    out.figure(caption, |localizer| rated.draw(shown, TALLEST, localizer));
}

fn next_steps(out: &mut Writer<'_>, study: &Study) {
    let outcome = &study.existing.outcome;
    let standing = Standing::of(prudent(outcome, study.existing.as_tested.as_ref()));
    let fails = |weakness: Weakness| Weakness::with(Status::Fail, outcome).iter().any(|found| found.0 == weakness);
    let seen = |kinds: &[DamageKind]| {
        outcome.building.blocks.iter().flat_map(|block| &block.damage).any(|damage| kinds.contains(&damage.kind))
    };
    let is_short = standing != Standing::Reaches || outcome.verdict() == Verdict::Fail;
    let steps = [
        (standing == Standing::Critical, "owner.limit-use"),
        (fails(Weakness::Toppling), "owner.keep-clear"),
        (is_short, "owner.add-nothing"),
        (seen(&[DamageKind::Crack, DamageKind::Settlement]), "owner.watch-cracks"),
        (seen(&[DamageKind::Damp, DamageKind::Salts]), "owner.stop-damp"),
        (outcome.count(Status::NotChecked) > 0 || study.existing.as_tested.is_some(), "owner.finish-study"),
        (is_short, if study.recommended().is_some() { "owner.commission" } else { "owner.ask-for-options" }),
        (!is_short, "owner.maintain"),
    ];
    out.section("owner.now");
    out.numbered(steps.into_iter().filter(|step| step.0).map(|step| step.1.into()));
}

fn options(out: &mut Writer<'_>, project: &Project, study: &Study) {
    let mut shown: Vec<&Proposal> = study.ranking.order.iter().map(|at| &study.proposals[*at]).collect();
    shown.sort_by_key(|proposal| !study.chosen(project).is_some_and(|chosen| std::ptr::eq(chosen, *proposal)));
    let records = Records::of(shown.iter().take(MAX_OPTIONS))
        .shown("col.option", |proposal| short(&proposal.alternative.name, LONGEST_NAME))
        .shown("col.solves", |proposal| {
            proposal.after.outcome.suffices() && proposal.as_tested.as_ref().is_none_or(Outcome::suffices)
        })
        .shown("col.takes", |proposal| share(prudent(&proposal.after.outcome, proposal.as_tested.as_ref())))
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

fn recommendation(out: &mut Writer<'_>, project: &Project, study: &Study) {
    out.section("owner.recommendation");
    let Some(Proposal { alternative, after, as_tested }) =
        study.chosen(project).filter(|proposal| proposal.after.outcome.suffices()).or(study.recommended())
    else {
        return out.paragraph("owner.none-recommended");
    };
    let rivals: Vec<&Proposal> = study.proposals.iter().filter(|proposal| proposal.after.outcome.suffices()).collect();
    let doubted = as_tested.as_ref().filter(|tested| !tested.suffices()).map(|tested| share(tested.safety_index()));
    let pushed = Pushover::of(&after.outcome, &mut Notes::default()).index().filter(|index| *index < 1.0);
    let lines = [
        Some(msg!(
            "owner.why",
            share = share(after.outcome.safety_index()),
            only = rivals.len() == 1,
            cheapest = rivals.iter().all(|rival| rival.after.bill.total() >= after.bill.total()),
            first = study.recommended().is_some_and(|recommended| std::ptr::eq(&recommended.after, after))
        )),
        doubted.map(|share| msg!("owner.hangs-on-tests", share = share)),
        pushed.filter(|_| doubted.is_none()).map(|index| msg!("owner.second-method", share = share(index))),
    ];
    out.callout(
        if doubted.is_some() || pushed.is_some() { Tone::Doubtful } else { Tone::Plain },
        msg!("doc.name", name = short(&alternative.name, 2 * LONGEST_NAME)),
        lines.into_iter().flatten(),
    );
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

fn unknowns(out: &mut Writer<'_>, project: &Project, study: &Study) {
    let topics = |outcome: &Outcome| {
        Weakness::with(Status::NotChecked, outcome).into_iter().map(|found| found.0).collect::<Vec<Weakness>>()
    };
    let now = topics(&study.existing.outcome);
    let later: Vec<Weakness> = study
        .recommended()
        .iter()
        .flat_map(|proposal| topics(&proposal.after.outcome))
        .filter(|topic| !now.contains(topic))
        .collect();
    let untested = project.tests.readings().is_empty();
    let is_warned = |key: &str| study.notes.warnings.iter().any(|warning| warning.key == key);
    let lines: [Option<Message>; 6] = [
        is_warned("warning.retest").then(|| "owner.retest".into()),
        untested.then(|| "owner.untested".into()),
        (!untested && is_warned("warning.single-test")).then(|| "owner.few-tests".into()),
        (!now.is_empty()).then(|| msg!("owner.unchecked", topics = now)),
        (!later.is_empty()).then(|| msg!("owner.unchecked-works", topics = later)),
        Some("owner.no-promise".into()),
    ];
    out.section("owner.unknown");
    out.bullets(lines.into_iter().flatten());
}

pub fn write(project: &Project, study: &Study, localizer: &Localizer) -> Result<Document, Error> {
    let mut out = Writer::new(localizer, Medium::Print);
    state(&mut out, study);
    weak_points(&mut out, &study.existing.outcome);
    next_steps(&mut out, study);
    if !study.proposals.is_empty() {
        options(&mut out, project, study);
        recommendation(&mut out, project, study);
    }
    unknowns(&mut out, project, study);
    out.paragraph(msg!("owner.source", version = env!("CARGO_PKG_VERSION"), hash = &project.fingerprint[..12]));
    closing::signature(&mut out, project);
    Ok(out.finish(Text::typed(&project.name), Some(front::cover(project, Audience::Owner, localizer)?)))
}
