//! What screening says of one building.

use super::shortfall::Shortfall;
use crate::assess::{Mechanism, Standing, Verdict};
use crate::base::keyword::{Keyword, keywords};
use crate::base::units::Area;

keywords! {
    /// What a visitor should know that the index does not say.
    pub enum Flag in "flag" {
        Unconfined = "unconfined",
        Adobe = "adobe",
        Brick = "brick-not-allowed",
        Tall = "too-tall",
        FlexibleFloors = "flexible-floors",
        Damaged = "damaged",
        Old = "before-1997",
        Repeated = "repeated-name",
        AsTested = "as-tested",
        UpperBound = "upper-bound",
        Unread = "unread-cells",
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Flags(u16);

impl Flags {
    pub(super) fn of(each: impl IntoIterator<Item = (Flag, bool)>) -> Self {
        Self(each.into_iter().fold(0, |all, (flag, holds)| all | u16::from(holds) << flag as u16))
    }

    pub(super) fn raise(&mut self, flag: Flag) {
        self.0 |= 1 << flag as u16;
    }

    pub fn has(self, flag: Flag) -> bool {
        self.0 & 1 << flag as u16 != 0
    }

    pub fn iter(self) -> impl Iterator<Item = Flag> {
        Flag::ALL.iter().copied().filter(move |flag| self.has(*flag))
    }
}

#[derive(Clone, Debug)]
pub struct Rating {
    /// From 1.
    pub rank: usize,
    pub index: f64,
    pub mechanism: Mechanism,
    /// An inventory shows too little for a pass.
    pub verdict: Verdict,
    pub flags: Flags,
    pub storeys: usize,
    /// None where no masonry resists, or the floor's area is unknown.
    pub shortfall: Option<Shortfall>,
    /// Its cost and that of all those before it.
    pub cumulative_cost: f64,
}

impl Rating {
    pub fn standing(&self) -> Standing {
        Standing::of(self.index)
    }

    pub fn cost(&self) -> Option<f64> {
        self.shortfall?.cost
    }

    pub fn missing(&self) -> Option<Area> {
        Some(self.shortfall?.missing)
    }
}
