//! A work with the elements that it treats, and the record of what it did.

use std::ops::RangeInclusive;

use super::Work;
use crate::base::diagnostic::Place;
use crate::base::message::Name;
use crate::model::Level;

#[derive(Clone, Debug)]
pub struct Alternative {
    pub name: Name,
    pub measures: Vec<Measure>,
}

#[derive(Clone, Debug)]
pub struct Measure {
    /// An index into the building's blocks; none for all of them.
    pub block: Option<usize>,
    pub levels: Option<RangeInclusive<Level>>,
    pub selection: Selection,
    pub work: Work,
    /// Where the project describes it.
    pub place: Place,
}

/// The elements that a measure treats.
#[derive(Clone, Debug, PartialEq)]
pub enum Selection {
    /// Every one that the measure suits.
    All,
    Named(Vec<Name>),
}

impl Selection {
    pub(super) fn includes(&self, name: &Name) -> bool {
        match self {
            Self::All => true,
            Self::Named(names) => names.contains(name),
        }
    }
}

/// What one measure did in one block.
#[derive(Clone, Debug)]
pub struct Done {
    pub work: Work,
    pub block: usize,
    pub elements: Vec<(Name, Level)>,
    /// The walls whose piers are among the elements.
    pub cut_walls: Vec<Name>,
    /// The faces of wall or of member that lose their finish, storey by storey.
    pub faces: usize,
}
