//! Beams: flexure, steel limits, shear with hinges at the ends, and anchorage.

use super::clauses::{BAR_SPACING, DEFLECTION, FLEXURE, MAX_STEEL, MIN_STEEL};
use super::hoops::{self, Needs, Shear};
use super::sheet::{Drawing, Sheet};
use crate::assess::checks::check::{CheckKind, Rule};
use crate::assess::checks::limit::Mechanism;
use crate::base::geometry::{Point, point};
use crate::base::units::{Area, Force, Length, Moment, Value, at_most, cm, m, ratio};
use crate::base::working::step;
use crate::codes::bars::{self, Bar, Bars};
use crate::codes::e060::section::{self, AXES, Section};
use crate::codes::e060::{self, Detailing, Web};
use crate::model::members::{Basis, Beam, Cage, FactoredForce};

const MOMENT_RATIO: Rule = (CheckKind::MomentRatio, "E.060-2009 art. 21.4.4.3, 21.5.2.2");
const PROPORTIONS: Rule = (CheckKind::Proportions, "E.060-2009 art. 21.5.1");
/// The least gap between bars, and between their layers. Art. 7.6.
const GAP: Length = cm(2.5);
const MAX_LAYERS: usize = 3;

/// A beam with some bars. Face 0 is the bottom.
struct Trial<'a> {
    beam: &'a Beam,
    basis: &'a Basis,
    bars: [Option<Bars>; 2],
}

impl Trial<'_> {
    /// To the inside of a stirrup of 3/8", whatever its size, so that the bars can be chosen first.
    fn inset(&self) -> Length {
        self.basis.cover.unwrap_or(e060::FRAME_COVER) + bars::IN_3_8.diameter
    }

    fn in_a_layer(&self, bar: Bar) -> usize {
        let gap = GAP.max(bar.diameter);
        (ratio(self.beam.width - 2.0 * self.inset() + gap, bar.diameter + gap) + 1e-9) as usize
    }

    /// Each bar's place across the web and its distance from its own face.
    fn places(&self, bars: Bars) -> impl Iterator<Item = Point> {
        let each = self.in_a_layer(bars.1).max(2);
        let first = self.inset() + bars.1.diameter.max(cm(1.0)) / 2.0;
        let half = (self.beam.width / 2.0 - first).value;
        let pitch = (bars.1.diameter + GAP).value;
        (0..bars.0).map(move |at| {
            let layer = at / each;
            let count = (bars.0 - at / each * each).min(each);
            let across = if count > 1 { half * (2.0 * (at % each) as f64 / (count - 1) as f64 - 1.0) } else { 0.0 };
            point(across, first.value + pitch * layer as f64)
        })
    }

    /// From a face to the centroid of its bars, as they would be placed.
    fn placed(&self, face: usize) -> Length {
        let sized = self.bars[face].filter(|bars| bars.0 > 0 && bars.1.is_sized());
        sized.map_or(self.inset() + cm(1.05), |bars| m(self.places(bars).map(|at| at.y).sum::<f64>() / bars.0 as f64))
    }

    fn effective(&self, face: usize) -> Length {
        self.beam.effective.unwrap_or((self.beam.depth - self.placed(face)).max(cm(1.0)))
    }

    /// With the face that is in tension down.
    fn section(&self, face: usize) -> Section {
        let half = self.beam.depth.value / 2.0;
        let row = |layer: usize| {
            let bars = self.bars[layer].unwrap_or(Bars::NONE);
            let sign = if layer == 0 { -1.0 } else { 1.0 };
            let shift = self.effective(layer).value - half;
            let mean = self.places(bars).map(|at| at.y).sum::<f64>() / bars.0 as f64;
            self.places(bars).map(move |at| (point(at.x, sign * (shift + mean - at.y)), bars.1.area.value))
        };
        let outline = section::tee([self.beam.width, self.beam.depth], self.beam.flange);
        let vertical: Section = Section { outline, bars: row(0).chain(row(1)).collect(), grades: self.basis.grades };
        if face == 0 { vertical } else { vertical.upside_down() }
    }

    fn area(&self, face: usize) -> Area {
        self.bars[face].map(Bars::area).unwrap_or_default()
    }

    fn nominal(&self, face: usize) -> Moment {
        if self.area(face).value > 0.0 {
            self.section(face).under(Force::default(), AXES[1]).moment()
        } else {
            Moment::default()
        }
    }

    fn required(&self, face: usize) -> Option<Area> {
        self.section(face).steel_for(self.beam.loads.moments[face]?.total, self.effective(face))
    }

    /// A third more than is needed will do, but for the continuous bars of chapter 21. Art. 10.5.
    fn min(&self, face: usize) -> Area {
        let usual = self.basis.grades.min_steel(self.beam.width * self.effective(face));
        match (self.basis.detailing, self.beam.loads.moments[face]) {
            (Detailing::None, Some(_)) => self.required(face).map_or(usual, |needed| usual.min(needed * 4.0 / 3.0)),
            (Detailing::None, None) if face == 1 || self.beam.loads.moments[1].is_some() => Area::default(),
            _ => usual,
        }
    }

    /// Art. 10.3.4 and 21.5.2.1.
    fn max(&self, face: usize) -> Area {
        let (effective, other) = (self.effective(face), 1 - face);
        let yielded = self.basis.grades.yielded_at_balance(ratio(self.beam.depth - self.effective(other), effective));
        let max = 0.75 * self.section(face).balanced_steel(effective) + yielded * self.area(other);
        if self.basis.detailing == Detailing::Frames { max.min(0.025 * self.beam.width * effective) } else { max }
    }

    fn shear(&self) -> Option<Shear> {
        let (beam, detailing) = (self.beam, self.basis.detailing);
        let hinges = beam
            .span
            .zip(beam.loads.gravity_shear)
            .filter(|(span, _)| detailing != Detailing::None && span.1 != e060::Continuity::Cantilever);
        let hinging = hinges.filter(|_| self.bars[0].is_some()).map(|((clear, _), gravity)| {
            e060::hinging_shear(detailing.overstrength() * (self.nominal(0) + self.nominal(1)), clear, gravity)
        });
        let acting = beam.loads.shear.or(hinging.map(|_| FactoredForce::default()))?;
        let at_ends = hoops::design_shear(acting, hinging, detailing);
        // Past 2 h from a face, the load on that length is no longer carried.
        let shed =
            hinges.map_or(Force::default(), |((clear, _), gravity)| gravity * ratio(4.0 * beam.depth, clear).min(1.0));
        let web = Web {
            width: beam.width,
            effective: self.effective(0).min(self.effective(1)),
            factor: 1.0,
            grades: self.basis.grades,
        };
        Some(Shear { axis: 1, at_yield: None, web, acting, design: [at_ends, (at_ends - shed).max(Force::default())] })
    }

    fn with_hoop_needs<T>(&self, use_them: impl FnOnce(&Needs<'_>) -> T) -> T {
        let detailing = self.basis.detailing;
        let effective = self.effective(0).min(self.effective(1));
        let sizes = || self.bars.iter().flatten().filter(|bars| bars.0 > 0).map(|bars| bars.1);
        let by_size = |a: &Bar, b: &Bar| a.diameter.value.total_cmp(&b.diameter.value);
        let thinnest = sizes().min_by(by_size).unwrap_or(bars::IN_5_8);
        let thickest = sizes().max_by(by_size).unwrap_or(bars::MM_8);
        let apart = if detailing == Detailing::Frames {
            ratio(self.beam.width - 2.0 * self.inset(), cm(30.0)).ceil() as usize
        } else {
            1
        };
        use_them(&Needs {
            shears: self.shear().as_slice(),
            thinnest: if detailing == Detailing::None { bars::MM_6 } else { e060::min_hoop(thickest, detailing) },
            widest: &|hoop| [detailing.beam_hoops(effective, thinnest, hoop).min(effective / 2.0), effective / 2.0],
            confining: [Length::default(); 2],
            legs: [(2, 2), (apart.max(1) + 1, ratio(self.beam.width, cm(10.0)) as usize)],
            clause: match detailing {
                Detailing::None => "E.060-2009 art. 11.5.5",
                Detailing::Walls => "E.060-2009 art. 21.4.4.4",
                Detailing::Frames => "E.060-2009 art. 21.5.3",
            },
        })
    }

    fn is_short(&self, face: usize) -> bool {
        if !at_most(self.min(face), self.area(face)) {
            return true;
        }
        let nominal = self.nominal(face);
        let share = if face == 0 { self.basis.detailing.min_sagging_share() } else { 0.0 };
        !at_most(self.beam.loads.moments[face].unwrap_or_default().total, self.basis.grades.phi().flexure * nominal)
            || (share > 0.0 && !at_most(share * self.nominal(1), nominal))
    }
}

pub fn complete(beam: &Beam, basis: &Basis) -> Option<Beam> {
    let loaded = beam.loads.moments.map(|moment| moment.is_some());
    let open = [0, 1].map(|face| {
        beam.cage.bars[face].is_none()
            && (loaded[face]
                || (loaded[1 - face] && (basis.detailing != Detailing::None || beam.cage.bars[1 - face].is_none())))
    });
    let mut trial = Trial { beam, basis, bars: beam.cage.bars };
    let fits = |bars: &Bars| {
        bars.0 >= 2
            && bars.1.area >= bars::IN_3_8.area
            && trial.in_a_layer(bars.1) >= 2
            && bars.0 <= MAX_LAYERS * trial.in_a_layer(bars.1)
    };
    let mut ladder: Vec<Bars> = Bars::ladder().filter(fits).collect();
    // Thin bars in several layers give less than thick ones in one.
    ladder.retain(|bars| bars.0 <= trial.in_a_layer(bars.1) || bars.1.area >= bars::IN_5_8.area);
    ladder.extend(ladder.is_empty().then_some(Bars(2, bars::IN_3_8)));
    let mut rungs: [usize; 2] = [0; 2];
    loop {
        trial.bars = [0, 1].map(|face| if open[face] { Some(ladder[rungs[face]]) } else { beam.cage.bars[face] });
        let may_grow = |face: &usize| open[*face] && rungs[*face] + 1 < ladder.len();
        let relieves = |face: &usize| !at_most(trial.area(1 - face), trial.max(1 - face));
        let Some(face) = (0..2).filter(may_grow).find(|face| trial.is_short(*face) || relieves(face)) else { break };
        rungs[face] += 1;
    }
    let needs_hoops = beam.cage.hoops.is_none() && trial.shear().is_some();
    let hoops = if needs_hoops { Some(trial.with_hoop_needs(|needs| needs.choose())) } else { beam.cage.hoops };
    (open != [false; 2] || needs_hoops).then_some(Beam { cage: Cage { bars: trial.bars, hoops }, ..*beam })
}

/// The keys and headings of one face's results.
const KEYS: [[(&str, &str); 5]; 2] = [
    [
        ("mu_knm", "M~u~"),
        ("as_required_cm2", "A~s,req~"),
        ("bottom", "col.bottom"),
        ("mn_knm", "M~n~"),
        ("phi_mn_knm", "φM~n~"),
    ],
    [
        ("mu_neg_knm", "M~u~−"),
        ("as_required_neg_cm2", "A~s,req~−"),
        ("top", "col.top"),
        ("mn_neg_knm", "M~n~−"),
        ("phi_mn_neg_knm", "φM~n~−"),
    ],
];

fn flexure(trial: &Trial<'_>, face: usize, sheet: &mut Sheet<'_>) {
    let (acting, [mu, required, name, mn, phi_mn]) = (trial.beam.loads.moments[face], KEYS[face]);
    sheet.note(mu.0, mu.1, || acting.map(|moment| moment.total));
    sheet.note(required.0, required.1, || trial.required(face).map(Value::small_area));
    let Some(bars) = trial.bars[face] else {
        acting.into_iter().for_each(|moment| sheet.skip(FLEXURE, Some(moment.total), "missing.bars"));
        return;
    };
    let nominal = trial.nominal(face);
    let phi = trial.basis.grades.phi().flexure;
    let given = Value::small_area(bars.area());
    let strength = section::design_moment(phi, nominal);
    sheet.note(name.0, name.1, || bars.to_string());
    sheet.note(mn.0, mn.1, || nominal);
    sheet.note(phi_mn.0, phi_mn.1, || strength.result);
    if let Some(acting) = acting {
        sheet.compare(FLEXURE, (acting.total, strength.result), || {
            let depth = Value::section(trial.section(face).under(Force::default(), AXES[1]).neutral_axis);
            vec![step!("M~u~" = acting.total), step!("A~s~" = given), step!("c" = depth), strength.step()]
        });
        sheet.bears(acting, strength.result, Mechanism::Flexure);
    }
    if trial.min(face).value > 0.0 {
        sheet.at_most(MIN_STEEL, ("A~s,min~", Value::small_area(trial.min(face))), ("A~s~", given));
        let max = Value::small_area(trial.max(face));
        sheet.compare(MAX_STEEL, (given, max), || vec![step!("A~s~" = given), step!("A~s,max~" = max)]);
    }
    if bars.1.is_sized() && bars.0 > 1 {
        let room = trial.in_a_layer(bars.1);
        let [count, max] =
            [bars.0, if room < 2 { room } else { MAX_LAYERS * room }].map(|count| Value::number(count as f64, 0));
        sheet.at_most(BAR_SPACING, ("n", count), ("n~max~", max));
    }
}

/// Where the least depth is not met the code asks for the deflection itself, which is not computed.
pub fn depth_for_deflection(min: Length, depth: Length, sheet: &mut Sheet<'_>) {
    sheet.note("least_depth_m", "h~min~", || Value::section(min));
    match at_most(min, depth) {
        true => sheet.at_most(DEFLECTION, ("h~min~", Value::section(min)), ("h", Value::section(depth))),
        false => sheet.skip(DEFLECTION, Some(Value::section(min)), "missing.deflection"),
    }
}

pub fn verify(beam: &Beam, basis: &Basis, sheet: &mut Sheet<'_>) {
    let trial = Trial { beam, basis, bars: beam.cage.bars };
    let grades = basis.grades;
    (0..2).for_each(|face| flexure(&trial, face, sheet));
    if beam.loads.moments.iter().all(Option::is_none) {
        sheet.lacks(FLEXURE, "missing.loads");
    }
    sheet.note("as_min_cm2", "", || Value::small_area(grades.min_steel(beam.width * trial.effective(0))));
    sheet.note("as_max_cm2", "", || Value::small_area(trial.max(0)));
    if let [Some(_), Some(_)] = trial.bars {
        let [sagging, hogging] = *sheet.strengths.insert([0, 1].map(|face| trial.nominal(face)));
        if basis.detailing != Detailing::None {
            sheet.at_most(MOMENT_RATIO, ("M~n,min~", basis.detailing.min_sagging_share() * hogging), ("M~n~", sagging));
        }
    }
    trial.with_hoop_needs(|needs| needs.verify(beam.cage.hoops.as_ref(), sheet));
    if beam.loads.shear.is_none()
        && beam.loads.gravity_shear.is_none()
        && beam.loads.moments.iter().any(Option::is_some)
    {
        sheet.lacks(super::SHEAR, "missing.loads");
    } else if basis.detailing != Detailing::None && beam.span.and(beam.loads.gravity_shear).is_none() {
        sheet.lacks(super::SHEAR, "missing.hinging");
    }
    if basis.detailing != Detailing::None {
        sheet.note("confined_length_m", "L~o~", || 2.0 * beam.depth);
    }
    if basis.detailing == Detailing::Frames {
        sheet.at_most(
            PROPORTIONS,
            ("b~min~", Value::section(cm(25.0).max(beam.depth / 4.0))),
            ("b", Value::section(beam.width)),
        );
    }
    if let Some((span, continuity)) = beam.span {
        if basis.detailing == Detailing::Frames && continuity != e060::Continuity::Cantilever {
            sheet.at_most(PROPORTIONS, ("4 h", 4.0 * beam.depth), ("L~n~", span));
        }
        depth_for_deflection(continuity.min_depth(span, false, grades.fy), beam.depth, sheet);
    }
    for (face, (straight, lap)) in
        [("development_m", "splice_m"), ("development_top_m", "splice_top_m")].into_iter().enumerate()
    {
        let bar = trial.bars[face].map(|bars| bars.1);
        let on_top = face == 1 && trial.effective(1) > cm(30.0);
        sheet.note(straight, ["L~d~", "L~d~−"][face], || bar.and_then(|bar| grades.development(bar, on_top)));
        sheet.note(lap, ["L~e~", "L~e~−"][face], || bar.and_then(|bar| grades.splice(bar, on_top)));
    }
    sheet.note("hook_m", "L~dg~", || {
        trial.bars.iter().flatten().filter_map(|bars| grades.hooked(bars.1)).reduce(Length::max)
    });
    if trial.bars.iter().any(Option::is_some) {
        sheet.draw(|| Drawing { section: trial.section(0), hoop: Some(trial.inset() - cm(0.5)), loads: Vec::new() });
    }
}
