//! Forces on walls that have no coordinates, shared by stiffness.

use super::forces::{Action, Demand, Method, WallForces};
use super::gravity::Gravity;
use super::regularity::{self, Sway};
use super::resistance::Resistance;
use super::{Drifts, idealise};
use crate::analysis::model::Section;
use crate::analysis::sharing::{self, Pier, Shares};
use crate::assess::demand;
use crate::base::message::Notes;
use crate::base::units::{Force, Length, Moment, Quantity, Time, m, ratio};
use crate::codes::e030;
use crate::codes::e030::StaticForces;
use crate::codes::e070::MODERATE_SHARE;
use crate::model::{Block, Building, Direction, Level, PerDirection};

/// One direction under the unreduced earthquake.
pub struct Elastic {
    resistance: Resistance,
    pub statics: StaticForces,
    /// The indices of the walls that resist.
    pub sharing: Vec<usize>,
    pub shares: Shares,
}

pub fn elastic(
    building: &Building,
    block: &Block,
    gravity: &Gravity,
    direction: Direction,
    notes: &mut Notes,
) -> Elastic {
    let resistance = demand::resistance(building, block, gravity, direction, || 1.0, notes);
    let sharing: Vec<usize> =
        (0..block.walls.len()).filter(|index| block.walls[*index].direction == direction).collect();
    let pier = |index: &usize| {
        let wall = &block.walls[*index];
        let Section { bending, shear, .. } = idealise::web(building, wall);
        Pier {
            storey: wall.level.0,
            bending,
            shear,
            under: block.wall_under(*index).and_then(|under| sharing.binary_search(&under).ok()),
        }
    };
    let heights: Vec<f64> = block.storeys.iter().map(|storey| storey.height.value).collect();
    let piers: Vec<Pier> = sharing.iter().map(pier).collect();
    let loaded = |period: Time| {
        let statics = demand::static_forces(building, block, gravity, period, 1.0);
        let shears: Vec<f64> = block.levels().map(|level| statics.storey_shear(level.0).value).collect();
        (sharing::share(&piers, &heights, &shears), statics)
    };
    let modelled = || {
        let (shares, statics) = loaded(resistance.period);
        let floor = |level: Level| {
            (gravity.floors[level.0].weight, statics.floor_forces[level.0], m(shares.sway[..=level.0].iter().sum()))
        };
        e030::rayleigh_period(&block.levels().map(floor).collect::<Vec<_>>())
    };
    let resistance = resistance.with_typed_period(block, direction, modelled, notes);
    let (shares, statics) = loaded(resistance.period);
    Elastic { resistance, statics, sharing, shares }
}

pub fn demand(building: &Building, block: &Block, gravity: Gravity, notes: &mut Notes) -> Demand {
    if block.ia.is_none() || block.ip.is_none() {
        notes.assume("assumed.regular");
    }
    let elastic = PerDirection::from_fn(|direction| elastic(building, block, &gravity, direction, notes));
    let sways = PerDirection::from_fn(|direction| {
        let Elastic { resistance, statics, shares, .. } = &elastic[direction];
        let shears: Vec<f64> = block.levels().map(|level| statics.storey_shear(level.0).value).collect();
        Sway {
            drift_limit: resistance.drift_limit,
            shears,
            centre: shares.sway.clone(),
            edges: shares.sway.clone(),
            twisted: Vec::new(),
            shares: Vec::new(),
        }
    });
    let regularity = regularity::settle(building, block, &gravity, &sways, notes);
    let mut walls: Vec<WallForces> =
        gravity.loads.iter().map(|load| WallForces { pg: load.pg, ..WallForces::default() }).collect();
    let actions: PerDirection<Action> = PerDirection::from_fn(|direction| {
        let unreduced = &elastic[direction];
        let statics = demand::static_forces(
            building,
            block,
            &gravity,
            unreduced.resistance.period,
            regularity.reduction(&unreduced.resistance),
        );
        let moderate = MODERATE_SHARE * ratio(statics.base_shear, unreduced.statics.base_shear);
        for (index, (shear, moment)) in unreduced.sharing.iter().zip(&unreduced.shares.forces) {
            (walls[*index].ve, walls[*index].me) =
                (moderate * Force::from_si(*shear), moderate * Moment::from_si(*moment));
        }
        let sways: Vec<Length> = unreduced
            .shares
            .sway
            .iter()
            .map(|sway| regularity.inelastic() * unreduced.statics.share_for_displacements() * m(*sway))
            .collect();
        Action {
            resistance: unreduced.resistance,
            storey_shears: block.levels().map(|level| statics.storey_shear(level.0)).collect(),
            drifts: sways.iter().zip(&block.storeys).map(|(sway, storey)| ratio(*sway, storey.height)).collect(),
            displacements: block.levels().map(|level| sways[..=level.0].iter().copied().sum()).collect(),
            modelled_shear: None,
            source: Drifts::Analysed,
            statics,
        }
    });
    Demand { method: Method::Shared, gravity, regularity, actions, walls, analysis: None, unbalanced: Vec::new() }
}
