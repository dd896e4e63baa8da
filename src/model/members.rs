//! Concrete members with their loads and whatever is known of their steel.

use super::{ElementId, Level, MaterialId};
use crate::base::geometry::Point;
use crate::base::keyword::keywords;
use crate::base::units::{Force, Length, Moment, Stress};
use crate::codes::bars::{Bars, Spaced};
use crate::codes::e060::two_way::Panel;
use crate::codes::e060::{Cases, Combination, Continuity, Detailing, Grades, MIN_SEISMIC_STRENGTH};

#[derive(Clone, Debug)]
pub struct Member {
    pub id: ElementId,
    pub level: Option<Level>,
    /// In a project, the concrete whose f'c replaces that of `basis`.
    pub material: Option<MaterialId>,
    pub basis: Basis,
    pub shape: Shape,
    /// The length of it that there is to build.
    pub run: Length,
}

#[derive(Clone, Copy, Debug)]
pub struct Basis {
    pub grades: Grades,
    pub detailing: Detailing,
    /// In place of the code's.
    pub cover: Option<Length>,
    /// Whether what is not given may be designed. In an existing member it is unknown.
    pub is_new: bool,
    /// Whether a retrofit builds it, and so pays for it.
    pub in_retrofit: bool,
}

impl Basis {
    pub fn usual(is_new: bool) -> Self {
        Self {
            grades: Grades::usual(MIN_SEISMIC_STRENGTH),
            detailing: Detailing::None,
            cover: None,
            is_new,
            in_retrofit: false,
        }
    }

    pub fn of_retrofit() -> Self {
        Self { in_retrofit: true, ..Self::usual(true) }
    }
}

#[derive(Clone, Debug)]
pub enum Shape {
    Beam(Beam),
    Column(Column),
    Wall(Wall),
    Slab(Slab),
    Footing(Footing),
}

/// A factored force, and the part of it that the earthquake gives.
#[derive(Clone, Copy, Debug, Default)]
pub struct FactoredForce<Q> {
    pub total: Q,
    pub quake: Q,
}

#[derive(Clone, Copy, Debug)]
pub struct Hoops {
    /// At the member's ends.
    pub ends: Spaced,
    pub middle: Length,
    /// Those that run along the section's width, and along its depth.
    pub legs: [usize; 2],
}

/// The steel of a beam or column. A column's bars are the first.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cage {
    /// At the bottom and at the top.
    pub bars: [Option<Bars>; 2],
    pub hoops: Option<Hoops>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct BeamLoads {
    /// Sagging and hogging.
    pub moments: [Option<FactoredForce<Moment>>; 2],
    pub shear: Option<FactoredForce<Force>>,
    /// At the face, from 1.25 (D + L) on a simple span.
    pub gravity_shear: Option<Force>,
}

#[derive(Clone, Copy, Debug)]
pub struct Beam {
    pub width: Length,
    pub depth: Length,
    /// Where it is stated; else it follows from the bars.
    pub effective: Option<Length>,
    /// Its width and thickness.
    pub flange: Option<[Length; 2]>,
    /// The clear span.
    pub span: Option<(Length, Continuity)>,
    pub loads: BeamLoads,
    pub cage: Cage,
}

#[derive(Clone, Debug)]
pub struct Column {
    /// Its width and depth, or twice its diameter.
    pub sides: [Length; 2],
    pub round: bool,
    /// The clear height along each side.
    pub clear: Option<[Length; 2]>,
    /// k, and M1 / M2.
    pub length_factor: f64,
    pub end_ratio: f64,
    /// Q of its storey.
    pub stability: [f64; 2],
    /// At the joint over it: ΣMn of the beams, and Mn of the column above, which is its own unless given.
    pub joint: [Option<(Moment, Option<Moment>)>; 2],
    /// The share of its strength that it is relied on for.
    pub efficiency: f64,
    pub loads: Vec<Combination>,
    pub cage: Cage,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct WallSteel {
    /// At each end.
    pub ends: Option<Bars>,
    /// In each layer.
    pub vertical: Option<Spaced>,
    pub horizontal: Option<Spaced>,
    pub layers: Option<usize>,
    /// Whether its construction joints were roughened.
    pub rough_joints: Option<bool>,
    /// The hoops of each end, and the length that they enclose.
    pub boundary: Option<(Spaced, Length)>,
}

#[derive(Clone, Debug)]
pub struct Wall {
    pub length: Length,
    pub thickness: Length,
    /// From its base to its top, and between floors.
    pub height: Option<Length>,
    pub clear: Option<Length>,
    pub r: f64,
    /// Whether it has the least sizes and concrete of walls of limited ductility. E.060 art. 21.9.3.2 and 21.10.1.
    pub limited: bool,
    /// Of its top, inelastic.
    pub displacement: Option<Length>,
    /// Over its base, the base's Mn / Mua, or 1 past the height where it may yield.
    pub amplification: Option<f64>,
    pub loads: Vec<Combination>,
    pub steel: WallSteel,
}

keywords! {
    pub enum SlabKind in "slab" {
        Ribbed = "ribbed" | "aligerada",
        Solid = "solid" | "maciza",
        TwoWay = "two-way" | "dos direcciones",
        Stair = "stair" | "escalera",
    }
}

/// Service loads are dead and then live.
#[derive(Clone, Debug)]
pub enum Spanning {
    /// Factored, for one rib or one metre: sagging and hogging, and shear.
    Given([Option<Moment>; 2], Option<Force>),
    OneWay {
        spans: Vec<Length>,
        overhangs: [Option<Length>; 2],
        loads: [Stress; 2],
    },
    TwoWay {
        panel: Panel,
        loads: [Stress; 2],
    },
}

#[derive(Clone, Debug)]
pub struct Slab {
    pub kind: SlabKind,
    pub thickness: Length,
    pub effective: Length,
    /// The width that is worked: a rib's spacing, or one metre.
    pub strip: Length,
    /// A rib's width, and the topping's thickness.
    pub rib: Option<[Length; 2]>,
    pub spanning: Spanning,
    /// Bottom and top, along the main span and then across it. A rib's bars are one group at the ribs' spacing.
    pub bars: [Option<(usize, Spaced)>; 4],
}

/// What the soil allows under service loads.
#[derive(Clone, Copy, Debug)]
pub struct Soil {
    pub allowable: Stress,
    /// Its modulus and Poisson's ratio, and the settlement allowed.
    pub elastic: Option<(Stress, f64, Length)>,
}

/// A column or wall on a footing.
#[derive(Clone, Copy, Debug)]
pub struct Pedestal {
    /// From the footing's centre.
    pub at: Point,
    pub sides: [Length; 2],
    pub masonry: bool,
    pub cases: Cases,
}

/// A rigid rectangle. A strip is one metre of it.
#[derive(Clone, Debug)]
pub struct Footing {
    /// Its width and length.
    pub sides: [Option<Length>; 2],
    pub thickness: Option<Length>,
    pub effective: Option<Length>,
    /// Of its base, under the ground.
    pub depth: Length,
    pub is_strip: bool,
    /// Whether it is tied to the other strips of a building, so that it may lift in an earthquake.
    pub in_grid: bool,
    /// Whether it is built under an old one.
    pub underpins: bool,
    /// The most that may be designed for its length under a wall.
    pub longest: Option<Length>,
    pub pedestals: Vec<Pedestal>,
    pub soil: Option<Soil>,
    /// At the bottom along the width and along the length, and at the top both ways.
    pub bars: [Option<Spaced>; 3],
}
