//! A label or a typed factor buys nothing unless its conditions hold.

use super::*;

/// E.070-2006 art. 20.1 a.
#[test]
fn columns_with_no_bars_confine_nothing() {
    let result = case("no-steel-same-index").check();
    let plain = case("no-steel-same-index").edit("walls.csv", ",yes,", ",no,");
    assert_eq!(result["blocks"][0]["r"], json!({"x": 1.5, "y": 1.5}));
    assert_eq!(lines(&result, "e070.density", "fail").len(), 2);
    assert!(!lines(&result, "e070.out-of-plane", "fail").is_empty());
    assert!(number(&result["code_index"]) < 0.2, "it is 0.17 as plain masonry: {}", plain.run("check .").out);
}

#[test]
fn doors_with_no_columns_do_not_shorten_a_panel() {
    let result = case("door-makes-it-pass").check();
    assert_eq!((&result["verdict"], &result["blocks"][0]["r"]["x"]), (&json!("fail"), &json!(1.5)));
    assert_near(&result["code_index"], 0.35, 0.02);
}

/// E.070-2006 art. 17 b.
#[test]
fn columns_that_end_on_plain_brick_are_not_continuous() {
    assert_eq!(lines(&case("confined-over-plain").check(), "e070.continuity", "fail")[0]["element"], "M");
}

fn with_wall_x0(from: &str, to: &str) -> Value {
    let folder = case("long-diaphragm");
    assert!(ids(&folder.check(), "fail").is_empty());
    folder.edit("walls.csv", from, to).check()
}

/// E.070-2006 art. 20.5 and E.070-2006 art. 20.4.
#[test]
fn confining_members_that_are_too_small_fail() {
    let clause = |result: Value, clause: &str| {
        !matching(&result["blocks"][0]["checks"], json!({"clause": clause, "status": "fail"})).is_empty()
    };
    assert!(clause(with_wall_x0(",c,30,", ",c,12,"), "E.070-2006 art. 20.5"));
    assert!(clause(with_wall_x0(",5,20,", ",5,15,"), "E.070-2006 art. 20.4"));
}

/// E.070-2006 art. 20.1 c.
#[test]
fn tubular_units_make_no_confined_wall() {
    let result = case("long-period").edit("project.toml", "\"clay-industrial\"", "\"pandereta\"").check();
    let failures = json!({"clause": "E.070-2006 art. 20.1 c", "status": "fail"});
    assert!(!matching(&result["blocks"][0]["checks"], failures).is_empty());
    assert!(number(&result["blocks"][0]["r"]["x"]) < 3.0);
}

#[test]
fn a_panel_over_twice_its_height_is_not_confined() {
    let result = case("long-period").edit("walls.csv", "yes,4,4.0", "yes,2,12").check();
    assert_eq!(result["blocks"][0]["r"], json!({"x": 3.0, "y": 1.5}));
    assert!(lines(&result, "e070.out-of-plane", "fail").iter().any(|check| check["element"] == "YA"));
}

#[test]
fn one_adobe_wall_removes_no_check_and_raises_no_r() {
    let [with, without] = [&[][..], &["Ax"]].map(|gone| case("one-adobe-wall").without_rows("walls.csv", gone).check());
    assert_eq!(with["blocks"][0]["r"], without["blocks"][0]["r"]);
    assert!(ids(&without, "fail").iter().all(|id| ids(&with, "fail").contains(id)));
    assert!(number(&with["safety_index"]) <= 0.7);
}

#[test]
fn one_confined_wall_does_not_halve_the_load_on_the_plain_ones() {
    let [with, without] =
        [&[][..], &["Tx", "Ty"]].map(|gone| case("token-confined-wall").without_rows("walls.csv", gone).check());
    let stress = |result: &Value| {
        let line = json!({"id": "e070.out-of-plane", "element": "YA", "storey": 2});
        number(&one(&result["blocks"][0]["checks"], line)["demand"])
    };
    // The two walls' weight moves the floors' accelerations a little.
    assert_within(&json!(stress(&with)), stress(&without), 0.02);
    assert_eq!(with["blocks"][0]["r"], json!({"x": 1.5, "y": 1.5}));
}

#[test]
fn mesh_on_one_face_leaves_the_other_face_plain() {
    let result = case("one-face-mesh").json("compare .");
    let [before, after] = items(&result["alternatives"]) else { panic!() };
    assert_eq!([before, after].map(|state| lines(state, "e070.out-of-plane", "fail").len()), [10, 10]);
    assert!(after["suffices"] == false && result["recommended"].is_null());
}

#[test]
fn a_typed_period_cannot_pass_what_the_building_has() {
    let typed = case("long-period").check();
    let found = case("long-period").edit("project.toml", "period_x = \"1.35 s\"\nperiod_y = \"1.35 s\"", "").check();
    assert!(warns(&typed, "period-too-long") && typed["verdict"] == "fail");
    assert_eq!(typed["blocks"][0]["base_shear_kn"], found["blocks"][0]["base_shear_kn"]);
}

#[test]
fn a_typed_strength_does_not_stand_for_the_tests() {
    let result = case("adopted-no-tests").check();
    assert!(result["verdict"] != "pass" && !lines(&result, "e070.tests", "not-checked").is_empty());
    assert!(warns(&result, "adopted-untested"));
}

#[test]
fn a_typed_irregularity_factor_does_not_allow_what_is_forbidden() {
    let frame = Folder::example("soft-storey-frame");
    let failures = lines(&frame.check(), "e030.irregularity", "fail").len();
    let typed = frame.edit("project.toml", "storeys = \"storeys.csv\"", "storeys = \"storeys.csv\"\nia = 0.61").check();
    assert!(failures > 0 && lines(&typed, "e030.irregularity", "fail").len() == failures);
}

/// The walls' shears add up to 9.375 tf in the moderate earthquake, and the storey's is 18.75 tf.
#[test]
fn imported_shears_that_do_not_balance_fail_and_are_scaled() {
    let result = case("imported-shears-short").check();
    assert_eq!(lines(&result, "e030.equilibrium", "fail").len(), 2);
    assert_within(&one(&result["blocks"][0]["walls"], json!({"id": "X0"}))["ve_kn"], 2.0 * 5.25 * TF, 1e-9);
    assert_near(&result["code_index"], 0.89, 0.005);
}

#[test]
fn imported_forces_leave_the_drift_unchecked_unless_it_is_imported_too() {
    assert_eq!(lines(&case("imported-shears-short").check(), "e030.drift", "not-checked").len(), 2);
    let result = case("imported-shears-short")
        .edit("storeys.csv", "ve_y [tf]", "ve_y [tf],drift_x,drift_y")
        .edit("storeys.csv", "18.75,18.75", "18.75,18.75,0.001,0.009")
        .check();
    assert_eq!(lines(&result, "e030.drift", "pass")[0]["direction"], "x");
    assert_eq!(lines(&result, "e030.drift", "fail")[0]["direction"], "y");
}

/// C10 takes 8 × 40.7 = 326 kN elastically, and shears at 96 kN.
#[test]
fn a_column_that_shears_first_earns_no_ductility() {
    assert_near(&case("short-column-index").check()["code_index"], 96.0 / 326.0, 0.01);
}

#[test]
fn the_saw_stops_at_the_plaster() {
    let found = case("saw-the-party-wall").json("optimize . --candidates 100");
    assert_eq!((&found["suffices"], &found["blocking"][0]["id"]), (&json!(false), &json!("e030.joint")));
    let typed =
        case("saw-the-party-wall").with_alternative(r#"{ kind = "widen-joint", joints = "all", gap = "5 cm" }"#);
    assert_eq!(lines(&typed.json("compare .")["alternatives"][1], "e030.joint", "fail").len(), 1);
}

#[test]
fn a_top_that_is_only_typed_as_held_raises_no_safety_index() {
    let typed = |name: &str| {
        let folder = case(name);
        let table = folder.read("walls.csv");
        let rows =
            table.lines().enumerate().map(|(at, row)| format!("{row},{}\n", if at == 0 { "edges" } else { "four" }));
        folder.with("walls.csv", rows.collect::<String>())
    };
    let index = |folder: Folder| number(&folder.check()["safety_index"]);
    for name in ["free-top", "light-roof-confined"] {
        assert!(index(typed(name)) < 1.0, "{name}");
    }
    assert!(index(typed("free-top").attesting("e070.braces")) > index(typed("free-top")));
}
