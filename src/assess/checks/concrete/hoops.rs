//! The stirrups of beams and columns.

use super::clauses::SHEAR;
use super::sheet::{Sheet, margin};
use crate::assess::checks::check::{CheckKind, Rule};
use crate::assess::checks::limit::Mechanism;
use crate::base::units::{Area, Force, Length, Value, at_most, cm, ratio};
use crate::base::working::step;
use crate::codes::bars::{self, Bar, Spaced};
use crate::codes::e060::{self, Detailing, Web};
use crate::model::members::{FactoredForce, Hoops};

const CEILING: Rule = (CheckKind::ShearCeiling, "E.060-2009 art. 11.5.7.9");
/// Closer hoops leave no room for the concrete.
const CLOSEST: Length = cm(5.0);

/// What a web must carry along one side of the section.
#[derive(Clone, Copy)]
pub struct Shear {
    pub axis: usize,
    pub web: Web,
    /// From the analysis.
    pub acting: FactoredForce<Force>,
    /// With its hinges, at the ends and between them.
    pub design: [Force; 2],
    /// For a column, the shear at which its ends reach their nominal moments.
    pub at_yield: Option<Force>,
}

/// The greater of the analysis's shear and that of the hinges, which art. 21.4.3 caps at 2.5 times the earthquake.
pub fn design_shear(acting: FactoredForce<Force>, hinging: Option<Force>, detailing: Detailing) -> Force {
    let is_capped = detailing == Detailing::Walls && acting.quake.value != 0.0;
    let capped = |shear: Force| if is_capped { shear.min(acting.total + 1.5 * acting.quake.abs()) } else { shear };
    hinging.map(capped).unwrap_or_default().max(acting.total)
}

/// The rules of a member's hoops.
pub struct Needs<'a> {
    pub shears: &'a [Shear],
    pub thinnest: Bar,
    /// The widest spacing at the ends and between them, for a hoop's size.
    pub widest: &'a dyn Fn(Bar) -> [Length; 2],
    /// For the legs along each side: Ash / s at the ends, their least count, and the most that fit.
    pub confining: [Length; 2],
    pub legs: [(usize, usize); 2],
    pub clause: &'static str,
}

fn area(hoops: &Hoops, axis: usize) -> Area {
    hoops.legs[axis] as f64 * hoops.ends.0.area
}

impl Needs<'_> {
    fn limits(&self, hoops: &Hoops) -> [Length; 2] {
        let by_shear = |zone: usize| {
            self.shears.iter().map(move |shear| shear.web.widest(shear.design[zone], area(hoops, shear.axis)))
        };
        [0, 1].map(|zone| by_shear(zone).fold((self.widest)(hoops.ends.0)[zone], Length::min))
    }

    fn spaced(&self, bar: Bar, legs: [usize; 2]) -> Hoops {
        let hoops = Hoops { ends: Spaced(bar, CLOSEST), middle: CLOSEST, legs };
        let strong = |zone: usize| {
            self.shears.iter().map(move |shear| shear.web.spacing_for(shear.design[zone], area(&hoops, shear.axis)))
        };
        let [ends, middle] = [0, 1].map(|zone| strong(zone).fold(self.limits(&hoops)[zone], Length::min));
        let ends = (0..2).map(|axis| area(&hoops, axis) / self.confining[axis]).fold(ends.min(middle), Length::min);
        let [ends, middle] = [ends, middle].map(|spacing| bars::round_down(spacing).max(CLOSEST));
        Hoops { ends: Spaced(bar, ends), middle, legs }
    }

    /// The lightest hoops that can be 7.5 cm apart, or as far as the rules let any be; else the heaviest.
    pub fn choose(&self) -> Hoops {
        let heaviest = self.spaced(bars::IN_1_2, self.legs.map(|(min, max)| max.max(min)));
        let sizes = [bars::MM_8, bars::IN_3_8, bars::IN_1_2].into_iter().filter(|bar| bar.area >= self.thinnest.area);
        let options = sizes.flat_map(|bar| {
            (0..5).map(move |more| self.spaced(bar, self.legs.map(|(min, max)| (min + more).min(max.max(min)))))
        });
        let steel = |hoops: &Hoops| {
            (area(hoops, 0) + area(hoops, 1)).value * (1.0 / hoops.ends.1.value + 1.0 / hoops.middle.value)
        };
        let roomy = options.filter(|hoops| at_most(cm(7.5), hoops.ends.1));
        roomy.min_by(|a, b| steel(a).total_cmp(&steel(b))).unwrap_or(heaviest)
    }

    pub fn verify(&self, hoops: Option<&Hoops>, sheet: &mut Sheet<'_>) {
        let worst = |usage: &dyn Fn(&Shear) -> f64| self.shears.iter().max_by(|a, b| usage(a).total_cmp(&usage(b)));
        if let Some(Shear { web, design, .. }) = worst(&|shear| ratio(shear.design[0], shear.web.ceiling())) {
            sheet.note("vu_kn", "V~u~", || design[0]);
            sheet.note("phi_vc_kn", "φV~c~", || web.grades.phi().shear * web.concrete().result);
            sheet.note("vs_needed_kn", "", || web.needed(design[0]));
            sheet.compare(CEILING, (design[0], web.ceiling()), || {
                vec![step!("V~u~" = design[0]), step!("φV~n,max~" = web.ceiling())]
            });
            if hoops.is_none() {
                sheet.skip(SHEAR, Some(design[0]), "missing.hoops");
            }
        }
        let Some(hoops) = hoops else { return };
        sheet.note("stirrups", "col.stirrups", || hoops.ends.to_string());
        sheet.note("middle_spacing_m", "col.middle-spacing", || Value::section(hoops.middle));
        sheet.note("legs", "col.legs", || hoops.legs[1]);
        let spacings = [hoops.ends.1, hoops.middle];
        let stirrups = |shear: &Shear, zone: usize| shear.web.stirrups(area(hoops, shear.axis), spacings[zone]);
        let strength = |shear: &Shear, zone: usize| {
            e060::design_shear(shear.web.grades.phi().shear, shear.web.concrete().result, stirrups(shear, zone).result)
        };
        let zones = self.shears.iter().flat_map(|shear| [(shear, 0), (shear, 1)]);
        let usage = |(shear, zone): &(&Shear, usize)| ratio(shear.design[*zone], strength(shear, *zone).result);
        if let Some((shear, zone)) = zones.max_by(|a, b| usage(a).total_cmp(&usage(b))) {
            sheet.compare(SHEAR, (shear.design[zone], strength(shear, zone).result), || {
                let parts =
                    [shear.web.concrete(), shear.web.max_stirrups(), stirrups(shear, zone), strength(shear, zone)];
                [step!("V~u~" = shear.design[zone])].into_iter().chain(parts.map(|part| part.step())).collect()
            });
        }
        for shear in self.shears {
            let weakest = strength(shear, 0).result.min(strength(shear, 1).result);
            sheet.bears(shear.acting, weakest, Mechanism::Shear);
            if shear.at_yield.is_some_and(|at_yield| shear.web.grades.phi().shear * at_yield > weakest) {
                sheet.brittle[shear.axis] = margin(shear.acting, weakest);
            }
        }
        let limits = self.limits(hoops);
        let rule = (CheckKind::Hoops, self.clause);
        let zone = usize::from(ratio(spacings[1], limits[1]) > ratio(spacings[0], limits[0]));
        sheet.at_most(rule, ("s", Value::section(spacings[zone])), ("s~max~", Value::section(limits[zone])));
        if hoops.ends.0.area < self.thinnest.area {
            sheet.fails(rule, crate::base::message::msg!("remark.thin-hoops", bar = self.thinnest.name));
        }
        if (0..2).any(|axis| hoops.legs[axis] < self.legs[axis].0) {
            sheet.fails(rule, "remark.few-legs");
        }
        let short = |axis: &usize| ratio(self.confining[*axis] * hoops.ends.1, area(hoops, *axis));
        if let Some(axis) =
            (0..2).filter(|axis| self.confining[*axis].value > 0.0).max_by(|a, b| short(a).total_cmp(&short(b)))
        {
            let [needed, given] = [self.confining[axis] * hoops.ends.1, area(hoops, axis)].map(Value::small_area);
            sheet.at_most(
                (CheckKind::CoreConfinement, "E.060-2009 art. 21.6.4.1"),
                ("A~sh,min~", needed),
                ("A~sh~", given),
            );
        }
    }
}
