//! Cases worked by hand, in newtons and millimetres.

use super::*;
use crate::base::units::{cm2, kn, kn_m, m, m2, mm, mpa};
use crate::codes::cases::cases;

/// Its hoops are too far apart to confine it, and under this load both faces' bars yield.
fn column() -> Column {
    Column {
        depth: mm(400.0),
        width: mm(400.0),
        inset: mm(40.0),
        span: m(1.6),
        steel: cm2(20.0),
        face_steel: cm2(10.0),
        hoop_area: cm2(1.6),
        hoop_spacing: [mm(400.0); 2],
        splice: None,
        fc: mpa(25.0),
        fy: mpa(400.0),
        hoop_fy: mpa(400.0),
        axial: kn(850.0),
    }
}

#[test]
fn a_column() {
    let (tall, short) = (column(), Column { span: m(0.6), ..column() });
    let lapped = Column { splice: Some((mm(300.0), mm(21.0))), ..tall };
    let hooped = Column { hoop_spacing: [mm(100.0); 2], ..tall };
    let modes = [1.6, 1.2, 0.6].map(|span| Column { span: m(span), ..tall }.response().mode);
    assert_eq!(modes, [Mode::Flexure, Mode::FlexureShear, Mode::Shear]);
    cases! {
        tall.moment() => kn_m(268.3), // a block of 850000 / (21.25 · 400) = 100: 850000 · 150 + 440000 · 320
        tall.shear() => kn(250.41), // 1.3 (2.5 · 128000 · √3.125 / 4 + 160 · 400 · 0.8)
        short.response().strength => kn(434.26), // 1.3 (2.5 · 128000 · √3.125 / 2 + 51200)
        lapped.moment() => kn_m(210.703), // bars at 1.25 (300 / 800)^(2/3) · 400 = 260.01
        hooped.moment() => kn_m(272.61), // a block of 21.25 + 2 · 0.75 · 0.004 · 400 = 23.65, 89.85 deep
        hooped.response().drift.median => 0.030253, // 0.323 · exp(−1.27 · 0.2125) · 0.004^0.38
        hooped.response().drift.cautious => 0.019098, // times exp(−0.46)
        Column { axial: kn(9000.0), ..tall }.response().strength => kn(0.0), // its load alone crushes it
    }
}

#[test]
fn a_wall() {
    let slender = Wall {
        length: m(2.0),
        thickness: mm(200.0),
        span: m(8.0),
        overhang: m2(0.0),
        end_area: cm2(400.0),
        end_steel: cm2(10.0),
        vertical: 0.0,
        horizontal: 0.0025,
        fc: mpa(25.0),
        fy: mpa(400.0),
        axial: kn(1700.0),
    };
    let squat = Wall { span: m(0.5), ..slender };
    assert_eq!([slender, squat].map(|wall| wall.response().mode), [Mode::Flexure, Mode::Shear]);
    cases! {
        slender.moment() => kn_m(2152.0), // a block of 1700000 / (21.25 · 200) = 400: 1700000 · 800 + 440000 · 1800
        slender.shear() => kn(663.0), // (0.625 · 400000 + 0.28 · 2100000) / √4 + 0.61 · 400000
        squat.response().strength => kn(1920.0), // 838000 / √0.25 + 244000
        Wall { overhang: cm2(800.0), ..slender }.shear() => kn(688.0), // 0.625 · 80000 / √4 more
        squat.response().drift.median => 0.012, // 1.5 · 4 / 3 · 0.006
    }
}

#[test]
fn an_infilled_frame() {
    let infill = Infill { length: m(4.0), thickness: mm(200.0), fm: mpa(4.0) };
    let solid = InfilledFrame {
        infill,
        height: m(3.2),
        opening: m2(0.0),
        column: column(),
        beam_depth: mm(500.0),
        beam_steel: cm2(10.0),
    };
    let thin = InfilledFrame { infill: Infill { thickness: mm(50.0), ..infill }, ..solid };
    cases! {
        infill.strength() => kn(432.0), // 0.27 · √4 · 200 · 4000
        Infill { fm: mpa(20.0), ..infill }.strength() => kn(482.99), // 0.27 · √5 · 800000
        solid.response().strength => kn(654.69), // the beam hinges at 440 · 500 · 400: 432 + 2 (268.3 + 88) / 3.2
        thin.response().strength => kn(216.0), // twice the panel's 108
        InfilledFrame { opening: m2(3.2), ..solid }.response().strength => kn(438.69), // 432 (1 − √0.25) + 222.69
    }
}

#[test]
fn a_plain_wall() {
    cases! {
        Drift::of_plain_wall(false, 0.5, 1.0).median => 0.00275, // 0.0055 · 0.5
        Drift::of_plain_wall(true, 2.0, 3.0).cautious => 0.0084306, // 0.0081 · 1.6 · exp(−0.43)
    }
}
