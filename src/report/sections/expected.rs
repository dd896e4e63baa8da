//! What single members really stand.

use crate::base::message::Name;
use crate::base::units::Value;
use crate::codes::expected::{NEAR_COLLAPSE, Response};
use crate::report::records::Records;

pub fn records(members: &[(Name, Response)]) -> Records {
    Records::of(members)
        .both("id", "col.element", |(id, _)| id)
        .both("strength_kn", "col.strength", |(_, member)| member.strength)
        .both("mode", "col.failure", |(_, member)| member.mode)
        .both("drift_capacity_pct", "col.median-drift", |(_, member)| Value::percent(member.drift.median, 2))
        .both("cautious_drift_pct", "col.cautious-drift", |(_, member)| Value::percent(member.drift.cautious, 2))
        .both("life_safety_drift_pct", "col.life-safety-drift", |(_, member)| {
            Value::percent(member.drift.cautious / NEAR_COLLAPSE, 2)
        })
        .done()
}
