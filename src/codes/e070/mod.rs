//! E.070-2006, Albañilería, by its official article numbers.
//! Its "zones 2 and 3" belong to the old map and are read as zones 2 to 4.

mod confinement;
mod infill;
mod materials;
mod out_of_plane;
mod specimens;
#[cfg(test)]
mod tests;
mod walls;

pub use confinement::*;
pub use infill::*;
pub use materials::*;
pub use out_of_plane::*;
pub use specimens::*;
pub use walls::*;
