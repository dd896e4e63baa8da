//! Retrofit measures: each turns a building into another, and says what it takes to build.

pub mod comparison;
mod designed;
mod job;
mod measures;
mod prices;
pub mod rough;
pub mod search;
mod work;

pub use prices::{Bill, BillLine, Item, Prices, Quantities, Terms};
pub use work::{Kind, NewConcrete, NewWall, Work};

use std::ops::RangeInclusive;

use crate::analysis::FrameCache;
use crate::assess::{Detail, Outcome, assess};
use crate::base::diagnostic::{Diagnostic, Error, Place};
use crate::base::keyword::Keyword;
use crate::base::message::{Name, Notes};
use crate::base::units::{Density, GRAVITY, kg_m3};
use crate::codes::e020;
use crate::model::{Building, Level};
use job::Job;

/// An allowance for laps and hooks.
const LAPS: f64 = 1.15;
const STEEL_DENSITY: Density = kg_m3(e020::STEEL.value / GRAVITY);

#[derive(Clone, Debug)]
pub struct Alternative {
    pub name: Name,
    pub measures: Vec<Measure>,
}

#[derive(Clone, Debug)]
pub struct Measure {
    /// An index into the building's blocks; none for all of them.
    pub block: Option<usize>,
    pub levels: Option<RangeInclusive<Level>>,
    pub selection: Selection,
    pub work: Work,
    /// Where the project describes it.
    pub place: Place,
}

/// The elements that a measure treats.
#[derive(Clone, Debug, PartialEq)]
pub enum Selection {
    /// Every one that the measure suits.
    All,
    Named(Vec<Name>),
}

impl Selection {
    fn includes(&self, name: &Name) -> bool {
        match self {
            Self::All => true,
            Self::Named(names) => names.contains(name),
        }
    }
}

/// What one measure did in one block.
#[derive(Clone, Debug)]
pub struct Done {
    pub work: Work,
    pub block: usize,
    pub elements: Vec<(Name, Level)>,
    /// The walls whose piers are among the elements.
    pub cut_walls: Vec<Name>,
    /// The faces of wall or of member that lose their finish, storey by storey.
    pub faces: usize,
}

/// A building after its retrofit.
#[derive(Clone, Debug)]
pub struct Retrofitted {
    pub building: Building,
    pub quantities: Quantities,
    pub works: Vec<Done>,
    pub notes: Notes,
}

/// A retrofit that has been assessed, designed and priced.
#[derive(Clone, Debug)]
pub struct Appraisal {
    pub outcome: Outcome,
    pub works: Vec<Done>,
    pub bill: Bill,
    pub notes: Notes,
}

pub fn apply<'a>(before: &Building, measures: impl IntoIterator<Item = &'a Measure>) -> Result<Retrofitted, Error> {
    let mut after = Retrofitted {
        building: before.clone(),
        quantities: Quantities::default(),
        works: Vec::new(),
        notes: Notes::default(),
    };
    for measure in measures {
        measure.apply(&mut after).map_err(|diagnostic| diagnostic.at(measure.place.clone()))?;
    }
    Ok(after)
}

/// Assesses a building, and again each time that its dissipators are sized anew.
pub fn settle(building: Building, detail: Detail, cache: &mut FrameCache) -> Result<Outcome, Error> {
    const MAX_ROUNDS: usize = 40;
    let mut outcome = assess(building, detail, cache)?;
    for _ in 0..MAX_ROUNDS {
        let Some(next) = measures::resized(&outcome) else { break };
        outcome = assess(next, detail, cache)?;
    }
    Ok(outcome)
}

impl Retrofitted {
    pub fn appraise(mut self, prices: &Prices, detail: Detail, cache: &mut FrameCache) -> Result<Appraisal, Error> {
        let outcome = settle(self.building, detail, cache)?;
        designed::add(&mut self.quantities, &outcome);
        Ok(Appraisal { bill: prices.bill(&self.quantities)?, outcome, works: self.works, notes: self.notes })
    }
}

impl Measure {
    fn apply(&self, after: &mut Retrofitted) -> Result<(), Diagnostic> {
        let Retrofitted { building, quantities, works, notes } = after;
        let before = works.len();
        for index in (0..building.blocks.len()).filter(|index| self.block.is_none_or(|only| only == *index)) {
            let done =
                Done { work: self.work.clone(), block: index, elements: Vec::new(), cut_walls: Vec::new(), faces: 0 };
            let mut job = Job { building, measure: self, quantities, notes, done };
            measures::carry_out(&mut job)?;
            works.extend(Some(job.done).filter(|done| !done.elements.is_empty()));
        }
        let is_treated = |name: &Name| {
            works[before..]
                .iter()
                .any(|done| done.cut_walls.contains(name) || done.elements.iter().any(|(element, _)| element == name))
        };
        let missed = match &self.selection {
            Selection::Named(names) => names.iter().find(|name| !is_treated(name)).map(|name| &**name),
            Selection::All => None,
        };
        let kind = self.work.kind().key();
        let help = format!("check its storeys: it needs {}", self.work.kind().needs());
        match missed {
            _ if works.len() == before => Err(Diagnostic::new(format!("{kind} finds nothing to treat"), help)),
            Some(name) if self.work.kind() != Kind::Confine => {
                Err(Diagnostic::new(format!("{kind} cannot treat {name}"), help))
            }
            _ => Ok(()),
        }
    }
}
