//! Forty shear-compression tests on unreinforced clay walls, from Morandi and others (2018) and EPFL's EESD.

use csv::StringRecord;
use serde_json::Value;

use super::STANDARD_ERRORS;
use crate::support::*;

const MEASURED_MODE: usize = 11;
const MEASURED_STRENGTH: usize = 12;
const MEASURED_DRIFT: usize = 13;

/// Each prediction, with its row of the table.
fn walls() -> Vec<(Value, StringRecord)> {
    let table = std::fs::read_to_string(super::public("urm-walls/walls.csv")).unwrap();
    let piers = members("pier", &table);
    let rows: Vec<_> = csv::Reader::from_reader(table.as_bytes()).into_records().map(Result::unwrap).collect();
    assert_eq!(items(&piers).len(), rows.len());
    items(&piers).iter().cloned().zip(rows).collect()
}

struct Sample {
    median: f64,
    mean: f64,
    deviation: f64,
    /// How far chance can move the median, whose standard error is √(π / 2) times the mean's.
    median_tolerance: f64,
}

impl Sample {
    fn of(values: impl Iterator<Item = f64>) -> Self {
        let mut sorted: Vec<f64> = values.collect();
        sorted.sort_by(f64::total_cmp);
        let (count, median) = (sorted.len() as f64, (sorted[(sorted.len() - 1) / 2] + sorted[sorted.len() / 2]) / 2.0);
        let mean = sorted.iter().sum::<f64>() / count;
        let deviation = (sorted.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1.0)).sqrt();
        let median_tolerance = STANDARD_ERRORS * deviation * (std::f64::consts::FRAC_PI_2 / count).sqrt();
        Self { median, mean, deviation, median_tolerance }
    }
}

/// The textbook minimum of flexure, sliding and diagonal cracking varies by 27 % on these walls. The 25 % was asked
/// for, before the formulas were chosen, as what would make them worth having.
#[test]
#[ignore = "needs PIRCA_DATA"]
fn predicted_over_measured_strength_varies_by_25_percent_at_most_and_is_known_to_be_low() {
    let ratio = |(pier, row): (Value, StringRecord)| {
        number(&pier["strength_kn"]) / row[MEASURED_STRENGTH].parse::<f64>().unwrap()
    };
    let Sample { median, mean, deviation, median_tolerance } = Sample::of(walls().into_iter().map(ratio));
    println!("variation {:.3}", deviation / mean);
    assert!(deviation / mean <= 0.25);
    known_disagreement(
        "Plain walls, median of predicted over measured strength",
        median,
        1.0 - median_tolerance..=1.0 + median_tolerance,
        0.90,
        "No coefficient was fitted to these walls. The bias is on the safe side.",
    );
}

/// A prediction should do no worse than naming the commonest mode every time. Hybrid failures are left out.
/// The observed modes are model-labelled from the authors' accounts.
#[test]
#[ignore = "needs PIRCA_DATA"]
fn known_disagreement_in_failure_modes() {
    let walls = walls();
    let seen = |label: &'static str| walls.iter().filter(move |(_, row)| &row[MEASURED_MODE] == label);
    let modes: [(&str, &[&str]); 3] =
        [("F", &["rocking", "toe-crushing"]), ("S", &["diagonal-cracking"]), ("SL", &["sliding"])];
    let counts = modes.map(|(label, _)| seen(label).count() as f64);
    let right = modes
        .iter()
        .flat_map(|(label, names)| seen(label).filter(move |(pier, _)| names.iter().any(|name| pier["mode"] == *name)));
    known_disagreement(
        "Plain walls, modes predicted rightly",
        right.count() as f64,
        counts.into_iter().fold(0.0, f64::max)..=counts.iter().sum(),
        13.0,
        "Flexure is predicted for half of the walls that failed in shear.",
    );
}

/// The measured drift is the ultimate one, so it stands beside the limit near collapse, 4/3 of `drift_capacity_pct`.
/// The ratios span a factor of eight, so they are taken in logarithms.
#[test]
#[ignore = "needs PIRCA_DATA"]
fn known_disagreement_in_the_drift_near_collapse() {
    let walls = walls();
    for (mode, in_flexure, recorded) in [("shear", false, 1.61), ("flexure", true, 1.79)] {
        let group = walls.iter().filter(|(pier, _)| (pier["strength_kn"] == pier["flexure_kn"]) == in_flexure);
        let logs = Sample::of(group.filter_map(|(pier, row)| {
            Some((4.0 / 3.0 * number(&pier["drift_capacity_pct"]) / row[MEASURED_DRIFT].parse::<f64>().ok()?).ln())
        }));
        known_disagreement(
            &format!("Plain walls in {mode}, median of drift limit over measured drift"),
            logs.median.exp(),
            (-logs.median_tolerance).exp()..=logs.median_tolerance.exp(),
            recorded,
            "These are EN 1998-3's limits. The nonlinear analyses take those of `--expected` instead.",
        );
    }
}
