//! Tables of single members, for `pirca member` and for a project.

mod footings;
mod frames;
mod loads;
mod pier;
pub mod sizing;
mod slabs;
pub mod steel;

pub use footings::{FOOTING_STEEL, footing_bars, soil};
pub use pier::read_piers;

use std::ops::RangeInclusive;

use super::formats::{Fields, Row, Source, Table};
use crate::base::diagnostic::Log;
use crate::base::keyword::keywords;
use crate::base::message::Name;
use crate::base::units::{Length, cm, m, mpa};
use crate::codes::e060::{Detailing, Grades};
use crate::model::members::{Basis, Member, Shape};
use crate::model::{Level, MaterialId};

keywords! {
    pub enum MemberKind in "member" {
        Pier = "pier" | "muro",
        Beam = "beam" | "viga",
        Column = "column" | "columna",
        Wall = "wall" | "placa",
        Slab = "slab" | "losa",
        Stair = "stair" | "escalera",
        Footing = "footing" | "zapata",
        Size = "size" | "predimensionamiento",
    }
}

impl MemberKind {
    pub const CONCRETE: [Self; 6] = [Self::Beam, Self::Column, Self::Wall, Self::Slab, Self::Stair, Self::Footing];
}

const NAME: &str = "member|elemento|id|name|nombre";
const COMMON: &[&str] = &[NAME, "storey|piso|nivel", "fc|f'c", "material", "detailing|sistema"];
const SIDES: RangeInclusive<Length> = cm(5.0)..=m(5.0);
const SPANS: RangeInclusive<Length> = cm(20.0)..=m(40.0);

/// Finds the concrete that a row names, in a project.
pub type Finder<'a> = &'a dyn Fn(&Row<'_>) -> Option<MaterialId>;

/// All but its shape. `shaken` says whether it has an earthquake among its loads.
fn member(row: &Row<'_>, name: Name, shape: Option<Shape>, shaken: bool, find: Option<Finder<'_>>) -> Option<Member> {
    let detailing =
        row.keyword_if_given("detailing").unwrap_or(if shaken { Detailing::Walls } else { Detailing::None });
    // A table alone asks for a design of what it leaves out, and a project's is a survey.
    let basis = steel::basis(row, find.is_none());
    let storey = row.count_if_given("storey", 1..=200);
    let (material, fc) = match find.filter(|_| !row.has("fc")) {
        Some(find) => (Some(find(row)?), basis.grades.fc),
        None => (None, row.quantity("fc", mpa(3.0)..=mpa(100.0))?),
    };
    let basis = Basis { detailing, grades: Grades { fc, ..basis.grades }, ..basis };
    Some(Member { name, level: storey.map(|number| Level(number - 1)), material, basis, shape: shape?, run: m(0.0) })
}

/// A table of one of [`MemberKind::CONCRETE`].
pub fn read(kind: MemberKind, source: &Source, find: Option<Finder<'_>>, log: &Log) -> Option<Vec<Member>> {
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
        let shaken = kind == MemberKind::Wall || loads::is_shaken(&row);
        let member = member(&row, name, shape(&row, log), shaken, find)?;
        if !row.has("detailing") && matches!(kind, MemberKind::Beam | MemberKind::Column) {
            log.assume(crate::base::message::msg!("assumed.detailing", shaken = shaken));
        }
        Some(member)
    })
}
