//! The sheets of tests on masonry.

pub mod flat_jack;
pub mod jack;
pub mod specimens;
