//! How much earthquake a block can take: its safety index, and its behaviour past the elastic range.

pub mod displacement;
pub mod index;
pub mod local;
pub mod nonlinear;
pub mod standing;
