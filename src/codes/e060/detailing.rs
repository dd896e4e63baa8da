//! Least sizes and steel, spacings and anchorage. Chapters 7, 9, 10, 12 and 21.

use super::{Grades, USUAL_FY};
use crate::base::keyword::keywords;
use crate::base::units::{Area, Force, Length, Moment, Stress, at_most, cm, kgf_cm2, m, m3, ratio};
use crate::base::working::formula;
use crate::codes::bars::{self, Bar};

/// To the stirrups of beams and columns, to the bars of slabs and walls, and against the soil. E.060-2009 art. 7.7.1.
pub const FRAME_COVER: Length = cm(4.0);
pub const SLAB_COVER: Length = cm(2.0);
pub const SOIL_COVER: Length = cm(7.0);
/// E.060-2009 art. 21.3.2.
pub const MIN_SEISMIC_STRENGTH: Stress = kgf_cm2(210.0);

keywords! {
    /// The part of chapter 21 that a member follows. E.060-2009 art. 21.2.
    pub enum Detailing in "detailing" {
        None = "none" | "gravity" | "ninguno",
        Walls = "walls" | "dual-1" | "muros",
        Frames = "frames" | "dual-2" | "porticos",
    }
}

keywords! {
    pub enum Continuity in "continuity" {
        Simple = "simple" | "0",
        OneEnd = "one-end" | "un extremo" | "1",
        BothEnds = "both-ends" | "ambos extremos" | "2",
        Cantilever = "cantilever" | "voladizo",
    }
}

impl Continuity {
    pub fn of(ends: [bool; 2]) -> Self {
        [Self::Simple, Self::OneEnd, Self::BothEnds][usize::from(ends[0]) + usize::from(ends[1])]
    }

    /// The depth from which deflection need not be computed. Table 9.1.
    pub fn min_depth(self, span: Length, solid_slab: bool, fy: Stress) -> Length {
        let (slab, beam) = match self {
            Self::Simple => (20.0, 16.0),
            Self::OneEnd => (24.0, 18.5),
            Self::BothEnds => (28.0, 21.0),
            Self::Cantilever => (10.0, 8.0),
        };
        span / if solid_slab { slab } else { beam } * (0.4 + ratio(fy, kgf_cm2(7000.0)))
    }
}

/// Of a two-way slab on stiff beams. E.060-2009 art. 9.6.3.3.
pub fn min_two_way_depth(short: Length, long: Length, fy: Stress) -> Length {
    (long * (0.8 + ratio(fy, kgf_cm2(14_000.0))) / (36.0 + 9.0 * ratio(long, short))).max(cm(9.0))
}

/// For main bars of a size. E.060-2009 art. 7.10.5.1 and E.060-2009 art. 21.5.3.2.
pub fn min_hoop(main: Bar, detailing: Detailing) -> Bar {
    if main.diameter <= bars::IN_5_8.diameter && detailing != Detailing::Frames { bars::MM_8 } else { bars::IN_3_8 }
}

/// A bar of unknown size limits nothing.
fn diameters(count: f64, bar: Bar) -> Length {
    if bar.is_sized() { count * bar.diameter } else { m(1.0) }
}

impl Detailing {
    /// The widest hoops at a beam's ends. E.060-2009 art. 21.4.4.4 and E.060-2009 art. 21.5.3.2.
    pub fn beam_hoops(self, effective: Length, main: Bar, hoop: Bar) -> Length {
        let common = diameters(24.0, hoop).min(cm(30.0));
        match self {
            Self::None => m(1.0),
            Self::Walls => (effective / 4.0).max(cm(15.0)).min(diameters(10.0, main)).min(common),
            Self::Frames => (effective / 4.0).min(diameters(8.0, main)).min(common),
        }
    }

    /// The widest hoops at a column's ends and between them.
    /// E.060-2009 art. 7.10.5, E.060-2009 art. 21.4.5 and E.060-2009 art. 21.6.4.
    pub fn column_hoops(self, min_side: Length, main: Bar, hoop: Bar) -> [Length; 2] {
        let ties = diameters(16.0, main).min(diameters(48.0, hoop)).min(min_side);
        match self {
            Self::None => [ties; 2],
            Self::Walls => [diameters(8.0, main).min(min_side / 2.0).min(cm(10.0)), ties.min(cm(30.0))],
            Self::Frames => {
                [diameters(6.0, main).min(min_side / 3.0).min(cm(10.0)), ties.min(diameters(10.0, main)).min(cm(25.0))]
            }
        }
    }

    /// The least sagging strength at a face, over the hogging one.
    /// E.060-2009 art. 21.4.4.3 and E.060-2009 art. 21.5.2.2.
    pub fn min_sagging_share(self) -> f64 {
        match self {
            Self::None => 0.0,
            Self::Walls => 1.0 / 3.0,
            Self::Frames => 0.5,
        }
    }

    /// The moment of a hinge over Mn. E.060-2009 art. 21.4.3 and E.060-2009 art. 21.5.4.1.
    pub fn overstrength(self) -> f64 {
        match self {
            Self::None => 0.0,
            Self::Walls => 1.0,
            Self::Frames => 1.25,
        }
    }
}

/// Lo. E.060-2009 art. 21.4.5.3 and E.060-2009 art. 21.6.4.4.
pub fn confined_length(clear: Length, max_side: Length) -> Length {
    (clear / 6.0).max(max_side).max(cm(50.0))
}

/// Ash / s across a core of some width, for the gross area over the core's. E.060-2009 art. 21.6.4.1.
pub fn confining_steel(core: Length, gross_over_core: f64, grades: &Grades) -> Length {
    core * ratio(grades.fc, grades.fy) * (0.3 * (gross_over_core - 1.0)).max(0.09)
}

/// The depth of neutral axis from which a wall's ends must be confined. E.060-2009 art. 21.9.7.4.
pub fn boundary_limit(length: Length, roof_drift: f64) -> Length {
    length / (600.0 * roof_drift.max(0.005))
}

/// The thinnest wall but one of limited ductility, and the thinnest confined end.
/// E.060-2009 art. 21.9.3.2 and E.060-2009 art. 21.9.7.2.
pub const MIN_WALL: Length = cm(15.0);

/// E.060-2009 art. 21.9.7.6.
pub fn boundary_length(neutral_axis: Length, length: Length) -> Length {
    (neutral_axis - 0.1 * length).max(neutral_axis / 2.0)
}

impl Grades {
    /// Of a beam. E.060-2009 art. 10.5.2.
    pub fn min_steel(&self, web: Area) -> Area {
        0.7 * ratio(super::root(self.fc), self.fy) * web
    }

    /// 1.2 Mcr of a tee whose flange is in tension, each part given as width and depth. E.060-2009 art. 10.5.1.
    pub fn min_hogging(&self, [web, depth]: [Length; 2], [flange, slab]: [Length; 2]) -> Moment {
        let parts = [(web, depth), (flange - web, slab)];
        let area: Area = parts.iter().map(|(width, height)| *width * *height).sum();
        let about_top =
            |power: i32| parts.iter().map(|(b, h)| b.value * h.value.powi(power)).sum::<f64>() / f64::from(power);
        let centre = about_top(2) / area.value;
        1.2 * self.rupture() * m3((about_top(3) - area.value * centre * centre) / centre)
    }

    /// For shrinkage, on the gross area. E.060-2009 art. 9.7.2.
    pub fn shrinkage_ratio(&self) -> f64 {
        match (self.plain, at_most(USUAL_FY, self.fy)) {
            (true, _) => 0.0025,
            (false, false) => 0.0020,
            (false, true) => 0.0018,
        }
    }

    /// ld of a deformed bar, with over 30 cm of concrete cast under it or not. E.060-2009 art. 12.2.2.
    pub fn development(&self, bar: Bar, on_top: bool) -> Option<Length> {
        let divisor = if bar.diameter <= bars::IN_3_4.diameter { 8.2 } else { 6.6 };
        let length = bar.diameter * ratio(self.fy, super::root(self.fc)) / divisor * if on_top { 1.3 } else { 1.0 };
        (bar.is_sized() && !self.plain).then(|| length.max(cm(30.0)))
    }

    /// ldg, with the greater of the two floors of E.060-2009 art. 12.5.1.
    pub fn hooked(&self, bar: Bar) -> Option<Length> {
        let length = 0.075 * bar.diameter * ratio(self.fy, super::root(self.fc));
        (bar.is_sized() && !self.plain).then(|| length.max(8.0 * bar.diameter).max(cm(15.0)))
    }

    /// A lap of class B. E.060-2009 art. 12.15.
    pub fn splice(&self, bar: Bar, on_top: bool) -> Option<Length> {
        self.development(bar, on_top).map(|length| 1.3 * length)
    }
}

/// Of each storey's shear, what walls must take where floors are flat slabs or have flat beams. E.060-2009 art. 21.8.2 b.
pub const FLAT_SLAB_WALL_SHARE: f64 = 0.8;
/// The most storeys, height and drift of such a building. E.060-2009 art. 21.8.2 a and c.
pub const FLAT_SLAB_LIMITS: (usize, Length, f64) = (5, m(18.0), 0.005);

/// Whether a member's factored load makes it a column, which must be stronger than its beams. E.060-2009 art. 21.6.2.1.
pub fn is_compressed(axial: Force, fc: Stress, area: Area) -> bool {
    axial > 0.1 * fc * area
}

formula! {
    /// The most axial load on a tied column, with its concrete alone. E.060-2009 art. 10.3.6.
    pub fn core_strength(fc: Stress = "f'~c~", width: Length = "t", depth: Length = "d") -> Force = "φP~n~" {
        0.7 * 0.8 * 0.85 * fc * (width * depth)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::kgf_cm2;

    /// A rib of 10 by 20 cm under 40 by 5 has its centre 6.786 cm down, and I = 11,801 cm⁴.
    #[test]
    fn a_rib_cracks_over_its_support_by_its_flange() {
        let found = Grades::usual(kgf_cm2(210.0)).min_hogging([cm(10.0), cm(20.0)], [cm(40.0), cm(5.0)]);
        let expected = 1.2 * 2.0 * 210.0_f64.sqrt() * 11_801.0 / 6.786 * 0.098_066_5;
        assert!((found.value / expected - 1.0).abs() < 1e-3);
    }
}
