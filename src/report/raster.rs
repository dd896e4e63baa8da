//! A scene as a PNG, for Word.

use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder};
use tiny_skia::{FillRule, Paint, PathBuilder, Pixmap, Stroke, StrokeDash, Transform};
use ttf_parser::{Face, GlyphId, OutlineBuilder};

use super::scene::{Colour, Lettering, Point, Scene, Shape};
use super::text::Text;
use super::typeface;

/// 216 dots an inch.
const PIXELS_PER_POINT: f32 = 3.0;

struct Outline(PathBuilder);

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}

fn paint(colour: Colour) -> Paint<'static> {
    let ([red, green, blue], mut paint) = (colour.channels(), Paint::default());
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    paint
}

fn path(points: &[Point]) -> Option<tiny_skia::Path> {
    let (mut path, (x, y)) = (PathBuilder::new(), *points.first()?);
    path.move_to(x as f32, y as f32);
    points[1..].iter().for_each(|(x, y)| path.line_to(*x as f32, *y as f32));
    path.finish()
}

fn label(canvas: &mut Pixmap, faces: &[Face<'_>], start: Transform, text: &Text, lettering: Lettering) {
    let mut along = -lettering.anchor.share() * typeface::width(text, lettering.size);
    for (span, c) in text.0.iter().flat_map(|span| span.text.chars().map(move |c| (span, c))) {
        let face = &faces[usize::from(span.bold)];
        let mut outline = Outline(PathBuilder::new());
        let (scale, drop) = typeface::script(span, lettering.size);
        let zoom = (scale * lettering.size) as f32 / f32::from(face.units_per_em());
        face.outline_glyph(GlyphId(typeface::glyph(c, span.bold).1), &mut outline);
        if let Some(glyph) = outline.0.finish() {
            let place = start.pre_translate(along as f32, -drop as f32).pre_scale(zoom, zoom);
            canvas.fill_path(&glyph, &paint(lettering.colour), FillRule::Winding, place, None);
        }
        along += typeface::advance(c, span, lettering.size);
    }
}

/// Nothing for a scene with no area.
pub fn png(scene: &Scene) -> Option<Vec<u8>> {
    let [width, height] = [scene.width, scene.height].map(|side| (side as f32 * PIXELS_PER_POINT).round() as u32);
    let mut canvas = Pixmap::new(width, height)?;
    canvas.fill(tiny_skia::Color::WHITE);
    let upwards = Transform::from_row(PIXELS_PER_POINT, 0.0, 0.0, -PIXELS_PER_POINT, 0.0, height as f32);
    let faces = typeface::FILES.iter().map(|file| Face::parse(file, 0).ok()).collect::<Option<Vec<Face<'_>>>>()?;
    for shape in &scene.shapes {
        match shape {
            Shape::Line(points, pen) => {
                let dash = StrokeDash::new(vec![3.0, 2.0], 0.0).filter(|_| pen.dashed);
                let stroke = Stroke { width: pen.width as f32, dash, ..Stroke::default() };
                path(points)
                    .iter()
                    .for_each(|outline| canvas.stroke_path(outline, &paint(pen.colour), &stroke, upwards, None));
            }
            Shape::Area(points, colour) => path(points)
                .iter()
                .for_each(|outline| canvas.fill_path(outline, &paint(*colour), FillRule::Winding, upwards, None)),
            Shape::Label((x, y), text, lettering) => {
                let start =
                    upwards.pre_translate(*x as f32, *y as f32).pre_rotate(if lettering.upright { 90.0 } else { 0.0 });
                label(&mut canvas, &faces, start, text, *lettering);
            }
            Shape::Layer(_) | Shape::Target(..) | Shape::Picture(..) => {}
        }
    }
    let mut file: Vec<u8> = Vec::new();
    let encoder = PngEncoder::new_with_quality(&mut file, CompressionType::Fast, FilterType::Up);
    encoder.write_image(canvas.data(), width, height, ExtendedColorType::Rgba8).ok()?;
    Some(file)
}
