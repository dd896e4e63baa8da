//! What the lateral analysis is given: members in plan, each stiff in vertical planes only.

use crate::base::geometry::{Point, Segment};

/// E A, E I, and G times the shear area.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Section {
    pub axial: f64,
    pub bending: f64,
    pub shear: f64,
}

/// One storey of a wall, stiff in its own plane.
#[derive(Clone, Copy, Debug)]
pub struct Pier {
    pub storey: usize,
    pub axis: Segment,
    /// Of its section, with any flanges.
    pub centroid: Point,
    pub section: Section,
    /// Whether the rigid part of its floor reaches it.
    pub is_tied: bool,
    /// Whether its foot is on the ground, whatever its storey.
    pub is_founded: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub storey: usize,
    pub at: Point,
    /// For sway along X and along Y.
    pub sections: [Section; 2],
    /// How far off its centre a line may pass and still be joined to it.
    pub reach: f64,
    /// As for a pier.
    pub is_tied: bool,
}

/// At the floor over its storey.
#[derive(Clone, Copy, Debug)]
pub struct Beam {
    pub storey: usize,
    pub axis: Segment,
    pub section: Section,
}

/// An infill's diagonal, which may stop below the floor above.
#[derive(Clone, Copy, Debug)]
pub struct Strut {
    pub storey: usize,
    pub axis: Segment,
    pub height: f64,
    /// E A.
    pub axial: f64,
}

#[derive(Clone, Debug)]
pub struct Storey {
    pub height: f64,
    /// Of the floor over it.
    pub mass: f64,
    pub centre: Point,
    pub inertia: f64,
    /// The corners between which drift is measured.
    pub bounds: [Point; 2],
    /// Where the mass lies that no rigid floor carries. Each line that is not tied takes what is nearest to it.
    pub loose_masses: Option<Vec<(Point, f64)>>,
}

#[derive(Clone, Debug, Default)]
pub struct Model {
    pub storeys: Vec<Storey>,
    pub piers: Vec<Pier>,
    pub columns: Vec<Column>,
    pub beams: Vec<Beam>,
    pub struts: Vec<Strut>,
    /// Whether beams that meet a wall are fixed to it. Those between columns always are.
    pub coupled: bool,
}
