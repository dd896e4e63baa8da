//! From the readings to the strengths used.

use super::checks::worked;
use crate::base::message::msg;
use crate::base::units::Value;
use crate::field::materials::{self, Basis, Derivation, Evidence};
use crate::field::{Property, Reading};
use crate::input::project::Project;
use crate::report::document::Node;
use crate::report::records::Records;
use crate::report::writer::Writer;
use crate::study::Study;
use crate::study::sheet::brick_class;

fn evidence<'a>(found: &&'a Derivation) -> Option<&'a Evidence> {
    found.evidence.as_ref()
}

pub fn properties(study: &Study) -> Records {
    Records::of(&study.derivations)
        .both("id", "col.material", |found| &found.material)
        .both("property", "col.property", |found| found.property)
        .both("n", "n", |found| evidence(found).map_or(0, |tests| tests.n))
        .both("mean_mpa", "col.mean", |found| evidence(found).map(|tests| tests.mean))
        .both("deviation_mpa", "col.deviation", |found| evidence(found).and_then(|tests| tests.deviation))
        .both("tested_mpa", "col.tested", |found| evidence(found).map(|tests| tests.characteristic()))
        .keyed("basis", |found| evidence(found).map(Evidence::basis))
        .keyed("indicative", |found| evidence(found).is_some_and(|tests| tests.indication.is_some()))
        .both("adopted_mpa", "col.adopted", |found| found.adopted)
        .both("value_mpa", "col.used", |found| found.value)
        .both("source", "col.origin", |found| found.origin)
        .done()
}

fn by_test(out: &mut Writer<'_>, readings: &[Reading]) {
    // The frame is built from equal columns of plain types, which leaves polars nothing to refuse.
    let records = Records::of(materials::by_test(readings).unwrap_or_default())
        .both("material", "col.material", |group| group.first.material.clone())
        .both("property", "col.property", |group| group.first.property)
        .both("test", "col.test", |group| group.first.test)
        .both("n", "n", |group| group.n)
        .both("least_mpa", "col.least", |group| group.min)
        .both("mean_mpa", "col.mean", |group| group.mean)
        .both("most_mpa", "col.most", |group| group.max)
        .both("cov_pct", "col.variation", |group| group.variation.map(|variation| Value::percent(variation, 1)))
        .done();
    out.listing("summary", "caption.by-test", &records);
}

/// What each rule would make of the measured results.
pub fn statistics<'a>(all: impl IntoIterator<Item = &'a Evidence>) -> Records {
    let by = |basis: Basis| {
        move |tests: &&Evidence| {
            basis
                .apply(tests)
                .filter(|_| tests.n > 1 && tests.property != Property::Em)
                .map(|step| Value { si: step.result().si.max(0.0), ..step.result() })
        }
    };
    Records::of(all.into_iter().filter(|tests| tests.indication.is_none()))
        .both("material", "col.material", |tests| tests.material.clone())
        .both("property", "col.property", |tests| tests.property)
        .keyed("n", |tests| tests.n)
        .keyed("mean_mpa", |tests| tests.mean)
        .keyed("deviation_mpa", |tests| tests.deviation)
        .both("mean_low_mpa", "col.mean-low", |tests| tests.interval().map(|ends| ends.0))
        .both("mean_high_mpa", "col.mean-high", |tests| tests.interval().map(|ends| ends.1))
        .keyed("outlier", |tests| tests.outlier.clone())
        .both("e070_mpa", "E.070", by(Basis::E070))
        .both("en1990_mpa", "EN 1990", by(Basis::En1990))
        .both("lognormal_mpa", "Lognormal", by(Basis::Lognormal))
        .both("aci562_mpa", "ACI 562", by(Basis::Aci562))
        .both("en13791_mpa", "EN 13791", by(Basis::En13791))
        .both("posterior_low_mpa", "Bayes 5\u{a0}%", |tests| tests.posterior.fractile(0.05))
        .both("posterior_median_mpa", "Bayes 50\u{a0}%", |tests| tests.posterior.fractile(0.5))
        .keyed("posterior_high_mpa", |tests| tests.posterior.fractile(0.95))
        .keyed("basis", |tests| tests.basis())
        .keyed("characteristic_mpa", |tests| tests.characteristic())
        .keyed("brick_class", |tests| brick_class(tests))
        .done()
}

/// The readings summed up, and the way from them to each characteristic value.
pub fn summarise(out: &mut Writer<'_>, readings: &[Reading], all: &[&Evidence]) {
    if readings.is_empty() {
        return;
    }
    by_test(out, readings);
    out.listing("statistics", "caption.statistics", &statistics(all.iter().copied()));
    for tests in all.iter().filter(|tests| tests.indication.is_none()) {
        out.paragraph(msg!(
            "text.characteristic",
            material = tests.material.clone(),
            property = tests.property,
            n = tests.n,
            as_is = tests.n == 1 && tests.basis() != Basis::Bayesian,
            basis = tests.basis(),
            knowledge = tests.knowledge(),
            is_unit = tests.property == Property::Fb,
            class = brick_class(tests)
        ));
        out.push(Node::Formulas(tests.working().iter().map(|step| worked(step, out.localizer)).collect()));
    }
}

pub fn write(out: &mut Writer<'_>, project: &Project, study: &Study) {
    out.chapter("heading.materials");
    out.paragraph("text.materials");
    summarise(
        out,
        &project.tests.readings(),
        &study.derivations.iter().flat_map(|found| &found.evidence).collect::<Vec<&Evidence>>(),
    );
    out.table("caption.properties", &properties(study));
}
