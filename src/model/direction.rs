//! The two directions of analysis.

use std::ops::{Index, IndexMut};

use crate::base::geometry::Segment;
use crate::base::keyword::keywords;

keywords! {
    /// A direction of analysis in plan.
    pub enum Direction in "direction" {
        /// Along the plan's X axis.
        X = "x" | "xx",
        /// Along the plan's Y axis.
        Y = "y" | "yy",
    }
}

impl Direction {
    pub(crate) const BOTH: [Self; 2] = [Self::X, Self::Y];

    pub(crate) fn other(self) -> Self {
        match self {
            Self::X => Self::Y,
            Self::Y => Self::X,
        }
    }

    /// The index of its coordinate in a point, as the analysis counts axes.
    pub(crate) fn axis(self) -> usize {
        match self {
            Self::X => 0,
            Self::Y => 1,
        }
    }

    pub(crate) fn of_axis(axis: usize) -> Self {
        if axis == 0 { Self::X } else { Self::Y }
    }

    /// The direction that a line in plan is nearer to.
    pub(crate) fn nearest(segment: Segment) -> Self {
        Self::of_axis(segment.line().nearer_axis())
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
pub struct PerDirection<T> {
    pub x: T,
    pub y: T,
}

impl<T> PerDirection<T> {
    pub fn from_fn(mut make: impl FnMut(Direction) -> T) -> Self {
        Self { x: make(Direction::X), y: make(Direction::Y) }
    }
}

impl<T> Index<Direction> for PerDirection<T> {
    type Output = T;

    fn index(&self, direction: Direction) -> &T {
        match direction {
            Direction::X => &self.x,
            Direction::Y => &self.y,
        }
    }
}

impl<T> IndexMut<Direction> for PerDirection<T> {
    fn index_mut(&mut self, direction: Direction) -> &mut T {
        match direction {
            Direction::X => &mut self.x,
            Direction::Y => &mut self.y,
        }
    }
}
