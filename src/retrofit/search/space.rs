//! What the search may choose among.

use std::ops::RangeInclusive;

use super::Allowed;
use crate::assess::checks::floors;
use crate::assess::{CheckKind, Outcome, Status};
use crate::base::diagnostic::Place;
use crate::base::geometry::{Point, Segment, point};
use crate::base::message::Name;
use crate::base::units::{Length, at_most, cm, kn, m, mm, ratio};
use crate::codes::{e060, e070};
use crate::model::{
    Block, Building, Direction, Jacket, Level, Masonry, Mesh, PartitionKind, Plan, Role, Wall, WallClass,
};
use crate::retrofit::{Measure, NewConcrete, NewWall, Selection, Work};

/// One thing that can be left as it is or treated in one of some ways.
#[derive(Clone, Debug)]
pub struct Slot {
    pub block: usize,
    pub name: Name,
    /// None for what runs up through the storeys.
    pub level: Option<Level>,
    /// From the lightest.
    pub options: Vec<Vec<Measure>>,
    /// Whether it treats a masonry wall that stands, on one storey.
    pub is_wall: bool,
    /// That which it strengthens, for a wall.
    pub direction: Option<Direction>,
}

/// For each slot, its option from 1, or 0 for none.
pub type Choice = Vec<u8>;

pub struct Space {
    pub slots: Vec<Slot>,
}

struct Builder<'a> {
    building: &'a Building,
    allowed: &'a Allowed,
    index: usize,
    block: &'a Block,
    concrete: NewConcrete,
    slots: Vec<Slot>,
}

type Way = (Vec<Work>, RangeInclusive<Level>);

/// 2.5 cm of mortar over the lightest mesh that makes the wall reinforced.
fn jacket(wall: &Wall, faces: usize) -> Work {
    let with = |wire: f64| Jacket {
        faces,
        thickness: cm(2.5),
        mesh: Mesh { wire: mm(wire), spacing: cm(15.0), fy: e060::USUAL_FY },
    };
    let enough = |jacket: &Jacket| ratio(jacket.steel(), wall.thickness) >= e070::MIN_STEEL_RATIO;
    Work::MeshJacket([4.5, 6.0, 8.0].map(with).into_iter().find(enough).unwrap_or(with(8.0)))
}

impl Builder<'_> {
    fn add(&mut self, name: &Name, level: Option<Level>, options: impl IntoIterator<Item = Way>) -> Option<&mut Slot> {
        let measure = |work: Work, levels: &RangeInclusive<Level>| Measure {
            block: Some(self.index),
            levels: Some(levels.clone()),
            selection: if work.kind().selector().is_some() {
                Selection::Named(vec![name.clone()])
            } else {
                Selection::All
            },
            work,
            place: Place::default(),
        };
        let permitted =
            options.into_iter().filter(|(works, _)| works.iter().all(|work| self.allowed.permits(work.kind())));
        let options: Vec<Vec<Measure>> = permitted
            .map(|(works, levels)| works.into_iter().map(|work| measure(work, &levels)).collect())
            .take(200)
            .collect();
        (!options.is_empty() && !self.allowed.untouchable.contains(name)).then(|| {
            self.slots.push_mut(Slot {
                block: self.index,
                name: name.clone(),
                level,
                options,
                is_wall: false,
                direction: None,
            })
        })
    }

    fn on(&mut self, name: &Name, level: Level, options: Vec<Vec<Work>>) -> Option<&mut Slot> {
        self.add(name, Some(level), options.into_iter().map(|works| (works, level..=level)))
    }

    /// Each of some works, from the ground up to each storey until `top`.
    fn rising(&mut self, name: &Name, top: Level, works: &[Work], direction: Option<Direction>) {
        let ways =
            (0..=top.0).flat_map(|top| works.iter().map(move |work| (vec![work.clone()], Level(0)..=Level(top))));
        self.add(name, None, ways).into_iter().for_each(|slot| slot.direction = direction);
    }

    fn is_listed(wall: &Wall, names: &[Name]) -> bool {
        names.contains(&wall.name) || wall.parent().is_some_and(|parent| names.contains(parent))
    }

    fn has_one_face(&self, wall: &Wall) -> bool {
        Self::is_listed(wall, &self.allowed.one_face)
            && self.allowed.one_face_levels.as_ref().is_none_or(|levels| levels.contains(&wall.level))
    }

    fn wall(&mut self, wall: &Wall, masonry: &Masonry, has_weak_members: bool) {
        let confine = |recast: bool| Work::Confine { concrete: self.concrete, recast };
        let too_long = |confinement| {
            !at_most(wall.panel_bounds(confinement).1, e070::max_panel(self.block.storey(wall.level).height).result)
        };
        let frame = wall.confinement.as_ref().filter(|_| wall.classification.is_framed);
        let framing: Vec<Work> = match frame {
            None => vec![confine(false)],
            Some(confinement) => {
                [too_long(confinement).then(|| confine(false)), has_weak_members.then(|| confine(true))]
                    .into_iter()
                    .flatten()
                    .collect()
            }
        };
        let jackets: Vec<Work> =
            (1..=2 - usize::from(self.has_one_face(wall))).map(|faces| jacket(wall, faces)).collect();
        let alone = framing.iter().chain(&jackets).map(|work| vec![work.clone()]);
        let both = framing
            .iter()
            .filter(|_| wall.class() == WallClass::Plain)
            .flat_map(|frame| jackets.iter().map(|jacket| vec![frame.clone(), jacket.clone()]));
        let options: Vec<Vec<Work>> = match masonry.is_adobe() {
            true => Vec::from_iter(wall.confinement.is_none().then(|| vec![Work::Geogrid])),
            false => alone.chain(both).collect(),
        };
        self.on(&wall.name, wall.level, options)
            .into_iter()
            .for_each(|slot| (slot.is_wall, slot.direction) = (true, Some(wall.direction)));
        if (0.01..0.9).contains(&wall.condition.strength) {
            self.on(&wall.name, wall.level, vec![vec![Work::Injection]]);
        }
    }

    fn walls(&mut self, outcome: &Outcome) {
        let (block, building) = (self.block, self.building);

        let weak = outcome.results[self.index].checks.iter().filter(|check| {
            use CheckKind::*;
            check.status == Status::Fail
                && matches!(
                    check.of.unwrap_or(check.kind),
                    ColumnSection
                        | ColumnCore
                        | ColumnSteel
                        | Stirrups
                        | BondBeam
                        | HorizontalSteel
                        | ConfiningConcrete
                        | BeamDepth
                        | Frame
                        | Braces
                )
        });
        for (index, wall) in
            block.walls.iter().enumerate().filter(|(_, wall)| !Self::is_listed(wall, &self.allowed.untouchable))
        {
            let Some(masonry) =
                building.material(wall.material).masonry().filter(|_| wall.class() != WallClass::Column)
            else {
                continue;
            };
            let id = wall.id();
            self.wall(wall, masonry, weak.clone().any(|check| check.spot.element.as_ref() == Some(&id)));
            if wall.level == Level(0) && wall.counts() && !masonry.is_adobe() && !self.has_one_face(wall) {
                let is_alike = |over: &usize| {
                    block.walls[*over].name == wall.name
                        && building.material(block.walls[*over].material).masonry().is_some()
                };
                let top = std::iter::successors(Some(index), |lower| block.wall_over(*lower).filter(is_alike))
                    .last()
                    .unwrap_or(index);
                self.rising(
                    &wall.name,
                    block.walls[top].level,
                    &[15.0, 25.0].map(|thick| Work::ReplaceWall(cm(thick), self.concrete)),
                    Some(wall.direction),
                );
            }
        }
    }

    fn place(&mut self, place: &NewWall) {
        let shortened = |share: f64, thickness: Length| {
            let length = cm(5.0) * ratio(share * place.length, cm(5.0)).floor();
            let axis = place.axis.map(|line| Segment { end: rounded(line.at(length.value)), ..line });
            let wall =
                NewWall { length: axis.map_or(length, |line| m(line.length())), axis, thickness, ..place.clone() };
            at_most(e070::MIN_LENGTH, length).then_some(Work::ConcreteWall(wall, self.concrete))
        };
        let works: Vec<Work> = [0.5, 0.75, 1.0]
            .into_iter()
            .flat_map(|share| [15.0, 25.0].map(|thick| shortened(share, cm(thick))))
            .flatten()
            .collect();
        self.rising(&place.name, Level(self.block.storeys.len() - 1), &works, Some(place.direction));
    }

    /// Just inside each bay of a frame's perimeter.
    fn perimeter_bays(&self, plan: &Plan) -> Vec<NewWall> {
        let outline = &plan.layout.outlines[0];
        let middle = (outline.bounds[0] + outline.bounds[1]) / 2.0;
        let framed =
            plan.layout.bays.iter().filter(|bay| {
                plan.beams[bay.beam].level == Level(0) && plan.unframed_end(Level(0), bay.axis).is_none()
            });
        let outer = framed.filter(|bay| bay.axis.length() > 2.0 && outline.is_on_edge(bay.axis, 0.5) == Some(true));
        let inside = |(at, bay): (usize, &crate::model::layout::Bay)| {
            let inwards = point(-bay.axis.unit().y, bay.axis.unit().x) * 0.35 * bay.axis.line().offset(middle).signum();
            let [start, end] =
                [0.5, bay.axis.length() - 0.5].map(|along| rounded(plan.turn.back(bay.axis.at(along) + inwards)));
            let (axis, direction) = (Segment { start, end }, Direction::nearest(Segment { start, end }));
            NewWall {
                name: Name::from(format!("PL-{}", at + 1)),
                direction,
                axis: Some(axis),
                length: m(axis.length()),
                thickness: cm(20.0),
            }
        };
        outer.enumerate().map(inside).collect()
    }

    fn frame(&mut self, plan: &Plan) {
        let (block, concrete) = (self.block, self.concrete);
        let posts = |spacing: f64| Work::BraceParapet(m(spacing), concrete);
        for panel in plan.panels.iter().filter(|panel| !matches!(panel.role, Role::Opening(_))) {
            let braced = || [vec![posts(2.0)], vec![posts(1.2)]].into_iter();
            let parted =
                [Vec::new()].into_iter().chain(braced()).map(|works| [vec![Work::SeparateInfill], works].concat());
            self.on(&panel.name, panel.level, braced().chain(parted.filter(|_| panel.role == Role::Infill)).collect());
        }
        for column in plan.columns.iter().filter(|column| column.level == Level(0)) {
            let top = plan
                .columns
                .iter()
                .filter(|upper| upper.name == column.name)
                .map(|upper| upper.level)
                .max()
                .unwrap_or(Level(0));
            self.rising(&column.name, top, &[7.5, 12.5].map(|thick| Work::ColumnJacket(cm(thick), concrete)), None);
        }
        for beam in &plan.beams {
            self.on(&beam.name, beam.level, vec![vec![Work::BeamJacket(cm(7.5), concrete)]]);
        }
        for level in block.levels().filter(|level| {
            block.is_flexible(*level) || plan.slabs_on(*level).any(|slab| floors::is_built_on(plan, slab))
        }) {
            self.on(&block.id, level, vec![vec![Work::StiffenFloor(cm(5.0))]]);
        }
    }

    fn details(&mut self) {
        let (block, concrete) = (self.block, self.concrete);
        for partition in &block.partitions {
            let options = match partition.kind {
                PartitionKind::Gable => [5.0, 15.0, 45.0].map(|force| vec![Work::Ties(kn(force))]),
                _ => [2.0, 1.4, 0.9].map(|spacing| vec![Work::BraceParapet(m(spacing), concrete)]),
            };
            self.on(&partition.name, partition.storey(), options.to_vec());
        }
        for joint in &block.joints {
            let widest = mm(((joint.gap + block.plaster_facing(joint.direction)).value * 1e3 + 1e-6).floor());
            self.on(
                &joint.name,
                Level(0),
                Vec::from_iter((widest > joint.gap + mm(0.5)).then(|| vec![Work::WidenJoint(widest)])),
            );
        }
        let walls = block
            .walls_through(Level(0))
            .map(|(_, wall)| (&wall.name, wall.parent(), self.building.material(wall.material).masonry().is_some()));
        let columns = block
            .plan
            .iter()
            .flat_map(|plan| &plan.columns)
            .filter(|column| column.level == Level(0))
            .map(|column| (&column.name, None, false));
        let founded: Vec<&Name> = walls
            .chain(columns)
            .filter(|(name, parent, masonry)| block.footprint([Some(name), *parent], *masonry).is_some())
            .map(|element| element.0)
            .collect();
        for name in founded {
            self.on(name, Level(0), vec![vec![Work::WidenFooting([None; 2], concrete)]]);
        }
    }
}

/// To the millimetre, so that a saved option is the one that was tried.
fn rounded(at: Point) -> Point {
    point((at.x * 1e3).round() / 1e3, (at.y * 1e3).round() / 1e3)
}

impl Space {
    pub fn of(outcome: &Outcome, allowed: &Allowed) -> Self {
        let building = &outcome.building;
        let mut slots: Vec<Slot> = Vec::new();
        for (index, block) in building.blocks.iter().enumerate() {
            let mut builder = Builder { building, allowed, index, block, concrete: allowed.concrete, slots };
            builder.walls(outcome);
            let mut places: Vec<NewWall> =
                allowed.places.iter().filter(|place| place.0 == index).map(|place| place.1.clone()).collect();
            if let Some(plan) = &block.plan {
                builder.frame(plan);
                places.extend(allowed.places.is_empty().then(|| builder.perimeter_bays(plan)).into_iter().flatten());
            }
            places.iter().for_each(|place| builder.place(place));
            builder.details();
            slots = builder.slots;
        }
        Self { slots }
    }

    /// How many choices there are.
    pub fn size(&self) -> f64 {
        self.slots.iter().map(|slot| (slot.options.len() + 1) as f64).product()
    }

    fn chosen<'a>(&'a self, choice: &'a [u8]) -> impl Iterator<Item = (usize, &'a Measure)> {
        let options = self.slots.iter().zip(choice).enumerate().filter(|(_, (_, option))| **option > 0);
        options.flat_map(|(at, (slot, option))| {
            slot.options[usize::from(*option) - 1].iter().map(move |measure| (at, measure))
        })
    }

    /// Drops what was chosen for a wall on the storeys where it is replaced.
    pub fn tidy(&self, choice: &mut Choice) {
        let replaced: Vec<(usize, Option<RangeInclusive<Level>>)> = self
            .chosen(choice)
            .filter(|(_, measure)| matches!(measure.work, Work::ReplaceWall(..)))
            .map(|(at, measure)| (at, measure.levels.clone()))
            .collect();
        for (at, levels) in replaced {
            let is_gone = |slot: &Slot| {
                slot.block == self.slots[at].block
                    && slot.name == self.slots[at].name
                    && slot.level.zip(levels.as_ref()).is_some_and(|(level, all)| all.contains(&level))
            };
            self.slots
                .iter()
                .zip(choice.iter_mut())
                .filter(|(slot, _)| is_gone(slot))
                .for_each(|(_, option)| *option = 0);
        }
    }

    /// In the order in which they are built.
    pub fn measures<'a>(&'a self, choice: &'a [u8]) -> Vec<&'a Measure> {
        let mut all: Vec<&Measure> = self.chosen(choice).map(|(_, measure)| measure).collect();
        all.sort_by_key(|measure| measure.work.kind());
        all
    }

    /// The same, with those that do the same work on the same storeys as one.
    pub fn gathered(&self, choice: &[u8]) -> Vec<Measure> {
        let mut runs: Vec<Measure> = Vec::new();
        for measure in self.measures(choice) {
            let goes_on = |earlier: &&mut Measure| {
                let follows = earlier
                    .levels
                    .as_ref()
                    .zip(measure.levels.as_ref())
                    .is_some_and(|(a, b)| b.start().below() == Some(*a.end()));
                follows
                    && (earlier.block, &earlier.work, &earlier.selection)
                        == (measure.block, &measure.work, &measure.selection)
            };
            match runs.iter_mut().find(goes_on) {
                Some(earlier) => {
                    earlier.levels =
                        earlier.levels.as_ref().zip(measure.levels.as_ref()).map(|(a, b)| *a.start()..=*b.end())
                }
                None => runs.push(measure.clone()),
            }
        }
        let mut all: Vec<Measure> = Vec::new();
        for run in runs {
            let alike = all
                .iter_mut()
                .find(|other| (other.block, &other.work, &other.levels) == (run.block, &run.work, &run.levels));
            match (alike.map(|other| &mut other.selection), &run.selection) {
                (Some(Selection::Named(names)), Selection::Named(more)) => names.extend(more.iter().cloned()),
                _ => all.push(run),
            }
        }
        all
    }
}
