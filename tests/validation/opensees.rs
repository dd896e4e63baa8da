//! Results of OpenSeesPy for six generated buildings, kept by `validation/opensees.py --keep`.

use serde_json::{Value, json};

use crate::support::*;

/// OpenSees's rigid arms yield by 1e-5 of what a wall does, and its results are kept to six digits.
const TOLERANCE: f64 = 1e-5 + 5e-6;

#[test]
fn periods_and_forces_agree_to_the_stiffness_of_a_rigid_arm() {
    let kept: Vec<_> =
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/validation/opensees")).unwrap().collect();
    assert_eq!(kept.len(), 6);
    for entry in kept {
        let folder = Folder::empty().with_all(entry.unwrap().path().to_str().unwrap());
        let (block, expected): (Value, Value) =
            (folder.block(), serde_json::from_str(&folder.read("expected.json")).unwrap());
        for (found, period) in items(&block["periods_s"]).iter().zip(items(&expected["periods_s"])) {
            assert_within(found, number(period), TOLERANCE);
        }
        for (list, member) in ["walls", "columns", "infills"]
            .into_iter()
            .flat_map(|list| items(&expected[list]).iter().map(move |member| (list, member)))
        {
            let found = one(&block[list], json!({"id": member["id"], "storey": member["storey"]}));
            for (key, force) in member.as_object().unwrap().iter().filter(|(key, _)| key.contains("_kn")) {
                assert_within(&found[key], number(force), TOLERANCE);
            }
        }
    }
}
