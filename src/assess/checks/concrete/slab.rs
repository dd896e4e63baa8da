//! Ribbed and solid slabs, and stairs: one rib or one metre of them.

use super::beam::depth_for_deflection;
use super::clauses::{BAR_SPACING, FLEXURE, MAX_STEEL, MIN_STEEL, SHEAR};
use super::sheet::{Drawing, Sheet};
use crate::analysis::continuous::{Continuous, Span};
use crate::base::geometry::point;
use crate::base::units::{Area, Force, Length, Moment, Quantity, Stress, Value, at_most, cm, m, ratio};
use crate::base::working::step;
use crate::codes::bars::{self, Bars, Spaced};
use crate::codes::e060::section::{self, AXES, Section};
use crate::codes::e060::{self, Continuity, GRAVITY_FACTORS, Grades, Web};
use crate::model::members::{Basis, Slab, SlabKind, Spanning};

/// Factored, in the order of the slab's bars.
#[derive(Default)]
struct Actions {
    moments: [Option<Moment>; 4],
    shear: Option<Force>,
    over_supports: Vec<Moment>,
    min_depth: Option<Length>,
}

fn one_way(
    slab: &Slab,
    spans: &[Length],
    overhangs: [Option<Length>; 2],
    loads: [Stress; 2],
    fy: Stress,
) -> Option<Actions> {
    let lengths: Vec<Length> = overhangs[0].iter().chain(spans).chain(&overhangs[1]).copied().collect();
    let count = lengths.len();
    let [dead, live] = loads.map(|load| (load * slab.strip).value);
    let free = |end: usize| (end == 0 && overhangs[0].is_some()) || (end == count && overhangs[1].is_some());
    let springs: Vec<Option<f64>> = (0..=count).map(|end| (!free(end)).then_some(0.0)).collect();
    let beam: Continuous = Continuous::new(
        lengths.iter().map(|span| Span { length: span.value, bending: 1.0, dead, live }).collect(),
        &springs,
    )?;
    let hogging = |end: usize| {
        -beam.moment(end.min(count - 1), if end == count { lengths[count - 1].value } else { 0.0 }, GRAVITY_FACTORS)[0]
    };
    let over_supports: Vec<Moment> =
        (0..=count).filter(|end| !free(*end)).map(|end| Moment::from_si(hogging(end).max(0.0))).collect();
    // An end support always holds the slab a little: w L² / 24. Art. 8.3.4.
    let restraint = |end: Option<&Length>| {
        (GRAVITY_FACTORS[0] * dead + GRAVITY_FACTORS[1] * live) * end.map_or(0.0, |span| span.value.powi(2)) / 24.0
    };
    let near_supports = |span: usize| {
        let inset = slab.effective.min(lengths[span] / 2.0).value;
        [inset, lengths[span].value - inset].map(|at| beam.shear(span, at, GRAVITY_FACTORS))
    };
    let continuity = |span: usize| {
        if free(span) || free(span + 1) { Continuity::Cantilever } else { Continuity::of([span > 0, span + 1 < count]) }
    };
    let max_hogging = (0..=count).map(hogging).fold(restraint(spans.first()).max(restraint(spans.last())), f64::max);
    Some(Actions {
        moments: [
            (0..count).map(|span| beam.sagging(span, GRAVITY_FACTORS)).reduce(f64::max),
            Some(max_hogging),
            None,
            None,
        ]
        .map(|moment| moment.map(Moment::from_si)),
        shear: (0..count).flat_map(near_supports).reduce(f64::max).map(Force::from_si),
        over_supports,
        min_depth: (0..count)
            .map(|span| continuity(span).min_depth(lengths[span], slab.rib.is_none(), fy))
            .reduce(Length::max),
    })
}

fn actions(slab: &Slab, fy: Stress) -> Actions {
    match &slab.spanning {
        Spanning::Given([sagging, hogging], shear) => {
            Actions { moments: [*sagging, *hogging, None, None], shear: *shear, ..Actions::default() }
        }
        Spanning::OneWay { spans, overhangs, loads } => {
            one_way(slab, spans, *overhangs, *loads, fy).unwrap_or_default()
        }
        Spanning::TwoWay { panel, loads } => {
            let factored = [0, 1].map(|case| GRAVITY_FACTORS[case] * loads[case]);
            let [[a, b], [c, d]] = [0, 1].map(|span| panel.moments(span, factored, slab.strip));
            Actions {
                moments: [a, b, c, d].map(Some),
                shear: Some(panel.shear(factored[0] + factored[1], slab.effective) * slab.strip),
                over_supports: Vec::new(),
                min_depth: Some(e060::min_two_way_depth(panel.spans[0], panel.spans[1], fy)),
            }
        }
    }
}

/// A strip of slab or footing, with steel on the face in tension.
pub struct Strip {
    /// With that face down, and no bars.
    pub section: Section,
    pub effective: Length,
}

impl Strip {
    pub fn solid(width: Length, thickness: Length, effective: Length, grades: Grades) -> Self {
        Self {
            section: Section { outline: section::tee([width, thickness], None), bars: Vec::new(), grades },
            effective,
        }
    }

    pub fn needs(&self, moment: Moment) -> Option<Area> {
        self.section.steel_for(moment, self.effective)
    }

    pub fn max(&self) -> Area {
        0.75 * self.section.balanced_steel(self.effective)
    }

    /// With `count` bars over a width.
    pub fn reinforced(&self, steel: Area, count: usize, width: Length) -> Section {
        let height = self.section.outline.iter().map(|at| at.y).fold(0.0, f64::max) - self.effective.value;
        let place = |at: usize| {
            (point(width.value * ((at as f64 + 0.5) / count as f64 - 0.5), height), steel.value / count as f64)
        };
        Section { bars: (0..count).map(place).collect(), ..self.section.clone() }
    }

    pub fn verify(&self, moment: Moment, steel: Area, min: Area, sheet: &mut Sheet<'_>) {
        let phi = self.section.grades.phi().flexure;
        let given = Value::small_area(steel);
        let nominal =
            self.reinforced(steel, 1, m(0.0)).under(Force::default(), AXES[1]).moment() * f64::from(steel.value > 0.0);
        let strength = section::design_moment(phi, nominal);
        sheet.compare(FLEXURE, (moment, strength.result), || {
            vec![
                step!("M~u~" = moment),
                step!("A~s~" = given),
                step!("d" = Value::section(self.effective)),
                strength.step(),
            ]
        });
        sheet.at_most(MIN_STEEL, ("A~s,min~", Value::small_area(min)), ("A~s~", given));
        sheet.at_most(MAX_STEEL, ("A~s~", given), ("A~s,max~", Value::small_area(self.max())));
    }
}

fn web(slab: &Slab) -> Length {
    slab.rib.map_or(slab.strip, |rib| rib[0])
}

fn strip(slab: &Slab, grades: Grades, place: usize) -> Strip {
    let outline = section::tee([web(slab), slab.thickness], slab.rib.map(|rib| [slab.strip, rib[1]]));
    let upright = Section { outline, bars: Vec::new(), grades };
    Strip { section: if place.is_multiple_of(2) { upright } else { upright.upside_down() }, effective: slab.effective }
}

/// φ Mn of one metre over a support, if its top bars are known.
pub fn hogging_strength(slab: &Slab, grades: Grades) -> Option<Moment> {
    let (count, bars) = slab.bars[1]?;
    let steel = count as f64 * bars.steel() * slab.strip;
    let nominal = strip(slab, grades, 1).reinforced(steel, 1, m(0.0)).under(Force::default(), AXES[1]).moment();
    Some(grades.phi().flexure * nominal * f64::from(steel.value > 0.0) * ratio(m(1.0), slab.strip))
}

/// A rib follows the beam's rule, and over a support its flange's cracking moment. A solid slab has the steel for shrinkage at the bottom, and 0.0012 on top. Art. 10.5.
fn min(slab: &Slab, grades: Grades, place: usize, needed: Option<Area>) -> Area {
    let usual = grades.min_steel(web(slab) * slab.effective);
    match slab.rib {
        Some(rib) => {
            let cracking = grades.min_hogging([web(slab), slab.thickness], [slab.strip, rib[1]]);
            let on_top = || strip(slab, grades, place).section.steel_for(cracking, slab.effective);
            let usual = if place.is_multiple_of(2) { usual } else { on_top().unwrap_or(usual).max(usual) };
            needed.map_or(usual, |needed| usual.min(needed * 4.0 / 3.0))
        }
        None => slab.strip * slab.thickness * if place.is_multiple_of(2) { grades.shrinkage_ratio() } else { 0.0012 },
    }
}

/// Art. 9.8.1 and 13.3.2.
fn widest(slab: &Slab) -> Length {
    (slab.thickness * if slab.kind == SlabKind::TwoWay { 2.0 } else { 3.0 }).min(cm(40.0))
}

pub fn complete(slab: &Slab, basis: &Basis) -> Option<Slab> {
    let grades = basis.grades;
    let moments = actions(slab, basis.grades.fy).moments;
    let choose = |place: usize| {
        let bent = strip(slab, grades, place);
        let needed = bent.needs(moments[place]?);
        let steel = needed.unwrap_or(bent.max()).max(min(slab, grades, place, needed));
        let suits = |bars: &Bars| {
            bars.0 <= 2 && (bars::IN_3_8.area..=bars::IN_3_4.area).contains(&bars.1.area) && at_most(steel, bars.area())
        };
        let lightest = || {
            Bars::ladder()
                .filter(suits)
                .min_by(|a, b| a.area().value.total_cmp(&b.area().value))
                .unwrap_or(Bars(2, bars::IN_3_4))
        };
        Some(match slab.rib {
            Some(_) => (lightest().0, Spaced(lightest().1, slab.strip)),
            None => (1, Spaced::giving(steel / slab.strip, bars::IN_3_8, widest(slab))),
        })
    };
    let bars = [0, 1, 2, 3].map(|place| slab.bars[place].or_else(|| choose(place)));
    (bars != slab.bars).then(|| Slab { bars, ..slab.clone() })
}

const KEYS: [[(&str, &str); 3]; 4] = [
    [("mu_knm", "M~u~"), ("as_required_cm2", "A~s,req~"), ("bottom", "col.bottom")],
    [("mu_neg_knm", "M~u~−"), ("as_required_neg_cm2", "A~s,req~−"), ("top", "col.top")],
    [("mu_long_knm", "M~u,B~"), ("as_required_long_cm2", ""), ("bottom_long", "col.bottom-long")],
    [("mu_neg_long_knm", "M~u,B~−"), ("as_required_neg_long_cm2", ""), ("top_long", "col.top-long")],
];

pub fn verify(slab: &Slab, basis: &Basis, sheet: &mut Sheet<'_>) {
    let grades = basis.grades;
    let found = actions(slab, basis.grades.fy);
    let steel = |(count, bars): (usize, Spaced)| count as f64 * bars.steel() * slab.strip;
    for (place, moment) in found.moments.iter().enumerate().filter_map(|(place, moment)| Some((place, (*moment)?))) {
        let (bent, [mu, required, name]) = (strip(slab, grades, place), KEYS[place]);
        let needed = bent.needs(moment);
        sheet.note(mu.0, mu.1, || moment);
        sheet.note(required.0, required.1, || needed.map(Value::small_area));
        let Some((count, bars)) = slab.bars[place] else {
            sheet.skip(FLEXURE, Some(moment), "missing.bars");
            continue;
        };
        sheet.note(
            name.0,
            name.1,
            || if slab.rib.is_some() { Bars(count, bars.0).to_string() } else { bars.to_string() },
        );
        bent.verify(moment, steel((count, bars)), min(slab, grades, place, needed), sheet);
        if slab.rib.is_none() {
            sheet.at_most(BAR_SPACING, ("s", Value::section(bars.1)), ("s~max~", Value::section(widest(slab))));
        }
    }
    let web = Web {
        width: web(slab),
        effective: slab.effective,
        factor: if slab.rib.is_some() { e060::RIB_GAIN } else { 1.0 },
        grades,
    };
    let strength = grades.phi().shear * web.concrete().result;
    sheet.note("vu_kn", "V~u~", || found.shear);
    sheet.note("phi_vc_kn", "φV~c~", || strength);
    match found.shear {
        Some(shear) => {
            _ = sheet.compare(SHEAR, (shear, strength), || vec![step!("V~u~" = shear), step!("φV~c~" = strength)])
        }
        None => sheet.lacks(SHEAR, "missing.loads"),
    }
    sheet.note("as_min_cm2", "", || Value::small_area(min(slab, grades, 0, None)));
    sheet.note("as_shrinkage_cm2", "A~s,t~", || {
        Value::small_area(grades.shrinkage_ratio() * slab.rib.map_or(slab.thickness, |rib| rib[1]) * m(1.0))
    });
    sheet.note("support_moments_knm", "", || found.over_supports);
    found.min_depth.into_iter().for_each(|min| depth_for_deflection(min, slab.thickness, sheet));
    let drawn = |place: usize| {
        let (count, bars) = slab.bars[place]?;
        let section = strip(slab, grades, place).reinforced(
            steel((count, bars)),
            count * ratio(slab.strip, bars.1).round().max(1.0) as usize,
            web.width,
        );
        Some(if place == 0 { section } else { section.upside_down() })
    };
    if let Some(section) =
        drawn(0).into_iter().chain(drawn(1)).reduce(|a, b| Section { bars: [a.bars, b.bars].concat(), ..b })
    {
        sheet.draw(|| Drawing { section, hoop: None, loads: Vec::new() });
    }
}
