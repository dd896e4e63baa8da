//! Confining columns and bond beams.

use crate::base::units::{cm, cm2, kgf_cm2, m};
use crate::codes::cases::{cases, kgf, tf, tf_m};
use crate::codes::e070::*;
/// A storey 2.5 m high of a wall 6 m long, with a shear of 24 tf.
fn wall(cracked: bool, mu: f64, longest_panel: f64, columns: usize) -> Confined {
    Confined {
        cracked,
        shear: tf(24.0),
        mu: tf_m(mu),
        height: m(2.5),
        length: m(6.0),
        longest_panel: m(longest_panel),
        columns,
    }
}

fn tie(width: f64, depth: f64) -> Tie {
    Tie { width: cm(width), depth: cm(depth), fc: kgf_cm2(175.0), fy: kgf_cm2(4200.0) }
}

/// E.070-2006 art. 27 a.
#[test]
fn tallest_confined_building() {
    assert_eq!(MAX_CONFINED, (5, m(15.0)));
}

/// E.070-2006 art. 27 c.
#[test]
fn from_the_moderate_to_the_severe_earthquake() {
    cases! {
        amplification(tf(15.0), tf(6.0)) => 2.5, // 15 / 6
        amplification(tf(9.0), tf(6.0)) => 2.0, // max(9 / 6, 2)
        amplification(tf(24.0), tf(6.0)) => 3.0, // min(24 / 6, 3)
        amplification(tf(24.0), tf(0.0)) => 3.0,
    }
}

/// E.070-2006 art. 27.1, with Vm = 12 tf and 0.05 f'm = 3.25 kgf/cm².
#[test]
fn when_horizontal_steel_is_needed() {
    for (vu, stress, first_of_four, needed) in
        [(11.9, 3.2, false, false), (12.0, 3.2, false, true), (11.9, 3.25, false, true), (11.9, 3.2, true, true)]
    {
        assert_eq!(needs_horizontal_steel(tf(vu), tf(12.0), kgf_cm2(stress), kgf_cm2(65.0), first_of_four), needed);
    }
}

/// E.070-2006 art. 27.3, Table 11, and E.070-2006 art. 27.4 for a storey that does not crack.
#[test]
fn forces_in_columns() {
    let end = |wall: Confined| wall.end_column((tf(5.0), tf(8.0)));
    let (cracked, uncracked) = (wall(true, 90.0, 4.0, 3), wall(false, 90.0, 4.0, 3));
    cases! {
        end(cracked).shear => tf(6.0), // 1.5 · 24 · 4 / (6 · (3 + 1))
        end(wall(true, 90.0, 4.0, 2)).shear => tf(12.0), // 1.5 · 24 · 6 / (6 · (2 + 1)), Lm = L
        end(wall(true, 90.0, 2.0, 4)).shear => tf(3.6), // 1.5 · 24 · 3 / (6 · (4 + 1)), Lm = L / 2
        end(cracked).tension => tf(5.0), // (90 − 24 · 2.5 / 2) / 6 − 5
        end(cracked).compression => tf(18.0), // 8 + (90 − 24 · 2.5 / 2) / 6
        end(wall(true, 42.0, 4.0, 3)).tension => tf(0.0), // max((42 − 24 · 2.5 / 2) / 6 − 5, 0)
        // 8 + (24 · 2.5 / 2 − 18) / 6, a negative M loads the other end
        end(wall(true, 18.0, 4.0, 3)).compression => tf(10.0),
        cracked.interior_column(tf(7.0)).shear => tf(4.0), // 24 · 4 / (6 · (3 + 1))
        cracked.interior_column(tf(7.0)).tension => tf(3.0), // 24 · 2.5 / 6 − 7
        cracked.interior_column(tf(12.0)).tension => tf(0.0), // max(24 · 2.5 / 6 − 12, 0)
        cracked.interior_column(tf(7.0)).compression => tf(2.0), // 7 − 24 · 2.5 / (2 · 6)
        end(uncracked).shear => tf(0.0),
        end(uncracked).tension => tf(10.0), // 90 / 6 − 5
        end(uncracked).compression => tf(23.0), // 8 + 90 / 6
        uncracked.interior_column(tf(7.0)).tension => tf(0.0),
        uncracked.interior_column(tf(7.0)).compression => tf(7.0),
    }
}

/// E.070-2006 art. 27.3 a.1, with the cover of E.070-2006 art. 11.10.
#[test]
fn section_and_core_of_a_column() {
    let column = tie(13.0, 25.0);
    cases! {
        column.area() => cm2(325.0), // 13 · 25
        column.core() => cm2(189.0), // (13 − 4) · (25 − 4)
        tie(4.0, 25.0).core_width() => cm(0.5), // so that nothing is divided by zero
        column.needed_area(kgf(9000.0)) => cm2(302.52), // 9000 / (0.2 · 175 · 0.85)
        column.needed_area(kgf(3000.0)) => cm2(195.0), // 15 · 13
        column.needed_core(kgf(24_000.0), cm2(4.0)) => cm2(150.94), // 4 + (24000 / 0.7 − 4 · 4200) / (0.85 · 0.8 · 175)
        column.needed_core(kgf(5000.0), cm2(4.0)) => cm2(0.0), // the bars alone carry it
    }
}

/// E.070-2006 art. 27.3 a.2 and E.070-2006 art. 27.4.
#[test]
fn steel_of_a_column() {
    let column = tie(13.0, 25.0);
    let forces = |shear, tension| ColumnForces { shear: kgf(shear), tension: kgf(tension), compression: kgf(0.0) };
    cases! {
        column.min_steel() => cm2(2.0), // 4 · 0.50
        tie(23.0, 30.0).min_steel() => cm2(2.875), // 0.1 · 175 · 23 · 30 / 4200
        column.column_steel(&forces(6000.0, 7000.0), true, true) => cm2(3.6415), // (6000 / 1.0 + 7000) / (0.85 · 4200)
        column.column_steel(&forces(6000.0, 7000.0), true, false) => cm2(4.0616), // (6000 / 0.8 + 7000) / (0.85 · 4200)
        column.column_steel(&forces(0.0, 10_000.0), false, false) => cm2(2.6455), // 10000 / (0.9 · 4200)
        column.column_steel(&forces(1000.0, 0.0), true, true) => cm2(2.0), // 4 · 0.50
    }
}

/// E.070-2006 art. 27.3 a.3.
#[test]
fn stirrups_of_a_column() {
    let [s1, s2, s3, s4] = tie(13.0, 25.0).stirrup_spacings(cm2(0.64));
    cases! {
        s1 => cm(7.9059), // 0.64 · 4200 / (0.3 · 9 · 175 · (325 / 189 − 1))
        s2 => cm(14.222), // 0.64 · 4200 / (0.12 · 9 · 175)
        s3 => cm(6.25), // 25 / 4
        s4 => cm(10.0),
        tie(13.0, 15.0).stirrup_spacings(cm2(0.64))[2] => cm(5.0), // max(15 / 4, 5)
        stirrup_spacing(cm(4.0), cm(14.0), cm(6.0), cm(10.0)) => cm(4.0),
        stirrup_spacing(cm(8.0), cm(5.0), cm(6.0), cm(10.0)) => cm(5.0),
        stirrup_spacing(cm(8.0), cm(14.0), cm(6.0), cm(10.0)) => cm(6.0),
        stirrup_spacing(cm(12.0), cm(14.0), cm(11.0), cm(10.0)) => cm(10.0),
    }
}

/// E.070-2006 art. 27.3 b.
#[test]
fn bond_beam() {
    cases! {
        wall(true, 90.0, 4.0, 3).beam_tension() => tf(8.0), // 24 · 4 / (2 · 6)
        wall(false, 90.0, 6.0, 2).beam_tension() => tf(12.0), // 24 · 6 / (2 · 6)
        tie(13.0, 20.0).beam_steel(kgf(12_000.0)) => cm2(3.1746), // 12000 / (0.9 · 4200)
        tie(13.0, 20.0).beam_steel(kgf(3000.0)) => cm2(2.0), // 4 · 0.50
    }
}
