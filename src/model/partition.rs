//! Partitions, parapets, gables and fences.

use super::storey::Level;
use super::{Direction, MaterialId, Posts};
use crate::base::keyword::keywords;
use crate::base::message::Name;
use crate::base::units::{Force, Length};
use crate::codes::e070;

keywords! {
    pub enum PartitionKind in "partition" {
        Partition = "partition" | "tabique",
        Facade = "facade" | "fachada",
        Parapet = "parapet" | "parapeto",
        Gable = "gable" | "timpano" | "hastial",
        Fence = "fence" | "cerco",
    }
}

impl PartitionKind {
    pub fn is_on_top(self) -> bool {
        matches!(self, Self::Parapet | Self::Gable)
    }
}

/// A wall that bears nothing and braces nothing.
#[derive(Clone, Debug)]
pub struct Partition {
    pub name: Name,
    pub kind: PartitionKind,
    /// The storey that it stands in, which for one on the roof is past the top.
    pub level: Level,
    pub direction: Option<Direction>,
    /// Between its braces.
    pub length: Length,
    pub height: Length,
    pub thickness: Length,
    pub plaster: Length,
    pub material: MaterialId,
    pub edges: e070::Edges,
    pub tie: Option<Force>,
    pub posts: Option<Posts>,
}

impl Partition {
    /// The storey that its table names.
    pub fn storey(&self) -> Level {
        self.level.below().filter(|_| self.kind.is_on_top()).unwrap_or(self.level)
    }
}
