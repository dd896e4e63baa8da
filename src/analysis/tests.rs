//! The lateral analysis against hand methods, and its properties on generated buildings.

use proptest::prelude::*;

use super::model::{Model, Pier, Section, Storey};
use super::{FrameCache, Structure, modal};
use crate::base::geometry::{Point, Segment, cross, point};

fn storey(height: f64, centre: Point) -> Storey {
    Storey { height, mass: 5e4, centre, inertia: 1e6, bounds: [point(0.0, 0.0), point(20.0, 20.0)], loose_masses: None }
}

fn pier(storey: usize, start: Point, run: Point, section: Section) -> Pier {
    let axis = Segment { start, end: start + run };
    Pier { storey, axis, centroid: axis.middle(), section, is_tied: false, is_founded: false }
}

fn solved(model: &Model) -> Structure {
    Structure::new(model, &mut FrameCache::default()).unwrap()
}

/// A thesis on an office building in Lima, by Muto's method: level 3, in tf and m.
#[test]
fn centre_of_rigidity_and_torsional_shear() {
    let along_y = [(0.0, 11.82), (7.15, 11.82), (9.55, 1.61), (12.05, 90.53), (14.3, 16.87), (17.3, 1.7), (21.3, 1.7)];
    let along_x = [(0.0, 16.36), (6.05, 16.36), (12.1, 34.93), (13.717, 208.15), (18.15, 26.65), (24.2, 16.36)];
    let soft = |d: f64| Section { axial: 1.0, bending: 1e6 * d, shear: d };
    let piers = along_y.map(|(x, d)| pier(0, point(x, 0.0), point(0.0, 1.0), soft(d))).into_iter();
    let piers = piers.chain(along_x.map(|(y, d)| pier(0, point(0.0, y), point(1.0, 0.0), soft(d)))).collect();
    let structure = solved(&Model { storeys: vec![storey(1.0, point(11.008, 13.351))], piers, ..Model::default() });
    let centre = structure.centre_of_rigidity(0).unwrap();
    assert!((centre.x - 11.008).abs() < 1e-3 && (centre.y - 13.351).abs() < 1e-3, "{centre:?}");
    let line = structure.pier(&structure.push(1, &[373.22]), 1)[0].abs()
        + structure.pier(&structure.twist(&[1930.3]), 1)[0].abs();
    // The thesis prints 5.10 for the torsional part of 2.54.
    assert!((line * 2.92 / 11.82 / 10.554 - 1.0).abs() < 1e-3, "{line}");
}

/// The same thesis: Muto's D of the core, in cm, is its shear over its drift in units of 12 E K0 / h².
#[test]
fn a_cantilever_has_mutos_d_values() {
    let shears = [312.33, 284.23, 259.61, 213.45, 160.51, 129.52, 64.69, 4.55, 0.0];
    let core = Section { axial: 1.0, bending: 33920.0 * 100.0 * 280.0, shear: 18112.0 / 2.3 / 1.2 };
    let walls =
        [(point(0.0, 0.0), point(1.0, 0.0)), (point(-9.0, 0.0), point(0.0, 1.0)), (point(9.0, 0.0), point(0.0, 1.0))];
    let piers = (0..8).flat_map(|level| walls.map(|(start, run)| pier(level, start, run, core))).collect();
    let structure = solved(&Model { storeys: vec![storey(280.0, point(0.0, 0.0)); 8], piers, ..Model::default() });
    let pushed = structure.push(0, &shears.windows(2).map(|pair| pair[0] - pair[1]).collect::<Vec<_>>());
    for (level, expected) in [727.86, 351.66, 238.44, 168.69, 117.8, 91.509, 46.1, 3.3189].into_iter().enumerate() {
        // Muto averages a storey's two end rotations, which leaves out V h³ / 12 E I.
        let drift =
            structure.centre_drift(&pushed, level, 0) - shears[level] * 280.0_f64.powi(3) / (12.0 * core.bending);
        let d = shears[level] / drift * 280.0 * 280.0 / (12.0 * 100.0);
        assert!((d / expected - 1.0).abs() < 1e-3, "{level}: {d}");
    }
}

/// A box of four walls, with others at any angle inside it, some stopping short of the roof.
fn building() -> impl Strategy<Value = Model> {
    let inner = prop::collection::vec((1.0..19.0, 1.0..19.0, 0.0..6.3_f64, 1.0..5.0, 1..=4_usize), 0..8);
    (1..=4_usize, 3.0..17.0, 3.0..17.0, inner).prop_map(|(floors, x, y, inner)| {
        let edges = [(0.0, 0.0, 0.0), (0.0, 20.0, 0.0), (-1.0, 5.0, 1.57), (21.0, 5.0, 1.57)]
            .map(|(x, y, angle)| (x, y, angle, 3.0, 4));
        let piers =
            edges.into_iter().chain(inner).flat_map(|(x, y, angle, length, top): (f64, f64, f64, f64, usize)| {
                let section =
                    Section { axial: 4e8 * length, bending: 4e8 * length.powi(3) / 12.0, shear: 1.3e8 * length };
                (0..top.min(floors))
                    .map(move |level| pier(level, point(x, y), point(angle.cos(), angle.sin()) * length, section))
            });
        Model { storeys: vec![storey(2.6, point(x, y)); floors], piers: piers.collect(), ..Model::default() }
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: prop::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_storey_is_in_equilibrium(model in building(), axis in 0..2_usize) {
        // Walls that are nearly in line are put on one line, and so turned a little.
        let axes: Vec<_> = model.piers.iter().filter(|wall| wall.storey == 0).map(|wall| wall.axis).collect();
        prop_assume!(crate::base::geometry::collinear(&axes).len() == axes.len());
        let (structure, floors) = (solved(&model), model.storeys.len());
        let pushed = structure.push(axis, &vec![1.0; floors]);
        for level in 0..floors {
            let (mut force, mut torque) = (point(0.0, 0.0), 0.0);
            for (index, wall) in model.piers.iter().enumerate().filter(|(_, wall)| wall.storey == level) {
                let line = wall.axis.line();
                let shear = line.along * crate::base::geometry::component(line.along, line.nearer_axis()).signum() * structure.pier(&pushed, index)[0];
                (force, torque) = (force + shear, torque + cross(wall.centroid - model.storeys[0].centre, shear));
            }
            let expected = point(f64::from(axis == 0), f64::from(axis == 1)) * (floors - level) as f64;
            prop_assert!(crate::base::geometry::distance(force, expected) < 1e-8 && torque.abs() < 1e-7, "{force:?} {torque}");
        }
    }

    #[test]
    fn modal_masses_add_up_to_the_whole(model in building()) {
        let modes = modal::modes(&solved(&model)).unwrap();
        for axis in 0..2 {
            let sum: f64 = modes.iter().map(|mode| mode.participation[axis].powi(2)).sum();
            prop_assert!((sum / (5e4 * model.storeys.len() as f64) - 1.0).abs() < 1e-9);
        }
    }

    #[test]
    fn changing_one_wall_condenses_one_frame(mut model in building()) {
        let mut cache = FrameCache::default();
        Structure::new(&model, &mut cache).unwrap();
        let before = cache.len();
        model.piers[0].section.bending *= 1.5;
        let kept = Structure::new(&model, &mut cache).unwrap();
        prop_assert_eq!(cache.len(), before + 1);
        prop_assert_eq!(kept.stiffness, solved(&model).stiffness);
    }
}
