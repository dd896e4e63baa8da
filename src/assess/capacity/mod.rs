//! How much earthquake a block can take: its safety index, and its behaviour past the elastic range.

pub mod index;
pub mod life_safety;
pub mod local;
pub mod nonlinear;
pub mod standing;
