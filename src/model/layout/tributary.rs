//! Tributary areas: a load on a floor goes to the nearest wall, beam or column, and a beam passes it on by the lever rule.

use std::collections::BTreeMap;

use rstar::primitives::{GeomWithData, Line as Edge, Rectangle};
use rstar::{PointDistance, RTree, RTreeObject};

use super::bays::{self, Bay, EndSupport};
use super::outline::cells;
use super::{Shares, Vertical};
use crate::base::geometry::{self, Line, Point, SAME_LINE, Segment, component, cross};
use crate::model::{Level, Plan, Role, Slab};

/// The length of the pieces that a line load is cut into.
const STEP: f64 = 0.1;
/// Distances that differ by less are equal.
const TIE: f64 = 1e-6;
/// How many beams a load may pass through, which also ends a ring of beams that hold each other.
const MAX_BEAMS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
enum FloorSupport {
    Vertical(usize),
    Beam(usize),
}

type Placed = GeomWithData<Edge<[f64; 2]>, FloorSupport>;
type Tree = RTree<Placed>;

fn tree(items: impl Iterator<Item = (Segment, FloorSupport)>) -> Tree {
    // A column is given a hair's length, since an edge of none has no nearest point.
    let edge = |Segment { start, end }: Segment| {
        Edge::new([start.x, start.y], [end.x + if start == end { 1e-9 } else { 0.0 }, end.y])
    };
    RTree::bulk_load(items.map(|(axis, carrier)| GeomWithData::new(edge(axis), carrier)).collect())
}

/// Those that are nearest to some point within a radius of a centre, and a few more.
fn around(tree: &Tree, centre: Point, radius: f64) -> Vec<&Placed> {
    let centre = [centre.x, centre.y];
    let Some(closest) = tree.nearest_neighbor(centre) else { return Vec::new() };
    let reach = closest.distance_2(&centre).sqrt() + 2.0 * (radius + TIE);
    tree.locate_within_distance(centre, reach * reach).collect()
}

/// All that are equally near, so that the answer does not hang on the order of the rows.
fn nearest_of(candidates: &[&Placed], at: Point, squares: &mut Vec<f64>, found: &mut Vec<FloorSupport>) {
    squares.clear();
    squares.extend(candidates.iter().map(|candidate| candidate.distance_2(&[at.x, at.y])));
    let max = (squares.iter().copied().fold(f64::MAX, f64::min).sqrt() + TIE).powi(2);
    found.clear();
    found.extend(
        candidates
            .iter()
            .zip(squares.iter())
            .filter(|(_, square)| **square <= max)
            .map(|(candidate, _)| candidate.data),
    );
}

fn nearest(tree: &Tree, at: Point) -> Vec<FloorSupport> {
    let mut found: Vec<FloorSupport> = Vec::new();
    nearest_of(&around(tree, at, 0.0), at, &mut Vec::new(), &mut found);
    found
}

/// For each vertical member, the others on its storey that come near it.
pub fn neighbours(verticals: &[Vertical]) -> Vec<Vec<usize>> {
    let boxed = |(index, vertical): (usize, &Vertical)| {
        let [low, high] = geometry::bounds(vertical.axis.ends());
        let margin = vertical.reach + 0.02;
        let level = vertical.level.0 as f64;
        GeomWithData::new(
            Rectangle::from_corners(
                [low.x - margin, low.y - margin, level],
                [high.x + margin, high.y + margin, level + 0.5],
            ),
            index,
        )
    };
    let boxes: Vec<GeomWithData<Rectangle<[f64; 3]>, usize>> = verticals.iter().enumerate().map(boxed).collect();
    let tree = RTree::bulk_load(boxes.clone());
    let near = |cell: &GeomWithData<Rectangle<[f64; 3]>, usize>| {
        let mut near: Vec<usize> = tree
            .locate_in_envelope_intersecting(cell.envelope())
            .map(|other| other.data)
            .filter(|other| *other != cell.data)
            .collect();
        near.sort_unstable();
        near
    };
    boxes.iter().map(near).collect()
}

struct Girder {
    line: Line,
    /// The stretches that rest on something, in order.
    supports: Vec<((f64, f64), FloorSupport)>,
    /// The floor's bays that lie along it.
    bays: Vec<usize>,
}

/// What holds up the floor over one storey.
pub struct FloorSupports<'a> {
    verticals: &'a [Vertical],
    standing: Tree,
    /// Those that carry a slab that spans both ways, along X and along Y.
    by_span: [Tree; 3],
    girders: Vec<Girder>,
    pub bays: Vec<Bay>,
    /// The index in [`Shares`] of the first of them.
    first_bay: usize,
}

/// The stretch of a line that passes over a member, if it does.
pub fn resting_in_line(line: Line, axis: Segment, reach: f64) -> Option<(f64, f64)> {
    if axis.ends().iter().all(|end| line.offset(*end).abs() <= reach.max(SAME_LINE)) {
        return Some(line.span(axis));
    }
    let crossing = (axis.start != axis.end).then(|| line.crossing(axis.line()))?;
    crossing.filter(|at| axis.distance_to(line.at(*at)) <= SAME_LINE).map(|at| (at, at))
}

/// The stretch of a beam that rests on a member, if any does.
fn resting(beam: Segment, axis: Segment, reach: f64) -> Option<(f64, f64)> {
    resting_in_line(beam.line(), axis, reach)
        .filter(|span| geometry::overlap(*span, (0.0, beam.length())) >= -reach.max(SAME_LINE))
}

impl<'a> FloorSupports<'a> {
    pub fn new(level: Level, verticals: &'a [Vertical], plan: &Plan, first_bay: usize) -> Self {
        let standing: Vec<(usize, &Vertical)> =
            verticals.iter().enumerate().filter(|(_, vertical)| vertical.level == level && vertical.bears).collect();
        let heads = plan
            .panels
            .iter()
            .filter(|panel| panel.level == level && matches!(panel.role, Role::Opening(_)))
            .map(|panel| panel.axis);
        let beams: Vec<Segment> =
            plan.beams.iter().filter(|beam| beam.level == level).map(|beam| beam.axis).chain(heads).collect();
        let girder = |(this, beam): (usize, &Segment)| {
            let on_verticals = standing.iter().filter_map(|(index, vertical)| {
                Some((resting(*beam, vertical.axis, vertical.reach)?, FloorSupport::Vertical(*index)))
            });
            let mut supports: Vec<((f64, f64), FloorSupport)> = on_verticals.collect();
            // An end that reaches no wall or column hangs on the beam that it meets.
            for end in [0.0, beam.length()] {
                if supports.iter().all(|(span, _)| geometry::overlap(*span, (end, end)) < -0.5) {
                    let meets = |(other, axis): &(usize, &Segment)| {
                        *other != this
                            && cross(axis.unit(), beam.unit()).abs() > 0.3
                            && axis.distance_to(beam.at(end)) <= 0.25
                    };
                    supports.extend(
                        beams
                            .iter()
                            .enumerate()
                            .filter(meets)
                            .map(|(other, _)| ((end, end), FloorSupport::Beam(other))),
                    );
                }
            }
            Girder { line: beam.line(), supports, bays: Vec::new() }
        };
        let mut girders: Vec<Girder> = beams.iter().enumerate().map(girder).collect();
        let rest = |(span, carrier): &((f64, f64), FloorSupport)| match *carrier {
            FloorSupport::Vertical(index) if index + plan.columns.len() >= verticals.len() => {
                (*span, EndSupport::Column(index + plan.columns.len() - verticals.len()))
            }
            _ => (*span, EndSupport::Pinned),
        };
        let of_concrete = plan.beams.iter().enumerate().filter(|(_, beam)| beam.level == level).zip(&girders);
        let bays: Vec<Bay> = of_concrete
            .flat_map(|((index, beam), girder)| {
                bays::of_beam(index, beam.axis, girder.supports.iter().map(rest).collect())
            })
            .collect();
        for (girder, axis) in girders.iter_mut().zip(&beams) {
            let lies_along = |bay: &Bay| {
                axis.distance_to(bay.axis.middle()) < 0.02 && cross(axis.unit(), bay.axis.unit()).abs() < 0.05
            };
            girder.bays = (0..bays.len()).filter(|index| lies_along(&bays[*index])).collect();
        }
        let vertical = || standing.iter().map(|(index, vertical)| (vertical.axis, FloorSupport::Vertical(*index)));
        let all = || vertical().chain(beams.iter().enumerate().map(|(index, beam)| (*beam, FloorSupport::Beam(index))));
        // A joist rests only on what lies across it, at more than 30°.
        let across =
            |axis: usize| {
                tree(all().filter(|(segment, _)| {
                    segment.start == segment.end || component(segment.unit(), axis).abs() < 0.866
                }))
            };
        Self {
            verticals,
            standing: tree(vertical()),
            by_span: [tree(all()), across(0), across(1)],
            girders,
            bays,
            first_bay,
        }
    }

    /// The wall or column right under a point.
    pub fn vertical_under(&self, at: Point) -> Option<usize> {
        let under = nearest(&self.standing, at)
            .into_iter()
            .filter_map(|carrier| if let FloorSupport::Vertical(index) = carrier { Some(index) } else { None });
        under
            .filter(|index| self.verticals[*index].axis.distance_to(at) <= self.verticals[*index].reach.max(SAME_LINE))
            .max()
    }

    fn share_out(
        &self,
        carriers: &[FloorSupport],
        at: Point,
        load: f64,
        passed: usize,
        totals: &mut BTreeMap<usize, f64>,
    ) {
        let load = load / carriers.len() as f64;
        for carrier in carriers {
            let girder = match *carrier {
                FloorSupport::Vertical(index) => {
                    *totals.entry(index).or_default() += load;
                    continue;
                }
                FloorSupport::Beam(index) => &self.girders[index],
            };
            for (bay, share) in
                girder.bays.iter().map(|bay| (bay, self.bays[*bay].equivalent(at))).filter(|loaded| loaded.1 > 0.0)
            {
                *totals.entry(self.first_bay + bay).or_default() += share * load;
            }
            let here = girder.line.abscissa(at);
            // The nearest supports before and after the load, and how far they are.
            let side = |sign: f64| {
                let gap = |span: (f64, f64)| sign * (here.clamp(span.0, span.1) - here);
                let min =
                    girder.supports.iter().map(|(span, _)| gap(*span)).filter(|gap| *gap >= -1e-9).reduce(f64::min)?;
                Some((
                    min.max(0.0),
                    girder
                        .supports
                        .iter()
                        .filter(|(span, _)| (gap(*span) - min).abs() < 1e-6)
                        .map(|(_, carrier)| *carrier)
                        .collect::<Vec<FloorSupport>>(),
                ))
            };
            let mut pass = |(gap, carriers): &(f64, Vec<FloorSupport>), sign: f64, share: f64| {
                self.share_out(carriers, girder.line.at(here + sign * gap), share * load, passed + 1, totals);
            };
            match (side(-1.0).filter(|_| passed < MAX_BEAMS), side(1.0).filter(|_| passed < MAX_BEAMS)) {
                (Some(before), Some(after)) => {
                    let share = if before.0 + after.0 > 1e-9 { after.0 / (before.0 + after.0) } else { 0.5 };
                    pass(&before, -1.0, share);
                    pass(&after, 1.0, 1.0 - share);
                }
                (Some(before), None) => pass(&before, -1.0, 1.0),
                (None, Some(after)) => pass(&after, 1.0, 1.0),
                (None, None) => self.share_out(&nearest(&self.standing, at), at, load, passed, totals),
            }
        }
    }

    fn spread(&self, tree: &Tree, loads: &[(Point, f64)]) -> Shares {
        const RUN: usize = 24;
        let tree = if tree.size() == 0 { &self.by_span[0] } else { tree };
        let whole: f64 = loads.iter().map(|load| load.1).sum();
        let mut totals: BTreeMap<usize, f64> = BTreeMap::new();
        let mut squares: Vec<f64> = Vec::new();
        let mut found: Vec<FloorSupport> = Vec::new();
        // Loads that follow each other lie close together, so one search of the tree serves a run of them.
        let runs = loads.chunk_by(|one, next| (next.0.x - one.0.x).abs() + (next.0.y - one.0.y).abs() < 1.0);
        for run in runs.flat_map(|row| row.chunks(RUN)) {
            let [low, high] = geometry::bounds(run.iter().map(|load| load.0));
            let near = around(tree, (low + high) / 2.0, (high.x - low.x).hypot(high.y - low.y) / 2.0);
            for (at, load) in run {
                nearest_of(&near, *at, &mut squares, &mut found);
                self.share_out(&found, *at, load / whole, 0, &mut totals);
            }
        }
        totals.into_iter().collect()
    }

    /// Who carries an even load along a segment.
    pub fn along(&self, axis: Segment) -> Shares {
        self.spread(&self.by_span[0], &axis.samples(STEP).map(|at| (at, 1.0)).collect::<Vec<(Point, f64)>>())
    }

    pub fn slab(&self, slab: &Slab) -> Shares {
        let span = slab.span.direction().map_or(0, |direction| 1 + direction.axis());
        self.spread(&self.by_span[span], &cells(&slab.shape))
    }
}
