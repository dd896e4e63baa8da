//! Shear in beams, columns, walls and slabs. Chapters 11 and 21.

use super::Grades;
use crate::base::units::{Area, Force, Length, Moment, Stress, cm, interpolate, kgf_cm2, ratio};
use crate::base::working::{Calculation, formula};

/// The most shear with any stirrups, (0.53 + 2.1) √f'c, over that of the concrete alone.
pub const SHEAR_CEILING: f64 = (0.53 + 2.1) / 0.53;
/// A wall's effective depth over its length.
/// E.060-2009 art. 11.10 takes the whole web; Peruvian practice keeps this share.
pub const WALL_DEPTH: f64 = 0.8;
/// The gain on Vc in the ribs of a slab. E.060-2009 art. 8.11.8.
pub const RIB_GAIN: f64 = 1.1;

formula! {
    /// E.060-2009 art. 11.1.1.
    pub fn design_shear(phi: f64 = "φ", concrete: Force = "V~c~", steel: Force = "V~s~") -> Force = "φV~n~" {
        phi * (concrete + steel)
    }

    /// E.060-2009 art. 11.3.1.
    fn concrete_shear(
        factor: f64 = "λ",
        fc: Stress = "f'~c~" in StressInKgf,
        width: Length = "b" in Section,
        effective: Length = "d" in Section,
    ) -> Force = "V~c~" {
        0.53 * factor * (sqrt_kgf_cm2(fc) * width * effective)
    }

    /// E.060-2009 art. 11.5.7.9.
    fn max_stirrup_shear(
        fc: Stress = "f'~c~" in StressInKgf,
        width: Length = "b" in Section,
        effective: Length = "d" in Section,
    ) -> Force = "V~s,max~" {
        2.1 * (sqrt_kgf_cm2(fc) * width * effective)
    }

    /// E.060-2009 art. 11.5.7.
    fn stirrup_shear(
        legs: Area = "A~v~" in SmallArea,
        fy: Stress = "f~y~",
        effective: Length = "d" in Section,
        spacing: Length = "s" in Section,
        ceiling: Force = "V~s,max~",
    ) -> Force = "V~s~" {
        min(legs * fy * ratio(effective, spacing), ceiling)
    }

    /// E.060-2009 art. 11.10.4.
    fn max_wall_shear(
        fc: Stress = "f'~c~" in StressInKgf,
        thickness: Length = "t",
        depth: f64 = "(d / L)",
        length: Length = "L",
    ) -> Force = "V~n,max~" {
        2.6 * sqrt_kgf_cm2(fc) * depth * (length * thickness)
    }

    /// E.060-2009 art. 9.3.2.
    pub fn factored_ceiling(phi: f64 = "φ", ceiling: Force = "V~n,max~") -> Force = "φV~n,max~" {
        phi * ceiling
    }

    /// E.060-2009 art. 11.10.4.
    pub fn wall_design_shear(
        phi: f64 = "φ",
        concrete: Force = "V~c~",
        steel: Force = "V~s~",
        ceiling: Force = "V~n,max~",
    ) -> Force = "φV~n~" {
        phi * min(concrete + steel, ceiling)
    }

    /// E.060-2009 art. 21.9.5.3.
    pub fn amplified_shear(acting: Force = "V~ua~", amplification: f64 = "(M~n~ / M~ua~)") -> Force = "V~u~" {
        amplification * acting
    }

    /// Against sliding on a wall's joint, with 0.9 of the dead load and the web's vertical bars.
    /// E.060-2009 art. 21.9.8.
    fn shear_friction(phi: f64 = "φ", friction: f64 = "μ", dead: Force = "N~u~", clamping: Force = "A~v~ f~y~") -> Force = "φV~n~" {
        phi * friction * not_negative(dead + clamping)
    }
}

/// Shear that the concrete of a wall carries. E.060-2009 art. 11.10.
pub fn wall_shear_strength(fc: Stress, web: Area) -> Force {
    0.53 * super::root(fc) * WALL_DEPTH * web
}

/// αc, by a wall's whole height over its length. E.060-2009 art. 11.10.5.
pub fn wall_coefficient(slenderness: f64) -> f64 {
    interpolate(&[(1.5, 0.80), (2.0, 0.53)], slenderness)
}

/// E.060-2009 art. 11.10.4.
pub fn wall_ceiling(fc: Stress, thickness: Length, length: Length) -> Calculation<Force> {
    max_wall_shear(super::counted(fc), thickness, WALL_DEPTH, length)
}

/// The least horizontal and vertical steel ratios of a wall, given the horizontal one that its shear needs.
/// E.060-2009 art. 11.10.7, E.060-2009 art. 11.10.10 and E.060-2009 art. 21.9.5.2.
pub fn min_wall_steel(fc: Stress, stress: Stress, needed: f64, slenderness: f64) -> [f64; 2] {
    if stress < 0.27 * super::root(fc) {
        return [0.002, if slenderness <= 2.0 { 0.002 } else { 0.0015 }];
    }
    let horizontal = needed.max(0.0025);
    let by_formula = 0.0025 + 0.5 * (2.5 - slenderness).max(0.0) * (horizontal - 0.0025);
    [horizontal, if slenderness <= 2.0 { horizontal } else { by_formula }]
}

/// Vu ≥ Vua Mn / Mua, with that ratio up to R. E.060-2009 art. 21.9.5.3.
pub fn wall_amplification(nominal: Moment, acting: Moment, r: f64) -> f64 {
    if nominal >= r * acting { r } else { ratio(nominal, acting).max(1.0) }
}

/// The factor on Vc of a mean axial stress, with compression positive.
/// E.060-2009 art. 11.3.1.2 and E.060-2009 art. 11.3.2.3.
pub fn axial_factor(stress: Stress) -> f64 {
    (1.0 + ratio(stress, kgf_cm2(if stress.value >= 0.0 { 140.0 } else { 35.0 }))).max(0.0)
}

/// The shear with a hinge at each end. E.060-2009 art. 21.4.3 and E.060-2009 art. 21.5.4.
pub fn hinging_shear(moments: Moment, clear: Length, gravity: Force) -> Force {
    moments / clear + gravity
}

/// vc around a column, for its sides' ratio and the count of the perimeter's sides. E.060-2009 art. 11.12.2.1.
pub fn punching_stress(fc: Stress, aspect: f64, sides: usize, effective: Length, perimeter: Length) -> Stress {
    let position = 10.0 * sides as f64;
    super::root(fc) * (0.53 * (1.0 + 2.0 / aspect)).min(0.27 * (position * ratio(effective, perimeter) + 2.0)).min(1.06)
}

/// The web of a beam, column or slab.
#[derive(Clone, Copy, Debug)]
pub struct Web {
    pub width: Length,
    pub effective: Length,
    /// On Vc.
    pub factor: f64,
    pub grades: Grades,
}

impl Web {
    fn unit(&self) -> Force {
        super::root(self.grades.fc) * self.width * self.effective
    }

    /// Stirrups count up to 4200 kgf/cm². E.060-2009 art. 11.5.2.
    pub fn fy(&self) -> Stress {
        self.grades.fy.min(super::USUAL_FY)
    }

    /// Vc. E.060-2009 art. 11.3.1.
    pub fn concrete(&self) -> Calculation<Force> {
        concrete_shear(self.factor, super::counted(self.grades.fc), self.width, self.effective)
    }

    pub fn max_stirrups(&self) -> Calculation<Force> {
        max_stirrup_shear(super::counted(self.grades.fc), self.width, self.effective)
    }

    /// Vs. E.060-2009 art. 11.5.7.
    pub fn stirrups(&self, legs: Area, spacing: Length) -> Calculation<Force> {
        stirrup_shear(legs, self.fy(), self.effective, spacing, self.max_stirrups().result)
    }

    /// The most φVn that any stirrups could give.
    pub fn ceiling(&self) -> Force {
        self.grades.phi().shear * (self.concrete().result + self.max_stirrups().result)
    }

    /// The Vs that a shear needs.
    pub fn needed(&self, shear: Force) -> Force {
        (shear / self.grades.phi().shear - self.concrete().result).max(Force::default())
    }

    /// The spacing that gives that Vs; infinite where the concrete needs no help.
    pub fn spacing_for(&self, shear: Force, legs: Area) -> Length {
        self.effective * ratio(legs * self.fy(), self.needed(shear))
    }

    /// The widest spacing, strength apart. E.060-2009 art. 11.5.5 and E.060-2009 art. 11.5.6.
    pub fn widest(&self, shear: Force, legs: Area) -> Length {
        let by_depth =
            (self.effective / 2.0).min(cm(60.0)) / if self.needed(shear) > 1.1 * self.unit() { 2.0 } else { 1.0 };
        let min = (0.2 * super::root(self.grades.fc)).max(kgf_cm2(3.5));
        let needs_min = shear > 0.5 * self.grades.phi().shear * self.concrete().result;
        if needs_min { by_depth.min(legs * ratio(self.fy(), min) / self.width) } else { by_depth }
    }
}

/// μ of a construction joint that was left smooth, and of one that was roughened. E.060-2009 art. 11.7.4.3.
pub const JOINT_FRICTION: [f64; 2] = [0.6, 1.0];

/// E.060-2009 art. 21.9.8.
pub fn joint_strength(friction: f64, dead: Force, clamping: Force) -> Calculation<Force> {
    shear_friction(super::Phi::DESIGN.shear, friction, dead, clamping)
}
