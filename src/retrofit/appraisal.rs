//! A retrofitted building, assessed, designed and priced.

use super::measure::Done;
use super::prices::{Bill, Prices};
use super::{Retrofitted, designed, measures};
use crate::analysis::FrameCache;
use crate::assess::{self, Detail, Outcome};
use crate::base::diagnostic::Error;
use crate::base::message::Notes;
use crate::model::Building;

/// A retrofit that has been assessed, designed and priced.
#[derive(Clone, Debug)]
pub struct Appraisal {
    pub outcome: Outcome,
    pub works: Vec<Done>,
    pub bill: Bill,
    pub notes: Notes,
}

/// Checks a building, and again each time that its dissipators are sized anew.
fn settle(building: Building, detail: Detail, cache: &mut FrameCache) -> Result<Outcome, Error> {
    const MAX_ROUNDS: usize = 40;
    let mut outcome = assess::linear(building, detail, cache)?;
    for _ in 0..MAX_ROUNDS {
        let Some(next) = measures::resized(&outcome) else { break };
        outcome = assess::linear(next, detail, cache)?;
    }
    Ok(outcome)
}

impl Retrofitted {
    pub fn appraise(self, prices: &Prices, detail: Detail, cache: &mut FrameCache) -> Result<Appraisal, Error> {
        let linear = self.appraise_linearly(prices, detail, cache)?;
        Ok(Appraisal { outcome: assess::with_life_safety(linear.outcome), ..linear })
    }

    /// Its index is then only the code's.
    pub fn appraise_linearly(
        mut self,
        prices: &Prices,
        detail: Detail,
        cache: &mut FrameCache,
    ) -> Result<Appraisal, Error> {
        let outcome = settle(self.building, detail, cache)?;
        designed::add(&mut self.quantities, &outcome);
        Ok(Appraisal { bill: prices.bill(&self.quantities)?, outcome, works: self.works, notes: self.notes })
    }
}
