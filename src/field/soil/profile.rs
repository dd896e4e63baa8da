//! A log of layers, for E.030's soil profile.

use crate::base::message::{Name, Notes, msg};
use crate::base::units::Length;
use crate::codes::e030::{Averages, Layer};

#[derive(Clone, Debug)]
pub struct Column {
    pub id: Name,
    pub layers: Vec<Layer>,
    pub averages: Averages,
}

impl Column {
    pub fn new(id: Name, layers: Vec<Layer>, notes: &mut Notes) -> Self {
        let averages = Averages::of(&layers);
        if !averages.is_decisive() {
            let key = if averages.is_deep_enough() { "warning.profile-has-gaps" } else { "warning.log-too-shallow" };
            notes.warn(msg!(key, sounding = &id, depth = averages.depth));
        }
        Self { id, layers, averages }
    }

    /// From a log that starts at the surface. The 30 m start at the foundation.
    pub fn below(foundation: Length, id: Name, mut layers: Vec<Layer>, notes: &mut Notes) -> Self {
        let mut dug = foundation;
        for layer in &mut layers {
            let above = dug.min(layer.thickness);
            dug -= above;
            layer.thickness -= above;
        }
        Self::new(id, layers, notes)
    }
}
