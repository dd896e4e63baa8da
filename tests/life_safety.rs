//! The safety index on one limit state, what is told beside it, and the damage to expect.

use serde_json::{Value, json};

use crate::assessment::box_house;
use crate::support::*;

fn medians(result: &Value) -> Vec<f64> {
    items(&result["blocks"][0]["fragility"]).iter().map(|curve| number(&curve["median_pga_g"])).collect()
}

#[test]
fn the_soft_storey_sets_the_frames_index_and_its_infills_are_told_beside_it() {
    let folder = Folder::example("soft-storey-frame");
    let block = folder.block();
    assert!(number(&block["safety_index"]) < 0.6);
    for direction in ["x", "y"] {
        let limit = &block["governing"][direction];
        assert_eq!((&limit["mechanism"], &limit["storey"]), (&json!("displacement"), &json!(1)));
    }
    assert!(!matching(&block["mechanisms"], json!({"falling_hazard": true})).is_empty());
}

#[test]
fn a_parapet_does_not_move_the_index() {
    let with = Folder::example("narrow-house");
    assert_has(&with.run("check . --lang en").out, &["could fall on people"]);
    let without = Folder::example("narrow-house").edit("project.toml", "partitions = \"partitions.csv\"\n", "");
    let project = without.read("project.toml");
    let without = without.with("project.toml", project.split("[[alternatives]]").next().unwrap());
    assert_eq!(with.check()["safety_index"], without.check()["safety_index"]);
}

#[test]
fn a_gap_between_the_two_indices_is_explained() {
    assert_has(&Folder::example("narrow-house").run("check . --lang en").out, &["The code index is far lower"]);
    assert!(!box_house("yes").run("check . --lang en").out.contains("index is far"));
}

/// 1,500 tf on 4 × 0.92 m² is 40.8 kgf/cm², over 0.85 × 35.
#[test]
fn a_building_that_its_weight_would_crush_is_told_so_in_words() {
    let folder = box_house("no").without_alternatives().edit("storeys.csv", "100,100", "1000,1500");
    let result = folder.check();
    assert!(warns(&result, "cannot-stand") && result["blocks"][0]["governing"]["x"]["mechanism"] == "gravity");
    let owner = folder.pdf("report . --audience owner --lang en").concat();
    assert_prints(&owner, &["can barely carry its own weight"]);
    assert!(!owner.contains("0%"));
}

#[test]
fn the_states_of_damage_come_in_order_and_past_the_cautious_index() {
    let result = box_house("yes").check();
    let states: Vec<&Value> = items(&result["blocks"][0]["fragility"]).iter().map(|curve| &curve["state"]).collect();
    assert_eq!(states, ["slight", "moderate", "extensive", "collapse"]);
    assert!(medians(&result).is_sorted());
    // Zone 4 on S1 has 0.45 g at the surface.
    assert!(medians(&result)[2] > 0.45 * number(&result["safety_index"]));
}

#[test]
fn a_buildings_use_changes_its_index_and_not_its_fragility() {
    let [house, hall] =
        ["\"C\"", "\"B\""].map(|category| box_house("yes").edit("project.toml", "\"C\"", category).check());
    assert_within(&house["safety_index"], 1.3 * number(&hall["safety_index"]), 1e-6);
    assert_column(&hall["blocks"][0]["fragility"], "median_pga_g", &medians(&house), 1e-6);
}

#[test]
fn the_owner_is_told_what_to_expect_before_and_after() {
    let owner = Folder::example("narrow-house").pdf("report . --audience owner --lang en").concat();
    assert_prints(&owner, &["What to expect in an earthquake", "Very rare", "Chance of collapse", "Strengthened"]);
}

/// A leap to a far equilibrium would lose most of the index at some strengths.
#[test]
fn the_index_changes_smoothly_with_the_strength() {
    let index = |fm: f64| {
        let strengths = format!("\"clay-industrial\", fm = \"{fm} kgf/cm2\", vm = \"8 kgf/cm2\"");
        let folder = Folder::empty().with_all("tests/verdict/cases/no-steel-same-index");
        number(&folder.edit("project.toml", "\"clay-industrial\"", &strengths).check()["safety_index"])
    };
    let indices = [70.0, 74.0, 78.0, 82.0, 86.0, 90.0, 93.0].map(index);
    assert!(indices.windows(2).all(|pair| (pair[1] / pair[0] - 1.0).abs() < 0.05), "{indices:?}");
}
