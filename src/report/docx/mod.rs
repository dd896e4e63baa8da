//! A document for Word, with real styles, lists, tables and fields.
//! Its XML is written here because `docx-rs` cannot repeat a table's header, and numbers its parts across documents.

mod package;

use super::document::{Cover, Document, Node, Rank, Table, Tone};
use super::localizer::Localizer;
use super::markup::{escape, hex};
use super::pdf::{COLUMN, column_widths};
use super::raster;
use super::scene::{Colour, Scene};
use super::text::Text;
use crate::base::message::msg;
use crate::input::formats::Picture;
use package::Parts;

const CENTRED: &str = r#"<w:jc w:val="center"/>"#;
const HELD: &str = "<w:keepNext/>";

/// `look` is the properties that come between bold and subscript.
fn styled_runs(text: &Text, look: &str) -> String {
    let runs = text.0.iter().map(|span| {
        let bold = if span.bold { "<w:b/>" } else { "" };
        let subscript = if span.subscript { r#"<w:vertAlign w:val="subscript"/>"# } else { "" };
        format!(
            r#"<w:r><w:rPr>{bold}{look}{subscript}</w:rPr><w:t xml:space="preserve">{}</w:t></w:r>"#,
            escape(&span.text)
        )
    });
    runs.collect()
}

fn runs(text: &Text) -> String {
    styled_runs(text, "")
}

fn ink(colour: Colour) -> String {
    format!(r#"<w:color w:val="{}"/>"#, hex(colour))
}

fn shade(colour: Colour) -> String {
    format!(r#"<w:shd w:val="clear" w:color="auto" w:fill="{}"/>"#, hex(colour))
}

fn paragraph(style: &str, properties: &str, content: &str) -> String {
    format!(r#"<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>"#)
}

fn paragraphs(style: &str, properties: &str, texts: &[Text]) -> String {
    texts.iter().map(|text| paragraph(style, properties, &runs(text))).collect()
}

fn twips(points: f64) -> i64 {
    (20.0 * points).round() as i64
}

/// Rows of cells, each with its properties and its paragraphs. Under a header, rows are ruled.
fn grid(widths: &[f64], rows: impl Iterator<Item = Vec<(String, String)>>, has_header: bool) -> String {
    let columns: String = widths.iter().map(|width| format!(r#"<w:gridCol w:w="{}"/>"#, twips(*width))).collect();
    let rows = rows.enumerate().map(|(at, cells)| {
        let cells = cells.iter().zip(widths).map(|((properties, content), width)| {
            format!(
                r#"<w:tc><w:tcPr><w:tcW w:w="{}" w:type="dxa"/>{properties}</w:tcPr>{content}</w:tc>"#,
                twips(*width)
            )
        });
        format!(
            "<w:tr><w:trPr><w:cantSplit/>{}</w:trPr>{}</w:tr>",
            if has_header && at == 0 { "<w:tblHeader/>" } else { "" },
            cells.collect::<String>()
        )
    });
    format!(
        r#"<w:tbl><w:tblPr>{}<w:tblW w:w="{}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{}</w:tbl>"#,
        if has_header { r#"<w:tblStyle w:val="Results"/>"# } else { "" },
        twips(COLUMN),
        rows.collect::<String>()
    )
}

fn table(table: &Table, accent: Colour) -> String {
    let (size, widths) = column_widths(table);
    let widths: Vec<f64> = widths.iter().map(|width| width * COLUMN / widths.iter().sum::<f64>()).collect();
    let content = |text: &Text, tone: Tone, held: &str, is_numeric: bool| {
        let size = format!(r#"<w:sz w:val="{}"/>"#, 2.0 * size);
        let runs = if tone == Tone::Plain {
            styled_runs(text, &size)
        } else {
            styled_runs(&text.clone().bold(), &(ink(tone.ink()) + &size))
        };
        paragraph("TableText", &format!("{held}{}", if is_numeric { r#"<w:jc w:val="right"/>"# } else { "" }), &runs)
    };
    let header = table.columns.iter().map(|column| {
        (shade(accent.tint(0.12)), content(&column.heading.clone().bold(), Tone::Plain, HELD, column.numeric))
    });
    let rows = table.rows.iter().map(|row| {
        row.iter()
            .zip(&table.columns)
            .map(|(cell, column)| (String::new(), content(&cell.text, cell.tone, "", column.numeric)))
            .collect()
    });
    paragraph("Caption", HELD, &runs(&table.caption)) + &grid(&widths, [header.collect()].into_iter().chain(rows), true)
}

fn callout(colour: Colour, title: &Text, texts: &[Text]) -> String {
    let boxed = format!(
        r#"<w:keepLines/><w:pBdr><w:left w:val="single" w:sz="24" w:space="8" w:color="{}"/></w:pBdr>{}<w:ind w:left="200"/>"#,
        hex(colour),
        shade(colour.tint(0.08))
    );
    paragraph(
        "Normal",
        &format!("{HELD}{boxed}"),
        &styled_runs(&title.clone().bold(), &(ink(colour) + r#"<w:sz w:val="22"/>"#)),
    ) + &paragraphs("Normal", &boxed, texts)
}

/// A field that Word fills with page numbers on opening. Until then it lists the headings.
fn contents(document: &Document, localizer: &Localizer) -> String {
    const BEGIN: &str = r#"<w:r><w:fldChar w:fldCharType="begin" w:dirty="true"/></w:r><w:r><w:instrText xml:space="preserve"> TOC \o "1-2" \h \z </w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>"#;
    const END: &str = r#"<w:r><w:fldChar w:fldCharType="end"/></w:r>"#;
    let count = document.outline().count();
    let entries = document.outline().enumerate().map(|(place, (at, rank, text))| {
        let begin = if place == 0 { BEGIN } else { "" };
        let end = if place + 1 == count { END } else { "" };
        let page = format!(
            r#"<w:r><w:tab/></w:r><w:fldSimple w:instr=" PAGEREF _Toc{at} \h "><w:r><w:t/></w:r></w:fldSimple>"#
        );
        paragraph(
            ["TOC1", "TOC2"][usize::from(rank != Rank::Chapter)],
            "",
            &format!(r#"{begin}<w:hyperlink w:anchor="_Toc{at}">{}</w:hyperlink>{page}{end}"#, runs(text)),
        )
    });
    paragraph("TOCHeading", "<w:pageBreakBefore/>", &runs(&localizer.say("doc.contents")))
        + &entries.collect::<String>()
}

fn footer(document: &Document, localizer: &Localizer) -> String {
    let title = super::typeface::shorten(&document.title, 8.0, COLUMN - 100.0);
    let field = |name: &str| {
        format!(
            r#"</w:t></w:r><w:fldSimple w:instr=" {name} "><w:r><w:t>1</w:t></w:r></w:fldSimple><w:r><w:t xml:space="preserve">"#
        )
    };
    let page = runs(&localizer.say(msg!("doc.page", page = "\u{e000}", pages = "\u{e001}")));
    let page = page.replace('\u{e000}', &field("PAGE")).replace('\u{e001}', &field("NUMPAGES"));
    paragraph("Footer", "", &format!("{}<w:r><w:tab/></w:r>{page}", runs(&title)))
}

impl Parts {
    fn photo(&mut self, picture: &Picture, (width, height): (f64, f64), description: &str) -> String {
        self.image(picture.jpeg.to_vec(), "jpeg", picture.within(width, height), description)
    }

    fn scene(&mut self, scene: &Scene, description: &Text) -> String {
        raster::png(scene)
            .map(|png| self.image(png, "png", (scene.width, scene.height), &description.plain()))
            .unwrap_or_default()
    }

    fn cover(&mut self, title: &Text, cover: &Cover) -> String {
        let logo: String = cover
            .logo
            .iter()
            .map(|logo| {
                paragraph("Normal", "", &self.photo(logo, (170.0, if cover.is_page { 80.0 } else { 40.0 }), ""))
            })
            .collect();
        let firm: String = cover.firm.iter().map(|firm| paragraph("Normal", "", &runs(&firm.clone().bold()))).collect();
        let line = |(label, value): &(Text, Text)| {
            paragraph(
                "Normal",
                "",
                &format!("{}{}", styled_runs(&label.clone().then(Text::typed(": ")), &ink(Colour::MUTED)), runs(value)),
            )
        };
        let kind = paragraph(
            "Subtitle",
            if cover.is_page { r#"<w:spacing w:before="3000"/>"# } else { "" },
            &runs(&cover.kind),
        );
        [logo, firm, kind, paragraph("Title", "", &runs(title)), cover.particulars.iter().map(line).collect()].concat()
    }

    /// `properties` are those of its first paragraph, if it is one that may open a page.
    fn node(&mut self, document: &Document, at: usize, properties: &str, localizer: &Localizer) -> String {
        let accent = localizer.templates.colour;
        match &document.nodes[at] {
            Node::Heading(rank, text) => {
                let marked = format!(
                    r#"<w:bookmarkStart w:id="{at}" w:name="_Toc{at}"/>{}<w:bookmarkEnd w:id="{at}"/>"#,
                    runs(text)
                );
                let style = match rank {
                    Rank::Chapter => "Heading1",
                    Rank::Section => "Heading2",
                    Rank::Topic => "Heading3",
                };
                paragraph(style, properties, &marked)
            }
            Node::Paragraph(text) => paragraph("Normal", properties, &runs(text)),
            Node::Bullets(items) => paragraphs("ListBullet", "", items),
            Node::Steps(items) => paragraphs("ListNumber", &self.numbered_list(), items),
            Node::Callout(tone, title, texts) => callout(tone.ink_or(accent), title, texts),
            Node::Table(content) => table(content, accent),
            Node::Figure(scene, caption) => {
                paragraph("Figure", "", &self.scene(scene, caption)) + &paragraph("Caption", CENTRED, &runs(caption))
            }
            Node::Sheet(sheet) => paragraph(
                "Figure",
                r#"<w:keepNext w:val="0"/><w:spacing w:before="0"/>"#,
                &self.scene(&sheet.page, &sheet.title),
            ),
            Node::Photos(photos) => {
                let mut cell = |(picture, caption): &(Picture, Text)| {
                    let photo =
                        paragraph("Figure", "", &self.photo(picture, (COLUMN / 2.0 - 12.0, 200.0), &caption.plain()));
                    (String::new(), photo + &paragraph("Caption", CENTRED, &runs(caption)))
                };
                grid(&[COLUMN / 2.0; 2], photos.chunks(2).map(|pair| pair.iter().map(&mut cell).collect()), false)
            }
            Node::Formulas(steps) => paragraphs("Working", "", steps),
            Node::Signature(lines) => {
                let rule = paragraph(
                    "Normal",
                    &format!(r#"{HELD}<w:spacing w:before="1100"/>{CENTRED}"#),
                    &runs(&Text::typed(&"_".repeat(40))),
                );
                rule + &paragraphs("Normal", &format!(r#"{HELD}<w:spacing w:before="0"/>{CENTRED}"#), lines)
            }
            Node::Contents => contents(document, localizer),
            Node::PageBreak | Node::Explorer(_) => String::new(),
        }
    }
}

pub fn render(document: &Document, localizer: &Localizer) -> zip::result::ZipResult<Vec<u8>> {
    let mut parts = Parts::default();
    let has_cover = document.cover.as_ref().is_some_and(|cover| cover.is_page);
    let mut body: String = document.cover.iter().map(|cover| parts.cover(&document.title, cover)).collect();
    for at in 0..document.nodes.len() {
        let opens_page = at.checked_sub(1).map_or(has_cover, |last| matches!(document.nodes[last], Node::PageBreak));
        body += &parts.node(document, at, if opens_page { "<w:pageBreakBefore/>" } else { "" }, localizer);
    }
    parts.pack(&body, &footer(document, localizer), &document.title.plain(), has_cover, localizer)
}
