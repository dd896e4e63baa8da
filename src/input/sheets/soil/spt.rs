//! The log of standard penetration tests.

use super::columns::{BOREHOLE, DEPTH, SOIL, UNIT_WEIGHT, WATER_TABLE, common};
use crate::base::keyword::fold;
use crate::base::message::{Name, msg};
use crate::base::units::{Length, UnitWeight, Value, kn_m3, m, mm};
use crate::codes::soil_class::Group;
use crate::field::soil::spt::{Borehole, Logged};
use crate::input::formats::{Fields, Row, Source, Table, ags};
use crate::input::sheets::context::Context;

const COLUMNS: &[&str] = &[
    BOREHOLE,
    DEPTH,
    "n|blows|golpes|n spt|nspt|n campo|n30",
    "n1",
    "n2",
    "n3",
    SOIL,
    "energy|energia|eficiencia|energy ratio",
    UNIT_WEIGHT,
    WATER_TABLE,
    "rod_length|longitud de barras|longitud de varillas",
    "borehole_diameter|diametro de perforacion|diametro",
];
/// The blows at which a test is stopped, and which a refusal is counted as.
const REFUSAL: usize = 50;

/// The count, and whether it is a refusal: `R`, `>50` or `50/10`.
fn blows(row: &Row<'_>) -> Option<(usize, bool)> {
    let refused = |key: &'static str| {
        row.name_if_given(key).is_some_and(|text| {
            text.contains(['/', '>']) || ["r", "rechazo", "refusal"].contains(&fold(&text).as_str())
        })
    };
    if ["n", "n1", "n2", "n3"].into_iter().any(refused) {
        return Some((REFUSAL, true));
    }
    if row.has("n") || !row.has("n2") {
        return Some((row.count("n", 0..=300)?, false));
    }
    // The first 15 cm only seat the sampler.
    let [second, third] = ["n2", "n3"].map(|key| row.count(key, 0..=150));
    Some((second? + third?, false))
}

fn borehole(id: Name, rows: &[Row<'_>], context: &Context<'_>) -> Option<Borehole> {
    let water = common(rows, "water_table", |row| row.quantity_if_given("water_table", m(0.0)..=m(300.0)));
    let depths: Vec<Option<Length>> = rows.iter().map(|row| row.quantity("depth", m(0.0)..=m(300.0))).collect();
    let mut ordered: Vec<(Option<Length>, &Row<'_>)> = depths.into_iter().zip(rows).collect();
    ordered.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(std::cmp::Ordering::Equal));
    // A blank energy or unit weight continues the one above.
    let mut energy: Option<f64> = None;
    let mut weight: Option<UnitWeight> = None;
    let logged = context.log.read_all(ordered, |(depth, row)| {
        match row.quantity_if_given("energy", 0.0..=100.0) {
            Some(little @ ..20.0) => {
                row.warn_implausible(msg!("doubt.spt-energy", energy = Value::percent(little / 100.0, 0)))
            }
            stated => energy = stated.or(energy),
        }
        weight = row.quantity_if_given("unit_weight", kn_m3(10.0)..=kn_m3(28.0)).or(weight);
        let rods: Option<Length> = row.quantity_if_given("rod_length", m(0.1)..=m(300.0));
        let diameter: Option<Length> = row.quantity_if_given("borehole_diameter", mm(40.0)..=mm(400.0));
        let soil: Option<Group> = row.keyword_if_given("soil");
        let ((blows, refusal), depth) = (blows(row)?, depth?);
        if blows > 100 {
            row.warn_implausible(msg!("doubt.spt", blows = blows));
        }
        Some(Logged { depth, blows, refusal, soil, energy, unit_weight: weight, rods, diameter })
    })?;
    Some(Borehole::new(id, &logged, water, &mut context.log.notes()))
}

pub fn read(source: &Source, context: &Context<'_>) -> Option<Vec<Borehole>> {
    let table = Table::open_or_ags(source, COLUMNS, ags::penetration_tests, context.log)?;
    context.log.read_all(table.groups("sounding"), |(id, rows)| borehole(id, &rows, context))
}
