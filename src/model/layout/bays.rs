//! The spans of beams between their supports, and the runs of them that are continuous.

use crate::base::geometry::{Segment, distance, dot};

/// What holds the end of a bay.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum EndSupport {
    Free,
    /// A cross wall or another beam.
    Pinned,
    /// A wall in its own line.
    Wall,
    /// By its index among the plan's columns.
    Column(usize),
}

#[derive(Clone, Copy, Debug)]
pub struct Bay {
    pub beam: usize,
    /// From 1, where its beam has several.
    pub number: Option<usize>,
    /// Between the centres of columns and the ends of walls, pointing along +X or +Y.
    pub axis: Segment,
    pub ends: [EndSupport; 2],
}

/// A beam that runs on this far past its last support has an overhang, and supports closer than this are one.
const SHORTEST: f64 = 0.4;

/// A stretch of a beam that rests on something.
type Support = ((f64, f64), EndSupport);

pub fn of_beam(beam: usize, axis: Segment, mut supports: Vec<Support>) -> Vec<Bay> {
    supports.extend([0.0, axis.length()].map(|end| ((end, end), EndSupport::Free)));
    supports.sort_by(|a, b| a.0.0.total_cmp(&b.0.0));
    supports.dedup_by(|next, kept| {
        let is_same = next.0.0 < kept.0.1 + SHORTEST;
        if is_same {
            let span = |support: &Support| (support.1 != EndSupport::Free).then_some(support.0);
            let joined = span(kept).into_iter().chain(span(next)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
            let span = joined.unwrap_or(kept.0);
            let rest = kept.1.max(next.1);
            *kept = (span, if span.1 - span.0 > SHORTEST { EndSupport::Wall } else { rest });
        }
        is_same
    });
    let backwards = crate::base::geometry::component(axis.unit(), axis.line().nearer_axis()) < 0.0;
    let count = supports.len() - 1;
    let bay = |(at, pair): (usize, &[Support])| {
        let [start, end] = if backwards {
            [(pair[1].0.0, pair[1].1), (pair[0].0.1, pair[0].1)]
        } else {
            [(pair[0].0.1, pair[0].1), (pair[1].0.0, pair[1].1)]
        };
        Bay {
            beam,
            number: (count > 1).then_some(at + 1),
            axis: Segment { start: axis.at(start.0), end: axis.at(end.0) },
            ends: [start.1, end.1],
        }
    };
    supports.windows(2).enumerate().map(bay).collect()
}

impl Bay {
    /// The uniform load that bends the bay's ends as much as a unit load at a point of it does.
    pub fn equivalent(&self, at: crate::base::geometry::Point) -> f64 {
        let share = self.axis.line().abscissa(at) / self.axis.length();
        match self.ends {
            _ if !(0.0..=1.0).contains(&share) => 0.0,
            [EndSupport::Free, _] => 2.0 * (1.0 - share),
            [_, EndSupport::Free] => 2.0 * share,
            _ => 6.0 * share * (1.0 - share),
        }
    }
}

/// The bays of one floor, from `first` on, chained where one goes on from another over a support.
pub fn runs(bays: &[Bay], first: usize) -> Vec<Vec<usize>> {
    let follows = |a: &Bay, b: &Bay| {
        matches!(a.ends[1], EndSupport::Pinned | EndSupport::Column(_))
            && b.ends[0] != EndSupport::Free
            && distance(a.axis.end, b.axis.start) < SHORTEST
            && dot(a.axis.unit(), b.axis.unit()) > 0.99
    };
    let mut order: Vec<usize> = (0..bays.len()).collect();
    let along = |bay: &Bay| crate::base::geometry::component(bay.axis.start, bay.axis.line().nearer_axis());
    order.sort_by(|a, b| along(&bays[*a]).total_cmp(&along(&bays[*b])));
    let mut runs: Vec<Vec<usize>> = Vec::new();
    for index in order {
        match runs.iter_mut().find(|run| run.last().is_some_and(|last| follows(&bays[last - first], &bays[index]))) {
            Some(run) => run.push(first + index),
            None => runs.push(vec![first + index]),
        }
    }
    runs
}
