//! The rebound hammer's results.

use crate::base::message::msg;
use crate::base::units::{Stress, Style, Value};
use crate::field::rebound::{Estimate, Location, Survey};
use crate::report::chart::{Axis, Key, Plot};
use crate::report::localizer::Localizer;
use crate::report::records::Records;
use crate::report::scene::{Colour, Point, Scene};
use crate::report::writer::Writer;

pub fn write(out: &mut Writer<'_>, survey: &Survey) {
    let curve = &survey.curve;
    out.paragraph(msg!(
        "method.rebound",
        rule = survey.rule,
        cores = curve.cores,
        fitted = curve.is_fitted(),
        own = curve.is_own()
    ));
    let records = Records::of(&survey.locations)
        .both("id", "col.location", |at| &at.spot.id)
        .both("material", "col.material", |at| at.spot.material.clone())
        .both("rebound", "col.rebound", |at| Value::number(at.rebound, 1))
        .both("discarded", "col.discarded", |at| at.discarded)
        .both("valid", "col.valid", |at| at.valid)
        .keyed("calibrated", |_| curve.is_calibrated())
        .keyed("extrapolated", |at| at.valid && at.strength.is_none_or(|strength| strength.extrapolated))
        .both("core_mpa", "col.core", |at| at.spot.core)
        .both("fc_mpa", "f~c~", |at| at.strength.map(|strength| strength.fc))
        .both("fc_low_mpa", "col.low-90", |at| at.strength.map(|strength| strength.low))
        .both("fc_high_mpa", "col.high-90", |at| at.strength.map(|strength| strength.high))
        .done();
    out.listing("locations", "caption.rebound", &records);
    out.figure("caption.rebound-blows", |localizer| blows(survey, localizer));
    if survey.locations.iter().any(|at| at.strength.is_some()) {
        out.figure("caption.rebound-curve", |localizer| strengths(survey, localizer));
    }
}

fn blows(survey: &Survey, localizer: &Localizer) -> Scene {
    let numbered = || survey.locations.iter().enumerate().map(|(index, at)| ((index + 1) as f64, at));
    // Equal blows are set side by side, so that each one shows.
    let beside = |at: &Location, index: usize| {
        let equal = |blows: &[f64]| blows.iter().filter(|blow| **blow == at.spot.blows[index]).count() as f64;
        0.07 * (equal(&at.spot.blows[..index]) - (equal(&at.spot.blows) - 1.0) / 2.0)
    };
    let points: Vec<Point> = numbered()
        .flat_map(|(x, at)| at.spot.blows.iter().enumerate().map(move |(index, blow)| (x + beside(at, index), *blow)))
        .collect();
    let heights = points.iter().map(|point| point.1).chain(survey.locations.iter().map(|at| at.rebound));
    let mut plot = Plot::new(
        Axis::linear(localizer.say("legend.spot-order"), [0.0, survey.locations.len().max(5) as f64 + 1.0]),
        Axis::linear(localizer.say("col.rebound"), heights.flat_map(|blow| [blow - 1.0, blow + 1.0])),
    );
    let key = plot.dots(points, Colour::ACCENT.tint(0.6));
    plot.name(key, localizer.say("legend.blows"));
    let pen = Colour::series(1).pen(1.6);
    numbered().for_each(|(x, at)| _ = plot.line([(x - 0.35, at.rebound), (x + 0.35, at.rebound)], pen));
    plot.name(Key::Line(pen), localizer.say("col.rebound"));
    plot.finish()
}

fn strengths(survey: &Survey, localizer: &Localizer) -> Scene {
    let valid = || survey.locations.iter().filter(|at| at.strength.is_some());
    let (min, max) = valid().fold(survey.curve.range, |(min, max), at| (min.min(at.rebound), max.max(at.rebound)));
    let along: Vec<(f64, Estimate)> = (0..=40)
        .map(|step| min + (max - min) * f64::from(step) / 40.0)
        .filter_map(|r| Some((r, survey.curve.estimate(r)?)))
        .collect();
    let trace = |part: fn(&Estimate) -> Stress| -> Vec<Point> {
        along.iter().map(|(r, found)| (*r, localizer.amount(part(found)))).collect()
    };
    let cores: Vec<Point> = valid().filter_map(|at| Some((at.rebound, localizer.amount(at.spot.core?)))).collect();
    let high = trace(|found| found.high);
    let mut plot = Plot::new(
        Axis::linear(localizer.say("col.rebound"), [min, max]),
        Axis::linear(
            localizer.titled("f~c~", Style::Stress),
            high.iter().chain(&cores).map(|point| point.1).chain([0.0]),
        ),
    );
    let key = plot.line(trace(|found| found.fc), Colour::ACCENT.pen(1.2));
    plot.name(key, localizer.say("legend.curve"));
    let key = plot.band(high.into_iter().chain(trace(|found| found.low).into_iter().rev()), Colour::ACCENT.tint(0.13));
    plot.name(key, localizer.say("legend.interval-90"));
    let key =
        plot.dots(valid().filter_map(|at| Some((at.rebound, localizer.amount(at.strength?.fc)))), Colour::series(1));
    plot.name(key, localizer.say("legend.estimates"));
    if !cores.is_empty() {
        let key = plot.dots(cores, Colour::INK);
        plot.name(key, localizer.say("col.core"));
    }
    plot.finish()
}
