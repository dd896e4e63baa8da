//! A storey's members to scale, with names placed where they overlap no other.

use crate::base::geometry::{self, Segment};
use crate::base::message::Name;
use crate::model::{Block, Building, Level, Plan, Role};
use crate::report::scene::{Anchor, Colour, Layer, Lettering, Pen, Point, Scene, Shape};
use crate::report::text::Text;
use crate::report::typeface;

pub const LABEL: Lettering = Lettering::new(6.5).anchored(Anchor::Middle);

/// How one member is drawn.
pub struct Look {
    pub colour: Colour,
    pub layer: Layer,
    pub label: Option<Text>,
}

impl Look {
    /// A member's name, cut short if need be, and a mark after it.
    pub fn named(name: &Name, mark: &str) -> Option<Text> {
        let mark = Text::typed(&if mark.is_empty() { String::new() } else { format!(" {mark}") });
        Some(typeface::shorten(&Text::typed(name), LABEL.size, 60.0).then(mark.bold()))
    }
}

/// Its lower left and upper right corners.
type Bounds = [geometry::Point; 2];

fn meet(a: &Bounds, b: &Bounds) -> bool {
    a[0].x < b[1].x && b[0].x < a[1].x && a[0].y < b[1].y && b[0].y < a[1].y
}

/// Of every storey.
pub fn extent(plan: &Plan) -> Bounds {
    let walls = plan.layout.outlines.iter().flat_map(|outline| outline.bounds);
    geometry::bounds(walls.chain(plan.columns.iter().flat_map(|column| column.outline())))
}

pub struct Canvas {
    pub scene: Scene,
    origin: geometry::Point,
    /// Points on the page for each metre.
    pub zoom: f64,
    /// Around each member. With none, its own colour thickens it, which shows better on a small plan.
    pub edge: Option<Pen>,
    solids: Vec<Bounds>,
    /// Where no name may go.
    taken: Vec<Bounds>,
    /// Each name to place, with the bounds of its member, and whether it reads upwards.
    waiting: Vec<(Text, Bounds, bool)>,
}

impl Canvas {
    /// With a plan's bounds in its middle.
    pub fn new((width, height): Point, [low, high]: Bounds, zoom: f64) -> Self {
        let origin = (low + high - geometry::point(width, height) / zoom) / 2.0;
        Self {
            scene: Scene::new(width, height),
            origin,
            zoom,
            edge: None,
            solids: Vec::new(),
            taken: Vec::new(),
            waiting: Vec::new(),
        }
    }

    pub fn at(&self, at: geometry::Point) -> Point {
        ((at - self.origin) * self.zoom).x_y()
    }

    pub fn all(&self, points: impl IntoIterator<Item = geometry::Point>) -> Vec<Point> {
        points.into_iter().map(|at| self.at(at)).collect()
    }

    /// Keeps names off a square of the page.
    pub fn reserve(&mut self, (x, y): Point, half: f64) {
        self.taken.push([geometry::point(x - half, y - half), geometry::point(x + half, y + half)]);
    }

    fn note(&mut self, name: &Name, outline: Vec<Point>, label: Option<Text>, is_upright: bool) {
        let bounds = geometry::bounds(outline.iter().map(|at| geometry::Point::from(*at)));
        self.solids.push(bounds);
        self.waiting.extend(label.map(|text| (text, bounds, is_upright)));
        self.scene.shapes.push(Shape::Target(outline, name.clone()));
    }

    fn solid(&mut self, name: &Name, outline: [geometry::Point; 4], look: Look, is_upright: bool) {
        let outline = self.all(outline);
        self.scene.on(look.layer).edged(&outline, look.colour, self.edge.unwrap_or(look.colour.pen(0.7)));
        self.note(name, outline, look.label, is_upright);
    }

    /// `look` is given each member's name and usual layer.
    pub fn members(&mut self, building: &Building, block: &Block, level: Level, look: impl Fn(&Name, Layer) -> Look) {
        let Some(plan) = block.plan.as_deref().filter(|_| level.0 < block.storeys.len()) else { return };
        let is_upright = |axis: Segment| axis.line().nearer_axis() == 1;
        for part in plan.slabs_on(level).flat_map(|slab| &slab.shape) {
            let voids = part.interiors().iter().map(|void| (void, Colour::WHITE));
            for (ring, fill) in [(part.exterior(), Colour::RULE.tint(0.3))].into_iter().chain(voids) {
                let outline = self.all(ring.0.iter().skip(1).copied());
                self.scene.on(Layer::Slabs).edged(&outline, fill, Colour::MUTED.pen(0.4));
            }
        }
        for beam in plan.beams.iter().filter(|beam| beam.level == level) {
            let beam_look = look(&beam.name, Layer::Beams);
            let ends = self.all(beam.axis.ends());
            self.scene.on(beam_look.layer).line(
                ends,
                if beam.basis.in_retrofit { beam_look.colour.pen(1.6) } else { Colour::MUTED.pen(0.6) }.dashed(),
            );
            if beam.basis.in_retrofit {
                self.note(
                    &beam.name,
                    self.all(beam.axis.outline(beam.width.value)),
                    beam_look.label,
                    is_upright(beam.axis),
                );
            }
        }
        for panel in plan.panels.iter().filter(|panel| panel.level == level) {
            let outline = panel.axis.outline(panel.thickness.value);
            if matches!(panel.role, Role::Opening(_)) {
                let ring = self.all(outline.into_iter().chain([outline[0]]));
                self.scene.on(Layer::Openings).line(ring, Colour::MUTED.pen(0.3));
            } else {
                self.solid(&panel.name, outline, look(&panel.name, Layer::Infills), is_upright(panel.axis));
            }
        }
        for (wall, axis) in block.walls_on(level).filter_map(|(_, wall)| Some((wall, wall.axis?))) {
            self.solid(
                &wall.name,
                axis.outline(wall.thickness.value),
                look(&wall.name, Layer::of(building.material(wall.material))),
                is_upright(axis),
            );
        }
        for column in plan.columns.iter().filter(|column| column.level == level) {
            self.solid(&column.name, column.outline(), look(&column.name, Layer::Concrete), false);
        }
        let devices = plan.devices.iter().map(|device| (&device.name, device.level, device.axis));
        for (name, _, axis) in plan
            .braces
            .iter()
            .map(|brace| (&brace.name, brace.level, brace.axis))
            .chain(devices)
            .filter(|steel| steel.1 == level)
        {
            let steel_look = look(name, Layer::Steel);
            let ends = self.all(axis.ends());
            self.scene.on(steel_look.layer).line(ends, steel_look.colour.pen(2.4).dashed());
            self.note(name, self.all(axis.outline(0.1)), steel_look.label, is_upright(axis));
        }
    }

    /// The nearest free place beside a member, off other members where it can be.
    fn place_for(&self, text: &Text, [low, high]: Bounds, is_upright: bool) -> Option<Bounds> {
        const GAP: f64 = 1.6;
        let turned = |along: f64, across: f64| {
            if is_upright { geometry::point(across, along) } else { geometry::point(along, across) }
        };
        let half = turned(typeface::width(text, LABEL.size) / 2.0 + 1.0, 3.4);
        let half_size = (high - low) / 2.0;
        let (length, clear) = if is_upright {
            (half_size.y, half_size.x + half.x + GAP)
        } else {
            (half_size.x, half_size.y + half.y + GAP)
        };
        let past = length + half.x.max(half.y);
        let spots = [0.0, 7.5, 15.0].into_iter().flat_map(|further| {
            [0.0, 0.5 * length, -0.5 * length, past, -past].into_iter().flat_map(move |along| {
                [1.0, -1.0].map(|side| {
                    (low + high) / 2.0 + turned(along, side * if is_upright { -1.0 } else { 1.0 } * (clear + further))
                })
            })
        });
        let is_free = |candidate: &Bounds| {
            candidate[0].x >= 0.0
                && candidate[0].y >= 0.0
                && candidate[1].x <= self.scene.width
                && candidate[1].y <= self.scene.height
                && !self.taken.iter().any(|other| meet(candidate, other))
        };
        let mut free = spots.map(|middle| [middle - half, middle + half]).filter(is_free);
        free.clone().find(|candidate| !self.solids.iter().any(|other| meet(candidate, other))).or_else(|| free.next())
    }

    /// Writes the names, those of short members first, and tells how many found no room.
    pub fn name_all(&mut self) -> usize {
        let mut waiting = std::mem::take(&mut self.waiting);
        waiting.sort_by(|a, b| geometry::distance(a.1[0], a.1[1]).total_cmp(&geometry::distance(b.1[0], b.1[1])));
        let mut left_out: usize = 0;
        for (text, member, upright) in waiting {
            let Some(place @ [low, high]) = self.place_for(&text, member, upright) else {
                left_out += 1;
                continue;
            };
            let baseline =
                if upright { (high.x - 1.0, (low.y + high.y) / 2.0) } else { ((low.x + high.x) / 2.0, low.y + 1.0) };
            self.scene.on(Layer::Text).label(baseline, text, Lettering { upright, ..LABEL });
            self.taken.push(place);
        }
        left_out
    }
}
