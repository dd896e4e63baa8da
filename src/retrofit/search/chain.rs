//! One line of search: annealing that mends what fails and thins out what does not.

use std::cmp::Ordering;

use fastrand::Rng;

use super::space::{Choice, Slot};
use super::trial::{Problem, Trial, TrialCache};
use crate::base::diagnostic::Error;

/// What a chain looks for the cheapest way to.
#[derive(Clone, Copy)]
pub enum Objective {
    Suffice,
    /// A code index, whatever else fails.
    Index(f64),
    /// Both.
    Exceed(f64),
}

impl Objective {
    /// Nothing once it is met. The index is set by one element, so the checks that fail show the way too.
    pub fn shortfall(self, trial: &Trial) -> f64 {
        match self {
            Self::Index(wanted) if trial.code_index >= wanted => 0.0,
            Self::Index(wanted) => 0.05 + 8.0 * (wanted - trial.code_index) + 0.05 * trial.shortfall,
            Self::Exceed(wanted) => trial.shortfall + 8.0 * (wanted - trial.code_index).max(0.0),
            Self::Suffice => trial.shortfall,
        }
    }

    /// Those that meet it come first, by cost, and then the rest, by how far they are from it.
    pub fn order(self, a: &Trial, b: &Trial) -> Ordering {
        self.shortfall(a)
            .total_cmp(&self.shortfall(b))
            .then(a.cost.total_cmp(&b.cost))
            .then_with(|| a.choice.cmp(&b.choice))
    }

    pub fn best<'a>(self, trials: impl IntoIterator<Item = &'a Trial>, budget: f64) -> Option<&'a Trial> {
        trials.into_iter().filter(|trial| trial.cost <= budget).min_by(|a, b| self.order(a, b))
    }
}

pub struct Chain {
    pub objective: Objective,
    pub seen: TrialCache,
    pub current: Trial,
    random: Rng,
    /// What a unit of shortfall is worth, which rises while the chain falls short and drops while it does not.
    penalty: f64,
}

impl Chain {
    /// `scale` is the usual cost of one work.
    pub fn new(objective: Objective, start: Trial, seed: u64, scale: f64) -> Self {
        Self {
            objective,
            seen: TrialCache::default(),
            current: start,
            random: Rng::with_seed(seed),
            penalty: 2.0 * scale,
        }
    }

    fn is_there(&self) -> bool {
        self.objective.shortfall(&self.current) == 0.0
    }

    fn worth(&self, trial: &Trial) -> f64 {
        trial.cost + self.penalty * self.objective.shortfall(trial)
    }

    fn any_option(&mut self, slot: &Slot, but: u8) -> u8 {
        let option = self.random.u8(0..slot.options.len() as u8);
        option + u8::from(option >= but)
    }

    fn raise(&mut self, slots: &[Slot], choice: &mut Choice) {
        let culprit = self.random.choice(&self.current.culprits).filter(|_| self.random.f64() < 0.7);
        let at = culprit.map_or_else(|| self.random.usize(..slots.len()), |at| usize::from(*at));
        let max = slots[at].options.len() as u8;
        choice[at] = if choice[at] < max && self.random.bool() {
            choice[at] + 1
        } else {
            self.any_option(&slots[at], choice[at])
        };
    }

    fn treated(&mut self, choice: &Choice) -> Option<usize> {
        self.random.choice((0..choice.len()).filter(|at| choice[*at] > 0).collect::<Vec<usize>>())
    }

    fn lower(&mut self, choice: &mut Choice) {
        if let Some(at) = self.treated(choice) {
            choice[at] = match self.random.u8(..3) {
                0 => 0,
                1 => choice[at] - 1,
                _ => self.random.u8(..choice[at]),
            };
        }
    }

    /// Gives every storey of one element, or every element that fails, the same option.
    fn spread(&mut self, slots: &[Slot], choice: &mut Choice) {
        let at = self.random.usize(..slots.len());
        let option = self.random.u8(..=slots[at].options.len() as u8);
        let is_alike = |other: &usize| {
            slots[*other].is_wall == slots[at].is_wall && slots[*other].level.is_some() == slots[at].level.is_some()
        };
        let group: Vec<usize> = match self.random.bool() && !self.current.culprits.is_empty() {
            true => self.current.culprits.iter().map(|slot| usize::from(*slot)).filter(is_alike).collect(),
            false => (0..slots.len()).filter(|other| slots[*other].name == slots[at].name).filter(is_alike).collect(),
        };
        group.into_iter().for_each(|other| choice[other] = option.min(slots[other].options.len() as u8));
    }

    fn propose(&mut self, slots: &[Slot]) -> Choice {
        let mut choice = self.current.choice.clone();
        match (self.random.u8(..20), self.is_there()) {
            (0..2, _) => self.spread(slots, &mut choice),
            (2..7, _) => {
                self.lower(&mut choice);
                self.raise(slots, &mut choice);
            }
            (7, _) => (0..2).for_each(|_| self.raise(slots, &mut choice)),
            (8..12, _) | (_, true) => self.lower(&mut choice),
            (_, false) => self.raise(slots, &mut choice),
        }
        choice
    }

    /// Tries some new candidates at a temperature, and takes none over a budget.
    pub fn run(&mut self, problem: &Problem<'_>, count: usize, temperature: f64, budget: f64) -> Result<(), Error> {
        let goal = self.seen.effort() + count;
        let (min, max) = (temperature / 10.0, temperature * 1e4);
        // A small space runs out of new candidates.
        for _ in 0..8 * count {
            if self.seen.effort() >= goal {
                break;
            }
            let choice = self.propose(&problem.space.slots);
            // The most that a candidate may cost, with its shortfall priced in, for the chain to move to it.
            let most_worth = self.worth(&self.current) - temperature * (1.0 - self.random.f64()).ln();
            let ceiling = most_worth.min(budget.max(self.current.cost));
            let next = problem.test_under(choice, ceiling, &mut self.seen)?;
            if let Some(next) = next.filter(|trial| trial.cost <= ceiling && self.worth(trial) <= most_worth) {
                self.current = next;
            }
            self.penalty = (self.penalty * if self.is_there() { 0.96 } else { 1.02 }).clamp(min, max);
        }
        Ok(())
    }
}
