//! DXF layers and ETABS exports.

use serde_json::json;

use crate::plans::stacked;
use crate::support::*;

/// In centimetres: the walls of the rectangle as three lines and an open polyline, its slab, and a note.
fn drawing(more: &str) -> String {
    let line = |[x1, y1, x2, y2]: [u32; 4]| format!("0\nLINE\n8\nMuros\n10\n{x1}\n20\n{y1}\n11\n{x2}\n21\n{y2}\n");
    let polyline = |layer: &str, closed: u8, corners: &[(u32, u32)]| {
        let vertices: String = corners.iter().map(|(x, y)| format!("10\n{x}\n20\n{y}\n")).collect();
        format!("0\nLWPOLYLINE\n8\n{layer}\n90\n{}\n70\n{closed}\n{vertices}", corners.len())
    };
    let entities = [
        line([0, 0, 800, 0]),
        line([0, 0, 0, 400]),
        polyline("Muros", 0, &[(0, 400), (800, 400), (800, 0)]),
        polyline("Losa", 1, &[(0, 0), (800, 0), (800, 400), (0, 400)]),
        "0\nTEXT\n8\nMuros\n10\n1\n20\n1\n1\nnota\n".to_owned(),
    ];
    format!(
        "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n5\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n{}{more}0\nENDSEC\n0\nEOF\n",
        entities.concat()
    )
}

fn drawn(more: &str) -> Folder {
    let walls = r#"drawn_walls = [{ file = "plan.dxf", layer = "MUROS", storey = "1-2", thickness = "20 cm", material = "brick", confined = false }]"#;
    stacked(2).with("plan.dxf", drawing(more)).edit("project.toml", "walls = \"walls.csv\"", walls).edit(
        "project.toml",
        "unit = \"m\", points = [[0, 0], [8, 0], [8, 4], [0, 4]]",
        "file = \"plan.dxf\", layer = \"Losa\"",
    )
}

#[test]
fn a_drawing_gives_what_its_tables_give() {
    let (from_drawing, from_tables) = (drawn("").block(), stacked(2).block());
    for (drawn, typed) in [("MUROS-1", "S"), ("MUROS-2", "W")] {
        for key in ["pg_kn", "ve_kn"] {
            let expected = number(&one(&from_tables["walls"], json!({"id": typed, "storey": 1}))[key]);
            assert_within(&one(&from_drawing["walls"], json!({"id": drawn, "storey": 1}))[key], expected, 1e-6);
        }
    }
    let stair = "0\nLWPOLYLINE\n8\nLosa\n90\n3\n70\n1\n10\n100\n20\n100\n10\n300\n20\n100\n10\n100\n20\n300\n";
    assert_within(&drawn(stair).block()["weight_kn"], number(&from_tables["weight_kn"]) - 2.0 * 2.0 * 0.45 * TF, 1e-6);
}

#[test]
fn what_a_drawing_cannot_give_is_refused() {
    drawn("0\nARC\n8\nMuros\n10\n1\n20\n1\n40\n50\n").run("check .").refused(&["plan.dxf", "holds a curve"]);
    drawn("")
        .edit("project.toml", "MUROS", "MURO")
        .run("check .")
        .refused(&["unknown layer", "did you mean \"Muros\""]);
    drawn("").edit("plan.dxf", "70\n5\n", "70\n0\n").run("check .").refused(&["unit is missing"]);
    drawn("").with("plan.dxf", "AC1032\0\0").run("check .").refused(&["plan.dxf"]);
}

/// The starter's walls on one storey, each with 20 tf of dead load, 4 of live, and `shear` in the severe earthquake.
fn exported(shear: f64) -> Folder {
    let cases = [("Dead", -20.0, 0.1), ("Live", -4.0, 0.0), ("SX Max", 3.0, shear), ("SY Min", -3.0, -1.0)];
    let rows = ["X1", "X2", "X3", "X4", "X5", "Y1", "Y2", "Stair"].into_iter().flat_map(|pier| {
        cases.map(|(case, p, v)| {
            format!(
                "Piso 1,{pier},{case},Top,{},{v},0,0,0,1\nPiso 1,{pier},{case},Bottom,{p},{v},0,0,0,{}\n",
                p + 2.0,
                -3.0 * v
            )
        })
    });
    let export = format!(
        "TABLE:  Pier Forces,,,,,,,,,\nStory,Pier,Load Case/Combo,Location,P,V2,V3,T,M2,M3\n,,,,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m\n{}",
        rows.collect::<String>()
    );
    let etabs = r#"etabs = { file = "piers.csv", pg = "Dead", pm = ["Dead", "Live"], seismic = ["SX", "SY"], earthquake = "severe" }"#;
    let folder = Folder::starter().with("piers.csv", export).edit("walls.csv", "1-2", "1").edit(
        "storeys.csv",
        "2,2.70,2.50,72,47\n",
        "",
    );
    folder.edit("project.toml", "id = \"house\"", &format!("id = \"house\"\n{etabs}"))
}

#[test]
fn an_export_gives_each_wall_its_envelope() {
    let result = exported(6.0).check();
    let wall = one(&result["blocks"][0]["walls"], json!({"id": "X2"}));
    for (key, tonnes) in [("pg_kn", 20.0), ("pm_kn", 24.0), ("ve_kn", 3.0), ("me_knm", 9.0)] {
        assert_within(&wall[key], tonnes * TF, 1e-9);
    }
    assert!(warns(&result, "piers-unused") && !warns(&result, "unknown-columns"));
    exported(6.0)
        .edit("project.toml", "\"SX\"", "\"SismoX\"")
        .run("check .")
        .refused(&["unknown load case \"SismoX\"", "Dead, Live, SX, SY"]);
    exported(6.0).edit("walls.csv", "X5", "X6").run("check .").refused(&["pier X6 on Piso 1"]);
}

#[test]
fn imported_shears_are_scaled_up_to_the_codes_minimum() {
    for (shear, scaled) in [(4.6, 4.6), (4.4, 22.44 / 5.0)] {
        let block = exported(shear).block();
        let line = one(&block["checks"], json!({"id": "e030.minimum-shear", "direction": "x", "status": "pass"}));
        assert_within(&line["demand"], 22.44 * TF, 1e-9);
        assert_within(&one(&block["walls"], json!({"id": "X1"}))["ve_kn"], scaled * TF / 2.0, 1e-9);
    }
}
