//! Alternatives on the same terms, ranked by the user's weights.

use super::{Appraisal, Bill, Item};
use crate::assess::Status;

/// How far a price may be wrong.
pub const PRICE_SWING: f64 = 0.3;

/// What cost, safety, time and disturbance each count for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weights(pub [f64; 4]);

impl Default for Weights {
    fn default() -> Self {
        Self([0.6, 0.2, 0.1, 0.1])
    }
}

impl Appraisal {
    pub fn faces(&self) -> usize {
        self.works.iter().map(|done| done.faces).sum()
    }
}

#[derive(Clone, Debug, Default)]
pub struct Ranking {
    /// From 0 to 1, for each alternative.
    pub scores: Vec<f64>,
    /// The alternatives' indices: those that suffice by their scores, and then the rest, the safest first.
    pub order: Vec<usize>,
    /// A price that changes the winner, whether by rising, and the winner then. There is no winner unless it suffices.
    pub upset: Option<(Item, bool, usize)>,
}

/// Each criterion scores as a share of the best alternative's.
fn scores(all: &[&Appraisal], weights: Weights, cost: impl Fn(&Bill) -> f64) -> Vec<f64> {
    let criteria = |appraisal: &&Appraisal| {
        [
            cost(&appraisal.bill),
            1.0 / appraisal.outcome.safety_index().max(1e-6),
            appraisal.bill.days.unwrap_or(0.0),
            appraisal.faces() as f64,
        ]
    };
    let all: Vec<[f64; 4]> = all.iter().map(criteria).collect();
    let score = |measured: &[f64; 4], at: usize| {
        if measured[at] > 0.0 { all.iter().map(|other| other[at]).fold(f64::MAX, f64::min) / measured[at] } else { 1.0 }
    };
    all.iter()
        .map(|measured| {
            (0..4).map(|at| weights.0[at] * score(measured, at)).sum::<f64>() / weights.0.iter().sum::<f64>()
        })
        .collect()
}

fn order(all: &[&Appraisal], scores: &[f64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..all.len()).collect();
    let merit = |at: &usize| {
        let outcome = &all[*at].outcome;
        if outcome.suffices() { (true, scores[*at]) } else { (false, outcome.safety_index()) }
    };
    let failing = |at: &usize| all[*at].outcome.count(Status::Fail);
    order.sort_by(|a, b| {
        merit(b).partial_cmp(&merit(a)).unwrap_or(std::cmp::Ordering::Equal).then(failing(a).cmp(&failing(b)))
    });
    order
}

impl Ranking {
    /// Prices move one at a time, since moving them all together changes no order.
    pub fn of(all: &[&Appraisal], weights: Weights) -> Self {
        let base_scores = scores(all, weights, Bill::total);
        let ranked = order(all, &base_scores);
        let moves = all
            .iter()
            .flat_map(|appraisal| &appraisal.bill.lines)
            .flat_map(|line| [(line.item, true), (line.item, false)]);
        let winner = |(item, rises): (Item, bool)| {
            let moved = |bill: &Bill| bill.total_with(item, if rises { 1.0 + PRICE_SWING } else { 1.0 - PRICE_SWING });
            Some((item, rises, *order(all, &scores(all, weights, moved)).first()?))
        };
        let upset = moves.filter_map(winner).find(|(_, _, winner)| Some(winner) != ranked.first());
        Self { scores: base_scores, order: ranked, upset }
    }
}
