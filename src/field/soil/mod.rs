//! Tests on soil, and what foundations and the design spectrum take from them.

pub mod bearing;
pub mod density;
pub mod dpl;
pub mod grading;
pub mod limits;
pub mod moisture;
pub mod profile;
pub mod salts;
pub mod sieve;
pub mod spt;

use crate::input::formats::{Fields, Row};

const SAMPLE: &str = "sample|muestra|id|calicata";
const BOREHOLE: &str = "sounding|borehole|sondeo|sondaje|perforacion|auscultacion|ensayo|location|ubicacion|id";
const DEPTH: &str = "depth|profundidad|prof";
const SOIL: &str = "soil|suelo|sucs|uscs";
const UNIT_WEIGHT: &str = "unit_weight|peso unitario|peso especifico|peso volumetrico|gamma";
const WATER_TABLE: &str = "water_table|nivel freatico|napa freatica|nf";

/// A value that a group of rows states once or on every row.
fn common<T: PartialEq + Copy>(rows: &[Row<'_>], key: &'static str, read: impl Fn(&Row<'_>) -> Option<T>) -> Option<T> {
    let mut given = rows.iter().filter_map(|row| Some((row, read(row)?)));
    let (first_row, first) = given.next()?;
    for (row, _) in given.filter(|(_, value)| *value != first) {
        row.refuse::<()>(
            key,
            format!("{key} differs from that in row {}, which has the same name", first_row.number()),
            "give one value for each name",
        );
    }
    Some(first)
}
