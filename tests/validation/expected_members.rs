//! Tests of concrete columns (ACI 369), concrete walls (Tan, 2022), infilled frames (FRESCO) and plain walls.

use std::collections::BTreeMap;

use serde_json::Value;

use super::STANDARD_ERRORS;
use crate::support::*;

type Test = BTreeMap<String, String>;

/// Each prediction, with its row of the table.
fn predicted(kind: &str, file: &str) -> Vec<(Value, Test)> {
    let table = std::fs::read_to_string(super::public(file)).unwrap();
    let result = Folder::empty().with("tests.csv", &table).json(&format!("member {kind} tests.csv --expected"));
    let mut reader = csv::Reader::from_reader(table.as_bytes());
    let headings = reader.headers().unwrap().clone();
    let named = |row: csv::StringRecord| headings.iter().map(String::from).zip(row.iter().map(String::from)).collect();
    let tests: Vec<Test> = reader.records().map(Result::unwrap).map(named).collect();
    assert_eq!(items(&result["members"]).len(), tests.len());
    items(&result["members"]).iter().cloned().zip(tests).collect()
}

/// Predicted over measured, where it was measured, from the least.
fn ratios(members: &[(Value, Test)], key: &str, measured: &str) -> Vec<f64> {
    let ratio = |(member, test): &(Value, Test)| Some(number(&member[key]) / test[measured].parse::<f64>().ok()?);
    let mut ratios: Vec<f64> = members.iter().filter_map(ratio).collect();
    ratios.sort_by(f64::total_cmp);
    ratios
}

/// Asserts a median within a tenth of one, and gives the coefficient of variation.
#[track_caller]
fn variation_of_unbiased(what: &str, sorted: &[f64]) -> f64 {
    let (count, median) = (sorted.len() as f64, (sorted[(sorted.len() - 1) / 2] + sorted[sorted.len() / 2]) / 2.0);
    let mean = sorted.iter().sum::<f64>() / count;
    let variation = (sorted.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1.0)).sqrt() / mean;
    println!("{what}: median {median:.3}, variation {variation:.3}");
    assert!((0.9..=1.1).contains(&median), "{what}: {median}");
    variation
}

/// The baselines are the lesser of nominal flexure and ACI 318's shear, and 0.25 √f'm t L for infills.
#[test]
#[ignore = "needs PIRCA_DATA"]
fn strengths_are_unbiased_and_scatter_less_than_the_baselines() {
    for (kind, file, baseline) in [
        ("column", "rc-columns/tests.csv", 0.16),
        ("wall", "rc-walls/tests.csv", 0.32),
        ("infilled-frame", "infilled-frames/tests.csv", 0.58),
    ] {
        let ratios = ratios(&predicted(kind, file), "strength_kn", "measured_strength [kN]");
        assert!(variation_of_unbiased(&format!("Strength, {kind}"), &ratios) < baseline, "{kind}");
    }
}

#[test]
#[ignore = "needs PIRCA_DATA"]
fn median_drifts_are_unbiased_and_a_sixth_of_the_tests_fall_short_of_the_cautious_ones() {
    const FRACTILE: f64 = 0.16;
    for (kind, file, measured) in [
        ("column", "rc-columns/tests.csv", "measured_drift [%]"),
        ("infilled-frame", "infilled-frames/tests.csv", "measured_drift_at_peak [%]"),
        ("pier", "urm-walls/walls.csv", "measured_drift [%]"),
    ] {
        let members = predicted(kind, file);
        variation_of_unbiased(&format!("Drift, {kind}"), &ratios(&members, "drift_capacity_pct", measured));
        let cautious = ratios(&members, "cautious_drift_pct", measured);
        let count = cautious.len() as f64;
        let short = cautious.iter().filter(|ratio| **ratio > 1.0).count() as f64 / count;
        let chance = STANDARD_ERRORS * (FRACTILE * (1.0 - FRACTILE) / count).sqrt();
        assert!((short - FRACTILE).abs() <= chance, "{kind}: {short}");
    }
}

#[test]
#[ignore = "needs PIRCA_DATA"]
fn concrete_walls_modes_are_predicted_better_than_by_naming_the_commonest() {
    let walls = predicted("wall", "rc-walls/tests.csv");
    let right = walls.iter().filter(|(wall, test)| wall["mode"] == test["measured_mode"].as_str()).count();
    let in_shear = walls.iter().filter(|(_, test)| test["measured_mode"] == "shear").count();
    println!("Modes: {right} of {}", walls.len());
    assert!(right > in_shear);
}
