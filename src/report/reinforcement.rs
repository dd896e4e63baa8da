//! A concrete section with its bars, and its interaction diagram.

use super::chart::{Axis, Key, Plot, WIDTH};
use super::localizer::Localizer;
use super::scene::{Anchor, Colour, Lettering, Point, Scene};
use crate::assess::checks::concrete::Drawing;
use crate::base::geometry;
use crate::base::units::{Force, Moment, Style, Value, m};
use crate::codes::e060::section::{AXES, Section};

/// Lying down if it is much deeper than wide, as a wall is.
fn section(drawing: &Drawing, localizer: &Localizer) -> Scene {
    let Section { outline, bars, .. } = &drawing.section;
    let [low, high] = geometry::bounds(outline.iter().copied());
    let lying = !drawing.loads.is_empty() && high.y - low.y > 2.5 * (high.x - low.x);
    let turned = |at: geometry::Point| if lying { geometry::point(at.y, at.x) } else { at };
    let size = turned(high - low);
    let zoom = ((WIDTH - 110.0) / size.x).min(105.0 / size.y).min(300.0);
    let corner = ((WIDTH - size.x * zoom) / 2.0, 20.0);
    let place = |at: geometry::Point| (corner.0 + turned(at - low).x * zoom, corner.1 + turned(at - low).y * zoom);
    let closed = |points: Vec<Point>| points.iter().chain(points.first()).copied().collect::<Vec<Point>>();
    let mut scene = Scene::new(WIDTH, size.y * zoom + 26.0);
    scene.area(outline.iter().map(|at| place(*at)), Colour::RULE.tint(0.6));
    scene.line(closed(outline.iter().map(|at| place(*at)).collect()), Colour::INK.pen(0.8));
    if let Some(inset) = drawing.hoop.map(|cover| cover.value) {
        // A beam's stirrup is in its web, which its foot gives.
        let half = outline.iter().filter(|at| at.y <= low.y + 1e-9).map(|at| at.x).fold(0.0, f64::max);
        let hoop: Vec<geometry::Point> = match outline.len() > 8 {
            true => outline.iter().map(|at| *at * (1.0 - inset / high.x)).collect(),
            false => {
                crate::base::polygon::rectangle(geometry::Point::zero(), [2.0 * (half - inset), 2.0 * (high.y - inset)])
            }
        };
        scene.line(closed(hoop.into_iter().map(place).collect()), Colour::series(1).pen(0.8));
    }
    for (at, area) in bars.iter().filter(|bar| bar.1 > 0.0) {
        scene.dot(place(*at), ((area / std::f64::consts::PI).sqrt() * zoom).max(0.9), Colour::INK);
    }
    let right = corner.0 + size.x * zoom;
    let top = corner.1 + size.y * zoom;
    let pen = Colour::MUTED.pen(0.5);
    let label = |length: f64| localizer.show(Value::section(m((length * 200.0).round() / 200.0)));
    scene.line([(corner.0, 16.0), (corner.0, 12.0), (right, 12.0), (right, 16.0)], pen);
    scene.label((WIDTH / 2.0, 3.0), label(size.x), Lettering::new(7.5).anchored(Anchor::Middle));
    scene.line([(right + 4.0, corner.1), (right + 8.0, corner.1), (right + 8.0, top), (right + 4.0, top)], pen);
    scene.label((right + 11.0, (corner.1 + top) / 2.0 - 2.5), label(size.y), Lettering::new(7.5));
    scene
}

/// Bending along the depth to the right and, where there is any, along the width to the left.
fn interaction(section: &Section, loads: &[(Force, [Moment; 2])], localizer: &Localizer) -> Scene {
    let axes: Vec<(usize, f64)> = [(1, 1.0), (0, -1.0)]
        .into_iter()
        .filter(|(axis, _)| *axis == 1 || loads.iter().any(|load| load.1[0].value != 0.0))
        .collect();
    let shown =
        |sign: f64, (axial, moment): (Force, Moment)| (sign * localizer.amount(moment.abs()), localizer.amount(axial));
    let curves: Vec<[Vec<Point>; 2]> = axes
        .iter()
        .map(|(axis, sign)| {
            section.diagram(AXES[*axis]).map(|curve| curve.into_iter().map(|at| shown(*sign, at)).collect())
        })
        .collect();
    let points: Vec<Point> = axes
        .iter()
        .flat_map(|(axis, sign)| loads.iter().map(move |load| shown(*sign, (load.0, load.1[*axis]))))
        .collect();
    let all = || curves.iter().flatten().flatten().chain(&points);
    let title = if axes.len() > 1 { "col.moment-both-ways" } else { "M" };
    let mut plot = Plot::new(
        Axis::linear(localizer.titled(title, Style::Moment), all().map(|at| at.0)),
        Axis::linear(localizer.titled("P", Style::Force), all().map(|at| at.1)),
    );
    for (which, (pen, name)) in
        [(Colour::MUTED.pen(0.8).dashed(), "legend.nominal"), (Colour::ACCENT.pen(1.4), "legend.design")]
            .into_iter()
            .enumerate()
    {
        curves.iter().for_each(|pair| _ = plot.line(pair[which].clone(), pen));
        plot.name(Key::Line(pen), localizer.say(name));
    }
    let key = plot.dots(points, Colour::series(1));
    plot.name(key, localizer.say("legend.loads"));
    plot.finish()
}

pub fn draw(drawing: &Drawing, loads: &[(Force, [Moment; 2])], localizer: &Localizer) -> Scene {
    let above = section(drawing, localizer);
    if loads.is_empty() {
        return above;
    }
    let below = interaction(&drawing.section, loads, localizer);
    let mut whole = Scene::new(WIDTH, above.height + below.height + 4.0);
    whole.place(&below, (0.0, 0.0));
    whole.place(&above, (0.0, below.height + 4.0));
    whole
}
