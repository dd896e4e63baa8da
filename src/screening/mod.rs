//! Many buildings at once: each rated, or set aside with its reason, and all put in order of priority.

mod entry;
mod facade;
mod inventory;
mod options;
mod projects;
mod quick;
mod ranking;
mod rating;
mod shortfall;
mod survey;
mod sway;
pub mod totals;

pub use entry::{Entry, Origin};
pub use options::{Options, Priority};
pub use ranking::Screening;
pub use rating::Rating;
pub use shortfall::Shortfall;
