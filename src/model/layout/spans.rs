//! How far slabs span and jut out, found along strips between the walls and beams under them.

use geo::{BooleanOps, CoordsIter, MultiPolygon};

use super::outline::cut;
use super::paths::LONGEST_LINTEL;
use super::{SlabSpans, Vertical};
use crate::base::geometry::{self, Line, Point, Segment, component, cross, point};
use crate::model::Slab;
use crate::model::direction::Direction;

/// The most strips each way, and their least width.
const STRIPS: f64 = 60.0;
const NARROWEST: f64 = 0.25;
/// A slab may pass the axis of its last support by this much and not be a cantilever.
const LEDGE: f64 = 0.4;

/// The open stretch from each end of a wall to the next wall in its line or across it, if a lintel could span it.
pub fn gaps_beside(wall: &Vertical, others: &[&Vertical]) -> [f64; 2] {
    let ahead = |origin: Point, along: Point| {
        let ray = Line { origin, along };
        let met = |other: &&Vertical| {
            let is_in_line =
                other.axis.ends().iter().all(|end| ray.offset(*end).abs() <= other.reach.max(geometry::SAME_LINE));
            let (near, far) = match is_in_line {
                true => ray.span(other.axis),
                false if other.axis.start == other.axis.end => return None,
                false => ray
                    .crossing(other.axis.line())
                    .filter(|at| other.axis.distance_to(ray.at(*at)) <= geometry::SAME_LINE)
                    // A cross wall at the other end of a stub does not close this one.
                    .filter(|at| *at > -wall.axis.length() / 2.0)
                    .map(|at| (at, at + other.reach + 0.03))?,
            };
            (far > 0.01).then_some(near.max(0.0))
        };
        others.iter().filter_map(met).reduce(f64::min).filter(|gap| *gap <= LONGEST_LINTEL + 1e-6).unwrap_or(0.0)
    };
    [ahead(wall.axis.start, -wall.axis.unit()), ahead(wall.axis.end, wall.axis.unit())]
}

/// A stretch of a strip, with whether each of its ends rests on something.
#[derive(Clone, Copy)]
struct Stretch {
    axis: Segment,
    span: (f64, f64),
    rests: [bool; 2],
}

impl Stretch {
    fn length(&self) -> f64 {
        self.span.1 - self.span.0
    }

    fn supports(&self) -> usize {
        self.rests.iter().filter(|rests| **rests).count()
    }
}

/// Of the strip along `axis` whose other coordinate is `at`.
fn stretches(floor: &MultiPolygon, supports: &[Segment], axis: usize, at: f64) -> Vec<Stretch> {
    let strip = if axis == 0 {
        Line { origin: point(0.0, at), along: point(1.0, 0.0) }
    } else {
        Line { origin: point(at, 0.0), along: point(0.0, 1.0) }
    };
    // A joist rests only on what lies across it, at more than 30°.
    let across = supports.iter().filter(|support| cross(support.unit(), strip.along).abs() > 0.5);
    let mut crossings: Vec<f64> = across
        .filter_map(|support| {
            strip.crossing(support.line()).filter(|place| support.distance_to(strip.at(*place)) <= geometry::SAME_LINE)
        })
        .collect();
    crossings.sort_by(f64::total_cmp);
    let mut all = Vec::new();
    for (from, to) in cut(floor, 1 - axis, at) {
        let inside =
            crossings.iter().filter(|place| (from - LEDGE..=to + LEDGE).contains(*place)).map(|place| (*place, true));
        let stops: Vec<(f64, bool)> = [(from, false)].into_iter().chain(inside).chain([(to, false)]).collect();
        all.extend(stops.windows(2).map(|pair| Stretch {
            axis: Segment { start: strip.at(pair[0].0), end: strip.at(pair[1].0) },
            span: (pair[0].0, pair[1].0),
            rests: [pair[0].1, pair[1].1],
        }));
    }
    all
}

impl SlabSpans {
    /// A point of the slab, with the stretches through it along which it may carry its load.
    fn add(&mut self, ways: &mut [Stretch]) {
        ways.sort_by(|a, b| b.supports().cmp(&a.supports()).then(a.length().total_cmp(&b.length())));
        let Some(best) = ways.first().filter(|_| ways.iter().all(|way| way.supports() != 1 || way.length() > LEDGE))
        else {
            return;
        };
        if best.supports() == 1 {
            let Segment { start, end } = best.axis;
            let strip = if best.rests[0] { best.axis } else { Segment { start: end, end: start } };
            if !self.cantilevers.contains(&strip) {
                self.cantilevers.push(strip);
            }
        } else {
            let across = ways.get(1).map(|other| if other.supports() == 2 { other.length() } else { f64::MAX });
            if best.length() > self.longest + 1e-6 || (best.length() > self.longest - 1e-6 && across > self.across) {
                (self.longest, self.across) = (best.length(), across);
            }
        }
    }
}

/// For a rigid slab among the others of its floor. A two-way slab takes its load the shorter way.
pub fn of_slab<'a>(slab: &Slab, floor: impl Iterator<Item = &'a Slab>, supports: &[Segment]) -> SlabSpans {
    let mut found = SlabSpans::default();
    if slab.flexible {
        return found;
    }
    let others = floor.filter(|other| !other.flexible && !std::ptr::eq(*other, slab));
    let whole = others.fold(slab.shape.clone(), |all, other| all.union(&other.shape));
    let [low, high] = geometry::bounds(slab.shape.coords_iter());
    let middles = |axis: usize| -> Vec<f64> {
        let size = component(high - low, axis);
        let count = (size / NARROWEST - 1e-6).ceil().clamp(1.0, STRIPS);
        (0..count as usize).map(|at| component(low, axis) + size * (at as f64 + 0.5) / count).collect()
    };
    let (xs, ys) = (middles(0), middles(1));
    let along_y: Vec<Vec<Stretch>> = xs.iter().map(|x| stretches(&whole, supports, 1, *x)).collect();
    for y in ys {
        let (along_x, inside) = (stretches(&whole, supports, 0, y), cut(&slab.shape, 1, y));
        for (x, along_y) in
            xs.iter().zip(&along_y).filter(|(x, _)| inside.iter().any(|span| (span.0..=span.1).contains(*x)))
        {
            let ways = [(Direction::X, &along_x, *x), (Direction::Y, along_y, y)].into_iter();
            let spanned = ways.filter(|way| slab.span.direction().is_none_or(|only| only == way.0));
            let through = spanned.filter_map(|(_, strip, at)| {
                strip.iter().find(|stretch| (stretch.span.0..=stretch.span.1).contains(&at)).copied()
            });
            found.add(&mut through.collect::<Vec<Stretch>>());
        }
    }
    found
}
