//! An accelerogram: the ground's acceleration in time, by component.

use crate::base::keyword::fold;
use crate::base::message::Name;
use crate::base::units::Time;

#[derive(Clone, Debug)]
pub struct Component {
    pub name: Name,
    /// In m/s².
    pub samples: Vec<f64>,
}

#[derive(Clone, Debug)]
pub struct Record {
    /// The file's, with no folder.
    pub name: Name,
    pub step: Time,
    pub components: Vec<Component>,
}

impl Component {
    pub fn is_horizontal(&self) -> bool {
        !["ud", "up", "z", "v", "dwn", "vertical"].contains(&fold(&self.name).as_str())
    }

    pub fn peak(&self) -> f64 {
        self.samples.iter().fold(0.0, |max, sample| sample.abs().max(max))
    }
}
