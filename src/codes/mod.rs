//! Formulas of the codes of practice. Each is pure and cites its clause.

pub mod bars;
pub mod bearing_capacity;
#[cfg(test)]
mod cases;
pub mod dissipators;
pub mod e020;
pub mod e030;
pub mod e060;
pub mod e070;
pub mod e080;
pub mod e090;
pub mod expected;
pub mod in_place;
pub mod kinematic;
pub mod penetration;
pub mod soil_class;
pub mod strengthening;
pub mod target;
pub mod unreinforced;
