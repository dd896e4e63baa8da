//! The building as it is beside each retrofit.

use super::{summary, works};
use crate::assess::{Outcome, Status};
use crate::base::message::{Arg, Message, msg};
use crate::base::units::Value;
use crate::input::project::Project;
use crate::model::Direction;
use crate::report::chart::{self, BarGroup};
use crate::report::document::Formula;
use crate::report::localizer::Localizer;
use crate::report::records::Records;
use crate::report::scene::Scene;
use crate::report::text::Text;
use crate::report::writer::Writer;
use crate::retrofit::comparison::PRICE_SWING;
use crate::retrofit::{Appraisal, Bill, BillLine};
use crate::study::{Proposal, Study};

/// The building as it is, or after a retrofit.
struct Choice<'a> {
    name: Arg,
    outcome: &'a Outcome,

    /// With its place among the proposals.
    retrofit: Option<(usize, &'a Appraisal)>,
}

impl Choice<'_> {
    fn cost(&self) -> f64 {
        self.retrofit.map_or(0.0, |(_, after)| after.bill.total())
    }
}

fn options(study: &Study) -> Vec<Choice<'_>> {
    let existing: Choice<'_> = Choice { name: msg!("word.existing").into(), outcome: &study.existing, retrofit: None };
    let proposed = study.proposals.iter().enumerate().map(|(at, proposal)| Choice {
        name: (&proposal.alternative.name).into(),
        outcome: &proposal.after.outcome,

        retrofit: Some((at, &proposal.after)),
    });
    [existing].into_iter().chain(proposed).collect()
}

/// What each does for the building.
pub fn effects(study: &Study) -> Records {
    Records::of(options(study))
        .both("name", "col.alternative", |option| option.name.clone())
        .both("verdict", "col.verdict", |option| option.outcome.verdict())
        .both("failing", "col.failing", |option| option.outcome.count(Status::Fail))
        .both("not_checked", "col.unchecked", |option| option.outcome.count(Status::NotChecked))
        .both("suffices", "col.suffices", |option| option.outcome.suffices())
        .keyed("safety_index", |option| option.outcome.safety_index())
        .keyed("code_index", |option| option.outcome.code_index())
        .shown("col.index-x", |option| Value::index(option.outcome.index_along(Direction::X)))
        .shown("col.index-y", |option| Value::index(option.outcome.index_along(Direction::Y)))
        .keyed("verdict_as_tested", |option| option.outcome.as_tested().map(|tested| tested.verdict))
        .keyed("safety_index_as_tested", |option| option.outcome.as_tested().map(|tested| tested.safety_index()))
        .keyed("safety_index_as_adopted", |option| option.outcome.as_adopted().map(|adopted| adopted.safety_index()))
        .shown("col.index-adopted", |option| {
            option.outcome.as_adopted().map(|adopted| Value::index(adopted.safety_index()))
        })
        .both("drift", "col.drift", |option| Value::number(option.outcome.drift(), 4))
        .both("torsion", "col.torsion", |option| option.outcome.torsion())
        .both("added_weight_kn", "col.added-weight", |option| option.outcome.weight() - study.existing.weight())
        .done()
}

/// What each takes to build.
pub fn costs(project: &Project, study: &Study) -> Records {
    let area = study.existing.building.floor_area();
    let score = |option: &Choice<'_>| option.retrofit.and_then(|(at, _)| study.ranking.scores.get(at).copied());
    let each_m2 = |option: &Choice<'_>| area.map(|area| option.cost() / area.value);

    Records::of(options(study))
        .shown("col.alternative", |option| option.name.clone())
        .both("cost", "col.cost", |option| Value::money(option.cost()))
        .keyed("direct_cost", |option| Value::money(option.retrofit.map_or(0.0, |(_, after)| after.bill.direct())))
        .both("cost_per_m2", "col.cost-m2", |option| each_m2(option).map(Value::money))
        .both("share_of_rebuilding_pct", "col.of-rebuilding", |option| {
            each_m2(option).zip(project.prices.rebuilding()).map(|(cost, anew)| Value::percent(cost / anew, 0))
        })
        .both("working_days", "col.days", |option| {
            option.retrofit.and_then(|(_, after)| after.bill.days).map(|days| days.ceil() as usize)
        })
        .both("faces_disturbed", "col.faces", |option| option.retrofit.map_or(0, |(_, after)| after.faces()))
        .keyed("score", score)
        .shown("col.score", |option| score(option).filter(|_| option.outcome.suffices()))
        .both("rank", "col.rank", |option| option.retrofit.and_then(|(at, _)| study.rank(at)))
        .done()
}

pub fn priced(caption: &'static str, project: &Project) -> Message {
    at_prices(Message::new(caption), &project.prices)
}

pub fn at_prices(caption: Message, prices: &crate::retrofit::Prices) -> Message {
    msg!(
        "caption.priced",
        caption = caption,
        currency = &prices.terms.currency,
        placeholder = prices.placeholder,
        direct = prices.terms.markup() == 1.0,
        date = prices.terms.date.clone()
    )
}

pub fn side_by_side(out: &mut Writer<'_>, project: &Project, study: &Study) {
    out.table("caption.alternatives", &effects(study));
    out.table(priced("caption.costs", project), &costs(project, study));
}

/// Which alternative the results point to, if any.
pub fn advised(project: &Project, study: &Study) -> Option<Message> {
    let chosen = study.best()?;
    Some(msg!(
        if study.recommended().is_some() { "text.first-that-suffices" } else { "text.none-suffices" },
        name = &chosen.alternative.name,
        index = Value::index(chosen.after.outcome.safety_index()),
        cost = Value::money(chosen.after.bill.total()),
        currency = &project.prices.terms.currency,
        placeholder = project.prices.placeholder,
        is_better = study.is_improved_by(chosen),
        unchecked = chosen.after.outcome.count(Status::NotChecked),
    ))
}

pub fn advice(out: &mut Writer<'_>, project: &Project, study: &Study) {
    advised(project, study).into_iter().for_each(|advice| out.paragraph(advice));
}

/// The weights, and whether the prices could change the winner.
pub fn ranking(out: &mut Writer<'_>, project: &Project, study: &Study) {
    if study.proposals.len() > 1 && study.recommended().is_none() {
        out.paragraph("text.ranked-by-safety");
    } else if study.proposals.len() > 1 {
        let [cost, safety, time, disturbance] =
            project.weights.0.map(|weight| Value::percent(weight / project.weights.0.iter().sum::<f64>(), 0));
        out.paragraph(msg!(
            "text.ranking",
            cost = cost,
            safety = safety,
            time = time,
            disturbance = disturbance,
            swing = Value::percent(PRICE_SWING, 0),
            item = study.ranking.upset.map(|upset| upset.0),
            rises = study.ranking.upset.is_some_and(|upset| upset.1),
            other = study.ranking.upset.map(|upset| &study.proposals[upset.2].alternative.name)
        ));
    }
}

fn indices(study: &Study, localizer: &Localizer) -> Scene {
    let bar = |index: f64| (index, localizer.show(Value::index(index)));
    let group = |option: Choice<'_>| BarGroup {
        name: localizer.show(option.name),
        bars: option
            .outcome
            .as_adopted()
            .map(|adopted| adopted.safety_index())
            .into_iter()
            .chain([option.outcome.safety_index()])
            .map(bar)
            .collect(),
    };
    let series: Vec<Text> = ["word.as-adopted", "word.as-tested"]
        [..1 + usize::from(study.existing.unsupported.is_some())]
        .iter()
        .map(|key| localizer.say(*key))
        .collect();
    let groups: Vec<BarGroup> = options(study).into_iter().take(16).map(group).collect();
    chart::bars(&groups, &series, localizer.say("col.index"), Some((1.0, localizer.say("legend.code-level"))))
}

pub fn bill(out: &mut Writer<'_>, project: &Project, bill: &Bill) {
    let (count, direct) = (bill.lines.len(), bill.direct());
    let item = |line: &BillLine| {
        let unit = line.item.unit().replace('2', "²").replace('3', "³");
        ([line.item.into(), unit.into(), line.quantity.into(), line.price.into()], line.cost(), Formula::Product)
    };
    let mut rows: Vec<([Arg; 4], f64, Formula)> = bill.lines.iter().map(item).collect();
    let named = |key: &'static str, rate: Arg| [Message::new(key).into(), "".into(), "".into(), rate];
    if bill.overheads + bill.tax > 0.0 {
        rows.push((named("word.direct-cost", "".into()), direct, Formula::Sum(0..count)));
        for (key, rate) in
            [("word.overheads", bill.overheads), ("word.tax", bill.tax)].into_iter().filter(|markup| markup.1 > 0.0)
        {
            let so_far: f64 = rows[count..].iter().map(|row| row.1).sum();
            rows.push((named(key, Value::percent(rate, 1).into()), rate * so_far, Formula::Share(count..rows.len())));
        }
    }
    rows.push((
        named("word.total", "".into()),
        bill.total(),
        Formula::Sum(if rows.len() > count { count..rows.len() } else { 0..count }),
    ));
    let listing = ["col.item", "col.unit", "col.quantity", "col.price"].into_iter().enumerate();
    let listing =
        listing.fold(Records::of(rows), |listing, (at, heading)| listing.shown(heading, |row| row.0[at].clone()));
    if count > 0 {
        out.table(
            priced("caption.bill", project),
            &listing.shown("col.cost", |row| Value::money(row.1)).live(|row| row.2.clone()).done(),
        );
    }
}

/// The chosen one's bill has a chapter of its own.
pub fn write(out: &mut Writer<'_>, project: &Project, study: &Study, chosen: Option<&Proposal>) {
    if study.proposals.is_empty() {
        return;
    }
    out.chapter("heading.alternatives");
    out.paragraph("text.alternatives");
    side_by_side(out, project, study);
    out.figure("caption.indices", |localizer| indices(study, localizer));
    advice(out, project, study);
    ranking(out, project, study);
    for proposal @ Proposal { alternative, after, .. } in &study.proposals {
        out.section(msg!("doc.name", name = &alternative.name));
        out.bullets(works::listed(&after.works, &after.outcome.building));
        works::plans(out, &study.existing.building, proposal);
        out.paragraph(summary::state(&after.outcome));
        summary::findings(out, &after.outcome);
        super::unchecked::lacking(out, &after.outcome, Some(&study.existing));
        if !chosen.is_some_and(|chosen| std::ptr::eq(chosen, proposal)) {
            bill(out, project, &after.bill);
        }
    }
    works::methods(out, study.proposals.iter().flat_map(|proposal| &proposal.after.works));
}
