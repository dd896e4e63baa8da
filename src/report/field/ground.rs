//! The state and chemistry of the ground, its profile and the pressure that it allows.

use super::bar_chart::results_chart;
use crate::assess::Status;
use crate::base::keyword::Keyword;
use crate::base::message::{Arg, msg};
use crate::base::units::{Ratio, Style, Value, at_most};
use crate::codes::e030::{Edition, Layer};
use crate::codes::e060::Exposure;
use crate::field::soil::bearing::Footing;
use crate::field::soil::density::InPlace;
use crate::field::soil::moisture::Moisture;
use crate::field::soil::profile::Column;
use crate::field::soil::salts::Analysis;
use crate::report::chart::{Axis, Plot};
use crate::report::records::Records;
use crate::report::scene::Point;
use crate::report::writer::Writer;

fn water(percent: f64) -> Value {
    Value::percent(percent / 100.0, 2)
}

pub fn moisture(out: &mut Writer<'_>, samples: &[Moisture]) {
    let records = Records::of(samples)
        .both("id", "col.sample", |sample| &sample.id)
        .both("n", "col.trials", |sample| sample.trials)
        .both("moisture_pct", "col.moisture", |sample| water(sample.water))
        .done();
    out.listing("samples", "caption.moisture", &records);
    results_chart(out, "col.moisture", samples.iter().map(|sample| (&sample.id, water(sample.water))));
}

pub fn density(out: &mut Writer<'_>, samples: &[InPlace]) {
    let records = Records::of(samples)
        .both("id", "col.sample", |sample| &sample.id)
        .both("bulk_density_kg_m3", "col.bulk-density", |sample| sample.bulk)
        .both("moisture_pct", "col.moisture", |sample| sample.moisture.map(water))
        .both("dry_density_kg_m3", "col.dry-density", |sample| sample.dry())
        .both("unit_weight_kn_m3", "col.unit-weight", |sample| sample.unit_weight())
        .done();
    out.listing("samples", "caption.density", &records);
    results_chart(out, "col.bulk-density", samples.iter().map(|sample| (&sample.id, sample.bulk)));
}

pub fn salts(out: &mut Writer<'_>, samples: &[Analysis]) {
    out.explain("method.salts");
    let share = |content: Option<Ratio>| content.map(|content| Value::percent(content.value, 3));
    let concrete = |sample: &Analysis| sample.exposure.and_then(Exposure::concrete);
    let cement = |sample: &Analysis, name: &str| -> Arg {
        if sample.exposure == Some(Exposure::VerySevere) {
            msg!("word.with-pozzolan", cement = name).into()
        } else {
            name.into()
        }
    };
    let records = Records::of(samples)
        .both("id", "col.sample", |sample| &sample.id)
        .both("salts_pct", "col.salts", |sample| share(sample.salts))
        .both("sulfates_pct", "col.sulfates", |sample| share(sample.sulfates))
        .both("chlorides_pct", "col.chlorides", |sample| share(sample.chlorides))
        .both("ph", "pH", |sample| sample.ph.map(|ph| Value::number(ph, 1)))
        .both("exposure", "col.exposure", |sample| sample.exposure)
        .both("cement", "col.cement", |sample| concrete(sample).map(|asked| cement(sample, asked.0)))
        .both("water_cement", "col.water-cement", |sample| concrete(sample).map(|asked| asked.1))
        .both("least_fc_mpa", "f'~c,min~", |sample| concrete(sample).map(|asked| asked.2))
        .done();
    out.listing("samples", "caption.salts", &records);
    results_chart(
        out,
        "col.sulfates",
        samples.iter().filter_map(|sample| Some((&sample.id, share(sample.sulfates.or(sample.salts))?))),
    );
}

pub fn profiles<'a>(out: &mut Writer<'_>, columns: impl IntoIterator<Item = &'a Column>) {
    out.explain("method.profile");
    let suggested = |edition: Edition| move |column: &&Column| column.averages.suggested(edition).map(Keyword::key);
    let decided =
        |edition: Edition| move |column: &&Column| suggested(edition)(column).filter(|_| column.averages.is_decisive());
    let shown = |edition: Edition| {
        move |column: &&Column| {
            suggested(edition)(column)
                .map(|key| if column.averages.is_decisive() { key.to_owned() } else { format!("({key})") })
        }
    };
    let records = Records::of(columns)
        .both("id", "col.sounding", |column| &column.id)
        .both("depth_m", "col.depth", |column| column.averages.depth)
        .both("vs_m_s", "V~s~", |column| column.averages.vs)
        .both("n60", "N~60~", |column| column.averages.n60.map(|blows| Value::number(blows, 1)))
        .both("su_kpa", "S~u~", |column| column.averages.su.map(Value::soil_pressure))
        .keyed("decisive", |column| column.averages.is_decisive())
        .keyed("profile_2016", decided(Edition::Y2016))
        .keyed("profile_2018", decided(Edition::Y2018))
        .keyed("profile_2026", decided(Edition::Y2026))
        .keyed("suggested_2018", suggested(Edition::Y2018))
        .keyed("suggested_2026", suggested(Edition::Y2026))
        .shown("2016, 2018", shown(Edition::Y2018))
        .shown("2026", shown(Edition::Y2026))
        .done();
    out.listing("profiles", "caption.profiles", &records);
}

/// The profiles, with a plot of each measure that the layers have.
pub fn logs(out: &mut Writer<'_>, columns: &[Column]) {
    type Measure = fn(&Layer) -> Option<Value>;
    profiles(out, columns);
    let measures: [(&'static str, Measure); 3] = [
        ("V~s~", |layer| layer.vs.map(Value::from)),
        ("N~60~", |layer| layer.n60.map(Value::from)),
        ("S~u~", |layer| layer.su.map(Value::soil_pressure)),
    ];
    for (symbol, measure) in measures {
        let Some(first) = columns.iter().flat_map(|column| &column.layers).find_map(measure) else { continue };
        out.figure("caption.layers", |localizer| {
            let stairs = |column: &Column| -> Vec<Point> {
                let mut depth: f64 = 0.0;
                let ends = column.layers.iter().filter_map(|layer| {
                    let top = depth;
                    depth += layer.thickness.value;
                    measure(layer).map(|value| [top, depth].map(|at| (localizer.amount(value), at)))
                });
                ends.flatten().collect()
            };
            let all = || columns.iter().flat_map(stairs).chain([(0.0, 0.0)]);
            let mut plot = Plot::new(
                Axis::linear(localizer.titled(symbol, first.style), all().map(|point| 1.05 * point.0)),
                Axis::linear(localizer.titled("col.depth", Style::Length), all().map(|point| point.1)).reversed(),
            );
            for (index, column) in columns.iter().enumerate().filter(|(_, column)| !stairs(column).is_empty()) {
                plot.series(index, stairs(column), localizer.show(&column.id));
            }
            plot.finish()
        });
    }
}

/// Nothing without a load, and no pass without the settlement.
fn status(footing: &Footing) -> Option<Status> {
    Some(match (at_most(footing.base.pressure?, footing.allowable()), footing.by_settlement) {
        (false, _) => Status::Fail,
        (true, None) => Status::NotChecked,
        (true, Some(_)) => Status::Pass,
    })
}

pub fn footings(out: &mut Writer<'_>, footings: &[Footing]) {
    out.paragraph(msg!("method.bearing", method = footings.first().map(|footing| footing.method)));
    let factor = |index: usize| move |footing: &&Footing| footing.method.factors(footing.ground.friction)[index];
    let bases = Records::of(footings)
        .shown("col.footing", |footing| &footing.id)
        .shown("B'", |footing| footing.base.width)
        .shown("L'", |footing| footing.base.length)
        .shown("col.area", |footing| footing.effective_area())
        .shown("D~f~", |footing| footing.base.depth)
        .shown("α", |footing| footing.base.tilt)
        .shown("φ", |footing| footing.ground.friction)
        .shown("c", |footing| Value::soil_pressure(footing.ground.cohesion))
        .shown("N~c~", factor(0))
        .shown("N~q~", factor(1))
        .shown("N~γ~", factor(2))
        .done();
    out.table("caption.effective-bases", &bases);
    let governs = |footing: &&Footing| {
        Arg::Word(if footing.allowable() < footing.by_shear { "governs.settlement" } else { "governs.shear" })
    };
    let pressures = Records::of(footings)
        .both("id", "col.footing", |footing| &footing.id)
        .keyed("effective_width_m", |footing| footing.base.width)
        .keyed("effective_length_m", |footing| footing.base.length)
        .keyed("effective_area_m2", |footing| footing.effective_area())
        .keyed("friction_angle_deg", |footing| footing.ground.friction)
        .both("ultimate_kpa", "col.ultimate", |footing| Value::soil_pressure(footing.ultimate))
        .both("by_shear_kpa", "col.by-shear", |footing| Value::soil_pressure(footing.by_shear))
        .both("by_settlement_kpa", "col.by-settlement", |footing| footing.by_settlement.map(Value::soil_pressure))
        .both("allowable_kpa", "col.allowable", |footing| Value::soil_pressure(footing.allowable()))
        .both("governs", "col.governs", governs)
        .both("pressure_kpa", "col.applied", |footing| footing.base.pressure.map(Value::soil_pressure))
        .both("settlement_mm", "col.settlement", |footing| footing.settlement.map(Value::displacement))
        .both("status", "col.result", |footing| status(footing))
        .done();
    out.listing("footings", "caption.pressures", &pressures);
    results_chart(
        out,
        "col.allowable",
        footings.iter().map(|footing| (&footing.id, Value::soil_pressure(footing.allowable()))),
    );
}
