//! Bearing walls in their plane.

use crate::base::units::{cm, kgf_cm2, m, m2, mpa, seconds};
use crate::codes::cases::{cases, kgf, tf, tf_m};
use crate::codes::e030::{Edition, Ground, Hazard, Zone};
use crate::codes::e070::*;

/// E.070-2006 art. 19.1 a.
#[test]
fn thinnest_wall() {
    cases! {
        min_thickness(cm(240.0), max_slenderness(Zone::Z2)) => cm(12.0), // 240 / 20
        min_thickness(cm(240.0), max_slenderness(Zone::Z1)) => cm(9.6), // 240 / 25
    }
}

/// E.070-2006 art. 19.1 b.
#[test]
fn axial_stress_and_its_limit() {
    let fm = kgf_cm2(65.0);
    cases! {
        axial_stress(kgf(20_000.0), cm(310.0), cm(13.0)) => kgf_cm2(4.9628), // 20000 / (310 · 13)
        buckling_stress(fm, cm(240.0), cm(13.0)) => kgf_cm2(9.383), // 0.2 · 65 · (1 − (240 / (35 · 13))²)
        buckling_stress(fm, cm(500.0), cm(13.0)) => kgf_cm2(0.0), // h is over 35 t
        axial_limit(kgf_cm2(9.4), fm) => kgf_cm2(9.4), // min(9.4, 0.15 · 65)
        axial_limit(kgf_cm2(11.8), fm) => kgf_cm2(9.75), // min(11.8, 0.15 · 65)
    }
}

/// E.070-2006 art. 19.2 a.
#[test]
fn share_that_must_be_reinforced() {
    cases! {
        shear_share(tf(6.0), tf(48.0)) => 0.125, // 6 / 48
        SHARE_TO_REINFORCE => 0.1,
    }
}

/// E.070-2006 art. 19.2 b.
#[test]
fn density_of_walls() {
    let ground = Ground { s: 1.05, tp: seconds(0.6), tl: None };
    let hazard = Hazard { edition: Edition::Y2018, z: 0.45, u: 1.3, ground };
    cases! {
        density(m2(4.2), m2(136.0)) => 0.030882, // 4.2 / 136
        required_density(&hazard, 4) => 0.043875, // 0.45 · 1.3 · 1.05 · 4 / 56
    }
}

/// E.070-2006 art. 17 c, E.070-2006 art. 20.1 b and E.070-2006 art. 20.1 f.
#[test]
fn what_counts_as_a_confined_wall() {
    cases! {
        MIN_LENGTH => m(1.2),
        max_panel(m(2.3)) => m(4.6), // 2 · 2.3
        max_panel(m(2.8)) => m(5.0), // min(2 · 2.8, 5)
        MIN_CONFINING_STRENGTH => kgf_cm2(175.0),
    }
}

/// E.070-2006 art. 24.6.
#[test]
fn flanges() {
    cases! {
        flange_width(cm(400.0), cm(13.0), false) => cm(100.0), // 400 / 4
        flange_width(cm(200.0), cm(13.0), false) => cm(78.0), // 6 · 13
        flange_width(cm(120.0), cm(13.0), true) => cm(60.0), // 120 / 2
        flange_width(cm(60.0), cm(13.0), false) => cm(60.0), // the whole cross wall
    }
}

/// E.070-2006 art. 24.7, and E.080-2017 art. 8 for adobe.
#[test]
fn moduli() {
    cases! {
        Unit::ClayIndustrial.modulus(kgf_cm2(65.0)) => kgf_cm2(32_500.0), // 500 · 65
        Unit::SandLimeDedalo.modulus(kgf_cm2(95.0)) => kgf_cm2(57_000.0), // 600 · 95
        Unit::ConcreteBlock.modulus(kgf_cm2(74.0)) => kgf_cm2(51_800.0), // 700 · 74
        Unit::Adobe.modulus(kgf_cm2(6.0)) => mpa(200.0),
        shear_modulus(kgf_cm2(32_500.0)) => kgf_cm2(13_000.0), // 0.4 · 32500
    }
}

/// E.070-2006 art. 22 b and E.070-2006 art. 26.2.
#[test]
fn shear_in_the_moderate_earthquake() {
    cases! {
        MODERATE_SHARE => 0.5,
        allowable_shear(tf(12.82)) => tf(7.051), // 0.55 · 12.82
    }
}

/// E.070-2006 art. 26.3.
#[test]
fn diagonal_cracking() {
    let vm =
        |unit: Unit, vm, pg| cracking_shear(unit.shear_coefficient(), kgf_cm2(vm), 0.6, cm(13.0), cm(310.0), kgf(pg));
    cases! {
        slenderness_factor(tf(6.0), tf_m(30.0), m(3.1)) => 0.62, // 6 · 3.1 / 30
        slenderness_factor(tf(6.0), tf_m(10.0), m(3.1)) => 1.0, // min(6 · 3.1 / 10, 1)
        slenderness_factor(tf(6.0), tf_m(90.0), m(3.1)) => 0.33333, // max(6 · 3.1 / 90, 1 / 3)
        slenderness_factor(tf(0.0), tf_m(0.0), m(3.1)) => 1.0,
        vm(Unit::ClayIndustrial, 8.1, 14_000.0) => kgf(13_013.0), // 0.5 · 8.1 · 0.6 · 13 · 310 + 0.23 · 14000
        vm(Unit::ConcreteBlock, 8.6, 0.0) => kgf(10_397.0), // 0.5 · 8.6 · 0.6 · 13 · 310
        vm(Unit::SandLime, 9.7, 14_000.0) => kgf(11_429.0), // 0.35 · 9.7 · 0.6 · 13 · 310 + 0.23 · 14000
    }
}

/// E.070-2006 art. 26.4. The storey's strength is the sum of its walls' Vm.
#[test]
fn storey_that_stays_elastic() {
    cases! {
        ELASTIC_MARGIN => 3.0,
    }
}

/// E.070-2006 art. 28.1 a and E.070-2006 art. 28.5 c.
#[test]
fn horizontal_steel() {
    cases! {
        MIN_STEEL_RATIO => 0.001,
        // 0.71 · 4200 · 0.8 · 300 / 40
        horizontal_steel_shear(kgf(0.71 * 4200.0) / cm(40.0), cm(300.0)) => kgf(17_892.0),
    }
}

/// E.070-2006 art. 19.1 c.
#[test]
fn bearing_under_a_concentrated_load() {
    cases! {
        bearing_stress(kgf(10_010.0), cm(77.0), cm(13.0)) => kgf_cm2(10.0), // 10010 / (77 · 13)
        bearing_limit(kgf_cm2(65.0)) => kgf_cm2(24.375), // 0.375 · 65
    }
}

/// E.070-2006 art. 28.3.
#[test]
fn bending_of_a_reinforced_wall() {
    cases! {
        flexural_strength(0.8, tf(10.0), m(3.0), tf(20.0)) => tf_m(40.8), // 0.8 · (10 · 0.8 · 3 + 0.9 · 20 · 3 / 2)
    }
}
