//! The checks on masonry and adobe.

mod adobe;
mod bearing;
mod braces;
mod concentrated;
mod confined;
mod design;
mod face;
pub mod face_bending;
mod framing;
mod infill;
mod materials;
mod meshed;
mod out_of_plane;
mod overturning;
mod storeys;

pub use confined::Confining;
pub use design::Design;
pub use framing::is_in_doubt;
pub use out_of_plane::infills;
pub use storeys::{modular_ratio, reinforced_strength};

use super::check::Checks;
use super::limit::Limit;
use super::subject::Subject;
use crate::base::message::Notes;
use crate::model::members::Member;

/// What the checks find beside pass or fail.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    pub confining: Vec<Confining>,
    pub tipping: Vec<overturning::Tipping>,
    /// Ways to fail that the storeys' strength does not cover, for the safety index.
    pub limits: Vec<Limit>,
    /// The posts that brace partitions, with their loads.
    pub posts: Vec<Member>,
}

pub fn check(subject: &Subject<'_>, checks: &mut Checks, notes: &mut Notes) -> Findings {
    let mut findings = Findings::default();
    bearing::check(subject, checks, &mut findings.limits, notes);
    concentrated::check(subject, checks);
    materials::check(subject, checks, notes);
    storeys::check(subject, checks, notes);
    adobe::check(subject, checks, &mut findings.limits);
    findings.confining = confined::check(subject, checks, notes);
    findings.posts = out_of_plane::check(subject, &findings.confining, checks, &mut findings.limits, notes);
    findings.tipping = overturning::check(subject, checks, &mut findings.limits, notes);
    infill::check(subject, checks, &mut findings.limits, notes);
    findings
}
