//! Conformity with the codes, by material and member.

pub mod braces;
pub mod cantilevers;
pub mod check;
pub mod concrete;
pub mod devices;
pub mod floors;
pub mod fragility;
pub mod joints;
pub mod limit;
pub mod local_mechanism;
pub mod masonry;
pub mod outcome;
mod overturning;
pub mod requirements;
pub mod seismic;
pub mod strength;
pub mod subject;
