//! An order of works in which no stage leaves the building worse.

use rayon::prelude::*;

use super::trial::{Problem, Trial, TrialCache};
use crate::base::diagnostic::Error;

const MAX_STAGES: usize = 4;
/// More groups of works than this are taken several at a time.
const MAX_STEPS: usize = 16;

/// The building after each step from `start` to `goal`, with all the storeys of an element done together
/// and the one that mends the most for its cost first.
pub fn path(problem: &Problem<'_>, start: &Trial, goal: &Trial, tried: &mut Vec<Trial>) -> Result<Vec<Trial>, Error> {
    let slots = &problem.space.slots;
    let mut steps: Vec<Trial> = Vec::new();
    let mut left: Vec<Vec<usize>> = Vec::new();
    for at in (0..slots.len()).filter(|at| goal.choice[*at] > 0) {
        match left
            .iter_mut()
            .find(|group| (slots[group[0]].block, &slots[group[0]].name) == (slots[at].block, &slots[at].name))
        {
            Some(group) => group.push(at),
            None => left.push(vec![at]),
        }
    }
    let each = left.len().div_ceil(MAX_STEPS);
    while !left.is_empty() {
        let now = steps.last().unwrap_or(start);
        let with = |groups: &[Vec<usize>], seen: &mut TrialCache| {
            let mut choice = now.choice.clone();
            groups.iter().flatten().for_each(|at| choice[*at] = goal.choice[*at]);
            problem.test(choice, seen)
        };
        let next = left
            .par_chunks(1)
            .map(|group| with(group, &mut TrialCache::default()))
            .collect::<Result<Vec<Trial>, Error>>()?;
        let gain = |trial: &Trial| {
            (now.shortfall - trial.shortfall + 20.0 * (trial.code_index - now.code_index))
                / (trial.cost - now.cost).max(1.0)
        };
        let mut ranked: Vec<(Vec<usize>, f64)> = left.into_iter().zip(next.iter().map(gain)).collect();
        ranked.sort_by(|a, b| b.1.total_cmp(&a.1));
        left = ranked.into_iter().map(|scored| scored.0).collect();
        let step = with(&left.drain(..each.min(left.len())).collect::<Vec<Vec<usize>>>(), &mut TrialCache::thorough())?;
        tried.extend(next.into_iter().chain([step.clone()]));
        steps.push(step);
    }
    Ok(steps)
}

/// The steps to stop at: about evenly spaced in cost, each with no lower an index and no more failures than the last.
pub fn stops<'a>(start: &'a Trial, steps: &'a [Trial]) -> Vec<&'a Trial> {
    let Some((goal, before)) = steps.split_last() else { return Vec::new() };
    let is_no_worse = |a: &Trial, b: &Trial| a.index >= b.index && a.failing <= b.failing;
    let mut stops: Vec<&Trial> = Vec::new();
    for step in before {
        let last = stops.last().copied().unwrap_or(start);
        let share = goal.cost / (MAX_STAGES + 1) as f64;
        if stops.len() + 1 < MAX_STAGES
            && step.cost - last.cost >= share
            && is_no_worse(step, last)
            && is_no_worse(goal, step)
        {
            stops.push(step);
        }
    }
    stops.push(goal);
    stops
}
