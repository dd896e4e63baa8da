//! Concrete members and footings: checked with the steel that they have, or designed where they are new. E.060 and E.050.

mod beam;
pub mod clauses;
mod column;
mod coverage;
mod flat;
mod footing;
mod foundations;
mod frames;
mod hoops;
mod interaction;
pub mod job;
mod member;
mod pressure;
mod sheet;
mod slab;
mod wall;
mod walls;

use clauses::SHEAR;
pub use coverage::carries;
pub use footing::strap;
use job::Job;
pub use member::{Worked, work};
pub use sheet::{Drawing, Figure};
pub use slab::hogging_strength;

use super::check::Checks;
use super::subject::Subject;
use crate::base::message::Notes;
use crate::base::units::Force;
use crate::model::members::{Member, Shape};

/// The concrete walls, which the storeys' strength needs first. It sets the strength of those whose steel is given.
pub fn check_walls(
    subject: &Subject<'_>,
    checks: &mut Checks,
    notes: &mut Notes,
) -> (Vec<Worked>, Vec<(usize, Force)>) {
    let mut job = Job { subject, checks, notes, done: Vec::new() };
    let strengths = walls::check(&mut job);
    (job.done, strengths)
}

/// Frames, foundations and the members that the block lists with their own loads.
pub fn check_rest(
    subject: &Subject<'_>,
    done: Vec<Worked>,
    posts: &[Member],
    checks: &mut Checks,
    notes: &mut Notes,
) -> Vec<Worked> {
    let mut job = Job { subject, checks, notes, done };
    let columns = frames::check(&mut job);
    foundations::check(&mut job, &columns);
    for member in subject.block.members.iter().chain(posts) {
        let mut member = member.clone();
        if let Shape::Footing(footing) = &mut member.shape {
            footing.soil = footing.soil.or(subject.building.site.ground);
        }
        job.work(member, None, None);
    }
    coverage::check(subject, job.checks);
    flat::check(subject, job.checks);
    job.done
}
