//! The sheet of water contents.

use super::columns::SAMPLE;
use crate::base::message::msg;
use crate::base::units::{Mass, Value, grams};
use crate::field::soil::moisture::{self, Moisture};
use crate::input::formats::{Fields, Row, Source, Table};
use crate::input::sheets::context::Context;

pub const WATER: &str = "moisture|humedad|contenido de humedad|water content|w";
pub const TARE: &str = "tare|tara|peso de la tara|recipiente|peso del recipiente";
pub const WET: &str = "wet|humedo|peso humedo|masa humeda|tara + suelo humedo|tare_plus_wet|wet_mass";
pub const DRY: &str = "dry|seco|peso seco|masa seca|tara + suelo seco|tare_plus_dry|dry_mass";

/// Water over dry soil, in percent, from three weighings that include the tare.
pub fn water_content(row: &Row<'_>) -> Option<f64> {
    let [tare, wet, dry] = ["tare", "wet", "dry"].map(|key| row.quantity(key, grams(0.0)..=grams(1e5)));
    let (tare, wet, dry) = (tare?, wet?, dry?);
    let shown = |mass: Mass| format!("{:.2} g", mass.value * 1e3);
    if dry > wet {
        return row.refuse(
            "dry",
            format!("the dry mass, {}, is above the wet mass, {}", shown(dry), shown(wet)),
            "drying cannot add mass: look for a misplaced decimal point",
        );
    }
    if dry <= tare {
        return row.refuse(
            "dry",
            format!("the dry mass, {}, is not above the tare, {}", shown(dry), shown(tare)),
            "give the wet and dry masses with their container",
        );
    }
    let content = moisture::water_content(tare, wet, dry);
    if content > 1.5 {
        row.warn_implausible(msg!("doubt.moisture", value = Value::percent(content, 0)));
    }
    Some(100.0 * content)
}

pub fn read(source: &Source, context: &Context<'_>) -> Option<Vec<Moisture>> {
    let table = Table::open(source, &[SAMPLE, TARE, WET, DRY], context.log)?;
    context
        .log
        .read_all(table.groups("sample"), |(id, rows)| Moisture::of(id, &context.log.read_all(&rows, water_content)?))
}
