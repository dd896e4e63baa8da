//! What the earthquake and gravity ask of a block, however its forces were found.

pub mod gravity;
pub mod idealise;
pub mod imported;
pub mod listed;
pub mod planned;
pub mod regularity;

use crate::base::geometry::component;
use crate::base::keyword::keywords;
use crate::base::message::{Notes, msg};
use crate::base::units::{Force, Length, Moment, Time, Value, at_most, m, seconds};
use crate::codes::e030::{self, StaticForces, System, code_of_1977};
use crate::codes::{e060, e070};
use crate::model::{Block, Building, Direction, Level, Masonry, PerDirection, Site, Wall};
use gravity::Gravity;
use planned::Analysis;
use regularity::Regularity;

/// R0 assumed for unreinforced masonry unless the block gives its own.
pub const R_UNREINFORCED: f64 = 1.5;
/// A wall resists in each direction that it is within 60° of.
const RESISTING_SHARE: f64 = 0.25;

keywords! {
    pub enum Method in "analysis" { Shared = "wall-list", Imported = "imported", Static = "static", Modal = "modal" }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct WallForces {
    /// Gravity load with the seismic share of live load.
    pub pg: Force,
    /// Gravity load with all the live load, where it is known.
    pub pm: Option<Force>,
    /// Shear in the moderate earthquake.
    pub ve: Force,
    /// Moment in the moderate earthquake.
    pub me: Moment,
    /// Axial load in the moderate earthquake, from the beams that couple it.
    pub pe: Force,
}

impl WallForces {
    /// Pg = D + ψ L, and the live load is taken to be at most the dead load.
    pub fn service_factor(site: &Site) -> f64 {
        2.0 / (1.0 + e030::live_share(site.category, None))
    }

    /// The least and the most that Pm can be.
    pub fn service_bounds(&self, site: &Site) -> (Force, Force) {
        self.pm.map_or((self.pg, Self::service_factor(site) * self.pg), |pm| (pm, pm))
    }
}

/// How a block resists in one direction.
#[derive(Clone, Copy, Debug)]
pub struct Resistance {
    pub system: System,
    pub r0: f64,
    pub period: Time,
    pub drift_limit: f64,
}

/// The severe earthquake in one direction.
#[derive(Clone, Debug)]
pub struct Action {
    /// Its R0 is the one that the storey shears and wall forces go with.
    pub resistance: Resistance,
    pub statics: StaticForces,
    pub storey_shears: Vec<Force>,
    /// The greatest inelastic drift ratio of each storey.
    pub drifts: Vec<f64>,
    /// The greatest inelastic displacement of each floor.
    pub displacements: Vec<Length>,
    /// For a modal or imported analysis, its own base shear and the least that the code allows it.
    pub modelled_shear: Option<(Force, Force)>,
}

#[derive(Clone, Debug)]
pub struct Demand {
    pub method: Method,
    pub gravity: Gravity,
    pub regularity: Regularity,
    pub actions: PerDirection<Action>,
    /// One for each of the block's walls.
    pub walls: Vec<WallForces>,
    /// For a block with a plan.
    pub analysis: Option<Analysis>,
}

impl Demand {
    pub fn weight(&self) -> Force {
        self.gravity.floors.iter().map(|floor| floor.weight).sum()
    }

    /// The base-shear coefficient that the 1977 code gave such a building, for one built under it or before.
    pub fn coefficient_of_1977(&self, building: &Building, block: &Block, direction: Direction) -> Option<f64> {
        let site = Some(&building.site).filter(|site| site.is_old())?;
        let bounds = block.plan.as_ref().map(|plan| plan.layout.outlines[0].bounds).map(|[low, high]| high - low);
        let side = block.storeys[0].size.or(bounds).map(|size| component(size, direction.axis()));
        let period = code_of_1977::period(
            block.height(),
            m(side.or(block.storeys[0].area.map(|area| area.value.sqrt()))?.max(1.0)),
        );
        Some(code_of_1977::for_building(
            site.zone,
            site.soil,
            site.category,
            self.actions[direction].resistance.system,
            period,
        ))
    }

    /// Whether a wall takes so much of its storey's shear that E.030 asks more of it, for lack of redundancy.
    pub fn is_leant_on(&self, block: &Block, index: usize) -> bool {
        let wall = &block.walls[index];
        let storey_shear = self.actions[wall.direction].storey_shears[wall.level.0];
        self.walls[index].ve >= e030::REDUNDANCY_SHARE * e070::MODERATE_SHARE * storey_shear
    }

    /// The P-delta index Q.
    pub fn stability_index(&self, level: Level, direction: Direction) -> f64 {
        let action = &self.actions[direction];
        let above: Force = self.gravity.floors[level.0..].iter().map(|floor| floor.weight).sum();
        e030::stability_index(above, action.drifts[level.0], action.storey_shears[level.0], action.statics.r)
    }

    /// Those of the modes, or with no plan the code's estimate.
    pub fn periods(&self) -> Vec<Time> {
        self.analysis.as_ref().map_or_else(
            || vec![self.actions.x.statics.period],
            |analysis| analysis.modes.iter().map(|mode| mode.period).collect(),
        )
    }
}

pub fn r_unreinforced(block: &Block) -> f64 {
    block.r_unreinforced.unwrap_or(R_UNREINFORCED)
}

pub fn resists(wall: &Wall, direction: Direction) -> bool {
    wall.share_along(direction) >= RESISTING_SHARE
}

/// The system with the least R0 among those that resist in a direction. E.030-2026 art. 20 and 22.
/// `wall_share` gives the share of the base shear in concrete walls.
fn system_along(building: &Building, block: &Block, direction: Direction, wall_share: impl FnOnce() -> f64) -> System {
    let has_masonry =
        block.walls.iter().any(|wall| resists(wall, direction) && building.material(wall.material).masonry().is_some());
    let holds = |wall: &Wall| wall.counts() && resists(wall, direction) && wall.is_reinforced(building);
    let is_adobe = |wall: &Wall| {
        resists(wall, direction) && building.material(wall.material).masonry().is_some_and(Masonry::is_adobe)
    };
    match has_masonry {
        true if block.walls.iter().any(is_adobe) => System::Adobe,
        false => System::of_concrete(wall_share()),
        true if block.levels().all(|level| block.walls_on(level).any(|(_, wall)| holds(wall))) => {
            System::ConfinedMasonry
        }
        true => System::UnreinforcedMasonry,
    }
}

pub fn resistance(
    building: &Building,
    block: &Block,
    direction: Direction,
    wall_share: impl FnOnce() -> f64,
    notes: &mut Notes,
) -> Resistance {
    let system = system_along(building, block, direction, wall_share);
    let braced =
        block.plan.iter().flat_map(|plan| plan.struts()).any(|infill| Direction::nearest(infill.axis) == direction);
    let by_code = system.basic_reduction().unwrap_or_else(|| {
        if system == System::Adobe {
            // The R that makes E.030's base shear E.080's.
            notes.assume("assumed.adobe-earthquake");
            return building.site.hazard.zus() * building.site.hazard.amplification(seconds(0.0))
                / block.adobe_coefficient(&building.site);
        }
        notes.assume(msg!("assumed.r-unreinforced", r = Value::number(r_unreinforced(block), 2)));
        r_unreinforced(block)
    });
    let r0 = match block.r_concrete {
        _ if !system.is_concrete() => by_code,
        Some(given) => given.min(by_code),
        None => {
            notes.assume(msg!("assumed.ductile-concrete", system = system, r = Value::number(by_code, 0)));
            by_code
        }
    };
    let has_steel =
        block.plan.iter().flat_map(|plan| &plan.braces).any(|brace| Direction::nearest(brace.axis) == direction);
    let r0 = if has_steel { r0.min(crate::codes::e090::BRACED_REDUCTION) } else { r0 };
    let has_links = block
        .plan
        .iter()
        .flat_map(|plan| &plan.devices)
        .any(|device| device.stiffness().is_some() && Direction::nearest(device.axis) == direction);
    let has_walls = has_steel || has_links || braced || block.walls.iter().any(|wall| resists(wall, direction));
    let period = block.periods[direction].unwrap_or(system.period(block.height(), has_walls, braced));
    // Infills crack as masonry does. E.070 art. 33.1.
    let drift_limit = if braced { System::ConfinedMasonry } else { system }.drift_limit();
    let is_thin = |wall: &Wall| resists(wall, direction) && !at_most(e060::MIN_WALL, wall.thickness);
    if system.is_concrete() && block.walls.iter().any(is_thin) {
        let (max_r0, max_drift) = e030::limited_ductility(building.site.hazard.edition);
        notes.assume(msg!(
            "assumed.limited-ductility",
            r = Value::number(max_r0, 1),
            drift = Value::number(max_drift, 3)
        ));
        return Resistance { system, r0: r0.min(max_r0), period, drift_limit: max_drift };
    }
    Resistance { system, r0, period, drift_limit }
}

pub fn static_forces(building: &Building, block: &Block, gravity: &Gravity, period: Time, r: f64) -> StaticForces {
    let floors: Vec<(Force, Length)> =
        block.levels().map(|level| (gravity.floors[level.0].weight, block.elevation(level))).collect();
    e030::static_forces(&building.site.hazard, r, period, &floors)
}
