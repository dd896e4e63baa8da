//! The list as a workbook's first sheets, with the summary's tables after them.

use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use super::columns::{COLUMNS, Field};
use crate::base::diagnostic::Error;
use crate::report::{self, Document, Localizer, xlsx};
use crate::screening::{Entry, Screening};

/// What a sheet holds under its header.
const MAX_ROWS: usize = 1_048_575;

fn fill(sheet: &mut Worksheet, screening: &Screening, entries: &[Entry]) -> Result<(), XlsxError> {
    let bold = Format::new().set_bold();
    for (column, (name, _)) in (0..).zip(COLUMNS) {
        let width = if ["building", "district", "flags", "reason"].contains(name) { 26 } else { name.len().max(9) + 4 };
        sheet.set_column_width(column, width as f64)?.write_string_with_format(0, column, *name, &bold)?;
    }
    for (row, entry) in (1..).zip(entries) {
        for (column, (_, values)) in (0..).zip(COLUMNS) {
            match values.of(screening, entry) {
                Some(Field::Text(text)) => sheet.write_string(row, column, xlsx::within_a_cell(&text))?,
                Some(Field::Count(count)) => sheet.write_number(row, column, count as f64)?,
                Some(Field::Number(number)) => sheet.write_number(row, column, number)?,
                Some(Field::Flag(flag)) => sheet.write_boolean(row, column, flag)?,
                None => sheet,
            };
        }
    }
    sheet.set_freeze_panes(1, 2)?.autofilter(0, 0, entries.len() as u32, COLUMNS.len() as u16 - 1).map(drop)
}

pub fn xlsx(screening: &Screening, summary: &Document, localizer: &Localizer) -> Result<Vec<u8>, Error> {
    let write = || {
        let mut book = Workbook::new();
        for (at, entries) in screening.entries.chunks(MAX_ROWS).enumerate() {
            let name = if at == 0 { "buildings".to_owned() } else { format!("buildings {}", at + 1) };
            fill(book.add_worksheet_with_constant_memory()?.set_name(name)?, screening, entries)?;
        }
        xlsx::render_after(book, summary, localizer)
    };
    write().map_err(|error| report::unwritten(report::Format::Xlsx, &error.to_string()))
}
