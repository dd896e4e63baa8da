//! Concrete walls: interaction, amplified shear, distributed steel and confined ends. E.060 art. 11.10 and 21.9.

use super::clauses::{BAR_SPACING, SHEAR};
use super::interaction;
use super::sheet::{Drawing, Sheet};
use crate::assess::checks::check::{CheckKind, Rule};
use crate::assess::checks::limit::Mechanism;
use crate::base::geometry::{Point, point};
use crate::base::units::{Area, Force, Length, Moment, Stress, Value, at_most, cm, m, ratio};
use crate::base::working::step;
use crate::codes::bars::{self, Bars, Spaced};
use crate::codes::e060::section::{self, AXES, Section, Strength};
use crate::codes::e060::{self, Combination, Detailing};
use crate::model::members::{Basis, FactoredForce, Wall, WallSteel};

const CEILING: Rule = (CheckKind::ShearCeiling, "E.060-2009 art. 11.10.4");
const WEB_STEEL: Rule = (CheckKind::WebSteel, "E.060-2009 art. 11.10.10");
const THICKNESS: Rule = (CheckKind::Proportions, "E.060-2009 art. 21.9.3.2");
const CRACKING: Rule = (CheckKind::CrackingMoment, "E.060-2009 art. 21.9.6.5");
const SLIDING: Rule = (CheckKind::Sliding, "E.060-2009 art. 21.9.8");
const BOUNDARY: Rule = (CheckKind::Boundary, "E.060-2009 art. 21.9.7");
/// From a face to the centres of the end bars, and between their pairs.
const INSET: Length = cm(4.5);
const PITCH: Length = cm(12.5);

struct Trial<'a> {
    wall: &'a Wall,
    basis: &'a Basis,
}

/// The shear of one combination.
#[derive(Clone, Copy)]
struct Shear {
    acting: FactoredForce<Force>,
    amplification: f64,
    design: Force,
    concrete: Force,
}

impl Trial<'_> {
    fn area(&self) -> Area {
        self.wall.length * self.wall.thickness
    }

    /// Unknown, it is taken at its worse for each rule.
    fn slenderness(&self) -> Option<f64> {
        self.wall.height.map(|height| ratio(height, self.wall.length))
    }

    fn layers(&self) -> usize {
        self.wall.steel.layers.unwrap_or(2)
    }

    fn share(&self, bars: Spaced) -> f64 {
        self.layers() as f64 * ratio(bars.steel(), self.wall.thickness)
    }

    fn widest(&self) -> Length {
        (3.0 * self.wall.thickness).min(cm(40.0))
    }

    fn end_length(ends: Bars) -> Length {
        if ends.0 == 0 { m(0.0) } else { 2.0 * INSET + PITCH * (ends.0.div_ceil(2) - 1) as f64 }
    }

    fn section(&self, ends: Bars, vertical: Spaced) -> Section {
        let half = self.wall.length.value / 2.0;
        let side = (self.wall.thickness / 2.0 - INSET).value.max(0.0);
        let end = (0..ends.0).map(|at| {
            let along = (half - (INSET + PITCH * (at / 2) as f64).value).max(0.0);
            (point(if at % 2 == 0 { side } else { -side }, along), ends.1.area.value)
        });
        let web = 2.0 * (half - Self::end_length(ends).value).max(0.0);
        let rows = (web / vertical.1.value).round().clamp(1.0, 60.0) as usize;
        let layers = self.layers();
        let each = vertical.steel().value * web / rows as f64;
        let spread = (0..rows * layers).map(|at| {
            let across = if layers == 1 { 0.0 } else { side * (1.0 - 2.0 * (at % 2) as f64) };
            (point(across, web * (((at / layers) as f64 + 0.5) / rows as f64 - 0.5)), each)
        });
        let bars: Vec<(Point, f64)> = end.flat_map(|(at, area)| [(at, area), (-at, area)]).chain(spread).collect();
        Section {
            outline: section::tee([self.wall.thickness, self.wall.length], None),
            bars,
            grades: self.basis.grades,
        }
    }

    /// The loads, with the cracking moment as the least for those that crack the wall.
    fn cracking(&self) -> Vec<Combination> {
        let seismic = self.wall.loads.iter().filter(|_| self.basis.detailing != Detailing::None);
        let cracked = seismic.filter_map(|load| {
            let moment = (self.basis.grades.rupture() * self.area() + load.total.axial) * self.wall.length / 6.0;
            let total = e060::Forces { moments: [Moment::default(), moment.max(Moment::default())], ..load.total };
            (load.total.moments[1].abs() > moment).then_some(Combination { total, ..*load })
        });
        cracked.collect()
    }

    /// The combination that needs the most steel.
    fn shear(&self, section: Option<&Section>) -> Option<Shear> {
        let (grades, coefficient) = (self.basis.grades, self.slenderness().map_or(0.53, e060::wall_coefficient));
        let one = |load: &Combination| {
            let hinges = self.basis.detailing != Detailing::None && (load.seismic || load.dead_factor == 0.0);
            let by_section = |section: &Section| {
                e060::wall_amplification(
                    section.under(load.total.axial, AXES[1]).moment(),
                    load.total.moments[1].abs(),
                    self.wall.r,
                )
            };
            let amplification =
                if hinges { self.wall.amplification.or_else(|| section.map(by_section)).unwrap_or(1.0) } else { 1.0 };
            let acting = FactoredForce { total: load.total.shears[1].abs(), quake: load.quake.shears[1].abs() };
            let factor = coefficient / 0.53 * e060::axial_factor(load.total.axial / self.area()).min(1.0);
            Shear {
                acting,
                amplification,
                design: e060::amplified_shear(acting.total, amplification).result,
                concrete: factor * e060::wall_shear_strength(grades.fc, self.area()),
            }
        };
        let all: Vec<Shear> = self.wall.loads.iter().map(one).collect();
        let concrete = all.iter().map(|shear| shear.concrete).reduce(Force::min)?;
        all.into_iter()
            .max_by(|a, b| a.design.value.total_cmp(&b.design.value))
            .map(|worst| Shear { concrete, ..worst })
    }

    /// What Vs is at a ratio of one.
    fn steel_shear(&self) -> Force {
        e060::WALL_DEPTH * self.clamping()
    }

    /// The least horizontal and vertical ratios.
    fn min_shares(&self, shear: Option<Shear>) -> [f64; 2] {
        let (design, concrete) = shear.map(|shear| (shear.design, shear.concrete)).unwrap_or_default();
        let needed = ratio(design / self.basis.grades.phi().shear - concrete, self.steel_shear());
        e060::min_wall_steel(self.basis.grades.fc, design / self.area(), needed, self.slenderness().unwrap_or(0.0))
    }

    /// The least axial load, without the earthquake's part where that is known.
    fn dead(&self) -> Force {
        self.wall.loads.iter().map(|load| load.total.axial - load.quake.axial).reduce(Force::min).unwrap_or_default()
    }

    /// Av fy at a vertical ratio of one.
    fn clamping(&self) -> Force {
        self.basis.grades.fy.min(e060::USUAL_FY) * self.area()
    }

    /// The vertical ratio that keeps a roughened joint from sliding.
    fn share_for_joint(&self, shear: Option<Shear>) -> f64 {
        let design =
            shear.filter(|_| self.basis.detailing != Detailing::None).map(|shear| shear.design).unwrap_or_default();
        ratio(design / (e060::Phi::DESIGN.shear * e060::JOINT_FRICTION[1]) - self.dead(), self.clamping())
    }

    fn deepest(&self, section: &Section) -> Option<Strength> {
        Some(section.under(self.wall.loads.iter().map(|load| load.total.axial).reduce(Force::max)?, AXES[1]))
    }

    /// The length of each end that must be confined, by the roof's drift if it is known and else by stress.
    fn boundary(&self, section: &Section) -> Option<Length> {
        let Wall { length, loads, .. } = self.wall;
        let yields = self.basis.detailing != Detailing::None && self.wall.amplification != Some(1.0);
        let depth = self.deepest(section).filter(|_| yields)?.neutral_axis.min(*length);
        let stress = |load: &Combination| -> Stress {
            (load.total.axial + 6.0 * load.total.moments[1].abs() / *length) / self.area()
        };
        let needed = match self.wall.displacement.zip(self.wall.height) {
            Some((moved, height)) => depth >= e060::boundary_limit(*length, ratio(moved, height)),
            None => loads.iter().any(|load| stress(load) > 0.2 * self.basis.grades.fc),
        };
        needed.then(|| e060::boundary_length(depth, *length).min(*length / 2.0))
    }

    /// Art. 21.9.7.6.
    fn widest_hoops(&self, ends: Bars) -> Length {
        self.wall.thickness.min(cm(25.0)).min(if ends.1.is_sized() { 10.0 * ends.1.diameter } else { cm(25.0) })
    }

    fn choose_ends(&self, vertical: Spaced) -> Bars {
        let loads = [self.wall.loads.as_slice(), &self.cracking()].concat();
        let suits = |bars: &Bars| {
            bars.0 >= 4
                && bars.0.is_multiple_of(2)
                && [bars::IN_3_8, bars::IN_1_2, bars::IN_5_8, bars::IN_3_4, bars::IN_1].contains(&bars.1)
                && (bars.0 <= 8 || bars.1.area >= bars::IN_3_4.area)
                && (bars.0 == 4 || Self::end_length(*bars) <= 0.3 * self.wall.length)
                && 2.0 * bars.1.area <= 0.06 * PITCH * self.wall.thickness
        };
        let mut ladder: Vec<Bars> = Bars::ladder().filter(suits).collect();
        ladder.sort_by(|a, b| a.area().value.total_cmp(&b.area().value));
        let works = |ends: &Bars| interaction::holds(&self.section(*ends, vertical), &loads, 1.0);
        let first = if ladder.first().is_some_and(works) { 0 } else { ladder.partition_point(|ends| !works(ends)) };
        ladder.get(first).or(ladder.last()).copied().unwrap_or(Bars(4, bars::IN_3_8))
    }
}

pub fn complete(wall: &Wall, basis: &Basis) -> Option<Wall> {
    let (trial, given) = (Trial { wall, basis }, wall.steel);
    if wall.loads.is_empty() {
        return None;
    }
    let web = |share: f64| {
        Spaced::giving(share * wall.thickness / trial.layers() as f64, bars::MM_8, trial.widest().min(cm(30.0)))
    };
    let mut vertical = given.vertical.unwrap_or(web(trial.min_shares(trial.shear(None))[1]));
    // More vertical steel raises Mn, which raises the shear, which may ask for more again.
    let (ends, section, horizontal) = loop {
        let ends = given.ends.unwrap_or_else(|| trial.choose_ends(vertical));
        let section = trial.section(ends, vertical);
        let shear = trial.shear(Some(&section));
        let [horizontal, min] = trial.min_shares(shear);
        let min = min.max(trial.share_for_joint(shear));
        if given.vertical.is_some() || web(min).steel() <= vertical.steel() || at_most(min, trial.share(vertical)) {
            break (ends, section, horizontal);
        }
        vertical = web(min);
    };
    let hoops =
        Spaced(e060::min_hoop(ends.1, Detailing::Walls), bars::round_down(trial.widest_hoops(ends)).max(cm(5.0)));
    let confined = trial.boundary(&section).map(|length| cm(5.0) * ratio(length, cm(5.0)).ceil());
    let boundary = given.boundary.or(confined.map(|length| (hoops, length.max(Trial::end_length(ends)))));
    let steel = WallSteel {
        ends: Some(ends),
        vertical: Some(vertical),
        horizontal: given.horizontal.or(Some(web(horizontal))),
        boundary,
        ..given
    };
    let is_whole = given.ends.is_some()
        && given.vertical.is_some()
        && given.horizontal.is_some()
        && given.boundary.is_some() == boundary.is_some();
    (!is_whole).then(|| Wall { steel, ..wall.clone() })
}

fn bending(trial: &Trial<'_>, ends: Bars, section: &Section, sheet: &mut Sheet<'_>) {
    let wall = trial.wall;
    sheet.note("end_bars", "col.end-bars", || ends.to_string());
    interaction::verify(section, &wall.loads, 1.0, sheet);
    if let Some((load, strength)) = interaction::governing(section, &trial.cracking()) {
        sheet.at_most(CRACKING, ("M~cr~", load.total.moments[1]), ("φM~n~", strength));
    }
    sheet.at_most(BAR_SPACING, ("L~b~", Trial::end_length(ends)), ("L / 2", wall.length / 2.0));
    let lightest = wall.loads.iter().map(|load| load.total.axial).reduce(Force::min);
    sheet.strengths = lightest.map(|axial| [Moment::default(), section.under(axial, AXES[1]).moment()]);
    sheet.note("mn_knm", "M~n~", || trial.deepest(section).map(|strength| strength.moment()));
    sheet.note("neutral_axis_m", "c", || trial.deepest(section).map(|strength| strength.neutral_axis));
    let needed = trial.boundary(section);
    sheet.note("boundary_needed_m", "L~b,min~", || needed);
    sheet.note("boundary_length_m", "L~b~", || wall.steel.boundary.map(|boundary| boundary.1));
    sheet.note("stirrups", "col.stirrups", || wall.steel.boundary.map(|boundary| boundary.0.to_string()));
    match (needed, wall.steel.boundary) {
        (Some(needed), Some((hoops, length))) => {
            sheet.at_most(
                BOUNDARY,
                ("L~b,min~", needed),
                ("L~b~", if hoops.0.area.value > 0.0 { length } else { m(0.0) }),
            );
            sheet.at_most(
                BOUNDARY,
                ("s", Value::section(hoops.1)),
                ("s~max~", Value::section(trial.widest_hoops(ends))),
            );
            sheet.at_most(BOUNDARY, ("t~min~", Value::section(e060::MIN_WALL)), ("t", Value::section(wall.thickness)));
            if hoops.0.is_sized() && ends.1.is_sized() {
                let min = e060::min_hoop(ends.1, Detailing::Walls).diameter;
                sheet.at_most(
                    BOUNDARY,
                    ("d~b,min~", Value::displacement(min)),
                    ("d~b~", Value::displacement(hoops.0.diameter)),
                );
            }
        }
        (Some(needed), None) => sheet.skip(BOUNDARY, Some(needed), "missing.hoops"),
        (None, _) => {}
    }
    interaction::note_diagram(section, sheet);
    let loads = || wall.loads.iter().map(|load| (load.total.axial, load.total.moments.map(Moment::abs))).collect();
    sheet.draw(|| Drawing { section: section.clone(), hoop: None, loads: loads() });
}

fn shear(trial: &Trial<'_>, shear: Shear, sheet: &mut Sheet<'_>) {
    let (phi, Shear { design, concrete, .. }) = (trial.basis.grades.phi().shear, shear);
    let length = trial.wall.length;
    let thickness = trial.wall.thickness;
    let fc = trial.basis.grades.fc;
    let ceiling = e060::wall_ceiling(fc, thickness, length);
    let factored_ceiling = e060::factored_ceiling(phi, ceiling.result);
    let amplified = || e060::amplified_shear(shear.acting.total, shear.amplification).step();
    sheet.note("vu_kn", "V~u~", || design);
    sheet.note("phi_vc_kn", "φV~c~", || phi * concrete);
    sheet.note("vn_max_kn", "", || ceiling.result);
    sheet.note("rho_h_needed", "", || Value::number(trial.min_shares(Some(shear))[0], 4));
    sheet.compare(CEILING, (design, factored_ceiling.result), || {
        vec![amplified(), ceiling.step(), factored_ceiling.step()]
    });
    let Some(horizontal) = trial.wall.steel.horizontal else { return sheet.skip(SHEAR, Some(design), "missing.bars") };
    let steel = trial.share(horizontal) * trial.steel_shear();
    let strength = e060::wall_design_shear(phi, concrete, steel, ceiling.result);
    sheet.compare(SHEAR, (design, strength.result), || vec![amplified(), strength.step()]);
    sheet.bears(shear.acting, strength.result, Mechanism::Shear);
    sheet.hinge = Some((shear.amplification, strength.result / phi));
}

/// A new wall's joints are roughened. An old one's may not have been.
fn sliding(trial: &Trial<'_>, design: Force, vertical: Spaced, sheet: &mut Sheet<'_>) {
    let dead = trial.dead();
    let clamping = trial.share(vertical) * trial.clamping();
    let [smooth, rough] = e060::JOINT_FRICTION;
    let is_rough = trial.wall.steel.rough_joints.or(trial.basis.is_new.then_some(true));
    let needs_rough = is_rough != Some(false) && design > e060::joint_strength(smooth, dead, clamping).result;
    let friction = if needs_rough { rough } else { smooth };
    let strength = e060::joint_strength(friction, dead, clamping);
    let working = || vec![step!("V~u~" = design), strength.step()];
    let is_open = needs_rough && design <= strength.result && is_rough.is_none();
    sheet
        .compare(SLIDING, (design, strength.result), working)
        .unless_missing(is_open.then(|| "missing.rough-joint".into()));
}

pub fn verify(wall: &Wall, basis: &Basis, sheet: &mut Sheet<'_>) {
    let (trial, steel) = (Trial { wall, basis }, wall.steel);
    let section = steel.ends.zip(steel.vertical).map(|(ends, vertical)| trial.section(ends, vertical));
    match steel.ends.zip(section.as_ref()) {
        Some((ends, section)) => bending(&trial, ends, section, sheet),
        None => interaction::skip(&wall.loads, sheet),
    }
    let worst = trial.shear(section.as_ref());
    worst.into_iter().for_each(|governing| shear(&trial, governing, sheet));
    if let Some((governing, vertical)) = worst.zip(steel.vertical).filter(|_| basis.detailing != Detailing::None) {
        sliding(&trial, governing.design, vertical, sheet);
    }
    let min = trial.min_shares(worst);
    for (way, key, heading, bars) in [
        (0, "horizontal_bars", "col.horizontal", steel.horizontal),
        (1, "vertical_bars", "col.vertical", steel.vertical),
    ] {
        let Some(bars) = bars else { continue };
        sheet.note(key, heading, || format!("{} {bars}", trial.layers()));
        sheet.at_most(WEB_STEEL, ("ρ~min~", Value::number(min[way], 4)), ("ρ", Value::number(trial.share(bars), 4)));
        sheet.at_most(WEB_STEEL, ("s", Value::section(bars.1)), ("s~max~", Value::section(trial.widest())));
    }
    let is_sheared = worst.is_some_and(|shear| {
        shear.design > e060::wall_shear_strength(basis.grades.fc, trial.area()) / e060::WALL_DEPTH
    });
    // Art. 21.10.2.2 lets a wall of limited ductility off the second reason.
    if trial.layers() == 1 && (at_most(cm(20.0), wall.thickness) || (is_sheared && !wall.limited)) {
        sheet.fails((CheckKind::WebSteel, "E.060-2009 art. 21.9.4.3"), "remark.one-layer");
    }
    if basis.detailing != Detailing::None {
        let min = if wall.limited { cm(10.0) } else { e060::MIN_WALL }.max(wall.clear.unwrap_or_default() / 25.0);
        sheet.at_most(THICKNESS, ("t~min~", Value::section(min)), ("t", Value::section(wall.thickness)));
    }
}
