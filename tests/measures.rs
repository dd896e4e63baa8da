//! What each measure does to the building, and its quantities. Expected values are worked by hand.

use serde_json::{Value, json};

use crate::assessment::box_house;
use crate::plans::stacked;
use crate::support::*;

impl Folder {
    pub fn with_alternative(self, measures: &str) -> Self {
        self.append("project.toml", &format!("\n[[alternatives]]\nname = \"Mine\"\nmeasures = [{measures}]\n"))
    }

    /// Drops the starter's.
    pub fn without_alternatives(self) -> Self {
        self.edit("project.toml", "[[alternatives]]\nname = \"Confinar los muros\"\nmeasures", "# measures")
    }

    /// The building before and after some measures.
    fn retrofitted(self, measures: &str) -> [Value; 2] {
        let all = self.with_alternative(measures).json("compare .")["alternatives"].take();
        [all[0].clone(), one(&all, json!({"name": "Mine"})).clone()]
    }
}

fn alternative(measures: &str) -> Value {
    Folder::starter().retrofitted(measures)[1].take()
}

fn quantity<'a>(alternative: &'a Value, item: &str) -> &'a Value {
    &one(&alternative["bill"], json!({"item": item}))["quantity"]
}

fn strength<'a>(alternative: &'a Value, wall: &str) -> &'a Value {
    &one(&alternative["blocks"][0]["walls"], json!({"id": wall, "storey": 1}))["vm_kn"]
}

fn checks(alternative: &Value, pattern: Value) -> Vec<&Value> {
    matching(&alternative["blocks"][0]["checks"], pattern)
}

fn confined_box() -> Folder {
    box_house("yes").without_alternatives()
}

fn frame() -> Folder {
    Folder::example("soft-storey-frame")
}

fn drift(alternative: &Value, direction: &str) -> f64 {
    number(&alternative["blocks"][0]["storeys"][0]["drift"][direction])
}

/// 12 m makes three panels of 4 m: four columns of 25 cm by 2.5 m, and a beam 20 cm deep, all 23 cm thick.
#[test]
fn confining_places_columns_so_that_article_20_holds() {
    let result = alternative(r#"{ kind = "confine", walls = ["Y1"], storeys = 1, material = "new-concrete" }"#);
    assert_near(
        &one(&result["bill"], json!({"item": "concrete"}))["quantity"],
        (4.0 * 0.25 * 2.5 + 12.0 * 0.2) * 0.23,
        1e-9,
    );
    one(
        &result["blocks"][0]["checks"],
        json!({"id": "e070.confinement", "element": "Y1", "storey": 1, "demand": 4.0, "status": "pass"}),
    );
}

#[test]
fn a_jacket_adds_its_mortar_to_the_seismic_weight_and_is_never_passed_by_e070() {
    let result = alternative(r#"{ kind = "mesh-jacket", walls = ["Y1"], storeys = 2, faces = 2, thickness = "3 cm" }"#);
    let mortar = 2.0 * 0.03 * 12.0 * 2.5;
    assert_near(&one(&result["bill"], json!({"item": "mortar"}))["quantity"], mortar, 1e-9);
    assert_within(&result["blocks"][0]["weight_kn"], (115.0 + 2.0 * mortar) * TF, 1e-9);
    one(&result["blocks"][0]["checks"], json!({"id": "e070.jacket", "status": "not-checked"}));
}

/// 0.53 √210 × 20 × 0.8 × 200 kgf.
#[test]
fn a_concrete_wall_adds_its_concretes_shear_strength() {
    let result = alternative(
        r#"{ kind = "concrete-wall", id = "P", direction = "x", length = "2 m", thickness = "20 cm", material = "new-concrete" }"#,
    );
    assert_within(&one(&result["blocks"][0]["walls"], json!({"id": "P", "storey": 1}))["vm_kn"], 24.577 * TF, 1e-4);
}

/// The fibres pull 0.05 mm × 200 GPa × 0.004 = 40 kN/m in mortar, and at a tenth of 0.015 over a third of the face if bonded.
#[test]
fn fibres_add_their_pull_over_the_walls_height() {
    let fibres =
        r#"walls = ["A"], faces = 2, fibre_thickness = "0.05 mm", modulus = "200000 MPa", rupture_strain = 0.015"#;
    let [before, mesh] = confined_box().retrofitted(&format!(r#"{{ kind = "frcm", {fibres} }}"#));
    assert_within(strength(&mesh, "A"), number(strength(&before, "A")) + 0.75 * 2.0 * 40.0 * 2.3, 1e-8);
    assert_within(quantity(&mesh, "frcm"), 1.15 * 2.0 * 4.0 * 2.3, 1e-9);
    let [_, strips] =
        confined_box().retrofitted(&format!(r#"{{ kind = "frp", {fibres}, width = "10 cm", spacing = "30 cm" }}"#));
    assert_within(strength(&strips, "A"), number(strength(&before, "A")) + 0.8 * 2.0 * 5.0 * 2.3, 1e-8);
}

#[test]
fn injection_mends_a_cracked_wall_and_repointing_betters_a_sound_one() {
    let cracked = confined_box().with_table("damage", "element,storey,kind,width [mm]\nA,1,crack,3\n");
    let [_, mended] =
        cracked.retrofitted(r#"{ kind = "injection", walls = "all" }, { kind = "repointing", walls = ["C"] }"#);
    assert_within(strength(&mended, "A"), 0.9 * 29.21 * TF, 1e-9);
    assert_within(strength(&mended, "C"), 1.2 * 29.21 * TF, 1e-9);
    assert_within(quantity(&mended, "injection"), 4.0 * 2.3, 1e-9);
}

#[test]
fn geogrid_makes_adobe_reinforced_and_no_stronger() {
    let adobe = box_house("no").edit("project.toml", "clay-handmade", "adobe").edit(
        "project.toml",
        "[[alternatives]]\nname = \"Confinar los muros\"\nmeasures",
        "# measures",
    );
    let [before, after] = adobe.retrofitted(r#"{ kind = "geogrid", walls = "all" }"#);
    let failing = |result| checks(result, json!({"id": "e080.reinforcement", "status": "fail"})).len();
    assert_eq!((failing(&before), failing(&after), strength(&before, "A")), (4, 0, strength(&after, "A")));
    assert_within(quantity(&after, "collar-beam"), 16.0, 1e-9);
}

#[test]
fn new_walls_are_designed_with_their_footings_and_change_the_system() {
    let [before, after] = frame().retrofitted(
        r#"{ kind = "concrete-wall", id = "Q", x1 = "5 m", y1 = "4.6 m", x2 = "8.5 m", y2 = "4.6 m", thickness = "25 cm" }"#,
    );
    assert_ne!(before["blocks"][0]["system"]["x"], after["blocks"][0]["system"]["x"]);
    for (id, element) in [("e060.interaction", "Q"), ("e050.bearing", "Z-Q")] {
        assert!(!checks(&after, json!({"id": id, "element": element, "status": "pass"})).is_empty(), "{id}");
    }
    assert!(number(quantity(&after, "concrete")) > 3.5 * 0.25 * 9.0 && number(quantity(&after, "excavation")) > 3.5);

    let confined = alternative(
        r#"{ kind = "masonry-wall", id = "N", direction = "x", length = "3 m", thickness = "23 cm", material = "brick" }"#,
    );
    assert_within(quantity(&confined, "masonry"), 2.0 * (3.0 - 0.5) * 2.5 * 0.23, 1e-9);
    assert_eq!(matching(&confined["blocks"][0]["designs"], json!({"id": "N"})).len(), 2);

    let rebuilt = alternative(r#"{ kind = "replace-wall", walls = ["X2"], storeys = 1, thickness = "20 cm" }"#);
    assert_within(strength(&rebuilt, "X2"), 0.53 * 210.0_f64.sqrt() * 20.0 * 0.8 * 360.0 / 1e3 * TF, 1e-6);
    assert_within(quantity(&rebuilt, "masonry-removal"), 3.6 * 0.23 * 2.5, 1e-9);
}

#[test]
fn a_new_footing_is_no_longer_than_the_block_and_is_not_passed_outside_it() {
    let wall = |x: [f64; 2]| {
        format!(
            r#"{{ kind = "concrete-wall", id = "Q", x1 = "{} m", y1 = "4 m", x2 = "{} m", y2 = "4 m", thickness = "25 cm" }}"#,
            x[0], x[1]
        )
    };
    for (ends, is_outside) in [([1.8, 4.2], false), ([0.2, 2.6], true)] {
        let [_, after] = Folder::example("narrow-house")
            .edit(
                "project.toml",
                "department = \"Lima\"\nprovince = \"Lima\"\ndistrict = \"San Juan de Lurigancho\"",
                "zone = 1",
            )
            .retrofitted(&wall(ends));
        assert!(number(&one(&after["blocks"][0]["members"], json!({"id": "Z-Q"}))["length_m"]) <= 6.0 + 1e-9);
        assert_eq!(checks(&after, json!({"element": "Z-Q", "status": "not-checked"})).len(), usize::from(is_outside));
    }
}

#[test]
fn closing_an_opening_gives_the_wall_that_never_had_one() {
    let pierced =
        stacked(1).with_table("openings", "wall,storey,offset [m],width [m],sill [m],height [m]\nS,1,3,2,0.9,1.2\n");
    let [_, closed] = pierced.retrofitted(r#"{ kind = "close-opening", walls = ["S"] }"#);
    let whole = stacked(1).block();
    assert_within(&closed["blocks"][0]["weight_kn"], number(&whole["weight_kn"]), 1e-9);
    assert_within(strength(&closed, "S"), number(&one(&whole["walls"], json!({"id": "S"}))["vm_kn"]), 1e-9);
    assert_within(quantity(&closed, "masonry"), 2.0 * 1.2 * 0.2, 1e-9);
}

#[test]
fn a_soft_storey_is_stiffened_by_an_infill_a_brace_or_jackets() {
    let bay = r#"storeys = 1, x1 = "0 m", y1 = "0.175 m", x2 = "0 m", y2 = "4.825 m""#;
    let mirrored = bay.replace("\"0 m\"", "\"13.5 m\"");
    let both = |keys: &str| format!(r#"{{ id = "N1", {bay}, {keys} }}, {{ id = "N2", {mirrored}, {keys} }}"#);
    let [before, infilled] =
        frame().retrofitted(&both(r#"kind = "infill-bay", thickness = "23 cm", material = "ladrillo""#));
    assert_within(quantity(&infilled, "masonry"), 2.0 * 4.65 * 2.9 * 0.23, 1e-9);
    let [_, braced] = frame().retrofitted(&both(r#"kind = "steel-brace", size = "15 cm", thickness = "6 mm""#));
    // Over 5.760 m with r = 58.84 mm, λc² = 1.2139, and 0.85 × 3456 mm² × 250 MPa × 0.658^λc² = 441.9 kN.
    assert_within(&checks(&braced, json!({"id": "e090.brace", "element": "N1"}))[0]["capacity"], 441.9, 1e-3);
    let [_, jacketed] = frame().retrofitted(
        r#"{ kind = "column-jacket", columns = "all", storeys = 1, thickness = "10 cm" },
           { kind = "beam-jacket", beams = ["VA"], storeys = 1, thickness = "10 cm" }"#,
    );
    assert_within(
        quantity(&jacketed, "concrete"),
        12.0 * (0.55 * 0.55 - 0.35 * 0.35) * 3.4 + (0.45 * 0.6 - 0.125) * 10.0,
        1e-9,
    );
    assert!([infilled, braced, jacketed].iter().all(|after| drift(after, "y") < 0.6 * drift(&before, "y")));
}

#[test]
fn separated_infills_are_no_struts_and_leave_no_short_columns() {
    let unsurveyed = frame().edit("columns.csv", "8 x 5/8,3/8,10,20,3", ",,,,");
    let [before, after] = unsurveyed.retrofitted(r#"{ kind = "separate-infill", infills = "all" }"#);
    assert_eq!([&before, &after].map(|result| checks(result, json!({"id": "e070.infill"})).len()), [21, 0]);
    assert_eq!([&before, &after].map(|result| checks(result, json!({"id": "e060.short-column"})).len()), [10, 0]);
}

#[test]
fn a_topping_makes_a_floor_rigid_and_ties_hold_a_wall_under_a_flexible_one() {
    let flexible = || stacked(1).edit("project.toml", "span = \"two-way\"", "span = \"y\"\ndiaphragm = \"flexible\"");
    let [before, rigid] = flexible().retrofitted(r#"{ kind = "stiffen-floor" }"#);
    assert_within(&rigid["added_weight_kn"], 32.0 * 0.05 * 2.4 * TF, 1e-9);
    assert!(before["blocks"][0]["storeys"][0]["rigidity_centre_m"].is_null());
    assert_near(&rigid["blocks"][0]["storeys"][0]["rigidity_centre_m"]["x"], 4.0, 1e-6);
    let [_, tied] = flexible().retrofitted(r#"{ kind = "ties", walls = ["W"], force = "30 kN" }"#);
    let status = |result| checks(result, json!({"id": "circolare.overturning", "element": "W"}))[0]["status"].clone();
    assert_eq!([status(&before), status(&tied)], ["fail", "pass"]);
}

#[test]
fn a_parapet_a_footing_and_a_joint_are_each_mended() {
    let [before, after] = Folder::example("narrow-house").edit("project.toml", "2 kgf/cm2", "0.8 kgf/cm2").retrofitted(
        r#"{ kind = "brace-parapet", walls = ["parapeto posterior"], spacing = "0.9 m" }, { kind = "widen-footing", elements = ["Y1"] },
           { kind = "widen-joint", joints = "all", gap = "7 cm" }"#,
    );
    for pattern in
        [json!({"element": "parapeto posterior", "status": "fail"}), json!({"element": "Z-Y1", "status": "fail"})]
    {
        assert_eq!(
            [&before, &after].map(|result| checks(result, pattern.clone()).is_empty()),
            [false, true],
            "{pattern}"
        );
    }
    // The saw stops at the plaster, of which the party wall has half of 1.5 cm on that face.
    assert_near(&checks(&after, json!({"id": "e030.joint"}))[0]["capacity"], 0.025 + 0.0075, 1e-9);
    assert!(number(quantity(&after, "underpinning")) > 0.0);
}

#[test]
fn the_owners_changes_give_the_building_that_they_describe() {
    let shear = |block: &Value| number(&block["base_shear_kn"]["x"]);
    for (measure, described) in [
        (r#"{ kind = "add-storey" }"#, stacked(3)),
        (r#"{ kind = "remove-storey" }"#, stacked(1)),
        (r#"{ kind = "change-use", category = "B" }"#, stacked(2).edit("project.toml", "\"C\"", "\"B\"")),
        (
            r#"{ kind = "change-use", use = "office", storeys = "1-2" }"#,
            stacked(2).edit("project.toml", "live = \"200", "live = \"250"),
        ),
        (r#"{ kind = "remove-wall", walls = ["E"], storeys = 2 }"#, stacked(2).edit("walls.csv", "E,1-2", "E,1")),
    ] {
        let [_, after] = stacked(2).retrofitted(measure);
        assert_within(&json!(shear(&after["blocks"][0])), shear(&described.block()), 1e-9);
    }
}

#[test]
fn measures_that_cannot_go_together_or_find_nothing_are_refused_by_name() {
    let jacket = r#"{ kind = "mesh-jacket", walls = ["Y1"], faces = 2, thickness = "3 cm" }"#;
    let frcm = r#"{ kind = "frcm", walls = ["Y1"], faces = 1, fibre_thickness = "0.05 mm", modulus = "200000 MPa", rupture_strain = 0.01 }"#;
    for (measures, said) in [
        (format!("{jacket}, {jacket}"), "Y1 on storey 1 already has a mesh-jacket"),
        (format!("{jacket}, {frcm}"), "which frcm cannot go with"),
        (
            format!(r#"{jacket}, {{ kind = "replace-wall", walls = ["Y1"], thickness = "20 cm" }}"#),
            "which replace-wall cannot go with",
        ),
        (
            r#"{ kind = "replace-wall", walls = ["Y1"], storeys = 2, thickness = "20 cm" }"#.to_owned(),
            "no concrete wall under it",
        ),
        (r#"{ kind = "injection", walls = ["Y1"] }"#.to_owned(), "injection finds nothing to treat"),
    ] {
        Folder::starter().with_alternative(&measures).run("compare .").refused(&[said, "project.toml:"]);
    }
}
