//! Walls loaded across their plane.

use crate::base::units::{cm, kgf_cm2, kgf_m2, m};
use crate::codes::cases::{cases, tf_m};
use crate::codes::e070::*;

/// E.070-2006 art. 29.6 and E.070-2006 art. 29.7.
#[test]
fn load_and_stress_across_a_wall() {
    cases! {
        face_load(0.8 * 0.4 * 0.9, kgf_m2(270.0)) => kgf_m2(77.76), // 0.8 · 0.4 · 0.9 · 270
        bending_stress(0.125, kgf_m2(80.0), cm(240.0), cm(13.0)) => kgf_cm2(2.045), // 6 · 0.125 · 0.008 · 240² / 13²
    }
}

/// E.070-2006 art. 29.7, Table 12.
#[test]
fn moment_coefficients() {
    let edges = [(true, true), (false, true), (true, false), (false, false)].map(|(top, sides)| Edges::of(top, sides));
    assert_eq!(edges, [Edges::Four, Edges::Three, Edges::Two, Edges::Base]);
    assert_eq!(edges.map(Edges::holds_top), [true, false, true, false]);
    let check = |edges: Edges, length, height, coefficient: f64, size| {
        let found = edges.bending(m(length), m(height));
        cases! { found.0 => coefficient, found.1 => m(size), }
    };
    let four = [0.0479, 0.0627, 0.0755, 0.0862, 0.0948, 0.1017, 0.118, 0.125];
    for (sides, coefficient) in [1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 3.0, 9.0].into_iter().zip(four) {
        check(Edges::Four, 2.0 * sides, 2.0, coefficient, 2.0);
    }
    let three = [0.060, 0.074, 0.087, 0.097, 0.106, 0.112, 0.128, 0.132, 0.133];
    for (sides, coefficient) in [0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.5, 2.0, 9.0].into_iter().zip(three) {
        check(Edges::Three, 2.0, 2.0 * sides, coefficient, 2.0);
    }
    check(Edges::Four, 2.0, 2.6, 0.0691, 2.0); // (0.0627 + 0.0755) / 2
    check(Edges::Three, 5.0, 2.0, 0.060, 5.0); // Under the table, 0.060 · 5² is less than a cantilever's 0.5 · 2².
    check(Edges::Three, 5.0, 1.0, 0.5, 1.0); // Here it is more than 0.5 · 1².
    check(Edges::Two, 4.0, 2.4, 0.125, 2.4);
    check(Edges::Base, 4.0, 2.4, 0.5, 2.4);
}

/// E.070-2006 art. 30, with f'm = 65 and f't = 1.5 kgf/cm².
#[test]
fn bending_of_a_bearing_wall() {
    let allowed = |fa, buckling, first_storey| {
        allowable_bending(kgf_cm2(65.0), kgf_cm2(fa), kgf_cm2(buckling), PLAIN_TENSION, first_storey)
    };
    cases! {
        UNLOADED => 0.01,
        allowed(1.0, 9.4, false) => kgf_cm2(2.5), // 1.5 + 1
        allowed(9.0, 9.4, false) => kgf_cm2(9.6864), // 0.40 · 65 · (1.33 − 9 / 9.4)
        allowed(9.0, 9.4, true) => kgf_cm2(7.25), // 0.25 · 65 − 9
        allowed(13.0, 9.4, false) => kgf_cm2(0.0), // fa is over 1.33 Fa
        allowed(17.0, 13.0, true) => kgf_cm2(0.0), // fa is over 0.25 f'm
        allowed(1.0, 0.0, false) => kgf_cm2(0.0), // it buckles under any load
    }
}

/// E.070-2006 art. 31, with f't of E.070-2006 art. 29.8.
#[test]
fn bending_of_a_wall_that_bears_nothing() {
    cases! {
        PLAIN_TENSION => kgf_cm2(1.5),
        REINFORCED_TENSION => kgf_cm2(3.0),
    }
}

/// E.070-2006 art. 31.5.
#[test]
fn load_that_the_braces_take() {
    cases! {
        // 2 · 500 / (4 · 2.5²) + 16 · 500 / (2.5 · 20²)
        braced_load(tf_m(0.5), m(4.0), m(2.5), tf_m(0.5), m(20.0)) => kgf_m2(48.0),
        braced_load(tf_m(0.5), m(4.0), m(2.5), tf_m(0.5), m(4.0)) => kgf_m2(160.0), // 8 · 500 / (4 · 2.5²)
    }
}
