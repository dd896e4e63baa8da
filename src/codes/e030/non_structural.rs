//! The earthquake on walls across their plane. E.030-2026 art. 55 to 60.

use super::{Edition, Hazard};

/// Forces for allowable stresses, over those for strength. E.030-2026 art. 29.
pub const ALLOWABLE_SHARE: f64 = 0.8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exposure {
    /// It could fall outside the building, as a façade or parapet could.
    Outer,
    Inner,
    Fence,
}

/// The force over the wall's weight, given Fi / Pi of each floor that holds it, with none for the ground.
/// E.070-2006 art. 29.6 multiplies Z U by C1, which is right for the C1 of 2003 alone: today's goes with the floor's
/// acceleration.
pub fn wall_acceleration(hazard: &Hazard, exposure: Exposure, floors: &[Option<f64>]) -> f64 {
    let (c1_of_2003, c1) = match exposure {
        Exposure::Outer => (1.3, 3.0),
        Exposure::Inner => (0.9, 2.0),
        Exposure::Fence => (0.6, 0.0),
    };
    if hazard.edition == Edition::Y2003 {
        return hazard.z * hazard.u * c1_of_2003;
    }
    let min = 0.5 * hazard.zus();

    (floors.iter().map(|floor| floor.map_or(min, |acceleration| c1 * acceleration)).sum::<f64>() / floors.len() as f64)
        .max(min)
}
