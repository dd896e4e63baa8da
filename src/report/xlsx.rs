//! Every table of a document as a worksheet of numbers, behind an index.

use rust_xlsxwriter::utility::{cell_range, row_col_to_cell};
use rust_xlsxwriter::{Color, DocProperties, ExcelDateTime, Format, FormatAlign, Url, Workbook, Worksheet, XlsxError};

use super::document::{Amount, Cell, Document, Formula, Node, Rank, Table, Tone};
use super::localizer::Localizer;
use super::scene::Colour;
use super::text::Text;

/// Under the caption and a blank row.
const HEADER: u32 = 2;

pub fn within_a_cell(text: &str) -> &str {
    const LONGEST: usize = 32_000;
    &text[..text.floor_char_boundary(LONGEST)]
}

fn plain(text: &Text) -> String {
    within_a_cell(&text.plain()).replace('\u{a0}', " ")
}

/// Its number and the start of its caption, in the 31 characters that a sheet's name may have.
fn sheet_name(number: usize, table: &Table) -> String {
    let caption: String = plain(&Text(table.caption.0.iter().skip_while(|span| span.bold).cloned().collect()));
    let words: Vec<&str> = caption
        .split(['.', ','])
        .next()
        .unwrap_or_default()
        .split(|c: char| !c.is_alphanumeric() || c.len_utf16() > 1)
        .filter(|word| !word.is_empty())
        .collect();
    format!("{number} {}", words.join(" ")).chars().take(31).collect::<String>().trim_end().to_owned()
}

fn write_cell(sheet: &mut Worksheet, (row, column): (u32, u16), cell: &Cell) -> Result<(), XlsxError> {
    let Some(Amount { value, decimals, unit, formula }) =
        cell.amount.as_ref().filter(|amount| amount.value.is_finite())
    else {
        let format = if cell.tone == Tone::Plain {
            Format::new()
        } else {
            Format::new().set_bold().set_font_color(Color::RGB(cell.tone.ink().0))
        };
        return sheet.write_string_with_format(row, column, plain(&cell.text), &format).map(drop);
    };
    let digits =
        if *decimals == 0 { "#,##0".to_owned() } else { format!("#,##0.{}", "0".repeat(usize::from(*decimals))) };
    let format = Format::new().set_num_format(if unit.is_empty() { digits } else { format!("{digits}\" {unit}\"") });
    let (left, sum) = (
        |steps: u16| row_col_to_cell(row, column.saturating_sub(steps)),
        |rows: &std::ops::Range<usize>| {
            format!("SUM({})", cell_range(HEADER + 1 + rows.start as u32, column, HEADER + rows.end as u32, column))
        },
    );
    let live = match formula {
        None => return sheet.write_number_with_format(row, column, *value, &format).map(drop),
        Some(Formula::Product) => format!("{}*{}", left(2), left(1)),
        Some(Formula::Sum(rows)) => sum(rows),
        Some(Formula::Share(rows)) => format!("{}*{}/100", sum(rows), left(1)),
    };
    sheet
        .write_formula_with_format(
            row,
            column,
            rust_xlsxwriter::Formula::new(live).set_result(value.to_string()),
            &format,
        )
        .map(drop)
}

fn write_table(sheet: &mut Worksheet, table: &Table, accent: Colour) -> Result<(), XlsxError> {
    let header = Format::new().set_bold().set_text_wrap().set_background_color(Color::RGB(accent.tint(0.12).0));
    sheet.write_string_with_format(0, 0, plain(&table.caption), &Format::new().set_bold())?;
    for (column, heading) in (0..).zip(&table.columns) {
        let format = header.clone().set_align(if heading.numeric { FormatAlign::Right } else { FormatAlign::Left });
        sheet.write_string_with_format(HEADER, column, plain(&heading.heading), &format)?;
        let cells = table.rows.iter().map(|row| &row[usize::from(column)]);
        let widest = cells.clone().map(|cell| plain(&cell.text).chars().count()).max().unwrap_or(0);
        sheet.set_column_width(column, (widest + 3).clamp(13, 60) as f64)?;
        (HEADER + 1..).zip(cells).try_for_each(|(row, cell)| write_cell(sheet, (row, column), cell))?;
    }
    sheet.set_freeze_panes(HEADER + 1, 0)?.set_repeat_rows(HEADER, HEADER)?.set_print_fit_to_pages(1, 0);
    Ok(())
}

pub fn render(document: &Document, localizer: &Localizer) -> Result<Vec<u8>, XlsxError> {
    render_after(Workbook::new(), document, localizer)
}

/// After the sheets that the book has.
pub fn render_after(mut book: Workbook, document: &Document, localizer: &Localizer) -> Result<Vec<u8>, XlsxError> {
    let mut index = Worksheet::new();
    let mut sheets: Vec<Worksheet> = Vec::new();
    let bold = Format::new().set_bold();
    index.set_name(localizer.plain(&"doc.contents".into()))?.set_column_width(0, 34)?.set_column_width(1, 110)?;
    index.write_string_with_format(0, 0, plain(&document.title), &bold.clone().set_font_size(14))?;
    let mut row: u32 = 1;
    for (label, value) in document.cover.iter().flat_map(|cover| &cover.particulars) {
        index.write_string(row, 0, plain(label))?.write_string(row, 1, plain(value))?;
        row += 1;
    }
    // A heading is listed only with a table under it.
    let mut headings: Vec<(Rank, &Text)> = Vec::new();
    for node in &document.nodes {
        match node {
            Node::Heading(rank, text) => {
                headings.retain(|heading| heading.0 < *rank);
                headings.push((*rank, text));
            }
            Node::Table(table) => {
                for (rank, text) in headings.drain(..) {
                    row += u32::from(rank == Rank::Chapter);
                    index.write_string_with_format(row, 0, plain(text), &bold)?;
                    row += 1;
                }
                let name = sheet_name(sheets.len() + 1, table);
                let mut sheet = Worksheet::new();
                write_table(sheet.set_name(&name)?, table, localizer.templates.colour)?;
                index.write_url(row, 0, Url::new(format!("internal:'{name}'!A1")).set_text(name))?.write_string(
                    row,
                    1,
                    plain(&table.caption),
                )?;
                sheets.push(sheet);
                row += 1;
            }
            _ => {}
        }
    }
    // With a fixed date, the same input gives the same bytes.
    book.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
    [index].into_iter().chain(sheets).for_each(|sheet| book.push_worksheet(sheet));
    book.save_to_buffer()
}
