//! Tests on concrete and masonry, and their statistics. Expected values are worked by hand or with SciPy.

use serde_json::json;

use crate::support::*;

/// The starter project with some of the invented sheets, and a concrete for the cores.
pub fn project_with(kinds: &[&str]) -> Folder {
    let named: String = kinds.iter().map(|kind| format!("{kind} = \"{kind}.csv\"\n")).collect();
    Folder::starter().with_all("tests/sheets").edit("project.toml", "[tests]\n", &format!("[tests]\n{named}")).edit(
        "project.toml",
        "fc = \"210 kgf/cm2\"",
        "",
    )
}

#[test]
fn every_test_has_a_blank_sheet_works_alone_and_feeds_a_project() {
    let (sheets, blank) = (Folder::sheets(), Folder::starter());
    for kind in TEST_KINDS {
        assert!(sheets.read(&format!("{kind}.csv")).starts_with(&blank.read(&format!("tests/{kind}.csv"))), "{kind}");
        assert!(!warns(&sheets.test(kind), "unknown-columns"), "{kind}");
        assert_prints(&sheets.pdf(&format!("test {kind} {kind}.csv")).concat(), &["Tabla 1", "Figura 1"]);
        blank.run(&format!("test {kind} tests/{kind}.csv")).refused(&["no rows"]);
    }
    let project = project_with(&TEST_KINDS);
    assert_eq!(project.check()["tests"].as_object().unwrap().len(), TEST_KINDS.len());
    assert_prints(&project.pdf("report . --lang en").concat(), &["4.9 Allowable pressure"]);
}

#[test]
fn cores_are_corrected_and_reduced_by_each_rule() {
    let result = Folder::sheets().test("cores");
    assert_column(&result["specimens"], "fc_mpa", &[21.2, 26.590, 17.693], 1e-4);
    let statistics = &result["statistics"][0];
    for (key, expected) in
        [("aci562_mpa", 15.156), ("mean_low_mpa", 10.694), ("en1990_mpa", 6.715), ("lognormal_mpa", 10.815)]
    {
        assert_within(&statistics[key], expected, 1e-3);
    }
    assert!(statistics["en13791_mpa"].is_null());
}

#[test]
fn en_13791_floors_the_scatter_and_is_capped_by_the_lowest_core() {
    let characteristic = |strengths: [f64; 8], length: f64| {
        let rows: String = strengths.map(|strength| format!("100,{length},{strength}\n")).concat();
        Folder::empty().with("cores.csv", format!("diameter [mm],length [mm],strength [MPa]\n{rows}")).test("cores")["statistics"][0]["en13791_mpa"].take()
    };
    assert_within(&characteristic([25.0; 8], 200.0), 25.0 - 2.0095 * 2.0, 1e-4);
    assert_within(&characteristic([25.0; 8], 100.0), 0.82 * (25.0 - 2.0095 * 2.0), 1e-4);
    assert_within(
        &characteristic([18.0, 30.0, 30.0, 30.0, 30.0, 30.0, 30.0, 30.0], 200.0),
        28.5 - 2.0095 * 18.0_f64.sqrt(),
        1e-4,
    );
    assert_within(&characteristic([11.0, 40.0, 40.0, 40.0, 40.0, 40.0, 40.0, 40.0], 200.0), 12.0, 1e-9);
}

#[test]
fn rebound_screens_its_blows_and_corrects_for_the_angle() {
    let result = Folder::sheets().test("rebound");
    let spot = |id: &str| one(&result["locations"], json!({ "id": id }));
    assert_eq!((&spot("C2")["rebound"], &spot("C2")["discarded"]), (&json!(39.0), &json!(1)));
    assert_near(&spot("C3")["rebound"], 33.1, 1e-9);
    assert!(spot("R5")["valid"] == false && spot("R5")["fc_mpa"].is_null() && warns(&result, "invalid-rebound-set"));
    let by_en = Folder::sheets().json("test rebound rebound.csv --rule en");
    one(&by_en["locations"], json!({"id": "C2", "rebound": 39.0, "valid": true}));
}

#[test]
fn rebound_alone_is_no_design_strength_until_cores_calibrate_it() {
    let alone = project_with(&["rebound"]).check();
    one(&alone["materials"], json!({"property": "fc", "source": "assumed", "indicative": true}));
    let with_cores = project_with(&["rebound", "cores"]).check();
    // Three cores, and the one valid spot that has none.
    one(&with_cores["materials"], json!({"property": "fc", "source": "measured", "n": 4}));
    assert!(warns(&alone, "uncalibrated-rebound") && !warns(&with_cores, "uncalibrated-rebound"));
}

#[test]
fn a_few_cores_shift_the_curve_and_keep_its_shape() {
    let strengths = |cores: &str| {
        let sheet = format!("location,rebound,core [MPa]\nA,30,\nB,45,\n{cores}");
        let result = Folder::empty().with("rebound.csv", sheet).test("rebound");
        [0, 1].map(|index| number(&result["locations"][index]["fc_mpa"]))
    };
    // The cores fall as rebound rises, which a fitted line would follow.
    let (generic, shifted) = (strengths(""), strengths("C,29,10\nD,30,8\nE,31,6.4\n"));
    // The curve passes through the cores' geometric means, 8 MPa at a rebound of 29.989, and its exponent is under 2.
    assert!(
        (shifted[1] / shifted[0] - generic[1] / generic[0]).abs() < 1e-6
            && (shifted[0] - 8.0).abs() < 8.0 * 2.0 * (30.0 / 29.9888 - 1.0)
    );
}

#[test]
fn an_own_curve_replaces_the_generic_one_and_is_never_extrapolated() {
    let folder =
        Folder::empty().with("curve.csv", "rebound,fc [MPa]\n20,10\n40,40\n").with("r.csv", "rebound\n30\n45\n60\n");
    let calibrated = folder.json("test rebound r.csv --curve curve.csv");
    assert_near(&calibrated["locations"][0]["fc_mpa"], 20.0, 1e-6);
    assert!(calibrated["locations"][1]["fc_mpa"].is_null() && warns(&calibrated, "rebound-extrapolated"));
    assert_eq!(matching(&folder.json("test rebound r.csv")["locations"], json!({"extrapolated": true})).len(), 1);
}

#[test]
fn flat_jacks_give_stress_modulus_and_strength() {
    let sheets = Folder::sheets();
    assert_column(&sheets.test("flatjack")["locations"], "stress_mpa", &[0.18], 1e-9);
    let panels = sheets.test("double-flatjack");
    assert_column(&panels["locations"], "modulus_mpa", &[0.72 / 0.0004], 1e-9);
    assert_column(&panels["locations"], "strength_mpa", &[2.88], 1e-9);
    assert!(!warns(&panels, "flat-jack-lower-bound"));
    assert!(warns(
        &sheets.edit("double-flatjack.csv", "0.95", "0.56").test("double-flatjack"),
        "flat-jack-lower-bound"
    ));
}

/// Each bar of pressure is π/4 × 25 / 600 bar of shear.
#[test]
fn shoves_lose_the_measured_gravity_stress_or_give_coulombs_line() {
    let each_bar = 0.1 * std::f64::consts::FRAC_PI_4 * 25.0 / 600.0;
    let result = project_with(&["flatjack", "jack"]).check();
    let joints = &result["tests"]["jack"]["joints"];
    assert_column(joints, "cohesion_mpa", &[120.0 * each_bar - 0.18, 80.0 * each_bar], 1e-8);
    assert_within(&joints[1]["friction"], 200.0 * each_bar, 1e-8);
}

#[test]
fn laboratory_specimens_take_e070s_corrections() {
    let sheets = Folder::sheets();
    let units = sheets.test("units");
    assert_within(&one(&units["statistics"], json!({"brick_class": "II"}))["characteristic_mpa"], 70.0 * KGF_CM2, 1e-9);
    assert!(warns(&units, "absorption"));
    assert_column(
        &sheets.test("prisms")["specimens"],
        "strength_mpa",
        &[50.0 * 0.91, 40.0 * 0.95 * 1.1, 45.0].map(|f| f * KGF_CM2),
        1e-9,
    );
    assert_column(&sheets.test("wallettes")["specimens"], "strength_mpa", &[6.0, 6.3, 6.9].map(|v| v * KGF_CM2), 1e-9);
}

#[test]
fn untested_masonry_takes_table_9_and_tested_shear_is_capped() {
    let untested = Folder::starter().check();
    assert_within(
        &one(&untested["materials"], json!({"property": "vm", "source": "code-default"}))["value_mpa"],
        5.1 * KGF_CM2,
        1e-9,
    );
    let result = project_with(&["wallettes"]).edit("wallettes.csv", "7.5,", "15,").check();
    assert_within(
        &one(&result["materials"], json!({"property": "vm"}))["value_mpa"],
        0.319 * (35.0 * KGF_CM2).sqrt(),
        1e-9,
    );
    assert!(warns(&result, "vm-capped"));
}

#[test]
fn one_test_updates_the_table_and_knowledge_divides_the_mean() {
    let fm = |choice: &str| {
        let project = project_with(&["prisms"])
            .with("prisms.csv", "length [cm],thickness [cm],height [cm],force [tf]\n24,12.5,62.5,15\n");
        project.edit("project.toml", "kind = \"masonry\"", &format!("kind = \"masonry\"\n{choice}")).check()
    };
    let plain = fm("");
    assert_within(&plain["materials"][0]["value_mpa"], 50.0 * KGF_CM2, 1e-9);
    assert_within(&plain["statistics"][0]["posterior_median_mpa"], 47.578 * KGF_CM2, 1e-4);
    assert_within(&fm("basis = \"bayesian\"")["materials"][0]["value_mpa"], 35.222 * KGF_CM2, 1e-3);
    assert_within(&fm("knowledge = \"KL1\"")["materials"][0]["value_mpa"], 50.0 / 1.35 * KGF_CM2, 1e-9);
    assert!(warns(&fm("basis = \"en1990\""), "basis-not-applicable"));
}

#[test]
fn shoves_are_not_pooled_with_wallettes() {
    let result = project_with(&["jack", "wallettes"]).check();
    assert_within(&one(&result["materials"], json!({"property": "vm", "n": 3}))["mean_mpa"], 6.4 * KGF_CM2, 1e-9);
    assert!(warns(&result, "jack-not-pooled"));
}

#[test]
fn an_outlier_is_flagged_and_kept() {
    let result = Folder::sheets().append("prisms.csv", "P4,,24,12.5,62.5,13.2,\nP5,,24,12.5,62.5,40,\n").test("prisms");
    one(&result["statistics"], json!({"outlier": "P5", "n": 5}));
    assert!(warns(&result, "outlier"));
}

#[test]
fn impossible_readings_are_refused_by_row_and_column_and_unlikely_ones_warned_of() {
    for (kind, from, impossible, unlikely, place) in [
        ("rebound", "34,36,35", "340,36,35", "84,36,35", "row 2, column \"r1\""),
        ("moisture", "132.0,120.0", "132.0,140.0", "332.0,120.0", "row 3, column \"dry [g]\""),
        ("cores", "157.08", "15708", "15.708", "row 2, column \"force [kN]\""),
        ("prisms", "37.5,15", "17.5,15", "87.5,15", "row 2, column \"height [cm]\""),
        ("density", "1887", "18870", "1087", "row 2, column \"mass [g]\""),
        ("units", "21000", "21000000", "2100", "row 2, column \"force [kgf]\""),
        ("rebound", "-90,30", "90-,30", "-90,70", "row 4, column \"angle [deg]\""),
        ("spt", ",12,", ",-12,", ",120,", "row 2, column \"n\""),
    ] {
        let file = format!("{kind}.csv");
        Folder::sheets().edit(&file, from, impossible).run(&format!("test {kind} {file}")).refused(&[place]);
        assert!(warns(&Folder::sheets().edit(&file, from, unlikely).test(kind), "implausible-reading"), "{kind}");
    }
    Folder::sheets()
        .edit("sieve.csv", "N° 40,300", "N° 40,3000")
        .run("test sieve sieve.csv")
        .refused(&["row 6, column \"retained [g]\"", "do not add up"]);
}
