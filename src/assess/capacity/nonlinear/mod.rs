//! A block past its elastic range: its springs, its capacity curves and its response to records.

pub mod backbones;
pub mod history;
pub mod pushover;
pub mod scaling;
pub mod springs;

pub use backbones::Behaviour;
pub use springs::Inelastic;
