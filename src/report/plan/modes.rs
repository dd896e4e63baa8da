//! How a floor moves in each mode.

use super::canvas::LABEL;
use crate::assess::{BlockResult, Mode};
use crate::base::geometry;
use crate::model::{Block, Level, Plan};
use crate::report::chart::WIDTH;
use crate::report::scene::{Colour, Lettering, Scene};
use crate::report::text::Text;

/// The highest rigid floor before and after it moves in each mode, side by side.
pub fn mode_plans(block: &Block, plan: &Plan, result: &BlockResult, modes: &[(Text, &Mode)]) -> Scene {
    const SIDE: f64 = 88.0;
    let level = block.levels().rfind(|level| !block.is_flexible(*level)).unwrap_or(Level(0));
    let ([low, high], floor) = (plan.layout.outlines[level.0].bounds, &result.demand.gravity.floors[level.0]);
    let corners: [geometry::Point; 5] = [low, (high.x, low.y).into(), high, (low.x, high.y).into(), low];
    let zoom = SIDE / (high.x - low.x).max(high.y - low.y);
    let mut scene = Scene::new(WIDTH, (high.y - low.y) * zoom + 50.0);
    for (index, (name, mode)) in modes.iter().enumerate() {
        let centre = (WIDTH * (index as f64 + 0.5) / modes.len() as f64, scene.height / 2.0 + 7.0);
        let [x, y, turn] = mode.shape[level.0];
        let moves = corners.map(|at| {
            geometry::point(x, y)
                + geometry::point(floor.centre.y - at.y, at.x - floor.centre.x) * (turn / floor.gyration.sqrt())
        });
        let max = moves.iter().map(|moved| geometry::dot(*moved, *moved).sqrt()).fold(f64::MIN_POSITIVE, f64::max);
        let drawn = |reach: f64| {
            (0..5).map(move |at| {
                (geometry::Point::from(centre) + (corners[at] - (low + high) / 2.0) * zoom + moves[at] / max * reach)
                    .x_y()
            })
        };
        scene.line(drawn(0.0), Colour::MUTED.pen(0.6).dashed());
        scene.line(drawn(14.0), Colour::series(index).pen(1.4));
        scene.label((centre.0, 3.0), name.clone(), Lettering { size: 8.0, ..LABEL });
    }
    scene
}
