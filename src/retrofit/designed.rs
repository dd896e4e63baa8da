//! The quantities that only the design of the new members can tell.

use super::measures::cut_in;
use super::{Item, LAPS, Quantities, STEEL_DENSITY};
use crate::assess::{Design, Outcome};
use crate::base::units::{Area, Length, Volume, cm, m, ratio};
use crate::codes::bars::{self, Bar, Spaced};
use crate::codes::e070;
use crate::model::members::{Cage, Footing, Member, Shape, WallSteel};
use crate::model::{Storey, Wall};

/// The steel ratio of a member that has no design, so that it does not look cheap.
const HEAVY_STEEL: f64 = 0.025;

fn confining(quantities: &mut Quantities, wall: &Wall, storey: &Storey, design: Design) {
    // Stirrups are close over 45 cm at each end, and 25 cm apart between. E.070 art. 27.3.
    let stirrups = |bar: Bar, close: Length, run: Length, sides: Length| {
        bar.area * 2.0 * sides * (ratio(cm(90.0), close) + ratio(run - cm(90.0), cm(25.0)).max(0.0)).ceil()
    };
    let columns = wall.column_count() as f64;
    let column = LAPS * design.column_bars.area() * storey.height
        + stirrups(design.stirrups.0, design.stirrups.1, storey.height, wall.thickness + design.depth);
    let beam = LAPS * design.beam_bars.area() * wall.length
        + stirrups(bars::MM_6, e070::WIDEST_STIRRUPS, wall.length, wall.thickness + Wall::BEAM_DEPTH);
    quantities.add(Item::Reinforcement, (columns * column + beam) * STEEL_DENSITY);
    cut_in(quantities, columns * (design.depth - Wall::COLUMN_DEPTH) * storey.clear_height, wall.thickness);
    if let Some((bar, spacing)) = design.horizontal {
        let run = wall.length * ratio(storey.clear_height, spacing).floor();
        quantities.add(Item::Reinforcement, LAPS * bar.area * run * STEEL_DENSITY);
        if !wall.added {
            quantities.add(Item::JointRaking, run);
        }
    }
}

/// The steel in each unit of a beam's or column's length, with its close hoops over half of it.
fn in_cage(cage: &Cage, sides: [Length; 2]) -> Area {
    let hoops = cage.hoops.map_or(Area::default(), |hoops| {
        (hoops.legs[0] as f64 * sides[0] + hoops.legs[1] as f64 * sides[1])
            * hoops.ends.0.area
            * (0.5 / hoops.ends.1 + 0.5 / hoops.middle)
    });
    let bars = cage.bars.iter().flatten().map(|bars| bars.area()).reduce(|a, b| a + b);
    bars.map_or(HEAVY_STEEL * sides[0] * sides[1], |bars| bars + hoops)
}

/// Adds all but its steel, which it gives. One with no design is taken to project 2 m.
fn footing(quantities: &mut Quantities, pad: &Footing, run: Length) -> Volume {
    let side = |axis: usize| pad.sides[axis].unwrap_or(pad.pedestals[0].sides[axis] + m(4.0));
    let base = side(0) * if pad.is_strip { run } else { side(1) };
    let thickness = pad.thickness.unwrap_or(m(1.0));
    quantities.add(Item::Excavation, base * pad.depth.max(thickness));
    quantities.add(if pad.underpins { Item::Underpinning } else { Item::Concrete }, base * thickness);
    let [across, along, top] = pad.bars.map(|bars| bars.map(Spaced::steel).unwrap_or_default());
    base * (across + along + 2.0 * top)
}

fn member(quantities: &mut Quantities, Member { shape, run, .. }: &Member) {
    let steel = match shape {
        Shape::Beam(beam) => in_cage(&beam.cage, [beam.width, beam.depth]) * *run,
        Shape::Column(column) => in_cage(&column.cage, column.sides) * *run,
        Shape::Wall(wall) => {
            let WallSteel { ends, vertical, horizontal, boundary, .. } = wall.steel;
            let web =
                2.0 * [vertical, horizontal].into_iter().flatten().map(Spaced::steel).sum::<Length>() * wall.length;
            let hoops =
                boundary.map_or(Area::default(), |(hoops, length)| 4.0 * hoops.steel() * (length + wall.thickness));
            ends.map_or(HEAVY_STEEL * wall.length * wall.thickness, |ends| 2.0 * ends.area() + web + hoops) * *run
        }
        Shape::Footing(pad) => footing(quantities, pad, *run),
        Shape::Slab(_) => return,
    };
    quantities.add(Item::Reinforcement, LAPS * steel * STEEL_DENSITY);
}

pub fn add(quantities: &mut Quantities, outcome: &Outcome) {
    for (block, result) in outcome.blocks() {
        for (wall, design) in result
            .findings
            .confining
            .iter()
            .filter_map(|confining| Some((&block.walls[confining.wall], confining.design?)))
        {
            confining(quantities, wall, block.storey(wall.level), design);
        }
        result
            .members
            .iter()
            .filter(|worked| worked.member.basis.in_retrofit)
            .for_each(|worked| member(quantities, &worked.member));
    }
}
