//! What turns a design's steel into kilograms to buy.

use crate::base::units::{Density, GRAVITY, kg_m3};
use crate::codes::e020;

/// An allowance for laps and hooks.
pub const LAPS: f64 = 1.15;

pub const STEEL_DENSITY: Density = kg_m3(e020::STEEL.value / GRAVITY);
