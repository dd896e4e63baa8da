//! Rows of cells, and how delimited text is cut into them.

use std::borrow::Cow;
use std::io::Cursor;

use compact_str::CompactString;
use csv::StringRecord;

use super::limits::TableLimits;
use crate::base::diagnostic::Diagnostic;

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

/// The comma also stands for a table of one column.
pub fn delimiters_in(text: &str) -> impl Iterator<Item = u8> {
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

pub fn head(text: &str, delimiter: u8, count: usize) -> Grid {
    let lines: Vec<Line> = lines(text, delimiter).take(count).collect();
    Grid { sheet: None, delimiter: Some(char::from(delimiter)), lines, turned_from: None }
}

/// The first lines, by each delimiter.
pub fn heads(text: &str, count: usize) -> Vec<Grid> {
    delimiters_in(text).map(|delimiter| head(text, delimiter, count)).collect()
}

pub fn delimited(text: &str, delimiter: u8, extent: TableLimits) -> Result<Grid, Diagnostic> {
    let mut grid = head("", delimiter, 0);
    let mut cells: usize = 0;
    for line in lines(text, delimiter) {
        cells += line.cells.len();
        grid.lines.push(line);
        extent.admit(grid.lines.len(), cells)?;
    }
    Ok(grid)
}
