//! A. San Bartolomé's four-storey example (PUCP, 2006), and the band of two ETABS models of it (UCSP, 2026). In tf.

use std::ops::RangeInclusive;

use serde_json::{Value, json};

use super::TWO_DECIMALS;
use crate::support::*;

/// Both sources couple the walls by their lintels.
fn coupled() -> Value {
    Folder::example("lima-apartments")
        .edit("project.toml", "id = \"main\"", "id = \"main\"\nmodel = { coupling = \"beams\" }")
        .block()
}

/// The two ETABS models differ only in their idealisation, so a third agrees if it lies between them, as printed.
fn band(shells: f64, frames: f64, rounding: f64) -> RangeInclusive<f64> {
    shells.min(frames) - rounding..=shells.max(frames) + rounding
}

fn ground_wall<'a>(block: &'a Value, id: &str) -> &'a Value {
    one(&block["walls"], json!({"id": id, "storey": 1}))
}

/// Each to half of its last printed digit.
#[test]
fn density_and_axial_limit() {
    let block = coupled();
    let density = |direction: &str| one(&block["checks"], json!({"id": "e070.density", "direction": direction}));
    assert_near(&density("y")["demand"], 0.0321, 5e-5);
    assert_near(&density("y")["capacity"], 0.0374, 5e-5);
    // In X the concrete walls give 0.0167, through Ec / Em. He rounds Ec up by 0.8 %, to 200,000 kgf/cm².
    assert_near(&density("x")["capacity"], 0.0480, 5e-5 + 0.008 * 0.0167);
    let axial = one(&block["checks"], json!({"id": "e070.axial", "element": "X1L", "storey": 1}));
    assert_near(&axial["capacity"], 93.8 * TF / 1e3, 0.05 * TF / 1e3);
}

/// He rounds α to two decimals, and it multiplies 0.5 v'm t L.
#[test]
fn wall_strengths_from_his_forces() {
    let walls = "wall,storey,direction,length [m],thickness [cm],material,confined\nX1,1,x,3.13,13,brick,yes\nX3,1,y,3.13,13,brick,yes\n";
    let folder = Folder::starter()
        .edit("project.toml", "clay-handmade", "clay-industrial")
        .edit("storeys.csv", "2,2.70,2.50,72,47\n", "")
        .with("walls.csv", walls)
        .with_table("forces", "wall,storey,pg [tf],ve [tf],me [tf m]\nX1,1,14.20,6.29,34.22\nX3,1,19.89,5.72,22.51\n");
    let tolerance = TWO_DECIMALS * (1.0 + 0.5 * 81.0 * 0.13 * 3.13);
    let block = folder.block();
    for (wall, printed) in [("X1", 12.82), ("X3", 17.76)] {
        assert_near(&ground_wall(&block, wall)["vm_kn"], printed * TF, tolerance * TF);
    }
}

/// The shears are compared at the models' mean weight of 454 tf.
fn wall_shear(block: &Value, wall: &str) -> f64 {
    number(&ground_wall(block, wall)["ve_kn"]) * 454.0 / number(&block["weight_kn"])
}

fn storey_strength(block: &Value, direction: &str) -> f64 {
    let pattern = json!({"id": "e070.storey-shear", "storey": 1, "direction": direction});
    number(&one(&block["checks"], pattern)["capacity"]) / TF
}

#[test]
fn the_shear_of_y7_and_the_strength_in_x_are_in_the_band() {
    let block = coupled();
    let (shear, strength) = (wall_shear(&block, "Y7"), storey_strength(&block, "x"));
    assert!(band(8.32, 9.73, TWO_DECIMALS).contains(&shear), "{shear}");
    assert!(band(203.0, 146.8, 0.05).contains(&strength), "{strength}");
}

#[test]
fn known_disagreement_in_weight_and_gravity_loads() {
    let block = coupled();
    let cause = "The plan has no sills, lintels or stair.";
    let weight = number(&block["weight_kn"]) / TF;
    known_disagreement("Lima, weight in tf", weight, band(451.84, 456.57, TWO_DECIMALS), 418.0, cause);
    for (wall, printed, recorded, cause) in
        [("X1L", 14.20, 13.8, cause), ("X3L", 19.89, 20.1, "Not traced: his tributary areas are not known.")]
    {
        let load = number(&ground_wall(&block, wall)["pg_kn"]) / TF;
        let agreement = printed - TWO_DECIMALS..=printed + TWO_DECIMALS;
        known_disagreement(&format!("Lima, Pg of {wall} in tf"), load, agreement, recorded, cause);
    }
}

#[expect(clippy::approx_constant, reason = "6.28 is a shear")]
#[test]
fn known_disagreement_in_wall_shears_and_the_strength_in_y() {
    let block = coupled();
    let cause = "Not traced: Pirca's plane frames are a third idealisation.";
    for (wall, shells, frames, recorded) in
        [("X1L", 7.03, 7.15, 7.62), ("X3L", 6.41, 6.73, 6.28), ("X5L", 7.92, 7.91, 7.83), ("X7", 6.68, 6.00, 5.77)]
    {
        let agreement = band(shells, frames, TWO_DECIMALS);
        known_disagreement(&format!("Lima, Ve of {wall} in tf"), wall_shear(&block, wall), agreement, recorded, cause);
    }
    known_disagreement("Lima, ΣVm in Y in tf", storey_strength(&block, "y"), band(247.9, 196.6, 0.05), 187.0, cause);
}

#[test]
fn known_disagreement_in_period_and_drifts() {
    let block = coupled();
    let cause = "Plane frames are more flexible than the ETABS models.";
    let along_y = items(&block["modes"]).iter().find(|mode| number(&mode["mass_y_pct"]) > 50.0).unwrap();
    // Only the shells' period is printed. That of the frames is longer by the root of the ratio of their drifts.
    let agreement = band(0.171, 0.171 * (1.39_f64 / 1.33).sqrt(), 5e-4);
    known_disagreement("Lima, period in Y in s", number(&along_y["period_s"]), agreement, 0.189, cause);
    let cause = format!("{cause} Pirca also reads drift at the floor's edge.");
    for (direction, shells, frames, recorded) in [("x", 1.21, 1.30, 1.97), ("y", 1.33, 1.39, 1.80)] {
        let drifts = items(&block["storeys"]).iter().map(|storey| 1e3 * number(&storey["drift"][direction]));
        let (what, agreement) = (format!("Lima, drift in {direction} in ‰"), band(shells, frames, TWO_DECIMALS));
        known_disagreement(&what, drifts.fold(0.0, f64::max), agreement, recorded, &cause);
    }
}
