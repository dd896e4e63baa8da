//! Rows of cells, and how delimited text is cut into them.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::io::Cursor;
use std::path::{Path, PathBuf};

use compact_str::CompactString;
use csv::StringRecord;

use super::decode::{decode, read_within};
use super::header::{SEARCHED_LINES, Schema};
use super::limits::Extent;
use super::{ags, workbook};
use crate::base::diagnostic::{Diagnostic, Error, Place};

/// A file, and for a workbook perhaps a sheet: `book.xlsx#Muros`.
#[derive(Clone, Debug)]
pub struct Source {
    pub path: PathBuf,
    pub sheet: Option<String>,
}

impl Source {
    pub fn new(folder: &Path, reference: &str) -> Self {
        let whole = folder.join(reference);
        match reference.rsplit_once('#') {
            Some((file, sheet)) if !whole.exists() => Self { path: folder.join(file), sheet: Some(sheet.to_owned()) },
            _ => Self { path: whole, sheet: None },
        }
    }

    /// For a file that is no workbook.
    pub(super) fn has_no_sheet(&self) -> Result<(), Error> {
        let Some(sheet) = &self.sheet else { return Ok(()) };
        let what = format!("sheet \"{sheet}\" was asked for, but this is not a workbook");
        Err(Diagnostic::new(what, "remove the # and what follows it").at(Place::file(&self.path)))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    /// Held inline, since an inventory has tens of millions of short ones.
    Text(CompactString),
    Number(f64),
    /// A spreadsheet's date, which is what it makes of `1-4` or `3/8`.
    Date,
}

impl Cell {
    pub fn text(text: &str) -> Self {
        let invisible = |c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}');
        let text = text.trim_matches(invisible);
        // Two ways of telling a spreadsheet that a cell is text: ="1-4" and '1-4.
        let guarded = text.strip_prefix("=\"").and_then(|t| t.strip_suffix('"'));
        Self::Text(guarded.or(text.strip_prefix('\'')).unwrap_or(text).into())
    }

    pub fn as_text(&self) -> Cow<'_, str> {
        match self {
            Self::Text(text) => text.as_str().into(),
            Self::Number(number) => number.to_string().into(),
            Self::Date => "a date".into(),
        }
    }

    pub fn shown(&self) -> String {
        self.as_text().into_owned()
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Text(text) if text.is_empty())
    }
}

#[derive(Clone, Debug)]
pub struct Line {
    /// As the user's editor or spreadsheet numbers it.
    pub number: usize,
    pub cells: Vec<Cell>,
}

impl Line {
    /// Past the widest spreadsheet, one cell stands for all the rest, so that the line is still too wide for its header.
    pub fn of(number: usize, record: &StringRecord) -> Self {
        const WIDEST: usize = 16_384;
        let beyond = (WIDEST..record.len()).map(|at| &record[at]).find(|cell| !cell.is_empty());
        Self { number, cells: record.iter().take(WIDEST).chain(beyond).map(Cell::text).collect() }
    }

    pub fn is_blank(&self) -> bool {
        self.cells.iter().all(Cell::is_empty)
    }

    pub fn is_note(&self) -> bool {
        matches!(&self.cells[..], [Cell::Text(first), rest @ ..] if first.starts_with("# ") && rest.iter().all(Cell::is_empty))
    }
}

#[derive(Clone, Debug)]
pub struct Grid {
    pub sheet: Option<String>,
    pub delimiter: Option<char>,
    /// Without the empty ones.
    pub lines: Vec<Line>,
    /// For a grid that was turned on its side, the user's row behind each column.
    pub turned_from: Option<Vec<usize>>,
}

/// Every way to read the source: one for each sheet, or one for each delimiter that heads the table as well as any.
pub fn candidates(
    source: &Source,
    schema: Option<&Schema>,
    from_ags: Option<ags::Conversion>,
    extent: Extent,
) -> Result<Vec<Grid>, Error> {
    let bytes = read_within(&source.path, extent.bytes)?;
    let located = |diagnostic: Diagnostic| diagnostic.at(Place::file(&source.path));
    if workbook::is_workbook(&bytes) {
        return workbook::sheets(&bytes, source.sheet.as_deref(), extent).map_err(located);
    }
    source.has_no_sheet()?;
    let text = decode(&bytes, &source.path)?;
    if ags::is_ags(&text) {
        let unsuited = || {
            located(Diagnostic::new(
                "an AGS file does not hold this table",
                "Pirca reads sieve, limits, spt and dpl from AGS4",
            ))
        };
        return Ok(vec![ags::convert(&text, &source.path, from_ags.ok_or_else(unsuited)?)?]);
    }
    let mut delimiters: Vec<u8> = delimiters_in(&text).collect();
    if let Some(schema) = schema.filter(|_| delimiters.len() > 1) {
        delimiters
            .sort_by_cached_key(|delimiter| Reverse(schema.find_header(&head(&text, *delimiter, SEARCHED_LINES)).0));
        delimiters.truncate(1);
    }
    delimiters.into_iter().map(|delimiter| delimited(&text, delimiter, extent).map_err(located)).collect()
}

/// The comma also stands for a table of one column.
fn delimiters_in(text: &str) -> impl Iterator<Item = u8> {
    [b',', b';', b'\t', b'|']
        .into_iter()
        .filter(|delimiter| *delimiter == b',' || text.contains(char::from(*delimiter)))
}

pub fn reader(text: &str, delimiter: u8) -> csv::Reader<Cursor<&[u8]>> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter).from_reader(Cursor::new(text.as_bytes()))
}

/// A record's first byte and its line. Its own position is that of the blank lines before it.
pub fn start_of(record: &StringRecord, text: &str) -> (usize, usize) {
    let (byte, line) = record.position().map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
    let blanks = text.as_bytes()[byte..].iter().take_while(|byte| **byte == b'\n').count();
    (byte + blanks, line + blanks)
}

fn lines(text: &str, delimiter: u8) -> impl Iterator<Item = Line> {
    // Valid text with flexible rows leaves the reader nothing to fail on.
    let records = reader(text, delimiter).into_records().flatten();
    records.map(|record| Line::of(start_of(&record, text).1, &record)).filter(|line| !line.is_blank())
}

fn head(text: &str, delimiter: u8, count: usize) -> Grid {
    let lines: Vec<Line> = lines(text, delimiter).take(count).collect();
    Grid { sheet: None, delimiter: Some(char::from(delimiter)), lines, turned_from: None }
}

/// The first lines, by each delimiter.
pub fn heads(text: &str, count: usize) -> Vec<Grid> {
    delimiters_in(text).map(|delimiter| head(text, delimiter, count)).collect()
}

pub fn delimited(text: &str, delimiter: u8, extent: Extent) -> Result<Grid, Diagnostic> {
    let mut grid = head("", delimiter, 0);
    let mut cells: usize = 0;
    for line in lines(text, delimiter) {
        cells += line.cells.len();
        grid.lines.push(line);
        extent.admit(grid.lines.len(), cells)?;
    }
    Ok(grid)
}
