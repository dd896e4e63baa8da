//! Masonry that moves across its plane as rigid blocks, each mechanism reduced to one oscillator.
//! Rotations are small, so every curve of acceleration against displacement is a falling line.

mod bending;
mod oscillator;
#[cfg(test)]
mod tests;
mod tipping;

pub use bending::{Strip, Top};
pub use oscillator::Oscillator;
pub use tipping::{Body, Pull, Restraint};
