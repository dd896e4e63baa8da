//! Salts in soil or groundwater, and the concrete that they call for. E.050 art. 36.4 and E.060 Table 4.4.

use super::SAMPLE;
use crate::base::message::{Name, msg};
use crate::base::units::{Mass, Ratio, at_most, grams, percent};
use crate::codes::e060::{Exposure, Medium};
use crate::field::Context;
use crate::input::formats::{Fields, Row, Source};

const COLUMNS: &[&str] = &[
    SAMPLE,
    "medium|medio",
    "sulfates|sulphates|sulfatos|so4",
    "chlorides|cloruros",
    "salts|sales|sales solubles|sales solubles totales|soluble salts|sst",
    "residue|residuo|peso de sales",
    "dry_mass|masa seca|peso seco",
    "ph",
];

#[derive(Clone, Debug)]
pub struct Analysis {
    pub id: Name,
    pub sulfates: Option<Ratio>,
    pub chlorides: Option<Ratio>,
    pub salts: Option<Ratio>,
    pub ph: Option<f64>,
    pub exposure: Option<Exposure>,
}

fn analysis(row: &Row<'_>, id: Name, context: &Context<'_>) -> Option<Analysis> {
    let [sulfates, chlorides, mut salts] =
        ["sulfates", "chlorides", "salts"].map(|key| row.quantity_if_given(key, percent(0.0)..=percent(100.0)));
    let ph: Option<f64> = row.quantity_if_given("ph", 0.0..=14.0);
    let medium = row.keyword_if_given("medium").unwrap_or(Medium::Soil);
    if row.has("residue") {
        let residue: Option<Mass> = row.quantity("residue", grams(0.0)..=grams(1e4));
        let dry: Option<Mass> = row.quantity("dry_mass", grams(1.0)..=grams(1e5));
        if residue? > dry? {
            return row.refuse("residue", "the residue weighs more than the sample", "check both masses");
        }
        salts = Some(residue? / dry?);
    }
    if !["sulfates", "chlorides", "salts", "residue", "ph"].into_iter().any(|key| row.has(key)) {
        return row.require("sulfates").and(None);
    }
    if sulfates.zip(salts).is_some_and(|(part, whole)| !at_most(part, whole)) {
        row.warn_implausible(msg!("doubt.sulfates"));
    }
    if sulfates.is_none() && salts.is_some() {
        context.log.assume("assumed.salts-as-sulfates");
    }
    let acid = ph.is_some_and(|ph| ph < 4.0);
    let salty = chlorides.is_some_and(|content| !at_most(content, percent(0.15)));
    if acid || salty {
        context.log.warn(msg!("warning.aggressive-soil", sample = &id, acid = acid, salty = salty));
    }
    Some(Analysis {
        id,
        sulfates,
        chlorides,
        salts,
        ph,
        exposure: sulfates.or(salts).map(|content| Exposure::of(content, medium)),
    })
}

pub fn read(source: &Source, context: &Context<'_>) -> Option<Vec<Analysis>> {
    context.each_row(source, COLUMNS, |row, id| analysis(row, id, context))
}
