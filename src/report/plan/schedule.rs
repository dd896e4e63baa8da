//! The walls of a storey that has no coordinates, side by side to scale.

use super::canvas::{LABEL, Look};
use crate::base::message::{Name, msg};
use crate::model::{Block, Building, Direction, Level, Wall};
use crate::report::chart::WIDTH;
use crate::report::localizer::Localizer;
use crate::report::scene::{Anchor, Colour, Layer, Lettering, POINTS_PER_METRE, Scene, Shape, scale_for};
use crate::report::typeface;

const ROW: f64 = 24.0;
const TEXT: Lettering = LABEL.anchored(Anchor::Start);

/// With its scale. Each direction has at most some rows, and says how many walls that leaves out.
pub fn schedule(
    building: &Building,
    block: &Block,
    level: Level,
    max_rows: usize,
    look: impl Fn(&Name, Layer) -> Look,
    localizer: &Localizer,
) -> (Scene, usize) {
    let walls = || block.walls_on(level).map(|(_, wall)| wall);
    let scale = scale_for(walls().map(|wall| wall.length.value).fold(12.0, f64::max) / (WIDTH - 20.0));
    let zoom = POINTS_PER_METRE / scale as f64;
    let mut rows = Scene::default();
    let mut y: f64 = 0.0;
    for direction in Direction::BOTH {
        let parallel: Vec<&Wall> = walls().filter(|wall| wall.direction == direction).collect();
        let heading = y - 10.0;
        let mut x = WIDTH;
        let mut row: usize = 0;
        let mut shown: usize = 0;
        y -= 12.0;
        for wall in &parallel {
            let Look { colour, layer, label } = look(&wall.name, Layer::of(building.material(wall.material)));
            let label = label.unwrap_or_default();
            let length = wall.length.value * zoom;
            let thickness = (wall.thickness.value * zoom).min(ROW - 12.0);
            let room = length.max(typeface::width(&label, TEXT.size)) + 10.0;
            if x + room > WIDTH {
                if row == max_rows {
                    break;
                }
                (x, y, row) = (0.0, y - ROW, row + 1);
            }
            let outline = vec![(x, y), (x + length, y), (x + length, y + thickness), (x, y + thickness)];
            rows.on(layer).edged(&outline, colour, Colour::INK.pen(0.3));
            rows.on(Layer::Text).label((x, y + thickness + 2.5), label, TEXT);
            rows.shapes.push(Shape::Target(outline, wall.name.clone()));
            (x, shown) = (x + room, shown + 1);
        }
        let title = localizer.say(msg!("legend.walls-along", direction = direction, more = parallel.len() - shown));
        rows.on(Layer::Text).label((0.0, heading), title, Lettering { size: 8.0, ..TEXT });
        y -= 8.0;
    }
    let mut scene = Scene::new(WIDTH, -y);
    scene.place(&rows, (0.0, -y));
    (scene, scale)
}
