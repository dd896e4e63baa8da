//! What any analysis finds reaches every command.

use super::*;

#[test]
fn the_bare_frame_fails_the_building() {
    let folder = case("bare-frame-fails").attesting_all();
    let result = folder.check();
    assert_eq!((&result["verdict"], ids(&result, "fail")), (&json!("fail"), vec!["e030.infills"]));
    assert_near(&result["code_index"], 0.59, 0.01);
    assert_eq!(folder.run("check . --strict").code, 1);
}

#[test]
fn the_pushover_reaches_the_index_and_the_first_page() {
    let folder = case("five-storey-passing");
    let result = folder.check();
    let index = number(&folder.json("pushover .")["safety_index"]).min(number(&result["code_index"]));
    assert_within(&result["safety_index"], index, 1e-9);
    let percent = format!("{} %", (100.0 * index).floor());
    assert_prints(&folder.pdf("report . --audience owner --lang en")[0], &[&percent]);
}

#[test]
fn the_tests_govern_the_search_and_the_recommendation() {
    let lodge = Folder::lodge();
    let (result, compared) = (lodge.check(), lodge.json("compare ."));
    assert_eq!(result["safety_index"], result["safety_index_as_tested"]);
    assert!(compared["recommended"].is_null());
    let mut ranked: Vec<&Value> = items(&compared["alternatives"])[1..].iter().collect();
    ranked.sort_by_key(|alternative| alternative["rank"].as_u64());
    assert!(ranked.is_sorted_by_key(|alternative| -number(&alternative["safety_index"])));
    let found = lodge.json("optimize . --candidates 200 --save found.toml");
    let saved = lodge.read("found.toml");
    let best = &found["options"][0];
    let compared = lodge.append("project.toml", &saved).json("compare .");
    let again = one(&compared["alternatives"], json!({"name": best["name"]}));
    assert_eq!([&again["suffices"], &again["safety_index"]], [&found["suffices"], &best["safety_index"]]);
    assert!(number(&again["safety_index"]) <= number(&again["safety_index_as_tested"]));
}

#[test]
fn a_test_that_is_set_aside_with_a_reason_no_longer_governs() {
    let reasons = "[materials.old-brick]\nset_aside = { fm = \"The jack leaked\", vm = \"The jack leaked\" }";
    let lodge = Folder::lodge().edit("project.toml", "[materials.old-brick]", reasons);
    assert_eq!(lodge.check()["safety_index"], Folder::lodge().check()["safety_index_as_adopted"]);
    assert_prints(&lodge.pdf("report . --lang en").concat(), &["The jack leaked"]);
}

#[test]
fn a_failure_leaves_a_line_after_any_retrofit() {
    let compared = Folder::example("narrow-house").json("compare .");
    let [before, others @ ..] = items(&compared["alternatives"]) else { panic!() };
    let failures = matching(&before["blocks"][0]["checks"], json!({"status": "fail"}));
    for after in others.iter().map(|other| &other["blocks"][0]) {
        for line in &failures {
            let (element, storey) = (&line["element"], &line["storey"]);
            let stands = !matching(&after["walls"], json!({"id": element, "storey": storey})).is_empty();
            let same = json!({"id": line["id"], "element": element, "storey": storey});
            assert!(!stands || !matching(&after["checks"], same).is_empty(), "{line}");
        }
    }
}
