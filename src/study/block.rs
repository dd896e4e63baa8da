//! What the codes say of an analysed block, beside its checks.

use crate::assess::checks::devices::{self, Duty};
use crate::assess::{self, Action, Analysis, BlockResult, Method};
use crate::base::units::{Force, Length, Time, ratio};
use crate::codes::e030::{self, Hazard};
use crate::model::{Block, Building, Device, Direction, PerDirection};

/// Figures of E.030 that no check holds.
pub struct SeismicSummary {
    /// From the lot line.
    pub setback: PerDirection<Length>,
    /// For a modal analysis, and for imported forces that fall short.
    pub modal_scaling: PerDirection<Option<ModalScaling>>,
    /// Whether the edition adds a share of the earthquake at right angles.
    pub combines_directions: bool,
    /// For a building put up under that code or before it.
    pub coefficient_of_1977: PerDirection<Option<f64>>,
    /// The same, beside today's.
    pub against_1977: Option<Against1977>,
}

/// How the modal base shear is raised to the code's minimum.
#[derive(Clone, Copy)]
pub struct ModalScaling {
    pub modelled: Force,
    pub min: Force,
    pub factor: f64,
}

/// Base-shear coefficients in the weaker direction.
pub struct Against1977 {
    pub year: usize,
    pub predates_code: bool,
    pub direction: Direction,
    pub then: f64,
    pub now: f64,
}

impl SeismicSummary {
    pub fn of(building: &Building, block: &Block, result: &BlockResult) -> Self {
        let (demand, site) = (&result.demand, &building.site);
        let modal_scaling = |direction: Direction| {
            let (modelled, min) = demand.actions[direction]
                .modelled_shear
                .filter(|(modelled, min)| demand.method == Method::Modal || (modelled.value > 0.0 && modelled < min))?;
            Some(ModalScaling { modelled, min, factor: ratio(min, modelled).max(1.0) })
        };
        let coefficient_of_1977 =
            PerDirection::from_fn(|direction| demand.coefficient_of_1977(building, block, direction));
        let weaker = result.governing().spot.direction.unwrap_or(Direction::X);
        let against_1977 = coefficient_of_1977[weaker].zip(site.year).map(|(then, year)| Against1977 {
            year,
            predates_code: year < e030::code_of_1977::YEARS.start,
            direction: weaker,
            then,
            now: ratio(demand.actions[weaker].statics.base_shear, demand.weight()),
        });
        Self {
            setback: PerDirection::from_fn(|direction| assess::setback(building, block, demand, direction)),
            modal_scaling: PerDirection::from_fn(modal_scaling),
            combines_directions: e030::crosswise_share(site.hazard.edition) > 0.0,
            coefficient_of_1977,
            against_1977,
        }
    }
}

/// Sa / g, reduced by the direction's R.
pub fn design_acceleration(hazard: &Hazard, action: &Action, period: Time) -> f64 {
    hazard.spectrum(period) / action.statics.r
}

/// That of the mode which moves the most mass in a direction.
pub fn main_period(analysis: &Analysis, direction: Direction) -> Option<Time> {
    analysis.modes.iter().max_by(|a, b| a.mass[direction].total_cmp(&b.mass[direction])).map(|mode| mode.period)
}

/// Each dissipator, with what the earthquake asks of it.
pub fn device_duties<'a>(block: &'a Block, result: &BlockResult) -> Vec<(&'a Device, Duty)> {
    block.plan.iter().flat_map(|plan| &plan.devices).zip(devices::duties(block, &result.demand)).collect()
}
