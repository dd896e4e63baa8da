//! Times the pushes alone of the output of `pirca pushover --json`, given on standard input. It has members and no
//! devices. `validation/nonlinear.py --bench` sets that time beside OpenSeesPy's for the same steps.

// The analysis is private to the crate, and stands on these two modules alone.
#[allow(dead_code, unused_imports)]
#[path = "../src/analysis/mod.rs"]
mod analysis;
#[allow(dead_code)]
#[path = "../src/base"]
mod base {
    pub mod geometry;
}

use std::io::IsTerminal;
use std::time::Instant;

use analysis::model::Storey;
use analysis::nonlinear::pushover::Push;
use analysis::nonlinear::{Backbone, Law, Spring, Springs};
use base::geometry::{Point, point};
use serde_json::Value;

fn number(value: &Value) -> f64 {
    value.as_f64().expect("a number")
}

fn list(value: &Value) -> &[Value] {
    value.as_array().expect("a list")
}

fn place(value: &Value) -> Point {
    point(number(&value[0]), number(&value[1]))
}

fn springs(model: &Value) -> Springs {
    let floor = |floor: &Value| Storey {
        height: number(&floor["height_m"]),
        mass: number(&floor["mass_kg"]),
        centre: place(&floor["centre_m"]),
        inertia: number(&floor["inertia_kg_m2"]),
        bounds: [0, 1].map(|at| place(&floor["corners_m"][at])),
        loose_masses: None,
    };
    let spring = |spring: &Value| {
        let law = match spring.get("force_kn") {
            Some(forces) => Law::Peaked(Backbone(
                [0, 1, 2].map(|at| (number(&spring["displacement_m"][at]), 1e3 * number(&forces[at]))),
            )),
            None => Law::Elastic(1e3 * number(&spring["stiffness_kn_m"])),
        };
        Spring {
            is_founded: false,
            storey: number(&spring["storey"]) as usize - 1,
            at: place(&spring["at_m"]),
            along: place(&spring["along"]),
            law,
        }
    };
    Springs::new(
        list(&model["floors"]).iter().map(floor).collect(),
        list(&model["springs"]).iter().map(spring).collect(),
        model["twists"] == true,
    )
}

fn main() {
    let given: Option<Value> = Some(std::io::stdin())
        .filter(|stdin| !stdin.is_terminal())
        .and_then(|stdin| serde_json::from_reader(stdin.lock()).ok());
    let Some(found) = given else { return println!("Run validation/nonlinear.py --bench.") };
    let (model, start) = (&found["models"][0], Instant::now());
    for curve in list(&found["curves"]) {
        let built = springs(model);
        let axis = usize::from(curve["direction"] == "y");
        let shape: Vec<f64> = list(&model["shapes"][["x", "y"][axis]])
            .iter()
            .map(|share| if curve["pattern"] == "modal" { number(share) } else { 1.0 })
            .collect();
        let mut push = Push::new(&built, axis, &shape);
        let sign = if curve["sense"] == "positive" { 1.0 } else { -1.0 };
        for (roof, shear) in list(&curve["displacement_m"]).iter().zip(list(&curve["base_shear_kn"])).skip(1) {
            let pushed = sign * push.move_to(sign * number(roof)).expect("it converges").shear / 1e3;
            // Only that the same push was timed: the springs come back through the JSON's rounding.
            assert!((pushed - number(shear)).abs() < 0.1, "{pushed} is not {shear}");
        }
    }
    println!("{}", start.elapsed().as_secs_f64());
}
