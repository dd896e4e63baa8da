//! The checks of a wall list, against hand calculation.

use serde_json::json;

use crate::support::*;

/// One storey of 100 tf with two equal walls each way, 4 m by 23 cm, in zone 4 on S1.
pub fn box_house(confined: &str) -> Folder {
    let walls: String =
        ["A,x", "B,x", "C,y", "D,y"].map(|wall| format!("{wall},1,4,23,brick,{confined},2,yes\n")).concat();
    Folder::starter()
        .edit("project.toml", "\"S2\"", "\"S1\"")
        .with("storeys.csv", "storey,height [m],clear_height [m],area [m2],weight [tf]\n1,2.5,2.3,100,100\n")
        .with(
            "walls.csv",
            format!("wall,direction,storey,length [m],thickness [cm],material,confined,columns,perimeter\n{walls}"),
        )
}

/// V = 0.45 × 2.5 / 3 × 100 = 37.5 tf. Vm = 0.5 × 51 × 0.92 + 0.23 × 25 = 29.21 tf, since α = 4 / 2.5 is cut to 1.
/// The torsion that E.070-2006 art. 24.5 asks for needs coordinates.
#[test]
fn a_confined_box_matches_the_hand_calculation_and_is_incomplete_without_torsion() {
    let result = box_house("yes").check();
    let block = &result["blocks"][0];
    assert_within(&block["base_shear_kn"]["x"], 37.5 * TF, 1e-9);
    let wall = one(&block["walls"], json!({"id": "A"}));
    for (key, tonnes) in [("pg_kn", 25.0), ("ve_kn", 9.375), ("me_knm", 23.4375), ("vm_kn", 29.21)] {
        assert_within(&wall[key], tonnes * TF, 1e-9);
    }
    assert_within(&block["code_governing"]["x"]["safety_index"], 2.0 * 29.21 / 37.5, 1e-9);
    one(&block["checks"], json!({"id": "e030.torsion", "status": "not-checked"}));
    assert_eq!(result["verdict"], "incomplete");
}

/// Each wall rocks first, under 25 tf less half its own 3.81 tf.
#[test]
fn unconfined_walls_fail_conformity_but_keep_an_estimated_capacity() {
    let result = box_house("no").check();
    let block = &result["blocks"][0];
    assert_eq!(result["verdict"], "fail");
    one(&block["checks"], json!({"id": "e070.storey-shear", "direction": "x", "capacity": 0.0, "status": "fail"}));
    let rocking = 23.0956 * 4.0 / (2.0 * 2.3) * (1.0 - 23.0956 / 0.92 / (0.85 * 350.0));
    assert_within(&block["code_governing"]["x"]["safety_index"], 2.0 * rocking / 75.0, 1e-9);
    let brittle =
        box_house("no").edit("project.toml", "id = \"house\"", "id = \"house\"\nr_unreinforced = 1.0").check();
    assert_within(&brittle["blocks"][0]["code_governing"]["x"]["safety_index"], 2.0 * rocking / 112.5, 1e-9);
}

#[test]
fn a_wall_whose_load_is_only_bracketed_is_not_passed_between_the_bounds() {
    // Pg gives 2.72 kgf/cm² and 1.6 Pg gives 4.35, against 0.15 f'm.
    for (fm, status) in [(17, "fail"), (24, "not-checked"), (30, "pass")] {
        let result = box_house("yes").edit("project.toml", "# fm = \"35", &format!("fm = \"{fm}")).check();
        one(&result["blocks"][0]["checks"], json!({"id": "e070.axial", "element": "A", "status": status}));
    }
}

#[test]
fn each_input_moves_the_results_that_depend_on_it() {
    let before = Folder::lodge().check();
    for (file, from, to, pointer, rises) in [
        ("project.toml", "zone = 4", "zone = 2", "/blocks/0/base_shear_kn/x", false),
        ("project.toml", "\"S3\"", "\"S1\"", "/blocks/0/base_shear_kn/x", false),
        ("project.toml", "\"B\"", "\"A2\"", "/blocks/0/base_shear_kn/y", true),
        ("project.toml", "E.030-2026", "E.030-2018", "/blocks/0/base_shear_kn/y", false),
        ("project.toml", "5.05 kgf", "4 kgf", "/blocks/0/walls/0/vm_kn", false),
        ("storeys.csv", "148.24", "200", "/blocks/0/weight_kn", true),
        ("storeys.csv", "2,2.90", "2,3.50", "/blocks/0/walls/0/me_knm", true),
        ("walls.csv", "2X,1,x,3.33", "2X,1,x,4.5", "/blocks/0/walls/0/ve_kn", true),
        ("jack.csv", "3300", "6600", "/materials/0/tested_mpa", true),
        ("jack.csv", "3300", "6600", "/safety_index_as_tested", true),
        ("jack.csv", "960", "1920", "/materials/1/tested_mpa", true),
        ("rebound.csv", "34,34,32", "36,36,36", "/materials/4/tested_mpa", true),
    ] {
        let after = Folder::lodge().edit(file, from, to).check();
        let change = number(after.pointer(pointer).unwrap()) - number(before.pointer(pointer).unwrap());
        assert!(change != 0.0 && (change > 0.0) == rises, "{to} moved {pointer} by {change}");
    }
}
