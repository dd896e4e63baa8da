//! The cover, and the table of contents.

use super::paper::{COLUMN, MARGIN};
use super::strips::{self, Strip};
use crate::report::document::{Cover, Document, Rank};
use crate::report::localizer::Localizer;
use crate::report::scene::{Anchor, Colour, Lettering, Shape};
use crate::report::text::Text;
use crate::report::typeface;

/// In smaller type where that saves cutting it short.
fn fitted(text: &Text, lettering: Lettering, max_lines: usize) -> Vec<Strip> {
    let fits = |size: &f64| typeface::wrap(text, *size, COLUMN).len() <= max_lines;
    let size = [1.0, 0.8, 0.6]
        .map(|share| (share * lettering.size).max(8.0))
        .into_iter()
        .find(fits)
        .unwrap_or((0.5 * lettering.size).max(8.0));
    let lettering = Lettering { size, ..lettering };
    typeface::wrap_within(text, size, COLUMN, 2 * max_lines)
        .iter()
        .flat_map(|line| strips::lines(line, lettering, 0.0, COLUMN + MARGIN))
        .collect()
}

/// A page of its own, or the head of the first.
pub fn cover(title: &Text, cover: &Cover, accent: Colour) -> Vec<Strip> {
    let either = |on_page: f64, as_head: f64| if cover.is_page { on_page } else { as_head };
    let mut all: Vec<Strip> = Vec::new();
    if let Some(logo) = &cover.logo {
        let size = logo.within(190.0, either(80.0, 36.0));
        all.push_mut(Strip::blank(size.1 + 6.0)).scene.shapes.push(Shape::Picture((0.0, 6.0), size, logo.clone()));
    }
    all.extend(cover.firm.iter().flat_map(|firm| fitted(&firm.clone().bold(), Lettering::new(either(12.0, 9.5)), 1)));
    let used: f64 = all.iter().map(|strip| strip.scene.height).sum();
    all.push(Strip::blank(either(185.0 - used, 2.0)));
    all.extend(fitted(&cover.kind, Lettering::new(either(14.0, 11.0)).coloured(Colour::MUTED), 1));
    all.extend(strips::spaced(
        either(8.0, 0.0),
        fitted(
            &title.clone().bold(),
            Lettering::new(either(26.0, 17.0)).coloured(accent),
            if cover.is_page { 4 } else { 2 },
        ),
    ));
    all.push_mut(Strip::blank(either(30.0, 9.0)))
        .scene
        .line([0.0, 90.0].map(|x| (x, either(14.0, 6.0))), accent.pen(2.5));
    for (label, value) in &cover.particulars {
        if cover.is_page {
            all.extend(strips::spaced(9.0, fitted(label, Lettering::new(8.5).coloured(Colour::MUTED), 1)));
            all.extend(fitted(value, Lettering::new(11.0), 1));
        } else {
            all.extend(fitted(
                &label.clone().then(Text::typed(": ")).bold().then(value.clone()),
                Lettering::new(9.0),
                1,
            ));
        }
    }
    all
}

/// `page_of` gives a heading's page by its node, once that is known.
pub fn contents(document: &Document, page_of: &dyn Fn(usize) -> Option<usize>, localizer: &Localizer) -> Vec<Strip> {
    let mut all = strips::lines(
        &localizer.say("doc.contents").bold(),
        Lettering::new(14.0).coloured(localizer.templates.colour),
        0.0,
        COLUMN,
    );
    all[0].gap = 24.0;
    // Tighter, where that keeps it to one page.
    let pitch = (610.0 / document.outline().count() as f64).clamp(9.0, 14.0);
    for (at, rank, text) in document.outline() {
        let (indent, size) = if rank == Rank::Chapter { (0.0, 9.0) } else { (14.0, 8.0) };
        let text = typeface::shorten(
            &if rank == Rank::Chapter { text.clone().bold() } else { text.clone() },
            size,
            COLUMN - 60.0,
        );
        let strip = all.push_mut(Strip {
            gap: if rank == Rank::Chapter { 3.0 } else { 0.0 },
            link: Some(at),
            ..Strip::blank(pitch)
        });
        strip.scene.line(
            [(indent + typeface::width(&text, size) + 4.0, 2.5), (COLUMN - 20.0, 2.5)],
            Colour::RULE.pen(0.5).dashed(),
        );
        strip.scene.label((indent, 2.5), text, Lettering::new(size));
        strip.scene.label(
            (COLUMN, 2.5),
            Text::typed(&page_of(at).unwrap_or(0).to_string()),
            Lettering::new(size).anchored(Anchor::End),
        );
    }
    [strips::held(all), vec![Strip::blank(0.0)]].concat()
}
