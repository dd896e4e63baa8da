//! The PDF: nodes become strips, strips fill pages, and pages are drawn.

mod draw;
mod front;
mod navigation;
mod pages;
mod strips;
mod table;

pub use table::column_widths;

use super::document::Document;
use super::localizer::Localizer;

/// A4, in points.
const PAGE: (f64, f64) = (595.28, 841.89);
const MARGIN: f64 = 58.0;
pub const COLUMN: f64 = PAGE.0 - 2.0 * MARGIN;
const TOP: f64 = PAGE.1 - 54.0;
const BOTTOM: f64 = 60.0;
/// The most that one drawing may take.
pub const TALLEST: f64 = TOP - BOTTOM - 8.0;

pub fn render(document: &Document, localizer: &Localizer) -> Option<Vec<u8>> {
    let pages = pages::lay_out(document, localizer);
    let mut pdf = draw::pdf(&document.title.plain(), &pages)?;
    let mut file: Vec<u8> = Vec::new();
    navigation::add(&mut pdf, document, &pages).ok()?;
    // It is random, and the same input gives the same bytes.
    pdf.trailer.remove(b"ID");
    pdf.compress();
    pdf.save_to(&mut file).ok().map(|_| file)
}
