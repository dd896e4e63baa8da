//! The shape of a floor: its extent, and the notches, voids and necks that make it irregular.

use geo::{
    Area, BooleanOps, BoundingRect, Centroid, ConvexHull, CoordsIter, Distance, Euclidean, LinesIter, MultiPolygon,
    Polygon, Rect,
};

use crate::base::geometry::{self, Point, Segment, component, point};
use crate::model::Storey;

/// The side of the cells that a slab is cut into, and the most of them.
const CELL: f64 = 0.125;
const MAX_CELLS: f64 = 12_000.0;

#[derive(Clone, Debug)]
pub struct Outline {
    /// The slabs together; empty where the storey only states its weight.
    pub shape: MultiPolygon,
    /// Around the slabs and the members.
    pub bounds: [Point; 2],
    /// Around the members alone.
    pub member_bounds: [Point; 2],
    /// The greatest re-entrant corner: the lesser of its two sides, each over the plan's.
    pub notch: f64,
    /// The voids over the gross area.
    pub voids: f64,
    /// The narrowest section between wider ones, over the plan's size that way.
    pub neck: f64,
}

/// The stretches of a shape on the cut where the coordinate along `axis` is `at`.
pub(super) fn cut(shape: &MultiPolygon, axis: usize, at: f64) -> Vec<(f64, f64)> {
    let crossing = |edge: geo::Line| {
        let from = component(edge.start, axis);
        let to = component(edge.end, axis);
        ((from <= at) != (to <= at))
            .then(|| component(edge.start + edge.delta() * ((at - from) / (to - from)), 1 - axis))
    };
    let mut crossings: Vec<f64> = shape.lines_iter().filter_map(crossing).collect();
    crossings.sort_by(f64::total_cmp);
    crossings.chunks_exact(2).map(|pair| (pair[0], pair[1])).collect()
}

/// The centres and areas of small pieces that make up a shape, on a grid that turns and moves with it.
pub fn cells(shape: &MultiPolygon) -> Vec<(Point, f64)> {
    let [low, high] = geometry::bounds(shape.coords_iter());
    let size = high - low;
    let side = CELL.max((size.x * size.y / MAX_CELLS).sqrt());
    let [across, up] = [size.x, size.y].map(|length| ((length / side - 1e-6).ceil() as usize).max(1));
    let step = point(size.x / across as f64, size.y / up as f64);
    let mut cells: Vec<(Point, f64)> = Vec::new();
    for row in 0..up {
        let y = low.y + step.y * (row as f64 + 0.5);
        // A centre that falls on an edge counts by the quarter, whichever way the plan is turned.
        let cuts = [-1e-6, 1.3e-6].map(|shift| cut(shape, 1, y + shift));
        for x in (0..across).map(|column| low.x + step.x * (column as f64 + 0.5)) {
            let inside: usize = [-1.1e-6, 1.2e-6]
                .iter()
                .map(|shift| cuts.iter().flatten().filter(|span| (span.0..span.1).contains(&(x + shift))).count())
                .sum();
            if inside > 0 {
                cells.push((point(x, y), step.x * step.y * inside as f64 / 4.0));
            }
        }
    }
    if cells.is_empty() {
        cells.extend(shape.centroid().map(|centre| (centre.0, shape.unsigned_area())));
    }
    cells
}

fn neck(shape: &MultiPolygon, axis: usize, across: f64) -> f64 {
    let mut corners: Vec<f64> = shape.coords_iter().map(|corner| component(corner, axis)).collect();
    corners.sort_by(f64::total_cmp);
    let places =
        corners.windows(2).filter(|pair| pair[1] - pair[0] > 0.01).flat_map(|pair| [pair[0] + 0.001, pair[1] - 0.001]);
    let widths: Vec<f64> = places.map(|at| cut(shape, axis, at).iter().map(|span| span.1 - span.0).sum()).collect();
    let wider = |others: &[f64], width: f64| others.iter().any(|other| *other > 1.1 * width + 0.01);
    let necks =
        (0..widths.len()).filter(|at| wider(&widths[..*at], widths[*at]) && wider(&widths[at + 1..], widths[*at]));
    necks.map(|at| widths[at] / across).fold(1.0, f64::min)
}

/// A floor of the stated size, as nearly centred on its mass as it can be and still cover the members.
fn stated_corners(storey: &Storey, [low, high]: [Point; 2]) -> Option<[Point; 2]> {
    let (centre, size) = storey.centre.zip(storey.size)?;
    let start = |axis: usize| {
        (component(centre - size / 2.0, axis).max(component(high - size, axis))).min(component(low, axis))
    };
    Some([point(start(0), start(1)), point(start(0), start(1)) + size])
}

impl Outline {
    /// From the shapes of a storey's slabs, and the ends of its walls and columns.
    pub fn of(storey: &Storey, slabs: &[&MultiPolygon], members: impl Iterator<Item = Point>) -> Self {
        let shape = match slabs {
            [only] => MultiPolygon::clone(only),
            several => several.iter().fold(MultiPolygon::empty(), |all, slab| all.union(*slab)),
        };
        let member_bounds = geometry::bounds(members);
        let bounds = geometry::bounds(
            shape.coords_iter().chain(member_bounds).chain(stated_corners(storey, member_bounds).into_iter().flatten()),
        );
        let Some(size) = shape.bounding_rect().map(|rect| rect.max() - rect.min()) else {
            return Self { shape, bounds, member_bounds, notch: 0.0, voids: 0.0, neck: 1.0 };
        };
        let gross: MultiPolygon = shape.iter().map(|part| Polygon::new(part.exterior().clone(), Vec::new())).collect();
        let pockets = gross.convex_hull().difference(&gross);
        // A sliver along a slightly crooked edge is no corner.
        let sides = |pocket: &Polygon| {
            pocket.bounding_rect().filter(|rect: &Rect| pocket.unsigned_area() > 0.25 * rect.unsigned_area())
        };
        let notch = pockets
            .iter()
            .filter_map(sides)
            .map(|rect| (rect.width() / size.x).min(rect.height() / size.y))
            .fold(0.0, f64::max);
        let voids = 1.0 - shape.unsigned_area() / gross.unsigned_area();
        Self { notch, voids, neck: neck(&shape, 0, size.y).min(neck(&shape, 1, size.x)), shape, bounds, member_bounds }
    }

    /// Whether a wall closes the floor's outer edge; nothing where there are no slabs to tell by.
    pub fn is_on_edge(&self, axis: Segment, thickness: f64) -> Option<bool> {
        let along = |edge: geo::Line| {
            let edge = Segment { start: edge.start, end: edge.end };
            geometry::cross(edge.unit(), axis.unit()).abs() < 0.1
                && edge.distance_to(axis.middle()) <= thickness / 2.0 + 0.15
        };
        (!self.shape.0.is_empty()).then(|| self.shape.iter().flat_map(|part| part.exterior().lines()).any(along))
    }

    /// Whether a point is under the floor or at its edge. With no slabs, every point is.
    pub fn covers(&self, at: Point) -> bool {
        self.shape.0.is_empty() || Euclidean.distance(&geo::Point(at), &self.shape) <= 0.3
    }
}
