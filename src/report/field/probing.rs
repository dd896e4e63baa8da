//! Logs of penetration tests.

use crate::base::keyword::Keyword;
use crate::base::message::msg;
use crate::base::units::{Style, Value};
use crate::field::soil::dpl::{Sounding, Survey};
use crate::field::soil::spt::{Borehole, Drive};
use crate::report::chart::{Axis, Plot};
use crate::report::localizer::Localizer;
use crate::report::records::Records;
use crate::report::scene::{Colour, Scene};
use crate::report::writer::Writer;

pub fn dpl(out: &mut Writer<'_>, survey: &Survey) {
    out.paragraph(msg!("method.dpl", factor = survey.factor));
    for sounding in &survey.soundings {
        out.figure(msg!("caption.dpl-log", sounding = &sounding.id), |localizer| dpl_log(sounding, localizer));
    }
    let steps =
        survey.soundings.iter().flat_map(|sounding| sounding.increments.iter().map(move |step| (sounding, step)));
    let records = Records::of(steps)
        .both("sounding", "col.sounding", |(sounding, _)| &sounding.id)
        .both("depth_m", "col.depth", |(_, step)| step.depth)
        .both("blows", "col.blows-10", |(_, step)| step.blows)
        .both("n_spt", "col.n-spt", |(_, step)| step.spt.map(|blows| Value::number(blows, 0)))
        .both("soil", "col.uscs", |(_, step)| step.soil.map(Keyword::key))
        .both("within_e050", "col.within-e050", |(sounding, step)| {
            step.is_within_code().filter(|_| sounding.other_probe.is_none())
        })
        .done();
    out.listing("readings", "caption.dpl", &records);
}

fn dpl_log(sounding: &Sounding, localizer: &Localizer) -> Scene {
    let steps = || sounding.increments.iter();
    let mut plot = Plot::new(
        Axis::linear(
            localizer.say("col.blows"),
            steps().flat_map(|step| [step.blows as f64, step.spt.unwrap_or(0.0), 0.0]),
        ),
        Axis::linear(
            localizer.titled("col.depth", Style::Length),
            steps().map(|step| step.depth.value).chain([0.0, 3.0]),
        )
        .reversed(),
    );
    let stairs =
        steps().flat_map(|step| [step.depth.value - 0.1, step.depth.value].map(|depth| (step.blows as f64, depth)));
    let key = plot.line(stairs, Colour::ACCENT.pen(1.2));
    plot.name(key, localizer.say("col.blows-10"));
    let key = plot.dots(steps().filter_map(|step| Some((step.spt?, step.depth.value))), Colour::series(1));
    plot.name(key, localizer.say("col.n-spt"));
    let key = plot.level(3.0, Colour::MUTED.pen(0.8).dashed());
    plot.name(key, localizer.say("legend.dpl-limit"));
    plot.finish()
}

pub fn spt(out: &mut Writer<'_>, boreholes: &[Borehole]) {
    out.explain("method.spt");
    let drives =
        boreholes.iter().flat_map(|borehole| borehole.drives.iter().map(move |drive| (&borehole.column.id, drive)));
    let records = Records::of(drives)
        .both("sounding", "col.sounding", |(id, _)| *id)
        .both("depth_m", "col.depth", |(_, drive)| drive.depth)
        .both("soil", "col.uscs", |(_, drive)| drive.soil.map(Keyword::key))
        .both("n", "N", |(_, drive)| drive.blows)
        .both("refusal", "col.refusal", |(_, drive)| drive.refusal)
        .both("n60", "N~60~", |(_, drive)| Value::number(drive.n60, 1))
        .both("effective_stress_kpa", "σ'~v~", |(_, drive)| Value::soil_pressure(drive.effective_stress))
        .both("cn", "C~N~", |(_, drive)| drive.overburden_factor())
        .both("n1_60", "(N~1~)~60~", |(_, drive)| Value::number(drive.n1_60(), 1))
        .both("friction_angle_deg", "φ", |(_, drive)| drive.friction_angle())
        .done();
    out.listing("readings", "caption.spt", &records);
    for some in boreholes.chunks(6) {
        out.figure("caption.spt-log", |localizer| spt_log(some, localizer));
    }
    super::ground::profiles(out, boreholes.iter().map(|borehole| &borehole.column));
}

fn spt_log(boreholes: &[Borehole], localizer: &Localizer) -> Scene {
    let drives = || boreholes.iter().flat_map(|borehole| &borehole.drives);
    let mut plot = Plot::new(
        Axis::linear(localizer.heading("N~60~"), drives().map(|drive| drive.n60).chain([0.0])),
        Axis::linear(
            localizer.titled("col.depth", Style::Length),
            drives().map(|drive| drive.depth.value).chain([0.0]),
        )
        .reversed(),
    );
    for (index, borehole) in boreholes.iter().enumerate() {
        plot.series(
            index,
            borehole.drives.iter().map(|drive: &Drive| (drive.n60, drive.depth.value)).collect(),
            localizer.show(&borehole.column.id),
        );
    }
    plot.finish()
}
