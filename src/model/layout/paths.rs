//! The vertical members of a plan, and the paths that loads take down through them.

use super::{Bay, Outline};
use crate::base::geometry::Segment;
use crate::base::units::Length;
use crate::model::Level;

/// The share of a wall's length that needs wall under it for it to be continuous. Assumed.
pub const MIN_SEATED: f64 = 0.5;

/// Vertical members with the share that each takes, which add up to one; then bays, with the uniform load that it puts on each.
pub type Shares = Vec<(usize, f64)>;

/// The widest gap between two walls that an assumed lintel spans.
pub const LONGEST_LINTEL: f64 = 3.0;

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
    /// On the ground, though it may be on an upper storey of a hillside.
    pub is_founded: bool,
}

/// How a rigid floor holds the head of a wall or column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Head {
    /// It is under a light roof, or under none.
    Loose,
    /// It reaches the floor, and so sways with it, but most of it runs outside.
    Tied,
    Braced,
}

/// How far a slab spans, in metres between the axes of its supports.
#[derive(Clone, Debug, Default)]
pub struct SlabSpans {
    pub longest: f64,
    /// At right angles to the longest, where a two-way slab has supports that way too.
    pub across: Option<f64>,
    /// Strips of it that have a support at their start alone.
    pub cantilevers: Vec<Segment>,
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
    /// For each vertical member.
    pub heads: Vec<Head>,
    /// For each wall, the open stretch from its start and from its end to the next wall, where a lintel could span it.
    pub gaps_beside: Vec<[f64; 2]>,
    /// For each wall, how far it juts out past all that is under it.
    pub overhangs: Vec<f64>,
    /// For each storey, whether no part of the floor over it works as a diaphragm.
    pub flexible: Vec<bool>,
    /// For each slab.
    pub spans: Vec<SlabSpans>,
    /// For each vertical member, those that take its load on the storey below.
    pub under: Vec<Shares>,
    /// For each vertical member, the share of it that stands on others.
    pub seated: Vec<f64>,
    /// For each vertical member, whether it is seated all the way down.
    pub grounded: Vec<bool>,
    /// For each wall.
    pub flanges: Vec<Vec<Flange>>,
    /// Between walls in line, with those two walls.
    pub gaps: Vec<([usize; 2], Segment)>,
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
