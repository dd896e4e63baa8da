//! A log of layers, for E.030's soil profile.

use super::moisture::WATER;
use super::{BOREHOLE, common};
use crate::base::message::{Name, msg};
use crate::base::units::{cm, kpa, m, m_s};
use crate::codes::e030::{Averages, Layer};
use crate::field::Context;
use crate::input::formats::{Fields, Row, Source, Table};

const COLUMNS: &[&str] = &[
    BOREHOLE,
    "thickness|espesor",
    "vs|velocidad",
    "n60",
    "su|resistencia no drenada",
    "pi|ip|indice de plasticidad",
    WATER,
    "foundation_depth|profundidad de desplante|df",
];

#[derive(Clone, Debug)]
pub struct Column {
    pub id: Name,
    pub layers: Vec<Layer>,
    pub averages: Averages,
}

impl Column {
    pub fn new(id: Name, layers: Vec<Layer>, context: &Context<'_>) -> Self {
        let averages = Averages::of(&layers);
        if !averages.is_decisive() {
            let key = if averages.is_deep_enough() { "warning.profile-has-gaps" } else { "warning.log-too-shallow" };
            context.log.warn(msg!(key, sounding = &id, depth = averages.depth));
        }
        Self { id, layers, averages }
    }
}

fn column(id: Name, rows: &[Row<'_>], context: &Context<'_>) -> Option<Column> {
    let mut dug = common(rows, "foundation_depth", |row| row.quantity_if_given("foundation_depth", m(0.0)..=m(50.0)))
        .unwrap_or(m(0.0));
    let layers = context.log.read_all(rows, |row| {
        let layer = Layer {
            vs: row.quantity_if_given("vs", m_s(30.0)..=m_s(4000.0)),
            n60: row.quantity_if_given("n60", 0.0..=300.0),
            su: row.quantity_if_given("su", kpa(1.0)..=kpa(2000.0)),
            pi: row.quantity_if_given("pi", 0.0..=500.0),
            moisture: row.quantity_if_given("moisture", 0.0..=1000.0),
            thickness: row.quantity("thickness", cm(1.0)..=m(500.0))?,
        };
        // The 30 m start at the foundation.
        let above = dug.min(layer.thickness);
        dug -= above;
        Some(Layer { thickness: layer.thickness - above, ..layer })
    })?;
    Some(Column::new(id, layers, context))
}

pub fn read(source: &Source, context: &Context<'_>) -> Option<Vec<Column>> {
    let table = Table::open(source, COLUMNS, context.log)?;
    context.log.read_all(table.groups("sounding"), |(id, rows)| column(id, &rows, context))
}
