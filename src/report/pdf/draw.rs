//! Pages of shapes, written through `printpdf` with only the glyphs that they use.

use std::collections::BTreeSet;

use allsorts::binary::read::ReadScope;
use allsorts::font_data::FontData;
use allsorts::subset::{CmapTarget, SubsetProfile, subset};
use printpdf::{
    Color, CurTransMat, DictItem, ExternalStream, ExternalXObject, FontId, Line, LineDashPattern, LinePoint, Op,
    PaintMode, ParsedFont, PdfDocument, PdfFont, PdfFontHandle, PdfPage, PdfSaveOptions, Polygon, PolygonRing, Pt, Rgb,
    TextItem, TextMatrix, WindingOrder, XObject, XObjectId, XObjectTransform,
};

use super::pages::Page;
use crate::input::formats::Picture;
use crate::report::scene::{Colour, Lettering, Point, Shape};
use crate::report::text::Text;
use crate::report::typeface;

/// `printpdf` subsets fonts only with its layout engine, which is not built.
fn font_for(pages: &[Page], bold: bool) -> Option<ParsedFont> {
    let labels = pages.iter().flat_map(|page| &page.scene.shapes).filter_map(|shape| match shape {
        Shape::Label(_, text, _) => Some(&text.0),
        _ => None,
    });
    let letters: BTreeSet<char> =
        labels.flatten().filter(|span| span.bold == bold).flat_map(|span| span.text.chars()).chain([' ']).collect();
    let glyphs: BTreeSet<u16> = letters.into_iter().map(|c| typeface::glyph(c, bold).1).chain([0]).collect();
    let whole = ReadScope::new(typeface::FILES[usize::from(bold)]).read::<FontData<'_>>().ok()?;
    let part =
        subset(&whole.table_provider(0).ok()?, &Vec::from_iter(glyphs), &SubsetProfile::Pdf, CmapTarget::Unicode)
            .ok()?;
    ParsedFont::from_bytes(&part, 0, &mut Vec::new())
}

fn colour(colour: Colour) -> Color {
    let [red, green, blue] = colour.channels().map(|channel| f32::from(channel) / 255.0);
    Color::Rgb(Rgb::new(red, green, blue, None))
}

fn path(points: &[Point]) -> Vec<LinePoint> {
    points
        .iter()
        .map(|(x, y)| LinePoint { p: printpdf::Point { x: Pt(*x as f32), y: Pt(*y as f32) }, bezier: false })
        .collect()
}

fn label((x, y): Point, text: &Text, lettering: Lettering, fonts: &[FontId], ops: &mut Vec<Op>) {
    let (cos, sin) = if lettering.upright { (0.0, 1.0) } else { (1.0, 0.0) };
    let mut along = -lettering.anchor.share() * typeface::width(text, lettering.size);
    ops.extend([Op::SetFillColor { col: colour(lettering.colour) }, Op::StartTextSection]);
    for span in &text.0 {
        let (scale, drop) = typeface::script(span, lettering.size);
        let matrix = [cos, sin, -sin, cos, x + along * cos + drop * sin, y + along * sin - drop * cos];
        ops.extend([
            Op::SetFont {
                font: PdfFontHandle::External(fonts[usize::from(span.bold)].clone()),
                size: Pt((scale * lettering.size) as f32),
            },
            Op::SetTextMatrix { matrix: TextMatrix::Raw(matrix.map(|entry| entry as f32)) },
            Op::ShowText {
                items: vec![TextItem::Text(span.text.chars().map(|c| typeface::glyph(c, span.bold).0).collect())],
            },
        ]);
        along += typeface::span_width(span, lettering.size);
    }
    ops.push(Op::EndTextSection);
}

fn embed(picture: &Picture, document: &mut PdfDocument) -> XObjectId {
    let name = |name: &str| DictItem::Name(name.into());
    let keys: [(&str, DictItem); 7] = [
        ("Type", name("XObject")),
        ("Subtype", name("Image")),
        ("Width", DictItem::Int(picture.pixels[0].into())),
        ("Height", DictItem::Int(picture.pixels[1].into())),
        ("ColorSpace", name("DeviceRGB")),
        ("BitsPerComponent", DictItem::Int(8)),
        ("Filter", name("DCTDecode")),
    ];
    let stream: ExternalStream = ExternalStream {
        dict: keys.map(|(key, value)| (key.to_owned(), value)).into(),
        content: picture.jpeg.to_vec(),
        compress: false,
    };
    let id = XObjectId(format!("Picture{}", document.resources.xobjects.map.len()));
    document
        .resources
        .xobjects
        .map
        .insert(id.clone(), XObject::External(ExternalXObject { stream, width: None, height: None, dpi: None }));
    id
}

fn operations(shapes: &[Shape], fonts: &[FontId], document: &mut PdfDocument) -> Vec<Op> {
    let mut ops: Vec<Op> = Vec::new();
    for shape in shapes {
        match shape {
            Shape::Line(points, _) | Shape::Area(points, _) if points.len() < 2 => {}
            Shape::Line(points, pen) => ops.extend([
                Op::SetOutlineColor { col: colour(pen.colour) },
                Op::SetOutlineThickness { pt: Pt(pen.width as f32) },
                Op::SetLineDashPattern {
                    dash: if pen.dashed { LineDashPattern::new(0.0, &[3.0, 2.0]) } else { LineDashPattern::solid() },
                },
                Op::DrawLine { line: Line { points: path(points), is_closed: false } },
            ]),
            Shape::Area(points, fill) => ops.extend([
                Op::SetFillColor { col: colour(*fill) },
                Op::DrawPolygon {
                    polygon: Polygon {
                        rings: vec![PolygonRing { points: path(points) }],
                        mode: PaintMode::Fill,
                        winding_order: WindingOrder::NonZero,
                    },
                },
            ]),
            Shape::Label(at, text, lettering) => label(*at, text, *lettering, fonts, &mut ops),
            Shape::Picture((x, y), (width, height), picture) => ops.extend([
                Op::SaveGraphicsState,
                Op::SetTransformationMatrix {
                    matrix: CurTransMat::Raw([*width, 0.0, 0.0, *height, *x, *y].map(|term| term as f32)),
                },
                Op::UseXobject {
                    id: embed(picture, document),
                    transform: XObjectTransform { no_auto_scale: true, ..Default::default() },
                },
                Op::RestoreGraphicsState,
            ]),
            Shape::Layer(_) | Shape::Target(..) => {}
        }
    }
    ops
}

pub fn pdf(title: &str, pages: &[Page]) -> Option<lopdf::Document> {
    let mut document = PdfDocument::new(title);
    document.metadata.info.creator = format!("Pirca {}", env!("CARGO_PKG_VERSION"));
    // Six capitals and a plus sign mark a font as a subset.
    let fonts = ["PIRCAR+LiberationSans", "PIRCAB+LiberationSans-Bold"].map(|name| FontId(name.to_owned()));
    for (id, bold) in fonts.iter().zip([false, true]) {
        document.resources.fonts.map.insert(id.clone(), PdfFont::new(font_for(pages, bold)?));
    }
    for page in pages {
        let width = Pt(page.scene.width as f32);
        let height = Pt(page.scene.height as f32);
        let ops = operations(&page.scene.shapes, &fonts, &mut document);
        document.pages.push(PdfPage::new(width.into(), height.into(), ops));
    }
    Some(document.to_lopdf_document(&PdfSaveOptions::default(), &mut Vec::new()))
}
