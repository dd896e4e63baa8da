//! The room on a sheet, its fills, and how a view is titled.

use crate::base::message::msg;
use crate::report::document::View;
use crate::report::localizer::Localizer;
use crate::report::pdf::{COLUMN, TALLEST};
use crate::report::scene::{Anchor, Colour, Layer, Lettering, Point, Scene};
use crate::report::text::Text;
use crate::report::typeface;

pub const TITLE_BLOCK: f64 = 74.0;

pub const PADDING: f64 = 8.0;

/// Inside the frame, over the title block.
pub const ROOM: Point = (COLUMN - 2.0 * PADDING, TALLEST - TITLE_BLOCK - 2.0 * PADDING);

pub const FILLS: [(Layer, Colour); 3] =
    [(Layer::Walls, Colour(0xd9c3a5)), (Layer::Concrete, Colour(0x6f7a84)), (Layer::Infills, Colour(0xf3ead9))];

/// A drawing over its title and its scale.
pub fn titled(drawing: &Scene, title: Text, notes: &[Text], scale: usize, localizer: &Localizer) -> View {
    let room = drawing.width - 12.0;
    let title = title.then(Text::typed(&format!(" · {}", localizer.plain(&msg!("sheet.scale", scale = scale)))));
    let lines: Vec<Text> =
        [&title].into_iter().chain(notes).flat_map(|text| typeface::wrap_within(text, 7.0, room, 3)).collect();
    let below = 9.0 * lines.len() as f64 + 2.0;
    let mut scene = Scene::new(drawing.width, drawing.height + below);
    scene.place(drawing, (0.0, below));
    for (at, line) in lines.into_iter().enumerate() {
        scene.on(Layer::Text).label(
            (drawing.width / 2.0, below - 9.0 * (at + 1) as f64),
            line,
            Lettering::new(7.0).anchored(Anchor::Middle),
        );
    }
    View { scene, scale }
}
