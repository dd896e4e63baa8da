//! Each mechanism against a calculation by hand, in kN and metres.

use super::{Body, Oscillator, Pull, Restraint, Strip, Top};

#[track_caller]
fn assert_is(found: Oscillator, onset: f64, collapse_at: f64, mass_share: f64) {
    let pairs = [(found.onset, onset), (found.collapse_at(), collapse_at), (found.mass_share, mass_share)];
    assert!(pairs.iter().all(|(found, wanted)| (found / wanted - 1.0).abs() < 2e-3), "{pairs:?}");
}

fn strip(span: f64) -> Strip {
    Strip { span, thickness: 0.2, weight: 4.0, crushing: 2000.0 }
}

#[test]
fn a_parapet() {
    // 0.15 by 1.0: α0 = t / h = 0.15, e* = 3/4, a0 = 0.2. It falls when its top has moved t, and d = 2/3 of that.
    assert_is(Body::wall(2.7, 0.075, 1.0).oscillator(None), 0.2, 0.1, 0.75);
}

#[test]
fn a_gable() {
    // 0.24 by 1.8: α0 = 0.12 / 0.6 = 0.2, e* = (1/9) / (1/6), a0 = 0.3, d0 = 0.2 · 0.9.
    assert_is(Body::gable(20.0, 0.12, 1.8).oscillator(None), 0.3, 0.18, 2.0 / 3.0);
}

#[test]
fn two_storeys_with_floor_loads() {
    // Walls of 12 kN and 3 m, 0.24 thick, floors of 6 and 2 kN. ΣW = 32, ΣWx = 3.84, ΣWy = 24·3 + 18 + 12 = 102,
    // ΣWy² = 24·12 + 54 + 72 = 414. α0 = 0.03765, e* = 102² / (32·414) = 0.7853, d0 = α0 · 414/102 = 0.1528.
    let storey = |floor: f64| Body::wall(12.0, 0.12, 3.0) + Body::load(floor, 0.12, 3.0);
    assert_is(
        (storey(6.0) + storey(2.0).raised(3.0)).oscillator(None),
        0.04794,
        0.1528,
        102.0 * 102.0 / (32.0 * 414.0),
    );
}

#[test]
fn ties_and_friction_are_lost_in_turn() {
    // 60 kN, 3 m, 0.4 thick: ΣWx = 12, ΣWy = 90. Friction of 9 kN at 1 m to 0.05 rad, a tie of 10 kN at 3 m to 0.01.
    // Bare: 12 / 67.5, d0 = 2 · 12/90. With friction: 21 / 67.5 to 2 · 0.05. With both: 51 / 67.5 to 2 · 0.01.
    let tie = Pull::default().with(Pull::at(20.0, 1.0), 0.5, 2.0);
    let restraints = [Restraint { moment: 9.0, rotation: 0.05 }, Restraint { moment: tie.moment, rotation: 0.01 }];
    let stages: Vec<Oscillator> = Body::wall(60.0, 0.2, 3.0).stages(&restraints).collect();
    assert_is(stages[0], 0.1778, 0.2667, 0.75);
    assert_is(stages[1], 0.3111, 0.1, 0.75);
    assert_is(stages[2], 0.7556, 0.02, 0.75);
}

#[test]
fn a_wall_with_two_wedges() {
    // The wall above, with two wedges 1.5 wide of 6 kN/m²: 27 kN at x = 0.9 and y = 2, with a mean y² of 4.5.
    // ΣWx = 36.3, ΣWy = 144, ΣWy² = 180 + 121.5. α0 = 0.2521, e* = 144² / (87·301.5) = 0.7905, d0 = α0 · 2.094.
    let body = Body::wall(60.0, 0.2, 3.0) + Body::wedge(6.0, 0.4, 1.5, 3.0).times(2.0);
    assert_is(body.oscillator(None), 0.3189, 0.5278, 0.7905);
}

#[test]
fn a_corner() {
    // Wedges of 27 kN at (0.5 + 0.2) / √2 and y = 2, a roof of 6 kN at (0.75 + 0.2) / √2 and y = 3.
    // ΣWx = 17.39, ΣWy = 72, ΣWy² = 175.5. α0 = 0.2416, e* = 72² / (33·175.5) = 0.8951, d0 = α0 · 2.4375.
    assert_is(Body::corner(6.0, 2.0, 0.4, 1.5, 3.0).oscillator(None), 0.2699, 0.5889, 0.8951);
}

#[test]
fn vertical_bending() {
    // W = 10, P = 8, t = 0.2 − 13/2000 = 0.1935. With the hinge at βh, α = 2t / (W h) · (18/β + 8/(1 − β)), which is
    // 50.1, 50 and 50.1 at β = 0.58, 0.6 and 0.62. α0 = 0.774, and it vanishes at t.
    assert_is(strip(2.5).rocking(8.0, Top::Slab), 1.032, 0.129, 0.75);
    // Pinned: 18/β + 4/(1 − β) = 38.97 at β = 0.68, so α0 = 0.6033. δ0 = t · 38.97 / (18/β + 8/(1 − β) = 51.46).
    assert_is(strip(2.5).rocking(8.0, Top::Pinned), 0.8044, 0.0977, 0.75);
}

#[test]
fn arches_upright_and_level() {
    // N = 60: the rise is √(0.17² − 0.001 · 2.5²/2) = 0.1605, q = 8 · 60 · 0.1605 / 6.25 = 12.33, α0 = 3.082.
    let upright = strip(2.5).arch(60.0, 0.001);
    assert_is(upright, 4.110, 0.1070, 0.75);
    // N = 20 over 4 m: √(0.19² − 0.008) = 0.1676, q = 1.676, α0 = 0.4191.
    let level = strip(4.0).arch(20.0, 0.001);
    assert_is(level, 0.5588, 0.1118, 0.75);
    // Together: 4.669 / (4.110/0.1070 + 0.5588/0.1118) = 0.1076.
    assert_is(upright.beside(&level), 4.669, 0.1076, 0.75);
}

#[test]
fn reinforcement_holds_until_it_breaks() {
    // 6 kN/m² on 4 kN/m² adds 1.5 / 0.75 = 2 g, up to 2/3 of 0.06.
    let strip = strip(2.5);
    assert_is(strip.reinforced(&strip.rocking(8.0, Top::Slab), 6.0, 0.06), 3.032, 0.04, 0.75);
}

#[test]
fn what_is_crushed_or_snaps_through_has_fallen() {
    let fallen =
        [strip(2.5).rocking(500.0, Top::Slab), strip(10.0).arch(20.0, 0.001), Body::default().oscillator(None)];
    assert!(fallen.iter().all(|found| found.onset == 0.0 && found.collapse_at() == 0.0));
}
