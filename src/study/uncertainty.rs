//! How far uncertainty in the materials reaches the verdict: the whole assessment, run on sampled strengths.

use rayon::prelude::*;
use statrs::statistics::{Data, OrderStatistics, Statistics};

use super::project::Study;
use crate::analysis::FrameCache;
use crate::assess;
use crate::assess::{Detail, Verdict};
use crate::base::diagnostic::Error;
use crate::base::message::Name;
use crate::base::units::{Stress, interpolate};
use crate::field::Property;
use crate::field::materials::{Derivation, Posterior};
use crate::model::{Building, MaterialId};

/// The outermost fractile that is sampled, since Student's tails reach strengths that no masonry has.
const TAIL: f64 = 0.001;
/// The samples are sorted by a property into this many groups, to see what knowing it would tell.
const GROUPS: usize = 20;

/// What testing one property would be worth.
#[derive(Clone, Debug)]
pub struct Influence {
    pub material: Name,
    pub property: Property,
    /// Its 5, 50 and 95 % fractiles.
    pub range: [Stress; 3],
    /// The share of the variance of the index's logarithm that it accounts for.
    pub share: f64,
    /// The chance that knowing it would turn the likelier answer, short of the code or not, into the other.
    pub chance_of_change: f64,
}

#[derive(Clone, Debug)]
pub struct Uncertainty {
    pub samples: usize,
    pub seed: u64,
    /// The chance that the safety index is under one.
    pub short: f64,
    /// The same for the code's index alone.
    pub short_by_code: f64,
    /// The chance that some check fails.
    pub nonconforming: f64,
    /// The index's 5, 50 and 95 % fractiles.
    pub indices: [f64; 3],
    /// The most useful test first.
    pub influences: Vec<Influence>,
}

struct Variable<'a> {
    material: MaterialId,
    derivation: &'a Derivation,
    distribution: Posterior,
    /// Each sample's place among the values, which are evenly spaced fractiles: a Latin hypercube.
    ranks: Vec<usize>,
    values: Vec<Stress>,
}

/// The properties of the materials that the building is made of.
fn variables(study: &Study, samples: usize, seed: u64) -> Vec<Variable<'_>> {
    let building = &study.existing.building;
    let mut random = fastrand::Rng::with_seed(seed);
    let variable = |derivation| {
        let derivation: &Derivation = derivation;
        let material = MaterialId(building.materials.iter().position(|material| material.name == derivation.material)?);
        if derivation.property == Property::Fb || !building.blocks.iter().any(|block| block.is_made_of(material)) {
            return None;
        }
        let distribution = derivation.distribution();
        let mut ranks: Vec<usize> = (0..samples).collect();
        random.shuffle(&mut ranks);
        let value = |rank: usize| distribution.fractile(((rank as f64 + 0.5) / samples as f64).clamp(TAIL, 1.0 - TAIL));
        Some(Variable {
            material,
            derivation,
            distribution,
            ranks,
            values: (0..samples).into_par_iter().map(value).collect(),
        })
    };
    study.derivations.iter().filter_map(variable).collect()
}

fn apply(building: &mut Building, variables: &[Variable<'_>], value: impl Fn(usize) -> Stress) {
    for (at, variable) in variables.iter().enumerate() {
        super::expected::give(&mut building.materials[variable.material.0], variable.derivation.property, value(at));
    }
}

/// The safety index, which is too slow to find for each sample: its value at the median strengths, and the
/// logarithms of the factor that each property alone puts on it, against those of the property.
struct Surface {
    at_medians: f64,
    factors: Vec<Vec<(f64, f64)>>,
}

impl Surface {
    fn of(building: &Building, variables: &[Variable<'_>]) -> Result<Self, Error> {
        let pushed = |moved: Option<(usize, f64)>| -> Result<f64, Error> {
            let mut building = building.clone();
            apply(&mut building, variables, |at| {
                variables[at].distribution.fractile(moved.filter(|moved| moved.0 == at).map_or(0.5, |moved| moved.1))
            });
            let outcome =
                assess::with_life_safety(assess::once(building, Detail::ResultsOnly, &mut FrameCache::default())?);
            Ok(outcome.safety_index().clamp(1e-6, 1e6))
        };
        let at_medians = pushed(None)?;
        let curve = |at: usize| {
            let point = |probability: f64| {
                let index = if probability == 0.5 { at_medians } else { pushed(Some((at, probability)))? };
                Ok((variables[at].distribution.fractile(probability).value.ln(), (index / at_medians).ln()))
            };
            [TAIL, 0.1, 0.5, 0.9, 1.0 - TAIL].into_par_iter().map(point).collect()
        };
        Ok(Self { at_medians, factors: (0..variables.len()).map(curve).collect::<Result<_, Error>>()? })
    }

    fn index(&self, value: impl Fn(usize) -> Stress) -> f64 {
        let factors = self.factors.iter().enumerate().map(|(at, curve)| interpolate(curve, value(at).value.ln()));
        self.at_medians * factors.sum::<f64>().exp()
    }
}

fn influence(variable: &Variable<'_>, indices: &[f64], short: f64) -> Influence {
    let mut groups: Vec<Vec<f64>> = vec![Vec::new(); GROUPS];
    variable.ranks.iter().zip(indices).for_each(|(rank, index)| groups[rank * GROUPS / indices.len()].push(*index));
    let log = |index: &f64| index.max(1e-6).ln();
    let count = indices.len() as f64;
    let mean = indices.iter().map(log).mean();
    let variance = indices.iter().map(log).population_variance();
    let between: f64 =
        groups.iter().map(|group| group.len() as f64 / count * (group.iter().map(log).mean() - mean).powi(2)).sum();
    // Groups of samples differ by chance alone too.
    let by_chance = (GROUPS - 1) as f64 / count;
    let turned = groups
        .iter()
        .filter(|group| (2 * group.iter().filter(|index| **index < 1.0).count() > group.len()) != (short > 0.5));
    Influence {
        material: variable.derivation.material.clone(),
        property: variable.derivation.property,
        range: [0.05, 0.5, 0.95].map(|probability| variable.distribution.fractile(probability)),
        share: if variance > 1e-12 {
            ((between / variance - by_chance) / (1.0 - by_chance)).clamp(0.0, 1.0)
        } else {
            0.0
        },
        chance_of_change: turned.map(Vec::len).sum::<usize>() as f64 / count,
    }
}

impl Uncertainty {
    /// The most useful test, if it could change the answer.
    pub fn next_test(&self) -> Option<&Influence> {
        self.influences.first().filter(|influence| influence.chance_of_change > 0.0)
    }

    pub const SAMPLES: std::ops::RangeInclusive<usize> = 100..=1_000_000;
    pub const USUAL_SEED: u64 = 1;

    /// The same seed gives the same answer on any number of cores.
    pub fn of(study: &Study, samples: usize, seed: u64) -> Result<Self, Error> {
        let variables = variables(study, samples, seed);
        let sampled = Building { as_tested: None, ..study.existing.building.clone() };
        let surface = Surface::of(&sampled, &variables)?;
        let run = |kept: &mut Option<Building>, sample: usize| {
            let mut building = kept.take().unwrap_or_else(|| sampled.clone());
            let value = |at: usize| variables[at].values[variables[at].ranks[sample]];
            apply(&mut building, &variables, value);
            let outcome = assess::linear(building, Detail::ResultsOnly, &mut FrameCache::default())?;
            let by_code = outcome.code_index();
            let found = (surface.index(value), (by_code < 1.0, outcome.verdict() == Verdict::Fail));
            *kept = Some(outcome.building);
            Ok(found)
        };
        let (indices, failures): (Vec<f64>, Vec<(bool, bool)>) = (0..samples)
            .into_par_iter()
            .map_init(|| None, run)
            .collect::<Result<Vec<(f64, (bool, bool))>, Error>>()?
            .into_iter()
            .unzip();
        let share = |count: usize| count as f64 / samples as f64;
        let short = share(indices.iter().filter(|index| **index < 1.0).count());
        let mut influences: Vec<Influence> =
            variables.iter().map(|variable| influence(variable, &indices, short)).collect();
        influences.sort_by(|a, b| b.chance_of_change.total_cmp(&a.chance_of_change).then(b.share.total_cmp(&a.share)));
        let mut sorted = Data::new(indices);
        let indices = [0.05, 0.5, 0.95].map(|probability| sorted.quantile(probability));
        Ok(Self {
            samples,
            seed,
            short,
            short_by_code: share(failures.iter().filter(|(is_short, _)| *is_short).count()),
            nonconforming: share(failures.iter().filter(|(_, fails)| *fails).count()),
            indices,
            influences,
        })
    }

    /// The property that moves the index most, if any does.
    pub fn driver(&self) -> Option<&Influence> {
        self.influences.iter().filter(|influence| influence.share > 0.05).max_by(|a, b| a.share.total_cmp(&b.share))
    }
}
