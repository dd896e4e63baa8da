//! What a wall is to the codes, as against what its row calls it.

use crate::base::keyword::keywords;

keywords! {
    #[derive(Default)]
    pub enum WallClass in "wall-class" {
        #[default]
        Plain = "plain",
        Adobe = "adobe",
        Confined = "confined",
        /// Jacketed with the least steel of reinforced masonry.
        Meshed = "meshed",
        Concrete = "concrete",
        /// A stub of a confined wall that is no longer than its own columns.
        Column = "column",
    }
}

keywords! {
    /// Why a wall that is said to be confined is not.
    pub enum Defect in "defect" {
        NoBars = "no-bars",
        OpenJambs = "open-jambs",
        NotGrounded = "not-grounded",
        ShallowColumns = "shallow-columns",
        LongPanel = "long-panel",
        HollowUnits = "hollow-units",
        WeakConcrete = "weak-concrete",
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Classification {
    pub class: WallClass,
    /// Whether reinforced columns and a bond beam surround it, good enough or not.
    pub is_framed: bool,
    pub defect: Option<Defect>,
}
