//! The formulas of E.060 against cases worked by hand. Sums are in kgf and cm, or in tf and m.

use super::section::{AXES, Section, design_moment, tee};
use super::slenderness::{Strut, sway_factor};
use super::*;
use crate::base::geometry::point;
use crate::base::units::{cm, cm2, kgf_cm2, mpa, percent};
use crate::codes::bars::{IN_1, IN_3_8, IN_5_8, MM_8};
use crate::codes::cases::{cases, kgf, tf, tf_m};

const FC: Stress = kgf_cm2(210.0);

fn grades() -> Grades {
    Grades::usual(FC)
}

/// E.060-2009 Table 4.4.
#[test]
fn sulfates() {
    let classes = [Exposure::Negligible, Exposure::Moderate, Exposure::Severe, Exposure::VerySevere];
    assert_eq!([0.09, 0.1, 0.2, 2.1].map(|share| Exposure::of(percent(share), Medium::Soil)), classes);
    assert_eq!([0.014, 0.015, 0.15, 1.1].map(|share| Exposure::of(percent(share), Medium::Water)), classes);
    assert_eq!(Exposure::Moderate.concrete(), Some(("II, MS", 0.50, mpa(28.0))));
    assert_eq!(Exposure::Severe.concrete(), Some(("V", 0.45, mpa(31.0))));
}

/// E.060-2009 art. 8.5, E.060-2009 art. 9.6.2.3 and E.060-2009 art. 22.5, the first and last in their MPa forms.
#[test]
fn concrete() {
    cases! {
        modulus(mpa(21.0)) => mpa(21_538.0), // 4700 · √(21)
        shear_modulus(mpa(21_000.0)) => mpa(9130.4), // 21000 / 2.3
        grades().rupture() => kgf_cm2(28.983), // 2 · √(210)
        Grades::usual(mpa(17.0)).unreinforced()[0] => mpa(1.1256), // 0.65 · 0.42 · √(17)
        Grades::usual(mpa(9.0)).unreinforced()[1] => mpa(0.165), // 0.5 · 0.11 · √(9)
    }
}

/// E.060-2009 art. 9.6, E.060-2009 art. 9.7.2 and E.060-2009 art. 10.5.2.
#[test]
fn least_depths_and_steel() {
    cases! {
        Continuity::of([false; 2]).min_depth(cm(500.0), true, USUAL_FY) => cm(25.0), // 500 / 20
        Continuity::of([true, false]).min_depth(cm(500.0), false, USUAL_FY) => cm(27.027), // 500 / 18.5
        // 500 / 21 · (0.4 + 2800 / 7000)
        Continuity::of([true; 2]).min_depth(cm(500.0), false, kgf_cm2(2800.0)) => cm(19.048),
        Continuity::Cantilever.min_depth(cm(150.0), false, USUAL_FY) => cm(18.75), // 150 / 8
        min_two_way_depth(cm(400.0), cm(600.0), USUAL_FY) => cm(13.333), // 600 · (0.8 + 4200 / 14000) / (36 + 9 · 1.5)
        min_two_way_depth(cm(200.0), cm(200.0), USUAL_FY) => cm(9.0),
        grades().shrinkage_ratio() => 0.0018,
        Grades { fy: kgf_cm2(2800.0), ..grades() }.shrinkage_ratio() => 0.002,
        Grades { plain: true, ..grades() }.shrinkage_ratio() => 0.0025,
        grades().min_steel(cm2(1100.0)) => cm2(2.6568), // 0.7 · √(210) · 1100 / 4200
    }
}

/// E.060-2009 art. 10.2, E.060-2009 art. 10.3.2 and E.060-2009 art. 10.3.6, with 8 cm² at d = 44 cm.
#[test]
fn beam_of_25_by_50() {
    let beam =
        Section { outline: tee([cm(25.0), cm(50.0)], None), bars: vec![(point(0.0, -0.19), 8e-4)], grades: grades() };
    cases! {
        // 8 · 4200 · (44 − 8 · 4200 / (2 · 0.85 · 210 · 25)) / 100000
        beam.under(kgf(0.0), AXES[1]).moment() => tf_m(13.519),
        beam.balanced_steel(cm(44.0)) => cm2(23.375), // 0.85 · 0.85 · 210 / 4200 · 6000 / (6000 + 4200) · 25 · 44
        beam.max_compression() => kgf(142_970.0), // 0.8 · 0.7 · (0.85 · 210 · (1250 − 8) + 4200 · 8)
        beam.max_tension() => kgf(30_240.0), // 0.9 · 4200 · 8
        design_moment(0.9, tf_m(13.5)) => tf_m(12.15), // 0.9 · 13.5
    }
}

/// E.060-2009 art. 10.11 to 10.13. Pc = π² · 0.4 · 217000 · 67500 / (1.5 · 500²) = 154,203 kgf.
#[test]
fn slender_columns() {
    let strut = |length| Strut {
        length: cm(length),
        depth: cm(30.0),
        area: cm2(900.0),
        round: false,
        end_ratio: 0.5,
        modulus: kgf_cm2(217_000.0),
    };
    let magnified = |length, moment| strut(length).magnified(tf(50.0), tf_m(moment), 0.5).unwrap();
    assert_eq!(strut(500.0).magnified(tf(120.0), tf_m(4.0), 0.5), None);
    cases! {
        strut(500.0).slenderness() => 55.556, // 500 / (0.3 · 30)
        magnified(240.0, 4.0) => tf_m(4.0), // 26.7 is under 34 − 12 · 0.5
        magnified(500.0, 4.0) => tf_m(5.6371), // 4 · 0.8 / (1 − 50 / (0.75 · 154.203))
        magnified(500.0, 0.1) => tf_m(1.6911), // 50 · (0.015 + 0.03 · 0.3) · 0.8 / (1 − 50 / (0.75 · 154.203))
        sway_factor(0.06) => 1.0,
        sway_factor(0.2) => 1.25, // 1 / (1 − 0.2)
    }
}

/// E.060-2009 art. 11.1, E.060-2009 art. 11.3, E.060-2009 art. 11.5.5 and E.060-2009 art. 11.5.7.9.
#[test]
fn shear_in_a_web() {
    let web = Web { width: cm(25.0), effective: cm(44.0), factor: 1.0, grades: grades() };
    let strong = Web { grades: Grades { fy: kgf_cm2(5000.0), ..Grades::usual(kgf_cm2(800.0)) }, ..web };
    cases! {
        design_shear(0.85, tf(8.0), tf(13.0)) => tf(17.85), // 0.85 · (8 + 13)
        web.concrete() => kgf(8448.5), // 0.53 · √(210) · 25 · 44
        strong.concrete() => kgf(15_391.0), // 0.53 · 26.4 · 25 · 44
        strong.stirrups(cm2(1.42), cm(20.0)) => kgf(13_121.0), // 1.42 · 4200 · 44 / 20
        web.stirrups(cm2(1.42), cm(5.0)) => kgf(33_475.0), // 2.1 · √(210) · 25 · 44
        web.ceiling() => kgf(35_635.0), // 0.85 · (0.53 + 2.1) · √(210) · 25 · 44
        web.widest(tf(10.0), cm2(1.42)) => cm(22.0), // 44 / 2
        web.widest(tf(25.0), cm2(1.42)) => cm(11.0), // 44 / 4
        web.widest(tf(5.0), cm2(0.4)) => cm(19.2), // 0.4 · 4200 / (3.5 · 25)
        axial_factor(kgf_cm2(35.0)) => 1.25, // 1 + 35 / 140
        axial_factor(kgf_cm2(-7.0)) => 0.8, // 1 − 7 / 35
        axial_factor(kgf_cm2(-40.0)) => 0.0,
    }
}

/// E.060-2009 art. 11.10.4, E.060-2009 art. 11.10.5 and E.060-2009 art. 11.10.10, with d = 0.8 L.
#[test]
fn shear_in_a_wall() {
    let steel = |stress, needed, slenderness| min_wall_steel(FC, kgf_cm2(stress), needed, slenderness);
    assert_eq!([steel(3.0, 0.0, 3.0), steel(5.0, 0.001, 3.0)], [[0.002, 0.0015], [0.0025; 2]]);
    assert_eq!(steel(9.0, 0.004, 2.0), [0.004; 2]);
    cases! {
        steel(9.0, 0.004, 2.1)[1] => 0.0028, // 0.0025 + 0.5 · (2.5 − 2.1) · (0.004 − 0.0025)
        wall_shear_strength(FC, cm2(6000.0)) => kgf(36_866.0), // 0.53 · √(210) · 0.8 · 6000
        wall_ceiling(FC, cm(20.0), cm(300.0)) => kgf(180_850.0), // 2.6 · √(210) · 20 · 0.8 · 300
        wall_coefficient(1.0) => 0.8,
        wall_coefficient(1.75) => 0.665, // (0.80 + 0.53) / 2
        wall_coefficient(3.0) => 0.53,
        factored_ceiling(0.85, tf(180.0)) => tf(153.0), // 0.85 · 180
        wall_design_shear(0.85, tf(40.0), tf(60.0), tf(180.0)) => tf(85.0), // 0.85 · (40 + 60)
        wall_design_shear(0.85, tf(40.0), tf(160.0), tf(180.0)) => tf(153.0), // 0.85 · 180
    }
}

/// E.060-2009 art. 11.12.
#[test]
fn punching() {
    cases! {
        punching_stress(FC, 1.0, 4, cm(40.0), cm(280.0)) => kgf_cm2(15.361), // 1.06 · √(210)
        punching_stress(FC, 4.0, 4, cm(40.0), cm(410.0)) => kgf_cm2(11.521), // 0.53 · (1 + 2 / 4) · √(210)
        punching_stress(FC, 1.0, 2, cm(15.0), cm(200.0)) => kgf_cm2(13.694), // 0.27 · (20 · 15 / 200 + 2) · √(210)
    }
}

/// E.060-2009 art. 12.2, E.060-2009 art. 12.5 and E.060-2009 art. 12.15.
#[test]
fn anchorage() {
    let plain = Grades { plain: true, ..grades() };
    assert_eq!([plain.development(IN_1, false), plain.hooked(IN_1)], [None; 2]);
    cases! {
        grades().development(IN_1, true).unwrap() => cm(145.0), // 4200 · 1.3 · 2.54 / (6.6 · √(210))
        grades().development(MM_8, false).unwrap() => cm(30.0), // max(4200 · 0.8 / (8.2 · √(210)), 30)
        grades().splice(MM_8, true).unwrap() => cm(47.786), // 1.3 · 4200 · 1.3 · 0.8 / (8.2 · √(210))
        grades().hooked(IN_1).unwrap() => cm(55.212), // 0.075 · 4200 · 2.54 / √(210)
    }
}

/// E.060-2009 art. 7.10.5, E.060-2009 art. 21.4.4.4, E.060-2009 art. 21.4.5 and E.060-2009 art. 21.6.4.
#[test]
fn hoops() {
    cases! {
        Detailing::Walls.beam_hoops(cm(44.0), IN_5_8, MM_8) => cm(15.0), // max(44 / 4, 15)
        Detailing::Walls.beam_hoops(cm(90.0), IN_1, MM_8) => cm(19.2), // 24 · 0.8
        Detailing::None.column_hoops(cm(50.0), IN_1, MM_8)[0] => cm(38.4), // 48 · 0.8
        Detailing::Walls.column_hoops(cm(50.0), IN_1, IN_3_8)[1] => cm(30.0),
        Detailing::Frames.column_hoops(cm(25.0), IN_1, IN_3_8)[0] => cm(8.3333), // 25 / 3
        Detailing::Frames.column_hoops(cm(50.0), IN_1, IN_3_8)[1] => cm(25.0),
        confined_length(cm(420.0), cm(40.0)) => cm(70.0), // 420 / 6
        confined_length(cm(240.0), cm(40.0)) => cm(50.0),
        confining_steel(cm(32.0), 1.5, &grades()) => cm(0.24), // 0.3 · 32 · 210 / 4200 · (1.5 − 1)
        confining_steel(cm(32.0), 1.2, &grades()) => cm(0.144), // 0.09 · 32 · 210 / 4200
    }
}

/// E.060-2009 art. 21.9.5.3, E.060-2009 art. 21.9.7 and E.060-2009 art. 21.9.8.
#[test]
fn walls_in_an_earthquake() {
    cases! {
        // 30 · min(900 / 100, 6)
        amplified_shear(tf(30.0), wall_amplification(tf_m(900.0), tf_m(100.0), 6.0)) => tf(180.0),
        wall_amplification(tf_m(90.0), tf_m(100.0), 6.0) => 1.0,
        boundary_limit(cm(300.0), 0.007) => cm(71.429), // 300 / (600 · 0.007)
        boundary_length(cm(90.0), cm(300.0)) => cm(60.0), // 90 − 0.1 · 300
        joint_strength(JOINT_FRICTION[0], tf(45.0), tf(63.0)) => tf(55.08), // 0.85 · 0.6 · (45 + 63)
        joint_strength(JOINT_FRICTION[1], tf(-70.0), tf(63.0)) => tf(0.0),
    }
}
