//! Clauses that hold only in particular buildings. Expected values are worked by hand, in tf and m.

use serde_json::{Value, json};

use crate::assessment::box_house;
use crate::plans::stacked;
use crate::support::*;

fn light_roofed() -> Folder {
    stacked(1).edit("project.toml", "thickness = \"20 cm\"", "diaphragm = \"flexible\"")
}

fn status(block: &Value, id: &str) -> Option<Value> {
    matching(&block["checks"], json!({"id": id})).first().map(|check| check["status"].clone())
}

/// The end wall is 4 by 2.5 m on three edges, so m = 0.074 + 0.013 / 4. Its weight is 0.64, and S U C is 0.25.
#[test]
fn a_collar_beam_is_no_support_for_adobe_which_takes_half_the_live_load() {
    let house = light_roofed().edit("project.toml", "clay-industrial", "adobe").edit(
        "walls.csv",
        "20,brick,no",
        "40,brick,yes",
    );
    let block = house.block();
    let across = one(&block["checks"], json!({"id": "e070.out-of-plane", "element": "W"}));
    assert_within(&across["demand"], 6.0 * 0.07725 * 0.25 * 0.64 * 16.0 / 0.16 * KGF_CM2 / 10.0, 1e-6);
    assert_within(&block["weight_kn"], (0.5 * 32.0 + 0.64 * 24.0 * 2.5 / 2.0) * TF, 1e-9);
    let soft = house.edit("project.toml", "category = \"C\"", "category = \"C\", allowable = \"2 kgf/cm2\"").block();
    assert_within(&soft["base_shear_kn"]["x"], 1.4 * 0.25 * number(&block["weight_kn"]), 1e-9);
}

#[test]
fn with_no_diaphragm_a_bearing_wall_has_its_tension_alone() {
    let block = light_roofed().block();
    let across =
        one(&block["checks"], json!({"id": "e070.out-of-plane", "element": "S", "clause": "E.070-2006 art. 31"}));
    assert_within(&across["capacity"], 1.5 * KGF_CM2, 1e-9);
}

#[test]
fn a_school_may_be_of_plain_masonry_under_a_light_roof_and_of_adobe_if_it_is_rural() {
    let school = |house: Folder| house.edit("project.toml", "category = \"C\"", "category = \"A2\"");
    assert_eq!(status(&school(stacked(1)).block(), "e030.system"), Some(json!("fail")));
    assert_eq!(status(&school(light_roofed()).block(), "e030.system"), None);
    let of_adobe = school(stacked(1)).edit("project.toml", "clay-industrial", "adobe");
    assert_eq!(status(&of_adobe.block(), "e030.system"), Some(json!("not-checked")));
}

#[test]
fn site_factors_cannot_be_under_the_tables_and_tall_buildings_need_prisms() {
    box_house("yes")
        .edit("project.toml", "zone = 4", "zone = 4\ns = 0.9")
        .run("check .")
        .refused(&["under the code's", "s = 1.000"]);
    assert_eq!([2, 3].map(|storeys| warns(&stacked(storeys).check(), "tests-required")), [false, true]);
}

#[test]
fn thin_concrete_walls_are_of_limited_ductility() {
    let with = |thickness: &str| {
        box_house("no")
            .without_alternatives()
            .edit("walls.csv", "23,brick,no,2", &format!("{thickness},new-concrete,,"))
            .block()
    };
    for (block, r, drift) in [(with("10"), 3.5, 0.004), (with("15"), 6.0, 0.007)] {
        assert_eq!(block["r"]["x"], r);
        assert_eq!(one(&block["checks"], json!({"id": "e030.drift", "direction": "x"}))["capacity"], drift);
        // Each wall takes half the storey's shear, and so 1.25 times that.
        let shear = matching(&block["checks"], json!({"id": "e060.shear", "element": "A"}))[0];
        assert_within(&shear["demand"], 1.25 * 0.45 * 2.5 / r * 50.0 * TF, 1e-9);
    }
}

#[test]
fn new_columns_must_stand_on_columns() {
    for (storeys, fails) in [("2", true), ("1-2", false), ("1", false)] {
        let house =
            stacked(2).with_alternative(&format!("{{ kind = \"confine\", walls = \"all\", storeys = \"{storeys}\" }}"));
        let after = house.json("compare .")["alternatives"][1]["blocks"][0].take();
        assert_eq!(status(&after, "e070.continuity"), fails.then(|| json!("fail")), "{storeys}");
    }
}
