//! Oribe and Herrada (UPAO thesis, 2015): a masonic lodge in Trujillo. Figures are in tf and kgf/cm².
//!
//! A tolerance is half of the figure's last digit, unless its test gives another reason.

use serde_json::json;

use super::TWO_DECIMALS;
use crate::support::*;

/// The printed strength of each wall, by storey.
const STRENGTHS: [&str; 3] = [
    "P-1X 25.35, 2X 23.46, 3X 19.47, 4X 15.6, 5X 16.65, 6X 11.11, P2 40.71, P3 18.43, 1'X 13.17, 2'X 4.5, \
     3'X 4.38, 4'X 10.86, P-1Y 27.19, 2Y 8.6, 3Y 30.51, 4Y 18.61, 5Y 15.52, 6Y 33.6, 7Y 38.1, 8Y 54.25, 9Y 13.67, \
     10Y 24.08, 1'Y 32.29, 2'Y 18.19",
    "P-1X 25.35, 2X 23.46, 4X 15.06, 5X 16.51, 6X 11.63, P2 40.71, P3 18.43, 2'X 4.54, 3'X 5.02, P-1Y 27.19, \
     2Y 8.55, 3Y 29.57, 4Y 18.11, 5Y 15.17, 6Y 32.63, 7Y 36.84, 8Y 52.96, 9Y 13.36, 10Y 23.42, 2'Y 10.97",
    "P-1X 25.35, 2X 22.5, 4X 14.5, 5X 15.98, 6X 11.28, P2 40.71, P3 18.43, 2Y 8.4, 3Y 27.44, 4Y 17.5, 5Y 14.89, \
     6Y 31.55, 7Y 35.38, 8Y 31.84, 9Y 13.11, 10Y 22.78",
];

fn retrofit() -> serde_json::Value {
    Folder::example("trujillo-lodge-retrofit").check()["blocks"][0].take()
}

/// The thesis prints 34.70 and 5.05, having multiplied pounds by 2.2 to get kilograms.
#[test]
fn the_jack_gives_a_fifth_of_the_published_strengths() {
    let jack = Folder::lodge().json("test jack jack.csv");
    for (index, (force, rounding), stress) in [(0, (21.89, TWO_DECIMALS), 7.15), (1, (6.368, 5e-4), 1.04)] {
        assert_near(&jack["locations"][index]["force_kn"], force, rounding);
        assert_near(&jack["locations"][index]["stress_mpa"], stress * KGF_CM2, TWO_DECIMALS * KGF_CM2);
    }
}

#[test]
fn the_adopted_strengths_are_flagged_and_both_verdicts_given() {
    let result = Folder::lodge().check();
    let fm = one(&result["materials"], json!({"id": "old-brick", "property": "fm", "source": "adopted", "n": 1}));
    assert_within(&fm["value_mpa"], 34.7 * KGF_CM2, 1e-9);
    assert_near(&fm["tested_mpa"], 7.15 * KGF_CM2, TWO_DECIMALS * KGF_CM2);
    for code in ["adopted-exceeds-tested", "single-test", "uncalibrated-rebound", "retest"] {
        assert!(warns(&result, code), "{code}");
    }
    assert_eq!((&result["verdict"], &result["verdict_as_tested"]), (&json!("fail"), &json!("fail")));
    assert!(number(&result["safety_index_as_tested"]) < 0.5 * number(&result["safety_index_as_adopted"]));
}

/// Four of the printed means are not those of the printed readings.
#[test]
fn rebound_means() {
    let result = Folder::lodge().json("test rebound rebound.csv");
    let means = [34.6, 40.8, 35.2, 36.6, 36.2, 30.2, 41.0, 31.8, 47.2];
    assert_eq!(matching(&result["locations"], json!({"discarded": 0, "valid": true, "calibrated": false})).len(), 9);
    for (location, mean) in items(&result["locations"]).iter().zip(means) {
        assert_near(&location["rebound"], mean, 1e-9);
    }
}

/// The printed liquid limit, 20.19, is the 25-blow trial and not the flow line.
#[test]
fn the_soil_is_a_clayey_sand() {
    let lodge = Folder::lodge();
    let limits = &lodge.json("test limits limits.csv")["samples"][0];
    assert_near(&limits["ll_pct"], 20.13, TWO_DECIMALS);
    assert_near(&limits["pl_pct"], 9.61, TWO_DECIMALS);
    assert_near(&lodge.json("test sieve sieve.csv")["samples"][0]["fines_pct"], 44.34, TWO_DECIMALS);
    assert_prints(&lodge.pdf("report . --lang en").concat(), &["PC-1 M-1, clayey sand"]);
}

#[test]
fn the_printed_dry_mass_of_501_grams_is_refused_by_row_and_column() {
    Folder::lodge().edit("limits.csv", "50.15", "501.5").run("check .").refused(&[
        "limits.csv:5",
        "column \"dry [g]\"",
        "above the wet mass",
    ]);
}

#[test]
fn dpl_blows_convert_by_a_quarter_and_break_both_limits_of_e050() {
    let lodge = Folder::lodge();
    let result = lodge.json("test dpl dpl.csv");
    // 24 and 79 blows in the 30 cm that end at these depths.
    assert_eq!(one(&result["readings"], json!({"depth_m": 0.9}))["n_spt"], 6.0);
    assert_eq!(one(&result["readings"], json!({"depth_m": 1.7}))["n_spt"], 20.0);
    assert!(warns(&result, "dpl-too-deep") && warns(&result, "dpl-unsuited-soil"));
    let deeper = lodge.with("dpl.csv", "depth [m],blows\n1.0,35\n1.1,36\n1.2,36\n").json("test dpl dpl.csv");
    assert_eq!(deeper["readings"][2]["n_spt"], 27.0);
}

/// The thesis prints 0.15 %.
#[test]
fn soluble_salts_are_a_moderate_exposure() {
    let result = Folder::empty().with("salts.csv", "sample,residue [g],dry_mass [g]\nPC-1,0.14,102.41\n").test("salts");
    assert_near(&one(&result["samples"], json!({"exposure": "moderate"}))["salts_pct"], 0.14, TWO_DECIMALS);
}

/// The thesis prints its moderate earthquake, with R = 6.
#[test]
fn static_base_shear() {
    assert_near(&retrofit()["base_shear_kn"]["x"], 2.0 * 114.13 * TF, 2.0 * TWO_DECIMALS * TF);
}

/// The printed requirement, 0.013, takes one storey for three.
#[test]
fn wall_density() {
    let block = retrofit();
    for (direction, provided) in [("x", 0.139), ("y", 0.095)] {
        let check = one(&block["checks"], json!({"id": "e070.density", "direction": direction, "status": "pass"}));
        assert_near(&check["demand"], 0.039, 5e-4);
        assert_near(&check["capacity"], provided, 5e-4);
    }
}

/// In tf/m²; the thesis prints 48.64 for the thin walls.
#[test]
fn axial_limits() {
    let block = retrofit();
    for (wall, limit) in [("2X", 52.05), ("9Y", 51.04)] {
        let check = one(&block["checks"], json!({"id": "e070.axial", "element": wall, "storey": 1}));
        assert_near(&check["capacity"], limit * TF / 1e3, TWO_DECIMALS * TF / 1e3);
    }
}

/// The thesis rounds Vm, and also the Pg, Ve and Me that Pirca is given. Vm has 0.23 Pg, and α = Ve L / Me.
#[test]
fn every_wall_strength_is_the_printed_one() {
    let block = retrofit();
    for (index, storey) in STRENGTHS.iter().enumerate() {
        for (wall, printed) in storey.split(", ").map(|pair| pair.split_once(' ').unwrap()) {
            let found = one(&block["walls"], json!({"id": wall, "storey": index + 1}));
            let printed = printed.parse::<f64>().unwrap() * TF;
            let through_alpha: f64 = ["ve_kn", "me_knm"].iter().map(|key| printed / number(&found[key])).sum();
            // α is bounded, so however small the forces are, the case allows no more than 1 %.
            let tolerance = (TWO_DECIMALS * TF * (1.0 + 0.23 + through_alpha)).min(0.01 * printed);
            assert_near(&found["vm_kn"], printed, tolerance);
        }
    }
}

#[test]
fn no_wall_of_storey_1_cracks() {
    let block = retrofit();
    assert!(matching(&block["checks"], json!({"id": "e070.cracking", "storey": 1, "status": "fail"})).is_empty());
    let closest = one(&block["checks"], json!({"id": "e070.cracking", "storey": 1, "element": "3X", "status": "pass"}));
    assert_near(&closest["demand"], 10.32 * TF, TWO_DECIMALS * TF);
    assert_near(&closest["capacity"], 10.71 * TF, TWO_DECIMALS * TF);
}

/// The thesis passes storeys 1 and 2 in X by counting free-standing columns.
#[test]
fn the_published_retrofit_fails_storey_strength_in_x() {
    let block = retrofit();
    for (direction, storey, capacity, demand, status) in [
        ("x", 1, 170.78, 188.20, "fail"),
        ("x", 2, 151.13, 156.30, "fail"),
        ("x", 3, 148.74, 103.86, "pass"),
        ("y", 1, 264.11, 213.16, "pass"),
        ("y", 2, 257.78, 168.07, "pass"),
        ("y", 3, 230.08, 103.38, "pass"),
    ] {
        let pattern = json!({"id": "e070.storey-shear", "direction": direction, "storey": storey, "status": status, "unit": "kN"});
        let check = one(&block["checks"], pattern);
        assert_near(&check["capacity"], capacity * TF, TWO_DECIMALS * TF);
        // The demand is rounded, and is twice a moderate shear that Pirca is given rounded.
        assert_near(&check["demand"], demand * TF, 3.0 * TWO_DECIMALS * TF);
    }
}

#[test]
fn the_panel_of_wall_7y_is_too_long() {
    let block = retrofit();
    let failures = matching(&block["checks"], json!({"id": "e070.confinement", "status": "fail"}));
    assert_eq!(failures.len(), 3);
    assert!(
        failures.iter().all(|check| check["element"] == "7Y" && check["demand"] == 5.32 && check["capacity"] == 5.0)
    );
}
