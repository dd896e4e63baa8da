//! What the earthquake and gravity ask of a block, however its forces were found.

use super::gravity::Gravity;
use super::regularity::Regularity;
use super::resistance::Resistance;
use super::response::Analysis;
use crate::base::geometry::component;
use crate::base::keyword::keywords;
use crate::base::units::{Force, Length, Moment, Time, m};
use crate::codes::e030::{self, StaticForces, code_of_1977};
use crate::codes::e070;
use crate::model::{Block, Building, Coupling, Direction, Level, PerDirection, Plan, Site, Spot};

keywords! {
    pub enum Method in "analysis" { Shared = "wall-list", Imported = "imported", Static = "static", Modal = "modal" }
}

keywords! {
    /// Where a direction's drifts and displacements come from.
    pub enum Drifts in "drift-source" {
        Analysed = "analysed",
        Imported = "imported",
        /// Pirca's own, beside forces from a model that may be many times stiffer. Nothing may rest on them.
        Estimated = "estimated",
    }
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
    pub source: Drifts,
}

impl Action {
    /// Nothing where it is only estimated.
    pub fn known_drift(&self, level: Level) -> Option<f64> {
        (self.source != Drifts::Estimated).then(|| self.drifts[level.0])
    }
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
    /// For imported forces, where a storey's walls take less than its shear: what they take, and that shear.
    pub unbalanced: Vec<(Spot, Force, Force)>,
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

    /// Whether beams join any two walls in the analysis, or the engineer asked that they should.
    pub fn is_coupled(&self, plan: &Plan) -> bool {
        let has_spans = self.analysis.as_ref().is_some_and(|analysis| !analysis.spans.is_empty());
        plan.idealisation.coupling == Coupling::Beams && (has_spans || !plan.idealisation.by_bond_beams)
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
