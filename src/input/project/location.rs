//! Where a building is and who is in it, which only a screening asks.

use crate::base::message::Name;
use crate::base::units::{Angle, degrees, ratio};
use crate::input::formats::Fields;

/// In degrees of WGS 84.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    pub latitude: f64,
    pub longitude: f64,
}

impl Position {
    pub fn is_near_peru(self) -> bool {
        (-19.0..=1.0).contains(&self.latitude) && (-82.0..=-68.0).contains(&self.longitude)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Location {
    /// With its province, where that is given, since many districts share a name.
    pub district: Option<Name>,
    pub position: Option<Position>,
    pub occupants: Option<u32>,
    pub year: Option<u16>,
}

fn position(fields: &impl Fields) -> Option<Position> {
    if !fields.has("latitude") & !fields.has("longitude") {
        return None;
    }
    let [latitude, longitude] = [("latitude", 90.0), ("longitude", 180.0)].map(|(key, max)| {
        fields.quantity(key, degrees(-max)..=degrees(max)).map(|angle: Angle| ratio(angle, degrees(1.0)))
    });
    // Zero for both is how many programs write no position.
    Some(Position { latitude: latitude?, longitude: longitude? }).filter(|at| at.latitude != 0.0 || at.longitude != 0.0)
}

impl Location {
    pub fn read(fields: &impl Fields) -> Self {
        let with_province = |district: Name| match fields.name_if_given("province") {
            Some(province) => Name::from(format!("{district} ({province})")),
            None => district,
        };
        Self {
            district: fields.name_if_given("district").map(with_province),
            position: position(fields),
            occupants: fields.count_if_given("occupants", 0..=100_000).map(|count| count as u32),
            year: fields.count_if_given("year", 1400..=2200).map(|year| year as u16),
        }
    }
}
