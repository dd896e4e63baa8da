//! A block's members as they are worked, with the materials and the earthquake that they share.

use super::member::{Worked, work};
use crate::assess::checks::check::Checks;
use crate::assess::checks::limit::Mechanism;
use crate::assess::checks::subject::{Subject, unknown_strength};
use crate::base::message::{Message, Notes};
use crate::codes::e060::Grades;
use crate::codes::e070;
use crate::model::members::Member;
use crate::model::{Direction, MaterialId};

/// A block's members as they are worked.
pub struct Job<'a> {
    pub subject: &'a Subject<'a>,
    pub checks: &'a mut Checks,
    pub notes: &'a mut Notes,
    pub done: Vec<Worked>,
}

impl Job<'_> {
    pub fn work(&mut self, mut member: Member, direction: Option<Direction>, lacking: Option<Message>) -> &Worked {
        let material = member.material.map(|id: MaterialId| self.subject.building.material(id));
        if let Some(concrete) = material.and_then(|material| material.concrete()) {
            member.basis.grades = Grades { fc: concrete.fc, ..member.basis.grades };
        }
        let unknown = material.and_then(unknown_strength).or(lacking);
        let mut worked = work(member, direction, unknown, self.checks);
        // A column that shears before it hinges dissipates nothing, so it gets no R. E.030-2026 art. 22, Table 10.
        for limit in worked.limits.iter_mut().filter(|limit| limit.mechanism == Mechanism::BrittleShear) {
            let direction = limit.spot.direction.unwrap_or(Direction::X);
            limit.index *= self.quake_share(direction) / self.subject.demand.actions[direction].statics.r.max(1.0);
        }
        self.done.push_mut(worked)
    }

    /// The share of the severe earthquake that concrete takes in a building of confined masonry. E.070 art. 25.1.
    pub fn quake_share(&mut self, direction: Direction) -> f64 {
        if self.subject.demand.actions[direction].resistance.system != crate::codes::e030::System::ConfinedMasonry {
            return 1.0;
        }
        self.notes.assume("assumed.moderate-for-concrete");
        e070::MODERATE_SHARE
    }
}
