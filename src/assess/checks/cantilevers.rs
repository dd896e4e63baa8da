//! Slabs and walls that jut out, under gravity and the vertical earthquake.

use super::check::{CheckKind, Checks, Rule};
use super::concrete::{self, Worked};
use super::subject::Subject;
use crate::assess::demand::gravity::Load;
use crate::base::geometry::Segment;
use crate::base::message::msg;
use crate::base::units::{Force, Length, Moment, at_most, cm, m, ratio};
use crate::base::working::{Step, step};
use crate::codes::{e020, e030, e060};
use crate::model::layout::MIN_SEATED;
use crate::model::members::{Shape, Spanning};
use crate::model::{Level, Plan, Site, Slab, Spot, Wall};

const CONTINUITY: Rule = (CheckKind::Continuity, "E.070-2006 art. 17 b");

/// At the root: under the dead load, the live load, and the seismic weight.
#[derive(Clone, Copy, Default)]
struct RootMoments {
    dead: Moment,
    live: Moment,
    seismic: Moment,
}

impl RootMoments {
    fn add(&mut self, [dead, live]: [Force; 2], live_share: f64, arm: Length) {
        *self = Self {
            dead: self.dead + dead * arm,
            live: self.live + live * arm,
            seismic: self.seismic + (dead + live_share * live) * arm,
        };
    }

    /// The greater of gravity alone and gravity with the earthquake.
    fn factored(self, site: &Site) -> (Moment, Step) {
        let shaken = e030::cantilever_moment(self.dead + self.live, e030::vertical_share(&site.hazard), self.seismic);
        let still = e060::GRAVITY_FACTORS[0] * self.dead + e060::GRAVITY_FACTORS[1] * self.live;
        if still > shaken.result { (still, step!("M~u~" = still)) } else { (shaken.result, shaken.step()) }
    }
}

fn dead_and_live(load: Load) -> [Force; 2] {
    let live = load.live.unwrap_or_default();
    [load.pm.unwrap_or(load.pg) - live, live]
}

/// What stands in lines on the floor over a storey, with its dead and live load on each metre.
fn lines_on(subject: &Subject<'_>, plan: &Plan, level: Level) -> Vec<(Segment, [Force; 2])> {
    let Subject { building, block, demand, .. } = subject;
    let above = Level(level.0 + 1);
    let strips = plan
        .strips
        .iter()
        .filter(|strip| strip.level == level)
        .map(|strip| (strip.axis, [strip.dead, strip.live].map(|load| load * m(1.0))));
    let walls = block.walls_on(above).filter(|(index, _)| plan.layout.seated[*index] < MIN_SEATED).filter_map(
        |(index, wall)| {
            Some((wall.axis?, dead_and_live(demand.gravity.loads[index]).map(|load| load * ratio(m(1.0), wall.length))))
        },
    );
    let panels = plan.panels.iter().filter(|panel| panel.level == above).map(|panel| {
        let face =
            building.material(panel.material).unit_weight() * panel.thickness + e020::CEMENT_PLASTER * panel.plaster;
        (panel.axis, [face * panel.height * m(1.0), Force::default()])
    });
    strips.chain(walls).chain(panels).collect()
}

/// On one metre of a strip, with the lines that cross it.
fn of_strip(slab: &Slab, strip: Segment, lines: &[(Segment, [Force; 2])], site: &Site) -> RootMoments {
    let (length, live_share) = (m(strip.length()), e030::live_share(site.category, slab.occupancy));
    let mut moments = RootMoments::default();
    moments.add([slab.dead, slab.live].map(|load| load * length * m(1.0)), live_share, length / 2.0);
    for (axis, loads) in lines {
        let crossing = strip.line().crossing(axis.line()).filter(|at| axis.distance_to(strip.at(*at)) < 0.01);
        if let Some(arm) = crossing.filter(|at| (0.0..=strip.length() + 0.3).contains(at)) {
            moments.add(*loads, live_share, m(arm));
        }
    }
    moments
}

/// Each slab by its worst strip, against the top steel of a surveyed slab that juts out as far.
fn slabs(subject: &Subject<'_>, plan: &Plan, members: &[Worked], rule: Rule, checks: &mut Checks) {
    let site = &subject.building.site;
    for (slab, spans) in plan.slabs.iter().zip(&plan.layout.spans).filter(|(_, spans)| !spans.cantilevers.is_empty()) {
        let lines = lines_on(subject, plan, slab.level);
        let each = spans.cantilevers.iter().map(|strip| of_strip(slab, *strip, &lines, site).factored(site));
        let Some((moment, working)) = each.max_by(|a, b| a.0.value.total_cmp(&b.0.value)) else { continue };
        let length = m(spans.cantilevers.iter().map(|strip| strip.length()).fold(0.0, f64::max));
        let strength = |worked: &Worked| {
            let Shape::Slab(row) = &worked.member.shape else { return None };
            let Spanning::OneWay { overhangs, .. } = &row.spanning else { return None };
            let juts_as_far = overhangs.iter().flatten().any(|overhang| *overhang + cm(15.0) >= length);
            concrete::hogging_strength(row, worked.member.basis.grades)
                .filter(|_| juts_as_far && concrete::carries(row, slab))
        };
        let spot = Spot { level: Some(slab.level), ..Spot::default() };
        match members.iter().filter_map(strength).reduce(Moment::min) {
            Some(strength) => {
                _ = checks.compare(rule, spot, (moment, strength), || {
                    vec![step!("a" = length), working, step!("φM~n~" = strength)]
                })
            }
            None => {
                checks.skip(rule, spot, msg!("missing.cantilever-slab", length = length)).demand = Some(moment.into())
            }
        }
    }
}

/// The yield force of a wall's bond beam, and its depth, where both are known.
fn bond_beam(wall: &Wall) -> Option<(Force, Length)> {
    let steel = wall.confinement.as_ref().filter(|_| wall.classification.is_framed)?.steel;
    Some((steel.beam_bars? * steel.fy.unwrap_or(e060::USUAL_FY), steel.beam_depth?))
}

/// It passes on the bond beam under it alone, and fails if it could not stand even hung from its own as a deep beam.
fn wall(subject: &Subject<'_>, plan: &Plan, index: usize, rule: Rule, checks: &mut Checks) {
    let Subject { building, block, demand, .. } = subject;
    let (wall, length) = (&block.walls[index], m(plan.layout.overhangs[index]));
    checks.skip(CONTINUITY, Spot::wall(wall), msg!("missing.overhang", length = length));
    let mut moments = RootMoments::default();
    let loads = dead_and_live(demand.gravity.loads[index]).map(|load| load * ratio(length, wall.length));
    moments.add(loads, e030::live_share(building.site.category, None), length / 2.0);
    let (moment, working) = moments.factored(&building.site);
    // Half the bars at the top, on a lever arm of 0.85 d.
    let under = block.wall_beneath(index).and_then(|under| bond_beam(&block.walls[under]));
    let least = under.map(|(pull, depth)| 0.9 * pull / 2.0 * 0.85 * (depth - cm(4.0)));
    let hung = bond_beam(wall).map(|(pull, _)| 0.9 * pull * 0.8 * block.storey(wall.level).height);
    let is_on_a_beam = plan.beams.iter().any(|beam| {
        Some(beam.level) == wall.level.below()
            && wall.axis.is_some_and(|axis| axis.ends().iter().any(|end| beam.axis.distance_to(*end) < 0.3))
    });
    let most = least.zip(hung).map(|(least, hung)| least + hung).filter(|_| !is_on_a_beam);
    match least.filter(|least| at_most(moment, *least)).or(most.filter(|most| !at_most(moment, *most))) {
        Some(strength) => {
            _ = checks.compare(rule, Spot::wall(wall), (moment, strength), || {
                vec![step!("a" = length), working, step!("φM~n~" = strength)]
            })
        }
        None => checks.skip(rule, Spot::wall(wall), "missing.cantilever-wall").demand = Some(moment.into()),
    }
}

pub fn check(subject: &Subject<'_>, members: &[Worked], checks: &mut Checks) {
    let Some(plan) = subject.block.plan.as_deref() else { return };
    let rule = (CheckKind::Cantilever, subject.building.site.hazard.edition.clause(e030::Rule::Vertical));
    slabs(subject, plan, members, rule, checks);
    for index in (0..subject.block.walls.len()).filter(|index| plan.layout.overhangs[*index] > 0.0) {
        wall(subject, plan, index, rule, checks);
    }
}
