//! A wall with openings as it was surveyed, and the place in it of each pier and opening.

use std::sync::Arc;

use super::{Confinement, ElementId, Jambs};
use crate::base::geometry::Segment;
use crate::base::message::Name;
use crate::base::units::{Length, at_most, cm, m, ratio};

/// What is left beside an opening is a pier from this length, in metres.
const MIN_PIER: f64 = 0.1;

/// A wall on one storey, before its openings cut it. Its piers and the panels of its openings share it.
#[derive(Clone, Debug)]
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
    /// Whether a column runs up each of its sides, where the survey says.
    pub is_framed: Option<bool>,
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
    pub fn length(&self) -> Length {
        m(self.span.1 - self.span.0)
    }

    /// The wall's count of columns may be that of the plan's axes alone, so too few for every jamb only leave a doubt.
    /// With none but those at its ends, there is no doubt.
    fn jambs(&self, whole: &Confinement, depth: Length) -> Jambs {
        let needed: usize = self.wall.piers().map(|pier| if at_most(pier.length(), 2.0 * depth) { 1 } else { 2 }).sum();
        let is_one_panel =
            whole.columns == Some(2) || whole.longest_panel.is_some_and(|panel| panel + m(0.6) >= self.wall.length);
        let by_count = match whole.columns {
            Some(columns) if columns >= needed => Jambs::Framed,
            _ if is_one_panel => Jambs::Open,
            _ => Jambs::Unknown,
        };
        let of_end = |end: PierEnd| match end {
            PierEnd::WallEnd => Jambs::Framed,
            PierEnd::Jamb(opening) => self.wall.openings[opening]
                .is_framed
                .map_or(by_count, |is_framed| if is_framed { Jambs::Framed } else { Jambs::Open }),
        };
        // What is left of a wall past its last opening may be its end column itself.
        let is_end_column = self.ends.contains(&PierEnd::WallEnd) && at_most(self.length(), depth + cm(10.0));
        if is_end_column { Jambs::Framed } else { of_end(self.ends[0]).max(of_end(self.ends[1])) }
    }

    /// Its share of its wall's: no panel of it is longer than the wall's longest, between the axes of columns.
    pub fn confinement(&self) -> Option<Confinement> {
        let whole = self.wall.confinement.as_ref()?;
        let depth = whole.depth.unwrap_or(Confinement::USUAL_DEPTH);
        let panels =
            whole.longest_panel.map(|panel| (ratio(self.length() - depth, panel) - 1e-9).ceil().max(1.0) as usize);
        Some(Confinement {
            columns: panels.map(|panels| panels + 1),
            longest_panel: whole.longest_panel.map(|panel| if panels == Some(1) { self.length() } else { panel }),
            jambs: self.jambs(whole, depth),
            ..whole.clone()
        })
    }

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
        let opening = |offset, width| Opening {
            offset: m(offset),
            width: m(width),
            sill: m(0.0),
            height: m(2.0),
            is_framed: None,
        };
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
