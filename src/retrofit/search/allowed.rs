//! The limits that the owner sets on a search.

use std::ops::RangeInclusive;

use crate::base::message::Name;
use crate::model::Level;
use crate::retrofit::Kind;
use crate::retrofit::work::{NewConcrete, NewWall};

/// What the owner allows.
#[derive(Clone, Debug, Default)]
pub struct Allowed {
    pub untouchable: Vec<Name>,
    /// Walls with one face out of reach, and on which storeys.
    pub one_face: Vec<Name>,
    pub one_face_levels: Option<RangeInclusive<Level>>,
    pub kinds: Option<Vec<Kind>>,
    /// For new concrete walls, each with its block.
    pub places: Vec<(usize, NewWall)>,
    pub concrete: NewConcrete,
    pub budget: Option<f64>,
}

impl Allowed {
    pub(super) fn permits(&self, kind: Kind) -> bool {
        self.kinds.as_ref().is_none_or(|kinds| kinds.contains(&kind))
    }
}
