//! A section in metres, and its drawing to scale with its dimensions in centimetres.

use super::axes::dimension;
use super::layout::{ROOM, titled};
use crate::base::geometry::{self, Point, point};
use crate::base::message::{Message, Name, msg};
use crate::report::document::View;
use crate::report::localizer::Localizer;
use crate::report::scene::{Colour, Layer, POINTS_PER_METRE, Scene, scale_for};
use crate::report::text::Text;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hatch {
    Masonry,
    OldConcrete,
    New,
    Void,
}

#[derive(Clone, Debug, PartialEq)]
enum Part {
    Solid(Vec<Point>, Hatch),
    /// A bar or wire that runs in the section's plane.
    Rod(Vec<Point>),
    /// One that the section cuts, with its diameter.
    Cut(Point, f64),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Detail {
    title: Message,
    notes: Vec<Text>,
    parts: Vec<Part>,
    /// The marks of the dimensions along X and along Y.
    marks: [Vec<f64>; 2],
}

/// A detail, with the elements that it serves.
pub struct Typical {
    pub detail: Detail,
    pub names: Vec<Name>,
}

pub fn rectangle([left, right]: [f64; 2], [foot, top]: [f64; 2]) -> Vec<Point> {
    vec![point(left, foot), point(right, foot), point(right, top), point(left, top)]
}

impl Detail {
    pub fn new(title: impl Into<Message>, marks: [Vec<f64>; 2]) -> Self {
        Self { title: title.into(), notes: Vec::new(), parts: Vec::new(), marks }
    }

    pub fn solid(mut self, outline: Vec<Point>, hatch: Hatch) -> Self {
        self.parts.push(Part::Solid(outline, hatch));
        self
    }

    pub fn rod(mut self, points: impl IntoIterator<Item = Point>) -> Self {
        self.parts.push(Part::Rod(points.into_iter().collect()));
        self
    }

    pub fn hoop(self, across: [f64; 2], up: [f64; 2]) -> Self {
        self.rod(rectangle(across, up).into_iter().chain([point(across[0], up[0])]))
    }

    pub fn cuts(mut self, bars: impl IntoIterator<Item = (Point, f64)>) -> Self {
        self.parts.extend(bars.into_iter().map(|(at, diameter)| Part::Cut(at, diameter)));
        self
    }

    pub fn notes(mut self, notes: impl IntoIterator<Item = Text>) -> Self {
        self.notes.extend(notes);
        self
    }

    /// On half a sheet's width, unless that makes it too small.
    fn draw(&self) -> (Scene, usize) {
        const SIDES: f64 = 60.0;
        let corners = self.parts.iter().flat_map(|part| match part {
            Part::Solid(points, _) | Part::Rod(points) => points.as_slice(),
            Part::Cut(..) => &[],
        });
        let [low, high] = geometry::bounds(corners.copied());
        let fitting = |width: f64| scale_for(((high.x - low.x) / (width - SIDES)).max((high.y - low.y) / 105.0));
        let width =
            if fitting(ROOM.0 / 2.0) > 25 && high.x - low.x > 5.0 * (high.y - low.y) { ROOM.0 } else { ROOM.0 / 2.0 };
        let zoom = POINTS_PER_METRE / fitting(width) as f64;
        let place = |at: Point| ((at.x - (low.x + high.x) / 2.0) * zoom + width / 2.0, (at.y - low.y) * zoom + 20.0);
        let placed = |points: &[Point]| points.iter().map(|at| place(*at)).collect::<Vec<(f64, f64)>>();
        let mut scene = Scene::new(width, (high.y - low.y) * zoom + 24.0);
        for part in &self.parts {
            match part {
                Part::Solid(outline, hatch) => {
                    let (layer, colour) = match hatch {
                        Hatch::Masonry => (Layer::Walls, super::FILLS[0].1),
                        Hatch::OldConcrete => (Layer::Concrete, Colour(0xaab2b9)),
                        Hatch::New => (Layer::Retrofit, Colour(0xe4edf5)),
                        Hatch::Void => (Layer::Retrofit, Colour::WHITE),
                    };
                    scene.on(layer).edged(
                        &placed(outline),
                        colour,
                        Colour::INK.pen(if *hatch == Hatch::New { 0.8 } else { 0.3 }),
                    );
                }
                Part::Rod(points) => scene.on(Layer::Steel).line(placed(points), Colour::series(1).pen(0.8)),
                Part::Cut(at, diameter) => {
                    scene.on(Layer::Steel).dot(place(*at), (diameter / 2.0 * zoom).max(0.7), Colour::INK)
                }
            }
        }
        let figure = |pair: &[f64]| ((pair[1] - pair[0]) * 1e3).round() / 10.0;
        for pair in self.marks[0].windows(2).filter(|pair| (pair[1] - pair[0]) * zoom > 7.0) {
            dimension(
                &mut scene,
                [0, 1].map(|end| (place(point(pair[end], 0.0)).0, 7.0)),
                &figure(pair).to_string(),
                false,
            );
        }
        for pair in self.marks[1].windows(2).filter(|pair| (pair[1] - pair[0]) * zoom > 2.0) {
            dimension(
                &mut scene,
                [0, 1].map(|end| (place(high).0 + 8.0, place(point(0.0, pair[end])).1)),
                &figure(pair).to_string(),
                false,
            );
        }
        (scene, fitting(width))
    }
}

impl Typical {
    pub fn view(&self, localizer: &Localizer) -> View {
        const NAMED: usize = 16;
        let (scene, scale) = self.detail.draw();
        let names: Vec<&Name> = self.names.iter().take(NAMED).collect();
        let served = localizer.say(msg!("detail.serves", names = names, more = self.names.len().saturating_sub(NAMED)));
        titled(
            &scene,
            localizer.say(self.detail.title.clone()).capitalised().bold(),
            &[[served].as_slice(), &self.detail.notes].concat(),
            scale,
            localizer,
        )
    }
}
