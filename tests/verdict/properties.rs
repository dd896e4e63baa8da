//! What must hold of any house, on generated ones.

use proptest::prelude::*;

use super::*;

const HEADER: &str = "wall,storey,x1 [m],y1 [m],x2 [m],y2 [m],thickness [cm],material,confined,columns,\
longest_panel [m],column_material,column_depth [cm],column_bars,stirrup,stirrup_spacing [cm],beam_depth [cm],beam_bars,\
horizontal_bars,horizontal_spacing [cm]";

/// Two party walls, and cross walls that start from one or the other.
#[derive(Clone, Debug)]
struct House {
    storeys: usize,
    size: [f64; 2],
    /// The ends of each wall, and its other cells from its thickness on.
    walls: Vec<([[f64; 2]; 2], Vec<String>)>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Placing {
    degrees: f64,
    mirrored: bool,
    shift: [f64; 2],
    rotated_rows: usize,
}

impl Placing {
    fn at(self, [x, y]: [f64; 2]) -> [f64; 2] {
        let ((sin, cos), x) = (self.degrees.to_radians().sin_cos(), if self.mirrored { -x } else { x });
        [self.shift[0] + x * cos - y * sin, self.shift[1] + x * sin + y * cos]
    }
}

fn cells(length: f64, thickness: u8, material: &str, confined: bool, bars: &str) -> Vec<String> {
    let panels = (length / 4.0).ceil();
    let confinement = format!("yes,{},{},c,25,{bars},1/4,5,20,4 x 1/2,1 x 1/4,10", panels + 1.0, length / panels);
    let row = format!("{thickness},{material},{}", if confined { &confinement } else { "no,,,,,,,,,,," });
    row.split(',').map(str::to_owned).collect()
}

impl House {
    fn generated(seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let (width, bays, plain) =
            (f64::from(random.u8(5..9)), random.u8(2..4), [0.0, 0.0, 0.3, 1.0][random.usize(..4)]);
        let depth = 3.5 * f64::from(bays);
        let mut ends = vec![[[0.0, 0.0], [0.0, depth]], [[width, 0.0], [width, depth]]];
        for y in (0..=bays).map(|bay| 3.5 * f64::from(bay)) {
            let length = f64::from(random.u8(13..45)) / 10.0;
            ends.push(if random.bool() { [[0.0, y], [length, y]] } else { [[width - length, y], [width, y]] });
        }
        let wall = |[a, b]: [[f64; 2]; 2]| {
            let (thickness, bars) = ([13, 23][random.usize(..2)], ["4 x 3/8", "4 x 5/8"][random.usize(..2)]);
            ([a, b], cells(b[0] - a[0] + b[1] - a[1], thickness, "brick", random.f64() >= plain, bars))
        };
        Self { walls: ends.into_iter().map(wall).collect(), storeys: 1 + seed as usize % 3, size: [width, depth] }
    }

    fn folder(&self, placing: Placing) -> Folder {
        let (storeys, [width, depth]) = (format!("1-{}", self.storeys), self.size);
        let outline = [[0.0, 0.0], [width, 0.0], [width, depth], [0.0, depth]].map(|corner| placing.at(corner));
        let project = format!(
            r#"format = 1
name = "Generated"
site = {{ zone = 4, soil = "S2", category = "C" }}
materials.brick = {{ kind = "masonry", unit = "clay-industrial" }}
materials.adobe = {{ kind = "masonry", unit = "adobe" }}
materials.c = {{ kind = "concrete", fc = "210 kgf/cm2" }}
[[blocks]]
id = "house"
storeys = "storeys.csv"
walls = "walls.csv"
[[blocks.floors]]
storey = "{storeys}"
outline = {{ unit = "m", points = {outline:.9?} }}
span = "two-way"
thickness = "20 cm"
dead = "400 kgf/m2"
live = "200 kgf/m2"
"#
        );
        let row = |(at, (ends, cells)): (usize, &([[f64; 2]; 2], Vec<String>))| {
            let [[x1, y1], [x2, y2]] = ends.map(|end| placing.at(end));
            format!("M{at},{storeys},{x1:.9},{y1:.9},{x2:.9},{y2:.9},{}\n", cells.join(","))
        };
        let mut rows: Vec<String> = self.walls.iter().enumerate().map(row).collect();
        rows.rotate_left(placing.rotated_rows % self.walls.len());
        Folder::empty()
            .with("project.toml", project)
            .with("storeys.csv", format!("storey,height [m],clear_height [m]\n{storeys},2.6,2.4\n"))
            .with("walls.csv", format!("{HEADER}\n{}", rows.concat()))
    }

    fn check(&self) -> Value {
        self.folder(Placing::default()).check()
    }
}

/// Each line's id, element, storey and status. Directions change their names as a plan turns.
fn outcomes(result: &Value) -> Vec<String> {
    let line = |check: &Value| ["id", "element", "storey", "status"].map(|key| check[key].to_string()).concat();
    let mut all: Vec<String> = items(&result["blocks"][0]["checks"]).iter().map(line).collect();
    all.sort();
    all
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn all_commands_and_the_library_agree(seed: u64) {
        let folder = House::generated(seed).folder(Placing::default()).attesting_all();
        let checked = folder.check();
        let project = pirca::Project::load(folder.path("project.toml")).unwrap().assess().unwrap();
        assert_within(&checked["safety_index"], project.safety_index, 1e-9);
        prop_assert_eq!(project.verdict == pirca::Verdict::Fail, checked["verdict"] == "fail");
        prop_assert_eq!(folder.run("check . --strict").code, i32::from(checked["verdict"] != "pass"));
        let pushed = folder.json("pushover .");
        prop_assert!(pushed["safety_index"].as_f64().is_none_or(|index| index >= number(&checked["safety_index"])));
        let folder = folder.with_alternative(r#"{ kind = "mesh-jacket", walls = "all", faces = 2, thickness = "2.5 cm" }"#);
        let existing = &folder.json("compare .")["alternatives"][0];
        for key in ["verdict", "safety_index", "code_index"] {
            prop_assert_eq!(&existing[key], &checked[key]);
        }
    }

    #[test]
    fn turning_mirroring_shifting_and_reordering_change_nothing(
        seed: u64,
        degrees in 0.0..360.0_f64,
        mirrored: bool,
        shift in prop::array::uniform2(-500.0..500.0_f64),
        rotated_rows in 0..8_usize,
    ) {
        let house = House::generated(seed);
        let (before, after) = (house.check(), house.folder(Placing { degrees, mirrored, shift, rotated_rows }).check());
        prop_assert_eq!(outcomes(&before), outcomes(&after));
        // The pushover finds its index by halving, to three digits.
        assert_within(&after["code_index"], number(&before["code_index"]), 1e-5);
        assert_within(&after["safety_index"], number(&before["safety_index"]), 1e-3);
    }

    #[test]
    fn a_token_wall_turns_no_failure_into_a_pass(seed: u64, is_adobe: bool, along_x: bool) {
        let mut house = House::generated(seed);
        let before = house.check();
        let ends = [[2.0, 1.1], if along_x { [3.2, 1.1] } else { [2.0, 2.3] }];
        house.walls.push((ends, if is_adobe { cells(1.2, 40, "adobe", false, "") } else { cells(1.2, 13, "brick", true, "4 x 1/2") }));
        let after = house.check();
        // What 1.2 m of wall really adds may mend a house that was all but sound.
        prop_assert!(number(&before["code_index"]) > 0.8 || after["verdict"] == "fail" && number(&after["code_index"]) < 1.0);
        for direction in ["x", "y"] {
            prop_assert!(number(&after["blocks"][0]["r"][direction]) <= number(&before["blocks"][0]["r"][direction]) / 0.75);
        }
    }

    #[test]
    fn a_blanked_cell_turns_no_failure_into_a_pass(seed: u64, cell in 2..14_usize) {
        let mut house = House::generated(seed);
        let folder = house.folder(Placing::default()).attesting_all();
        let before = folder.check();
        house.walls.iter_mut().for_each(|(_, cells)| cells[cell].clear());
        let blanked = folder.with("walls.csv", house.folder(Placing::default()).read("walls.csv"));
        prop_assert!(before["verdict"] != "fail" || blanked.run("check . --strict").code != 0);
    }
}
