//! Vector drawings, in points, with y upwards.

use super::text::Text;
use crate::assess::Standing;
use crate::base::keyword::keywords;
use crate::base::message::Name;
use crate::input::formats::Picture;
use crate::model::Material;

pub type Point = (f64, f64);

pub const POINTS_PER_METRE: f64 = 72.0 / 0.0254;

/// The first usual scale at which a point of the page stands for some metres, or more.
pub fn scale_for(metres: f64) -> usize {
    const USUAL: [usize; 17] = [5, 10, 15, 20, 25, 40, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 750];
    let min = metres * POINTS_PER_METRE;
    USUAL.into_iter().find(|scale| *scale as f64 >= min).unwrap_or((min / 500.0).ceil() as usize * 500)
}

keywords! {
    /// What a shape is of, for CAD.
    pub enum Layer in "layer" {
        Walls = "walls",
        Concrete = "concrete",
        Infills = "infills",
        Openings = "openings",
        Slabs = "slabs",
        Beams = "beams",
        Retrofit = "retrofit",
        Steel = "steel",
        Axes = "axes",
        Dimensions = "dimensions",
        Text = "text",
        Frame = "frame",
    }
}

impl Layer {
    pub fn of(wall: &Material) -> Self {
        if wall.concrete().is_some() { Self::Concrete } else { Self::Walls }
    }
}

fn around((x, y): Point, radius: f64, corners: u8) -> impl Iterator<Item = Point> {
    let turns = (0..corners).map(move |step| (f64::from(step) * std::f64::consts::TAU / f64::from(corners)).sin_cos());
    turns.map(move |(sin, cos)| (x + radius * cos, y + radius * sin))
}

/// As `0xRRGGBB`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(pub u32);

impl Colour {
    pub const INK: Self = Self(0x1d2329);
    pub const MUTED: Self = Self(0x5b6670);
    pub const RULE: Self = Self(0xd3d9de);
    pub const ACCENT: Self = Self(0x1f4e79);
    pub const WHITE: Self = Self(0xffffff);

    /// Okabe and Ito's colours after the accent, which colour-blind readers can tell apart.
    pub fn series(index: usize) -> Self {
        Self([Self::ACCENT.0, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9][index % 6])
    }

    pub fn of_standing(standing: Standing) -> Self {
        Self(match standing {
            Standing::Critical => 0xc1121f,
            Standing::Poor => 0xf4a04a,
            Standing::Short => 0xf2d16b,
            Standing::Reaches => 0x92c5de,
        })
    }

    pub fn channels(self) -> [u8; 3] {
        let [_, red, green, blue] = self.0.to_be_bytes();
        [red, green, blue]
    }

    /// This share of the colour on white.
    pub fn tint(self, share: f64) -> Self {
        let [red, green, blue] = self.channels().map(|channel| (255.0 - share * f64::from(255 - channel)) as u8);
        Self(u32::from_be_bytes([0, red, green, blue]))
    }

    pub fn pen(self, width: f64) -> Pen {
        Pen { colour: self, width, dashed: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub colour: Colour,
    pub width: f64,
    pub dashed: bool,
}

impl Pen {
    pub fn dashed(self) -> Self {
        Self { dashed: true, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

impl Anchor {
    /// The share of a text's width that lies before its point.
    pub fn share(self) -> f64 {
        f64::from(self as u8) / 2.0
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lettering {
    pub size: f64,
    pub colour: Colour,
    pub anchor: Anchor,
    /// Whether it reads from the bottom up.
    pub upright: bool,
}

impl Lettering {
    pub const fn new(size: f64) -> Self {
        Self { size, colour: Colour::INK, anchor: Anchor::Start, upright: false }
    }

    pub const fn coloured(self, colour: Colour) -> Self {
        Self { colour, ..self }
    }

    pub const fn anchored(self, anchor: Anchor) -> Self {
        Self { anchor, ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Line(Vec<Point>, Pen),
    Area(Vec<Point>, Colour),
    /// One line of text, by a point on its baseline.
    Label(Point, Text, Lettering),
    /// By its lower left corner and its size.
    Picture(Point, Point, Picture),
    /// The layer of the shapes after it.
    Layer(Layer),
    /// Unseen: where a reader can choose an element.
    Target(Vec<Point>, Name),
}

#[derive(Clone, Debug, Default)]
pub struct Scene {
    pub width: f64,
    pub height: f64,
    pub shapes: Vec<Shape>,
}

impl Scene {
    pub fn new(width: f64, height: f64) -> Self {
        Self { width, height, shapes: Vec::new() }
    }

    pub fn line(&mut self, points: impl IntoIterator<Item = Point>, pen: Pen) {
        self.shapes.push(Shape::Line(points.into_iter().collect(), pen));
    }

    pub fn area(&mut self, points: impl IntoIterator<Item = Point>, colour: Colour) {
        self.shapes.push(Shape::Area(points.into_iter().collect(), colour));
    }

    pub fn rectangle(&mut self, (left, bottom): Point, (right, top): Point, colour: Colour) {
        self.area([(left, bottom), (right, bottom), (right, top), (left, top)], colour);
    }

    pub fn edged(&mut self, outline: &[Point], colour: Colour, pen: Pen) {
        self.area(outline.iter().copied(), colour);
        self.line(outline.iter().chain(outline.first()).copied(), pen);
    }

    pub fn dot(&mut self, at: Point, radius: f64, colour: Colour) {
        self.area(around(at, radius, 16), colour);
    }

    pub fn ring(&mut self, at: Point, radius: f64, pen: Pen) {
        self.line(around(at, radius, 32).chain(around(at, radius, 1)), pen);
    }

    pub fn on(&mut self, layer: Layer) -> &mut Self {
        self.shapes.push(Shape::Layer(layer));
        self
    }

    pub fn label(&mut self, at: Point, text: Text, lettering: Lettering) {
        self.shapes.push(Shape::Label(at, text, lettering));
    }

    /// Draws another scene with its origin at a point of this one.
    pub fn place(&mut self, other: &Self, (dx, dy): Point) {
        let moved = |points: &[Point]| -> Vec<Point> { points.iter().map(|(x, y)| (x + dx, y + dy)).collect() };
        self.shapes.extend(other.shapes.iter().map(|shape| match shape {
            Shape::Line(points, pen) => Shape::Line(moved(points), *pen),
            Shape::Area(points, colour) => Shape::Area(moved(points), *colour),
            Shape::Label((x, y), text, lettering) => Shape::Label((x + dx, y + dy), text.clone(), *lettering),
            Shape::Picture((x, y), size, picture) => Shape::Picture((x + dx, y + dy), *size, picture.clone()),
            Shape::Target(points, name) => Shape::Target(moved(points), name.clone()),
            Shape::Layer(layer) => Shape::Layer(*layer),
        }));
    }
}
