//! A real "Pier Forces" export, from the GitHub repository wilterwhite/ingeo-structures.

use serde_json::json;

use crate::support::*;

#[test]
#[ignore = "needs PIRCA_DATA"]
fn a_real_export_is_read_as_it_comes() {
    let export = std::fs::read_to_string(super::public("etabs/pier_forces.csv")).unwrap();
    let etabs = r#"etabs = { file = "piers.csv", storeys = ["Cielo P1", "Cielo P2"], pg = "1.2D+1.6L+1.0LR", seismic = "1.4X+1.2D+1.0L", earthquake = "moderate" }"#;
    let folder = Folder::starter()
        .with("piers.csv", &export)
        // So light that two piers' shears need no scaling to the least base shear.
        .with("storeys.csv", "storey,height [m],weight [tf]\n1-2,2.7,1\n")
        .with("walls.csv", "wall,storey,direction,length [m],thickness [cm],material\nPMar-C5-1,1-2,x,3,20,new-concrete\nPMar-C8-1,1-2,y,3,20,new-concrete\n")
        .edit("project.toml", "id = \"house\"", &format!("id = \"house\"\n{etabs}"));
    let largest = |case: &str, column: usize, location: &str| {
        let rows = export
            .lines()
            .filter(|line| line.starts_with(&format!("Cielo P2,PMar-C5-1,{case},")) && line.contains(location));
        rows.map(|line| line.split(',').nth(column).unwrap().parse::<f64>().unwrap().abs()).fold(0.0, f64::max) * TF
    };
    let block = folder.block();
    let wall = one(&block["walls"], json!({"id": "PMar-C5-1", "storey": 2}));
    // The forces are only converted, so they keep the JSON's ten digits.
    assert_within(&wall["pg_kn"], largest("1.2D+1.6L+1.0LR", 6, "Bottom"), 1e-9);
    assert_within(&wall["ve_kn"], largest("1.4X+1.2D+1.0L", 7, ""), 1e-9);
    assert_within(&wall["me_knm"], largest("1.4X+1.2D+1.0L", 11, ""), 1e-9);
}
