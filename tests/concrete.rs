//! Concrete members and footings, alone and in a project. Expected values are worked by hand, in tf and m.

use proptest::prelude::*;
use serde_json::{Value, json};

use crate::plans::stacked;
use crate::support::*;

fn failing(member: &Value) -> Vec<&Value> {
    matching(&member["checks"], json!({"status": "fail"})).into_iter().map(|check| &check["id"]).collect()
}

/// Over-reinforced: 3793.1 c² = 6000 × 40 × (44 − c), so c = 29.885 cm and the steel stays at 2834 kgf/cm².
/// In the T, 30 cm² need 705.9 cm² of concrete: 600 in the flange and 4.235 cm more of web.
#[test]
fn over_reinforced_and_flanged_beams_by_strain_compatibility() {
    let found = members(
        "beam",
        "member,width [cm],effective_depth [cm],flange_width [cm],flange_thickness [cm],steel [cm2],fc [kgf/cm2],measured\n\
         over,25,44,,,40,210,\ntee,25,54,60,10,30,210,\none,25,44,,,1,210,yes\n",
    );
    let tee = 178.5 * (600.0 * 49.0 + 105.88 * (44.0 - 2.118));
    let expected = [3793.125 * 29.885 * (44.0 - 0.425 * 29.885), tee, 4200.0 * (44.0 - 0.4706)];
    assert_column(&found, "mn_knm", &expected.map(|moment| moment * 1e-5 * TF), 1e-4);
    assert_eq!(failing(&found[0]), ["e060.most-steel"]);
    assert_eq!(found[2]["phi_mn_knm"], found[2]["mn_knm"]);
}

#[test]
fn what_cannot_be_built_gets_no_design() {
    let beams = members(
        "beam",
        "width [cm],depth [cm],fc [kgf/cm2],mu [tf m],vu [tf],steel\n15,25,210,30,2,\n25,40,210,3,60,\n20,60,210,5,2,12 x 1\n",
    );
    let columns = members(
        "column",
        "width [cm],depth [cm],fc [kgf/cm2],clear_height [m],pu [tf],mu [tf m]\n25,25,210,1.5,400,1\n20,20,210,5.5,50,1\n",
    );
    let header = "width [m],length [m],column_width [cm],column_depth [cm],fc [kgf/cm2],allowable [tf/m2],p_dead [tf],m_dead [tf m]";
    let footings = members("footing", &format!("{header}\n1,1,30,30,210,20,5,30\n"));
    for (member, id) in [
        (&beams[0], "e060.design"),
        (&beams[1], "e060.shear-ceiling"),
        (&beams[2], "e060.bar-spacing"),
        (&columns[0], "e060.design"),
        (&columns[1], "e060.slenderness"),
        (&footings[0], "e050.resultant"),
    ] {
        assert!(failing(member).contains(&&json!(id)), "{member}");
        assert_eq!(member["designed"], false);
        assert!(
            ["top", "stirrups", "bars", "bars_width", "thickness_m", "pressure_kpa"]
                .iter()
                .all(|key| member[key].is_null()),
            "{member}"
        );
    }
}

/// Pc = π² × 0.4 × 21.33 GPa × 0.3⁴ / 12 / 1.6 / 4² = 2220 kN, and Cm = 1.
#[test]
fn a_slender_columns_moment_is_magnified() {
    let found = members(
        "column",
        "width [cm],depth [cm],fc [kgf/cm2],clear_height [m],bars,pu [kN],mu [kN m]\n30,30,210,4,8 x 5/8,600,30\n",
    );
    let factor = 1.0 / (1.0 - 600.0 / (0.75 * 2220.2));
    assert_within(&found[0]["mu_knm"], factor * 30_f64.hypot(600.0 * 0.024), 1e-4);
}

/// 20 tf at 0.5 m on a base 2 m long rests on 1.5 m of it. The combined footing is a beam under 28 tf/m,
/// with 70 tf on each column 1.5 m from its middle. The strap takes 50 × 0.6 / 4.4 tf.
#[test]
fn footings_with_uplift_two_columns_a_strap_or_a_wall() {
    let found = members(
        "footing",
        "member,width [m],length [m],thickness [cm],depth [m],column_width [cm],column_depth [cm],x [m],y [m],fc [kgf/cm2],allowable [tf/m2],modulus [MPa],p_dead [tf],m_dead [tf m],dead [tf/m],live [tf/m],strap_to,strap_span [m],strap_width [cm],strap_depth [cm]\n\
         lifted,2,2,50,0.5,40,40,,,210,20,,15.2,10,,,,,,\n\
         combined,2,5,60,0.6,40,40,0,-1.5,210,20,,50,,,,,,,\ncombined,,,,,40,40,0,1.5,,,,50,,,,,,,\n\
         edge,1.6,2.4,60,0.6,40,40,-0.6,0,210,20,,50,,,,inner,5,30,80\ninner,2,2,50,0.5,40,40,,,210,20,30,60,,,,,,,\n\
         strip,,,,1,23,,,,210,10,,,,8,2,,,,\n",
    );
    let named = |id: &str| one(&found, json!({"id": id}));
    assert_within(&named("lifted")["pressure_kpa"], 2.0 * 20.0 / (2.0 * 1.5) * TF, 1e-6);
    assert_within(&named("lifted")["contact_pct"], 75.0, 1e-6);
    assert_within(&named("combined")["mu_top_knm"], (70.0 * 1.5 - 28.0 * 2.5 * 2.5 / 2.0) / 2.0 * TF, 1e-6);
    assert_within(&named("edge")["pressure_kpa"], ((50.0 + 50.0 * 0.6 / 4.4) / 3.84 + 1.44) * TF, 1e-6);
    assert_within(&named("edge–inner")["mu_neg_knm"], 1.4 * 50.0 * 0.6 * TF, 1e-6);
    assert_within(&named("inner")["settlement_mm"], 16.2 * TF * 2.0 * 0.91 * 1.122 / 30.0, 0.001);
    // 10 tf/m on 10 − 2.1 tf/m².
    assert_eq!((&named("strip")["width_m"], &named("strip")["status"]), (&json!(1.3), &json!("pass")));
}

/// 2400 × (0.15 × √(17.5² + 25²) / 25 + 0.0875) + 100 = 749.4 kgf/m² of dead load.
#[test]
fn a_stair_carries_its_steps() {
    let found = members(
        "stair",
        "thickness [cm],span [m],riser [cm],tread [cm],finishes [kgf/m2],live [kgf/m2],fc [kgf/cm2]\n15,3,17.5,25,100,200,210\n",
    );
    assert_within(&found[0]["mu_knm"], (1.4 * 0.7494 + 1.7 * 0.2) * 9.0 / 8.0 * TF, 0.001);
    assert_eq!(found[0]["status"], "pass");
}

/// The results that say what was chosen, as the columns that give it back.
fn as_input(kind: &str, found: &Value) -> Vec<(&'static str, String)> {
    let text = |key: &str| found[key].as_str().unwrap_or_default().to_owned();
    let spaced = |key: &str, names: [&'static str; 2]| {
        let stirrups = text(key);
        let (bar, spacing) = stirrups.split_once('Ø').and_then(|parts| parts.1.split_once('@')).unwrap_or_default();
        [(names[0], bar.trim().replace('"', "")), (names[1], spacing.trim().to_owned())]
    };
    let with_unit =
        |key: &str, unit: &str| found[key].as_f64().map(|amount| format!("{amount}{unit}")).unwrap_or_default();
    let bars = |key: &'static str| (key, text(key).replace('"', ""));
    let hoops = [
        spaced("stirrups", ["stirrup", "stirrup_spacing"]),
        [("middle_spacing", with_unit("middle_spacing_m", " m")), ("legs", with_unit("legs", ""))],
    ]
    .concat();
    match kind {
        "beam" => [hoops, vec![bars("bottom"), bars("top")]].concat(),
        "column" => [hoops, vec![bars("bars"), ("legs_width", with_unit("legs_width", ""))]].concat(),
        "wall" => [
            spaced("stirrups", ["stirrup", "stirrup_spacing"]),
            spaced("vertical_bars", ["vertical_bars", "vertical_spacing"]),
            spaced("horizontal_bars", ["horizontal_bars", "horizontal_spacing"]),
            [bars("end_bars"), ("boundary_length", with_unit("boundary_length_m", " m"))],
        ]
        .concat(),
        "slab" => [spaced("bottom", ["bottom", "bottom_spacing"]), spaced("top", ["top", "top_spacing"])].concat(),
        _ => [
            [
                spaced("bars_width", ["bars", "spacing"]),
                spaced("bars_length", ["bars_length", "spacing_length"]),
                spaced("top", ["top", "top_spacing"]),
            ]
            .concat(),
            [("width", "width_m"), ("length", "length_m"), ("thickness", "thickness_m")]
                .map(|(name, key)| (name, with_unit(key, " m")))
                .to_vec(),
        ]
        .concat(),
    }
}

/// A header, and a row from six shares between 0 and 1.
fn generated(kind: &str, [a, b, c, d, e, f]: [f64; 6]) -> (&'static str, String) {
    let (size, detailing) = (
        |min: f64, more: f64, share: f64| min + 5.0 * (share * more / 5.0).round(),
        ["none", "walls", "frames"][(f * 3.0) as usize],
    );
    match kind {
        "beam" => (
            "width [cm],depth [cm],span [m],detailing,m_dead [tf m],m_quake [tf m],v_dead [tf],v_quake [tf]",
            format!(
                "{},{},5,{detailing},{:.1},{:.1},{:.1},3",
                size(25.0, 20.0, a),
                size(35.0, 45.0, b),
                20.0 * c - 10.0,
                25.0 * d,
                12.0 * e
            ),
        ),
        "column" => (
            "width [cm],depth [cm],clear_height [m],detailing,p_dead [tf],m_quake [tf m],m2_quake [tf m],v_quake [tf]",
            format!(
                "{},{},2.6,{detailing},{:.1},{:.1},{:.1},4",
                size(25.0, 30.0, a),
                size(30.0, 60.0, b),
                160.0 * c,
                25.0 * d,
                8.0 * e
            ),
        ),
        "wall" => (
            "thickness [cm],length [cm],height [m],p_dead [tf],m_quake [tf m],v_quake [tf]",
            format!(
                "{},{},{:.1},{:.1},{:.1},{:.1}",
                size(15.0, 15.0, a),
                size(120.0, 400.0, b),
                3.0 + 15.0 * f,
                150.0 * c,
                400.0 * d,
                60.0 * e
            ),
        ),
        "slab" => (
            "kind,thickness [cm],span1 [m],span2 [m],dead [kgf/m2],live [kgf/m2]",
            format!(
                "solid,{},{:.1},{:.1},{:.0},{:.0}",
                size(10.0, 15.0, a),
                2.0 + 4.0 * b,
                2.0 + 4.0 * c,
                300.0 + 500.0 * d,
                500.0 * e
            ),
        ),
        _ => (
            "column_width [cm],column_depth [cm],allowable [tf/m2],p_dead [tf],m_quake [tf m],m2_dead [tf m]",
            format!(
                "{},{},{:.0},{:.1},{:.1},{:.1}",
                size(25.0, 25.0, a),
                size(25.0, 200.0, b),
                8.0 + 30.0 * f,
                5.0 + 200.0 * c,
                80.0 * d,
                5.0 * e
            ),
        ),
    }
}

proptest! {
    #![proptest_config(seeded(3))]

    #[test]
    fn every_design_passes_when_it_is_given_back_as_an_existing_member(shares in prop::collection::vec(prop::array::uniform6(0.0..1.0), 30)) {
        for kind in ["beam", "column", "wall", "slab", "footing"] {
            let (header, rows): (Vec<_>, Vec<_>) = shares.iter().map(|draw| generated(kind, *draw)).unzip();
            let first = members(kind, &format!("fc [kgf/cm2],{}\n210,{}\n", header[0], rows.join("\n210,")));
            let designed: Vec<_> = items(&first).iter().zip(&rows).filter(|(member, _)| member["designed"] == true).collect();
            prop_assert!(designed.len() >= 15, "{kind}: only {} designs", designed.len());
            let names: Vec<_> = as_input(kind, designed[0].0).into_iter().map(|field| field.0).collect();
            let line = |(member, row): &(&Value, &String)| format!("no,210,{row},{},yes\n", as_input(kind, member).into_iter().map(|field| field.1).collect::<Vec<_>>().join(","));
            let again = members(kind, &format!("new,fc [kgf/cm2],{},{},rough_joints\n{}", header[0], names.join(","), designed.iter().map(line).collect::<String>()));
            for (after, (before, _)) in items(&again).iter().zip(&designed) {
                prop_assert!(failing(after).is_empty() && after["status"] == before["status"], "{before}\n{after}");
            }
        }
    }
}

/// One bay of 5 m each way, under a slab that spans along Y onto beams A and B.
fn portal(steel: [&str; 2]) -> Folder {
    let corners = ["C1,1,0,0", "C2,1,5,0", "C3,1,0,5", "C4,1,5,5"]
        .map(|column| format!("{column},30,30,concrete,{}\n", steel[0]))
        .concat();
    let sides = ["A,1,0,0,5,0", "B,1,0,5,5,5", "C,1,0,0,0,5", "D,1,5,0,5,5"]
        .map(|beam| format!("{beam},25,50,concrete,{}\n", steel[1]))
        .concat();
    let hoops = "stirrup,stirrup_spacing [cm]";
    stacked(1)
        .edit("project.toml", "walls = \"walls.csv\"\n", "")
        .edit("project.toml", "[8, 0], [8, 4], [0, 4]", "[5, 0], [5, 5], [0, 5]")
        .edit("project.toml", "two-way", "y")
        .with_table(
            "columns",
            &format!("column,storey,x [m],y [m],size_x [cm],size_y [cm],material,bars,{hoops}\n{corners}"),
        )
        .with_table(
            "beams",
            &format!(
                "beam,storey,x1 [m],y1 [m],x2 [m],y2 [m],width [cm],depth [cm],material,bottom,top,{hoops}\n{sides}"
            ),
        )
}

/// Beam A has 2.5 m of slab and 0.18 tf/m of its own. Its ends keep kc / (kc + kb / 2) of w L² / 12.
#[test]
fn a_frames_beams_take_their_slab_and_its_steel_sets_the_index() {
    let block = portal(["8 x 1/2,3/8,20", "3 x 1/2,3 x 1/2,3/8,20"]).block();
    let (load, column, beam) = (1.4 * (0.4 * 2.5 + 0.18) + 1.7 * 0.2 * 2.5, 0.3_f64.powi(4) / 2.7, 0.25 * 0.125 / 5.0);
    let sagging = load * 25.0 * (1.0 / 8.0 - column / (column + beam / 2.0) / 12.0);
    // The slab is shared out in whole cells of 12 cm, so allow one of them in its 12.5 m².
    assert_within(&one(&block["members"], json!({"id": "A"}))["mu_knm"], sagging * TF, 0.12 * 0.12 / 12.5);
    assert_eq!(matching(&block["checks"], json!({"id": "e060.flexure", "element": "A", "status": "pass"})).len(), 2);
    // Under 0.1 f'c Ag, the column need not be stronger than its beam. E.060-2009 art. 21.6.2.1.
    assert!(matching(&block["checks"], json!({"id": "e060.strong-column", "status": "fail"})).is_empty());
    assert_eq!(block["governing"]["x"]["upper_bound"], false);
    let unknown = portal([",,", ",,,"]).block();
    one(&unknown["checks"], json!({"id": "e060.interaction", "element": "C1", "status": "not-checked"}));
    assert_eq!(unknown["governing"]["x"]["upper_bound"], true);
    assert!(items(&unknown["members"]).iter().all(|member| member["designed"] == false));
}

/// Each wall of the box puts 25 tf on 4 m of strip, which with its fill weighs 2.22 tf/m².
#[test]
fn existing_strips_are_checked_against_the_soil_and_again_under_another_storey() {
    let house = |allowable: &str| {
        crate::assessment::box_house("yes")
            .edit("project.toml", "zone = 4", &format!("zone = 4\n{allowable}"))
            .with_table("footings", "element,width [cm],thickness [cm],depth [m],bars\nwalls,60,70,1,no\n")
    };
    let block = house("allowable = \"1.3 kgf/cm2\"").block();
    let bearing = one(&block["checks"], json!({"id": "e050.bearing", "element": "Z-A", "status": "pass"}));
    assert_within(&bearing["demand"], (6.25 / 0.6 + 2.22) / 10.0 * KGF_CM2, 1e-9);
    assert_has(
        &house("allowable = \"1.3 kgf/cm2\"").run("check .").out,
        &["cannot take another storey", "pressure on the soil"],
    );
    one(&house("").block()["checks"], json!({"id": "e050.bearing", "element": "Z-A", "status": "not-checked"}));
    house("").edit("footings.csv", "walls,", "Q,").run("check .").refused(&["footings.csv", "Q"]);
}

#[test]
fn a_new_wall_and_its_footing_are_designed_drawn_and_priced() {
    let measure = r#"{ kind = "concrete-wall", id = "P", direction = "x", length = "3 m", thickness = "20 cm", material = "new-concrete" }"#;
    let folder = Folder::starter().edit("project.toml", "measures = [", &format!("measures = [{measure}, "));
    let after = folder.json("compare .")["alternatives"][1].take();
    let footing = one(&after["blocks"][0]["members"], json!({"id": "Z-P", "designed": true}));
    one(&after["blocks"][0]["members"], json!({"id": "P", "storey": 1, "designed": true, "status": "pass"}));
    let dug = number(&footing["width_m"]) * number(&footing["length_m"]) * 1.2;
    assert_within(&one(&after["bill"], json!({"item": "excavation"}))["quantity"], dug, 1e-8);
    assert_prints(
        &folder.pdf("report . --lang en").concat(),
        &["Section and interaction diagram of P", "Section of Z-P"],
    );
}

#[test]
fn a_projects_listed_members_join_its_verdict_and_a_table_alone_has_its_sheet() {
    let table = "member,kind,thickness [cm],material,span [m],dead [kgf/m2],live [kgf/m2],bottom,top\nA-1,ribbed,20,new-concrete,3,400,200,1 x 8 mm,1 x 3/8\n";
    let folder = Folder::starter().with("slabs.csv", table).edit(
        "project.toml",
        "id = \"house\"",
        "id = \"house\"\nmembers = { slab = \"slabs.csv\" }",
    );
    one(&folder.block()["checks"], json!({"id": "e060.flexure", "element": "A-1", "status": "fail"}));
    let alone = folder.edit("slabs.csv", "material", "fc").edit("slabs.csv", "new-concrete", "21 MPa");
    assert_prints(
        &alone.pdf("member slab slabs.csv").concat(),
        &["Hoja de cálculo: losas", "E.060-2009 art. 10.2", "No cumple"],
    );
    alone.edit("slabs.csv", ",20,", ",2,").run("member slab slabs.csv").refused(&["row 2", "thickness"]);
}

#[test]
fn each_sample_table_is_worked_and_has_its_sheet() {
    let folder = Folder::empty().with_all("tests/members");
    for kind in ["beam", "column", "wall", "slab", "stair", "footing", "size"] {
        let found = folder.json(&format!("member {kind} {kind}.csv"));
        assert!(items(&found["members"]).iter().all(|member| member["status"] != "fail"), "{found}");
        assert_prints(
            &folder.pdf(&format!("member {kind} {kind}.csv"))[0],
            &[found["members"][0]["id"].as_str().unwrap()],
        );
    }
}

/// 3/8" bars at 25 cm in two layers give 11.36 cm² along 2 m, or 47.71 tf, and 0.9 of the dead load is 9 tf.
#[test]
fn a_wall_slides_on_its_joint_by_how_that_was_left() {
    let wall = |shear: f64, rough: &str| {
        let header = "length [m],thickness [cm],fc [kgf/cm2],new,r,p_dead [tf],m_quake [tf m],v_quake [tf],end_bars,vertical_bars,vertical_spacing [cm],rough_joints";
        let found = members("wall", &format!("{header}\n2,20,210,no,1,10,500,{shear},4 x 1/2,3/8,25,{rough}\n"));
        one(&found[0]["checks"], json!({"id": "e060.sliding"})).clone()
    };
    assert_within(&wall(20.0, "")["capacity"], 0.85 * 0.6 * 56.71 * TF, 1e-3);
    assert_within(&wall(40.0, "yes")["capacity"], 0.85 * 56.71 * TF, 1e-3);
    let statuses = [(20.0, ""), (40.0, ""), (40.0, "yes"), (40.0, "no"), (50.0, "")]
        .map(|(shear, rough)| wall(shear, rough)["status"].clone());
    assert_eq!(statuses, ["pass", "not-checked", "pass", "fail", "fail"]);
}

/// The wall that `codes::expected` works by hand: 2152 kN·m over 8 m.
#[test]
fn expected_strengths_ignore_a_laboratory_s_own_columns_and_refuse_what_cannot_stand() {
    let table = "member,reference,length [m],thickness [mm],height [m],end_area [cm2],end_bars [cm2],vertical_ratio,\
        horizontal_ratio,fy [MPa],fc [MPa],pu [kN]\nW1,Ours,2,200,8,400,10,0,0.0025,400,25,1700\n";
    let folder = Folder::empty().with("walls.csv", table);
    let wall = &folder.json("member wall walls.csv --expected")["members"][0];
    assert_near(&wall["strength_kn"], 269.0, 0.01);
    assert_near(&wall["drift_capacity_pct"], 2.0, 1e-6);
    assert_eq!(wall["mode"], "flexure");
    assert_has(&folder.run("member wall walls.csv --expected --lang es").out, &["W1", "Flexión"]);
    folder.run("member beam walls.csv --expected").refused(&["--expected", "beam"]);
    let crushed = folder.edit("walls.csv", "1700", "17000");
    crushed.run("member wall walls.csv --expected").refused(&["walls.csv", "no lateral strength"]);
}
