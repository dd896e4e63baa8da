//! The axes of a plan, through its walls and columns, with the distances between them.

use crate::base::geometry::{self, component, point};
use crate::model::Block;
use crate::report::plan::works::letters;
use crate::report::plan::{Canvas, LABEL};
use crate::report::scene::{Colour, Layer, Lettering, Point, Scene};
use crate::report::text::Text;

/// How far the bubbles and dimensions stand out of the plan, in points.
pub const REACH: f64 = 46.0;
const BUBBLE: f64 = 6.5;
/// Closer than this, two bubbles or a distance would not fit.
const CLOSEST: f64 = 17.0;

/// Where the axes cross X or Y. The lines with the most on them are kept first.
fn places(block: &Block, along: usize, closest: f64) -> Vec<f64> {
    let is_square = |axis: &geometry::Segment| component(axis.unit(), along).abs() < 0.02;
    let walls = block
        .walls
        .iter()
        .filter_map(|wall| wall.axis)
        .filter(is_square)
        .map(|axis| (component(axis.middle(), along), axis.length()));
    let columns = block.plan.iter().flat_map(|plan| &plan.columns).map(|column| (component(column.at, along), 3.0));
    let mut lines: Vec<(f64, f64)> = walls.chain(columns).collect();
    lines.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut lines: Vec<(f64, f64)> = lines
        .chunk_by(|a, b| b.0 - a.0 < 0.01)
        .map(|cluster| (cluster[0].0, cluster.iter().map(|line| line.1).sum()))
        .collect();
    lines.sort_by(|a, b| b.1.total_cmp(&a.1));
    let mut kept: Vec<f64> = Vec::new();
    for (at, _) in lines {
        if kept.iter().all(|other| (other - at).abs() >= closest) {
            kept.push(at);
        }
    }
    kept.sort_by(f64::total_cmp);
    kept
}

/// A line between two points of the page, ticked at both, with a figure beside it.
pub fn dimension(scene: &mut Scene, [start, end]: [Point; 2], figure: &str, is_turned: bool) {
    let (pen, upright) = (Colour::INK.pen(0.35), start.0 == end.0);
    scene.on(Layer::Dimensions).line([start, end], pen);
    [start, end]
        .into_iter()
        .for_each(|(x, y)| scene.line([(x - 1.8, y - 1.8), (x + 1.8, y + 1.8)], Colour::INK.pen(0.7)));
    let (x, y) = ((start.0 + end.0) / 2.0, (start.1 + end.1) / 2.0);
    let (at, lettering) = match (upright, is_turned) {
        (true, true) => ((x - 2.0, y), Lettering { upright, ..LABEL }),
        (true, false) => ((x + 4.0, y - 2.2), Lettering::new(LABEL.size)),
        (false, _) => ((x, y + 2.2), LABEL),
    };
    scene.label(at, Text::typed(figure), lettering);
}

/// Letters and distances go over the plan and numbers to its left; its whole size goes on the other two sides.
pub fn draw(canvas: &mut Canvas, block: &Block, [low, high]: [geometry::Point; 2]) {
    let ((left, foot), (right, top)) = (canvas.at(low), canvas.at(high));
    for along in 0..2 {
        let places = places(block, along, CLOSEST / canvas.zoom);
        let on_page: Vec<f64> = places.iter().map(|at| component(canvas.at(point(*at, *at)).into(), along)).collect();
        let outside = |at: f64, by: f64| if along == 0 { (at, top + by) } else { (left - by, at) };
        for (index, at) in on_page.iter().enumerate() {
            let far = if along == 0 { (*at, foot - 4.0) } else { (right + 4.0, *at) };
            let (x, y) = outside(*at, REACH - BUBBLE - 1.0);
            canvas
                .scene
                .on(Layer::Axes)
                .line([far, outside(*at, REACH - 2.0 * BUBBLE - 1.0)], Colour::MUTED.tint(0.6).pen(0.25).dashed());
            canvas.scene.ring((x, y), BUBBLE, Colour::INK.pen(0.5));
            canvas.scene.label(
                (x, y - 2.3),
                Text::typed(&if along == 0 { letters(index) } else { (index + 1).to_string() }),
                LABEL,
            );
        }
        for (pair, metres) in on_page.windows(2).zip(places.windows(2)) {
            dimension(
                &mut canvas.scene,
                [outside(pair[0], 22.0), outside(pair[1], 22.0)],
                &format!("{:.2}", metres[1] - metres[0]),
                true,
            );
        }
    }
    dimension(&mut canvas.scene, [(left, foot - 32.0), (right, foot - 32.0)], &format!("{:.2}", high.x - low.x), true);
    dimension(&mut canvas.scene, [(right + 32.0, foot), (right + 32.0, top)], &format!("{:.2}", high.y - low.y), true);
}
