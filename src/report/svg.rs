//! A scene as inline SVG.

use super::markup::{escape, hex};
use super::scene::{Anchor, Lettering, Point, Scene, Shape};
use super::text::Text;
use super::typeface;

fn label((x, y): Point, text: &Text, lettering: Lettering) -> String {
    let mut dropped: f64 = 0.0;
    let spans = text.0.iter().map(|span| {
        let (scale, drop) = typeface::script(span, lettering.size);
        let size = scale * lettering.size;
        let shift = drop - std::mem::replace(&mut dropped, drop);
        let weight = if span.bold { r#" font-weight="bold""# } else { "" };
        format!(r#"<tspan dy="{shift:.1}" font-size="{size:.1}"{weight}>{}</tspan>"#, escape(&span.text))
    });
    format!(
        r##"<text transform="translate({x:.1} {y:.1}){}" text-anchor="{}" fill="#{}">{}</text>"##,
        if lettering.upright { " rotate(-90)" } else { "" },
        match lettering.anchor {
            Anchor::Start => "start",
            Anchor::Middle => "middle",
            Anchor::End => "end",
        },
        hex(lettering.colour),
        spans.collect::<String>()
    )
}

/// `description` is for those who cannot see it.
pub fn render(scene: &Scene, description: &str) -> String {
    let (width, height) = (scene.width, scene.height);
    let listed = |points: &[Point]| {
        points.iter().map(|(x, y)| format!("{x:.1},{:.1}", height - y)).collect::<Vec<String>>().join(" ")
    };
    let shapes = scene.shapes.iter().map(|shape| match shape {
        Shape::Line(points, pen) => {
            let dashes = if pen.dashed { r#" stroke-dasharray="3 2""# } else { "" };
            format!(
                r##"<polyline points="{}" fill="none" stroke="#{}" stroke-width="{}"{dashes}/>"##,
                listed(points),
                hex(pen.colour),
                pen.width
            )
        }
        Shape::Area(points, colour) => format!(r##"<polygon points="{}" fill="#{}"/>"##, listed(points), hex(*colour)),
        Shape::Label((x, y), text, lettering) => label((*x, height - y), text, *lettering),
        Shape::Target(points, name) => {
            format!(
                r#"<polygon class="target" points="{}" data-name="{1}"><title>{1}</title></polygon>"#,
                listed(points),
                escape(name)
            )
        }
        Shape::Layer(_) | Shape::Picture(..) => String::new(),
    });
    format!(
        r#"<svg role="img" aria-label="{}" viewBox="0 0 {width:.1} {height:.1}" style="max-width:{:.0}px">{}</svg>"#,
        escape(description),
        1.6 * width,
        shapes.collect::<String>()
    )
}
