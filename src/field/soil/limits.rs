//! Atterberg limits. ASTM D4318, NTP 339.129.

use super::moisture::{self, DRY, TARE, WET};
use super::{SAMPLE, common};
use crate::base::keyword::{fold, keywords};
use crate::base::message::{Name, msg};
use crate::base::statistics::{Line, Sample};
use crate::codes::soil_class::Plasticity;
use crate::field::Context;
use crate::input::formats::{Fields, Row, Source, Table, ags};

const COLUMNS: &[&str] =
    &[SAMPLE, "test|ensayo|limite|tipo", "blows|golpes|n golpes|numero de golpes", TARE, WET, DRY, LL, PL];
pub const LL: &str = "ll|limite liquido|liquid limit";
pub const PL: &str = "pl|lp|limite plastico|plastic limit";
const STANDARD_BLOWS: f64 = 25.0;

keywords! {
    enum Trial in "limit" {
        Liquid = "liquid" | "liquido" | "limite liquido" | "liquid limit" | "ll",
        Plastic = "plastic" | "plastico" | "limite plastico" | "plastic limit" | "pl" | "lp",
        NonPlastic = "np" | "no plastico" | "non-plastic",
    }
}

#[derive(Clone, Debug)]
pub struct Limits {
    pub id: Name,
    /// Blows and water content in percent.
    pub cup: Vec<(f64, f64)>,
    /// Water content against the common logarithm of the blows.
    pub flow_line: Option<Line>,
    pub ll: Option<f64>,
    /// Nothing where one of the two limits was not tested.
    pub plasticity: Option<Plasticity>,
    pub pl: Option<f64>,
}

impl Limits {
    fn new(id: Name, ll: Option<f64>, pl: Option<f64>, non_plastic: bool) -> Self {
        let tested = ll.zip(pl).map(|(ll, pl)| Plasticity::from_limits(ll, pl));
        let plasticity = if non_plastic { Some(Plasticity::NonPlastic { ll }) } else { tested };
        Self { id, cup: Vec::new(), flow_line: None, ll, plasticity, pl }
    }

    /// From the columns `ll` and `pl`, where a laboratory has reduced the trials.
    pub fn stated(id: Name, rows: &[Row<'_>]) -> Self {
        let [ll, pl] =
            ["ll", "pl"].map(|key| {
                common(rows, key, |row| {
                    if says_non_plastic(row, key) { None } else { row.quantity_if_given(key, 0.0..=1000.0) }
                })
            });
        Self::new(id, ll, pl, rows.iter().any(|row| says_non_plastic(row, "ll") || says_non_plastic(row, "pl")))
    }
}

fn says_non_plastic(row: &impl Fields, key: &'static str) -> bool {
    row.name_if_given(key)
        .is_some_and(|text| matches!(fold(&text).as_str(), "np" | "noplastico" | "nopresenta" | "nonplastic"))
}

pub fn read(source: &Source, context: &Context<'_>) -> Option<Vec<Limits>> {
    let table = Table::open_or_ags(source, COLUMNS, ags::limits, context.log)?;
    let is_reduced = table.has_column("ll") && !table.has_column("test");
    context.log.read_all(table.groups("sample"), |(id, rows)| {
        if is_reduced { Some(Limits::stated(id, &rows)) } else { sample(id, &rows, context) }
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
    let logs: Vec<(f64, f64)> = cup.iter().map(|(blows, water)| (blows.log10(), *water)).collect();
    let flow_line = Line::fit(&logs);
    let one_point: Vec<f64> = cup.iter().map(|(blows, water)| water * (blows / STANDARD_BLOWS).powf(0.121)).collect();
    let ll = flow_line.map(|line| line.at(STANDARD_BLOWS.log10())).or(Sample::of(&one_point).map(|sample| sample.mean));
    if flow_line.is_some_and(|line| line.slope >= 0.0) {
        context.log.warn(msg!("warning.flow-line-rises", sample = &id));
    }
    let allowed = if flow_line.is_some() { 15.0..=35.0 } else { 20.0..=30.0 };
    if cup.iter().any(|(blows, _)| !allowed.contains(blows)) {
        context.log.warn(msg!(
            "warning.blows-out-of-range",
            sample = &id,
            least = *allowed.start() as usize,
            most = *allowed.end() as usize
        ));
    }
    let pl = Sample::of(&threads).map(|sample| sample.mean);
    Some(Limits { cup, flow_line, ..Limits::new(id, ll, pl, non_plastic) })
}
