//! Units, specimens and the strength of masonry.

use crate::base::units::{days, kgf_cm2, kgf_m3, mpa};
use crate::codes::cases::cases;
use crate::codes::e030::Zone;
use crate::codes::e070::*;

/// E.070-2006 art. 5.2, Table 1.
#[test]
fn classes_of_brick() {
    let classes = [49.0, 50.0, 69.0, 70.0, 94.0, 95.0, 129.0, 130.0, 179.0, 180.0].map(|fb| brick_class(kgf_cm2(fb)));
    assert_eq!(classes.map(|class| class.unwrap_or("-")), ["-", "I", "I", "II", "II", "III", "III", "IV", "IV", "V"]);
}

/// E.070-2006 art. 5.3, Table 2.
#[test]
fn units_allowed_in_bearing_walls() {
    let units = [Unit::ClayHandmade, Unit::ClayIndustrial, Unit::ConcreteBlock, Unit::ClayHollow, Unit::ClayTubular];
    assert_eq!(units.map(Unit::is_hollow), [false, false, false, true, true]);
    assert_eq!(units.map(|unit| unit.max_storeys(Zone::Z1)), [None, None, None, None, Some(2)]);
    for zone in [Zone::Z2, Zone::Z3, Zone::Z4] {
        assert_eq!(units.map(|unit| unit.max_storeys(zone)), [Some(2), None, None, Some(0), Some(0)]);
    }
}

/// E.070-2006 art. 5.4, E.070-2006 art. 5.5 a, E.070-2006 art. 5.5 b and E.070-2006 art. 13.7.
#[test]
fn acceptance_of_a_lot() {
    cases! {
        characteristic(kgf_cm2(72.0), kgf_cm2(8.5)) => kgf_cm2(63.5), // 72 − 8.5
        max_variation(Unit::ClayHandmade) => 0.4,
        max_variation(Unit::ClayIndustrial) => 0.2,
        max_absorption(Some(Unit::ConcreteBlock)) => 0.12,
        max_absorption(Some(Unit::SandLime)) => 0.22,
        max_absorption(None) => 0.22,
    }
}

/// E.070-2006 art. 13.1, Table 7.
#[test]
fn when_prisms_are_compulsory() {
    assert_eq!([2, 3].map(|storeys| needs_prisms(Zone::Z2, storeys)), [false, true]);
    assert_eq!([5, 6].map(|storeys| needs_prisms(Zone::Z1, storeys)), [false, true]);
}

/// E.070-2006 art. 13.6, Table 8.
#[test]
fn young_specimens() {
    cases! {
        prism_age_factor(MIN_AGE) => 1.1,
        prism_age_factor(days(17.0)) => 1.0571, // 1.10 − 0.10 · 3 / 7
        prism_age_factor(days(28.0)) => 1.0,
        wallette_age_factor(days(14.0), None) => 1.15,
        wallette_age_factor(days(14.0), Some(Unit::ConcreteBlock)) => 1.25,
        wallette_age_factor(days(21.0), Some(Unit::ClayIndustrial)) => 1.05,
        wallette_age_factor(days(40.0), None) => 1.0,
    }
}

/// E.070-2006 art. 13.8, in its MPa form. The kgf form gives 2 % less.
#[test]
fn cap_on_shear_strength() {
    cases! {
        vm_cap(mpa(6.4)) => mpa(0.80701), // 0.319 · √(6.4)
        vm_cap(mpa(3.4)) => mpa(0.58821), // 0.319 · √(3.4)
    }
}

/// E.070-2006 art. 13.9, Table 9. Units that it lacks follow EN 1996-1-1 and E.080.
#[test]
fn untested_masonry() {
    for (unit, fm, vm) in [
        (Unit::ClayHandmade, 35.0, 5.1),
        (Unit::ClayIndustrial, 65.0, 8.1),
        (Unit::ClayRejilla, 85.0, 9.2),
        (Unit::SandLime, 110.0, 9.7),
        (Unit::SandLimeDedalo, 95.0, 9.7),
        (Unit::SandLimeStandard, 110.0, 9.2),
        (Unit::ConcreteBlock, 74.0, 8.6),
    ] {
        assert_eq!(unit.tabulated(), (kgf_cm2(fm), kgf_cm2(vm)), "{unit:?}");
    }
    assert_eq!(Unit::Adobe.tabulated(), (mpa(0.6), mpa(0.025)));
    cases! {
        Unit::ClayHollow.tabulated().0 => mpa(2.7147), // 0.45 · 4.9^0.7 · 9.8^0.3
        Unit::ClayTubular.tabulated().0 => mpa(2.1114), // 0.35 · 4.9^0.7 · 9.8^0.3
        Unit::ClayTubular.tabulated().1 => mpa(0.2),
    }
}

/// E.070-2006 art. 13.9, Table 10.
#[test]
fn squat_prisms() {
    let factors = [1.9, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 6.0].map(prism_slenderness_factor);
    assert_eq!(factors[0], None);
    for (factor, expected) in factors[1..].iter().zip([0.73, 0.80, 0.91, 0.93, 0.95, 0.98, 1.0, 1.0]) {
        cases! { factor.unwrap_or(0.0) => expected, }
    }
}

/// E.020-2006 Annex 1.
#[test]
fn weight_of_masonry() {
    cases! {
        Unit::ClayIndustrial.unit_weight() => kgf_m3(1800.0),
        Unit::ClayTubular.unit_weight() => kgf_m3(1350.0),
        Unit::Adobe.unit_weight() => kgf_m3(1600.0),
    }
}
