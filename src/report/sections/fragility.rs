//! Local mechanisms, fragility, and the damage to expect in each earthquake.

use super::naming::{of_block, place};
use crate::assess::capacity::nonlinear::pushover::Earthquake;
use crate::assess::{BlockResult, Fragility, Harm, LocalMechanism, Outcome};
use crate::base::keyword::Keyword;
use crate::base::message::{Message, msg};
use crate::base::units::Value;
use crate::model::Level;
use crate::report::chart::{Axis, Plot};
use crate::report::localizer::Localizer;
use crate::report::records::Records;
use crate::report::scene::{Colour, Scene};
use crate::report::writer::Writer;
use crate::study::Proposal;
use crate::study::expected::Forecast;

pub fn mechanisms<'a>(all: impl IntoIterator<Item = &'a LocalMechanism>) -> Records {
    Records::of(all)
        .both("element", "col.element", |found| found.spot.name())
        .both("storey", "col.storey", |found| found.spot.level.map(Level::number))
        .keyed("direction", |found| found.spot.direction)
        .both("kind", "col.failure", |found| found.kind)
        .both("falling_hazard", "col.falling-hazard", |found| found.is_falling_hazard)
        .both("onset_g", "a~0~ / g", |found| Value::number(found.onset, 2))
        .both("collapse_displacement_m", "d~0~", |found| Value::displacement(found.collapse_at))
        .keyed("safety_index", |found| found.index())
        .shown("col.index", |found| Value::index(found.index()))
        .done()
}

pub fn curves(result: &BlockResult) -> Records {
    Records::of(result.fragility.iter().flat_map(|fragility| fragility.0))
        .both("state", "col.damage-state", |curve| curve.harm)
        .both("median_pga_g", "col.median-pga", |curve| Value::number(curve.median, 2))
        .both("dispersion", "col.dispersion", |curve| Value::number(curve.dispersion, 2))
        .done()
}

/// The weakest of what would fall, beside the index that leaves it out.
pub fn falling_hazards(outcome: &Outcome) -> Option<Message> {
    let all = || outcome.blocks().flat_map(|(block, result)| result.falling_hazards().map(move |found| (block, found)));
    let (block, first) = all().min_by(|a, b| a.1.index().total_cmp(&b.1.index()))?;
    Some(msg!(
        "text.falling-hazards",
        count = all().count(),
        place = place(outcome, block, &first.spot),
        share = super::naming::share(first.index())
    ))
}

fn chart(fragility: &Fragility, localizer: &Localizer) -> Scene {
    const POINTS: u32 = 80;
    let end = 2.0 * fragility.0[3].median;
    let mut plot = Plot::new(
        Axis::linear(localizer.say("col.pga"), [0.0, end]),
        Axis::linear(localizer.say("col.chance"), [0.0, 100.0]),
    );
    for (index, harm) in Harm::ALL.iter().enumerate() {
        let points = (1..=POINTS)
            .map(|at| end * f64::from(at) / f64::from(POINTS))
            .map(|at| (at, 100.0 * fragility.chance(*harm, at)));
        let key = plot.line(points, Colour::series(index).pen(1.4));
        plot.name(key, localizer.show(*harm).capitalised());
    }
    plot.finish()
}

/// No model can tell a chance near either end, so neither is printed.
fn chance(chance: f64) -> Message {
    msg!(
        "word.chance",
        chance = Value::percent(chance.clamp(0.01, 0.95), 0),
        under = chance < 0.01,
        over = chance > 0.95
    )
}

/// As it is, and after a retrofit.
pub fn forecasts(out: &mut Writer<'_>, existing: &Outcome, retrofit: Option<&Proposal>) {
    let likely = |forecast: Forecast| msg!("word.likely-damage", harm = forecast.likely());
    let each = |earthquake: &Earthquake| {
        let after = retrofit.and_then(|proposal| Forecast::of(&proposal.after.outcome, *earthquake));
        Some((*earthquake, Forecast::of(existing, *earthquake)?, after))
    };
    let Some(rows) = Earthquake::ALL
        .iter()
        .map(each)
        .collect::<Option<Vec<_>>>()
        .filter(|_| !crate::study::indices::is_crushed(existing))
    else {
        return out.paragraph("text.no-forecast");
    };
    let name = |earthquake: Earthquake| match earthquake {
        Earthquake::Frequent => "word.moderate-quake",
        Earthquake::Design => "word.design-quake",
        Earthquake::Maximum => "word.rare-quake",
    };
    let records = Records::of(rows)
        .shown("col.earthquake", |row| Message::new(name(row.0)))
        .shown("col.pga", |row| Value::number(row.1.acceleration, 2))
        .shown("col.likely-now", |row| likely(row.1))
        .shown("col.collapse-now", |row| chance(row.1.collapse()))
        .shown("col.likely-after", |row| row.2.map(likely))
        .shown("col.collapse-after", |row| row.2.map(|after| chance(after.collapse())))
        .done();
    out.table(msg!("caption.forecast", name = retrofit.map(|proposal| &proposal.alternative.name)), &records);
    out.paragraph("text.forecast");
}

pub fn write(out: &mut Writer<'_>, outcome: &Outcome, retrofit: Option<&Proposal>) {
    const WEAKEST: usize = 12;
    if outcome.results.iter().any(|result| !result.mechanisms().is_empty()) {
        out.section("heading.mechanisms");
        out.paragraph("text.mechanisms");
    }
    for (block, result) in outcome.blocks() {
        out.table(
            of_block("caption.mechanisms", outcome, block),
            &mechanisms(result.mechanisms().iter().take(WEAKEST)),
        );
    }
    out.section("heading.expected-damage");
    forecasts(out, outcome, retrofit);
    out.paragraph("text.fragility");
    for (block, result) in outcome.blocks().filter(|(_, result)| result.crushed().is_empty()) {
        out.table(of_block("caption.fragility", outcome, block), &curves(result));
        if let Some(fragility) = &result.fragility {
            out.figure(of_block("caption.fragility-curves", outcome, block), |localizer| chart(fragility, localizer));
        }
    }
}
