//! The PDF: nodes become strips, strips fill pages, and pages are drawn.

mod draw;
mod front;
mod navigation;
mod nodes;
mod pages;
mod paper;
mod strips;
mod table;

pub use paper::{COLUMN, TALLEST};
pub use table::column_widths;

use super::document::Document;
use super::localizer::Localizer;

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
