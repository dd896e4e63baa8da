//! How masonry fails, in and out of its plane. Expected values are worked by hand, in tf and m.

use serde_json::{Value, json};

use crate::assessment::box_house;
use crate::plans::stacked;
use crate::support::*;

/// One tf/m² in MPa.
const TF_M2: f64 = KGF_CM2 / 10.0;

fn check<'a>(block: &'a Value, id: &str, element: &str) -> &'a Value {
    one(&block["checks"], json!({"id": id, "element": element}))
}

/// The box house, with more columns in its table of walls.
fn surveyed(confined: &str, headings: &str, cells: &str) -> Folder {
    box_house(confined).edit("walls.csv", "perimeter\n", &format!("perimeter,{headings}\n")).edit(
        "walls.csv",
        ",2,yes\n",
        &format!(",2,yes,{cells}\n"),
    )
}

fn with_steel(bars: &str) -> Folder {
    surveyed(
        "yes",
        "column_material,column_depth [cm],column_bars,stirrup,stirrup_spacing [cm],beam_depth [cm],beam_bars,horizontal_bars,horizontal_spacing [cm]",
        &format!("new-concrete,25,{bars},8 mm,6,20,4 x 1/2,8 mm,20"),
    )
}

/// Vm = 29.21 is over 3 Ve, so Mu = 3 × 23.4375. Vc = 1.5 Vm / 3, and the pull (Mu − Vm h / 2) / L is under Pc = 12.5.
#[test]
fn surveyed_columns_and_bond_beams_are_checked_against_the_cracked_wall() {
    let block = with_steel("4 Ø 5/8").block();
    let found = one(&block["confinements"], json!({"id": "A", "cracked": true, "amplification": 3.0}));
    assert_within(&found["compression_kn"], (12.5 + (70.3125 - 29.21 * 1.25) / 4.0) * TF, 1e-9);
    for (id, needed, given) in [
        ("e070.column-section", 14605.0 / (0.2 * 210.0 * 0.85), 575.0),
        ("e070.column-steel", 14605.0 / 0.8 / (0.85 * 4200.0), 7.96),
        ("e070.bond-beam", 14605.0 / (0.9 * 4200.0), 5.16),
    ] {
        let steel_check = check(&block, id, "A");
        assert_within(&steel_check["demand"], needed * number(&steel_check["capacity"]) / given, 1e-8);
        assert_eq!(steel_check["status"], "pass");
    }
    assert_within(&check(&block, "e070.stirrups", "A")["capacity"], 0.0625, 1e-9);
    assert_eq!(check(&with_steel("4 x 3/8").block(), "e070.column-steel", "A")["status"], "fail");
    with_steel("4 x 7/8").run("check .").refused(&["walls.csv", "column_bars", "write bars as"]);
}

#[test]
fn steel_that_was_not_surveyed_is_not_checked_and_keeps_a_plan_from_passing() {
    let result = Folder::example("lima-apartments").check();
    let steel = matching(&result["blocks"][0]["checks"], json!({"id": "e070.column-steel"}));
    assert!(
        !steel.is_empty() && steel.iter().all(|check| check["status"] == "not-checked" && check["demand"].is_f64())
    );
    assert_ne!(result["verdict"], "pass");
    let result = with_steel("").check();
    assert_eq!(check(&result["blocks"][0], "e070.column-steel", "A")["status"], "not-checked");
    assert_eq!(result["verdict"], "incomplete");
}

/// 14.605 / (0.85 × 4.2) = 4.09 cm², on a roughened joint.
#[test]
fn new_columns_get_real_bars_that_pass_their_own_checks() {
    let after = box_house("no").json("compare .")["alternatives"][1]["blocks"][0].take();
    one(&after["designs"], json!({"id": "A", "column_bars": "4 Ø 12 mm", "depth_m": 0.25}));
    for id in ["e070.column-section", "e070.column-core", "e070.column-steel", "e070.stirrups", "e070.bond-beam"] {
        assert_eq!(check(&after, id, "A")["status"], "pass", "{id}");
    }
}

#[test]
fn tubular_brick_is_assessed_with_a_default_and_flagged() {
    let result = box_house("yes").edit("project.toml", "clay-handmade", "clay-tubular").check();
    assert!(warns(&result, "hollow-bearing-walls"));
    one(&result["materials"], json!({"id": "brick", "property": "fm", "source": "assumed"}));
    assert_eq!(check(&result["blocks"][0], "e070.unit", "A")["status"], "fail");
    assert!((0.1..2.0 * 29.21 / 37.5).contains(&number(&result["safety_index"])));
}

/// 23 cm of brick weighs 0.414 tf/m². The ground gives 0.5 Z U S and the roof C1 F / P = 3 × 0.75.
#[test]
fn a_plain_wall_bends_between_its_floors_under_the_load_of_the_edition() {
    let stress = |acceleration: f64| 6.0 * 0.125 * 0.8 * acceleration * 0.414 * 2.3 * 2.3 / (0.23 * 0.23) * TF_M2;
    let block = box_house("no").block();
    assert_within(&check(&block, "e070.out-of-plane", "A")["demand"], stress((0.225 + 2.25) / 2.0), 1e-9);
    assert_within(&check(&block, "e070.out-of-plane", "A")["capacity"], (15.0 + 25.0 / 0.92) * TF_M2, 1e-9);
    assert_within(&check(&block, "asce41.slenderness", "A")["demand"], 10.0, 1e-9);
    let old = box_house("no").edit("project.toml", "2026", "2003").edit("project.toml", "zone = 4", "zone = 3").block();
    assert_within(&check(&old, "e070.out-of-plane", "A")["demand"], stress(0.4 * 1.3), 1e-9);
    assert!(matching(&box_house("yes").block()["checks"], json!({"id": "e070.out-of-plane"})).is_empty());
}

#[test]
fn a_parapet_governs_the_code_index_and_a_fence_does_not() {
    let table = "name,kind,storey,direction,length [m],height [m],thickness [cm],material,edges\n\
        P,parapet,1,x,4,1,13,brick,base\nF,cerco,1,y,4,2.4,13,brick,voladizo\nT,tabique,1,y,3,2.5,13,brick,4\n";
    let block = box_house("yes").with_table("partitions", table).block();
    let stress = |m: f64, acceleration: f64, size: f64| 6.0 * m * 0.8 * acceleration * 0.234 * (size / 0.13).powi(2);
    for (name, expected) in [
        ("P", stress(0.5, 3.0 * 0.375, 1.0)),
        ("F", stress(0.5, 0.225, 2.4)),
        ("T", stress(0.0627, (0.225 + 2.0 * 0.375) / 2.0, 2.5)),
    ] {
        assert_within(&check(&block, "e070.out-of-plane", name)["demand"], expected * TF_M2, 1e-9);
    }
    assert_eq!(block["code_governing"]["y"]["element"], "P");
    assert_within(&block["code_index"], 15.0 / stress(0.5, 1.125, 1.0), 1e-9);
}

/// A triangle has its centroid at h / 3 and e* = 2 / 3, so it lifts at 1.5 t / h over e*.
#[test]
fn a_gable_tips_unless_it_is_tied() {
    let gable = |tie: &str| {
        let table = format!(
            "name,kind,storey,direction,length [m],height [m],thickness [cm],material,tie [tf]\nG,gable,1,x,4,2,23,brick,{tie}\n"
        );
        box_house("yes").with_table("partitions", &table).block()
    };
    let (free, tied) = (gable(""), gable("0.5"));
    // Twenty slices, each at its middle, raise both Σ w z and Σ w z² by 1 / (2 × 20²). The result goes as Σ w z² / (Σ w z)³.
    let sliced = (1.0 + 1.0 / 800.0_f64).powi(-2);
    assert_within(&free["overturning"][0]["untied_g"], 1.5 * 0.23 / 2.0 * 1.5 * sliced, 1e-9);
    assert_within(&free["overturning"][0]["demand_g"], 0.45 * 2.5 / 2.0, 1e-9);
    assert_eq!(free["code_governing"]["y"]["mechanism"], "overturning");
    assert_within(&tied["overturning"][0]["tied_g"], (1.656 * 0.115 + 1.0) / (1.656 * 2.0 / 3.0) * 1.5 * sliced, 1e-9);
    assert_eq!(check(&tied, "circolare.overturning", "G")["status"], "pass");
}

/// H = 1.0 × 1.0 × 0.25 × 100 tf, shared by two walls of 1.6 m², against 0.025 MPa over 3.
#[test]
fn adobe_follows_e080() {
    let block = box_house("no")
        .edit("project.toml", "clay-handmade", "adobe")
        .edit("walls.csv", ",23,", ",40,")
        .without_alternatives()
        .block();
    assert_within(&block["base_shear_kn"]["x"], 25.0 * TF, 1e-9);
    assert_within(&check(&block, "e080.shear", "A")["demand"], 12.5 / 1.6 * TF_M2, 1e-9);
    assert_within(&block["code_index"], 0.025 / 3.0 / (12.5 / 1.6 * TF_M2), 1e-9);
    for (id, status) in [("e080.thickness", "pass"), ("e080.reinforcement", "fail"), ("e080.span", "not-checked")] {
        assert_eq!(check(&block, id, "A")["status"], status, "{id}");
    }
    one(&block["checks"], json!({"id": "e080.density", "direction": "x", "status": "fail"}));
    assert!(items(&block["checks"]).iter().all(|check| check["id"] != "e070.cracking"));
}

#[test]
fn infills_are_checked_as_struts_and_partial_ones_flag_their_columns() {
    let result = Folder::example("soft-storey-frame").check();
    let block = &result["blocks"][0];
    assert_eq!(matching(&block["checks"], json!({"id": "e070.infill"})).len(), items(&block["infills"]).len());
    assert!(warns(&result, "short-columns"));
    let unsurveyed = Folder::example("soft-storey-frame").edit("columns.csv", "8 x 5/8,3/8,10,20,3", ",,,,").block();
    assert!(!matching(&unsurveyed["checks"], json!({"id": "e060.short-column"})).is_empty());
}

#[test]
fn damage_weakens_and_softens_the_wall_that_has_it() {
    let table = "element,storey,kind,width [mm],grade,photo\nA,1,crack,3,,a.jpg\nA,1,damp,,slight,\n";
    let result = box_house("yes").with_table("damage", table).check();
    let wall = one(&result["blocks"][0]["walls"], json!({"id": "A"}));
    assert_within(&wall["vm_kn"], 0.6 * 29.21 * TF, 1e-9);
    assert_within(&wall["ve_kn"], 18.75 * 0.6 / 1.6 * TF, 1e-9);
    assert!(warns(&result, "photo-not-found"));
    box_house("yes")
        .with_table("damage", &table.replace("A,1,damp", "Z,1,damp"))
        .run("check .")
        .refused(&["row 3", "Z"]);
}

#[test]
fn one_more_storey_is_assessed_as_the_taller_building_would_be() {
    let taller = &stacked(1).check()["another_storey"];
    assert_within(&taller["safety_index"], number(&stacked(2).check()["safety_index"]), 1e-9);
}

/// The rigid block's strength is N L / (2 H0), less its stress block: 150 × 1.5 / 4 × (1 − 0.4 / 6.8).
#[test]
fn a_table_of_piers_gives_each_ones_mode() {
    let table = "member,length [m],height [m],thickness [m],axial_stress [MPa],shear_span,fm [MPa],ft [MPa],cohesion [MPa],friction,unit_weight [kN/m3]\n\
        slender,1.5,2,0.25,0.4,1,8,0.3,0.3,0.6,0\nloaded,1.5,2,0.25,2,1,8,0.6,0.3,0.6,0\n\
        squat,4,2,0.25,0.8,0.5,8,0.1,0.3,0.6,0\nslippery,4,2,0.25,0.2,0.5,8,0.3,0.05,0.4,0\n";
    let folder = Folder::empty().with("piers.csv", table);
    let members = folder.json("member pier piers.csv")["members"].take();
    let expected = [56.25 * (1.0 - 0.4 / 6.8), 281.25 * (1.0 - 2.0 / 6.8), 300.0, 130.0];
    assert_column(&members, "strength_kn", &expected, 1e-9);
    let modes: Vec<_> = items(&members).iter().map(|pier| &pier["mode"]).collect();
    assert_eq!(modes, ["rocking", "toe-crushing", "diagonal-cracking", "sliding"]);
    folder.edit("piers.csv", "0.25,2,1", "0.25,9,1").run("member pier piers.csv").refused(&["row 3", "axial_stress"]);
}
