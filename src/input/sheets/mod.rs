//! The sheets of field and laboratory tests, read and handed to `field` to be reduced.

mod context;
mod cores;
mod masonry;
mod rebound;
mod soil;

pub use context::{Context, KnownMaterial, Options};

use std::collections::BTreeMap;

use super::formats::Source;
use crate::field::{TestKind, Tests};
use masonry::{flat_jack, jack, specimens};
use soil::{bearing, density, dpl, limits, moisture, profile, salts, sieve, spt};

/// Reads every sheet, each after those that it draws on. Errors go to the context's log.
pub fn read(sheets: &BTreeMap<TestKind, Source>, context: &Context<'_>) -> Tests {
    fn reduced<T: Default>(sheet: Option<&Source>, read: impl FnOnce(&Source) -> Option<T>) -> T {
        sheet.and_then(read).unwrap_or_default()
    }
    let sheet = |kind: TestKind| sheets.get(&kind);
    let cores = reduced(sheet(TestKind::Cores), |source| cores::read(source, context));
    let slots = reduced(sheet(TestKind::FlatJack), |source| flat_jack::read_single(source, context));
    let limits = reduced(sheet(TestKind::Limits), |source| limits::read(source, context));
    let moisture = reduced(sheet(TestKind::Moisture), |source| moisture::read(source, context));
    let density = reduced(sheet(TestKind::Density), |source| density::read(source, &moisture, context));
    let spt = reduced(sheet(TestKind::Spt), |source| spt::read(source, context));
    Tests {
        kinds: sheets.keys().copied().collect(),
        rebound: sheet(TestKind::Rebound).and_then(|source| rebound::read(source, &cores, context)),
        panels: reduced(sheet(TestKind::DoubleFlatJack), |source| flat_jack::read_double(source, context)),
        jack: reduced(sheet(TestKind::Jack), |source| jack::read(source, &slots, context)),
        units: reduced(sheet(TestKind::Units), |source| specimens::read_units(source, context)),
        prisms: reduced(sheet(TestKind::Prisms), |source| specimens::read_prisms(source, context)),
        wallettes: reduced(sheet(TestKind::Wallettes), |source| specimens::read_wallettes(source, context)),
        sieve: reduced(sheet(TestKind::Sieve), |source| sieve::read(source, &limits, context)),
        salts: reduced(sheet(TestKind::Salts), |source| salts::read(source, context)),
        dpl: sheet(TestKind::Dpl).and_then(|source| dpl::read(source, context)),
        profiles: reduced(sheet(TestKind::Profile), |source| profile::read(source, context)),
        footings: reduced(sheet(TestKind::Bearing), |source| bearing::read(source, &spt, &density, context)),
        cores,
        slots,
        limits,
        moisture,
        density,
        spt,
    }
}
