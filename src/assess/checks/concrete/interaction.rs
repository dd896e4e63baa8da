//! Axial load with bending, for columns and walls.

use super::sheet::Sheet;
use crate::assess::checks::check::{CheckKind, Rule};
use crate::assess::checks::limit::Mechanism;
use crate::base::units::{Force, Moment, Quantity, at_most, ratio};
use crate::base::working::step;
use crate::codes::e060::Combination;
use crate::codes::e060::section::{AXES, DesignCurve, Section};
use crate::model::members::FactoredForce;

pub const INTERACTION: Rule = (CheckKind::Interaction, "E.060-2009 art. 10.2, 10.3");
const AXIAL: Rule = (CheckKind::AxialLoad, "E.060-2009 art. 10.3.6");

pub fn resultant(moments: [Moment; 2]) -> Moment {
    moments[0].hypot(moments[1])
}

/// A section's φMn along each of its sides.
struct Contour<'a> {
    section: &'a Section,
    curves: [DesignCurve<'a>; 2],
}

/// A load, with the share that it uses of φMn along each side.
type Shares<'a> = (&'a Combination, [f64; 2]);

impl<'a> Contour<'a> {
    fn new(section: &'a Section) -> Self {
        Self { section, curves: AXES.map(|towards| section.design_curve(towards)) }
    }

    fn shares<'b>(&self, load: &'b Combination) -> Shares<'b> {
        let share = |axis: usize| match load.total.moments[axis].abs() {
            moment if moment.value == 0.0 => 0.0,
            moment => ratio(moment, self.curves[axis].moment(load.total.axial)),
        };
        (load, [0, 1].map(share))
    }

    /// φMn in the direction of a load's moment.
    fn strength(&self, (load, [x, y]): Shares<'_>) -> Moment {
        let (axial, moments) = (load.total.axial, load.total.moments);
        match (x > 0.0, y > 0.0) {
            _ if (x + y).is_infinite() => Moment::default(),
            (true, true) => {
                let phi = self.curves[0].phi(axial).min(self.curves[1].phi(axial));
                phi * self.section.biaxial(axial / phi, moments).moment()
            }
            (false, false) => self.curves[1].moment(axial),
            _ => resultant(moments) / (x + y),
        }
    }
}

/// The combination that uses the most of a section's φMn, with that strength in the direction of its moment.
pub fn governing<'a>(section: &Section, loads: &'a [Combination]) -> Option<(&'a Combination, Moment)> {
    let usage = |load: &Combination, strength: Moment| {
        ratio(resultant(load.total.moments).max(Moment::from_si(1e-9)), strength)
    };
    let contour = loads.first().map(|_| Contour::new(section))?;
    // The straight line between the two axes' strengths is inside the true contour, so it bounds the usage.
    let bound = |shares: &Shares<'_>| shares.1[0] + shares.1[1];
    let mut ranked: Vec<Shares<'a>> = loads.iter().map(|load| contour.shares(load)).collect();
    ranked.sort_by(|a, b| bound(b).total_cmp(&bound(a)));
    let mut worst: Option<(&Combination, Moment)> = None;
    for shares in ranked {
        if worst.is_some_and(|(load, strength)| usage(load, strength) >= bound(&shares)) {
            break;
        }
        let (load, strength) = (shares.0, contour.strength(shares));
        worst = worst.filter(|kept| usage(kept.0, kept.1) >= usage(load, strength)).or(Some((load, strength)));
    }
    worst
}

/// The axial load that uses the most of a section's strength, and that strength.
fn worst_axial(section: &Section, loads: &[Combination]) -> Option<(Force, Force)> {
    let each = loads
        .iter()
        .map(|load| load.total.axial)
        .map(|axial| (axial.abs(), if axial.value < 0.0 { section.max_tension() } else { section.max_compression() }));
    each.max_by(|a, b| ratio(a.0, a.1).total_cmp(&ratio(b.0, b.1)))
}

pub fn holds(section: &Section, loads: &[Combination], efficiency: f64) -> bool {
    let contour = Contour::new(section);
    let bears = |shares @ (load, [x, y]): Shares<'_>| {
        x + y <= efficiency || at_most(resultant(load.total.moments), efficiency * contour.strength(shares))
    };
    // The combinations with an earthquake come last, and are the likeliest to fail.
    worst_axial(section, loads).is_none_or(|(load, strength)| at_most(load, efficiency * strength))
        && loads.iter().rev().all(|load| bears(contour.shares(load)))
}

pub fn verify(section: &Section, loads: &[Combination], efficiency: f64, sheet: &mut Sheet<'_>) {
    sheet.note("phi_pn_max_kn", "φP~n,max~", || efficiency * section.max_compression());
    let Some(((axial, max), (load, strength))) = worst_axial(section, loads).zip(governing(section, loads)) else {
        return sheet.lacks(INTERACTION, "missing.loads");
    };
    sheet.compare(AXIAL, (axial, efficiency * max), || {
        vec![step!("P~u~" = axial), step!("φP~n,max~" = efficiency * max)]
    });
    let acting = resultant(load.total.moments);
    let strength = efficiency * strength;
    sheet.note("pu_kn", "P~u~", || load.total.axial);
    sheet.note("mu_knm", "M~u~", || acting);
    sheet.note("phi_mn_knm", "φM~n~", || strength);
    sheet.compare(INTERACTION, (acting, strength), || {
        vec![step!("P~u~" = load.total.axial), step!("M~u~" = acting), step!("φM~n~" = strength)]
    });
    // Gravity may govern the check, and the index still needs the worst earthquake.
    let seismic = || loads.iter().copied().filter(|load| load.seismic).collect::<Vec<Combination>>();
    let shaken = if load.seismic {
        Some((*load, strength))
    } else {
        governing(section, &seismic()).map(|(load, strength)| (*load, efficiency * strength))
    };
    if let Some((load, strength)) = shaken {
        sheet.bears(
            FactoredForce { total: resultant(load.total.moments), quake: resultant(load.quake.moments) },
            strength,
            Mechanism::Flexure,
        );
    }
}

/// With no steel known, the check keeps its greatest moment.
pub fn skip(loads: &[Combination], sheet: &mut Sheet<'_>) {
    sheet.skip(INTERACTION, loads.iter().map(|load| resultant(load.total.moments)).reduce(Moment::max), "missing.bars");
}

/// The curves that JSON gives, as lists of axial loads and of moments.
pub fn note_diagram(section: &Section, sheet: &mut Sheet<'_>) {
    if sheet.checks.keeps_working() {
        let [nominal, _] = section.diagram(AXES[1]);
        sheet.note("diagram_pn_kn", "", || nominal.iter().map(|point| point.0).collect::<Vec<Force>>());
        sheet.note("diagram_mn_knm", "", || nominal.iter().map(|point| point.1).collect::<Vec<Moment>>());
    }
}
