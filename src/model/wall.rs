//! One wall on one storey.

use std::sync::Arc;

use super::confinement::Confinement;
use super::members::{Basis, WallSteel};
use super::{Classification, Composite, Condition, Direction, ElementId, Jacket, Level, MaterialId, Pier, WallClass};
use crate::base::geometry::{Segment, component};
use crate::base::message::Name;
use crate::base::units::{Area, Force, Length, at_most, cm, m};
use crate::codes::e070;

#[derive(Clone, Debug)]
pub struct Wall {
    pub name: Name,
    pub level: Level,
    /// Its place in the wall that openings cut it from.
    pub pier: Option<Arc<Pier>>,
    /// The axis that it is nearer to.
    pub direction: Direction,
    pub axis: Option<Segment>,
    /// With its confining columns.
    pub length: Length,
    /// Without plaster.
    pub thickness: Length,
    /// Of both faces together.
    pub plaster: Length,
    pub material: MaterialId,
    pub confinement: Option<Confinement>,
    pub jacket: Option<Jacket>,
    pub composite: Option<Composite>,
    /// Of a concrete wall.
    pub rebar: Option<Arc<(Basis, WallSteel)>>,
    /// Whether it closes the building's perimeter, where the survey says.
    pub perimeter: Option<bool>,
    /// Built under floors that already stand, so it carries only its own weight.
    pub added: bool,
    /// Whether walls carry it down to the foundation.
    pub grounded: bool,
    /// On an upper storey, where the ground steps up under it.
    pub is_founded: bool,
    /// [`Building::classify_walls`](super::Building::classify_walls) renews it.
    pub classification: Classification,
    pub condition: Condition,
    /// Those that hold it across its plane, where the survey says.
    pub edges: Option<e070::Edges>,
    /// Between the walls or buttresses that brace it, where the survey says.
    pub braced_length: Option<Length>,
    /// What its ties can hold at its top.
    pub tie: Option<Force>,
}

impl Wall {
    /// Assumed where the survey does not give it.
    pub const COLUMN_DEPTH: Length = Confinement::USUAL_DEPTH;
    pub const BEAM_DEPTH: Length = cm(20.0);

    pub fn id(&self) -> ElementId {
        self.pier.as_deref().map_or_else(|| ElementId::Wall(self.name.clone()), Pier::id)
    }

    /// The name of the wall that it is a pier of.
    pub fn parent(&self) -> Option<&Name> {
        self.pier.as_ref().map(|pier| &pier.wall.name)
    }

    /// Its confining columns: none, those surveyed, or one at each end.
    pub fn column_count(&self) -> usize {
        self.confinement.as_ref().map_or(0, |confinement| confinement.columns.unwrap_or(2))
    }

    pub fn column_depth(&self) -> Length {
        let surveyed = self.confinement.as_ref().and_then(|confinement| confinement.depth);
        surveyed.unwrap_or(Self::COLUMN_DEPTH).min(self.length / self.column_count().max(1) as f64)
    }

    pub fn is_on_ground(&self) -> bool {
        self.level == Level(0) || self.is_founded
    }

    pub fn class(&self) -> WallClass {
        self.classification.class
    }

    /// Whether E.070 counts it as reinforced.
    pub fn is_reinforced(&self) -> bool {
        !matches!(self.class(), WallClass::Plain | WallClass::Adobe)
    }

    pub fn has_mesh_on_both_faces(&self) -> bool {
        self.jacket.is_some_and(|jacket| jacket.faces == 2)
    }

    /// Reinforced so that it holds together once it cracks, as E.030's R0 supposes. Mesh on one face alone does not.
    pub fn is_ductile(&self) -> bool {
        self.is_reinforced()
            && (self.class() != WallClass::Meshed || self.has_mesh_on_both_faces() || self.classification.is_framed)
    }

    /// Its confinement, unless mesh on both faces reinforces it in the old members' stead.
    pub fn needed_confinement(&self) -> Option<&Confinement> {
        self.confinement.as_ref().filter(|_| self.class() != WallClass::Meshed || !self.has_mesh_on_both_faces())
    }

    pub fn area(&self) -> Area {
        self.length * self.thickness
    }

    /// How much of the wall works in a direction, from 0 to 1.
    pub fn share_along(&self, direction: Direction) -> f64 {
        self.axis
            .map_or(f64::from(self.direction == direction), |axis| component(axis.unit(), direction.axis()).powi(2))
    }

    /// Whether it counts against lateral load. E.070 art. 17.
    pub fn counts(&self) -> bool {
        self.grounded && at_most(e070::MIN_LENGTH, self.length)
    }

    /// The least and the most that the longest panel between columns can be, from what was surveyed.
    pub fn panel_bounds(&self, confinement: &Confinement) -> (Length, Length) {
        match (confinement.longest_panel, confinement.columns) {
            (Some(panel), _) => (panel, panel),
            (None, Some(columns)) => (self.length / (columns - 1) as f64, self.length),
            (None, None) => (m(0.0), self.length),
        }
    }
}
