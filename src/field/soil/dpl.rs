//! Light dynamic probing (DPL), NTP 339.159, and its conversion to SPT blows.

use super::{BOREHOLE, DEPTH, SOIL};
use crate::base::keyword::{Keyword, fold};
use crate::base::message::{Name, msg};
use crate::base::units::{Length, at_most, cm, m};
use crate::codes::soil_class::Group;
use crate::field::Context;
use crate::input::formats::{Fields, Row, Source, Table, ags};

const COLUMNS: &[&str] = &[
    BOREHOLE,
    DEPTH,
    "blows|golpes|n golpes|numero de golpes|n10|n",
    SOIL,
    "top|desde",
    "increment|incremento|avance",
    "probe|equipo",
];
/// SPT blows for each DPL blow over the same 30 cm, as Oribe and Herrada (2015) take it.
pub const DEFAULT_FACTOR: f64 = 0.25;
pub const FACTORS: std::ops::RangeInclusive<f64> = 0.05..=3.0;
const STEP: Length = cm(10.0);
/// E.050-2018 art. 14.2.7.
const DEEPEST: Length = m(3.0);

#[derive(Clone, Copy, Debug)]
pub struct Increment {
    pub depth: Length,
    pub blows: usize,
    pub soil: Option<Group>,
    /// From the 30 cm that end at this depth.
    pub spt: Option<f64>,
}

impl Increment {
    /// E.050 admits the probe in SP, SW and non-plastic SM only. Art. 14.2.7, Table 3.
    fn suits_soil(&self) -> bool {
        self.soil.is_none_or(|soil| matches!(soil, Group::Sp | Group::Sw | Group::Sm | Group::SpSm | Group::SwSm))
    }

    /// Nothing where the soil was not logged.
    pub fn is_within_code(&self) -> Option<bool> {
        if at_most(self.depth, DEEPEST) { self.soil.map(|_| self.suits_soil()) } else { Some(false) }
    }
}

#[derive(Clone, Debug)]
pub struct Sounding {
    pub id: Name,
    /// The kind of probe, where it is not the light one and so has no conversion.
    pub other_probe: Option<Name>,
    pub increments: Vec<Increment>,
}

#[derive(Clone, Debug)]
pub struct Survey {
    pub factor: f64,
    pub soundings: Vec<Sounding>,
}

pub fn spt_blows(blows_in_30_cm: usize, factor: f64) -> f64 {
    (blows_in_30_cm as f64 * factor).round()
}

impl Survey {
    /// From logs in order of depth.
    fn new(mut soundings: Vec<Sounding>, context: &Context<'_>) -> Self {
        let factor = context.options.dpl_factor.unwrap_or(DEFAULT_FACTOR);
        for Sounding { id, other_probe, increments } in &mut soundings {
            if let Some(probe) = other_probe {
                context.log.warn(msg!("warning.not-a-dpl", sounding = &*id, probe = &*probe));
                continue;
            }
            let follows = |pair: &[Increment]| (pair[1].depth - pair[0].depth - STEP).abs() < cm(0.5);
            for end in 2..increments.len() {
                let last_three: &[Increment] = &increments[end - 2..=end];
                let blows: usize = last_three.iter().map(|step| step.blows).sum();
                increments[end].spt = last_three.windows(2).all(follows).then(|| spt_blows(blows, factor));
            }
            if !increments.windows(2).all(follows) {
                context.log.warn(msg!("warning.dpl-steps", sounding = &*id));
            }
            if let Some(last) = increments.last().filter(|last| !at_most(last.depth, DEEPEST)) {
                context.log.warn(msg!("warning.dpl-too-deep", sounding = &*id, depth = last.depth));
            }
            let mut unsuited: Vec<&str> = increments
                .iter()
                .filter(|step| !step.suits_soil())
                .filter_map(|step| step.soil)
                .map(Group::key)
                .collect();
            unsuited.sort_unstable();
            unsuited.dedup();
            if !unsuited.is_empty() {
                context.log.warn(msg!("warning.dpl-unsuited-soil", sounding = &*id, soils = unsuited));
            }
        }
        context.log.assume(msg!("assumed.dpl-factor", factor = factor, own = context.options.dpl_factor.is_some()));
        Self { factor, soundings }
    }
}

/// At the end of the step.
fn depth(row: &Row<'_>) -> Option<Length> {
    if row.has("depth") || !row.has("top") {
        return row.quantity("depth", m(0.0)..=m(60.0));
    }
    let step = row.quantity_if_given("increment", cm(0.0)..=m(1.0)).unwrap_or(STEP);
    Some(row.quantity("top", m(0.0)..=m(60.0))? + step)
}

fn sounding(id: Name, rows: &[Row<'_>], context: &Context<'_>) -> Option<Sounding> {
    let mut logged = context.log.read_all(rows, |row| {
        let (depth, blows) = (depth(row), row.count("blows", 0..=500));
        let soil: Option<Group> = row.keyword_if_given("soil");
        if blows? > 100 {
            row.warn_implausible(msg!("doubt.dpl", blows = blows));
        }
        Some((Increment { depth: depth?, blows: blows?, soil, spt: None }, row))
    })?;
    logged.sort_by(|a, b| a.0.depth.value.total_cmp(&b.0.depth.value));
    let other_probe = rows.iter().filter_map(|row| row.name_if_given("probe")).find(|probe| fold(probe) != "dpl");
    if let Some(pair) = logged.windows(2).find(|pair| other_probe.is_none() && pair[0].0.depth == pair[1].0.depth) {
        return pair[1].1.refuse(
            "depth",
            format!("sounding {id} has this depth in row {} too", pair[0].1.number()),
            "keep one row, or name the other sounding",
        );
    }
    Some(Sounding { id, other_probe, increments: logged.into_iter().map(|(step, _)| step).collect() })
}

pub fn read(source: &Source, context: &Context<'_>) -> Option<Survey> {
    let table = Table::open_or_ags(source, COLUMNS, ags::dynamic_probes, context.log)?;
    let soundings = context.log.read_all(table.groups("sounding"), |(id, rows)| sounding(id, &rows, context))?;
    Some(Survey::new(soundings, context))
}
