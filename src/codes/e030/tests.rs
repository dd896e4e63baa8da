//! The formulas of E.030 against cases worked by hand. Sums are in tf, m and s.

use super::*;
use crate::base::units::m_s;
use crate::base::units::{cm, m, seconds};
use crate::codes::cases::{cases, tf, tf_m};
use crate::codes::e020::Occupancy;
use Edition::{Y2003, Y2016, Y2018, Y2026};

const EDITIONS: [Edition; 4] = [Y2003, Y2016, Y2018, Y2026];
const ZONES: [Zone; 4] = [Zone::Z1, Zone::Z2, Zone::Z3, Zone::Z4];

fn hazard(edition: Edition) -> Hazard {
    let tl = (edition != Y2003).then_some(seconds(2.0));
    Hazard { edition, z: 0.35, u: 1.3, ground: Ground { s: 1.15, tp: seconds(0.6), tl } }
}

/// E.030-2026 art. 11, Table 1, and E.030-2026 art. 19, Table 7.
#[test]
fn zone_and_use() {
    assert_eq!(ZONES.map(|zone| zone.factor(Y2026)), [0.10, 0.25, 0.35, 0.45].map(Some));
    assert_eq!(ZONES.map(|zone| zone.factor(Y2003)), [Some(0.15), Some(0.30), Some(0.40), None]);
    assert_eq!([Category::A1, Category::A2, Category::B, Category::C].map(Category::factor), [1.5, 1.5, 1.3, 1.0]);
}

/// E.030-2026 art. 14, Table 3.
#[test]
fn profile_by_shear_wave_velocity() {
    use Profile::{S0, S1, S2, S3, S4};
    let at = |edition, speeds: [f64; 5]| speeds.map(|speed| profile_by_velocity(edition, m_s(speed)));
    assert_eq!(at(Y2026, [199.0, 200.0, 350.0, 550.0, 800.0]), [S4, S3, S2, S1, S0].map(Some));
    assert_eq!(at(Y2018, [179.0, 180.0, 501.0, 1500.0, 1501.0]), [S3, S2, S1, S1, S0].map(Some));
    assert_eq!(profile_by_velocity(Y2003, m_s(400.0)), None);
}

/// E.030-2026 art. 17, Tables 4 and 5, with no Vs30. A zero stands for a site study.
#[test]
fn soil_factors() {
    use Profile::{S0, S1, S2, S3, S4, S5};
    for (edition, profile, factors, tp, tl) in [
        (Y2026, S0, [0.8; 4], 0.3, 3.0),
        (Y2026, S1, [1.0; 4], 0.4, 2.5),
        (Y2026, S2, [1.3, 1.3, 1.15, 1.1], 0.6, 2.0),
        (Y2026, S3, [1.6, 1.4, 1.2, 1.2], 0.9, 1.6),
        (Y2026, S4, [2.4, 1.7, 1.3, 0.0], 1.2, 1.6),
        (Y2018, S2, [1.6, 1.2, 1.15, 1.05], 0.6, 2.0),
        (Y2018, S3, [2.0, 1.4, 1.2, 1.1], 1.0, 1.6),
        (Y2003, S1, [1.0; 4], 0.4, 0.0),
        (Y2003, S2, [1.2; 4], 0.6, 0.0),
        (Y2003, S3, [1.4; 4], 0.9, 0.0),
    ] {
        for (zone, s) in ZONES.into_iter().zip(factors) {
            cases! { ground(edition, zone, profile, None).map_or(0.0, |ground| ground.s) => s, }
        }
        let site = ground(edition, Zone::Z1, profile, None).unwrap();
        cases! { site.tp => seconds(tp), site.tl.unwrap_or_default() => seconds(tl), }
    }
    for (edition, profile) in [(Y2026, S5), (Y2018, S4), (Y2003, S0)] {
        assert_eq!(ground(edition, Zone::Z2, profile, None), None);
    }
}

/// E.030-2026 art. 18, Table 6, and E.030-2026 art. 41.
#[test]
fn spectrum() {
    cases! {
        hazard(Y2026).amplification(seconds(0.06)) => 2.5,
        hazard(Y2026).amplification(seconds(1.0)) => 1.5, // 2.5 · 0.6 / 1
        hazard(Y2026).amplification(seconds(3.0)) => 0.33333, // 2.5 · 0.6 · 2 / 3²
        hazard(Y2003).amplification(seconds(3.0)) => 0.5, // 2.5 · 0.6 / 3
        hazard(Y2026).spectrum(seconds(0.06)) => 0.91569, // 0.35 · 1.3 · 1.15 · (1 + 7.5 · 0.06 / 0.6)
        hazard(Y2018).spectrum(seconds(0.06)) => 1.3081, // 0.35 · 1.3 · 1.15 · 2.5
    }
}

/// E.030-2026 art. 20, E.030-2026 art. 22 and E.030-2026 art. 26.
#[test]
fn systems_and_their_reduction() {
    use System::*;
    assert_eq!([0.2, 0.21, 0.69, 0.7].map(System::of_concrete), [Frames, Dual, Dual, ConcreteWalls]);
    let systems = [Adobe, UnreinforcedMasonry, ConfinedMasonry, ConcreteWalls, Dual, Frames];
    assert_eq!(systems.map(System::basic_reduction), [None, None, Some(3.0), Some(6.0), Some(7.0), Some(8.0)]);
    assert_eq!([Y2018, Y2026].map(limited_ductility), [(4.0, 0.005), (3.5, 0.004)]);
    cases! {
        reduction(Y2026, 6.0, 0.9, 0.75) => 4.05, // 6 · 0.9 · 0.75
        reduction(Y2003, 6.0, 0.9, 0.75) => 4.5, // 0.75 · 6
        reduction(Y2003, 6.0, 1.0, 1.0) => 6.0,
    }
}

/// E.030-2026 art. 28 and E.030-2026 art. 31.
#[test]
fn directions_and_seismic_weight() {
    assert_eq!(EDITIONS.map(crosswise_share), [0.0, 0.0, 0.0, 0.3]);
    cases! {
        live_share(Category::C, None) => 0.25,
        live_share(Category::B, Some(Occupancy::Office)) => 0.5,
        live_share(Category::A2, Some(Occupancy::Roof)) => 0.25,
        live_share(Category::C, Some(Occupancy::Storage)) => 0.8,
    }
}

/// E.030-2026 art. 33.2.
#[test]
fn where_the_static_method_is_allowed() {
    let (walls, mixed) = ([System::ConfinedMasonry; 2], [System::ConfinedMasonry, System::Frames]);
    for (edition, zone, systems, regular, height, allowed) in [
        (Y2026, Zone::Z1, mixed, false, 60.0, true),
        (Y2003, Zone::Z1, mixed, false, 60.0, false),
        (Y2026, Zone::Z4, mixed, true, 30.0, true),
        (Y2026, Zone::Z4, mixed, true, 31.0, false),
        (Y2003, Zone::Z3, mixed, true, 45.0, true),
        (Y2026, Zone::Z4, walls, false, 15.0, true),
        (Y2026, Zone::Z4, walls, false, 16.0, false),
        (Y2026, Zone::Z4, mixed, false, 15.0, false),
    ] {
        assert_eq!(allows_static(edition, zone, systems, regular, m(height)), allowed, "{edition:?} {height}");
    }
}

/// E.030-2026 art. 34 and E.030-2026 art. 35, with ZUS = 0.52325, and 100 tf at 3 m and 60 tf at 6 m.
#[test]
fn base_shear_and_its_spread() {
    let floors = [(tf(100.0), m(3.0)), (tf(60.0), m(6.0))];
    let forces = |edition, r, period| static_forces(&hazard(edition), r, seconds(period), &floors);
    let top = |forces: StaticForces| crate::base::units::ratio(forces.storey_shear(1), forces.storey_shear(0));
    cases! {
        forces(Y2026, 3.0, 0.1).base_shear => tf(69.767), // 0.52325 · 2.5 / 3 · 160
        forces(Y2026, 8.0, 3.0).base_shear => tf(9.2092), // 0.52325 · 0.11 · 160
        forces(Y2016, 8.0, 3.0).base_shear => tf(10.465), // 0.52325 · 0.125 · 160
        forces(Y2026, 8.0, 3.0).share_for_displacements() => 0.37879, // 2.5 · 0.6 · 2 / 3² / 8 / 0.11
        top(forces(Y2026, 3.0, 0.1)) => 0.54545, // 60 · 6 / (100 · 3 + 60 · 6)
        top(forces(Y2026, 3.0, 1.5)) => 0.62923, // 60 · 6^1.5 / (100 · 3^1.5 + 60 · 6^1.5)
        top(forces(Y2026, 3.0, 3.0)) => 0.70588, // 60 · 6² / (100 · 3² + 60 · 6²)
        top(forces(Y2003, 3.0, 0.7)) => 0.54545, // 360 / 660
        top(forces(Y2003, 3.0, 1.0)) => 0.57727, // 0.07 + 0.93 · 360 / 660
        top(forces(Y2003, 3.0, 3.0)) => 0.61364, // 0.15 + 0.85 · 360 / 660
    }
}

/// E.030-2026 art. 36.
#[test]
fn period() {
    cases! {
        System::Frames.period(m(12.0), false, false) => seconds(0.34286), // 12 / 35
        System::Frames.period(m(12.0), true, false) => seconds(0.26667), // 12 / 45
        System::Frames.period(m(12.0), false, true) => seconds(0.2), // 12 / 60
        System::ConfinedMasonry.period(m(12.0), true, false) => seconds(0.2), // 12 / 60
    }
}

/// E.030-2026 art. 44 and E.030-2026 art. 46 to 49.
#[test]
fn least_modal_shear_and_records() {
    assert_eq!([true, false].map(min_modal_share), [0.8, 0.9]);
    assert_eq!(EDITIONS.map(history::min_pairs), [5, 3, 3, 7]);
}

/// E.030-2026 art. 50 and E.030-2026 art. 51, and E.030-2003 art. 16.5 for stability.
#[test]
fn drift() {
    assert_eq!(EDITIONS.map(|edition| displacement_factor(edition, true)), [0.75; 4]);
    assert_eq!(EDITIONS.map(|edition| displacement_factor(edition, false)), [0.75, 1.0, 0.85, 0.85]);
    assert_eq!([System::ConfinedMasonry, System::Dual].map(System::drift_limit), [0.005, 0.007]);
    cases! {
        drift_ratio(cm(1.2), cm(250.0)) => 0.0048, // 1.2 / 250
        stability_index(tf(900.0), 0.006, tf(80.0), 6.0) => 0.01125, // 900 · 0.006 / (80 · 6)
    }
}

/// E.030-2026 art. 52.
#[test]
fn joints_and_setbacks() {
    cases! {
        min_joint(&hazard(Y2026), cm(1200.0)) => cm(9.66), // 0.02 · 0.35 · 1.15 · 1200
        min_joint(&hazard(Y2018), cm(1200.0)) => cm(7.2), // 0.006 · 1200
        min_joint(&hazard(Y2003), cm(1200.0)) => cm(5.8), // 3 + 0.004 · (1200 − 500)
        min_joint(&hazard(Y2026), cm(250.0)) => cm(3.0),
        joint(cm(7.0), cm(8.0), cm(5.0)) => cm(8.6667), // 2 / 3 · (8 + 5)
        joint(cm(7.0), cm(2.0), cm(5.0)) => cm(7.0),
        setback(cm(7.0), cm(9.0), cm(0.0)) => cm(6.0), // 2 / 3 · 9
        setback(cm(7.0), cm(3.0), cm(3.5)) => cm(7.0), // 7 / 2 + 3.5
    }
}

/// E.030-2026 art. 53.
#[test]
fn redundancy() {
    cases! {
        shear_without_redundancy(REDUNDANCY_FACTOR, tf(14.0)) => tf(17.5), // 1.25 · 14
    }
}

/// E.030-2026 art. 55 to 60, and E.030-2003 art. 23.
#[test]
fn walls_across_their_plane() {
    cases! {
        wall_acceleration(&hazard(Y2026), Exposure::Outer, &[Some(0.4), Some(0.6)]) => 1.5, // 3 · (0.4 + 0.6) / 2
        wall_acceleration(&hazard(Y2026), Exposure::Inner, &[Some(0.4)]) => 0.8, // 2 · 0.4
        // (0.5 · 0.52325 + 2 · 0.4) / 2
        wall_acceleration(&hazard(Y2026), Exposure::Inner, &[None, Some(0.4)]) => 0.53081,
        wall_acceleration(&hazard(Y2026), Exposure::Inner, &[Some(0.1)]) => 0.26162, // 0.5 · 0.35 · 1.3 · 1.15
        wall_acceleration(&hazard(Y2026), Exposure::Fence, &[None]) => 0.26162, // 0.5 · 0.35 · 1.3 · 1.15
        wall_acceleration(&hazard(Y2003), Exposure::Outer, &[None]) => 0.5915, // 0.35 · 1.3 · 1.3
        wall_acceleration(&hazard(Y2003), Exposure::Inner, &[None]) => 0.4095, // 0.35 · 1.3 · 0.9
        wall_acceleration(&hazard(Y2003), Exposure::Fence, &[None]) => 0.273, // 0.35 · 1.3 · 0.6
    }
}

/// E.030-2026 art. 64.
#[test]
fn overturning() {
    cases! {
        overturning_moment(overturning_factor(Y2026), tf_m(400.0)) => tf_m(480.0), // 1.2 · 400
        overturning_moment(overturning_factor(Y2003), tf_m(400.0)) => tf_m(600.0), // 1.5 · 400
        restoring_moment(tf(160.0), m(4.5)) => tf_m(720.0), // 160 · 4.5
    }
}

/// The code of 1977, whose C is kept between 0.16 and 0.40.
#[test]
fn base_shear_of_1977() {
    cases! {
        code_of_1977::period(m(12.0), m(16.0)) => seconds(0.27), // 0.09 · 12 / √(16)
        code_of_1977::coefficient(1.2, seconds(0.9), seconds(0.6), 4.0) => 0.096, // 1.2 · 0.8 / (0.9 / 0.6 + 1) / 4
        code_of_1977::coefficient(1.2, seconds(0.2), seconds(0.6), 4.0) => 0.12, // 1.2 · 0.40 / 4
        code_of_1977::coefficient(1.2, seconds(3.0), seconds(0.6), 4.0) => 0.048, // 1.2 · 0.16 / 4
    }
}
