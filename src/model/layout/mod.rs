//! What follows from a plan's geometry alone: who stands on whom, flanges, gaps, and where loads go.

mod bays;
mod diaphragms;
mod outline;
mod paths;
mod spans;
mod trace;
mod tributary;
mod validity;

pub use bays::{Bay, EndSupport};
pub use outline::{Outline, cells};
pub use paths::{Flange, Head, Layout, MIN_SEATED, Shares, SlabSpans, Vertical};
pub use validity::PlanError;
