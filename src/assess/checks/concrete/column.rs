//! Columns: biaxial interaction, slenderness, shear with hinges, confinement and strength against their beams.

use std::f64::consts::{FRAC_PI_4, PI, TAU};

use super::clauses::BAR_SPACING;
use super::hoops::{self, Needs, Shear};
use super::interaction;
use super::sheet::{Drawing, Sheet};
use crate::assess::checks::check::{CheckKind, Rule};
use crate::base::geometry::{Point, point};
use crate::base::units::{Area, Force, Length, Moment, Value, at_most, cm, m, ratio};
use crate::codes::bars::{self, Bar, Bars};
use crate::codes::e060::section::{self, AXES, Section};
use crate::codes::e060::slenderness::{self, Strut};
use crate::codes::e060::{self, Combination, Detailing, Web};
use crate::model::members::{Basis, Cage, Column, FactoredForce};

const SLENDERNESS: Rule = (CheckKind::ColumnSlenderness, "E.060-2009 art. 10.11–10.13");
const STRONG_COLUMN: Rule = (CheckKind::StrongColumn, "E.060-2009 art. 21.6.2");
const PROPORTIONS: Rule = (CheckKind::Proportions, "E.060-2009 art. 21.6.1");
const STEEL_RATIO: &str = "E.060-2009 art. 10.9.1";

struct Trial<'a> {
    column: &'a Column,
    basis: &'a Basis,
}

impl Trial<'_> {
    fn area(&self) -> Area {
        self.column.sides[0] * self.column.sides[1] * if self.column.round { FRAC_PI_4 } else { 1.0 }
    }

    fn cover(&self) -> Length {
        self.basis.cover.unwrap_or(e060::FRAME_COVER)
    }

    /// Between the centres of the outermost bars, along each side.
    fn reach(&self, bar: Bar) -> [Length; 2] {
        self.column.sides.map(|side| (side - 2.0 * (self.cover() + bars::IN_3_8.diameter) - bar.diameter).max(cm(1.0)))
    }

    /// The spaces between bars along each side, as even as they can be.
    fn spaces(&self, bars: Bars) -> [usize; 2] {
        let (reach, both) = (self.reach(bars.1), (bars.0 / 2).max(2));
        let widest = |first: &usize| (reach[0] / *first as f64).max(reach[1] / (both - first) as f64).value;
        let first = (1..both).min_by(|a, b| widest(a).total_cmp(&widest(b))).unwrap_or(1);
        [first, both - first]
    }

    /// The clear gap between bars, and the least allowed. Art. 7.6.3.
    fn gap(&self, bars: Bars) -> (Length, Length) {
        let (reach, spaces) = (self.reach(bars.1), self.spaces(bars));
        let pitch = match self.column.round {
            true => reach[0] * (PI / bars.0 as f64).sin(),
            false => (reach[0] / spaces[0] as f64).min(reach[1] / spaces[1] as f64),
        };
        ((pitch - bars.1.diameter).max(m(0.0)), (1.5 * bars.1.diameter).max(cm(4.0)))
    }

    fn section(&self, bars: Bars) -> Section {
        let [x, y] = self.reach(bars.1).map(|reach| reach.value / 2.0);
        let [across, along] = self.spaces(bars);
        let (outline, places): (Vec<Point>, Vec<Point>) = if self.column.round {
            let around = (0..bars.0).map(|at| section::toward(TAU * (0.25 + at as f64 / bars.0 as f64)) * x);
            (section::circle(self.column.sides[0]), around.collect())
        } else {
            let share = |at: usize, count: usize| 2.0 * at as f64 / count as f64 - 1.0;
            let half = (0..across)
                .map(|at| point(x * share(at, across), -y))
                .chain((0..along).map(|at| point(x, y * share(at, along))));
            (section::tee(self.column.sides, None), half.flat_map(|at| [at, -at]).collect())
        };
        Section {
            outline,
            bars: places.into_iter().map(|at| (at, bars.1.area.value)).collect(),
            grades: self.basis.grades,
        }
    }

    fn strut(&self, axis: usize) -> Option<Strut> {
        let Column { sides, round, end_ratio, length_factor, .. } = *self.column;
        let length = length_factor * self.column.clear?[axis];
        Some(Strut {
            length,
            depth: sides[axis],
            area: self.area(),
            round,
            end_ratio,
            modulus: e060::modulus(self.basis.grades.fc),
        })
    }

    /// The loads with their second-order moments. Nothing if the column buckles.
    fn magnified(&self) -> Option<Vec<Combination>> {
        /// βd, the share of the factored load that is sustained. Assumed.
        const SUSTAINED: f64 = 0.6;
        let one = |load: &Combination| {
            let mut load = *load;
            for axis in 0..2 {
                let sway = slenderness::sway_factor(self.column.stability[axis]);
                let swaying = if load.dead_factor == 0.0 { load.total.moments[axis] } else { load.quake.moments[axis] };
                let moment = load.total.moments[axis].abs() + (sway - 1.0) * swaying.abs();
                load.total.moments[axis] = self
                    .strut(axis)
                    .map_or(Some(moment), |strut| strut.magnified(load.total.axial, moment, SUSTAINED))?;
            }
            Some(load)
        };
        self.column.loads.iter().map(one).collect()
    }

    /// The least and the greatest Mn along a side, over the axial loads that come with an earthquake.
    fn nominal(&self, section: &Section, axis: usize) -> [Moment; 2] {
        let seismic = self.column.loads.iter().any(|load| load.seismic);
        let loads = self.column.loads.iter().filter(|load| load.seismic == seismic).map(|load| load.total.axial);
        let (min, max) =
            loads.map(|axial| (axial, axial)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or_default();
        let at = |axial: Force| section.under(axial, AXES[axis]).moment();
        let ends = [at(min), at(max)];
        [ends[0].min(ends[1]), ends[0].max(ends[1]).max(at(section.balanced(AXES[axis]).axial.max(min).min(max)))]
    }

    fn must_be_strong(&self) -> bool {
        let is_compressed =
            |load: &Combination| e060::is_compressed(load.total.axial, self.basis.grades.fc, self.area());
        self.basis.detailing == Detailing::Frames && self.column.loads.iter().any(is_compressed)
    }

    /// ΣMnc, and 1.2 ΣMnv, along the side where the joint is weakest.
    fn joint(&self, section: &Section) -> Option<(Moment, Moment)> {
        let sums = (0..2).filter(|_| self.must_be_strong()).filter_map(|axis| {
            let (beams, above) = self.column.joint[axis]?;
            let below = self.column.efficiency * self.nominal(section, axis)[0];
            Some((below + above.unwrap_or(below), 1.2 * beams))
        });
        sums.min_by(|a, b| ratio(a.0, a.1).total_cmp(&ratio(b.0, b.1)))
    }

    fn web(&self, bar: Bar, axis: usize, axial: Force) -> Web {
        let column = self.column;
        let effective =
            if column.round { 0.8 * column.sides[0] } else { (column.sides[axis] + self.reach(bar)[axis]) / 2.0 };
        Web {
            width: column.sides[1 - axis],
            effective,
            factor: e060::axial_factor(axial / self.area()),
            grades: self.basis.grades,
        }
    }

    fn shear(&self, section: Option<&Section>, bar: Bar, axis: usize) -> Option<Shear> {
        let (column, detailing) = (self.column, self.basis.detailing);
        let worst = column
            .loads
            .iter()
            .max_by(|a, b| a.total.shears[axis].value.abs().total_cmp(&b.total.shears[axis].value.abs()))?;
        let acting = FactoredForce { total: worst.total.shears[axis].abs(), quake: worst.quake.shears[axis].abs() };
        let is_bent = column.loads.iter().any(|load| load.total.moments[axis].value != 0.0);
        // A short column must stand its hinges whatever the system.
        let hinges = section
            .zip(column.clear)
            .filter(|(_, clear)| is_bent && (detailing != Detailing::None || clear[axis] < clear[1 - axis] / 2.0));
        let hinging = hinges.map(|(section, clear)| {
            e060::hinging_shear(
                2.0 * detailing.overstrength().max(1.0) * self.nominal(section, axis)[1],
                clear[axis],
                Force::default(),
            )
        });
        let min = column.loads.iter().map(|load| load.total.axial).reduce(Force::min)?;
        let web = self.web(bar, axis, min);
        let design = hoops::design_shear(acting, hinging, detailing) / column.efficiency;
        let at_yield = section.zip(column.clear).filter(|_| is_bent).map(|(section, clear)| {
            // The beams may hinge first, and then spare its head.
            let own = self.nominal(section, axis)[1];
            let is_short = clear[axis] < clear[1 - axis] - cm(30.0);
            let head = column.joint[axis].filter(|_| !is_short).map_or(own, |(beams, _)| own.min(beams));
            (own + head) / clear[axis]
        });
        (design.value > 0.0).then_some(Shear { axis, web, acting, design: [design; 2], at_yield })
    }

    fn with_hoop_needs<T>(&self, bars: Option<Bars>, use_them: impl FnOnce(&Needs<'_>) -> T) -> T {
        let column = self.column;
        let detailing = self.basis.detailing;
        let main = bars.map_or(bars::IN_5_8, |bars| bars.1);
        let section = bars.map(|bars| self.section(bars));
        let shears: Vec<Shear> = (0..2).filter_map(|axis| self.shear(section.as_ref(), main, axis)).collect();
        let core = column.sides.map(|side| (side - 2.0 * self.cover()).max(cm(2.0)));
        let gross_over_core = ratio(column.sides[0] * column.sides[1], core[0] * core[1]);
        let ductile = detailing == Detailing::Frames;
        let legs = |axis: usize| {
            // The legs along one side hold the bars of the other: every second one, and in a frame each 35 cm.
            let spaces = bars.map_or(1, |bars| self.spaces(bars)[1 - axis]);
            let by_gap = if ductile { (ratio(core[1 - axis], cm(35.0)) - 1e-9).ceil() as usize } else { 1 };
            if column.round { (2, 2) } else { (spaces.div_ceil(2).max(by_gap) + 1, spaces + 1) }
        };
        use_them(&Needs {
            shears: &shears,
            thinnest: e060::min_hoop(main, detailing),
            widest: &|hoop| detailing.column_hoops(column.sides[0].min(column.sides[1]), main, hoop),
            confining: [1, 0].map(|other| {
                f64::from(ductile)
                    * e060::confining_steel(core[other] - bars::IN_3_8.diameter, gross_over_core, &self.basis.grades)
            }),
            legs: [0, 1].map(legs),
            clause: match detailing {
                Detailing::None => "E.060-2009 art. 7.10.5",
                Detailing::Walls => "E.060-2009 art. 21.4.5",
                Detailing::Frames => "E.060-2009 art. 21.6.4",
            },
        })
    }

    fn choose_bars(&self, loads: &[Combination]) -> Bars {
        let is_usual = |bars: &Bars| {
            bars.0 >= if self.column.round { 6 } else { 4 }
                && bars.0.is_multiple_of(2)
                && bars.1.area >= bars::IN_1_2.area
                && (0.01..=0.06).contains(&ratio(bars.area(), self.area()))
        };
        let fits = |bars: &Bars| {
            let (gap, min) = self.gap(*bars);
            let ([x, y], [across, along]) = (self.reach(bars.1), self.spaces(*bars));
            at_most(min, gap) && (self.column.round || (x / across as f64).max(y / along as f64) <= cm(30.0))
        };
        let mut ladder: Vec<Bars> = Bars::ladder().filter(is_usual).filter(fits).collect();
        ladder.sort_by(|a, b| a.area().value.total_cmp(&b.area().value));
        let works = |bars: &Bars| {
            let section = self.section(*bars);
            interaction::holds(&section, loads, self.column.efficiency)
                && self.joint(&section).is_none_or(|(columns, needed)| at_most(needed, columns))
        };
        let first = if ladder.first().is_some_and(works) { 0 } else { ladder.partition_point(|bars| !works(bars)) };
        ladder.get(first).or(ladder.last()).copied().unwrap_or(Bars(4, bars::IN_1_2))
    }
}

pub fn complete(column: &Column, basis: &Basis) -> Option<Column> {
    let trial = Trial { column, basis };
    if column.loads.is_empty() || (column.cage.bars[0].is_some() && column.cage.hoops.is_some()) {
        return None;
    }
    let bars = column.cage.bars[0].unwrap_or_else(|| trial.choose_bars(&trial.magnified().unwrap_or_default()));
    let hoops = column.cage.hoops.unwrap_or_else(|| trial.with_hoop_needs(Some(bars), |needs| needs.choose()));
    Some(Column { cage: Cage { bars: [Some(bars), None], hoops: Some(hoops) }, ..column.clone() })
}

fn stability(trial: &Trial<'_>, sheet: &mut Sheet<'_>) -> Option<Vec<Combination>> {
    let each = trial.strut(0).zip(trial.strut(1)).map(|(x, y)| [x.slenderness(), y.slenderness()]);
    sheet.note("slenderness", "kL/r", || each.map(Vec::from));
    let sway = slenderness::sway_factor(trial.column.stability[0].max(trial.column.stability[1]));
    let loads = trial.magnified();
    match each {
        _ if loads.is_none() => sheet.fails(SLENDERNESS, "remark.buckles"),
        _ if sway > slenderness::MAX_SWAY => sheet.lacks(SLENDERNESS, "missing.second-order"),
        Some([x, y]) => sheet.at_most(SLENDERNESS, ("kL/r", x.max(y)), ("(kL/r)~max~", slenderness::MAX_SLENDER)),
        None => sheet.lacks(SLENDERNESS, "missing.clear-height"),
    }
    loads
}

fn with_bars(trial: &Trial<'_>, bars: Bars, loads: &[Combination], sheet: &mut Sheet<'_>) {
    let (column, section) = (trial.column, trial.section(bars));
    let share = |share: f64| Value::percent(share, 2);
    let given = share(ratio(bars.area(), trial.area()));
    sheet.note("bars", "col.bars", || bars.to_string());
    sheet.note("steel_pct", "ρ", || given);
    interaction::verify(&section, loads, column.efficiency, sheet);
    sheet.at_most((CheckKind::MinSteel, STEEL_RATIO), ("ρ~min~", share(0.01)), ("ρ", given));
    sheet.at_most((CheckKind::MaxSteel, STEEL_RATIO), ("ρ", given), ("ρ~max~", share(0.06)));
    let (gap, min) = trial.gap(bars);
    sheet.at_most(BAR_SPACING, ("s~min~", Value::section(min)), ("s", Value::section(gap)));
    if let Some((columns, needed)) = trial.joint(&section) {
        // A weak column is allowed if it is confined over its whole height. Art. 21.6.2.3.
        if at_most(needed, columns)
            || column.cage.hoops.is_none_or(|hoops| hoops.middle > hoops.ends.1 || hoops.middle > cm(10.0))
        {
            sheet.at_most(STRONG_COLUMN, ("1.2 ΣM~nv~", needed), ("ΣM~nc~", columns));
        }
    }
    if trial.basis.detailing == Detailing::Frames {
        sheet.strengths = Some([0, 1].map(|axis| column.efficiency * trial.nominal(&section, axis)[0]));
    }
    sheet.note("mn_knm", "M~n~", || trial.nominal(&section, 1)[1]);
    sheet.note("bresler_kn", "", || {
        let (load, _) = interaction::governing(&section, loads).filter(|(load, _)| load.total.axial.value > 0.0)?;
        let [x, y] =
            [0, 1].map(|axis| section.at_eccentricity(load.total.moments[axis] / load.total.axial, AXES[axis]));
        Some(trial.basis.grades.phi().compression * section::reciprocal_load(x, y, section.squash()))
    });
    sheet.note("splice_m", "L~e~", || trial.basis.grades.splice(bars.1, false));
    interaction::note_diagram(&section, sheet);
    let points = || loads.iter().map(|load| (load.total.axial, load.total.moments)).collect();
    sheet.draw(|| Drawing { section, hoop: Some(trial.cover() + cm(0.5)), loads: points() });
}

pub fn verify(column: &Column, basis: &Basis, sheet: &mut Sheet<'_>) {
    let trial = Trial { column, basis };
    let min = column.sides[0].min(column.sides[1]);
    let max = column.sides[0].max(column.sides[1]);
    match (stability(&trial, sheet), column.cage.bars[0]) {
        (Some(loads), Some(bars)) => with_bars(&trial, bars, &loads, sheet),
        (Some(loads), None) => interaction::skip(&loads, sheet),
        (None, _) => {}
    }
    trial.with_hoop_needs(column.cage.bars[0], |needs| needs.verify(column.cage.hoops.as_ref(), sheet));
    sheet.note("legs_width", "", || column.cage.hoops.map(|hoops| hoops.legs[0]));
    if basis.detailing != Detailing::None {
        sheet.note("confined_length_m", "L~o~", || {
            column.clear.map(|clear| e060::confined_length(clear[0].max(clear[1]), max))
        });
    }
    if basis.detailing == Detailing::Frames {
        sheet.at_most(PROPORTIONS, ("b~min~", Value::section(cm(25.0).max(max / 4.0))), ("b", Value::section(min)));
        if trial.must_be_strong() && column.joint.iter().all(Option::is_none) {
            sheet.lacks(STRONG_COLUMN, "missing.beam-strength");
        }
    }
}
