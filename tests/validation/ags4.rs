//! Site investigations held by the British Geological Survey, under the Open Government Licence v3.
//! Contains data supplied by Natural Environment Research Council.

use std::collections::HashMap;
use std::fs;

use crate::support::*;

fn copied(name: &str) -> Folder {
    Folder::empty().with("site.ags", fs::read(super::public("ags4").join(name)).unwrap())
}

/// GRAG has the laboratory's own fractions, and GRAT its curves.
fn group(text: &str, name: &str) -> Vec<HashMap<String, String>> {
    let group = text
        .split("\"GROUP\",")
        .find(|group| group.starts_with(&format!("\"{name}\"")))
        .unwrap_or("\n")
        .split_once('\n')
        .unwrap()
        .1;
    csv::Reader::from_reader(group.as_bytes())
        .deserialize::<HashMap<String, String>>()
        .flatten()
        .filter(|row| row["HEADING"] == "DATA")
        .collect()
}

/// Both are given in whole percents. A fraction is rounded once, and so is each of the two points that bound it.
#[test]
#[ignore = "needs PIRCA_DATA"]
fn fractions_agree_with_the_laboratories_to_their_rounding() {
    const TOLERANCE: f64 = 3.0 * 0.5;
    let (mut compared, mut worst, mut without_curve, mut exceptions) = (0, 0.0_f64, 0, vec![]);
    for entry in fs::read_dir(super::public("ags4")).unwrap().map(Result::unwrap).filter(|entry| entry.path().is_file())
    {
        let folder = copied(entry.file_name().to_str().unwrap());
        assert!(!items(&folder.json("test spt site.ags")["readings"]).is_empty());
        let text = String::from_utf8_lossy(&fs::read(entry.path()).unwrap()).into_owned();
        let (reported, curves) = (group(&text, "GRAG"), group(&text, "GRAT"));
        let samples = if reported.is_empty() { continue } else { folder.json("test sieve site.ags")["samples"].take() };
        for row in reported.iter().filter(|row| !row["GRAG_FINE"].is_empty()) {
            let name = format!("{} {} m", row["LOCA_ID"], row["SAMP_TOP"]);
            let named = |sample: &&serde_json::Value| {
                let rest = sample["id"].as_str().unwrap().strip_prefix(&name);
                rest.is_some_and(|rest| {
                    rest.is_empty() || rest.starts_with(&format!(" {} {} ", row["SAMP_TYPE"], row["SAMP_REF"]))
                })
            };
            let Some(sample) = items(&samples).iter().find(named) else {
                assert!(
                    !curves.iter().any(|point| ["LOCA_ID", "SAMP_TOP"].iter().all(|key| point[*key] == row[*key])
                        && !point["GRAT_PERP"].is_empty()),
                    "{name}"
                );
                without_curve += 1;
                continue;
            };
            let gaps = [("iso_gravel_pct", "GRAG_GRAV"), ("iso_sand_pct", "GRAG_SAND"), ("iso_fines_pct", "GRAG_FINE")]
                .map(|(ours, theirs)| (number(&sample[ours]) - row[theirs].parse::<f64>().unwrap()).abs());
            let gap = gaps.into_iter().fold(0.0, f64::max);
            compared += 1;
            if gap > TOLERANCE { exceptions.push(format!("{name}: {gaps:?}")) } else { worst = worst.max(gap) }
        }
    }
    println!(
        "{compared} gradings, the worst within {worst:.1} points; {without_curve} more have no curve in their file"
    );
    assert!(compared > 100 && exceptions.is_empty(), "{exceptions:#?}");
}

#[test]
#[ignore = "needs PIRCA_DATA"]
fn each_irregular_file_is_read_or_refused_by_line() {
    for (name, parts) in [
        ("41563.ags", ["site.ags:1", "AGS3"]),
        ("CG014058_F.ags", ["site.ags:1", "AGS3"]),
        ("Ashfield Area C Development.ags", ["site.ags:5", "quotation mark"]),
        // Read to its end, across the line breaks in its fields. It holds no test.
        ("A487 Pont ar Dyfi Improvement.ags", ["no gradings", "ABBR, GEOL, LOCA, PROJ, TRAN, TYPE, UNIT"]),
    ] {
        copied(&format!("irregular/{name}")).run("test sieve site.ags").refused(&parts);
    }
}
