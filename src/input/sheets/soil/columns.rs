//! The columns that several soil sheets have.

use crate::input::formats::{Fields, Row};

pub const SAMPLE: &str = "sample|muestra|id|calicata";
pub const BOREHOLE: &str = "sounding|borehole|sondeo|sondaje|perforacion|auscultacion|ensayo|location|ubicacion|id";
pub const DEPTH: &str = "depth|profundidad|prof";
pub const SOIL: &str = "soil|suelo|sucs|uscs";
pub const UNIT_WEIGHT: &str = "unit_weight|peso unitario|peso especifico|peso volumetrico|gamma";
pub const WATER_TABLE: &str = "water_table|nivel freatico|napa freatica|nf";

/// A value that a group of rows states once or on every row.
pub fn common<T: PartialEq + Copy>(
    rows: &[Row<'_>],
    key: &'static str,
    read: impl Fn(&Row<'_>) -> Option<T>,
) -> Option<T> {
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
