//! The embedded typeface: its widths, and text broken into lines by them.

use std::sync::LazyLock;

use printpdf::ParsedFont;

use super::text::{Span, Text};

/// Regular and bold.
pub const FILES: [&[u8]; 2] = [
    include_bytes!("../../templates/fonts/LiberationSans-Regular.ttf"),
    include_bytes!("../../templates/fonts/LiberationSans-Bold.ttf"),
];
const SUBSCRIPT_SCALE: f64 = 0.72;

static FONTS: LazyLock<[ParsedFont; 2]> = LazyLock::new(|| {
    FILES.map(|file| ParsedFont::from_bytes(file, 0, &mut Vec::new()).expect("the embedded fonts are valid"))
});

/// The character that is drawn for `c`, a question mark where the typeface has none, and its glyph.
pub fn glyph(c: char, bold: bool) -> (char, u16) {
    let find = |c: char| Some((c, FONTS[usize::from(bold)].lookup_glyph_index(u32::from(c)).filter(|id| *id != 0)?));
    find(if c == '\u{a0}' { ' ' } else { c }).or_else(|| find('?')).unwrap_or(('?', 0))
}

/// The share of its size that a span is set in, and how far under the line.
pub fn script(span: &Span, size: f64) -> (f64, f64) {
    if span.subscript { (SUBSCRIPT_SCALE, 0.18 * size) } else { (1.0, 0.0) }
}

pub fn advance(c: char, span: &Span, size: f64) -> f64 {
    let font = &FONTS[usize::from(span.bold)];
    let ems = f64::from(font.get_glyph_width(glyph(c, span.bold).1).unwrap_or(0)) / f64::from(font.units_per_em);
    ems * size * script(span, size).0
}

pub fn span_width(span: &Span, size: f64) -> f64 {
    span.text.chars().map(|c| advance(c, span, size)).sum()
}

pub fn width(text: &Text, size: f64) -> f64 {
    text.0.iter().map(|span| span_width(span, size)).sum()
}

/// A character with its span and its width.
type Letter<'a> = (char, &'a Span, f64);

/// The pieces between which a line may break. Units such as kgf/cm² and names such as P-1 stay whole.
fn words(text: &Text, size: f64) -> Vec<Vec<Letter<'_>>> {
    let plain = text.plain();
    let mut letters = text.0.iter().flat_map(|span| span.text.chars().map(move |c| (c, span, advance(c, span, size))));
    let breaks = unicode_linebreak::linebreaks(&plain)
        .map(|(at, _)| at)
        .filter(|at| *at == plain.len() || !plain[..*at].ends_with(['/', '-']));
    let mut start: usize = 0;
    breaks
        .map(|end| letters.by_ref().take(plain[std::mem::replace(&mut start, end)..end].chars().count()).collect())
        .collect()
}

fn inked<'a, 'b>(letters: &'b [Letter<'a>]) -> &'b [Letter<'a>] {
    &letters[..letters.iter().rposition(|letter| letter.0 != ' ').map_or(0, |last| last + 1)]
}

fn extent(letters: &[Letter<'_>]) -> f64 {
    letters.iter().map(|letter| letter.2).sum()
}

pub fn widest_word(text: &Text, size: f64) -> f64 {
    words(text, size).iter().map(|word| extent(inked(word))).fold(0.0, f64::max)
}

/// At least one line. A word wider than a line is cut.
pub fn wrap(text: &Text, size: f64, room: f64) -> Vec<Text> {
    let mut lines: Vec<Vec<Letter<'_>>> = Vec::new();
    let mut line: Vec<Letter<'_>> = Vec::new();
    let mut used: f64 = 0.0;
    for word in words(text, size) {
        let whole = extent(inked(&word));
        for (index, letter) in word.into_iter().enumerate() {
            let needed = if index == 0 { whole } else { letter.2 };
            if letter.0 != ' ' && !line.is_empty() && used + needed > room + 1e-6 {
                lines.push(std::mem::take(&mut line));
                used = 0.0;
            }
            used += letter.2;
            line.push(letter);
        }
    }
    lines.push(line);
    let span_of = |run: &[Letter<'_>]| Span { text: run.iter().map(|letter| letter.0).collect(), ..*run[0].1 };
    lines.iter().map(|line| Text(inked(line).chunk_by(|a, b| std::ptr::eq(a.1, b.1)).map(span_of).collect())).collect()
}

/// On at most some lines, cut short with an ellipsis if it must be.
pub fn wrap_within(text: &Text, size: f64, room: f64, max: usize) -> Vec<Text> {
    let whole = wrap(text, size, room);
    if whole.len() <= max {
        return whole;
    }
    let ended = |(at, line): (usize, Text)| if at + 1 == max { line.then(Text::typed("…")) } else { line };
    wrap(text, size, room - size).into_iter().take(max).enumerate().map(ended).collect()
}

/// The same on one line.
pub fn shorten(text: &Text, size: f64, room: f64) -> Text {
    wrap_within(text, size, room, 1).swap_remove(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrapping_loses_no_letter_and_overruns_no_line() {
        let text = Text::markup(&format!("El **muro** V~m~ resiste 7.15\u{a0}kgf/cm² {}", "x".repeat(90)));
        let lines = wrap(&text, 10.0, 70.0);
        assert!(lines.iter().all(|line| width(line, 10.0) <= 70.0));
        assert_eq!(lines.iter().map(Text::plain).collect::<String>().replace(' ', ""), text.plain().replace(' ', ""));
        assert!(lines.iter().any(|line| line.plain().contains("7.15\u{a0}kgf/cm²")));
    }

    #[test]
    fn the_typeface_has_the_signs_that_formulas_use() {
        for c in "αγηλσφΔΣ≤≥√−·²³°ñÁ…–".chars() {
            assert_eq!((glyph(c, false).0, glyph(c, true).0), (c, c));
        }
    }
}
