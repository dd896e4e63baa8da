//! A plan that was drawn askew, turned to its own axes, along which the codes check it. E.030-2026 art. 28.1.

use geo::MapCoordsInPlace;

use crate::base::diagnostic::Log;
use crate::base::geometry::Segment;
use crate::base::message::msg;
use crate::base::turn::Turn;
use crate::base::units::{Value, m};
use crate::model::{Direction, Plan, Wall};

pub fn square(walls: &mut [Wall], plan: &mut Plan, log: &Log) {
    let axes = walls.iter().filter_map(|wall| wall.axis).chain(plan.beams.iter().map(|beam| beam.axis));
    let turn = Turn::of(&axes.collect::<Vec<Segment>>());
    if turn.angle == 0.0 {
        return;
    }
    log.assume(msg!("assumed.turned-plan", angle = Value::number(turn.angle.to_degrees(), 1)));
    for wall in walls {
        let Some(axis) = wall.axis.map(|axis| turn.square_axis(axis)) else { continue };
        (wall.axis, wall.direction, wall.length) = (Some(axis), Direction::nearest(axis), m(axis.length()));
    }
    let Plan { columns, beams, panels, slabs, strips, .. } = plan;
    columns.iter_mut().for_each(|column| column.at = turn.square(column.at));
    let axes = beams.iter_mut().map(|beam| &mut beam.axis).chain(panels.iter_mut().map(|panel| &mut panel.axis));
    axes.chain(strips.iter_mut().map(|strip| &mut strip.axis)).for_each(|axis| *axis = turn.square_axis(*axis));
    slabs.iter_mut().for_each(|slab| slab.shape.map_coords_in_place(|at| turn.square(at)));
    plan.turn = turn;
}
