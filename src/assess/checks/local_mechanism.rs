//! A part of a wall that can fall across its plane, and the earthquake that it takes.

use crate::base::keyword::keywords;
use crate::base::units::Length;
use crate::model::Spot;

keywords! {
    pub enum LocalKind in "local-kind" {
        Overturning = "overturning",
        CompositeOverturning = "composite-overturning",
        Corner = "corner",
        VerticalBending = "vertical-bending",
        HorizontalBending = "horizontal-bending",
        Gable = "gable",
        Parapet = "parapet",
    }
}

#[derive(Clone, Debug)]
pub struct LocalMechanism {
    /// Its direction is that of the shaking that drives it, across the wall.
    pub spot: Spot,
    pub kind: LocalKind,
    /// Whether it brings no floor down: anything but a bearing wall.
    pub is_falling_hazard: bool,
    /// a0, in g.
    pub onset: f64,
    /// d0, or where its restraint is lost if that comes first.
    pub collapse_at: Length,
    /// Of the elastic design earthquake, at activation, a moderate state, life safety and near collapse. They never fall.
    pub shares: [f64; 4],
}

impl LocalMechanism {
    pub fn index(&self) -> f64 {
        self.shares[2]
    }
}
