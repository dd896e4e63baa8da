//! Capacity curves, and how far each earthquake goes along them.

use rayon::prelude::*;

use super::backbones::NEAR_COLLAPSE;
use super::springs::{Part, Reach};
use super::{Behaviour, Inelastic};
use crate::analysis::nonlinear::Law;
use crate::analysis::nonlinear::pushover::Push;
use crate::assess::checks::outcome::{BlockResult, Outcome};
use crate::base::geometry::component;
use crate::base::keyword::{Keyword, keywords};
use crate::base::message::{Notes, msg};
use crate::base::units::{Force, Length, Mass, Quantity, m, ratio};
use crate::codes::e070::MODERATE_SHARE;
use crate::codes::target::Bilinear;
use crate::model::{Direction, Site};

keywords! {
    pub enum Pattern in "pattern" { Uniform = "uniform", Modal = "modal" }
}

keywords! {
    pub enum Sense in "sense" { Positive = "positive", Negative = "negative" }
}

keywords! {
    pub enum Earthquake in "hazard-level" { Frequent = "frequent", Design = "design", Maximum = "maximum" }
}

keywords! {
    /// The worst that a building comes to.
    pub enum Performance in "performance" { Limited = "limited-damage", LifeSafety = "life-safety", NearCollapse = "near-collapse", Beyond = "beyond-capacity" }
}

keywords! {
    /// What a member has passed.
    pub enum DamageState in "harm" { Yielded = "yielded", Damaged = "damaged", Failed = "failed" }
}

keywords! {
    /// Why a push ends.
    pub enum Ending in "ending" { Softened = "strength-lost", Far = "drift-limit", LinkFailed = "link-failed", NotConverged = "not-converged" }
}

impl Earthquake {
    /// On E.030's spectrum: E.070's moderate earthquake, and E.031's maximum one.
    pub fn share(self) -> f64 {
        match self {
            Self::Frequent => MODERATE_SHARE,
            Self::Design => 1.0,
            Self::Maximum => 1.5,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Target {
    pub earthquake: Earthquake,
    pub n2: Length,
    pub asce41: Length,
    pub performance: Performance,
}

#[derive(Clone, Debug)]
pub struct Rating {
    pub bilinear: Bilinear,
    /// The roof's displacement at significant damage, and near collapse.
    pub limits: [Length; 2],
    pub targets: Vec<Target>,
    /// The share of the design earthquake that brings significant damage.
    pub index: f64,
    /// The same for slight, moderate and extensive damage, and for collapse.
    pub shares: [f64; 4],
}

#[derive(Clone, Debug)]
pub struct Curve {
    pub direction: Direction,
    pub sense: Sense,
    pub pattern: Pattern,
    /// The roof's displacement and the base shear, as sizes.
    pub points: Vec<(Length, Force)>,
    /// The roof's rotation at each.
    pub twists: Vec<f64>,
    /// In order, each with its part and the roof's displacement.
    pub events: Vec<(usize, DamageState, Length)>,
    pub ending: Ending,
    /// None if the push failed to converge before its strength was lost.
    pub rating: Option<Rating>,
}

/// The deformations at which a spring comes to each damage state.
fn thresholds(part: &Part, law: &Law) -> [f64; 3] {
    let at_yield = match *law {
        Law::Peaked(backbone) => backbone.0[0].0,
        Law::Link { stiffness, strength, .. } => strength / stiffness,
        _ => f64::INFINITY,
    };
    [at_yield, part.reach / NEAR_COLLAPSE, part.reach]
}

fn push(inelastic: &Inelastic, shape: &[f64], (direction, sense, pattern): (Direction, Sense, Pattern)) -> Curve {
    const MAX_STEPS: usize = 3000;
    const MAX_DRIFT: f64 = 0.05;
    let springs = &inelastic.model.springs;
    let axis = direction.axis();
    let sign = if sense == Sense::Positive { 1.0 } else { -1.0 };
    let height: f64 = inelastic.model.storeys.iter().map(|storey| storey.height).sum();
    let resisting = inelastic.parts.iter().zip(springs).filter(|pair| component(pair.1.along, axis).abs() > 0.5);
    let step = (resisting.map(|pair| pair.0.reach).fold(0.01 * height, f64::min) / 50.0)
        .max(MAX_DRIFT * height / MAX_STEPS as f64);
    let mut curve = Curve {
        direction,
        sense,
        pattern,
        points: vec![Default::default()],
        twists: vec![0.0],
        events: Vec::new(),
        ending: Ending::Far,
        rating: None,
    };
    let mut push = Push::new(&inelastic.model, axis, shape);
    let mut passed: Vec<usize> = vec![0; inelastic.parts.len()];
    let mut peak: f64 = 0.0;
    for roof in (1..).map(|count| step * f64::from(count)).take_while(|roof| *roof <= MAX_DRIFT * height) {
        let Some(equilibrium) = push.move_to(sign * roof) else {
            return Curve { ending: Ending::NotConverged, ..curve };
        };
        curve.points.push((m(roof), Force::from_si(sign * equilibrium.shear)));
        curve.twists.push(equilibrium.moved[equilibrium.moved.len() - 1]);
        for (at, passed) in passed.iter_mut().enumerate() {
            let reached = thresholds(&inelastic.parts[at], &springs[at].law)
                .iter()
                .filter(|limit| springs[at].law.own_deformation(&equilibrium.states[at]).abs() >= **limit)
                .count();
            curve.events.extend((*passed..reached).map(|damage_state| (at, DamageState::ALL[damage_state], m(roof))));
            *passed = reached.max(*passed);
        }
        // A link's law has no fracture, so nothing past its limit would be true.
        if inelastic
            .parts
            .iter()
            .zip(&passed)
            .any(|(part, passed)| part.behaviour == Behaviour::Link && *passed == DamageState::ALL.len())
        {
            return Curve { ending: Ending::LinkFailed, ..curve };
        }
        peak = peak.max(sign * equilibrium.shear);
        if sign * equilibrium.shear < 0.5 * peak {
            return Curve { ending: Ending::Softened, ..curve };
        }
    }
    curve
}

/// The curve up to where it has lost a fifth of its peak. EN 1998-3 Annex C.
fn usable(curve: &Curve) -> Option<Vec<(Length, Force)>> {
    let (top, peak) =
        curve.points.iter().map(|point| point.1).enumerate().max_by(|a, b| a.1.value.total_cmp(&b.1.value))?;
    let Some(past) = (top + 1..curve.points.len()).find(|at| curve.points[*at].1 < 0.8 * peak) else {
        return (curve.ending != Ending::NotConverged).then(|| curve.points.clone());
    };
    let (last, next) = (curve.points[past - 1], curve.points[past]);
    Some(
        [
            &curve.points[..past],
            &[(last.0 + (next.0 - last.0) * ratio(last.1 - 0.8 * peak, last.1 - next.1), 0.8 * peak)],
        ]
        .concat(),
    )
}

/// `relief` is what viscous dampers divide the spectrum by.
fn rate(curve: &Curve, inelastic: &Inelastic, shape: &[f64], site: &Site, relief: f64) -> Option<Rating> {
    let sum = |power: i32| {
        inelastic.model.storeys.iter().zip(shape).map(|(floor, moved)| floor.mass * moved.powi(power)).sum::<f64>()
    };
    let points = usable(curve)?;
    let bilinear = Bilinear::of(&points, sum(1) / sum(2), Mass::from_si(sum(1)))?;
    let last = points.last()?.0;
    let by_columns = |damage_state: DamageState, max: Length| {
        curve
            .events
            .iter()
            .find(|event| event.1 == damage_state && inelastic.parts[event.0].is_column())
            .map_or(max, |event| event.2.min(max))
    };
    let limits = [by_columns(DamageState::Damaged, last / NEAR_COLLAPSE), by_columns(DamageState::Failed, last)];
    // The spectrum's rising branch is not used, since damage lengthens the period.
    let (design, corner) =
        (site.hazard.zus() * site.hazard.amplification(bilinear.period()) / relief, site.hazard.ground.tp);
    let target = |earthquake: &Earthquake| {
        let n2 = bilinear.n2(earthquake.share() * design, corner);
        let passed =
            [bilinear.at_yield.min(limits[0]), limits[0], limits[1]].iter().filter(|limit| n2 > **limit).count();
        Target {
            earthquake: *earthquake,
            n2,
            asce41: bilinear.asce41(earthquake.share() * design, site.soil),
            performance: Performance::ALL[passed],
        }
    };
    // Slight damage comes before the bilinear yields, and collapse once half of the strength or a column is lost. Assumed.
    let collapse = by_columns(DamageState::Failed, curve.points.last()?.0).max(limits[1]);
    let cracked = (0.75 * bilinear.at_yield).min(0.5 * limits[0]);
    let shares = [cracked, (cracked + limits[0]) / 2.0, limits[0], collapse]
        .map(|moved| bilinear.acceleration_for(moved, corner) / design);
    Some(Rating { bilinear, limits, shares, targets: Earthquake::ALL.iter().map(target).collect(), index: shares[2] })
}

/// One block, pushed both ways along both axes with both patterns.
#[derive(Clone, Debug)]
pub struct Pushed {
    pub block: usize,
    pub springs: Inelastic,
    pub curves: Vec<Curve>,
}

impl Pushed {
    fn of(block: usize, springs: Inelastic, result: &BlockResult, site: &Site) -> Self {
        let cases = Direction::BOTH.into_iter().flat_map(|direction| {
            Pattern::ALL
                .iter()
                .flat_map(move |pattern| Sense::ALL.iter().map(move |sense| (direction, *sense, *pattern)))
        });
        let one = |case @ (direction, _, pattern): (Direction, Sense, Pattern)| {
            let shape: Vec<f64> = springs.sways[direction.axis()]
                .shape
                .iter()
                .map(|amplitude| if pattern == Pattern::Modal { *amplitude } else { 1.0 })
                .collect();
            let curve = push(&springs, &shape, case);
            let relief =
                result.demand.analysis.as_ref().map_or(1.0, |analysis| analysis.damping[direction].coefficient());
            Curve { rating: rate(&curve, &springs, &shape, site, relief), ..curve }
        };
        Self {
            block,
            curves: cases.collect::<Vec<(Direction, Sense, Pattern)>>().into_par_iter().map(one).collect(),
            springs,
        }
    }

    /// The curve with the least index. Nothing if any has none.
    pub fn governing(&self, direction: Direction) -> Option<(&Curve, &Rating)> {
        let rated = self
            .curves
            .iter()
            .filter(|curve| curve.direction == direction)
            .map(|curve| Some((curve, curve.rating.as_ref()?)));
        rated
            .collect::<Option<Vec<(&Curve, &Rating)>>>()?
            .into_iter()
            .reduce(|min, next| if next.1.index < min.1.index * (1.0 - 1e-6) { next } else { min })
    }
}

#[derive(Clone, Debug)]
pub struct Pushover {
    /// Those that could be modelled.
    pub blocks: Vec<Pushed>,
    is_whole: bool,
}

impl Pushover {
    pub fn of(outcome: &Outcome, notes: &mut Notes) -> Self {
        Self::reaching(outcome, Reach::Cautious, notes)
    }

    pub fn reaching(outcome: &Outcome, reach: Reach, notes: &mut Notes) -> Self {
        let mut blocks: Vec<Pushed> = Vec::new();
        for (index, (block, result)) in outcome.blocks().enumerate() {
            let pushed = Inelastic::of(&outcome.building, block, result, reach, notes)
                .map(|inelastic| Pushed::of(index, inelastic, result, &outcome.building.site));
            match &pushed {
                None => notes.warn(msg!("warning.no-springs", block = &block.id)),
                Some(pushed) if pushed.curves.iter().any(|curve| curve.ending == Ending::NotConverged) => {
                    notes.warn(msg!("warning.not-converged", block = &block.id))
                }
                Some(_) => {}
            }
            blocks.extend(pushed);
        }
        Self { is_whole: blocks.len() == outcome.results.len(), blocks }
    }

    pub fn index(&self) -> Option<f64> {
        let each = self
            .blocks
            .iter()
            .flat_map(|pushed| Direction::BOTH.map(|direction| Some(pushed.governing(direction)?.1.index)));
        each.collect::<Option<Vec<f64>>>()?.into_iter().reduce(f64::min).filter(|_| self.is_whole)
    }
}
