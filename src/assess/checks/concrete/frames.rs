//! A plan's beams and columns. Each run of beams is worked for gravity with its columns fixed at their far ends.

use super::job::Job;
use super::walls;
use crate::analysis::continuous::{Continuous, Span};
use crate::assess::Analysis;
use crate::assess::checks::subject::Subject;
use crate::base::geometry::{component, distance};
use crate::base::message::Message;
use crate::base::units::{Force, Length, Moment, Quantity, m};
use crate::codes::e030::{self, System};
use crate::codes::e060::{Cases, Continuity, Detailing, Forces, GRAVITY_FACTORS, SEISMIC_FACTORS, slenderness};
use crate::model::layout::{Bay, EndSupport};
use crate::model::members::{self, Basis, BeamLoads, FactoredForce, Member, Shape};
use crate::model::{Column, Coupling, Direction, ElementId, Level, Plan};

/// What the beams at a joint give to the columns that meet there, along X and Y.
#[derive(Clone, Copy, Default)]
pub struct Joint {
    /// The share of one column, from the dead and from the live load.
    gravity: [[Moment; 2]; 2],
    /// ΣMn of the beams, in each sense of the sway; none once one is unknown.
    strengths: [Option<[Moment; 2]>; 2],
    unknown: bool,
    deepest: [Length; 2],
}

struct Frame<'a> {
    subject: &'a Subject<'a>,
    plan: &'a Plan,
    analysis: &'a Analysis,
    /// At the head of each column.
    joints: Vec<Joint>,
}

impl Frame<'_> {
    /// E.060 art. 21.2. Beside masonry, which takes the earthquake, frames need no special detailing.
    fn detailing(&self, direction: Direction) -> Detailing {
        let in_walls = || {
            self.subject.block.walls_on(Level(0)).map(|(index, _)| self.analysis.shares[direction][index]).sum::<f64>()
        };
        match self.subject.demand.actions[direction].resistance.system {
            System::Frames => Detailing::Frames,
            // A few walls of masonry do not let a frame off.
            System::Dual | System::UnreinforcedMasonry if in_walls() < 0.6 => Detailing::Frames,
            System::Dual | System::ConcreteWalls => Detailing::Walls,
            _ => Detailing::None,
        }
    }

    fn stability_index(&self, level: Level, direction: Direction) -> f64 {
        let (demand, verticals) = (self.subject.demand, &self.plan.layout.verticals);
        let standing = verticals.iter().zip(&demand.gravity.loads).filter(|(vertical, _)| vertical.level == level);
        let service: Force = standing.map(|(_, load)| load.pm.unwrap_or(load.pg)).sum();
        let action = &demand.actions[direction];
        slenderness::stability_index(service, action.drifts[level.0], action.storey_shears[level.0])
    }

    fn over(&self, column: usize) -> Option<usize> {
        let lower = &self.plan.columns[column];
        self.plan
            .columns
            .iter()
            .position(|other| other.level.below() == Some(lower.level) && distance(other.at, lower.at) <= lower.reach())
    }

    fn under(&self, column: usize) -> Option<usize> {
        let upper = &self.plan.columns[column];
        self.plan
            .columns
            .iter()
            .position(|other| upper.level.below() == Some(other.level) && distance(other.at, upper.at) <= other.reach())
    }

    /// 4 E I / h of a column, and of the one over it.
    fn stiffnesses(&self, column: usize, axis: usize) -> [f64; 2] {
        let of = |column: &Column| {
            let bending = self.subject.building.material(column.material).modulus()
                * column.area()
                * column.sides[axis]
                * column.sides[axis]
                / 12.0;
            4.0 * (bending / self.subject.block.storey(column.level).height).value
        };
        [of(&self.plan.columns[column]), self.over(column).map_or(0.0, |over| of(&self.plan.columns[over]))]
    }

    fn spring(&self, rest: EndSupport, axis: usize) -> Option<f64> {
        const FIXED: f64 = 1e15;
        match rest {
            EndSupport::Free => None,
            EndSupport::Pinned => Some(0.0),
            EndSupport::Wall => Some(if self.plan.idealisation.coupling == Coupling::Beams { FIXED } else { 0.0 }),
            EndSupport::Column(column) => Some(self.stiffnesses(column, axis).iter().sum()),
        }
    }

    fn continuous(&self, run: &[usize], axis: usize) -> Option<Continuous> {
        let bays: &[Bay] = &self.plan.layout.bays;
        let span = |index: &usize| {
            let bay = &bays[*index];
            let [dead, live] = self.subject.demand.gravity.bays.get(*index).copied().unwrap_or_default();
            let beam = &self.plan.beams[bay.beam];
            let length = bay.axis.length();
            let bending = (self.subject.building.material(beam.material).modulus()
                * beam.width
                * beam.depth
                * beam.depth
                * beam.depth)
                .value
                / 12.0;
            Span { length, bending, dead: dead.value / length, live: live.value / length }
        };
        let rests = run.iter().map(|index| bays[*index].ends[0]).chain(run.last().map(|last| bays[*last].ends[1]));
        let springs: Vec<Option<f64>> = rests.map(|rest| self.spring(rest, axis)).collect();
        // An overhang with no span behind it can only stand if its support holds it.
        let held: Vec<Option<f64>> = springs.iter().map(|support| support.map(|spring| spring + 1e12)).collect();
        Continuous::new(run.iter().map(span).collect(), &springs)
            .or_else(|| Continuous::new(run.iter().map(span).collect(), &held))
    }

    fn loads(
        &self,
        bay: &Bay,
        index: usize,
        (beam, span): (&Continuous, usize),
        faces: [f64; 2],
        share: f64,
    ) -> BeamLoads {
        let length = bay.axis.length();
        let member = &self.plan.beams[bay.beam];
        let shaken = self
            .analysis
            .spans
            .iter()
            .find(|forces| forces.0 == Some(bay.beam) && forces.2.distance_to(bay.axis.middle()) < 0.2);
        let (ends, shear) = shaken.map_or(([0.0; 2], 0.0), |(_, _, clear, forces)| {
            let reversed = crate::base::geometry::dot(clear.unit(), bay.axis.unit()) < 0.0;
            (
                [0, 1].map(|end| share * forces.moments[if reversed { 1 - end } else { end }].value),
                share * forces.shear.value,
            )
        });
        let quake = |at: f64| (ends[0] - (ends[0] + ends[1]) * at / length).abs();
        let places = || (0..=8).map(|step| faces[0] + (faces[1] - faces[0]) * f64::from(step) / 8.0);
        // A cantilever takes the vertical earthquake too. E.030-2026 art. 28.4.
        let site = &self.subject.building.site;
        let vertical =
            [1.0, e030::live_share(site.category, None)].map(|share| 1.25 + share * e030::vertical_share(&site.hazard));
        let juts = bay.ends.contains(&EndSupport::Free).then_some((vertical, 1.0));
        let cases =
            || [(GRAVITY_FACTORS, 0.0), (SEISMIC_FACTORS[0], 1.0), (SEISMIC_FACTORS[1], 1.0)].into_iter().chain(juts);
        let max = |factored: &mut dyn Iterator<Item = (f64, f64)>| {
            factored
                .max_by(|a, b| a.0.total_cmp(&b.0))
                .filter(|max| max.0 > 1e-6)
                .map(|(total, quake)| (total / member.efficiency, quake / member.efficiency))
        };
        let moment = |face: usize| {
            let sign = 1.0 - 2.0 * face as f64;
            let each = |(factors, shakes): ([f64; 2], f64)| {
                places().map(move |at| {
                    (sign * beam.moment(span, at, factors)[1 - face] + shakes * quake(at), shakes * quake(at))
                })
            };
            max(&mut cases().flat_map(each))
                .map(|(total, quake)| FactoredForce { total: Moment::from_si(total), quake: Moment::from_si(quake) })
        };
        let inset = (0.9 * member.depth.value).min((faces[1] - faces[0]) / 2.0);
        let near = |(factors, shakes): ([f64; 2], f64)| {
            [faces[0] + inset, faces[1] - inset]
                .map(|at| (beam.shear(span, at, factors) + shakes * shear, shakes * shear))
        };
        let [dead, live] = self.subject.demand.gravity.bays.get(index).copied().unwrap_or_default();
        BeamLoads {
            moments: [0, 1].map(moment),
            shear: Some(
                max(&mut cases().flat_map(near))
                    .map(|(total, quake)| FactoredForce { total: Force::from_si(total), quake: Force::from_si(quake) })
                    .unwrap_or_default(),
            ),
            gravity_shear: Some(1.25 * (dead + live) / 2.0 * (faces[1] - faces[0]) / length),
        }
    }

    fn run(&mut self, job: &mut Job<'_>, run: &[usize]) {
        let plan = self.plan;
        let axis = plan.layout.bays[run[0]].axis.line().nearer_axis();
        let Some(continuous) = self.continuous(run, axis) else { return };
        let direction = Direction::of_axis(axis);
        let lacking: Option<Message> = plan.slabs.is_empty().then(|| "missing.floors".into());
        for (span, (index, bay)) in run.iter().map(|index| (*index, &plan.layout.bays[*index])).enumerate() {
            let (beam, length) = (&plan.beams[bay.beam], bay.axis.length());
            let half = |end: usize| {
                if let EndSupport::Column(column) = bay.ends[end] {
                    (plan.columns[column].sides[axis].value / 2.0).min(length / 4.0)
                } else {
                    0.0
                }
            };
            let faces = [half(0), length - half(1)];
            let held = |end: usize| {
                (span + end > 0 && span + end < run.len())
                    || self.spring(bay.ends[end], axis).is_some_and(|spring| spring > 0.0)
            };
            let continuity = if bay.ends.contains(&EndSupport::Free) {
                Continuity::Cantilever
            } else {
                Continuity::of([0, 1].map(held))
            };
            let section = members::Beam {
                width: beam.width,
                depth: beam.depth,
                effective: None,
                flange: None,
                span: Some((m(faces[1] - faces[0]), continuity)),
                loads: self.loads(bay, index, (&continuous, span), faces, job.quake_share(direction)),
                cage: beam.cage,
            };
            let resists = bay.ends.iter().all(|end| matches!(end, EndSupport::Column(_) | EndSupport::Wall));
            let basis =
                Basis { detailing: if resists { self.detailing(direction) } else { Detailing::None }, ..beam.basis };
            let id = match bay.number {
                Some(number) => ElementId::Bay { beam: beam.name.clone(), number },
                None => ElementId::Beam(beam.name.clone()),
            };
            let member = Member {
                id,
                level: Some(beam.level),
                material: Some(beam.material),
                basis,
                shape: Shape::Beam(section),
                run: m(length),
            };
            let strengths = job.work(member, Some(direction), lacking.clone()).strengths;
            for (end, column) in (0..2).filter_map(|end| {
                if let EndSupport::Column(column) = bay.ends[end] { Some((end, column)) } else { None }
            }) {
                let [below, above] = self.stiffnesses(column, axis);
                let joint = &mut self.joints[column];
                let taken = |factors: [f64; 2]| {
                    Moment::from_si(continuous.on_support(span + end, factors) * below.max(above) / (below + above))
                };
                joint.gravity[axis] = [taken([1.0, 0.0]), taken([0.0, 1.0])];
                joint.deepest[axis] = joint.deepest[axis].max(beam.depth);
                joint.unknown |= resists && strengths.is_none();
                // One sway sags the beams on one side of a joint and hogs those on the other.
                let side = usize::from((component(bay.axis.unit(), axis) > 0.0) == (end == 0));
                for nominal in strengths.into_iter().filter(|_| resists) {
                    let sums = joint.strengths[axis].get_or_insert_default();
                    *sums = [sums[0] + nominal[side], sums[1] + nominal[1 - side]];
                }
            }
        }
    }

    /// With the earthquake's moments at its foot alone, or the greater of its two ends'.
    fn cases(&self, job: &mut Job<'_>, index: usize, at_foot: bool) -> Cases {
        let ends = || [Some(index), self.under(index)].into_iter().flatten().map(|column| self.joints[column].gravity);
        let axial = walls::gravity(job, self.subject.block.walls.len() + index);
        // A fixed foot takes half the moment at the head.
        let bent = |case: usize, axis: usize| {
            ends().map(|moments| moments[axis][case]).fold(Moment::default(), Moment::max)
                * if at_foot { 0.5 } else { 1.0 }
        };
        let [dead, live] = [0, 1].map(|case| Forces {
            axial: axial[case],
            moments: [0, 1].map(|axis| bent(case, axis)),
            ..Forces::default()
        });
        let crosswise = e030::crosswise_share(self.subject.building.site.hazard.edition);
        let shares = Direction::BOTH.map(|direction| job.quake_share(direction));
        let quake = |main: usize| {
            let along = |axis: usize| {
                (
                    self.analysis.columns[index][Direction::of_axis(axis)],
                    shares[axis] * if axis == main { 1.0 } else { crosswise },
                )
            };
            let moments = [0, 1].map(along).map(|(forces, share)| {
                share * if at_foot { forces.moments[0] } else { forces.moments[0].max(forces.moments[1]) }
            });
            Some(Forces {
                axial: along(main).0.axial * shares[main],
                moments,
                shears: [0, 1].map(along).map(|(forces, share)| share * forces.shear),
            })
        };
        Cases { dead, live, quakes: [0, 1].map(quake), enveloped: true }
    }

    fn columns(&self, job: &mut Job<'_>) {
        let block = self.subject.block;
        let mut downwards: Vec<usize> = (0..self.plan.columns.len()).collect();
        downwards.sort_by_key(|index| std::cmp::Reverse(self.plan.columns[*index].level));
        let mut strengths: Vec<Option<[Moment; 2]>> = vec![None; downwards.len()];
        for index in downwards {
            let column = &self.plan.columns[index];
            let joint = self.joints[index];
            let (storey, above) = (
                block.storey(column.level),
                self.over(index).map_or(Some([Moment::default(); 2]), |over| strengths[over]),
            );
            let between_floors = |axis: usize| storey.clear_height.min(storey.height - joint.deepest[axis]);
            let section = members::Column {
                sides: column.sides,
                round: false,
                clear: Some(
                    [0, 1].map(|axis| block.free_height(column, axis).unwrap_or(between_floors(axis)).max(m(0.2))),
                ),
                length_factor: 1.0,
                // A frame's columns bend in double curvature, of which no credit is taken.
                end_ratio: 0.0,
                stability: Direction::BOTH.map(|direction| self.stability_index(column.level, direction)),
                joint: [0, 1].map(|axis| {
                    Some((joint.strengths[axis].filter(|_| !joint.unknown).map(|[a, b]| a.max(b))?, Some(above?[axis])))
                }),
                efficiency: column.condition.strength * column.efficiency,
                loads: self.cases(job, index, false).factored(),
                cage: column.cage,
            };
            let basis =
                Basis { detailing: self.detailing(Direction::X).max(self.detailing(Direction::Y)), ..column.basis };
            let member = Member {
                id: ElementId::Column(column.name.clone()),
                level: Some(column.level),
                material: Some(column.material),
                basis,
                shape: Shape::Column(section),
                run: storey.height,
            };
            strengths[index] = job.work(member, None, None).strengths;
        }
    }
}

/// Gives the loads at the foot of each column that stands on the ground.
pub fn check(job: &mut Job<'_>) -> Vec<(usize, Cases)> {
    let subject = job.subject;
    let Some((plan, analysis)) = subject.block.plan.as_deref().zip(subject.demand.analysis.as_ref()) else {
        return Vec::new();
    };
    let mut frame = Frame { subject, plan, analysis, joints: vec![Joint::default(); plan.columns.len()] };
    plan.layout.runs.iter().for_each(|run| frame.run(job, run));
    frame.columns(job);
    let grounded = (0..plan.columns.len()).filter(|index| plan.columns[*index].level == Level(0));
    grounded.map(|index| (index, frame.cases(job, index, true))).collect()
}
