//! Each node of a document as strips.

use super::paper::COLUMN;
use super::strips::{CAPTION, LEADING, Strip, held, lines, spaced};
use super::table;
use crate::input::formats::Picture;
use crate::report::document::{Node, Rank};
use crate::report::scene::{Anchor, Colour, Lettering, Scene, Shape};
use crate::report::text::Text;

pub const BODY: Lettering = Lettering::new(9.5);

pub fn heading(rank: Rank, text: &Text, at: usize, accent: Colour) -> Vec<Strip> {
    let (gap, lettering) = match rank {
        Rank::Chapter => (20.0, Lettering::new(14.0).coloured(accent)),
        Rank::Section => (14.0, Lettering::new(11.0).coloured(accent)),
        Rank::Topic => (10.0, BODY),
    };
    let mut strips = spaced(gap, held(lines(&text.clone().bold(), lettering, 0.0, COLUMN)));
    strips[0].heading = Some(at);
    strips
}

/// With its number, or else a bullet.
pub fn item(text: &Text, number: Option<usize>, accent: Colour) -> Vec<Strip> {
    let indent = if number.is_some() { 18.0 } else { 14.0 };
    let mut strips = spaced(3.0, lines(text, BODY, indent, COLUMN - indent));
    match number {
        Some(number) => strips[0].scene.label(
            (13.0, 0.35 * BODY.size),
            Text::typed(&format!("{number}.")).bold(),
            BODY.coloured(accent).anchored(Anchor::End),
        ),
        None => strips[0].scene.dot((5.0, 6.3), 1.4, accent),
    }
    strips
}

/// The strips on a tinted ground, with a bar at the left.
pub fn boxed(content: Vec<Strip>, colour: Colour) -> Vec<Strip> {
    let padded = [Strip::blank(5.0)].into_iter().chain(content).chain([Strip::blank(6.0)]);
    let tinted = padded.map(|inner| {
        let height = inner.scene.height + inner.gap;
        let mut strip = Strip::blank(height);
        // The overlap hides the hairline that viewers draw between touching areas.
        strip.scene.rectangle((0.0, -0.3), (COLUMN, height), colour.tint(0.08));
        strip.scene.rectangle((0.0, -0.3), (3.0, height), colour);
        strip.scene.place(&inner.scene, (0.0, 0.0));
        strip
    });
    let mut strips: Vec<Strip> = spaced(7.0, held(tinted.collect()));
    strips.push(Strip::blank(1.0));
    strips
}

pub fn callout(colour: Colour, title: &Text, paragraphs: &[Text]) -> Vec<Strip> {
    let inside = |text: &Text, lettering: Lettering| lines(text, lettering, 12.0, COLUMN - 22.0);
    let title = inside(&title.clone().bold(), Lettering::new(11.0).coloured(colour));
    boxed(title.into_iter().chain(paragraphs.iter().flat_map(|text| spaced(3.0, inside(text, BODY)))).collect(), colour)
}

pub fn figure(scene: &Scene, caption: &Text) -> Vec<Strip> {
    let mut drawing = Strip { gap: 10.0, holds_next: true, floats: true, ..Strip::blank(scene.height) };
    drawing.scene.place(scene, ((COLUMN - scene.width) / 2.0, 0.0));
    [vec![drawing], spaced(3.0, lines(caption, CAPTION.anchored(Anchor::Middle), 0.0, COLUMN)), vec![Strip::blank(3.0)]]
        .concat()
}

pub fn signature(names: &[Text]) -> Vec<Strip> {
    let mut room = Strip::blank(80.0);
    room.scene.line([(COLUMN / 2.0 - 110.0, 4.0), (COLUMN / 2.0 + 110.0, 4.0)], Colour::INK.pen(0.6));
    let under = names.iter().flat_map(|text| lines(text, BODY.anchored(Anchor::Middle), 0.0, COLUMN));
    [held([room].into_iter().chain(under).collect()), vec![Strip::blank(0.0)]].concat()
}

/// One or two, side by side over their captions.
pub fn photos(pair: &[(Picture, Text)]) -> Vec<Strip> {
    const HALF: f64 = COLUMN / 2.0;
    let sizes: Vec<(f64, f64)> = pair.iter().map(|photo| photo.0.within(HALF - 10.0, 200.0)).collect();
    let mut strips =
        vec![Strip { gap: 10.0, ..Strip::blank(sizes.iter().map(|size| size.1).fold(0.0, f64::max) + 3.0) }];
    for (at, ((picture, caption), size)) in pair.iter().zip(sizes).enumerate() {
        let left = HALF * (at as f64 + 1.0 - pair.len() as f64 / 2.0);
        strips[0].scene.shapes.push(Shape::Picture((left + (HALF - size.0) / 2.0, 3.0), size, picture.clone()));
        let under = lines(caption, CAPTION.anchored(Anchor::Middle), left + 5.0, HALF - 10.0);
        strips.resize(strips.len().max(under.len() + 1), Strip::blank(LEADING * CAPTION.size));
        strips[1..].iter_mut().zip(under).for_each(|(line, part)| line.scene.shapes.extend(part.scene.shapes));
    }
    [held(strips), vec![Strip::blank(0.0)]].concat()
}

pub fn of_node(nodes: &[Node], at: usize, accent: Colour) -> Vec<Strip> {
    match &nodes[at] {
        Node::Heading(rank, text) => heading(*rank, text, at, accent),
        Node::Paragraph(text) => {
            let strips = spaced(6.0, lines(text, BODY, 0.0, COLUMN));
            let leads_in = matches!(nodes.get(at + 1), Some(Node::Formulas(_) | Node::Signature(_) | Node::Table(_)));
            if leads_in { held(strips) } else { strips }
        }
        Node::Bullets(items) => {
            let strips: Vec<Strip> = items.iter().flat_map(|text| item(text, None, accent)).collect();
            // A signature never stands alone on a page.
            if matches!(nodes.get(at + 1), Some(Node::Signature(_))) { held(strips) } else { strips }
        }
        Node::Steps(items) => {
            items.iter().zip(1..).flat_map(|(text, number)| item(text, Some(number), accent)).collect()
        }
        Node::Callout(tone, title, paragraphs) => callout(tone.ink_or(accent), title, paragraphs),
        Node::Table(content) => table::strips(content, accent),
        Node::Figure(scene, caption) => figure(scene, caption),
        Node::Photos(all) => all.chunks(2).flat_map(photos).collect(),
        Node::Sheet(sheet) => vec![Strip { scene: sheet.page.clone(), starts_page: true, ..Strip::default() }],
        Node::Formulas(steps) => {
            let step = |text: &Text| spaced(2.0, lines(text, Lettering::new(9.0), 12.0, COLUMN - 22.0));
            boxed(steps.iter().flat_map(step).collect(), Colour::MUTED.tint(0.7))
        }
        Node::PageBreak => vec![Strip { starts_page: true, ..Strip::blank(0.0) }],
        Node::Signature(names) => signature(names),
        Node::Contents | Node::Explorer(_) => Vec::new(),
    }
}
