//! What members really stand, with no factor of safety. `docs/methods/members.md` sets each model beside tests.

mod column;
mod drift;
mod infill;
mod response;
mod section;
#[cfg(test)]
mod tests;
mod wall;

pub use column::Column;
pub use drift::{Drift, NEAR_COLLAPSE};
pub use infill::{Infill, InfilledFrame};
pub use response::{Mode, Response};
pub use wall::Wall;
