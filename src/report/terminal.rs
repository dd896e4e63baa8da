//! A document as plain text for a terminal.

use comfy_table::{CellAlignment, ContentArrangement, presets};

use super::document::{Document, Node, Table};
use super::text::Text;

const WIDTH: usize = 110;

/// Lines that break at spaces, the first after `lead` and the rest under it.
pub fn wrapped(lead: &str, text: &str) -> String {
    let indent = lead.chars().count();
    let mut out = lead.to_owned();
    let mut column = indent;
    for (index, word) in text.split(' ').enumerate() {
        let length = word.chars().count();
        if index > 0 && column + 1 + length > WIDTH {
            out += &format!("\n{:indent$}", "");
            column = indent;
        } else if index > 0 {
            out.push(' ');
            column += 1;
        }
        out += word;
        column += length;
    }
    out
}

fn table(content: &Table) -> String {
    let mut table = comfy_table::Table::new();
    table
        .load_style(presets::UTF8_FULL_CONDENSED)
        .set_content_arrangement(ContentArrangement::Dynamic)
        .set_width(WIDTH as u16 + 10);
    table.set_header(content.columns.iter().map(|column| column.heading.plain()));
    table.add_rows(content.rows.iter().map(|row| row.iter().map(|cell| cell.text.plain()).collect::<Vec<String>>()));
    for (shown, _) in table.column_iter_mut().zip(&content.columns).filter(|(_, column)| column.numeric) {
        shown.set_cell_alignment(CellAlignment::Right);
    }
    format!("{}\n{table}", wrapped("", &content.caption.plain()))
}

fn led(lead: &str, texts: &[Text]) -> String {
    texts.iter().map(|text| wrapped(lead, &text.plain())).collect::<Vec<String>>().join("\n")
}

fn underlined(text: &Text, line: &str) -> String {
    let text = text.plain();
    format!("{text}\n{}", line.repeat(text.chars().count().min(WIDTH)))
}

pub fn render(document: &Document) -> String {
    let blocks = document.nodes.iter().filter_map(|node| match node {
        Node::Heading(_, text) => Some(underlined(text, "-")),
        Node::Paragraph(text) => Some(wrapped("", &text.plain())),
        Node::Bullets(items) | Node::Steps(items) => Some(led("  - ", items)),
        Node::Callout(_, title, paragraphs) => Some(format!("{}\n{}", title.plain(), led("  ", paragraphs))),
        Node::Table(content) => Some(table(content)),
        Node::Formulas(steps) => Some(led("    ", steps)),
        Node::Figure(..)
        | Node::Photos(_)
        | Node::Sheet(_)
        | Node::Contents
        | Node::Explorer(_)
        | Node::PageBreak
        | Node::Signature(_) => None,
    });
    let title = (!document.title.is_empty()).then(|| underlined(&document.title, "="));
    title.into_iter().chain(blocks).collect::<Vec<String>>().join("\n\n").replace('\u{a0}', " ") + "\n"
}
