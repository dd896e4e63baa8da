//! The engineer's own word on a line that Pirca could not check.

use std::ops::RangeInclusive;

use super::{Level, Spot};
use crate::base::message::Name;

#[derive(Clone, Debug)]
pub struct Attestation {
    /// The id of the check.
    pub check: &'static str,
    /// The calculation or inspection that settles it.
    pub basis: Name,
    /// Each narrows the lines that it settles.
    pub block: Option<Name>,
    pub levels: Option<RangeInclusive<Level>>,
    pub element: Option<Name>,
}

impl Attestation {
    /// The name of a wall stands for all its piers.
    pub fn covers(&self, check: &str, block: &Name, spot: &Spot) -> bool {
        let is_named = |name: &Name| spot.element.as_ref().is_some_and(|id| id.owner() == name || id.name() == *name);
        self.check == check
            && self.block.as_ref().is_none_or(|id| id == block)
            && self.levels.as_ref().is_none_or(|levels| spot.level.is_some_and(|level| levels.contains(&level)))
            && self.element.as_ref().is_none_or(is_named)
    }
}
