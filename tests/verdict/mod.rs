//! No false pass, no needless failure, and one verdict wherever it is asked. The projects in `cases` are invented.

mod agreement;
mod attestations;
mod needless;
mod privileges;
mod properties;
mod requirements;

use serde_json::{Value, json};

use crate::support::*;

fn case(name: &str) -> Folder {
    Folder::empty().with_all(&format!("tests/verdict/cases/{name}"))
}

fn lines<'a>(result: &'a Value, id: &str, status: &str) -> Vec<&'a Value> {
    matching(&result["blocks"][0]["checks"], json!({"id": id, "status": status}))
}

/// The ids that have a line of a status, once each.
fn ids<'a>(result: &'a Value, status: &str) -> Vec<&'a str> {
    let all = matching(&result["blocks"][0]["checks"], json!({"status": status}));
    let mut ids: Vec<_> = all.iter().map(|check| check["id"].as_str().unwrap()).collect();
    ids.sort();
    ids.dedup();
    ids
}

impl Folder {
    fn attesting(self, id: &str) -> Self {
        self.append("project.toml", &format!("\n[[attested]]\ncheck = \"{id}\"\nbasis = \"Annex 3, {id}\"\n"))
    }

    fn attesting_all(self) -> Self {
        ids(&self.check(), "not-checked").into_iter().fold(self, Self::attesting)
    }

    fn without_rows(self, file: &str, names: &[&str]) -> Self {
        let text = self.read(file);
        let kept = text.lines().filter(|row| !names.contains(&row.split(',').next().unwrap()));
        self.with(file, kept.map(|row| format!("{row}\n")).collect::<String>())
    }
}
