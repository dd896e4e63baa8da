//! What holds a wall across its plane: the walls that meet it, and the floor or beam at its head.

use super::layout::Head;
use super::{Block, Level, Panel, Wall, WallClass};
use crate::base::geometry::{Segment, cross, overlap};
use crate::base::units::{Length, m};
use crate::codes::e070::Edges;
impl Block {
    /// The longest stretch of a wall between cross walls, if they meet both its ends or the survey gives it.
    pub fn braced_span(&self, index: usize) -> Option<Length> {
        let wall = &self.walls[index];
        wall.braced_length.or_else(|| {
            let flanges = &self.plan.as_ref()?.layout.flanges[index];
            let at_end = |end: f64| {
                flanges.iter().any(|flange| (flange.at - end).abs() <= self.walls[flange.wall].thickness.value + 0.02)
            };
            let to_next =
                |at: f64| flanges.iter().map(|other| other.at - at).filter(|gap| *gap > 0.01).reduce(f64::min);
            flanges
                .iter()
                .filter_map(|flange| to_next(flange.at))
                .reduce(f64::max)
                .filter(|_| at_end(0.0) && at_end(wall.length.value))
                .map(m)
        })
    }

    /// Where cross walls meet a line of a storey, in order from its start.
    fn braces_along(&self, level: Level, axis: Segment, thickness: Length) -> Vec<f64> {
        let line = axis.line();
        let meeting = |(_, other): (usize, &Wall)| {
            let cross_axis = other.axis.filter(|cross_axis| {
                cross(line.along, cross_axis.unit()).abs() > 0.866 && other.class() != WallClass::Column
            })?;
            let at = line.crossing(cross_axis.line())?;
            let touches = |one: Segment, reach: Length| one.distance_to(line.at(at)) <= reach.value / 2.0 + 0.02;
            (touches(axis, other.thickness) && touches(cross_axis, thickness)).then_some(at)
        };
        let mut places: Vec<f64> = self.walls_on(level).filter_map(meeting).collect();
        places.sort_by(f64::total_cmp);
        places
    }

    /// The stretch of its wall that an opening lies in, between cross walls or the wall's ends.
    pub fn bay_of(&self, opening: &Panel) -> Option<Length> {
        let place = opening.opening.as_ref()?;
        let (from, to) = place.wall.openings[place.index].span();
        let braces = self.braces_along(opening.level, place.wall.axis, opening.thickness);
        let before = braces.iter().copied().rfind(|at| *at <= (from + to) / 2.0).unwrap_or(0.0);
        let after = braces.iter().copied().find(|at| *at > (from + to) / 2.0).unwrap_or(place.wall.length.value);
        let piers = self.walls_on(opening.level).filter(|(_, wall)| wall.parent() == Some(&place.wall.name));
        Some(piers.filter_map(|(_, wall)| wall.braced_length).fold(m(after - before), Length::min))
    }

    /// The longest span of a wall's bond beam between cross walls, over its openings too. None if a part has no two.
    pub fn bond_beam_span(&self, index: usize) -> Option<Length> {
        let wall = &self.walls[index];
        let (axis, (from, to)) = wall
            .pier
            .as_ref()
            .map_or(Some((wall.axis?, (0.0, wall.length.value))), |pier| Some((pier.wall.axis, pier.span)))?;
        let braces = self.braces_along(wall.level, axis, wall.thickness);
        let is_covered = *braces.first()? <= from + 0.3 && *braces.last()? >= to - 0.3;
        let spans = braces
            .windows(2)
            .filter(|pair| overlap((pair[0], pair[1]), (from, to)) > 0.01)
            .map(|pair| pair[1] - pair[0]);
        spans.reduce(f64::max).filter(|_| is_covered).map(m)
    }

    /// The edges that hold a bearing wall: as the survey says, or its frame, its floor and the walls that meet its ends.
    pub fn edges(&self, index: usize) -> Edges {
        let wall = &self.walls[index];
        let is_framed = wall.classification.is_framed;
        let has_collar = wall.class() == WallClass::Adobe && wall.confinement.is_some();
        let top = is_framed || has_collar || self.head(index) == Head::Braced;
        wall.edges.unwrap_or_else(|| Edges::of(top, is_framed || self.braced_span(index).is_some()))
    }

    /// Twice the clear height where nothing holds the top. E.070-2006 art. 3.6.
    pub fn effective_height(&self, index: usize) -> Length {
        let wall = &self.walls[index];
        let is_held = wall.tie.is_some_and(|tie| tie.value > 0.0) || self.edges(index).holds_top();
        self.storey(wall.level).clear_height * if is_held { 1.0 } else { 2.0 }
    }
}
