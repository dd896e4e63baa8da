//! Rigid footings under one or more columns or walls: the soil, shear, punching and flexure. E.050 and E.060 ch. 15.

use super::clauses::{FLEXURE, SHEAR};
use super::pressure::Pressure;
use super::sheet::{Drawing, Sheet};
use super::slab::Strip;
use crate::assess::checks::check::{CheckKind, Rule};
use crate::base::geometry::{Point, component, point};
use crate::base::polygon;
use crate::base::units::{
    Area, Force, Length, Moment, Quantity, Stress, UnitWeight, Value, at_most, cm, degrees, kgf_cm2, kgf_m3, m, ratio,
};
use crate::base::working::step;
use crate::codes::bars::{self, Spaced};
use crate::codes::bearing_capacity::{self, Base};
use crate::codes::e020;
use crate::codes::e060::section::AXES;
use crate::codes::e060::{self, Cases, Combination, Forces, Grades, Web};
use crate::model::members::{Basis, Footing, Pedestal};

pub const BEARING: Rule = (CheckKind::Bearing, "E.050-2018 art. 22");
const RESULTANT: Rule = (CheckKind::Resultant, "E.060-2009 art. 15.2.3");
const SETTLEMENT: Rule = (CheckKind::Settlement, "E.050-2018 art. 19");
const PUNCHING: Rule = (CheckKind::Punching, "E.060-2009 art. 11.12");
const PLAIN: Rule = (CheckKind::PlainFooting, "E.060-2009 art. 22.5");
/// Of the backfill. Assumed.
const SOIL: UnitWeight = kgf_m3(1800.0);
/// For sizing a new footing where the soil is unknown. Its bearing is then not checked.
pub const ASSUMED_ALLOWABLE: Stress = kgf_cm2(1.0);
/// What a footing must hold against overturning, over what tips it. E.030-2026 art. 64.
const STABILITY: f64 = 1.2;
const STEP: Length = cm(10.0);

/// A footing with all its sizes.
struct Pad<'a> {
    footing: &'a Footing,
    grades: Grades,
    sides: [Length; 2],
    thickness: Length,
}

/// Each combination, for each pedestal.
type Loads = Vec<Vec<Combination>>;

fn loads(footing: &Footing, combine: fn(&Cases) -> Vec<Combination>) -> Loads {
    let shaken = |quake: usize| footing.pedestals.iter().any(|pedestal| pedestal.cases.quakes[quake].is_some());
    // Every pedestal needs the same combinations.
    let alike = |cases: &Cases| Cases {
        quakes: [0, 1].map(|at| cases.quakes[at].or(shaken(at).then(Forces::default))),
        ..*cases
    };
    let each: Loads = footing.pedestals.iter().map(|pedestal| combine(&alike(&pedestal.cases))).collect();
    (0..each.first().map_or(0, Vec::len)).map(|at| each.iter().map(|combinations| combinations[at]).collect()).collect()
}

#[derive(Clone, Copy, Default)]
struct Contact {
    /// The peak pressure under gravity, and with an earthquake.
    peaks: [Option<Stress>; 2],
    mean: Stress,
    touching: f64,
    /// The resultant's greatest distance from the centre, over half that side; none if the footing lifts.
    eccentricity: Option<f64>,
}

/// The worst forces over a whole side. Each pair is for bars along the width and along the length.
#[derive(Clone, Copy, Default)]
struct Forced {
    sagging: [Moment; 2],
    hogging: [Moment; 2],
    shears: [Force; 2],
    /// The direct force, that force with the moment's share, and the strength.
    punching: Option<(Force, Force, Force)>,
}

impl Pad<'_> {
    fn effective(&self) -> Length {
        self.footing.effective.unwrap_or((self.thickness - e060::SOIL_COVER - cm(3.0)).max(cm(5.0)))
    }

    fn weight(&self) -> Stress {
        e020::REINFORCED_CONCRETE * self.thickness + SOIL * (self.footing.depth - self.thickness).max(m(0.0))
    }

    /// The moments of a pedestal's load about the base's centre line through it. Its shear acts at the footing's top.
    fn moments(&self, load: &Forces) -> Point {
        let [x, y] = [0, 1].map(|axis| (load.moments[axis] + load.shears[axis] * self.thickness).value);
        point(x, y)
    }

    /// The whole load and where it acts.
    fn resultant(&self, loads: &[Combination]) -> (f64, Point) {
        let self_weight = loads[0].dead_factor * (self.weight() * self.sides[0] * self.sides[1]).value;
        let (load, moments) =
            self.footing.pedestals.iter().zip(loads).fold((self_weight, Point::zero()), |sum, (pedestal, load)| {
                (
                    sum.0 + load.total.axial.value,
                    sum.1 + pedestal.at * load.total.axial.value + self.moments(&load.total),
                )
            });
        (load, moments / load)
    }

    fn contact(&self, service: &Loads) -> Contact {
        let sides = self.sides.map(|side| side.value);
        let mut found = Contact { touching: 1.0, eccentricity: Some(0.0), ..Contact::default() };
        for loads in service {
            let (load, at) = self.resultant(loads);
            let share = (2.0 * at.x.abs() / sides[0]).max(2.0 * at.y.abs() / sides[1]);
            found.eccentricity =
                found.eccentricity.filter(|_| load > 0.0 || self.footing.in_grid).map(|max| max.max(share));
            if let Some(pressure) = Pressure::under(sides, load, at) {
                let peak = &mut found.peaks[usize::from(loads[0].seismic)];
                let pressure_peak = Stress::from_si(pressure.peak());
                *peak = Some(peak.map_or(pressure_peak, |max| max.max(pressure_peak)));
                found.touching = if share > 0.15 { found.touching.min(pressure.contact()) } else { found.touching };
            }
            found.mean = if loads[0].seismic { found.mean } else { Stress::from_si(load / (sides[0] * sides[1])) };
        }
        found
    }

    fn settlement(&self, mean: Stress) -> Option<(Length, Length)> {
        let (modulus, poisson, limit) = self.footing.soil?.elastic?;
        let [a, b] = self.sides;
        let (width, length) = if self.footing.is_strip { (a, None) } else { (a.min(b), Some(a.max(b))) };
        let base = Base { width, length, depth: self.footing.depth, tilt: degrees(0.0), pressure: None };
        Some((bearing_capacity::settlement(mean, &base, modulus, poisson), limit))
    }

    fn stands(&self, service: &Loads) -> bool {
        let found = self.contact(service);
        let allowable = self.footing.soil.map_or(ASSUMED_ALLOWABLE, |soil| soil.allowable);
        found.eccentricity.is_some_and(|share| at_most(STABILITY * share, 1.0))
            && (0..2).all(|case| found.peaks[case].is_none_or(|peak| at_most(peak, allowed(allowable, case))))
            && self.settlement(found.mean).is_none_or(|(settlement, limit)| at_most(settlement, limit))
    }

    /// The shear and the sagging moment across the whole footing, at a cut square to an axis.
    fn cut(&self, loads: &[Combination], pressure: &Pressure, axis: usize, at: f64) -> (f64, f64) {
        // The nearer end is summed, so that a resultant that was held inside the base spoils no balance.
        let sign = if at >= 0.0 { 1.0 } else { -1.0 };
        let (up, first) = pressure.net(
            &polygon::beyond(&pressure.base(), AXES[axis] * sign, sign * at),
            loads[0].dead_factor * self.weight().value,
        );
        self.footing.pedestals.iter().zip(loads).fold(
            (up, sign * (component(first, axis) - up * at)),
            |(shear, moment), (pedestal, load)| {
                let side = pedestal.sides[axis].value;
                let far = sign * (component(pedestal.at, axis) - at) + side / 2.0;
                let share = (far / side).clamp(0.0, 1.0);
                let down = share * load.total.axial.value;
                let turning = share * sign * component(self.moments(&load.total), axis);
                (shear - down, moment - down * (far - share * side / 2.0) - turning)
            },
        )
    }

    fn punching(&self, pedestal: &Pedestal, load: &Combination, pressure: &Pressure) -> Option<(Force, Force, Force)> {
        let depth = self.effective().value;
        let edges = |axis: usize| {
            let (middle, reach, half) = (
                component(pedestal.at, axis),
                (pedestal.sides[axis].value + depth) / 2.0,
                self.sides[axis].value / 2.0,
            );
            let low = (middle - reach).max(-half);
            let high = (middle + reach).min(half);
            (high - low, (high + low) / 2.0, usize::from(low > -half) + usize::from(high < half))
        };
        let [(wide, x, ends), (long, y, flanks)] = [0, 1].map(edges);
        if ends == 0 || flanks == 0 {
            return None;
        }
        let perimeter = ends as f64 * long + flanks as f64 * wide;
        let direct = (load.total.axial.value
            - pressure.net(&polygon::rectangle(point(x, y), [wide, long]), load.dead_factor * self.weight().value).0)
            .abs();
        let aspect = ratio(pedestal.sides[0].max(pedestal.sides[1]), pedestal.sides[0].min(pedestal.sides[1]));
        // A column passes γv of its moment by eccentric shear; a wall's goes to the one-way checks. Art. 11.12.6.
        let eccentric = |moment: Moment, b1: f64, b2: f64| {
            let polar = depth * b1.powi(3) / 6.0 + b1 * depth.powi(3) / 6.0 + depth * b2 * b1 * b1 / 2.0;
            (1.0 - 1.0 / (1.0 + 2.0 / 3.0 * (b1 / b2).sqrt())) * moment.value.abs() * b1 / 2.0 / polar
                * 2.0
                * (b1 + b2)
                * depth
        };
        let turning = f64::from(aspect <= 4.0)
            * (eccentric(load.total.moments[0], wide, long) + eccentric(load.total.moments[1], long, wide));
        let stress = e060::punching_stress(self.grades.fc, aspect, ends + flanks, m(depth), m(perimeter));
        Some((
            Force::from_si(direct),
            Force::from_si(direct + turning),
            self.grades.phi().shear * stress * m(perimeter) * m(depth),
        ))
    }

    /// With shear taken at some distance from each face. Art. 15.4.2 and 15.5.
    fn forced(&self, factored: &Loads, away: Length) -> Forced {
        let sides = self.sides.map(|side| side.value);
        let pedestals: &[Pedestal] = &self.footing.pedestals;
        let mut found = Forced::default();
        for loads in factored {
            // Past this the footing rocks, and the soil can bend it no more.
            let (load, at) = self.resultant(loads);
            let held = |axis: usize| component(at, axis).clamp(-0.49 * sides[axis], 0.49 * sides[axis]);
            let Some(pressure) = Pressure::under(sides, load, point(held(0), held(1))) else { continue };
            for (axis, side) in sides.into_iter().enumerate().take(2 - usize::from(self.footing.is_strip)) {
                let faces = |reach: &dyn Fn(&Pedestal) -> f64| -> Vec<f64> {
                    let both = pedestals.iter().flat_map(|pedestal| {
                        [-1.0, 1.0].map(|sign| component(pedestal.at, axis) + sign * reach(pedestal))
                    });
                    both.filter(|at| at.abs() < side / 2.0).collect()
                };
                let half = |pedestal: &Pedestal| pedestal.sides[axis].value / 2.0;
                let is_clear = |at: &f64, by: f64| {
                    pedestals
                        .iter()
                        .all(|pedestal| (component(pedestal.at, axis) - at).abs() >= half(pedestal) + by - 1e-9)
                };
                let between = (1..if pedestals.len() > 1 { 80 } else { 0 })
                    .map(|step| sides[axis] * (f64::from(step) / 80.0 - 0.5));
                for at in faces(&|pedestal| half(pedestal) / if pedestal.masonry { 2.0 } else { 1.0 })
                    .into_iter()
                    .chain(between.filter(|at| is_clear(at, 0.0)))
                {
                    let moment = Moment::from_si(self.cut(loads, &pressure, axis, at).1);
                    (found.sagging[axis], found.hogging[axis]) =
                        (found.sagging[axis].max(moment), found.hogging[axis].max(-moment));
                }
                for at in faces(&|pedestal| half(pedestal) + away.value).into_iter().filter(|at| is_clear(at, 0.0)) {
                    found.shears[axis] =
                        found.shears[axis].max(Force::from_si(self.cut(loads, &pressure, axis, at).0.abs()));
                }
            }
            let around =
                pedestals.iter().zip(loads).filter_map(|(pedestal, load)| self.punching(pedestal, load, &pressure));
            found.punching = around.chain(found.punching).max_by(|a, b| ratio(a.1, a.2).total_cmp(&ratio(b.1, b.2)));
        }
        found
    }

    fn web(&self, axis: usize) -> Web {
        Web { width: self.sides[1 - axis], effective: self.effective(), factor: 1.0, grades: self.grades }
    }

    fn strip(&self) -> Strip {
        Strip::solid(m(1.0), self.thickness, self.effective(), self.grades)
    }

    /// What plain concrete takes over one metre, in flexure and shear, less the 5 cm cast against the soil.
    fn plain(&self) -> (Moment, Force) {
        let depth = self.thickness - cm(5.0);
        let [flexure, shear] = self.grades.unreinforced();
        (flexure * m(1.0) * depth * depth / 6.0, shear * m(1.0) * depth)
    }

    /// For each set of bars, the moment on one metre and the least steel. Top bars are asked for only once plain concrete cracks.
    fn moments_per_metre(&self, found: &Forced) -> [Option<(Moment, Area)>; 3] {
        let (each, gross) = (
            |moments: &[Moment; 2], axis: usize| moments[axis] * ratio(m(1.0), self.sides[1 - axis]),
            self.thickness * m(1.0),
        );
        // The short bars of a long pad crowd into a band as wide as its short side. Art. 15.4.4.2.
        let crowding = |axis: usize| {
            let aspect = ratio(self.sides[1 - axis], self.sides[axis].max(self.footing.pedestals[0].sides[1 - axis]));
            if self.footing.is_strip || self.footing.pedestals.len() > 1 {
                1.0
            } else {
                (2.0 * aspect / (aspect + 1.0)).max(1.0)
            }
        };
        let bottom =
            |axis: usize| Some((crowding(axis) * each(&found.sagging, axis), self.grades.shrinkage_ratio() * gross));
        let hogging = each(&found.hogging, 0).max(each(&found.hogging, 1));
        [bottom(0), bottom(1), (hogging > self.plain().0).then_some((hogging, 0.0012 * gross))]
    }

    fn is_thick_enough(&self, found: &Forced) -> bool {
        let yields = |(moment, _): &(Moment, Area)| {
            self.strip().needs(*moment).is_some_and(|steel| steel <= self.strip().max() / 2.0)
        };
        (0..2).all(|axis| at_most(found.shears[axis], self.grades.phi().shear * self.web(axis).concrete().result))
            && found.punching.is_none_or(|(_, force, strength)| at_most(force, strength))
            && self.moments_per_metre(found).iter().flatten().all(yields)
    }
}

/// With an earthquake the safety factor falls from 3 to 2.5. E.050 art. 21.
fn allowed(allowable: Stress, case: usize) -> Stress {
    allowable * bearing_capacity::safety_factor(false) / bearing_capacity::safety_factor(case == 1)
}

/// The least base that stands: with equal overhangs under a column, and any under a wall. Else the largest.
fn choose_sides<'a>(footing: &'a Footing, grades: Grades, thickness: Length, service: &Loads) -> Pad<'a> {
    let pedestal = footing.pedestals[0].sides;
    let pad = |steps: [usize; 2]| {
        let side = |axis: usize| STEP * ((ratio(pedestal[axis], STEP) - 1e-9).ceil() + 2.0 * steps[axis] as f64);
        Pad { footing, grades, thickness, sides: [0, 1].map(|axis| footing.sides[axis].unwrap_or(side(axis))) }
    };
    let is_under_wall = !footing.is_strip && pedestal[1] > 4.0 * pedestal[0];
    let fits = |step: &usize| {
        footing.longest.is_none_or(|longest| !is_under_wall || at_most(pad([2, *step]).sides[1], longest))
    };
    let overhangs: Vec<usize> = [2].into_iter().chain((3..=30).take_while(fits)).collect();
    let first = |of: &dyn Fn(usize) -> [usize; 2]| {
        overhangs.get(overhangs.partition_point(|step| !pad(of(*step)).stands(service))).map(|step| pad(of(*step)))
    };
    let found = if is_under_wall {
        let area = |pad: &Pad<'_>| (pad.sides[0] * pad.sides[1]).value;
        [3, 4, 6, 8, 10, 12, 15, 20]
            .into_iter()
            .filter_map(|across| first(&|along| [across, along]))
            .min_by(|a, b| area(a).total_cmp(&area(b)))
    } else {
        first(&|step| [step; 2])
    };
    found.unwrap_or(pad([if is_under_wall { 20 } else { 30 }, overhangs.len() + 1]))
}

pub fn complete(footing: &Footing, basis: &Basis) -> Option<Footing> {
    let service = loads(footing, Cases::service);
    let factored = loads(footing, Cases::factored);
    let mut thickness = footing.thickness.unwrap_or(cm(50.0));
    let (pad, found) = loop {
        let pad = choose_sides(footing, basis.grades, thickness, &service);
        let found = pad.forced(&factored, pad.effective());
        if footing.thickness.is_some() || thickness > m(2.0) || pad.is_thick_enough(&found) {
            break (pad, found);
        }
        thickness += STEP;
    };
    let needs = pad.moments_per_metre(&found);
    let choose = |(moment, min): (Moment, Area)| {
        Spaced::giving(pad.strip().needs(moment).unwrap_or(pad.strip().max()).max(min) / m(1.0), bars::IN_1_2, cm(30.0))
    };
    let bars = [0, 1, 2].map(|set| footing.bars[set].or(needs[set].map(choose)));
    let is_whole = bars == footing.bars && footing.thickness.is_some() && footing.sides.iter().all(Option::is_some);
    (!is_whole).then(|| Footing { sides: pad.sides.map(Some), thickness: Some(thickness), bars, ..footing.clone() })
}

/// Says whether the footing stands, so that its concrete can be worked.
fn on_soil(pad: &Pad<'_>, sheet: &mut Sheet<'_>) -> bool {
    let found = pad.contact(&loads(pad.footing, Cases::service));
    let Some(share) = found.eccentricity.filter(|share| *share < 0.998) else {
        sheet.fails(RESULTANT, "remark.resultant-outside");
        return false;
    };
    sheet.at_most(RESULTANT, ("2 e / L", share), ("(2 e / L)~max~", 1.0 / STABILITY));
    sheet.note("pressure_kpa", "q", || found.peaks[0].map(Value::soil_pressure));
    sheet.note("pressure_seismic_kpa", "q~E~", || found.peaks[1].map(Value::soil_pressure));
    sheet.note("contact_pct", "col.contact", || Value::percent(found.touching, 0));
    sheet.note("allowable_kpa", "q~adm~", || pad.footing.soil.map(|soil| Value::soil_pressure(soil.allowable)));
    let peaks = (0..2).filter_map(|case| Some((found.peaks[case]?, case)));
    if let Some((peak, case)) =
        peaks.max_by(|a, b| ratio(a.0, allowed(kgf_cm2(1.0), a.1)).total_cmp(&ratio(b.0, allowed(kgf_cm2(1.0), b.1))))
    {
        match pad.footing.soil {
            Some(soil) => sheet.at_most(
                BEARING,
                ("q", Value::soil_pressure(peak)),
                ("q~adm~", Value::soil_pressure(allowed(soil.allowable, case))),
            ),
            None => sheet.skip(BEARING, Some(Value::soil_pressure(peak)), "missing.allowable"),
        }
    }
    if let Some((settlement, limit)) = pad.settlement(found.mean) {
        sheet.note("settlement_mm", "col.settlement", || Value::displacement(settlement));
        sheet.at_most(SETTLEMENT, ("δ", Value::displacement(settlement)), ("δ~max~", Value::displacement(limit)));
    }
    true
}

/// A footing with no bars, or with unknown ones, which it passes without if it can.
fn as_plain(pad: &Pad<'_>, factored: &Loads, is_known: bool, sheet: &mut Sheet<'_>) {
    let found = pad.forced(factored, pad.thickness - cm(5.0));
    let (flexure, shear) = pad.plain();
    let metres = |axis: usize| ratio(m(1.0), pad.sides[1 - axis]);
    let moment = (0..2)
        .map(|axis| found.sagging[axis].max(found.hogging[axis]) * metres(axis))
        .fold(Moment::default(), Moment::max);
    // Plain concrete has at least a third of the punching strength.
    let punched = found.punching.map_or(0.0, |(_, force, strength)| 3.0 * ratio(force, strength));
    let force = (0..2).map(|axis| found.shears[axis] * metres(axis)).fold(punched * shear, Force::max);
    if is_known || (at_most(moment, flexure) && at_most(force, shear)) {
        sheet.compare(PLAIN, (moment, flexure), || vec![step!("M~u~" = moment), step!("φM~n~" = flexure)]);
        sheet.compare(PLAIN, (force, shear), || vec![step!("V~u~" = force), step!("φV~n~" = shear)]);
    } else {
        sheet.skip(FLEXURE, Some(moment), "missing.bars");
    }
}

const KEYS: [[(&str, &str); 3]; 3] = [
    [("mu_width_knm", "M~u,B~"), ("as_required_width_cm2", ""), ("bars_width", "col.bars-width")],
    [("mu_length_knm", "M~u,L~"), ("as_required_length_cm2", ""), ("bars_length", "col.bars-length")],
    [("mu_top_knm", "M~u~−"), ("as_required_top_cm2", ""), ("top", "col.top")],
];

fn as_reinforced(pad: &Pad<'_>, factored: &Loads, sheet: &mut Sheet<'_>) {
    let found = pad.forced(factored, pad.effective());
    let strength = |axis: usize| pad.grades.phi().shear * pad.web(axis).concrete().result;
    let axis = usize::from(ratio(found.shears[1], strength(1)) > ratio(found.shears[0], strength(0)));
    sheet.note("vu_kn", "", || found.shears[axis]);
    sheet.note("phi_vc_kn", "", || strength(axis));
    sheet.compare(SHEAR, (found.shears[axis], strength(axis)), || {
        vec![step!("V~u~" = found.shears[axis]), step!("φV~c~" = strength(axis))]
    });
    if let Some((direct, force, strength)) = found.punching {
        sheet.note("punching_kn", "", || direct);
        sheet.note("phi_punching_kn", "", || strength);
        sheet.compare(PUNCHING, (force, strength), || vec![step!("V~u~" = force), step!("φV~c~" = strength)]);
    }
    sheet.at_most(
        (CheckKind::Proportions, "E.060-2009 art. 15.7"),
        ("d~min~", Value::section(cm(30.0))),
        ("d", Value::section(pad.effective())),
    );
    for (set, (moment, min)) in
        pad.moments_per_metre(&found).into_iter().enumerate().filter_map(|(set, needs)| Some((set, needs?)))
    {
        let [mu, required, name] = KEYS[set];
        sheet.note(mu.0, mu.1, || moment);
        sheet.note(required.0, required.1, || pad.strip().needs(moment).map(Value::small_area));
        sheet.note(name.0, name.1, || pad.footing.bars[set].map(|bars| bars.to_string()));
        match pad.footing.bars[set] {
            Some(bars) => pad.strip().verify(moment, bars.steel() * m(1.0), min, sheet),
            None => sheet.skip(FLEXURE, Some(moment), "missing.bars"),
        }
    }
    if let Some(bars) = pad.footing.bars[1] {
        let width = pad.sides[0];
        let whole = Strip::solid(pad.sides[0], pad.thickness, pad.effective(), pad.grades);
        let count = ratio(width, bars.1).round().max(1.0) as usize;
        sheet.draw(|| Drawing {
            section: whole.reinforced(bars.steel() * width, count, width),
            hoop: None,
            loads: Vec::new(),
        });
    }
}

pub fn verify(footing: &Footing, basis: &Basis, sheet: &mut Sheet<'_>) {
    let [Some(width), Some(length)] = footing.sides else { return sheet.lacks(BEARING, "missing.footing") };
    // A footing of unknown thickness is weighed as all concrete.
    let pad = Pad {
        footing,
        grades: basis.grades,
        sides: [width, length],
        thickness: footing.thickness.unwrap_or(footing.depth),
    };
    sheet.note("width_m", "B", || width);
    sheet.note("length_m", "L", || (!footing.is_strip).then_some(length));
    sheet.note("thickness_m", "h", || footing.thickness);
    if !on_soil(&pad, sheet) {
        return;
    }
    let factored = loads(footing, Cases::factored);
    match (footing.thickness, footing.bars[0]) {
        (None, _) => sheet.lacks(FLEXURE, "missing.footing"),
        (Some(_), Some(bars)) if bars.0.area.value > 0.0 => as_reinforced(&pad, &factored, sheet),
        (Some(_), bars) => as_plain(&pad, &factored, bars.is_some(), sheet),
    }
}

/// Centres an edge footing's pressure with a strap along its width, to a column `span` from its own.
/// It gives the strap's shear and its hogging moment, which is taken over the footing's centre.
pub fn strap(outer: &mut Pedestal, span: Length) -> Cases {
    let (offset, before) = (m(outer.at.x), outer.cases);
    let arm = span - offset.abs();
    let pull = |load: Forces| outer.at.x.signum() * (load.axial * offset + load.moments[0]) / arm;
    let beam = before.map(|load| Forces {
        moments: [Moment::default(), -pull(load) * arm],
        shears: [Force::default(), pull(load)],
        ..Forces::default()
    });
    outer.cases = before.map(|load| {
        let axial = load.axial + pull(load);
        Forces { axial, moments: [-axial * offset, load.moments[1]], shears: [Force::default(), load.shears[1]] }
    });
    beam
}
