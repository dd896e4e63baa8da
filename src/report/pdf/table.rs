//! A table's column widths and its rows as strips.

use std::rc::Rc;

use super::paper::COLUMN;
use super::strips::{self, CAPTION, LEADING, Strip};
use crate::report::document::{Cell, Table, Tone};
use crate::report::scene::{Anchor, Colour, Lettering, Scene};
use crate::report::text::Text;
use crate::report::typeface;

const PADDING: f64 = 4.0;
const SIZES: [f64; 4] = [8.0, 7.5, 7.0, 6.5];
/// A word wider than this is cut rather than let squeeze the other columns.
const WIDEST_WORD: f64 = 130.0;

fn styled(cell: &Cell) -> Text {
    if cell.tone == Tone::Plain { cell.text.clone() } else { cell.text.clone().bold() }
}

fn header(table: &Table) -> Vec<Cell> {
    table.columns.iter().map(|column| Cell::plain(column.heading.clone().bold())).collect()
}

/// The size of type and the widths, as a browser shares them between each column's least and most.
pub fn column_widths(table: &Table) -> (f64, Vec<f64>) {
    let header = header(table);
    let extents: Vec<(f64, f64)> = (0..table.columns.len())
        .map(|column| {
            let texts = table.rows.iter().map(|row| styled(&row[column]));
            let heading = typeface::widest_word(&header[column].text, 1.0);
            texts.fold((heading, heading), |(min, max), text| {
                (min.max(typeface::widest_word(&text, 1.0)), max.max(typeface::width(&text, 1.0)))
            })
        })
        .collect();
    let min_at = |size: f64| -> Vec<f64> {
        extents.iter().map(|extent| (extent.0 * size).min(WIDEST_WORD) + 2.0 * PADDING).collect()
    };
    let size = SIZES.into_iter().find(|size| min_at(*size).iter().sum::<f64>() <= COLUMN).unwrap_or(SIZES[3]);
    let mut widths = min_at(size);
    // Spare room goes first to cells that would wrap, then to headings that would.
    let cells: Vec<f64> = extents.iter().map(|extent| extent.1 * size).collect();
    let headings: Vec<f64> = header.iter().map(|cell| typeface::width(&cell.text, size)).collect();
    for wanted in [cells, headings] {
        let wants: Vec<f64> =
            wanted.iter().zip(&widths).map(|(want, has)| (want + 2.0 * PADDING - has).clamp(0.0, COLUMN)).collect();
        let granted = ((COLUMN - widths.iter().sum::<f64>()) / wants.iter().sum::<f64>().max(1e-9)).clamp(0.0, 1.0);
        widths.iter_mut().zip(wants).for_each(|(width, want)| *width += granted * want);
    }
    let squeeze = (COLUMN / widths.iter().sum::<f64>()).min(1.0);
    (size, widths.into_iter().map(|width| width * squeeze).collect())
}

/// A strip for each line of the row, and one for the rule under it.
fn row(table: &Table, cells: &[Cell], size: f64, widths: &[f64]) -> Vec<Strip> {
    let mut lines = vec![Strip::blank(1.5)];
    let gutter = (COLUMN - widths.iter().sum::<f64>()) / widths.len().saturating_sub(1).max(1) as f64;
    let mut left: f64 = 0.0;
    for ((cell, column), width) in cells.iter().zip(&table.columns).zip(widths) {
        let colour = if cell.tone == Tone::Plain { Colour::INK } else { cell.tone.ink() };
        let anchor = if column.numeric { Anchor::End } else { Anchor::Start };
        let cell_lines = strips::lines(
            &styled(cell),
            Lettering::new(size).coloured(colour).anchored(anchor),
            left + PADDING,
            width - 2.0 * PADDING,
        );
        lines.resize(lines.len().max(cell_lines.len() + 1), Strip::blank(LEADING * size));
        lines[1..].iter_mut().zip(cell_lines).for_each(|(line, part)| line.scene.shapes.extend(part.scene.shapes));
        left += width + gutter;
    }
    let mut rule = Strip::blank(1.5);
    rule.scene.line([(0.0, 0.0), (COLUMN, 0.0)], Colour::RULE.pen(0.4));
    [strips::held(lines), vec![rule]].concat()
}

pub fn strips(table: &Table, accent: Colour) -> Vec<Strip> {
    let (size, widths) = column_widths(table);
    let lines = row(table, &header(table), size, &widths);
    let mut header: Scene = Scene::new(COLUMN, lines.iter().map(|line| line.scene.height).sum());
    header.rectangle((0.0, 0.0), (COLUMN, header.height), accent.tint(0.12));
    lines.iter().fold(header.height, |top, line| {
        header.place(&line.scene, (0.0, top - line.scene.height));
        top - line.scene.height
    });
    let mut all = strips::spaced(9.0, strips::held(strips::lines(&table.caption, CAPTION, 0.0, COLUMN)));
    all.push(Strip { scene: header.clone(), gap: 2.0, holds_next: true, ..Strip::default() });
    let header = Rc::new(header);
    for (index, cells) in table.rows.iter().enumerate() {
        let lines = row(table, cells, size, &widths);
        // No row stands alone at the foot or the head of a page.
        let holds = index + 1 < table.rows.len() && (index == 0 || index + 2 == table.rows.len());
        all.extend(lines.into_iter().map(|line| Strip {
            header: Some(header.clone()),
            holds_next: line.holds_next || holds,
            ..line
        }));
    }
    all.push(Strip::blank(0.0));
    all
}
