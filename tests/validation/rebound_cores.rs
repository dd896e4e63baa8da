//! 320 rebound numbers with their cores, gathered by Matthews, Allaix, Wijte and Vullings (2025), Zenodo 15392443.

use std::collections::BTreeMap;

use statrs::distribution::{ContinuousCDF, StudentsT};

use super::STANDARD_ERRORS;
use crate::support::*;

/// Rebound and strength in MPa.
type Pairs = Vec<(f64, f64)>;

fn studies() -> BTreeMap<String, Pairs> {
    let mut studies: BTreeMap<String, Pairs> = BTreeMap::new();
    for row in csv::Reader::from_path(super::public("rebound-cores/cores.csv")).unwrap().records() {
        let row = row.unwrap();
        studies.entry(row[0].to_owned()).or_default().push((row[2].parse().unwrap(), row[1].parse().unwrap()));
    }
    studies
}

/// Pirca's estimate and bounds at every spot, when it is given the first `cores` strengths.
fn estimates(pairs: &[(f64, f64)], cores: usize) -> Vec<[f64; 3]> {
    let row = |(index, (rebound, fc)): (usize, &(f64, f64))| {
        if index < cores { format!("{rebound},{fc}\n") } else { format!("{rebound},\n") }
    };
    let sheet = format!("rebound,core [MPa]\n{}", pairs.iter().enumerate().map(row).collect::<String>());
    let result = Folder::empty().with("rebound.csv", sheet).test("rebound");
    items(&result["locations"])
        .iter()
        .map(|spot| ["fc_mpa", "fc_low_mpa", "fc_high_mpa"].map(|key| number(&spot[key])))
        .collect()
}

/// How far from 90 % chance can take the coverage of so many cores.
fn coverage_tolerance(cores: usize) -> f64 {
    STANDARD_ERRORS * (0.9 * 0.1 / cores as f64).sqrt()
}

/// The splits use the same cores again, so only the distinct ones count towards the standard error.
#[test]
#[ignore = "needs PIRCA_DATA"]
fn calibrated_intervals_cover_90_percent_of_the_cores_left_out_and_more_with_only_three() {
    const SPLITS: usize = 40;
    let mut seed: u64 = 1;
    for cores in [3, 5, 8, 12, 20] {
        let (mut inside, mut total, mut distinct) = (0, 0, 0);
        for (_, mut pairs) in studies().into_iter().filter(|(_, pairs)| pairs.len() >= cores + 3) {
            distinct += pairs.len();
            for _ in 0..SPLITS {
                for index in (1..pairs.len()).rev() {
                    seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
                    pairs.swap(index, (seed >> 33) as usize % (index + 1));
                }
                for ([_, low, high], (_, fc)) in estimates(&pairs, cores).into_iter().zip(&pairs).skip(cores) {
                    (inside, total) = (inside + usize::from((low..=high).contains(fc)), total + 1);
                }
            }
        }
        let coverage = inside as f64 / total as f64;
        println!("{cores} cores: {:.1} % covered", 100.0 * coverage);
        let agreement = 0.9 - coverage_tolerance(distinct)..=0.9 + coverage_tolerance(distinct);
        if cores == 3 {
            let cause = "With so few, the scatter is largely the generic one. The interval is on the safe side.";
            known_disagreement("Rebound, coverage with three cores", coverage, agreement, 0.947, cause);
        } else {
            assert!(agreement.contains(&coverage), "{cores} cores: {coverage}");
        }
    }
}

/// One slope in logarithms and one intercept for each study: the estimate and its 90 % bounds at a new site.
fn fit(studies: &[&Pairs]) -> impl Fn(f64) -> [f64; 3] + use<> {
    let logs =
        |pairs: &Pairs| -> Pairs { pairs.iter().map(|(rebound, fc)| ((rebound / 35.0).ln(), fc.ln())).collect() };
    let mean = |pairs: &Pairs| {
        pairs
            .iter()
            .fold((0.0, 0.0), |sum, pair| (sum.0 + pair.0 / pairs.len() as f64, sum.1 + pair.1 / pairs.len() as f64))
    };
    let means: Pairs = studies.iter().map(|pairs| mean(&logs(pairs))).collect();
    let centred: Pairs = studies
        .iter()
        .zip(&means)
        .flat_map(|(pairs, mean)| logs(pairs).into_iter().map(|(x, y)| (x - mean.0, y - mean.1)))
        .collect();
    let slope = centred.iter().map(|(x, y)| x * y).sum::<f64>() / centred.iter().map(|(x, _)| x * x).sum::<f64>();
    let k = studies.len() as f64;
    let within = centred.iter().map(|(x, y)| (y - slope * x).powi(2)).sum::<f64>() / (centred.len() as f64 - k - 1.0);
    let level = means.iter().map(|(x, y)| y - slope * x).sum::<f64>() / k;
    let between = means.iter().map(|(x, y)| (y - slope * x - level).powi(2)).sum::<f64>() / (k - 1.0) * (1.0 + 1.0 / k);
    let t = StudentsT::new(0.0, 1.0, (k - 1.0) * (1.0 + within / between).powi(2)).unwrap().inverse_cdf(0.95);
    move |rebound| [0.0, -t, t].map(|t| (level + slope * (rebound / 35.0).ln() + t * (between + within).sqrt()).exp())
}

#[test]
#[ignore = "needs PIRCA_DATA"]
fn the_generic_curve_is_the_fit_to_all_studies_and_is_tried_on_each_left_out() {
    let studies = studies();
    let (whole, probes) = (fit(&studies.values().collect::<Vec<_>>()), [(25.0, 0.0), (35.0, 0.0), (50.0, 0.0)]);
    // Pirca's constants are rounded: 17.46 MPa, the exponent 1.903, and deviations of 0.271 and 0.204 under a t of 2.
    let tolerance = 0.005 / 17.46 + 5e-4 * (50.0_f64 / 35.0).ln() + 2.0 * 5e-4 * 2_f64.sqrt();
    for (found, (rebound, _)) in estimates(&probes, 0).into_iter().zip(probes) {
        assert!(
            found.iter().zip(whole(rebound)).all(|(found, fitted)| (found / fitted - 1.0).abs() < tolerance),
            "{found:?} {:?}",
            whole(rebound)
        );
    }
    for (name, pairs) in &studies {
        let others =
            fit(&studies.iter().filter(|(other, _)| *other != name).map(|(_, pairs)| pairs).collect::<Vec<_>>());
        let count = |test: &dyn Fn([f64; 3], f64) -> bool| {
            pairs.iter().filter(|(rebound, fc)| test(others(*rebound), *fc)).count()
        };
        let (inside, under) =
            (count(&|[_, low, high], fc| (low..=high).contains(&fc)), count(&|[_, low, _], fc| fc < low));
        println!("{name} left out: {inside} of {} covered, {under} under the lower bound", pairs.len());
        // One site shares one offset from the curve, so all of its cores may well lie inside.
        let (coverage, agreement) = (inside as f64 / pairs.len() as f64, 0.9 - coverage_tolerance(pairs.len())..=1.0);
        if name.starts_with("Cristofaro") {
            let cause = "Its concrete is weaker at the same rebound than that of the other three studies.";
            known_disagreement("Rebound, generic coverage of Cristofaro's cores", coverage, agreement, 0.30, cause);
        } else {
            assert!(agreement.contains(&coverage), "{name}: {coverage}");
        }
    }
}
