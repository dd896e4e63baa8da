//! A table of single members, with no project.

use crate::assess::checks::concrete::{self, Worked};
use crate::assess::{Check, Checks, Detail};
use crate::base::diagnostic::{Error, Log};
use crate::base::message::{Name, Notes};
use crate::codes::unreinforced::PierStrength;
use crate::input::formats::Source;
use crate::input::members::sizing::{self, Size};
use crate::input::members::{self, MemberKind};
use crate::model::members::Member;

pub enum Members {
    Piers(Vec<(Name, PierStrength)>),
    Sizes(Vec<Size>),
    Concrete(Vec<(Worked, Vec<Check>)>),
}

/// A table of members with no project.
pub struct MemberStudy {
    pub kind: MemberKind,
    pub members: Members,
    pub notes: Notes,
}

impl MemberStudy {
    pub fn read(kind: MemberKind, source: &Source) -> Result<Self, Error> {
        let work = |member: Member| {
            let mut checks = Checks::new(Detail::Working, Vec::new());
            (concrete::work(member, None, None, &mut checks), checks.finish())
        };
        let (members, notes): (Members, Notes) = match kind {
            MemberKind::Pier => members::read_piers(source).map(|(piers, notes)| {
                (Members::Piers(piers.into_iter().map(|(id, pier)| (id, pier.strength())).collect()), notes)
            })?,
            MemberKind::Size => sizing::read(source).map(|(sizes, notes)| (Members::Sizes(sizes), notes))?,
            _ => {
                let log = Log::default();
                let read = members::read(kind, source, None, &log);
                log.finish(read)
                    .map(|(read, notes)| (Members::Concrete(read.into_iter().map(work).collect()), notes))?
            }
        };
        Ok(Self { kind, members, notes })
    }
}
