//! New confining members, as they were designed.

use crate::base::units::{Length, ratio};
use crate::codes::bars::{Bar, Bars};
use crate::codes::e060::USUAL_FY;
use crate::model::{Steel, Wall};

/// The members chosen for a wall that is being confined.
#[derive(Clone, Copy, Debug)]
pub struct Design {
    pub depth: Length,
    pub column_bars: Bars,
    /// With their spacing at the column's ends.
    pub stirrups: (Bar, Length),
    pub beam_bars: Bars,
    /// Bars set into raked joints, with their spacing, where the wall needs them.
    pub horizontal: Option<(Bar, Length)>,
}

impl Design {
    pub fn steel(&self, wall: &Wall) -> Steel {
        Steel {
            column_bars: Some(self.column_bars.area()),
            stirrups: Some((self.stirrups.0.area, self.stirrups.1)),
            beam_depth: Some(Wall::BEAM_DEPTH),
            beam_bars: Some(self.beam_bars.area()),
            horizontal: self.horizontal.map(|(bar, spacing)| ratio(bar.area, spacing * wall.thickness)),
            fy: Some(USUAL_FY),
        }
    }
}
