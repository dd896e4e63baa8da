//! Results of the engineer's own model.

use super::PerDirection;
use crate::base::units::{Force, Length, Moment};

/// Forces from the engineer's own model, under the moderate earthquake.
#[derive(Clone, Debug)]
pub struct Imported {
    /// One for each of [`Block::walls`].
    pub walls: Vec<ImportedForces>,
    pub storey_shears: Vec<PerDirection<Option<Force>>>,
    /// For each storey, inelastic and at its worse edge: its drift ratio, and the displacement of its floor.
    pub sways: PerDirection<Option<Vec<(f64, Length)>>>,
    /// The stated weight that the model had, by which its forces follow a small change of mass.
    pub weight: Option<Force>,
}

#[derive(Clone, Copy, Debug)]
pub struct ImportedForces {
    pub pg: Force,
    pub pm: Option<Force>,
    pub ve: Force,
    pub me: Moment,
}
