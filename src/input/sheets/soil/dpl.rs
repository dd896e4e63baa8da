//! The log of light dynamic probing.

use super::columns::{BOREHOLE, DEPTH, SOIL};
use crate::base::keyword::fold;
use crate::base::message::{Name, msg};
use crate::base::units::{Length, cm, m};
use crate::codes::soil_class::Group;
use crate::field::soil::dpl::{Increment, STEP, Sounding, Survey};
use crate::input::formats::{Fields, Row, Source, Table, ags};
use crate::input::sheets::context::Context;

const COLUMNS: &[&str] = &[
    BOREHOLE,
    DEPTH,
    "blows|golpes|n golpes|numero de golpes|n10|n",
    SOIL,
    "top|desde",
    "increment|incremento|avance",
    "probe|equipo",
];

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
    Some(Survey::new(soundings, context.options.dpl_factor, &mut context.log.notes()))
}
