//! The building as it is or as it would be: blocks, storeys, walls and their materials.

mod another_storey;
mod damage;
mod device;
mod direction;
mod element;
mod footprint;
pub mod layout;
mod material;
pub mod members;
mod plan;
pub mod record;
mod strengthening;
mod surveyed;
mod wall;

pub use damage::{Condition, Damage, DamageKind, Grade};
pub use device::{Device, Dissipator, Support};
pub use direction::{Direction, PerDirection};
pub use element::ElementId;
pub use footprint::{Footprint, Over};
pub use material::{Concrete, Masonry, Material, MaterialId, MaterialKind};
pub use plan::{Beam, Column, Coupling, Idealisation, ModalRule, Panel, Plan, Procedure, Role, Slab, Span, Strip};
pub use strengthening::{Brace, Composite, Jacket, Mesh, Posts, Tube};
pub use surveyed::{Opening, Pier, SurveyedWall, WallOpening};
pub use wall::{Confinement, Partition, PartitionKind, Steel, Wall};

use std::sync::Arc;

use crate::base::geometry::Point;
use crate::base::message::Name;
use crate::base::units::{Area, Force, Length, Moment, Time, cm, m};
use crate::codes::e030::{Category, Hazard, Profile, Zone};
use crate::codes::e080;

#[derive(Clone, Debug)]
pub struct Building {
    pub site: Site,
    pub materials: Vec<Material>,
    pub blocks: Vec<Block>,
}

impl Building {
    pub fn material(&self, id: MaterialId) -> &Material {
        &self.materials[id.0]
    }

    /// Of all its storeys, if each has one.
    pub fn floor_area(&self) -> Option<Area> {
        self.blocks.iter().flat_map(|block| &block.storeys).map(|storey| storey.area).sum()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub zone: Zone,
    pub soil: Profile,
    pub category: Category,
    pub hazard: Hazard,
    /// When the building was built.
    pub year: Option<usize>,
    /// What the soil allows, as adopted or from the tests.
    pub ground: Option<members::Soil>,
}

impl Site {
    /// Whether it was built under the code of 1977, or before.
    pub fn is_old(&self) -> bool {
        self.year.is_some_and(|year| year < crate::codes::e030::code_of_1977::YEARS.end)
    }

    pub fn is_firm(&self) -> bool {
        e080::is_firm(self.soil, self.ground.map(|soil| soil.allowable))
    }
}

/// A storey's place in its block, from 0. Users count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Level(pub usize);

impl Level {
    pub fn number(self) -> usize {
        self.0 + 1
    }

    pub fn below(self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }
}

#[derive(Clone, Debug)]
pub struct Storey {
    pub height: Length,
    pub clear_height: Length,
    pub area: Option<Area>,
    /// The seismic weight at the floor over this storey; nothing where the plan's slabs give it.
    pub weight: Force,
    /// The stated centre of that weight, and the floor's size along X and Y.
    pub centre: Option<Point>,
    pub size: Option<Point>,
}

/// A part of the building that sways alone.
#[derive(Clone, Debug)]
pub struct Block {
    pub id: Name,
    pub storeys: Vec<Storey>,
    pub walls: Vec<Wall>,
    pub plan: Option<Arc<Plan>>,
    pub joints: Vec<Joint>,
    pub partitions: Vec<Partition>,
    pub damage: Vec<Damage>,
    pub footings: Vec<Footprint>,
    /// Those listed with their own loads.
    pub members: Arc<[members::Member]>,
    pub imported: Option<Arc<Imported>>,
    pub ia: Option<f64>,
    pub ip: Option<f64>,
    /// R0 for unreinforced masonry, to which E.030 gives none.
    pub r_unreinforced: Option<f64>,
    /// The most that R0 may be for concrete that lacks ductile detailing.
    pub r_concrete: Option<f64>,
    /// For the static method, in place of hn / CT.
    pub periods: PerDirection<Option<Time>>,
}

/// A gap that must take the block's sway in a direction.
#[derive(Clone, Debug)]
pub struct Joint {
    pub name: Name,
    pub direction: Direction,
    pub gap: Length,
    pub beyond: Beyond,
}

#[derive(Clone, Debug)]
pub enum Beyond {
    Block(Name),
    /// The gap is then to the lot line. `set_back` says whether the neighbour has left its own.
    Neighbour {
        height: Option<Length>,
        set_back: bool,
    },
}

impl Block {
    pub fn levels(&self) -> impl DoubleEndedIterator<Item = Level> + use<> {
        (0..self.storeys.len()).map(Level)
    }

    pub fn storey(&self, level: Level) -> &Storey {
        &self.storeys[level.0]
    }

    /// The height of the floor over a storey, from the ground.
    pub fn elevation(&self, level: Level) -> Length {
        self.storeys[..=level.0].iter().map(|storey| storey.height).sum()
    }

    pub fn height(&self) -> Length {
        self.storeys.iter().map(|storey| storey.height).sum()
    }

    /// Whether any part of the floor over a storey is no diaphragm.
    pub fn is_flexible(&self, level: Level) -> bool {
        self.plan.iter().flat_map(|plan| plan.slabs_on(level)).any(|slab| slab.flexible)
    }

    /// Whether an infill leaves a length of column free between it and the beam over it.
    pub fn is_partial(&self, infill: &Panel) -> bool {
        infill.height + cm(5.0) < self.height_under_beams(infill.level, infill.axis)
    }

    /// The clear height along a line, under any beam on it.
    pub fn height_under_beams(&self, level: Level, axis: crate::base::geometry::Segment) -> Length {
        let beams = self.plan.iter().flat_map(|plan| &plan.beams).filter(|beam| beam.level == level);
        let over = beams.filter(|beam| {
            beam.axis.distance_to(axis.middle()) < beam.width.value
                && crate::base::geometry::cross(beam.axis.unit(), axis.unit()).abs() < 0.1
        });
        over.map(|beam| self.storey(level).height - beam.depth).fold(self.storey(level).clear_height, Length::min)
    }

    /// A storey's walls, with their indices in [`Block::walls`].
    pub fn walls_on(&self, level: Level) -> impl Iterator<Item = (usize, &Wall)> + Clone {
        self.walls.iter().enumerate().filter(move |(_, wall)| wall.level == level)
    }

    /// Whether any wall, confinement or frame member is of a material.
    pub fn is_made_of(&self, material: MaterialId) -> bool {
        let walls = self
            .walls
            .iter()
            .flat_map(|wall| {
                [Some(wall.material), wall.confinement.as_ref().and_then(|confinement| confinement.concrete)]
            })
            .flatten();
        let framed = self.plan.iter().flat_map(|plan| {
            plan.columns
                .iter()
                .map(|column| column.material)
                .chain(plan.beams.iter().map(|beam| beam.material))
                .chain(plan.infills().map(|infill| infill.material))
        });
        walls.chain(framed).any(|used| used == material)
    }

    /// E.080's U and least density, by the most demanding use of any floor.
    pub fn adobe_use(&self, site: &Site) -> (f64, f64) {
        let uses =
            self.plan.iter().flat_map(|plan| &plan.slabs).map(|slab| e080::by_use(site.category, slab.occupancy));
        uses.fold(e080::by_use(site.category, None), |max, factors| if factors.0 > max.0 { factors } else { max })
    }

    pub fn adobe_coefficient(&self, site: &Site) -> f64 {
        e080::seismic_coefficient(site.zone, site.is_firm(), self.adobe_use(site).0)
    }

    /// The longest stretch of a wall between cross walls, if they meet both its ends or the survey gives it.
    pub fn braced_span(&self, index: usize) -> Option<Length> {
        let wall = &self.walls[index];
        wall.braced_length.or_else(|| {
            let flanges = &self.plan.as_ref()?.layout.flanges[index];
            let at_end = |end: f64| {
                flanges.iter().any(|flange| (flange.at - end).abs() <= self.walls[flange.wall].thickness.value + 0.02)
            };
            let to_next =
                |at: f64| flanges.iter().map(|other| other.at - at).filter(|gap| *gap > 0.01).reduce(f64::min);
            flanges
                .iter()
                .filter_map(|flange| to_next(flange.at))
                .reduce(f64::max)
                .filter(|_| at_end(0.0) && at_end(wall.length.value))
                .map(m)
        })
    }

    /// The length of the whole wall that an opening was cut in.
    pub fn cut_length(&self, opening: &Panel) -> Option<Length> {
        let whole = &opening.opening.as_ref()?.wall.name;
        let piers = self.walls_on(opening.level).filter(|(_, wall)| wall.parent() == Some(whole));
        let panels = self.plan.iter().flat_map(|plan| &plan.panels);
        let openings = panels.filter(|panel| panel.is_opening_of(whole, opening.level));
        Some(piers.map(|(_, wall)| wall.length).chain(openings.map(|panel| m(panel.axis.length()))).sum())
    }

    /// The wall that stands mostly on a wall.
    pub fn wall_over(&self, index: usize) -> Option<usize> {
        let stands_on = |(upper, wall): &(usize, &Wall)| match &self.plan {
            Some(plan) => {
                wall.grounded && plan.layout.under[*upper].iter().any(|(lower, share)| *lower == index && *share > 0.5)
            }
            None => wall.name == self.walls[index].name,
        };
        self.walls_on(Level(self.walls[index].level.0 + 1)).find(stands_on).map(|(upper, _)| upper)
    }

    /// The wall that a wall mostly stands on.
    pub fn wall_beneath(&self, index: usize) -> Option<usize> {
        let Some(plan) = &self.plan else { return self.wall_under(&self.walls[index]) };
        let walls = plan.layout.under[index]
            .iter()
            .filter(|(lower, _)| self.walls[index].grounded && *lower < self.walls.len());
        walls.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(lower, _)| *lower)
    }

    /// The wall at the foot of the stack that a wall stands on.
    pub fn ground_wall(&self, index: usize) -> usize {
        std::iter::successors(Some(index), |upper| self.wall_beneath(*upper)).last().unwrap_or(index)
    }

    /// Of everything that a measure can treat, some more than once.
    pub fn names(&self) -> impl Iterator<Item = &Name> {
        let framed = self.plan.iter().flat_map(|plan| {
            let (columns, beams) =
                (plan.columns.iter().map(|column| &column.name), plan.beams.iter().map(|beam| &beam.name));
            columns
                .chain(beams)
                .chain(plan.panels.iter().map(|panel| &panel.name))
                .chain(plan.braces.iter().map(|brace| &brace.name))
                .chain(plan.devices.iter().map(|device| &device.name))
        });
        let walls = self.walls.iter().flat_map(|wall| [Some(&wall.name), wall.parent()]).flatten();
        walls
            .chain(framed)
            .chain(self.partitions.iter().map(|partition| &partition.name))
            .chain(self.joints.iter().map(|joint| &joint.name))
    }

    /// The least height that a partial infill along an axis leaves free on a column.
    pub fn free_height(&self, column: &Column, axis: usize) -> Option<Length> {
        let beside = self.plan.iter().flat_map(|plan| plan.struts()).filter(|infill| {
            infill.level == column.level
                && infill.axis.line().nearer_axis() == axis
                && infill.axis.distance_to(column.at) <= 1.5 * column.reach()
                && self.is_partial(infill)
        });
        beside.map(|infill| self.height_under_beams(infill.level, infill.axis) - infill.height).reduce(Length::min)
    }

    /// The wall of the same name on the storey below.
    pub fn wall_under(&self, wall: &Wall) -> Option<usize> {
        self.walls_on(wall.level.below()?).find(|(_, lower)| lower.name == wall.name).map(|(index, _)| index)
    }
}

/// Forces from the engineer's own model, under the moderate earthquake.
#[derive(Clone, Debug)]
pub struct Imported {
    /// One for each of [`Block::walls`].
    pub walls: Vec<ImportedForces>,
    pub storey_shears: Vec<PerDirection<Option<Force>>>,
    /// The stated weight that the model had, by which its forces follow a small change of mass.
    pub weight: Option<Force>,
}

#[derive(Clone, Copy, Debug)]
pub struct ImportedForces {
    pub pg: Force,
    pub pm: Option<Force>,
    pub ve: Force,
    pub me: Moment,
}
