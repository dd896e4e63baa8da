//! Tests on soil, and what foundations and the design spectrum take from them.

pub mod bearing;
pub mod density;
pub mod dpl;
pub mod grading;
pub mod limits;
pub mod moisture;
pub mod profile;
pub mod salts;
pub mod sieve;
pub mod spt;
