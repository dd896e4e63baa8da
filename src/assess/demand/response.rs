//! What the analysis of a plan finds beside the forces in its walls.

use crate::base::geometry::{Point, Segment};
use crate::base::units::{Force, Moment, Time};
use crate::codes::{dissipators, e030};
use crate::model::{Level, PerDirection};

#[derive(Clone, Debug)]
pub struct Mode {
    pub period: Time,
    /// Its effective mass over the whole.
    pub mass: PerDirection<f64>,
    /// Each floor's movement along X and Y, and its rotation times its radius of gyration.
    pub shape: Vec<[f64; 3]>,
}

/// The envelope of the severe earthquake.
#[derive(Clone, Copy, Debug)]
pub struct MemberForces {
    pub shear: Force,
    /// At the foot and the head, or at the two ends.
    pub moments: [Moment; 2],
    pub axial: Force,
}

/// What viscous dampers give the mode that takes the most mass along a direction.
#[derive(Clone, Copy, Debug)]
pub struct Damping {
    pub added: f64,
    pub period: Time,
}

impl Damping {
    /// B, which divides the response.
    pub fn coefficient(self) -> f64 {
        if self.added > 0.0 { dissipators::damping_coefficient(e030::DAMPING + self.added) } else { 1.0 }
    }
}

#[derive(Clone, Debug)]
pub struct Analysis {
    pub damping: PerDirection<Damping>,
    pub modes: Vec<Mode>,
    /// Of each rigid floor.
    pub rigidity_centres: Vec<Option<Point>>,
    /// For each of the plan's columns.
    pub columns: Vec<PerDirection<MemberForces>>,
    /// The plan's beam, unless it is an assumed lintel; the storey; and the clear span.
    pub spans: Vec<(Option<usize>, Level, Segment, MemberForces)>,
    /// For each of the plan's struts, then for both tubes of each brace, then for each shear link.
    pub struts: Vec<Force>,
    /// The greatest drift at a rigid floor's edge over the mean of its two edges.
    pub torsion: Option<f64>,
    /// For each wall and then each column, its share of its storey's shear.
    pub shares: PerDirection<Vec<f64>>,
    /// Whether E.030 allows the static method for this block.
    pub static_allowed: bool,
}
