//! A thesis on an eight-storey office building in Lima, worked by hand with Muto's method.

use serde_json::{Value, json};

use super::FIVE_DIGITS;
use crate::support::*;

/// Two of its frames along X, held across by two walls.
fn frames() -> Folder {
    let axes = [0.0, 7.15, 14.3, 17.3, 21.3];
    let (mut columns, mut beams) = (String::new(), String::new());
    for (frame, y) in [0, 6].into_iter().enumerate() {
        for (at, x) in axes.into_iter().enumerate() {
            let sizes = if at < 3 { ["50,60", "45,50", "40,40"] } else { ["40,25", "30,25", "25,25"] };
            columns.extend(
                ["1-2", "3-5", "6-8"]
                    .into_iter()
                    .zip(sizes)
                    .map(|(storeys, size)| format!("C{frame}{at},{storeys},{x},{y},{size},concrete\n")),
            );
        }
        beams +=
            &format!("A{frame},1-8,0,{y},17.3,{y},35,65,concrete\nB{frame},1-8,17.3,{y},21.3,{y},25,35,concrete\n");
    }
    let walls = "wall,storey,x1 [m],y1 [m],x2 [m],y2 [m],thickness [cm],material\nW,1-8,-2,1,-2,5,30,concrete\nE,1-8,23.3,1,23.3,5,30,concrete\n";
    let project = crate::plans::stacked(8).read("project.toml");
    Folder::empty()
        .with(
            "project.toml",
            project.split("[[blocks.floors]]").next().unwrap().replace("flanges", "method = \"static\", flanges"),
        )
        .with(
            "storeys.csv",
            "storey,height [m],weight [tf],x_mass [m],y_mass [m],size_x [m],size_y [m]\n1-8,2.8,100,10.65,3,1,1\n",
        )
        .with("walls.csv", walls)
        .with_table("columns", &format!("column,storey,x [m],y [m],size_x [cm],size_y [cm],material\n{columns}"))
        .with_table(
            "beams",
            &format!("beam,storey,x1 [m],y1 [m],x2 [m],y2 [m],width [cm],depth [cm],material\n{beams}"),
        )
}

/// The share of its frame's shear that each column takes.
fn shares(block: &Value, storey: usize) -> [f64; 5] {
    let shears = [0, 1, 2, 3, 4]
        .map(|at| number(&one(&block["columns"], json!({"id": format!("C0{at}"), "storey": storey}))["shear_x_kn"]));
    shears.map(|shear| shear / shears.iter().sum::<f64>())
}

/// The shares are from a separate stiffness solution of one frame, with axial and shear strain (G = E / 2.3), under
/// E.030's static forces with k = 1.07. They have four decimals.
#[test]
fn a_frames_columns_share_its_shear_as_the_exact_solution_does() {
    let block = frames().block();
    for (storey, exact) in [
        (1, [0.2345, 0.3005, 0.3160, 0.1016, 0.0474]),
        (4, [0.1981, 0.3445, 0.3294, 0.0911, 0.0369]),
        (7, [0.2176, 0.3633, 0.3056, 0.0673, 0.0463]),
    ] {
        for (share, exact) in shares(&block, storey).into_iter().zip(exact) {
            assert_near(&json!(share), exact, 5e-5);
        }
    }
}

/// Column C, beside the short and stiff span, is the farthest off.
#[test]
fn known_disagreement_with_mutos_d_values() {
    let block = frames().block();
    for (storey, d, recorded) in [
        (1, [8.9386, 11.175, 13.267, 3.8774, 1.8688], 0.315),
        (4, [3.9639, 6.1346, 7.9044, 1.764, 0.71767], 0.329),
        (7, [3.2281, 4.5348, 5.4343, 1.0761, 0.56955], 0.305),
    ] {
        let muto = d[2] / d.iter().sum::<f64>();
        known_disagreement(
            &format!("Offices, column C's share of storey {storey}"),
            shares(&block, storey)[2],
            muto * (1.0 - FIVE_DIGITS)..=muto * (1.0 + FIVE_DIGITS),
            recorded,
            "Muto takes every joint of a floor as turning alike, and no column as shortening.",
        );
    }
}
