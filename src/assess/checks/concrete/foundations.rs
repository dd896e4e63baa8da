//! What a block's walls and columns stand on: the surveyed footings, and new ones under new walls.

use super::footing::{ASSUMED_ALLOWABLE, BEARING};
use super::job::Job;
use super::walls;
use crate::assess::checks::subject::Subject;
use crate::base::geometry::{Point, Segment, component, point};
use crate::base::message::{Name, msg};
use crate::base::units::{LineLoad, Moment, Value, m, ratio};
use crate::codes::e060::{Cases, Forces};
use crate::model::members::{Basis, Footing, Member, Pedestal, Shape};
use crate::model::{Direction, ElementId, Footprint, Level, MaterialId, Spot, Wall};

/// The strips under a plan's masonry take the building's overturning as one rigid grid.
/// Gives the load that the severe earthquake adds at a coordinate.
fn overturning(subject: &Subject<'_>, direction: Direction) -> impl Fn(Segment) -> LineLoad + use<> {
    let (block, axis) = (subject.block, direction.axis());
    let axes = || block.walls_on(Level(0)).filter_map(|(_, wall)| wall.axis);
    let centre = axes().map(|strip| strip.length() * component(strip.middle(), axis)).sum::<f64>()
        / axes().map(Segment::length).sum::<f64>();
    let spread = |strip: Segment| {
        (component(strip.middle(), axis) - centre).powi(2) + component(strip.end - strip.start, axis).powi(2) / 12.0
    };
    let inertia: f64 = axes().map(|strip| strip.length() * spread(strip)).sum();
    let moment: Moment = subject.demand.actions[direction]
        .storey_shears
        .iter()
        .zip(&block.storeys)
        .map(|(shear, storey)| *shear * storey.height)
        .sum();
    move |strip: Segment| {
        let farthest = strip.ends().map(|end| (component(end, axis) - centre).abs()).into_iter().fold(0.0, f64::max);
        moment / (m(1.0) * m(1.0)) * (farthest / inertia)
    }
}

fn strip_cases(job: &mut Job<'_>, index: usize, wall: &Wall) -> Cases {
    let metre = |axial| Forces { axial, ..Forces::default() };
    let [dead, live] = walls::gravity(job, index).map(|load| metre(load * ratio(m(1.0), wall.length)));
    job.notes.assume(msg!("assumed.strips", placed = wall.axis.is_some()));
    let quakes = Direction::BOTH.map(|direction| {
        Some(metre(overturning(job.subject, direction)(wall.axis?) * m(1.0) * job.quake_share(direction)))
    });
    Cases { dead, live, quakes, enveloped: true }
}

/// Of a footing that is centred on its wall or its column.
fn corners(footing: &Footing, wall: Option<Segment>, column: Option<Point>) -> Option<[Point; 4]> {
    let (middle, along) = wall.map(|axis| (axis.middle(), axis.unit())).or(column.zip(Some(point(0.0, 1.0))))?;
    let half = if footing.is_strip { wall?.length() } else { footing.sides[1]?.value } / 2.0;
    Some(Segment { start: middle - along * half, end: middle + along * half }.outline(footing.sides[0]?.value))
}

fn work(
    job: &mut Job<'_>,
    name: &Name,
    surveyed: &Footprint,
    material: MaterialId,
    pedestal: Pedestal,
    (wall, column): (Option<&Wall>, Option<Point>),
) {
    let (site, block) = (job.subject.building.site.ground, job.subject.block);
    let bounds = block.plan.as_ref().map(|plan| plan.layout.outlines[0].bounds);
    let size = bounds.map(|[low, high]| high - low).or(block.storey(Level(0)).size);
    let footing = Footing {
        sides: if pedestal.masonry { [surveyed.sides[0], Some(m(1.0))] } else { surveyed.sides },
        thickness: surveyed.thickness,
        effective: None,
        depth: surveyed.depth,
        is_strip: pedestal.masonry,
        in_grid: pedestal.masonry,
        underpins: surveyed.underpins,
        longest: wall.zip(size).map(|(wall, size)| m(component(size, wall.direction.axis()))),
        pedestals: vec![pedestal],
        soil: surveyed.soil.or(site),
        bars: surveyed.bars,
    };
    if surveyed.basis.is_new && footing.soil.is_none() {
        job.notes.assume(msg!("assumed.allowable", pressure = Value::soil_pressure(ASSUMED_ALLOWABLE)));
    }
    // Under masonry, with no concrete named, it is the weakest cyclopean concrete.
    let material = surveyed.material.or((!pedestal.masonry).then_some(material));
    let member = Member {
        id: ElementId::Footing { under: name.clone() },
        level: Some(Level(0)),
        material,
        basis: surveyed.basis,
        shape: Shape::Footing(footing),
        run: wall.map_or(m(0.0), |wall| wall.length),
    };
    let done = &job.work(member, wall.map(|wall| wall.direction), None).member;
    if let (Shape::Footing(designed), Some([low, high]), true) = (&done.shape, bounds, done.basis.in_retrofit) {
        let is_out = |at: Point| at.x < low.x - 0.1 || at.y < low.y - 0.1 || at.x > high.x + 0.1 || at.y > high.y + 0.1;
        let spot = Spot { level: done.level, direction: None, element: Some(done.id.clone()) };
        if corners(designed, wall.and_then(|wall| wall.axis), column).is_some_and(|all| all.into_iter().any(is_out)) {
            job.checks.skip(BEARING, spot, "missing.land");
        }
    }
}

pub fn check(job: &mut Job<'_>, columns: &[(usize, Cases)]) {
    let Subject { building, block, .. } = *job.subject;
    let new = Footprint::unknown(Basis::of_retrofit());
    let mut unsurveyed: usize = 0;
    for (index, wall) in block.walls_on(Level(0)) {
        let masonry = building.material(wall.material).masonry().is_some();
        let Some(surveyed) = block.footprint([Some(&wall.name), wall.parent()], masonry).or(wall.added.then_some(&new))
        else {
            unsurveyed += 1;
            continue;
        };
        let share = job.quake_share(wall.direction);
        let length = if masonry { m(1.0) } else { wall.length };
        let cases = if masonry { strip_cases(job, index, wall) } else { walls::cases(job, index, share) };
        let pedestal = Pedestal { at: Point::zero(), sides: [wall.thickness, length], masonry, cases };
        work(job, &wall.name, surveyed, wall.material, pedestal, (Some(wall), None));
    }
    for (column, cases) in
        block.plan.iter().flat_map(|plan| columns.iter().map(|(index, cases)| (&plan.columns[*index], *cases)))
    {
        match block.footprint([Some(&column.name), None], false) {
            Some(surveyed) => work(
                job,
                &column.name,
                surveyed,
                column.material,
                Pedestal { at: Point::zero(), sides: column.sides, masonry: false, cases },
                (None, Some(column.at)),
            ),
            None => unsurveyed += 1,
        }
    }
    if unsurveyed > 0 {
        job.checks.skip(BEARING, Spot::default(), msg!("missing.footings", count = unsurveyed));
    }
}
