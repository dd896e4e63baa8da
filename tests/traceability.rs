//! A search for a clause of E.070 that a report prints finds its formula, and that formula's test.

use std::collections::BTreeSet;
use std::fs;

use crate::support::{files_under, repository};

const ARTICLE: &str = "E.070-2006 art. ";
/// Rules with nothing to work out, which are tested end to end.
const WITHOUT_FORMULA: [&str; 11] = [
    "E.070-2006 art. 14.2",   // A rigid floor's sides are within 4 to 1.
    "E.070-2006 art. 15.3",   // So are the elevation's.
    "E.070-2006 art. 16.1",   // Only the top floor may be flexible.
    "E.070-2006 art. 16.2",   // An irregular building has a dynamic analysis.
    "E.070-2006 art. 17 b",   // A wall is continuous to the foundation.
    "E.070-2006 art. 17 f",   // A long wall has control joints.
    "E.070-2006 art. 20.1 a", // A confined wall is framed on four sides.
    "E.070-2006 art. 20.1 c", // Its units are allowed.
    "E.070-2006 art. 20.4",   // Its bond beam is as deep as the slab.
    "E.070-2006 art. 20.5",   // Its columns are 15 cm deep.
    "E.070-2006 art. 24.5",   // The analysis includes torsion.
];

/// The name and the text of each Rust file in a folder.
fn sources(folder: &str) -> Vec<(String, String)> {
    let folder = repository(folder);
    let names = files_under(&folder).into_iter().filter(|name| name.ends_with(".rs"));
    names.map(|name| (name.clone(), fs::read_to_string(folder.join(name)).unwrap())).collect()
}

fn printed_clauses() -> BTreeSet<String> {
    // The requirements that are only listed have nothing to trace.
    let checks: Vec<_> =
        sources("src/assess/checks").into_iter().filter(|(name, _)| name != "requirements.rs").collect();
    let starts = checks.iter().flat_map(|(_, text)| text.split('"').filter(|piece| piece.starts_with(ARTICLE)));
    starts.map(str::to_owned).collect()
}

/// Whether a doc comment cites this very clause, and not one whose number only begins the same way.
fn cites(text: &str, clause: &str) -> bool {
    text.lines().filter(|line| line.trim_start().starts_with("///")).any(|line| {
        line.split(clause).skip(1).any(|rest| !rest.trim_start_matches('.').starts_with(char::is_alphanumeric))
    })
}

#[test]
fn each_printed_clause_leads_to_a_formula_and_to_its_test() {
    let (mut formulas, mut tests) = (String::new(), String::new());
    for (name, text) in sources("src/codes/e070") {
        let inline = text.find("#[cfg(test)]\nmod tests {").unwrap_or(text.len());
        let (code, test) = text.split_at(if name.starts_with("tests") { 0 } else { inline });
        formulas += code;
        tests += test;
    }
    let clauses = printed_clauses();
    assert!(clauses.contains("E.070-2006 art. 26.2"), "the checks' clauses were not found");
    for clause in clauses.iter().filter(|clause| !WITHOUT_FORMULA.contains(&clause.as_str())) {
        assert!(cites(&formulas, clause), "no formula in src/codes/e070 cites {clause}");
        assert!(cites(&tests, clause), "no test in src/codes/e070 cites {clause}");
    }
}

#[test]
fn each_rule_without_a_formula_leads_to_an_end_to_end_test() {
    let (clauses, tests) = (printed_clauses(), sources("tests"));
    for clause in WITHOUT_FORMULA {
        assert!(clauses.contains(clause), "no check prints {clause}");
        assert!(tests.iter().any(|(_, text)| cites(text, clause)), "no test in tests/ cites {clause}");
    }
}

#[test]
fn a_longer_number_is_another_clause() {
    assert!(cites("/// See art. 30.", "art. 30") && cites("/// See art. 30, Table 12.", "art. 30"));
    assert!(!cites("/// See art. 30.1.", "art. 30") && !cites("/// See art. 30.", "art. 3"));
}
