//! The columns and the bond beam that frame a masonry wall.

use super::MaterialId;
use crate::base::units::{Area, Length, Stress, cm};

#[derive(Clone, Debug, Default)]
pub struct Confinement {
    pub columns: Option<usize>,
    pub longest_panel: Option<Length>,
    /// Of each column, along the wall.
    pub depth: Option<Length>,
    pub concrete: Option<MaterialId>,
    pub steel: Steel,
    /// Added by a retrofit, so that its members are designed and not surveyed.
    pub is_new: bool,
    pub jambs: Jambs,
}

impl Confinement {
    /// Of a column that was not surveyed. Assumed.
    pub const USUAL_DEPTH: Length = cm(25.0);
}

/// What the survey found in a confined wall.
#[derive(Clone, Copy, Debug, Default)]
pub struct Steel {
    pub column_bars: Option<Area>,
    /// One leg's area, and the spacing at the column's ends.
    pub stirrups: Option<(Area, Length)>,
    pub beam_depth: Option<Length>,
    pub beam_bars: Option<Area>,
    /// The ratio of the steel in the bed joints.
    pub horizontal: Option<f64>,
    pub fy: Option<Stress>,
}

/// Whether a pier has columns along the doors and windows that bound it. The worst comes last.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Jambs {
    /// Or it has no opening beside it.
    #[default]
    Framed,
    Unknown,
    Open,
}
