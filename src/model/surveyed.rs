//! A wall with openings as it was surveyed, and the place in it of each pier and opening.

use std::sync::Arc;

use super::{Confinement, ElementId};
use crate::base::geometry::Segment;
use crate::base::message::Name;
use crate::base::units::Length;

/// What is left beside an opening is a pier from this length, in metres.
const MIN_PIER: f64 = 0.1;

/// A wall on one storey, before its openings cut it. Its piers and the panels of its openings share it.
#[derive(Clone, Debug)]
#[allow(dead_code, reason = "no check reads the whole wall's length or confinement yet")]
pub struct SurveyedWall {
    pub name: Name,
    pub axis: Segment,
    pub length: Length,
    /// Of the whole wall, as it was typed.
    pub confinement: Option<Confinement>,
    /// In order, from the start of the axis.
    pub openings: Vec<Opening>,
}

/// A door or a window.
#[derive(Clone, Copy, Debug)]
pub struct Opening {
    /// From the start of the wall to its near side.
    pub offset: Length,
    pub width: Length,
    /// From the floor.
    pub sill: Length,
    pub height: Length,
}

/// A pier's place in its wall.
#[derive(Clone, Debug)]
pub struct Pier {
    pub wall: Arc<SurveyedWall>,
    /// From 1.
    pub number: usize,
    /// From the start of the wall, in metres.
    pub span: (f64, f64),
    /// At its start and at its end.
    #[allow(dead_code, reason = "no check tells a jamb from a wall's end yet")]
    pub ends: [PierEnd; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PierEnd {
    WallEnd,
    /// The side of an opening, by its index in [`SurveyedWall::openings`].
    Jamb(usize),
}

/// An opening's place in its wall.
#[derive(Clone, Debug)]
pub struct WallOpening {
    pub wall: Arc<SurveyedWall>,
    /// In [`SurveyedWall::openings`].
    pub index: usize,
}

impl Opening {
    /// From the start of the wall, in metres.
    pub fn span(&self) -> (f64, f64) {
        (self.offset.value, (self.offset + self.width).value)
    }
}

impl SurveyedWall {
    /// What stands between its openings, less the slivers.
    pub fn piers(self: &Arc<Self>) -> impl Iterator<Item = Pier> {
        let jambs = || self.openings.iter().enumerate().map(|(index, opening)| (opening.span(), PierEnd::Jamb(index)));
        let starts = [(0.0, PierEnd::WallEnd)].into_iter().chain(jambs().map(|(span, jamb)| (span.1, jamb)));
        let ends = jambs().map(|(span, jamb)| (span.0, jamb)).chain([(self.axis.length(), PierEnd::WallEnd)]);
        let solids = starts.zip(ends).filter(|(start, end)| end.0 - start.0 >= MIN_PIER - 1e-9);
        solids.zip(1..).map(|((start, end), number)| Pier {
            wall: self.clone(),
            number,
            span: (start.0, end.0),
            ends: [start.1, end.1],
        })
    }

    /// A stretch of its axis.
    pub fn part(&self, (from, to): (f64, f64)) -> Segment {
        Segment { start: self.axis.at(from), end: self.axis.at(to) }
    }
}

impl Pier {
    pub fn id(&self) -> ElementId {
        ElementId::Pier { wall: self.wall.name.clone(), number: self.number }
    }
}

impl WallOpening {
    pub fn id(&self) -> ElementId {
        ElementId::Opening { wall: self.wall.name.clone(), number: self.index + 1 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::geometry::point;
    use crate::base::units::m;

    #[test]
    fn a_pier_knows_which_of_its_ends_are_jambs() {
        let opening = |offset, width| Opening { offset: m(offset), width: m(width), sill: m(0.0), height: m(2.0) };
        let wall = Arc::new(SurveyedWall {
            name: "M".into(),
            axis: Segment { start: point(0.0, 0.0), end: point(6.0, 0.0) },
            length: m(6.0),
            confinement: None,
            // The first leaves only a sliver before it.
            openings: vec![opening(0.0625, 1.0), opening(3.0, 1.5)],
        });
        let piers: Vec<_> = wall.piers().map(|pier| (pier.id().to_string(), pier.span, pier.ends)).collect();
        assert_eq!(
            piers,
            [
                ("M.1".to_owned(), (1.0625, 3.0), [PierEnd::Jamb(0), PierEnd::Jamb(1)]),
                ("M.2".to_owned(), (4.5, 6.0), [PierEnd::Jamb(1), PierEnd::WallEnd]),
            ]
        );
    }
}
