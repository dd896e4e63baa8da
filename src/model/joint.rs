//! The gaps between a block and what stands beside it.

use super::Direction;
use crate::base::message::Name;
use crate::base::units::Length;

/// A gap that must take the block's sway in a direction.
#[derive(Clone, Debug)]
pub struct Joint {
    pub name: Name,
    pub direction: Direction,
    pub gap: Length,
    /// Whether a retrofit has taken the plaster off its face.
    pub is_sawn: bool,
    pub beyond: Adjacent,
}

#[derive(Clone, Debug)]
pub enum Adjacent {
    Block(Name),
    /// The gap is then to the lot line. `set_back` says whether the neighbour has left its own.
    Neighbour {
        height: Option<Length>,
        set_back: bool,
    },
}
