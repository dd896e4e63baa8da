//! Times the lateral analysis of a generated building: its lines, modes and four static cases with every member's forces.
//! `validation/benchmark.py` sets the times beside those of OpenSeesPy on the same building.

// The analysis is private to the crate, and stands on these two modules alone.
#[allow(dead_code, unused_imports)]
#[path = "../src/analysis/mod.rs"]
mod analysis;
#[allow(dead_code)]
#[path = "../src/base"]
mod base {
    pub mod geometry;
}

use std::hint::black_box;
use std::time::Instant;

use analysis::model::{Model, Pier, Section, Storey};
use analysis::{FrameCache, Structure, modal};
use base::geometry::{Point, Segment, dot, point};

const STOREYS: usize = 5;
const HEIGHT: f64 = 2.6;
const MODULUS: f64 = 3.2e9;
const THICKNESS: f64 = 0.13;
const MASS_PER_WALL: f64 = 5000.0;

/// Walls on a grid of 5 m, along X and Y by turns. No two have the same length, so none shares another's frame.
fn building(walls: usize) -> Model {
    let across = (walls as f64).sqrt().ceil() as usize;
    let size = point(across as f64, walls.div_ceil(across) as f64) * 5.0;
    let pier = |index: usize, storey: usize| {
        let start = point((index % across) as f64, (index / across) as f64) * 5.0;
        let length = 2.0 + 2.0 * index as f64 / walls as f64;
        let axis = Segment {
            start,
            end: start + if index.is_multiple_of(2) { point(length, 0.0) } else { point(0.0, length) },
        };
        let area = length * THICKNESS;
        let section = Section {
            axial: MODULUS * area,
            bending: MODULUS * area * length * length / 12.0,
            shear: 0.4 * MODULUS * area / 1.2,
        };
        Pier { storey, axis, centroid: axis.middle(), section, is_tied: true, is_founded: false }
    };
    let mass = MASS_PER_WALL * walls as f64;
    let storey = Storey {
        height: HEIGHT,
        mass,
        centre: size / 2.0,
        inertia: mass * dot(size, size) / 12.0,
        bounds: [Point::zero(), size],
        loose_masses: None,
    };
    let piers: Vec<Pier> = (0..walls).flat_map(|index| (0..STOREYS).map(move |storey| pier(index, storey))).collect();
    Model { storeys: vec![storey; STOREYS], piers, ..Model::default() }
}

/// The first period, and the first wall's base shear under 100 kN times its storey's number on each floor along X.
fn analyse(model: &Model) -> Option<(f64, f64)> {
    let structure = Structure::new(model, &mut FrameCache::default())?;
    let forces: [f64; STOREYS] = std::array::from_fn(|storey| 1e5 * (storey + 1) as f64);
    let cases = black_box([
        structure.push(0, &forces),
        structure.push(1, &forces),
        structure.twist(&forces),
        structure.twist(&forces.map(|force| -force)),
    ]);
    Some((black_box(modal::modes(&structure)?)[0].period, structure.pier(&cases[0], 0)[0].abs()))
}

fn main() {
    for walls in [40, 400] {
        let model = building(walls);
        let timed = |_| {
            let start = Instant::now();
            black_box(analyse(black_box(&model)));
            start.elapsed().as_secs_f64()
        };
        // About two seconds for each size, so that a passing disturbance does not move the median.
        let mut times: Vec<f64> = (0..240_000 / walls).map(timed).collect();
        times.sort_by(f64::total_cmp);
        let (period, shear) = analyse(&model).expect("the building stands");
        println!(
            "{}",
            serde_json::json!({ "walls": walls, "median_s": times[times.len() / 2], "period_s": period, "shear_n": shear })
        );
    }
}
