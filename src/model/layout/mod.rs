//! What follows from a plan's geometry alone: who stands on whom, flanges, gaps, and where loads go.

mod bays;
mod outline;
mod paths;
mod trace;
mod tributary;
mod validity;

pub use bays::{Bay, EndSupport};
pub use outline::{Outline, cells};
pub use paths::{Flange, Layout, MIN_SEATED, Shares, Vertical};
pub use validity::PlanError;
