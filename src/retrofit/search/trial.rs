//! One choice built, assessed and priced.

use foldhash::HashMap;

use super::space::{Choice, Space};
use crate::analysis::FrameCache;
use crate::assess;
use crate::assess::{Check, CheckKind, Detail, Outcome, Status};
use crate::base::diagnostic::Error;
use crate::model::{Building, ElementId};
use crate::retrofit::{self, Appraisal, Prices, Retrofitted};

/// How many candidates a cache of frames serves, which bounds its memory.
const CACHE_LIFE: usize = 200;

#[derive(Clone, Debug)]
pub struct Trial {
    pub choice: Choice,
    pub cost: f64,
    /// The safety index if it was pushed, and else the code's.
    pub index: f64,
    pub code_index: f64,
    pub failing: usize,
    /// How far it is from sufficing; none if it does.
    pub shortfall: f64,
    /// The slots of the elements that fail.
    pub culprits: Vec<u16>,
    /// Whether the nonlinear analyses were run on it.
    pub is_pushed: bool,
}

impl Trial {
    pub fn suffices(&self) -> bool {
        self.shortfall == 0.0
    }
}

pub struct Problem<'a> {
    pub building: &'a Building,
    pub prices: &'a Prices,
    pub space: Space,
    /// The slots of each block's elements, by name.
    named: Vec<HashMap<String, Vec<u16>>>,
    pub on_trial: &'a (dyn Fn() + Sync),
    /// The safety index over the code's that a trial with no pushover is taken to have, at most one.
    pub usual_ratio: f64,
}

/// What one line of search has tried.
#[derive(Default)]
pub struct TrialCache {
    cache: FrameCache,
    pub tried: HashMap<Choice, Trial>,
    /// The cost of the cheapest that sufficed with its pushover.
    cheapest: Option<f64>,
    pushovers: usize,
    /// Whether every trial is pushed.
    is_thorough: bool,
}

impl TrialCache {
    pub fn thorough() -> Self {
        Self { is_thorough: true, ..Self::default() }
    }

    /// No trial is pushed, so one that seems to suffice must be confirmed.
    pub fn linear() -> Self {
        Self { cheapest: Some(-1.0), ..Self::default() }
    }

    /// The work done, in linear assessments.
    pub fn effort(&self) -> usize {
        /// A pushover takes longer than this, but only a few of them can be done without.
        const PUSHOVER: usize = 4;
        self.tried.len() + PUSHOVER * self.pushovers
    }
}

fn weight_of(check: &Check) -> f64 {
    let excess = check.usage().map_or(1.0, |usage| 1.0 - 1.0 / usage);
    // A storey's check stands for all its walls.
    (0.1 + excess) * if check.spot.element.is_none() { 4.0 } else { 1.0 }
}

impl<'a> Problem<'a> {
    pub fn new(building: &'a Building, prices: &'a Prices, space: Space, on_trial: &'a (dyn Fn() + Sync)) -> Self {
        let mut named: Vec<HashMap<String, Vec<u16>>> = vec![HashMap::default(); building.blocks.len()];
        for (at, slot) in (0..=u16::MAX).zip(&space.slots) {
            named[slot.block].entry(slot.name.to_string()).or_default().push(at);
        }
        Self { building, prices, space, named, on_trial, usual_ratio: 1.0 }
    }

    fn culprits(&self, outcome: &Outcome) -> Vec<u16> {
        let mut all: Vec<u16> = Vec::new();
        for (named, result) in self.named.iter().zip(&outcome.results) {
            for check in result.checks.iter().filter(|check| check.status == Status::Fail) {
                let slots = match &check.spot.element {
                    // No measure treats an opening alone.
                    None | Some(ElementId::Opening { .. }) => None,
                    Some(pier @ ElementId::Pier { wall, .. }) => {
                        named.get(&pier.to_string()).or_else(|| named.get(&**wall))
                    }
                    Some(element) => named.get(&**element.owner()),
                };
                let is_there = |at: &&u16| {
                    check.kind == CheckKind::Joint
                        || self.space.slots[usize::from(**at)].level.is_none_or(|level| Some(level) == check.spot.level)
                };
                all.extend(slots.into_iter().flatten().filter(is_there));
            }
            // The pushover names a storey, and a local mechanism its wall.
            for limit in result
                .life_safety
                .iter()
                .flat_map(|found| [&found.limits.x, &found.limits.y])
                .filter(|limit| limit.index < 1.0)
            {
                let is_there = |at: &&u16| {
                    let slot = &self.space.slots[usize::from(**at)];
                    limit
                        .spot
                        .element
                        .as_ref()
                        .map_or(slot.direction == limit.spot.direction, |id| id.name() == slot.name)
                        && slot.level.is_none_or(|level| Some(level) == limit.spot.level)
                };
                all.extend(named.values().flatten().filter(is_there));
            }
        }
        all.sort_unstable();
        all.dedup();
        all
    }

    /// The pushover is slow, so it is run only where it could turn down the cheapest that seems to suffice.
    fn appraise(&self, choice: &Choice, after: Retrofitted, seen: &mut TrialCache) -> Result<Trial, Error> {
        let Appraisal { outcome, bill, .. } =
            after.appraise_linearly(self.prices, Detail::ResultsOnly, &mut seen.cache)?;
        let is_pushed =
            seen.is_thorough || (outcome.suffices() && seen.cheapest.is_none_or(|cheapest| bill.total() <= cheapest));
        let outcome = if is_pushed { assess::with_life_safety(outcome) } else { outcome };
        seen.pushovers += usize::from(is_pushed);
        if is_pushed && outcome.suffices() {
            seen.cheapest = Some(bill.total());
        }
        let (failures, index) =
            (|| outcome.checks().filter(|check| check.status == Status::Fail), outcome.safety_index());
        // Else a trial with one small failure would seem nearer than one with none, whose pushover falls short.
        let likely = if is_pushed { index } else { self.usual_ratio * index };
        let shortfall = if outcome.suffices() {
            0.0
        } else {
            0.05 + failures().map(weight_of).sum::<f64>() + 4.0 * (1.0 - likely).max(0.0)
        };
        Ok(Trial {
            choice: choice.clone(),
            cost: bill.total(),
            index,
            code_index: outcome.code_index(),
            failing: failures().count(),
            shortfall,
            culprits: self.culprits(&outcome),
            is_pushed,
        })
    }

    /// A choice that cannot be built is as bad as can be. A missing price is an error.
    pub fn test(&self, choice: Choice, seen: &mut TrialCache) -> Result<Trial, Error> {
        Ok(self.test_under(choice.clone(), f64::MAX, seen)?.unwrap_or(Trial {
            choice,
            cost: f64::MAX,
            index: 0.0,
            code_index: 0.0,
            failing: usize::MAX,
            shortfall: 1e9,
            culprits: Vec::new(),
            is_pushed: true,
        }))
    }

    /// Nothing, and no analysis, for one that cannot be built or that passes a cost before its members are designed.
    pub fn test_under(&self, mut choice: Choice, ceiling: f64, seen: &mut TrialCache) -> Result<Option<Trial>, Error> {
        self.space.tidy(&mut choice);
        if let Some(known) = seen.tried.get(&choice) {
            return Ok(Some(known.clone()));
        }
        let Ok(after) = retrofit::apply(self.building, self.space.measures(&choice)) else { return Ok(None) };
        if self.prices.bill(&after.quantities)?.total() > ceiling {
            return Ok(None);
        }
        if seen.tried.len().is_multiple_of(CACHE_LIFE) {
            seen.cache = FrameCache::default();
        }
        (self.on_trial)();
        let trial = self.appraise(&choice, after, seen)?;
        seen.tried.insert(choice, trial.clone());
        Ok(Some(trial))
    }
}
