//! The seismic zone of a project's site or of an inventory's row, by E.030's annex of districts.

use super::formats::Fields;
use crate::base::diagnostic::Diagnostic;
use crate::base::keyword::Keyword;
use crate::base::message::Name;
use crate::codes::e030::{self, Division, Edition, Zone};

pub const KEYS: [&str; 3] = ["department", "province", "district"];

/// A district with the zone that the annex gives it.
pub struct District {
    pub name: Name,
    pub zone: Zone,
}

impl District {
    /// It must be named in full, and be in the annex.
    pub fn read(fields: &impl Fields) -> Option<Self> {
        let [department, province, district] = KEYS.map(|key| fields.name(key));
        let (department, province, district) = (department?, province?, district?);
        let (division, known) = match e030::zone_of([&department, &province, &district]) {
            Ok(zone) => return Some(Self { name: district, zone }),
            Err(unknown) => unknown,
        };
        let (key, name) = match division {
            Division::Department => ("department", department),
            Division::Province => ("province", province),
            Division::District => ("district", district),
        };
        fields.reject(key, Diagnostic::unknown(key, &name, &known));
        None
    }

    /// Nothing, and no error, for one that is not in the annex.
    pub fn read_if_listed(fields: &impl Fields) -> Option<Self> {
        let [department, province, name] = KEYS.map(|key| fields.name_if_given(key).unwrap_or_default());
        e030::listed_zone([&department, &province, &name]).map(|zone| Self { name, zone })
    }

    /// A stated zone stands, unless the edition in force puts the district in a higher one.
    pub fn admit(&self, stated: Zone, edition: Edition, fields: &impl Fields, help: &str) -> Option<Zone> {
        if stated < self.zone && edition == Edition::IN_FORCE {
            return fields.refuse("zone", format!("E.030 puts {} in zone {}", self.name, self.zone.key()), help);
        }
        Some(stated)
    }
}
