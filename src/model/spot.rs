//! A place in a block.

use super::partition::Partition;
use super::storey::Level;
use super::{Direction, ElementId, Wall};
use crate::base::message::Name;

/// Where in a block a check or a finding applies.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Spot {
    pub level: Option<Level>,
    pub direction: Option<Direction>,
    pub element: Option<ElementId>,
}

impl Spot {
    /// Its element's, as it is shown.
    pub fn name(&self) -> Option<Name> {
        self.element.as_ref().map(ElementId::name)
    }

    pub fn storey(level: Level, direction: Direction) -> Self {
        Self { level: Some(level), direction: Some(direction), element: None }
    }

    pub fn along(direction: Direction) -> Self {
        Self { direction: Some(direction), ..Self::default() }
    }

    /// Across a partition's plane, on the storey that its table names.
    pub fn across(partition: &Partition) -> Self {
        Self {
            level: Some(partition.storey()),
            direction: partition.direction.map(Direction::other),
            element: Some(ElementId::Partition(partition.name.clone())),
        }
    }

    pub fn wall(wall: &Wall) -> Self {
        Self { element: Some(wall.id()), ..Self::storey(wall.level, wall.direction) }
    }
}
