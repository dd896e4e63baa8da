//! The strength of a column whose steel is not known.

use crate::base::units::{Force, kn};
use crate::codes::e060;
use crate::model::{Building, Column};

/// What the concrete alone carries, as for a wall.
pub fn of_column(building: &Building, column: &Column) -> Force {
    building
        .material(column.material)
        .concrete()
        .map_or(kn(0.0), |concrete| column.condition.strength * e060::wall_shear_strength(concrete.fc, column.area()))
}
