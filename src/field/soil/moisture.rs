//! Water content by oven drying. ASTM D2216, NTP 339.127.

use crate::base::message::Name;
use crate::base::statistics::Sample;
use crate::base::units::{Mass, ratio};

/// Water over dry soil, from three weighings that include the tare.
pub fn water_content(tare: Mass, wet: Mass, dry: Mass) -> f64 {
    ratio(wet - dry, dry - tare)
}

#[derive(Clone, Debug)]
pub struct Moisture {
    pub id: Name,
    pub trials: usize,
    /// The mean of the trials, in percent.
    pub water: f64,
}

impl Moisture {
    /// From water contents in percent. Nothing if there are none.
    pub fn of(id: Name, trials: &[f64]) -> Option<Self> {
        Sample::of(trials).map(|sample| Self { id, trials: sample.n, water: sample.mean })
    }
}
