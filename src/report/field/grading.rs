//! Grading, limits and the class of a soil.

use crate::base::keyword::Keyword;
use crate::base::message::{Arg, msg};
use crate::base::units::{Style, Value};
use crate::codes::soil_class::{Plasticity, Uscs};
use crate::field::soil::grading::{Fractions, Grading};
use crate::field::soil::limits::Limits;
use crate::report::chart::{Axis, Plot};
use crate::report::localizer::Localizer;
use crate::report::records::Records;
use crate::report::scene::{Colour, Point, Scene};
use crate::report::writer::Writer;

fn percent(amount: f64) -> Value {
    Value::percent(amount / 100.0, 2)
}

fn part(fractions: Option<Fractions>, get: fn(Fractions) -> f64) -> Option<Value> {
    fractions.map(get).map(percent)
}

pub fn sieve(out: &mut Writer<'_>, samples: &[Grading]) {
    out.explain("method.sieve");
    let diameter = |sample: &Grading, index: usize| sample.diameters[index].map(Value::grain);
    let records = Records::of(samples)
        .both("id", "col.sample", |sample| &sample.id)
        .keyed("cobbles_pct", |sample| part(sample.fractions, |parts| parts.cobbles))
        .both("gravel_pct", "col.gravel", |sample| part(sample.fractions, |parts| parts.gravel))
        .both("sand_pct", "col.sand", |sample| part(sample.fractions, |parts| parts.sand))
        .both("fines_pct", "col.fines", |sample| part(sample.fractions, |parts| parts.fines))
        .both("d10_mm", "D~10~", |sample| diameter(sample, 0))
        .both("d30_mm", "D~30~", |sample| diameter(sample, 1))
        .both("d60_mm", "D~60~", |sample| diameter(sample, 2))
        .both("cu", "C~u~", |sample| sample.coefficients.map(|both| both.0))
        .both("cc", "C~c~", |sample| sample.coefficients.map(|both| both.1))
        .both("uscs", "col.uscs", |sample| sample.uscs.as_ref().and_then(|uscs| uscs.group).map(Keyword::key))
        .keyed("uscs_name", |sample| sample.uscs.as_ref().and_then(|uscs| uscs.name.clone()))
        .keyed("uscs_path", |sample| sample.uscs.as_ref().map(|uscs| uscs.path.clone()))
        .both("aashto", "AASHTO", |sample| sample.aashto.map(|class| class.to_string()))
        .keyed("iso_cobbles_pct", |sample| part(sample.curve.iso_fractions(), |parts| parts.cobbles))
        .keyed("iso_gravel_pct", |sample| part(sample.curve.iso_fractions(), |parts| parts.gravel))
        .keyed("iso_sand_pct", |sample| part(sample.curve.iso_fractions(), |parts| parts.sand))
        .keyed("iso_fines_pct", |sample| part(sample.curve.iso_fractions(), |parts| parts.fines))
        .done();
    out.listing("samples", "caption.sieve", &records);
    let decided = samples.iter().filter_map(|sample| Some((&sample.id, sample.uscs.as_ref()?)));
    out.bullets(decided.map(|(id, Uscs { name, path, .. })| {
        msg!("method.uscs-path", sample = id, name = name.clone(), path = path.clone())
    }));
    for some in samples.chunks(6) {
        out.figure("caption.grading-curve", |localizer| grading_curves(some, localizer));
    }
}

fn grading_curves(samples: &[Grading], localizer: &Localizer) -> Scene {
    let points = |sample: &Grading| -> Vec<Point> {
        sample.curve.0.iter().map(|(opening, passing)| (opening.value * 1e3, *passing)).collect()
    };
    let sizes = samples.iter().flat_map(points).map(|point| point.0).chain([0.075, 4.75]);
    let mut plot = Plot::new(
        Axis::logarithmic(localizer.titled("col.opening", Style::Grain), sizes),
        Axis::linear(localizer.titled("col.passing", Style::Percent(0)), [0.0, 100.0]),
    );
    for (index, sample) in samples.iter().enumerate() {
        plot.series(index, points(sample), localizer.show(&sample.id));
    }
    let [_, key] = [0.075, 4.75].map(|limit| plot.upright(limit, Colour::MUTED.pen(0.7).dashed()));
    plot.name(key, localizer.say("legend.sand-limits"));
    plot.finish()
}

pub fn limits(out: &mut Writer<'_>, samples: &[Limits]) {
    out.explain("method.limits");
    let is_non_plastic = |sample: &Limits| matches!(sample.plasticity, Some(Plasticity::NonPlastic { .. }));
    let records: Records = Records::of(samples)
        .both("id", "col.sample", |sample| &sample.id)
        .both("ll_pct", "col.ll", |sample| sample.ll.map(percent))
        .both("pl_pct", "col.pl", |sample| sample.pl.map(percent))
        .keyed("pi_pct", |sample| sample.plasticity.map(|plasticity| percent(plasticity.pi())))
        .shown("col.pi", |sample| {
            if is_non_plastic(sample) { Arg::from("NP") } else { sample.plasticity.map(|p| percent(p.pi())).into() }
        })
        .keyed("non_plastic", |sample| is_non_plastic(sample))
        .done();
    out.listing("samples", "caption.limits", &records);
    let with_cup: Vec<&Limits> = samples.iter().filter(|sample| !sample.cup.is_empty()).collect();
    for some in with_cup.chunks(6) {
        out.figure("caption.flow-line", |localizer| flow_lines(some, localizer));
    }
}

fn flow_lines(samples: &[&Limits], localizer: &Localizer) -> Scene {
    let trials = || samples.iter().flat_map(|sample| &sample.cup);
    let mut plot = Plot::new(
        Axis::logarithmic(localizer.say("col.blows"), trials().map(|trial| trial.0).chain([25.0])),
        Axis::linear(
            localizer.titled("col.moisture", Style::Percent(0)),
            trials().flat_map(|trial| [trial.1 - 1.0, trial.1 + 1.0]),
        ),
    );
    for (index, sample) in samples.iter().enumerate() {
        let ends = [f64::min, f64::max].map(|pick| sample.cup.iter().map(|trial| trial.0).fold(25.0, pick));
        if let Some(line) = sample.flow_line {
            plot.line(ends.map(|blows| (blows, line.at(blows.log10()))), Colour::series(index).pen(1.2));
        }
        let key = plot.dots(sample.cup.clone(), Colour::series(index));
        plot.name(key, localizer.show(&sample.id));
    }
    let key = plot.upright(25.0, Colour::MUTED.pen(0.7).dashed());
    plot.name(key, localizer.say("legend.25-blows"));
    plot.finish()
}
