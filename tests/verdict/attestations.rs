//! The engineer's own word settles what Pirca cannot check, and nothing else.

use super::*;

#[test]
fn an_attested_line_passes_and_is_printed_before_the_signature() {
    let folder = case("slab-deflection-dead-end");
    assert_eq!(lines(&folder.check(), "e060.deflection", "not-checked").len(), 1);
    let folder = folder.attesting_all();
    let result = folder.check();
    assert_eq!(result["verdict"], "pass");
    assert!(lines(&result, "e060.deflection", "pass").iter().any(|line| line["attested"] == true));
    assert_prints(&folder.pdf("report . --lang en").concat(), &["Annex 3, e060.deflection"]);
}

#[test]
fn an_attestation_cannot_overrule_a_failure() {
    let result = case("turned-plan").attesting_all().attesting("e070.density").check();
    assert_eq!((&result["verdict"], ids(&result, "fail")), (&json!("fail"), vec!["e070.density"]));
}

#[test]
fn an_attestation_needs_a_known_check_and_a_basis() {
    case("patio-roof").attesting("e070.mortr").run("check .").refused(&["e070.mortr", "e070.mortar"]);
    let bare = case("patio-roof").append("project.toml", "\n[[attested]]\ncheck = \"e070.mortar\"\n");
    bare.run("check .").refused(&["basis"]);
}

#[test]
fn an_attestation_that_settles_nothing_is_told() {
    let folder = Folder::starter().attesting("e070.mortar").append("project.toml", "element = \"NOPE\"\n");
    assert!(warns(&folder.check(), "attested-nothing"));
}
