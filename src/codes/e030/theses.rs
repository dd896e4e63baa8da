//! E.030's formulas against theses whose factors no project can ask for. Figures are the recomputed ones, in tf.

use super::irregularity::{self, Kind, Severity, Storeys};
use super::*;
use crate::base::units::{Force, GRAVITY, Length, cm, kn, m, seconds};

fn tf(tonnes: f64) -> Force {
    kn(GRAVITY * tonnes)
}

#[track_caller]
fn assert_all(found: impl IntoIterator<Item = f64>, expected: &[f64], share: f64) {
    let found: Vec<f64> = found.into_iter().collect();
    assert!(
        found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| (a / b - 1.0).abs() <= share),
        "{found:?}"
    );
}

fn tonnes(forces: &[Force]) -> impl Iterator<Item = f64> {
    forces.iter().map(|force| force.value / 1e3 / GRAVITY)
}

fn in_zone_4(edition: Edition, soil: Profile) -> Hazard {
    Hazard { edition, z: 0.45, u: 1.0, ground: ground(edition, Zone::Z4, soil, None).unwrap() }
}

fn stacked(weights: &[f64], height: f64) -> Vec<(Force, Length)> {
    weights.iter().zip(1..).map(|(weight, storey)| (tf(*weight), m(height * f64::from(storey)))).collect()
}

fn lodge() -> Hazard {
    Hazard {
        edition: Edition::Y2003,
        z: 0.4,
        u: 1.3,
        ground: ground(Edition::Y2003, Zone::Z3, Profile::S3, None).unwrap(),
    }
}

/// Oribe and Herrada (2015).
#[test]
fn lodge_storey_shears() {
    for (weights, elevations, r, shears) in [
        ([148.24, 124.80, 29.30], [2.9, 5.8, 8.45], 4.5, [122.28, 84.77, 21.61]),
        ([135.40, 133.24, 107.60], [2.9, 5.8, 8.7], 6.0, [114.13, 92.80, 50.84]),
        // Its drifts take R = 6, but these shears follow from R = 8.
        ([92.297, 99.458, 70.742], [3.1, 6.4, 9.7], 8.0, [59.72, 49.10, 25.47]),
        ([113.07, 114.36, 78.14], [3.1, 6.4, 9.7], 8.0, [69.52, 56.28, 28.63]),
    ] {
        let floors: Vec<_> = weights.into_iter().zip(elevations).map(|(w, h)| (tf(w), m(h))).collect();
        let forces = static_forces(&lodge(), r, seconds(0.2), &floors);
        assert_all(tonnes(&[0, 1, 2].map(|storey| forces.storey_shear(storey))), &shears, 4e-4);
    }
}

/// The thesis skips the scaling, and calls a gap of 3 cm solved.
#[test]
fn lodge_drifts_scaling_and_joint() {
    let inelastic = reduction(Edition::Y2003, 8.0, 0.9, 1.0) * displacement_factor(Edition::Y2003, false);
    assert_all(
        [6.343 / 3100.0, 7.532 / 3300.0, 3.044 / 3300.0].map(|drift| drift * inelastic),
        &[0.00921, 0.01027, 0.00415],
        1e-3,
    );
    assert_all([min_modal_share(false) * 59.72 / 42.72], &[1.258], 1e-3);
    let min = min_joint(&lodge(), cm(970.0));
    assert_all(
        [joint(m(0.0), cm(5.41), cm(0.69)).result.value, joint(min, cm(1.8), m(0.0)).result.value],
        &[0.0407, 0.0488],
        1e-3,
    );
}

const GOLF: [f64; 9] =
    [275.183842, 272.986009, 272.986009, 272.986009, 272.986009, 273.535467, 271.515392, 242.072051, 105.206855];

#[test]
fn golf_forces_spectrum_and_scaling() {
    let hazard = in_zone_4(Edition::Y2016, Profile::S2);
    let forces = |period| static_forces(&hazard, 4.5, seconds(period), &stacked(&GOLF, 2.65)).floor_forces;
    assert_all(tonnes(&forces(0.306)), &[15.511, 30.775, 46.162, 61.55, 76.937, 92.51, 107.13, 109.16, 53.372], 1e-3);
    assert_all(tonnes(&forces(0.538)), &[15.022, 30.199, 45.648, 61.198, 76.823, 92.693, 107.66, 109.97, 53.891], 1e-3);
    let accelerations = [0.0, 0.59, 0.7, 1.0, 1.5, 1.99].map(|period| 9.81 * hazard.spectrum(seconds(period)) / 4.5);
    assert_all(accelerations, &[2.5751, 2.5751, 2.2072, 1.5451, 1.0301, 0.77642], 2e-4);
    assert_all(
        [710.0 / 472.82, 720.0 / 512.05].map(|shortfall| min_modal_share(false) * shortfall),
        &[1.3515, 1.2655],
        1e-3,
    );
}

/// The thesis uses the 2003 joint under the 2016 edition, and mistypes the weight over storey 7.
#[test]
fn golf_joint_and_stability() {
    let [old, new] = [lodge(), in_zone_4(Edition::Y2016, Profile::S2)].map(|hazard| min_joint(&hazard, cm(2385.0)));
    let found = [
        old,
        setback(old, cm(11.4), m(0.0)).result,
        new,
        setback(new, cm(11.4), m(0.0)).result,
        setback(new, cm(14.27), m(0.0)).result,
    ];
    assert_all(found.map(|length| 100.0 * length.value), &[10.54, 7.6, 14.31, 7.6, 9.5133], 1e-3);
    let drifts = [1.115, 1.555, 1.778, 1.831, 1.839, 1.812, 1.648, 1.476, 1.277];
    let shears = [512.04, 497.37, 471.4, 433.06, 382.28, 318.95, 242.44, 152.08, 54.88];
    let indices =
        (0..9).map(|at| stability_index(tf(GOLF[at..].iter().sum()), drifts[at] / 265.0, tf(shears[at]), 4.5));
    assert_all(
        indices,
        &[0.0041259, 0.0052023, 0.0054126, 0.0050996, 0.0047009, 0.0042511, 0.0035273, 0.0028264, 0.0020529],
        1e-3,
    );
}

const MIRAFLORES_MASSES: [f64; 6] = [50.4, 50.4, 50.32, 50.25, 50.25, 45.45];

/// The printed shears are for 2967 tf, and not the 2915 that the thesis states.
#[test]
fn miraflores_forces_drifts_and_setback() {
    let hazard = in_zone_4(Edition::Y2018, Profile::S1);
    let forces = |period| {
        static_forces(&hazard, 4.5, seconds(period), &stacked(&MIRAFLORES_MASSES.map(|mass| 9.81 * mass), 3.0))
    };
    assert_all(tonnes(&forces(0.587).floor_forces), &[22.953, 47.312, 72.116, 97.23, 122.72, 134.26], 2e-3);
    assert_all(tonnes(&forces(0.383).floor_forces), &[35.76, 71.519, 107.11, 142.61, 178.27, 193.48], 2e-3);
    assert_all(
        tonnes(&[forces(0.587).base_shear]).map(|shear| min_modal_share(false) * shear / 438.22),
        &[1.0199],
        2e-3,
    );
    let inelastic = 4.5 * displacement_factor(Edition::Y2018, false);
    assert_all(
        [0.0036, 0.0052, 0.0053, 0.0054].map(|sway| inelastic * sway / 3.0),
        &[0.00459, 0.00663, 0.0067575, 0.006885],
        1e-3,
    );
    // The thesis adopts 7.5 cm.
    assert_all(
        [0.0301, 0.0124]
            .map(|roof| 100.0 * setback(min_joint(&hazard, m(18.0)), m(inelastic * roof), m(0.0)).result.value),
        &[7.6755, 5.4],
        1e-3,
    );
}

#[test]
fn miraflores_is_regular_in_height() {
    let stiffness = [159899.96, 108723.22, 87953.85, 72083.02, 58012.98, 32713.89];
    let soft = |storey| {
        irregularity::soft_storey(Edition::Y2018, &Storeys { stiffness: &stiffness, drift: &[], area: &[] }, storey)
    };
    assert_all((0..5).map(|storey| soft(storey)[0].value), &[1.4707, 1.2361, 1.2202, 1.2425, 1.7733], 1e-3);
    assert_all((0..3).map(|storey| soft(storey)[1].value), &[1.7849, 1.4958, 1.6207], 1e-3);
    let weak = |storey| irregularity::weak_storey(Edition::Y2018, &[14.38, 13.79, 13.79, 13.59, 13.59, 13.59], storey);
    let all = (0..6).flat_map(|storey| {
        soft(storey).into_iter().chain(weak(storey)).chain(irregularity::abrupt_change(
            Kind::Mass,
            &MIRAFLORES_MASSES,
            storey,
        ))
    });
    assert_eq!(all.map(|finding| finding.severity).max(), Some(Severity::Regular));
}

/// The thesis measures torsion at the centre of mass, as 2016 does.
#[test]
fn miraflores_is_irregular_in_plan() {
    let torsion =
        |edge: f64, centre: f64| irregularity::torsion(Edition::Y2016, [3.825 * edge, 0.0], 3.825 * centre, 0.007);
    let twisted = torsion(0.00184, 0.001233).unwrap();
    assert_all(
        [twisted.value, reduction(Edition::Y2018, 6.0, 1.0, twisted.factor(Edition::Y2018))],
        &[1.4923, 4.5],
        1e-3,
    );
    assert_eq!(torsion(0.000787, 0.0006), None);
    assert_eq!(irregularity::re_entrant(7.2 / 19.9).severity, Severity::Irregular);
    let cuts = [6250.0, 12450.0, 9950.0].map(|cut| {
        irregularity::diaphragm(Edition::Y2018, 15.8 / 409.9, cut / 39800.0)
            .map(|finding| finding.severity > Severity::Regular)
    });
    assert_eq!(cuts, [[false, true], [false, false], [false, false]]);
}

/// Paredes Chuquilín (2018), whose printed base shear is for 2675.65 tf and not the storeys' 3105.46.
#[test]
fn paredes_forces_spectrum_and_joint() {
    let (hazard, r) = (in_zone_4(Edition::Y2016, Profile::S3), reduction(Edition::Y2016, 6.0, 0.75, 0.9));
    let weights = [405.640263, 403.418396, 403.411038, 403.411038, 403.411038, 403.411038, 403.464012, 279.297273];
    let forces =
        static_forces(&hazard, r, System::ConcreteWalls.period(m(21.2), true, false), &stacked(&weights, 2.65));
    assert_all(tonnes(&forces.floor_forces), &[28.443, 56.575, 84.861, 113.15, 141.43, 169.72, 198.03, 156.67], 1e-3);
    let accelerations =
        [0.0, 1.0, 1.1, 1.6, 1.7, 2.5, 4.0].map(|period| GRAVITY * hazard.spectrum(seconds(period)) / r);
    assert_all(accelerations, &[2.9965, 2.9965, 2.7241, 1.8728, 1.6589, 0.7671, 0.29965], 1e-3);
    assert_all([min_joint(&hazard, cm(2120.0)).value], &[0.1272], 1e-9);
    assert!(0.0071 > System::ConcreteWalls.drift_limit() && 0.0063 < System::ConcreteWalls.drift_limit());
}

/// The thesis prints 383.98 tf, having left the roof tank out of the weight.
#[test]
fn offices_under_the_code_of_1977() {
    let period = code_of_1977::period(m(24.4), m(21.3));
    let shear = 3267.81 * code_of_1977::for_building(Zone::Z4, Profile::S2, Category::C, System::ConcreteWalls, period);
    assert_all([period.value, shear], &[0.47582, 392.14], 1e-3);
}

/// Tables 4 to 6 of the 2026 text: halfway through S3's velocities, and on the rising branch.
#[test]
fn the_2026_site_factors_follow_vs30() {
    let ground = ground(Edition::Y2026, Zone::Z4, Profile::S3, Some(crate::base::units::m_s(275.0))).unwrap();
    let hazard = Hazard { edition: Edition::Y2026, z: 0.45, u: 1.0, ground };
    assert_all([ground.s, ground.tp.value, ground.tl.unwrap().value], &[1.15, 0.75, 1.8], 1e-9);
    assert_all(
        [hazard.spectrum(seconds(0.075)) / hazard.zus(), hazard.amplification(seconds(0.075))],
        &[1.75, 2.5],
        1e-9,
    );
    assert_all([min_joint(&hazard, m(10.0)).value], &[0.1035], 1e-9);
}
