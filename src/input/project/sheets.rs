//! `[tests]`: the sheet of each kind of test, and the choices in reducing them.

use std::collections::BTreeMap;

use super::materials::Catalogue;
use crate::base::diagnostic::Log;
use crate::base::keyword::Keyword;
use crate::base::message::msg;
use crate::base::units::Value;
use crate::field::{TestKind, Tests};
use crate::input::formats::{Fields, Section, Source};
use crate::input::sheets::{self, Context, Options};
use crate::model::Site;
use crate::model::members::Soil;

pub fn read(section: &Section<'_>, catalogue: &Catalogue) -> Tests {
    let sources: BTreeMap<TestKind, Source> =
        TestKind::ALL.iter().filter_map(|kind| Some((*kind, section.source_if_given(kind.key())?))).collect();
    let options = Options {
        rebound_rule: section.keyword_if_given("rebound_rule"),
        rebound_curve: section.source_if_given("rebound_curve"),
        dpl_factor: section.quantity_if_given("dpl_factor", crate::field::soil::dpl::FACTORS),
        bearing_method: section.keyword_if_given("bearing_method"),
    };
    let materials = catalogue.known();
    sheets::read(&sources, &Context { materials: Some(&materials), options: &options, log: section.log() })
}

/// Warns of each log that points to a softer soil than the project's.
pub fn compare_soil(tests: &Tests, site: &Site, log: &Log) {
    for column in tests.soil_columns() {
        if let Some(logged) = column.averages.suggested(site.hazard.edition).filter(|logged| *logged > site.soil) {
            let decisive = column.averages.is_decisive();
            log.warn(msg!(
                "warning.soil-softer-in-log",
                sounding = &column.id,
                logged = logged.key(),
                soil = site.soil.key(),
                decisive = decisive
            ));
        }
    }
}

/// The least that the sheet of bearing pressures allows under gravity.
pub fn ground(tests: &Tests, log: &Log) -> Option<Soil> {
    let soils =
        tests.footings.iter().map(|footing| Soil { allowable: footing.static_allowable(), elastic: footing.elastic });
    let weakest = soils.min_by(|a, b| a.allowable.value.total_cmp(&b.allowable.value))?;
    log.assume(msg!("assumed.allowable-tested", pressure = Value::soil_pressure(weakest.allowable)));
    Some(weakest)
}
