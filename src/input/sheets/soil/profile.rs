//! The log of soil layers.

use super::columns::{BOREHOLE, common};
use super::moisture::WATER;
use crate::base::message::Name;
use crate::base::units::{cm, kpa, m, m_s};
use crate::codes::e030::Layer;
use crate::field::soil::profile::Column;
use crate::input::formats::{Fields, Row, Source, Table};
use crate::input::sheets::context::Context;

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

fn column(id: Name, rows: &[Row<'_>], context: &Context<'_>) -> Option<Column> {
    let foundation =
        common(rows, "foundation_depth", |row| row.quantity_if_given("foundation_depth", m(0.0)..=m(50.0)))
            .unwrap_or(m(0.0));
    let layers = context.log.read_all(rows, |row| {
        Some(Layer {
            vs: row.quantity_if_given("vs", m_s(30.0)..=m_s(4000.0)),
            n60: row.quantity_if_given("n60", 0.0..=300.0),
            su: row.quantity_if_given("su", kpa(1.0)..=kpa(2000.0)),
            pi: row.quantity_if_given("pi", 0.0..=500.0),
            moisture: row.quantity_if_given("moisture", 0.0..=1000.0),
            thickness: row.quantity("thickness", cm(1.0)..=m(500.0))?,
        })
    })?;
    Some(Column::below(foundation, id, layers, &mut context.log.notes()))
}

pub fn read(source: &Source, context: &Context<'_>) -> Option<Vec<Column>> {
    let table = Table::open(source, COLUMNS, context.log)?;
    context.log.read_all(table.groups("sounding"), |(id, rows)| column(id, &rows, context))
}
