//! The vertical members of a plan, and the paths that loads take down through them.

use super::{Bay, Outline};
use crate::base::geometry::Segment;
use crate::base::units::Length;
use crate::model::Level;

/// The share of a wall's length that needs wall under it for it to be continuous. Assumed.
pub const MIN_SEATED: f64 = 0.5;

/// Vertical members with the share that each takes, which add up to one; then bays, with the uniform load that it puts on each.
pub type Shares = Vec<(usize, f64)>;

/// A wall or a column. Lists of them hold the block's walls and then its columns.
#[derive(Clone, Copy, Debug)]
pub struct Vertical {
    pub level: Level,
    /// A column's has no length.
    pub axis: Segment,
    /// Half its thickness.
    pub reach: f64,
    /// False for a wall built under floors that already stand.
    pub bears: bool,
}

/// A part of a cross wall that bends with a wall.
#[derive(Clone, Copy, Debug)]
pub struct Flange {
    pub wall: usize,
    /// From the start of the wall that it stiffens.
    pub at: f64,
    pub width: Length,
}

#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub verticals: Vec<Vertical>,
    /// For each vertical member, those that take its load on the storey below.
    pub under: Vec<Shares>,
    /// For each vertical member, the share of it that stands on others.
    pub seated: Vec<f64>,
    /// For each vertical member, whether it is seated all the way down.
    pub grounded: Vec<bool>,
    /// For each wall.
    pub flanges: Vec<Vec<Flange>>,
    /// Between walls in line, with the wall at the start.
    pub gaps: Vec<(usize, Segment)>,
    /// For each slab, beam and strip, the members that carry it.
    pub slabs: Vec<Shares>,
    pub beams: Vec<Shares>,
    pub strips: Vec<Shares>,
    /// For each panel, those that carry its foot, on the storey below, and its head.
    pub panels: Vec<[Shares; 2]>,
    /// The spans of the beams, and the runs of them that are continuous.
    pub bays: Vec<Bay>,
    pub runs: Vec<Vec<usize>>,
    /// For each storey.
    pub outlines: Vec<Outline>,
}
