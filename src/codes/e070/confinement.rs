//! Confining columns and bond beams. E.070-2006 art. 27.

use crate::base::units::{Area, Force, Length, Moment, Stress, at_most, cm, kn, m, ratio};
use crate::base::working::{Calculation, formula};
use crate::codes::bars;

/// The tallest building that the method for confined walls covers. E.070-2006 art. 27 a.
pub const MAX_CONFINED: (usize, Length) = (5, m(15.0));
/// Storeys this many times stronger than the severe earthquake stay elastic, and need the least steel.
/// E.070-2006 art. 26.4.
pub const ELASTIC_MARGIN: f64 = 3.0;
/// To the stirrups, under plaster. E.070-2006 art. 11.10.
pub const COVER: Length = cm(2.0);
/// The spacing of the least stirrups at a column's ends. E.070-2006 art. 27.3 a.3.
pub const WIDEST_STIRRUPS: Length = cm(10.0);

/// What takes the moderate earthquake's forces to the severe one's. E.070-2006 art. 27 c.
pub fn amplification(vm1: Force, ve1: Force) -> f64 {
    if vm1 >= 3.0 * ve1 { 3.0 } else { ratio(vm1, ve1).max(2.0) }
}

/// E.070-2006 art. 27.1.
pub fn needs_horizontal_steel(
    vu: Force,
    vm: Force,
    stress: Stress,
    fm: Stress,
    first_of_more_than_three: bool,
) -> bool {
    at_most(vm, vu) || at_most(0.05 * fm, stress) || first_of_more_than_three
}

/// One storey of a confined wall in the severe earthquake.
#[derive(Clone, Copy, Debug)]
pub struct Confined {
    pub cracked: bool,
    /// Vm if it cracks, and else Vu.
    pub shear: Force,
    pub mu: Moment,
    pub height: Length,
    pub length: Length,
    pub longest_panel: Length,
    pub columns: usize,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ColumnForces {
    pub shear: Force,
    pub tension: Force,
    pub compression: Force,
}

impl Confined {
    /// Lm.
    fn panel(&self) -> Length {
        if self.columns == 2 { self.length } else { self.longest_panel.max(self.length / 2.0) }
    }

    fn interior_shear(&self) -> Force {
        if self.cracked { self.shear * ratio(self.panel(), self.length) / (self.columns + 1) as f64 } else { kn(0.0) }
    }

    /// With the least and the most gravity load on either end. Table 11, and E.070-2006 art. 27.4 if it does not crack.
    pub fn end_column(&self, (min, max): (Force, Force)) -> ColumnForces {
        let moment = if self.cracked { (self.mu - self.shear * self.height / 2.0).abs() } else { self.mu };
        let pull = moment / self.length;
        ColumnForces { shear: 1.5 * self.interior_shear(), tension: (pull - min).max(kn(0.0)), compression: max + pull }
    }

    /// Table 11. In a storey that does not crack it has only its gravity load.
    pub fn interior_column(&self, load: Force) -> ColumnForces {
        let pull = if self.cracked { self.shear * ratio(self.height, self.length) } else { kn(0.0) };
        ColumnForces {
            shear: self.interior_shear(),
            tension: (pull - load).max(kn(0.0)),
            compression: load - pull / 2.0,
        }
    }

    /// Ts. E.070-2006 art. 27.3 b and E.070-2006 art. 27.4.
    pub fn beam_tension(&self) -> Force {
        self.shear * ratio(self.panel(), self.length) / 2.0
    }
}

formula! {
    /// Acf against shear friction, and at least 15 t in cm². E.070-2006 art. 27.3 a.1.
    fn column_area(shear: Force = "V~c~", fc: Stress = "f'~c~", thickness: Length = "t") -> Area = "A~c,min~" in SmallArea {
        max(shear / (0.2 * fc * 0.85), cm(15.0) * thickness)
    }

    /// For closed stirrups, and the lesser δ of a column with no two cross walls. E.070-2006 art. 27.3 a.1.
    fn core_area(
        steel: Area = "A~s~" in SmallArea,
        compression: Force = "C",
        fy: Stress = "f~y~",
        fc: Stress = "f'~c~",
    ) -> Area = "A~n,req~" in SmallArea {
        not_negative(steel + (compression / 0.7 - steel * fy) / (0.85 * 0.8 * fc))
    }

    /// E.070-2006 art. 27.3 a.2 and E.070-2006 art. 27.3 b.
    fn min_steel(
        fc: Stress = "f'~c~",
        fy: Stress = "f~y~",
        area: Area = "A~c~" in SmallArea,
        bar: Area = "A~Ø8~" in SmallArea,
    ) -> Area = "A~s,min~" in SmallArea {
        max(0.1 * ratio(fc, fy) * area, 4.0 * bar)
    }

    /// For shear friction and tension. E.070-2006 art. 27.3 a.2 and E.070-2006 art. 27.4.
    fn column_steel(
        shear: Force = "V~c~",
        friction: f64 = "μ",
        tension: Force = "T",
        phi: f64 = "φ",
        fy: Stress = "f~y~",
        minimum: Area = "A~s,min~" in SmallArea,
    ) -> Area = "A~s,req~" in SmallArea {
        max((shear / friction + tension) / (phi * fy), minimum)
    }

    /// The closest of s1 to s4. E.070-2006 art. 27.3 a.3.
    pub fn stirrup_spacing(
        s1: Length = "s~1~" in Section,
        s2: Length = "s~2~" in Section,
        s3: Length = "s~3~" in Section,
        s4: Length = "s~4~" in Section,
    ) -> Length = "s~max~" in Section {
        min(min(s1, s2), min(s3, s4))
    }

    /// E.070-2006 art. 27.3 b.
    fn beam_steel(
        tension: Force = "T~s~",
        fy: Stress = "f~y~",
        minimum: Area = "A~s,min~" in SmallArea,
    ) -> Area = "A~s,req~" in SmallArea {
        max(tension / (0.9 * fy), minimum)
    }
}

/// A column or bond beam, as wide as the wall is thick.
#[derive(Clone, Copy, Debug)]
pub struct Tie {
    pub width: Length,
    pub depth: Length,
    pub fc: Stress,
    pub fy: Stress,
}

impl Tie {
    pub fn area(&self) -> Area {
        self.width * self.depth
    }

    pub fn core_width(&self) -> Length {
        (self.width - 2.0 * COVER).max(cm(0.5))
    }

    pub fn core(&self) -> Area {
        self.core_width() * (self.depth - 2.0 * COVER)
    }

    /// With at least four bars of 8 mm. E.070-2006 art. 27.3 a.2.
    pub fn min_steel(&self) -> Calculation<Area> {
        min_steel(self.fc, self.fy, self.area(), bars::MM_8.area)
    }

    /// With a friction of 1 on a roughened joint and 0.8 otherwise. E.070-2006 art. 27.3 a.2 and E.070-2006 art. 27.4.
    pub fn column_steel(&self, forces: &ColumnForces, cracked: bool, roughened: bool) -> Calculation<Area> {
        let friction = if roughened { 1.0 } else { 0.8 };
        let phi = if cracked { 0.85 } else { 0.9 };
        column_steel(forces.shear, friction, forces.tension, phi, self.fy, self.min_steel().result)
    }

    pub fn beam_steel(&self, tension: Force) -> Calculation<Area> {
        beam_steel(tension, self.fy, self.min_steel().result)
    }

    pub fn needed_area(&self, shear: Force) -> Calculation<Area> {
        column_area(shear, self.fc, self.width)
    }

    pub fn needed_core(&self, compression: Force, steel: Area) -> Calculation<Area> {
        core_area(steel, compression, self.fy, self.fc)
    }

    /// s1 to s4, for stirrups whose two legs have this area. E.070-2006 art. 27.3 a.3.
    pub fn stirrup_spacings(&self, legs: Area) -> [Length; 4] {
        let base = legs * ratio(self.fy, self.fc) / self.core_width();
        [
            base / (0.3 * (ratio(self.area(), self.core()) - 1.0)),
            base / 0.12,
            (self.depth / 4.0).max(cm(5.0)),
            WIDEST_STIRRUPS,
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::{GRAVITY, cm2, kgf_cm2};

    fn tf(tonnes: f64) -> Force {
        kn(GRAVITY * tonnes)
    }

    fn wall(cracked: bool, [shear, mu, height, length, panel]: [f64; 5], columns: usize) -> Confined {
        Confined {
            cracked,
            shear: tf(shear),
            mu: tf(mu) * m(1.0),
            height: m(height),
            length: m(length),
            longest_panel: m(panel),
            columns,
        }
    }

    fn tie(width: f64, fc: f64) -> Tie {
        Tie { width: cm(width), depth: cm(25.0), fc: kgf_cm2(fc), fy: kgf_cm2(4200.0) }
    }

    #[track_caller]
    fn assert_all<Q: crate::base::units::Quantity>(found: &[Q], unit: Q, expected: &[f64]) {
        let found: Vec<f64> = found.iter().map(|quantity| ratio(*quantity, unit)).collect();
        assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= 0.006 + 0.002 * b.abs()), "{found:?}");
    }

    /// Oribe and Herrada (2015), who share a wall's load equally among its columns.
    #[test]
    fn the_lodges_columns_and_bond_beams() {
        let (section, wall_2x) = (tie(25.0, 210.0), wall(true, [23.46, 33.68, 2.9, 3.33, 3.33], 2));
        let end = wall_2x.end_column((tf(4.845), tf(4.845)));
        assert_all(&[end.shear, wall_2x.beam_tension()], tf(1.0), &[11.73, 11.73]);
        let areas = [
            section.column_steel(&end, true, true),
            tie(13.0, 210.0).needed_area(end.shear),
            tie(13.0, 210.0).beam_steel(wall_2x.beam_tension()),
        ];
        assert_all(&areas.map(|area| area.result), cm2(1.0), &[3.29, 329.0, 3.10]);
        assert_all(&section.stirrup_spacings(cm2(1.42)), cm(1.0), &[10.80, 11.27, 6.25, 10.0]);

        let wall_8y = wall(true, [54.25, 0.0, 2.9, 8.14, 4.07], 3);
        let inner = wall_8y.interior_column(tf(6.2));
        assert_all(
            &[inner.tension, inner.compression, inner.shear, wall_8y.beam_tension()],
            tf(1.0),
            &[13.13, -3.46, 6.78, 13.56],
        );
        assert_all(&[section.column_steel(&inner, true, true).result], cm2(1.0), &[5.58]);

        let wall_4x = wall(false, [8.84, 16.40, 2.9, 2.15, 2.15], 2);
        let end = wall_4x.end_column((tf(4.12), tf(4.12)));
        assert_all(&[end.tension, end.compression, wall_4x.beam_tension()], tf(1.0), &[3.51, 11.75, 4.42]);
        // The thesis finds 0.93 cm² by strength, under the minimum of 0.1 · 210 · 625 / 4200.
        assert_all(&[section.column_steel(&end, false, true).result], cm2(1.0), &[3.125]);
        // The thesis uses 3.13 for wall 5Y.
        assert_eq!([amplification(tf(3.13), tf(1.0)), amplification(tf(1.9), tf(1.0))], [3.0, 2.0]);
    }

    /// San Bartolomé (2006), who lets the cross wall's 3.23 tf reduce tension and leaves it out of compression.
    #[test]
    fn san_bartolomes_columns_and_bond_beam() {
        let section = tie(13.0, 175.0);
        for ([vm, mu, pc, pt], forces, areas) in [
            ([12.82, 69.81, 7.10, 3.23], [6.41, 6.81, 24.24], [3.70, 215.5]),
            ([17.76, 67.53, 9.95, 0.0], [8.88, 4.47, 24.37], [3.74, 298.0]),
        ] {
            let end = wall(true, [vm, mu, 2.52, 3.13, 3.13], 2).end_column((tf(pc + pt), tf(pc)));
            assert_all(&[end.shear, end.tension, end.compression], tf(1.0), &forces);
            assert_all(
                &[section.column_steel(&end, true, true).result, section.needed_area(end.shear).result],
                cm2(1.0),
                &areas,
            );
        }
        // He finds 1.70 cm² by strength, and places the minimum of four bars of 8 mm.
        assert_all(&[section.beam_steel(tf(6.41)).result], cm2(1.0), &[2.00]);
        assert_all(&section.stirrup_spacings(cm2(0.64)), cm(1.0), &[7.91, 14.22]);
    }
}
