//! Conformity with the codes, by material and member.

pub mod braces;
pub mod check;
pub mod concrete;
pub mod devices;
pub mod joints;
pub mod limit;
pub mod masonry;
pub mod outcome;
pub mod requirements;
pub mod seismic;
pub mod strength;
pub mod subject;
