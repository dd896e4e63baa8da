//! Each test's method, tables and plots, which serve the report, the terminal and the JSON alike.

mod bar_chart;
mod grading;
mod ground;
mod jack;
mod probing;
mod rebound;
mod specimens;

use super::writer::Writer;
use crate::field::{TestKind, Tests};

pub fn write(out: &mut Writer<'_>, tests: &Tests, kind: TestKind) {
    match kind {
        TestKind::Cores => specimens::cores(out, &tests.cores),
        TestKind::Rebound => tests.rebound.iter().for_each(|survey| rebound::write(out, survey)),
        TestKind::FlatJack => jack::single_flat(out, &tests.slots),
        TestKind::DoubleFlatJack => jack::double_flat(out, &tests.panels),
        TestKind::Jack => jack::write(out, &tests.jack),
        TestKind::Units => specimens::masonry(out, "method.units", &tests.units),
        TestKind::Prisms => specimens::masonry(out, "method.prisms", &tests.prisms),
        TestKind::Wallettes => specimens::masonry(out, "method.wallettes", &tests.wallettes),
        TestKind::Sieve => grading::sieve(out, &tests.sieve),
        TestKind::Limits => grading::limits(out, &tests.limits),
        TestKind::Moisture => ground::moisture(out, &tests.moisture),
        TestKind::Density => ground::density(out, &tests.density),
        TestKind::Salts => ground::salts(out, &tests.salts),
        TestKind::Dpl => tests.dpl.iter().for_each(|survey| probing::dpl(out, survey)),
        TestKind::Spt => probing::spt(out, &tests.spt),
        TestKind::Profile => ground::logs(out, &tests.profiles),
        TestKind::Bearing => ground::footings(out, &tests.footings),
    }
}
