//! The irregularities that a block's geometry and response show, and the R that follows.

use super::columns::of_column;
use super::gravity::Gravity;
use super::idealise;
use super::resistance::Resistance;
use super::system::squat_strength;
use crate::base::geometry::component;
use crate::base::message::{Notes, msg};
use crate::base::units::{Area, Force, kn, m, m2, ratio};
use crate::base::working::Working;
use crate::codes::e030::irregularity::{Finding, Kind, Severity};
use crate::codes::e030::{self, Edition, irregularity as rules};
use crate::codes::e070;
use crate::model::{Block, Building, Direction, Level, PerDirection, Plan, Spot};

/// A rigid floor's relative displacements with the accidental eccentricity to one side.
pub struct Twisted {
    pub level: Level,
    pub edges: [f64; 2],
    pub centre: f64,
}

/// One direction's response to the unreduced earthquake, storey by storey, in SI.
pub struct Sway {
    pub drift_limit: f64,
    pub shears: Vec<f64>,
    /// The relative displacement at the centre of mass, and the mean of those at the edges.
    pub centre: Vec<f64>,
    pub edges: Vec<f64>,
    pub twisted: Vec<Twisted>,
    /// Each wall's and column's share of its storey's shear, where there is a plan.
    pub shares: Vec<f64>,
}

#[derive(Clone, Debug)]
pub struct Regularity {
    edition: Edition,
    pub ia: f64,
    pub ip: f64,
    /// The worst case of each kind that could be examined, irregular or not.
    pub findings: Vec<(Finding, Spot)>,
    /// The worst of the findings and of what the engineer's factors stand for. No factor lifts a restriction.
    pub severity: Severity,
}

impl Regularity {
    pub fn is_regular(&self) -> bool {
        self.ia * self.ip >= 1.0
    }

    /// The findings whose factor is under the one that the engineer set.
    pub fn overridden(&self) -> impl Iterator<Item = &(Finding, Spot)> {
        self.findings.iter().filter(|(finding, _)| {
            finding.factor(self.edition) < if finding.kind.is_in_height() { self.ia } else { self.ip }
        })
    }

    /// E.080's earthquake knows no irregularity.
    pub fn reduction(&self, resistance: &Resistance) -> f64 {
        if resistance.system == e030::System::Adobe {
            resistance.r0
        } else {
            e030::reduction(self.edition, resistance.r0, self.ia, self.ip)
        }
    }

    /// What turns a displacement under the unreduced earthquake into the inelastic one.
    pub fn inelastic(&self) -> f64 {
        e030::displacement_factor(self.edition, self.is_regular())
    }
}

struct Survey(Vec<(Finding, Spot)>);

impl Survey {
    fn add(&mut self, findings: impl IntoIterator<Item = Finding>, level: Level, direction: Option<Direction>) {
        for finding in findings {
            let spot = Spot { level: Some(level), direction, element: None };
            match self.0.iter_mut().find(|(kept, _)| kept.kind == finding.kind) {
                Some(kept) if finding.is_worse_than(&kept.0) => *kept = (finding, spot),
                Some(_) => {}
                None => self.0.push((finding, spot)),
            }
        }
    }
}

/// Each storey's section and shear strength along a direction.
fn sections(building: &Building, block: &Block, gravity: &Gravity, direction: Direction) -> (Vec<f64>, Vec<f64>) {
    let mut sums = vec![(m2(0.0), kn(0.0)); block.storeys.len()];
    let mut add = |level: Level, share: f64, area: Area, strength: Force| {
        sums[level.0] = (sums[level.0].0 + share * area, sums[level.0].1 + share * strength)
    };
    for (level, (index, wall)) in
        block.levels().flat_map(|level| block.walls_through(level).map(move |wall| (level, wall)))
    {
        add(level, wall.share_along(direction), wall.area(), squat_strength(building, wall, gravity.loads[index].pg));
    }
    for column in block.plan.iter().flat_map(|plan| &plan.columns) {
        add(column.level, 1.0, column.area(), of_column(building, column));
    }
    for infill in block.plan.iter().flat_map(|plan| plan.struts()).filter(|infill| !block.is_partial(infill)) {
        let (length, diagonal) = (m(infill.axis.length()), idealise::strut_size(block, infill).1);
        let strength = building.material(infill.material).masonry().map_or(kn(0.0), |masonry| {
            e070::strut_strength(masonry.fm, length, infill.height, infill.thickness, &mut Working::discarded())
        });
        add(
            infill.level,
            component(infill.axis.unit(), direction.axis()).powi(2),
            length * infill.thickness,
            strength * ratio(length, diagonal),
        );
    }
    sums.into_iter().map(|(area, strength)| (area.value, strength.value)).unzip()
}

fn in_plan(survey: &mut Survey, edition: Edition, block: &Block, plan: &Plan, sways: &PerDirection<Sway>) {
    let layout = &plan.layout;
    for direction in Direction::BOTH {
        let sizes: Vec<f64> = layout
            .outlines
            .iter()
            .map(|outline| component(outline.member_bounds[1] - outline.member_bounds[0], direction.axis()))
            .collect();
        for level in block.levels() {
            let shares = || {
                sways[direction].shares.iter().enumerate().filter(|(index, _)| layout.verticals[*index].level == level)
            };
            let broken = || {
                shares()
                    .filter(|(index, _)| layout.seated[*index] < 1.0 - rules::MAX_OFFSET - 1e-9)
                    .map(|(_, share)| *share)
            };
            let is_skew = |index: usize| {
                block.walls.get(index).is_some_and(|wall| {
                    wall.share_along(wall.direction) <= rules::SKEW.to_radians().cos().powi(2) + 1e-9
                })
            };
            let skew = shares().filter(|(index, _)| is_skew(*index)).fold(0.0, |sum, (_, share)| sum + share);
            survey.add(rules::abrupt_change(Kind::Geometry, &sizes, level.0), level, Some(direction));
            survey.add(
                [rules::discontinuity(edition, broken().fold(0.0, f64::max), broken().sum())],
                level,
                Some(direction),
            );
            survey.add(rules::non_parallel(edition, skew), level, Some(direction));
        }
    }
    for (level, outline) in block.levels().zip(&layout.outlines).filter(|(_, outline)| !outline.shape.0.is_empty()) {
        survey.add([rules::re_entrant(outline.notch)], level, None);
        survey.add(rules::diaphragm(edition, outline.voids, outline.neck), level, None);
    }
}

fn summed_up(edition: Edition, block: &Block, survey: &Survey) -> Regularity {
    let judge = |in_height: bool, given: Option<f64>| {
        let of_kind =
            || survey.0.iter().map(|(finding, _)| finding).filter(|finding| finding.kind.is_in_height() == in_height);
        let found = of_kind().fold((1.0, Severity::Regular), |(factor, severity), finding| {
            (finding.factor(edition).min(factor), severity.max(finding.severity))
        });
        given.map_or(found, |factor| (factor, Severity::of_factor(factor).max(found.1)))
    };
    let (ia, in_height) = judge(true, block.ia);
    let (ip, in_plan) = judge(false, block.ip);
    let mut findings = survey.0.clone();
    findings.sort_by_key(|(finding, _)| finding.kind);
    Regularity { edition, ia, ip, findings, severity: in_height.max(in_plan) }
}

pub fn settle(
    building: &Building,
    block: &Block,
    gravity: &Gravity,
    sways: &PerDirection<Sway>,
    notes: &mut Notes,
) -> Regularity {
    let edition = building.site.hazard.edition;
    let mut survey = Survey(Vec::new());
    let weights: Vec<f64> = gravity.floors.iter().map(|floor| floor.weight.value).collect();
    block.levels().for_each(|level| survey.add(rules::abrupt_change(Kind::Mass, &weights, level.0), level, None));
    for direction in Direction::BOTH {
        let sway = &sways[direction];
        let (area, strength) = sections(building, block, gravity, direction);
        let stiffness: Vec<f64> =
            sway.shears.iter().zip(&sway.centre).map(|(shear, moved)| shear / moved.abs().max(1e-15)).collect();
        let drift: Vec<f64> =
            sway.edges.iter().zip(&block.storeys).map(|(moved, storey)| moved.abs() / storey.height.value).collect();
        for level in block.levels() {
            survey.add(
                rules::soft_storey(
                    edition,
                    &rules::Storeys { stiffness: &stiffness, drift: &drift, area: &area },
                    level.0,
                ),
                level,
                Some(direction),
            );
            survey.add(rules::weak_storey(edition, &strength, level.0), level, Some(direction));
        }
    }
    if let Some(plan) = &block.plan {
        in_plan(&mut survey, edition, block, plan, sways);
    }
    // Torsion counts only where drifts are large, and an irregular building's are larger: look again until nothing changes.
    let mut regularity = summed_up(edition, block, &survey);
    loop {
        let inelastic = regularity.inelastic();
        for (direction, Twisted { level, edges, centre }) in Direction::BOTH
            .into_iter()
            .flat_map(|direction| sways[direction].twisted.iter().map(move |twisted| (direction, twisted)))
        {
            let drift = |moved: f64| inelastic * moved / block.storey(*level).height.value;
            survey.add(
                rules::torsion(edition, edges.map(drift), drift(*centre), sways[direction].drift_limit),
                *level,
                Some(direction),
            );
        }
        regularity = summed_up(edition, block, &survey);
        if regularity.inelastic() <= inelastic {
            break;
        }
    }
    for (finding, _) in regularity.overridden() {
        notes.warn(msg!(
            "warning.irregularity-overridden",
            block = &block.id,
            kind = finding.kind,
            factor = finding.factor(edition)
        ));
    }
    regularity
}
