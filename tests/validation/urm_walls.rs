//! Forty shear-compression tests on unreinforced clay walls, from Morandi and others (2018) and EPFL's EESD.

use crate::support::*;

#[test]
#[ignore = "needs PIRCA_DATA"]
fn predicted_over_measured_strength_has_a_median_near_one_and_varies_by_25_percent_at_most() {
    let table = std::fs::read_to_string(super::public("urm-walls/walls.csv")).unwrap();
    let members = Folder::empty().with("walls.csv", &table).json("member pier walls.csv")["members"].take();
    let rows: Vec<_> = csv::Reader::from_reader(table.as_bytes()).into_records().map(Result::unwrap).collect();
    assert_eq!(items(&members).len(), rows.len());
    let pairs = || items(&members).iter().zip(&rows);
    let mut ratios: Vec<f64> =
        pairs().map(|(pier, row)| number(&pier["strength_kn"]) / row[12].parse::<f64>().unwrap()).collect();
    ratios.sort_by(f64::total_cmp);
    let (count, mean) = (ratios.len(), ratios.iter().sum::<f64>() / ratios.len() as f64);
    let median = (ratios[(count - 1) / 2] + ratios[count / 2]) / 2.0;
    let variation = (ratios.iter().map(|ratio| (ratio - mean).powi(2)).sum::<f64>() / (count - 1) as f64).sqrt() / mean;
    println!("median {median:.3}, variation {variation:.3}, sorted {ratios:.2?}");
    let mut modes = std::collections::BTreeMap::new();
    pairs().for_each(|(pier, row)| *modes.entry((&row[11], pier["mode"].as_str().unwrap())).or_insert(0) += 1);
    println!("measured and predicted modes: {modes:?}");
    assert!((0.85..=1.10).contains(&median) && variation <= 0.25);
}

/// The measured drift is the ultimate one, so it stands beside the limit near collapse, 4/3 of `drift_capacity_pct`.
#[test]
#[ignore = "needs PIRCA_DATA"]
fn the_drift_near_collapse_is_set_beside_the_measured_one() {
    let table = std::fs::read_to_string(super::public("urm-walls/walls.csv")).unwrap();
    let members = Folder::empty().with("walls.csv", &table).json("member pier walls.csv")["members"].take();
    let rows = csv::Reader::from_reader(table.as_bytes()).into_records().map(Result::unwrap);
    let all: Vec<(bool, f64)> = items(&members)
        .iter()
        .zip(rows)
        .filter_map(|(pier, row)| {
            Some((
                pier["strength_kn"] == pier["flexure_kn"],
                4.0 / 3.0 * number(&pier["drift_capacity_pct"]) / row[13].parse::<f64>().ok()?,
            ))
        })
        .collect();
    for in_flexure in [false, true] {
        let mut ratios: Vec<f64> = all.iter().filter(|pair| pair.0 == in_flexure).map(|pair| pair.1).collect();
        ratios.sort_by(f64::total_cmp);
        let (count, over) = (ratios.len(), ratios.iter().filter(|ratio| **ratio > 1.0).count());
        let median = (ratios[(count - 1) / 2] + ratios[count / 2]) / 2.0;
        println!(
            "flexure {in_flexure}: {count} walls, median {median:.2}, {:.2} to {:.2}, {over} over one",
            ratios[0],
            ratios[count - 1]
        );
        assert!((0.5..2.0).contains(&median));
    }
}
