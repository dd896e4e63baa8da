//! Specimens crushed in the laboratory.

use super::bar_chart::results_chart;
use crate::base::units::Value;
use crate::field::cores::Core;
use crate::field::masonry::specimens::Specimen;
use crate::report::records::Records;
use crate::report::writer::Writer;

pub fn cores(out: &mut Writer<'_>, cores: &[Core]) {
    out.explain("method.cores");
    let records = Records::of(cores)
        .both("id", "col.location", |core| &core.id)
        .both("material", "col.material", |core| core.material.clone())
        .both("diameter_mm", "col.diameter", |core| Value::section(core.diameter))
        .both("slenderness", "l/d", |core| core.slenderness)
        .both("core_mpa", "col.core", |core| core.crushed)
        .both("slenderness_factor", "F~l/d~", |core| Value::number(core.factors[0], 3))
        .both("diameter_factor", "F~dia~", |core| Value::number(core.factors[1], 3))
        .both("moisture_factor", "F~mc~", |core| core.factors[2])
        .both("fc_mpa", "col.in-place", |core| core.in_place())
        .both("two_to_one_mpa", "2:1", |core| core.two_to_one())
        .done();
    out.listing("specimens", "caption.cores", &records);
    results_chart(out, "col.in-place", cores.iter().map(|core| (&core.id, core.in_place())));
}

pub fn masonry(out: &mut Writer<'_>, method: &'static str, specimens: &[Specimen]) {
    out.explain(method);
    let records = Records::of(specimens)
        .both("id", "col.specimen", |specimen| &specimen.reading.specimen)
        .both("material", "col.material", |specimen| specimen.reading.material.clone())
        .both("force_kn", "col.force", |specimen| specimen.force)
        .both("area_cm2", "col.area", |specimen| Value::small_area(specimen.area))
        .both("slenderness", "col.slenderness", |specimen| specimen.slenderness.map(|both| both.0))
        .both("slenderness_factor", "col.factor", |specimen| specimen.slenderness.map(|both| Value::number(both.1, 3)))
        .both("age_factor", "col.age-factor", |specimen| specimen.age_factor)
        .both("absorption_pct", "col.absorption", |specimen| specimen.absorption.map(|share| Value::percent(share, 1)))
        .both("strength_mpa", "col.strength", |specimen| specimen.reading.value)
        .done();
    out.listing("specimens", "caption.specimens", &records);
    results_chart(
        out,
        "col.strength",
        specimens.iter().map(|specimen| (&specimen.reading.specimen, specimen.reading.value)),
    );
}
