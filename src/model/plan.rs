//! What a block has when its members have coordinates: frames, infills, floors and how to idealise them.

use std::sync::Arc;

use geo::{Area as _, MultiPolygon};

use super::layout::Layout;
use super::members::{Basis, Cage};
use super::{Brace, Condition, Device, Direction, ElementId, Level, MaterialId, Posts, WallOpening};
use crate::base::geometry::{Point, Segment, distance, point};
use crate::base::keyword::keywords;
use crate::base::message::Name;
use crate::base::turn::Turn;
use crate::base::units::{Area, Length, LineLoad, Stress, cm, kgf_m2, m2};
use crate::codes::e020;
use crate::codes::e020::Occupancy;
use crate::codes::e070::Edges;

#[derive(Clone, Debug)]
pub struct Column {
    pub name: Name,
    pub level: Level,
    pub at: Point,
    /// Along X and along Y.
    pub sides: [Length; 2],
    pub condition: Condition,
    pub material: MaterialId,
    pub basis: Basis,
    pub cage: Cage,
    /// The share of its strength that is relied on, which is less than one with a jacket.
    pub efficiency: f64,
}

impl Column {
    pub fn area(&self) -> Area {
        self.sides[0] * self.sides[1]
    }

    /// How far from its centre a member may end and still meet it.
    pub fn reach(&self) -> f64 {
        self.sides[0].max(self.sides[1]).value / 2.0 + 0.01
    }

    pub fn outline(&self) -> [Point; 4] {
        let half = point(self.sides[0].value / 2.0, 0.0);
        Segment { start: self.at - half, end: self.at + half }.outline(self.sides[1].value)
    }
}

/// At the floor over its storey.
#[derive(Clone, Debug)]
pub struct Beam {
    pub name: Name,
    pub level: Level,
    pub axis: Segment,
    pub width: Length,
    pub depth: Length,
    pub material: MaterialId,
    pub basis: Basis,
    pub cage: Cage,
    /// As for a column.
    pub efficiency: f64,
}

/// Masonry that bears no floor: between the columns of a frame, or over and under an opening.
#[derive(Clone, Debug)]
pub struct Panel {
    pub name: Name,
    pub level: Level,
    pub axis: Segment,
    pub thickness: Length,
    pub plaster: Length,
    pub material: MaterialId,
    /// From the floor.
    pub height: Length,
    pub role: Role,
    /// For the masonry over and under an opening, its place in its wall.
    pub opening: Option<WallOpening>,
    pub condition: Condition,
    /// Those that hold it across its plane, where the survey says.
    pub edges: Option<Edges>,
    pub posts: Option<Posts>,
}

impl Panel {
    pub fn id(&self) -> ElementId {
        self.opening.as_ref().map_or_else(|| ElementId::Infill(self.name.clone()), WallOpening::id)
    }

    pub fn is_opening_of(&self, wall: &Name, level: Level) -> bool {
        self.level == level && self.opening.as_ref().is_some_and(|opening| opening.wall.name == *wall)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// Built against its columns, so it braces them.
    Infill,
    /// Parted from its columns by a joint.
    Isolated,
    /// The sill of an opening, with this depth of wall over the opening.
    Opening(Length),
}

keywords! {
    /// The way that a slab carries its load.
    pub enum Span in "span" { TwoWay = "two-way" | "dos direcciones", X = "x" | "one-way-x", Y = "y" | "one-way-y" }
}

impl Span {
    pub fn direction(self) -> Option<Direction> {
        match self {
            Self::TwoWay => None,
            Self::X => Some(Direction::X),
            Self::Y => Some(Direction::Y),
        }
    }
}

/// A part of the floor over a storey.
#[derive(Clone, Debug)]
pub struct Slab {
    pub level: Level,
    /// With its voids.
    pub shape: MultiPolygon,
    pub span: Span,
    pub thickness: Length,
    /// With its own weight.
    pub dead: Stress,
    pub live: Stress,
    pub occupancy: Option<Occupancy>,
    pub flexible: bool,
}

/// What a light roof gives way to, and the finishes on it. Assumed.
const NEW_SLAB: Length = cm(20.0);
const FINISHES: Stress = kgf_m2(100.0);

impl Slab {
    /// A ribbed slab takes the place of a flexible floor or roof.
    pub fn rebuild_in_concrete(&mut self) {
        (self.flexible, self.thickness) = (false, NEW_SLAB);
        self.dead = self.dead.max(e020::ribbed_slab(NEW_SLAB).unwrap_or_default() + FINISHES);
    }

    pub fn area(&self) -> Area {
        m2(self.shape.unsigned_area())
    }

    /// Sheets or cane, which no concrete can be cast on. A timber floor weighs more. Assumed.
    pub fn is_light_roof(&self) -> bool {
        self.flexible && (self.occupancy == Some(Occupancy::LightRoof) || self.dead < kgf_m2(40.0))
    }
}

/// On the floor over its storey.
#[derive(Clone, Debug)]
pub struct Strip {
    pub level: Level,
    pub axis: Segment,
    pub dead: LineLoad,
    pub live: LineLoad,
}

keywords! {
    pub enum Procedure in "procedure" { Static = "static" | "estatico", Modal = "modal" | "dinamico" }
}

keywords! {
    pub enum Coupling in "coupling" { Beams = "beams" | "vigas", None = "none" | "ninguno" }
}

keywords! {
    pub enum ModalRule in "modal-rule" { Cqc = "cqc", Alternative = "alternative" | "abs-srss" }
}

#[derive(Clone, Copy, Debug)]
pub struct Idealisation {
    /// With none, static where E.030 allows it.
    pub procedure: Option<Procedure>,
    pub rule: ModalRule,
    pub flanges: bool,
    pub transform_columns: bool,
    pub coupling: Coupling,
    /// Whether infills brace their frames, or only weigh on them.
    pub struts: bool,
    /// Whether the static method takes the period of the model's own modes.
    pub modal_period: bool,
    /// Of the lintels that are assumed where coupling is asked for and no beam is given.
    pub lintel_depth: Option<Length>,
    /// Whether, with no beams given, only walls that have bond beams are coupled, and by those.
    pub by_bond_beams: bool,
    /// Whether floors that are cast are taken to be rigid.
    pub rigid_floors: bool,
}

#[derive(Clone, Debug)]
pub struct Plan {
    pub columns: Vec<Column>,
    pub beams: Vec<Beam>,
    pub panels: Vec<Panel>,
    pub braces: Vec<Brace>,
    pub devices: Vec<Device>,
    /// With none, each storey states its own weight.
    pub slabs: Vec<Slab>,
    pub strips: Vec<Strip>,
    pub idealisation: Idealisation,
    /// What took its coordinates from the drawing's axes to its own.
    pub turn: Turn,
    /// What follows from the geometry alone. [`super::Block::lay_out`] renews it.
    pub layout: Arc<Layout>,
}

impl Plan {
    pub fn slabs_on(&self, level: Level) -> impl Iterator<Item = &Slab> + Clone {
        self.slabs.iter().filter(move |slab| slab.level == level)
    }

    /// An end of a line that comes to no column of a storey.
    pub fn unframed_end(&self, level: Level, axis: Segment) -> Option<Point> {
        let meets = |column: &Column, end: Point| {
            column.level == level
                && axis.line().offset(column.at).abs() <= column.reach()
                && distance(column.at, end) <= 1.5 * column.reach()
        };
        axis.ends().into_iter().find(|end| !self.columns.iter().any(|column| meets(column, *end)))
    }

    pub fn infills(&self) -> impl Iterator<Item = &Panel> + Clone {
        self.panels.iter().filter(|panel| panel.role == Role::Infill)
    }

    /// The infills that the analysis has as struts.
    pub fn struts(&self) -> impl Iterator<Item = &Panel> + Clone {
        self.infills().filter(|_| self.idealisation.struts)
    }
}
