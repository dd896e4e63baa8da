//! The published steps that start from a thesis's own intermediate figures. The rest are tested through `pirca member`.

use super::section::reciprocal_load;
use super::*;
use crate::base::units::{Force, GRAVITY, cm, cm2, kn, m, ratio};
use crate::codes::bars;

fn tf(tonnes: f64) -> Force {
    kn(GRAVITY * tonnes)
}

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    assert!((found / expected - 1.0).abs() < 0.005, "{found} is not {expected}");
}

fn web(fc: f64, width: f64, effective: f64, factor: f64) -> Web {
    Web { width: cm(width), effective: cm(effective), factor, grades: Grades::usual(kgf_cm2(fc)) }
}

fn spacing(web: Web, shear: Force, legs: f64) -> f64 {
    ratio(web.spacing_for(shear, cm2(legs)), cm(1.0))
}

/// The theses take each Mn with no compression steel. Golf subtracts φVc from Vu / φ, and so prints 77 cm.
#[test]
fn beams_with_hinges_at_their_ends() {
    let golf = hinging_shear(tf(10.328 + 13.458) * m(1.0), m(3.5), tf(1.25 * 1.0 * 3.5 / 2.0));
    assert_close(ratio(golf, tf(1.0)), 8.9835);
    assert_close(spacing(web(210.0, 25.0, 44.0, 1.0), golf, 1.42), 123.76);
    let miraflores = hinging_shear(tf(140.75 + 71.941) * m(1.0), m(6.7), tf(1.25 * 7.7 * 6.7 / 2.0));
    assert_close(ratio(miraflores, tf(1.0)), 63.988);
    for (web, shear, legs, expected) in [
        (web(210.0, 70.0, 62.0, 1.0), miraflores, 2.58, 16.016),
        (web(210.0, 70.0, 62.0, 1.0), tf(47.4), 2.58, 29.95),
        (web(210.0, 30.0, 62.0, 1.0), tf(18.0), 1.42, 53.661),
        (web(210.0, 25.0, 44.0, 1.0), tf(0.85 * 9.52), 1.42, 244.9),
    ] {
        assert_close(spacing(web, shear, legs), expected);
    }
    assert_close(ratio(Detailing::Frames.beam_hoops(cm(44.0), bars::IN_5_8, bars::IN_3_8), cm(1.0)), 11.0);
}

#[test]
fn columns_in_shear() {
    let loaded = |fc, [width, depth, effective]: [f64; 3], load| {
        web(fc, width, effective, axial_factor(tf(load) / cm2(width * depth)))
    };
    let golf = loaded(280.0, [30.0, 70.0, 64.0], 130.0);
    assert_close(ratio(golf.concrete().result, tf(1.0)), 24.557);
    assert_close(spacing(golf, hinging_shear(tf(136.0) * m(1.0), m(2.65), tf(0.0)), 4.26), 31.967);
    assert_close(spacing(loaded(280.0, [35.0, 120.0, 114.0], 422.6), tf(163.85), 5.68), 20.611);
    assert_close(ratio(loaded(210.0, [25.0, 40.0, 34.0], 22.81).concrete().result, tf(1.0)), 7.59);
    let paredes =
        [confined_length(cm(235.0), cm(70.0)), Detailing::Walls.column_hoops(cm(30.0), bars::IN_1, bars::IN_3_8)[0]];
    assert_eq!(paredes, [cm(70.0), cm(10.0)]);
}

/// Three of the office's four columns fail, and the thesis keeps their steel.
#[test]
fn breslers_reciprocal_load() {
    assert_close(ratio(reciprocal_load(tf(280.0), tf(335.0), tf(427.0)), tf(1.0)), 237.27);
    for (share, area, kx, ky, load, expected, holds) in [
        (0.065, 1600.0, 0.585, 0.69, 151.57, 134.71, false),
        (0.055, 2250.0, 0.71, 0.78, 258.71, 241.33, false),
        (0.065, 2250.0, 0.86, 0.86, 313.49, 284.44, false),
        (0.055, 3000.0, 0.91, 1.01, 426.46, 464.46, true),
    ] {
        let unit = kgf_cm2(210.0) * cm2(area);
        let strength = reciprocal_load(kx * unit, ky * unit, 0.7 * (0.85 + share * 20.0) * unit);
        assert_close(ratio(strength, tf(1.0)), expected);
        assert_eq!(tf(load) <= strength, holds);
    }
}

#[test]
fn walls_amplified_shear_and_ends() {
    let moment = |tonnes: f64| tf(tonnes) * m(1.0);
    assert_close(94.91 * wall_amplification(moment(865.0), moment(256.457), 4.5), 320.12);
    assert_close(218.45 * wall_amplification(moment(3769.1), moment(2857.2), 4.5), 288.23);
    assert_close(ratio(boundary_limit(cm(836.0), 4.7 / 1870.0), cm(1.0)), 278.67);
    assert_close(ratio(boundary_length(cm(148.2), cm(836.0)), cm(1.0)), 74.1);
    // Miraflores takes a depth of 630 cm for its wall of 836.
    assert_close(spacing(web(280.0, 22.0, 630.0, 1.0), tf(288.23), 2.58), 31.58);
    assert_close(
        web(280.0, 25.0, 304.0, 0.0).needed(tf(335.71)).value / (kgf_cm2(4200.0) * cm2(25.0 * 304.0)).value,
        0.012373,
    );
}

#[test]
fn the_five_combinations() {
    let axial = |tonnes| Forces { axial: tf(tonnes), ..Forces::default() };
    for ([dead, live, quake], expected) in [
        ([23.8, 5.8, 85.8], [43.18, 122.8, -48.8, 107.22, -64.38]),
        ([313.5, 47.5, 28.7], [519.65, 479.95, 422.55, 310.85, 253.45]),
        ([217.0, 36.7, 48.3], [366.19, 365.43, 268.82, 243.6, 147.0]),
    ] {
        let all = Cases { dead: axial(dead), live: axial(live), quakes: [Some(axial(quake)), None], enveloped: false }
            .factored();
        assert_eq!(all.len(), 5);
        all.iter()
            .zip(expected)
            .for_each(|(combination, expected)| assert_close(ratio(combination.total.axial, tf(1.0)), expected));
    }
}
