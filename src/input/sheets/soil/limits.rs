//! The sheet of Atterberg limits.

use super::columns::{SAMPLE, common};
use super::moisture::{self, DRY, TARE, WET};
use crate::base::keyword::{fold, keywords};
use crate::base::message::Name;
use crate::field::soil::limits::Limits;
use crate::input::formats::{Fields, Row, Source, Table, ags};
use crate::input::sheets::context::Context;

const COLUMNS: &[&str] =
    &[SAMPLE, "test|ensayo|limite|tipo", "blows|golpes|n golpes|numero de golpes", TARE, WET, DRY, LL, PL];
pub const LL: &str = "ll|limite liquido|liquid limit";
pub const PL: &str = "pl|lp|limite plastico|plastic limit";

keywords! {
    enum Trial in "limit" {
        Liquid = "liquid" | "liquido" | "limite liquido" | "liquid limit" | "ll",
        Plastic = "plastic" | "plastico" | "limite plastico" | "plastic limit" | "pl" | "lp",
        NonPlastic = "np" | "no plastico" | "non-plastic",
    }
}

/// From the columns `ll` and `pl`, where a laboratory has reduced the trials.
pub fn stated(id: Name, rows: &[Row<'_>]) -> Limits {
    let [ll, pl] = ["ll", "pl"].map(|key| {
        common(
            rows,
            key,
            |row| {
                if says_non_plastic(row, key) { None } else { row.quantity_if_given(key, 0.0..=1000.0) }
            },
        )
    });
    Limits::new(id, ll, pl, rows.iter().any(|row| says_non_plastic(row, "ll") || says_non_plastic(row, "pl")))
}

fn says_non_plastic(row: &impl Fields, key: &'static str) -> bool {
    row.name_if_given(key)
        .is_some_and(|text| matches!(fold(&text).as_str(), "np" | "noplastico" | "nopresenta" | "nonplastic"))
}

pub fn read(source: &Source, context: &Context<'_>) -> Option<Vec<Limits>> {
    let table = Table::open_or_ags(source, COLUMNS, ags::limits, context.log)?;
    let is_reduced = table.has_column("ll") && !table.has_column("test");
    context.log.read_all(table.groups("sample"), |(id, rows)| {
        if is_reduced { Some(stated(id, &rows)) } else { sample(id, &rows, context) }
    })
}

fn sample(id: Name, rows: &[Row<'_>], context: &Context<'_>) -> Option<Limits> {
    let mut cup: Vec<(f64, f64)> = Vec::new();
    let mut threads: Vec<f64> = Vec::new();
    let mut non_plastic = false;
    context.log.read_all(rows, |row| {
        match row.keyword("test")? {
            _ if ["blows", "tare", "wet", "dry"].into_iter().any(|key| says_non_plastic(row, key)) => {
                non_plastic = true
            }
            Trial::NonPlastic => non_plastic = true,
            Trial::Plastic => threads.push(moisture::water_content(row)?),
            Trial::Liquid => {
                let blows = row.count("blows", 1..=200);
                let water = moisture::water_content(row)?;
                cup.push((blows? as f64, water));
            }
        }
        Some(())
    })?;
    Some(Limits::from_trials(id, cup, &threads, non_plastic, &mut context.log.notes()))
}
