//! Tables of single members, for `pirca member` and for a project.

mod common;
pub mod expected;
mod footings;
mod frames;
mod loads;
mod pier;
pub mod sizing;
mod slabs;
pub mod steel;

pub use common::ConcreteLookup;
pub use footings::{FOOTING_STEEL, footing_bars, soil};
pub use pier::read_piers;

use super::formats::{Fields, Row, Source, Table};
use crate::base::diagnostic::Log;
use crate::base::keyword::keywords;
use crate::model::members::{Member, Shape};
use common::{COMMON, member};

keywords! {
    pub enum MemberKind in "member" {
        Pier = "pier" | "muro",
        Beam = "beam" | "viga",
        Column = "column" | "columna",
        Wall = "wall" | "placa",
        InfilledFrame = "infilled-frame" | "portico con tabique",
        Slab = "slab" | "losa",
        Stair = "stair" | "escalera",
        Footing = "footing" | "zapata",
        Size = "size" | "predimensionamiento",
    }
}

impl MemberKind {
    pub const CONCRETE: [Self; 6] = [Self::Beam, Self::Column, Self::Wall, Self::Slab, Self::Stair, Self::Footing];
}

/// A table of one of [`MemberKind::CONCRETE`].
pub fn read(kind: MemberKind, source: &Source, find: Option<ConcreteLookup<'_>>, log: &Log) -> Option<Vec<Member>> {
    type Reader = fn(&Row<'_>, &Log) -> Option<Shape>;
    let (specific, shape): (Vec<&'static str>, Reader) = match kind {
        MemberKind::Beam => ([frames::BEAM, steel::BEAM, steel::HOOPS, loads::COLUMNS].concat(), frames::beam),
        MemberKind::Column => ([frames::COLUMN, steel::COLUMN, steel::HOOPS, loads::COLUMNS].concat(), frames::column),
        MemberKind::Wall => {
            ([frames::WALL, steel::WALL, steel::HORIZONTAL, steel::STIRRUPS, loads::COLUMNS].concat(), frames::wall)
        }
        MemberKind::Stair => ([slabs::STAIR, slabs::COMMON].concat(), slabs::stair),
        MemberKind::Footing => return footings::read(source, find, log),
        _ => ([slabs::SLAB, slabs::COMMON].concat(), slabs::slab),
    };
    let table = Table::open(source, &[COMMON, steel::BASIS, &specific].concat(), log)?;
    log.read_all(table.labelled(), |(name, row)| {
        let is_seismic = kind == MemberKind::Wall || loads::has_earthquake(&row);
        let member = member(&row, name, shape(&row, log), is_seismic, find)?;
        if !row.has("detailing") && matches!(kind, MemberKind::Beam | MemberKind::Column) {
            log.assume(crate::base::message::msg!("assumed.detailing", shaken = is_seismic));
        }
        Some(member)
    })
}
