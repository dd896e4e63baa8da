//! Blocks with coordinates: gravity, lateral forces, irregularities and faulty plans. Expected values are worked by hand.

use serde_json::{Value, json};

use crate::support::*;

const RECTANGLE: &str = "[[0, 0], [8, 0], [8, 4], [0, 4]]";
const AROUND: &str = "S,1,0,0,8,0\nN,1,0,4,8,4\nW,1,0,0,0,4\nE,1,8,0,8,4\n";

/// Walls of 20 cm and 2.5 m, at 900 kgf/m, under slabs of 400 and 200 kgf/m², in zone 4 on S1, with no flanges.
pub fn plan(storeys: usize, walls: &str) -> Folder {
    let project = format!(
        r#"format = 1
name = "Plan"
site = {{ code = "E.030-2018", zone = 4, soil = "S1", category = "C" }}
materials.brick = {{ kind = "masonry", unit = "clay-industrial" }}
materials.concrete = {{ kind = "concrete", fc = "210 kgf/cm2" }}
[[blocks]]
id = "main"
storeys = "storeys.csv"
walls = "walls.csv"
model = {{ flanges = false, transform_columns = false }}
[[blocks.floors]]
storey = "1-{storeys}"
outline = {{ unit = "m", points = {RECTANGLE} }}
span = "two-way"
thickness = "20 cm"
dead = "400 kgf/m2"
live = "200 kgf/m2"
"#
    );
    let rows: String = walls.lines().map(|wall| format!("{wall},20,brick,no\n")).collect();
    Folder::empty()
        .with("project.toml", project)
        .with("storeys.csv", format!("storey,height [m],clear_height [m]\n1-{storeys},2.7,2.5\n"))
        .with("walls.csv", format!("wall,storey,x1 [m],y1 [m],x2 [m],y2 [m],thickness [cm],material,confined\n{rows}"))
}

pub fn stacked(storeys: usize) -> Folder {
    plan(storeys, &AROUND.replace(",1,", &format!(",1-{storeys},")))
}

impl Folder {
    /// Adds a table, and names it in the block.
    pub fn with_table(self, key: &str, content: &str) -> Self {
        self.with(&format!("{key}.csv"), content).edit(
            "project.toml",
            "storeys = \"storeys.csv\"\n",
            &format!("storeys = \"storeys.csv\"\n{key} = \"{key}.csv\"\n"),
        )
    }

    pub fn block(&self) -> Value {
        self.check()["blocks"][0].take()
    }
}

fn wall<'a>(block: &'a Value, id: &str, storey: usize) -> &'a Value {
    one(&block["walls"], json!({"id": id, "storey": storey}))
}

#[test]
fn a_slab_goes_to_its_walls_by_tributary_area() {
    for (span, long, short) in [("two-way", 12.0, 4.0), ("y", 16.0, 0.0), ("x", 0.0, 16.0)] {
        let block = stacked(1).edit("project.toml", "two-way", span).block();
        assert_within(&wall(&block, "S", 1)["pm_kn"], (0.6 * long + 7.2) * TF, 1e-9);
        assert_within(&wall(&block, "W", 1)["pg_kn"], (0.45 * short + 3.6) * TF, 1e-9);
    }
}

#[test]
fn a_floor_has_the_mass_of_its_slab_and_of_half_the_walls_over_and_under_it() {
    let block = stacked(2).block();
    assert_column(&block["storeys"], "weight_kn", &[(14.4 + 21.6) * TF, (14.4 + 10.8) * TF], 1e-9);
    let inertia = 14.4 * 80.0 / 12.0 + 14.4 * (64.0 / 12.0 + 4.0) + 7.2 * (16.0 / 12.0 + 16.0);
    assert_within(&block["storeys"][0]["gyration_radius_m"], (inertia / 36.0_f64).sqrt(), 1e-9);
    assert_eq!(block["storeys"][0]["mass_centre_m"], json!({"x": 4.0, "y": 2.0}));
}

#[test]
fn voids_line_loads_and_use_change_the_load() {
    let folder = stacked(1)
        .edit(
            "project.toml",
            "live = \"200 kgf/m2\"",
            "use = \"storage\"\nvoids = [{ unit = \"cm\", points = [[500, 100], [700, 100], [700, 300], [500, 300]] }]",
        )
        .with_table("line_loads", "storey,x1 [m],y1 [m],x2 [m],y2 [m],dead [kgf/m]\n1,2,0.5,6,0.5,300\n");
    let block = folder.block();
    assert_within(&block["weight_kn"], (28.0 * (0.4 + 0.8 * 0.5) + 1.2 + 10.8) * TF, 1e-9);
    assert_within(&block["gravity"]["at_ground_kn"], (28.0 * 0.9 + 1.2 + 21.6) * TF, 1e-9);
    assert_near(
        &json!(number(&wall(&block, "S", 1)["pm_kn"]) - number(&wall(&block, "N", 1)["pm_kn"])),
        1.2 * TF,
        1e-6,
    );
}

#[test]
fn what_goes_in_reaches_the_ground_in_every_example() {
    for name in ["lima-apartments", "narrow-house", "soft-storey-frame"] {
        let block = Folder::example(name).block();
        assert_within(&block["gravity"]["at_ground_kn"], number(&block["gravity"]["applied_kn"]), 1e-9);
    }
    // The frame's first infill stands on the ground: 4.15 m by 2.2 m, at 294 kgf/m².
    let frame = Folder::example("soft-storey-frame").block();
    let in_columns: f64 =
        matching(&frame["columns"], json!({"storey": 1})).iter().map(|column| number(&column["pm_kn"])).sum();
    assert_within(&frame["gravity"]["applied_kn"], in_columns + 4.15 * 2.2 * 0.294 * TF, 1e-8);
}

#[test]
fn an_opening_cuts_its_wall_into_piers_that_carry_its_head() {
    let openings = "wall,storey,offset [m],width [m],sill [m],height [m]\nS,1,3,2,1,1\n";
    let block = stacked(1).edit("project.toml", "two-way", "y").with_table("openings", openings).block();
    let pier = wall(&block, "S.2", 1);
    assert_near(&pier["length_m"], 3.0, 1e-9);
    assert_within(&pier["pm_kn"], (0.6 * 8.0 + 2.7 + 0.18) * TF, 1e-9);
    stacked(1)
        .with_table("openings", &openings.replace(",3,2,", ",7,2,"))
        .run("check .")
        .refused(&["openings.csv:2", "past the end of wall S"]);
}

/// With E = 325,000 tf/m², k = 1 / (h³/3EI + 1.2 h/GA).
#[test]
fn accidental_torsion_and_the_thirty_percent_rule_add_to_the_direct_shear() {
    let k = |length: f64| 1.0 / (2.7_f64.powi(3) * 4.0 / (0.2 * length.powi(3)) + 1.2 * 2.7 / (0.4 * 0.2 * length));
    let polar = 2.0 * k(8.0) * 4.0 + 2.0 * k(4.0) * 16.0;
    let (block, moderate) = (stacked(1).block(), 0.45 * 2.5 / 1.5 * 25.2 * TF / 2.0);
    assert_within(&wall(&block, "W", 1)["ve_kn"], moderate * (0.5 + 0.4 * k(4.0) * 4.0 / polar), 1e-8);
    assert_within(
        &block["periods_s"][0],
        std::f64::consts::TAU * (25.2 / 9.80665 / (2.0 * 325_000.0 * k(4.0))).sqrt(),
        1e-8,
    );
    // A wall at 45° takes most from Y, the softer direction, and then 30 % of its share of X.
    let diamond = |code: &str| {
        let folder = plan(1, &format!("{AROUND}A,1,2.5,2,4,0.5\nP,1,4,0.5,5.5,2\nQ,1,5.5,2,4,3.5\nR,1,4,3.5,2.5,2\n"))
            .edit("project.toml", "2018", code);
        let block = folder.edit("project.toml", "id = \"main\"", "id = \"main\"\nip = 1.0").block();
        number(&wall(&block, "A", 1)["ve_kn"]) / number(&block["base_shear_kn"]["x"]) * 2.0
    };
    let askew = k(4.5_f64.sqrt());
    let share = askew * 0.5_f64.sqrt() / (2.0 * k(8.0) + 2.0 * askew);
    assert_near(&json!(diamond("2026") - diamond("2018")), 0.3 * share, 1e-8);
}

/// Under another storey, a flexible floor fails E.070-2006 art. 16.1.
#[test]
fn a_flexible_roof_loads_each_line_by_what_is_nearest_and_not_by_stiffness() {
    let folder =
        plan(1, &format!("{AROUND}M,1,2,1,2,2.5\n")).edit("project.toml", "span =", "diaphragm = \"flexible\"\nspan =");
    // From x = 1 to 5: slab, half of two long walls, and half of its own weight.
    let weight = 16.0 * 0.45 + 3.6 + 0.675;
    assert_within(&wall(&folder.block(), "M", 1)["ve_kn"], 0.75 * weight * TF / 2.0, 1e-6);
    let two = stacked(2).edit("project.toml", "span =", "diaphragm = \"flexible\"\nspan =").block();
    one(&two["checks"], json!({"id": "e070.diaphragm", "storey": 1, "status": "fail"}));
}

fn irregular(block: &Value) -> Vec<String> {
    let found = items(&block["irregularities"]).iter().filter(|irregularity| irregularity["severity"] != "regular");
    found.map(|irregularity| format!("{} {}", irregularity["kind"].as_str().unwrap(), irregularity["factor"])).collect()
}

#[test]
fn each_irregularity_is_found_from_the_geometry() {
    let three = AROUND.replace(",1,", ",1-3,");
    let heavy = "storey,x1 [m],y1 [m],x2 [m],y2 [m],dead [tf/m]\n2,0,2,8,2,3\n";
    for (folder, expected) in [
        (stacked(3), vec![]),
        (stacked(3).with_table("line_loads", heavy), vec!["mass 0.9"]),
        (
            stacked(1).edit("project.toml", RECTANGLE, "[[0, 0], [8, 0], [8, 3], [6, 3], [6, 4], [0, 4]]"),
            vec!["re-entrant 0.9"],
        ),
        (stacked(1).edit("project.toml", RECTANGLE, "[[0, 0], [8, 0], [8, 3.3], [6, 3.3], [6, 4], [0, 4]]"), vec![]),
        (
            stacked(1).edit(
                "project.toml",
                "span =",
                "voids = [{ unit = \"m\", points = [[3, 0.4], [4, 0.4], [4, 3.6], [3, 3.6]] }]\nspan =",
            ),
            vec!["diaphragm 0.85"],
        ),
        (plan(1, &format!("{AROUND}D,1,2,0.5,5,3.5\n")), vec!["non-parallel 0.9"]),
        (plan(3, &format!("{three}F,1,11,0,11,4\n")), vec!["geometry 0.9"]),
        (plan(3, &three.replace("E,1-3,8,0,8,4", "E,1,8,0,8,4\nE,2-3,7,0,7,4")), vec!["discontinuity 0.6"]),
    ] {
        assert_eq!(irregular(&folder.block()), expected);
    }
}

#[test]
fn irregularities_lower_r_and_may_be_forbidden() {
    let block = Folder::example("soft-storey-frame").block();
    assert_eq!(irregular(&block), ["soft-storey 0.5", "weak-storey 0.5", "torsion 0.75"]);
    assert_eq!((&block["r"]["x"], &block["method"]), (&json!(8.0 * 0.5 * 0.75), &json!("modal")));
    one(&block["checks"], json!({"id": "e030.irregularity", "status": "fail"}));
    assert_within(&block["storeys"][0]["shear_kn"]["x"], 0.9 * number(&block["base_shear_kn"]["x"]), 1e-8);
    let overridden =
        Folder::example("soft-storey-frame").edit("project.toml", "id = \"frame\"", "id = \"frame\"\nia = 1.0").check();
    assert!(overridden["blocks"][0]["ia"] == 1.0 && warns(&overridden, "irregularity-overridden"));
}

#[test]
fn joints_take_the_greater_of_the_codes_least_and_the_sway() {
    let joints = r#"joints = [{ block = "b", direction = "y", gap = "4 cm" }, { neighbour = "lot", direction = "x", gap = "4 cm", set_back = false }]"#;
    let folder = stacked(3);
    let other = folder.read("project.toml").split_once("[[blocks]]").unwrap().1.replace("main", "b");
    let folder = folder.append("project.toml", &format!("[[blocks]]{other}"));
    one(&folder.block()["checks"], json!({"id": "e030.joint", "status": "not-checked"}));
    let block = folder.edit("project.toml", "id = \"main\"", &format!("id = \"main\"\n{joints}")).block();
    for name in ["b", "lot"] {
        assert_near(
            &one(&block["checks"], json!({"id": "e030.joint", "element": name, "status": "fail"}))["demand"],
            0.006 * 8.1,
            1e-9,
        );
    }
}

#[test]
fn the_zone_comes_from_the_district() {
    let house = || Folder::example("narrow-house");
    assert_eq!(house().check()["site"]["zone"], 4);
    house()
        .edit("project.toml", "Lurigancho", "Lurigansho")
        .run("check .")
        .refused(&["did you mean \"San Juan de Lurigancho\""]);
    house().edit("project.toml", "soil =", "zone = 3\nsoil =").run("check .").refused(&["in zone 4"]);
}

#[test]
fn a_verdict_that_hangs_on_the_coupling_says_so_on_the_first_page() {
    let lima = Folder::example("lima-apartments").edit("project.toml", "zone = 4", "zone = 3").edit(
        "project.toml",
        "8.1 kgf",
        "8.0 kgf",
    );
    assert!(warns(&lima.check(), "verdict-depends-on-idealisation"));
    let pages = lima.pdf("report . --lang en");
    assert_prints(&pages[1], &["hangs on the idealisation"]);
    assert_prints(
        &pages.concat(),
        &[
            "Existing structure: plan of storeys 1 to 4",
            "1:150",
            "Design spectrum",
            "Mode 1, X",
            "Drift of each storey",
        ],
    );
}

#[test]
fn a_plan_that_makes_no_building_is_refused_by_place() {
    for (folder, parts) in [
        (plan(2, &format!("{AROUND}S,2,0,0,8,0\nN,2,0,4,8,4\n")), &["storey 2 has no stiffness in direction y"][..]),
        (plan(1, "S,1,0,0,8,0\nW,1,0,0,0,4\n"), &["storey 1 has no stiffness against twisting", "(0.00, 0.00)"]),
        (
            plan(1, &format!("{AROUND}S2,1,5,0.05,9,0.05\n")),
            &["walls.csv:6", "S2 overlaps S on storey 1, around (6.50, 0.05)"],
        ),
        (plan(1, &format!("{AROUND}Z,1,3,3,3,3\n")), &["walls.csv:6", "0.000 m long"]),
        (
            stacked(2).append("walls.csv", "Far,2,12,0,12,4,20,brick,no\n"),
            &["walls.csv:6", "Far on storey 2 has nothing under it at (12.00, 2.00)"],
        ),
        (
            stacked(1).edit("project.toml", "[8, 4], [0, 4]", "[0, 4], [8, 4]"),
            &["project.toml:13", "crosses itself at (4.00, 2.00)"],
        ),
        (stacked(2).edit("project.toml", "\"1-2\"", "1"), &["storey 2 has no floor"]),
        (
            stacked(1).with_table(
                "infills",
                "infill,storey,x1 [m],y1 [m],x2 [m],y2 [m],thickness [cm],material\nT,1,1,2,5,2,13,brick\n",
            ),
            &["infills.csv:2", "no column at (1.00, 2.00)"],
        ),
    ] {
        folder.run("check .").refused(parts);
    }
}

/// E.070-2006 art. 17 b.
#[test]
fn a_wall_on_a_slab_is_named_fails_continuity_and_weighs_on_the_storey_below() {
    let result = stacked(2).append("walls.csv", "Up,2,4,1,4,3,20,brick,yes\n").check();
    let block = &result["blocks"][0];
    assert_has(
        one(&result["warnings"], json!({"code": "nothing-under"}))["message"].as_str().unwrap(),
        &["Up on storey 2", "(4.00, 2.00)"],
    );
    one(&block["checks"], json!({"id": "e070.continuity", "element": "Up", "status": "fail"}));
    one(&block["checks"], json!({"id": "e070.storey-shear", "storey": 2, "direction": "y", "capacity": 0.0}));
    assert_within(&block["gravity"]["at_ground_kn"], number(&block["gravity"]["applied_kn"]), 1e-9);
}
