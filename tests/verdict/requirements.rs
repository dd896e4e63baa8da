//! Each requirement is checked, or listed as not checked.

use super::*;

#[test]
fn an_adobe_opening_is_measured_between_braces() {
    let result = case("adobe-opening").check();
    let line = lines(&result, "e080.opening", "fail")[0];
    assert_eq!((&line["demand"], &line["capacity"]), (&json!(2.5), &json!(4.5 / 3.0)));
}

/// 158 kN / (0.13 × (0.25 + 4 × 0.13)) = 1.58 MPa, against 0.375 × 35 kgf/cm².
#[test]
fn a_column_on_brick_bears_on_four_thicknesses() {
    let result = case("column-on-brick").check();
    let line = lines(&result, "e070.bearing", "fail")[0];
    assert_near(&line["demand"], 1.58, 0.005);
    assert_within(&line["capacity"], 0.375 * 35.0 * KGF_CM2, 1e-9);
}

#[test]
fn flat_beams_need_walls() {
    assert_eq!(lines(&case("flat-beams").check(), "e060.flat-floors", "fail").len(), 2);
}

#[test]
fn a_free_top_doubles_the_height_and_all_the_weight_holds_the_block_down() {
    let result = case("free-top").check();
    assert_eq!(lines(&result, "e070.thickness", "fail")[0]["demand"], 2.0 * 2.5 / 20.0);
    // 124 kN on half of a side of 4 m.
    assert_near(&lines(&result, "e030.overturning", "pass")[0]["capacity"], 124.0 * 2.0, 1.0);
}

#[test]
fn the_braces_of_a_hall_under_a_light_roof_are_worked_out() {
    let result = case("light-roof-confined").check();
    assert_eq!(ids(&result, "fail"), ["e070.braces", "e070.out-of-plane"]);
}

/// E.070-2006 art. 14.2 and E.070-2006 art. 17 f.
#[test]
fn a_long_slab_is_not_known_to_be_rigid() {
    let result = case("long-diaphragm").check();
    assert_eq!(lines(&result, "e070.floor-shape", "not-checked")[0]["demand"], 30.0 / 4.0);
    assert!(
        lines(&result, "e070.control-joints", "not-checked")
            .iter()
            .any(|line| line["clause"] == "E.070-2006 art. 17 f")
    );
}

/// E.070-2006 art. 15.3.
#[test]
fn a_tall_narrow_block_is_listed() {
    let tall = crate::plans::stacked(7).check();
    assert_within(&lines(&tall, "e070.elevation", "not-checked")[0]["demand"], 7.0 * 2.7 / 4.0, 1e-9);
}

/// E.070-2006 art. 16.2.
#[test]
fn an_irregular_masonry_block_needs_a_dynamic_analysis() {
    let irregular = case("adopted-no-tests")
        .edit("project.toml", "id = \"house\"", "id = \"house\"\nip = 0.75\nmodel = { method = \"static\" }")
        .check();
    let line = one(&irregular["blocks"][0]["checks"], json!({"clause": "E.070-2006 art. 16.2"}));
    assert_ne!(line["status"], "pass");
}

#[test]
fn one_slab_row_does_not_stand_for_longer_spans_or_cantilevers() {
    assert_eq!(lines(&case("token-slab-passes").check(), "e060.slabs", "not-checked").len(), 2);
    assert!(lines(&case("slab-deflection-dead-end").check(), "e060.slabs", "not-checked").is_empty());
    let result = case("voladizo").check();
    assert_eq!(lines(&result, "e070.continuity", "not-checked").len(), 2);
    assert!(!lines(&result, "e030.cantilever", "not-checked").is_empty());
}

/// 2 × 2.4 m × 0.13 m over 84 m².
#[test]
fn a_plan_drawn_askew_is_checked_along_its_walls() {
    let result = case("turned-plan").check();
    assert_near(&result["blocks"][0]["axes_angle_deg"], 15.0, 1e-3);
    assert_within(&lines(&result, "e070.density", "fail")[0]["capacity"], 2.0 * 2.4 * 0.13 / 84.0, 1e-5);
}

#[test]
fn a_wall_may_start_on_the_hillside() {
    let stepped = |on_ground: &str| {
        let rows = "S,1-2,0,0,8,0,no\nN,1-2,0,4,8,4,no\nW,1-2,0,0,0,4,no\nE,1-2,8,0,8,4,no\n";
        let rows = format!("{rows}R,2,4,1,4,3,{on_ground}\n").replace('\n', ",20,brick,no\n");
        let header = "wall,storey,x1 [m],y1 [m],x2 [m],y2 [m],on_ground,thickness [cm],material,confined";
        crate::plans::stacked(2).with("walls.csv", format!("{header}\n{rows}")).check()
    };
    assert_eq!(lines(&stepped("no"), "e070.continuity", "fail")[0]["element"], "R");
    assert!(lines(&stepped("yes"), "e070.continuity", "fail").is_empty());
}
