//! Any section by strain compatibility, with the rectangular block of E.060-2009 art. 10.2. Its kernel works in N and
//! m.

use std::cell::RefCell;
use std::f64::consts::{PI, TAU};
use std::hash::{BuildHasher, Hasher};
use std::ops::RangeInclusive;

use foldhash::quality::FixedState;

use super::Grades;
use crate::base::geometry::{Point, cross, dot, point};
use crate::base::polygon;
use crate::base::roots::{root, root_between};
use crate::base::units::{Area, Force, Length, Moment, Quantity, m, m2, ratio};
use crate::base::working::formula;

const CRUSHING_STRAIN: f64 = 0.003;
/// Towards the edge that is compressed, for bending along X and along Y.
pub const AXES: [Point; 2] = [point(1.0, 0.0), point(0.0, 1.0)];

#[derive(Clone, Debug)]
pub struct Section {
    /// Anticlockwise. Moments are taken about the origin.
    pub outline: Vec<Point>,
    /// Each with its area.
    pub bars: Vec<(Point, f64)>,
    pub grades: Grades,
}

/// The nominal forces when the concrete crushes.
#[derive(Clone, Copy, Debug)]
pub struct Strength {
    pub neutral_axis: Length,
    pub axial: Force,
    /// The moments that compress +X and +Y.
    moments: Point,
}

impl Strength {
    pub fn moment(&self) -> Moment {
        Moment::from_si(dot(self.moments, self.moments).sqrt())
    }
}

/// A section bent one way, with what every depth of its neutral axis shares.
struct Bent<'a> {
    section: &'a Section,
    towards: Point,
    top: f64,
    block_share: f64,
}

impl<'a> Bent<'a> {
    fn new(section: &'a Section, towards: Point) -> Self {
        Self { section, towards, top: section.edge(towards), block_share: section.grades.block_share() }
    }

    /// A search spends most of its time here. Inlined, it works out no moments where only the load is wanted.
    #[inline(always)]
    fn at(&self, depth: f64) -> Strength {
        const THICKEST_BAR: f64 = 0.025;
        let Section { outline, bars, grades } = self.section;
        let block = 0.85 * grades.fc.value;
        let fy = grades.fy.value;
        let foot = self.top - self.block_share * depth;
        let (area, first) = polygon::first_moments_beyond(outline, self.towards, foot);
        let (mut axial, mut moments) = (block * area, first * block);
        let at_top = super::STEEL_MODULUS.value * CRUSHING_STRAIN;
        let slope = at_top / depth;
        for (at, area) in bars.iter().filter(|bar| bar.1 > 0.0) {
            let height = dot(*at, self.towards);
            let stress = (at_top - slope * (self.top - height)).clamp(-fy, fy);
            // The share of the bar that takes the place of compressed concrete.
            let inside = match (height - foot).abs() < THICKEST_BAR / 2.0 {
                true => (0.5 + (height - foot) / (4.0 * area / PI).sqrt().min(THICKEST_BAR)).clamp(0.0, 1.0),
                false => f64::from(height > foot),
            };
            let force = area * (stress - inside * block);
            (axial, moments) = (axial + force, moments + *at * force);
        }
        Strength { neutral_axis: m(depth), axial: Force::from_si(axial), moments }
    }
}

/// φ and φMn against the factored axial load, for bending one way.
pub struct DesignCurve<'a> {
    section: &'a Section,
    towards: Point,
    loads: RangeInclusive<Force>,
    /// The φPn under which φ rises to that of flexure. E.060-2009 art. 9.3.2.2.
    transition: Force,
}

impl DesignCurve<'_> {
    pub fn phi(&self, factored: Force) -> f64 {
        let super::Phi { flexure, compression, .. } = self.section.grades.phi();
        flexure - (flexure - compression) * ratio(factored, self.transition).clamp(0.0, 1.0)
    }

    /// None past the section's axial strength.
    pub fn moment(&self, factored: Force) -> Moment {
        if !self.loads.contains(&factored) {
            return Moment::default();
        }
        let phi = self.phi(factored);
        phi * self.section.under(factored / phi, self.towards).moment()
    }
}

/// A polygon of the circle's own area.
pub fn circle(diameter: Length) -> Vec<Point> {
    const SIDES: u8 = 48;
    let turn = TAU / f64::from(SIDES);
    let radius = diameter.value / 2.0 * (turn / turn.sin()).sqrt();
    (0..SIDES).map(|side| toward(turn * f64::from(side)) * radius).collect()
}

pub fn toward(angle: f64) -> Point {
    point(angle.cos(), angle.sin())
}

/// A web, centred on the origin, with a flange of some width and thickness at its top.
pub fn tee([width, depth]: [Length; 2], flange: Option<[Length; 2]>) -> Vec<Point> {
    let Some([wide, thick]) = flange else { return polygon::rectangle(Point::zero(), [width.value, depth.value]) };
    let web = width.value / 2.0;
    let wing = wide.value / 2.0;
    let top = depth.value / 2.0;
    let side = [point(web, -top), point(web, top - thick.value), point(wing, top - thick.value), point(wing, top)];
    side.into_iter().chain(side.into_iter().rev().map(|at| point(-at.x, at.y))).collect()
}

impl Section {
    pub fn area(&self) -> Area {
        m2(polygon::first_moments(&self.outline).0)
    }

    pub fn steel(&self) -> Area {
        m2(self.bars.iter().map(|bar| bar.1).sum())
    }

    fn edge(&self, towards: Point) -> f64 {
        self.outline.iter().map(|at| dot(*at, towards)).fold(f64::MIN, f64::max)
    }

    /// With the neutral axis at a depth from the edge that `towards` points at.
    pub fn with_axis_at(&self, towards: Point, depth: f64) -> Strength {
        Bent::new(self, towards).at(depth)
    }

    fn solved(&self, towards: Point, miss: impl Fn(&Strength) -> f64) -> Strength {
        let bent = Bent::new(self, towards);
        let whole = bent.top + self.edge(-towards);
        let end = |depth: f64| (depth, miss(&bent.at(depth)));
        let middle = end(whole);
        let other = end(if middle.1 >= 0.0 { 1e-7 * whole } else { 20.0 * whole });
        bent.at(root_between(|depth| miss(&bent.at(depth)), other, middle))
    }

    /// Under a nominal axial load, with the neutral axis square to `towards`.
    pub fn under(&self, axial: Force, towards: Point) -> Strength {
        const REMEMBERED: usize = 4096;
        thread_local! {
            static SOLVED: RefCell<Vec<Option<(u64, Strength)>>> = RefCell::new(vec![None; REMEMBERED]);
        }
        // Load combinations, a design and its check, and a search's candidates all ask the same again and again.
        let key = self.fingerprint([axial.value, towards.x, towards.y]);
        SOLVED.with_borrow_mut(|solved| match &mut solved[key as usize % REMEMBERED] {
            Some((known, strength)) if *known == key => *strength,
            slot => slot.insert((key, self.solved(towards, |strength| (strength.axial - axial).value))).1,
        })
    }

    /// Of everything that a nominal strength depends on.
    fn fingerprint(&self, load: [f64; 3]) -> u64 {
        let mut hasher = FixedState::default().build_hasher();
        let mut add = |numbers: [f64; 3]| numbers.iter().for_each(|number| hasher.write_u64(number.to_bits()));
        add(load);
        add([self.grades.fc.value, self.grades.fy.value, self.outline.len() as f64]);
        self.outline.iter().for_each(|corner| add([corner.x, corner.y, 1.0]));
        self.bars.iter().for_each(|(at, area)| add([at.x, at.y, *area]));
        hasher.finish()
    }

    /// Pn at an eccentricity.
    pub fn at_eccentricity(&self, eccentricity: Length, towards: Point) -> Force {
        self.solved(towards, |strength| strength.axial.value * eccentricity.value - dot(strength.moments, towards))
            .axial
    }

    /// Under a nominal axial load, with the neutral axis turned until the two moments are in a given proportion.
    /// The section is symmetric about both axes.
    pub fn biaxial(&self, axial: Force, moments: [Moment; 2]) -> Strength {
        let wanted = point(moments[0].value.abs(), moments[1].value.abs());
        let at = |angle: f64| self.under(axial, toward(angle));
        at(root(|angle| cross(wanted, at(angle).moments), (0.0, PI / 2.0)))
    }

    /// When the farthest bar yields as the concrete crushes.
    pub fn balanced(&self, towards: Point) -> Strength {
        let farthest = self.bars.iter().map(|bar| dot(bar.0, -towards)).fold(0.0, f64::max) + self.edge(towards);
        self.with_axis_at(towards, farthest * self.grades.balanced_share())
    }

    /// Po. E.060-2009 art. 10.3.6.
    pub fn squash(&self) -> Force {
        0.85 * self.grades.fc * (self.area() - self.steel()) + self.grades.fy * self.steel()
    }

    /// φPn,max of a tied member. E.060-2009 art. 10.3.6.
    pub fn max_compression(&self) -> Force {
        0.80 * self.grades.phi().compression * self.squash()
    }

    pub fn max_tension(&self) -> Force {
        self.grades.phi().flexure * self.grades.fy * self.steel()
    }

    pub fn design_curve(&self, towards: Point) -> DesignCurve<'_> {
        let balanced = self.grades.phi().compression * self.balanced(towards).axial;
        let transition = (0.1 * self.grades.fc * self.area()).min(balanced).max(Force::from_si(1.0));
        DesignCurve { section: self, towards, loads: -self.max_tension()..=self.max_compression(), transition }
    }

    /// The nominal and the design curve, from tension to compression.
    pub fn diagram(&self, towards: Point) -> [Vec<(Force, Moment)>; 2] {
        const STEPS: u8 = 40;
        let between = |min: Force, max: Force| {
            (0..=STEPS).map(move |step| min + (max - min) * f64::from(step) / f64::from(STEPS))
        };
        let nominal = between(-self.grades.fy * self.steel(), self.squash())
            .map(|axial| (axial, self.under(axial, towards).moment()));
        let top = self.max_compression();
        let curve = self.design_curve(towards);
        let design = between(-self.max_tension(), top).map(|axial| (axial, curve.moment(axial.min(top))));
        [nominal.collect(), design.chain([(top, Moment::default())]).collect()]
    }

    /// The tension steel that a moment needs at an effective depth, with none in compression and the top compressed.
    /// Nothing if that steel would not yield.
    pub fn steel_for(&self, moment: Moment, effective: Length) -> Option<Area> {
        let up = AXES[1];
        let plain = Self { bars: Vec::new(), ..self.clone() };
        let steel_at = self.edge(up) - effective.value;
        let balanced = effective.value * self.grades.balanced_share();
        let spare = |depth: f64| {
            let strength = plain.with_axis_at(up, depth);
            self.grades.phi().flexure * (strength.moments.y - strength.axial.value * steel_at) - moment.value
        };
        (spare(balanced) >= 0.0).then(|| plain.with_axis_at(up, root(spare, (0.0, balanced))).axial / self.grades.fy)
    }

    /// Asb, with none in compression and the top compressed. E.060-2009 art. 10.3.2.
    pub fn balanced_steel(&self, effective: Length) -> Area {
        let plain = Self { bars: Vec::new(), ..self.clone() };
        plain.with_axis_at(AXES[1], effective.value * self.grades.balanced_share()).axial / self.grades.fy
    }

    pub fn upside_down(&self) -> Self {
        let (outline, bars) = (self.outline.iter().map(|at| -*at), self.bars.iter().map(|(at, area)| (-*at, *area)));
        Self { outline: outline.collect(), bars: bars.collect(), grades: self.grades }
    }
}

impl Grades {
    /// β1. E.060-2009 art. 10.2.7.3.
    fn block_share(&self) -> f64 {
        (0.85 - 0.05 * (ratio(self.fc, crate::base::units::kgf_cm2(70.0)) - 4.0)).clamp(0.65, 0.85)
    }

    /// c / d at balance.
    fn balanced_share(&self) -> f64 {
        CRUSHING_STRAIN / (CRUSHING_STRAIN + ratio(self.fy, super::STEEL_MODULUS))
    }

    /// f's / fy at balance, for steel at a share of the effective depth.
    pub fn yielded_at_balance(&self, share: f64) -> f64 {
        (CRUSHING_STRAIN * (1.0 - share / self.balanced_share()) * ratio(super::STEEL_MODULUS, self.fy)).clamp(0.0, 1.0)
    }
}

formula! {
    /// E.060-2009 art. 9.3.2 and E.060-2009 art. 10.2.
    pub fn design_moment(phi: f64 = "φ", nominal: Moment = "M~n~") -> Moment = "φM~n~" {
        phi * nominal
    }
}

/// Bresler's reciprocal load. E.060-2009 art. 10.18.
pub fn reciprocal_load(along_x: Force, along_y: Force, centred: Force) -> Force {
    Force::from_si(1.0 / (1.0 / along_x.value + 1.0 / along_y.value - 1.0 / centred.value))
}
