//! Pirca's own plain scale, by the share of the code's earthquake that is taken.

use crate::base::keyword::{Keyword, keywords};
use crate::base::units::Value;

keywords! {
    pub enum Standing in "standing" { Critical = "critical", Poor = "poor", Short = "short", Reaches = "reaches" }
}

impl Standing {
    /// Where each one starts, and where a drawn scale ends.
    pub const FROM: [f64; 5] = [0.0, 0.3, 0.6, 1.0, 1.3];

    pub fn of(index: f64) -> Self {
        Self::ALL[Self::FROM[1..4].iter().filter(|from| Value::index(index).si >= **from).count()]
    }
}
