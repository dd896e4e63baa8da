//! What a block's walls and columns stand on: the surveyed footings, and new ones under new walls.

use super::footing::{ASSUMED_ALLOWABLE, BEARING};
use super::job::Job;
use super::walls;
use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::subject::Subject;
use crate::base::geometry::{Point, Segment, component, point};
use crate::base::message::{Name, msg};
use crate::base::units::{LineLoad, Moment, Value, m, ratio};
use crate::base::working::step;
use crate::codes::bearing_capacity;
use crate::codes::e030::Profile;
use crate::codes::e060::{Cases, Forces};
use crate::model::members::{Basis, Footing, Member, Pedestal, Shape};
use crate::model::{
    Block, Direction, ElementId, FootingOf, Footprint, Level, MaterialId, PerDirection, Site, Spot, Wall,
};

const DEPTH: Rule = (CheckKind::FootingDepth, "E.050-2018 art. 26.2");

/// A strip runs on under the openings beside its wall, and spreads the wall's load into them by its depth, up to their middle.
fn spread(block: &Block, index: usize) -> [f64; 2] {
    let wall = &block.walls[index];
    let depth = block.footprint([Some(&wall.name), wall.parent()], true).map_or(0.0, |footing| footing.depth.value);
    block.plan.as_ref().map_or([0.0; 2], |plan| plan.layout.gaps_beside[index].map(|gap| (gap / 2.0).min(depth)))
}

fn strip_under(block: &Block, index: usize) -> Option<Segment> {
    block.walls[index].axis.map(|axis| axis.extended(spread(block, index)))
}

/// The strips under a plan's masonry take the building's overturning as one rigid grid.
/// Gives the load that the severe earthquake adds at a coordinate.
fn overturning(subject: &Subject<'_>, direction: Direction) -> impl Fn(Segment) -> LineLoad + use<> {
    let (block, axis) = (subject.block, direction.axis());
    let strips: Vec<Segment> =
        block.walls_through(Level(0)).filter_map(|(index, _)| strip_under(block, index)).collect();
    let axes = || strips.iter().copied();
    let centre = axes().map(|strip| strip.length() * component(strip.middle(), axis)).sum::<f64>()
        / axes().map(Segment::length).sum::<f64>();
    let gyration = |strip: Segment| {
        (component(strip.middle(), axis) - centre).powi(2) + component(strip.end - strip.start, axis).powi(2) / 12.0
    };
    let inertia: f64 = axes().map(|strip| strip.length() * gyration(strip)).sum();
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

fn strip_cases(
    job: &mut Job<'_>,
    index: usize,
    wall: &Wall,
    overturning: &PerDirection<impl Fn(Segment) -> LineLoad>,
) -> Cases {
    let length = wall.length + m(spread(job.subject.block, index).iter().sum());
    let metre = |axial| Forces { axial, ..Forces::default() };
    let [dead, live] = walls::gravity(job, index).map(|load| metre(load * ratio(m(1.0), length)));
    job.notes.assume(msg!("assumed.strips", placed = wall.axis.is_some()));
    let quakes = Direction::BOTH
        .map(|direction| Some(metre(overturning[direction](wall.axis?) * m(1.0) * job.quake_share(direction))));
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

fn depth(footing: &Footprint, site: &Site, checks: &mut Checks) {
    let element = if let FootingOf::Named(name) = &footing.over {
        Some(ElementId::Footing { under: name.clone() })
    } else {
        None
    };
    let (spot, min) = (Spot { level: Some(Level(0)), direction: None, element }, bearing_capacity::MIN_DEPTH);
    match footing.is_depth_surveyed {
        _ if site.soil == Profile::S0 => {}
        true => {
            _ = checks.compare(DEPTH, spot, (min, footing.depth), || {
                vec![step!("D~f,min~" = min), step!("D~f~" = footing.depth)]
            })
        }
        false => _ = checks.skip(DEPTH, spot, "missing.footing-depth"),
    }
}

pub fn check(job: &mut Job<'_>, columns: &[(usize, Cases)]) {
    let Subject { building, block, .. } = *job.subject;
    let new = Footprint::unknown(Basis::of_retrofit());
    let (subject, overturning) = (job.subject, std::cell::OnceCell::new());
    let mut unsurveyed: usize = 0;
    let mut used: Vec<&Footprint> = Vec::new();
    for (index, wall) in block.walls_through(Level(0)) {
        let masonry = building.material(wall.material).masonry().is_some();
        let Some(surveyed) = block.footprint([Some(&wall.name), wall.parent()], masonry).or(wall.added.then_some(&new))
        else {
            unsurveyed += 1;
            continue;
        };
        used.push(surveyed);
        let share = job.quake_share(wall.direction);
        let length = if masonry { m(1.0) } else { wall.length };
        let cases = if masonry {
            strip_cases(
                job,
                index,
                wall,
                overturning.get_or_init(|| PerDirection::from_fn(|direction| self::overturning(subject, direction))),
            )
        } else {
            walls::cases(job, index, share)
        };
        let pedestal = Pedestal { at: Point::zero(), sides: [wall.thickness, length], masonry, cases };
        work(job, &wall.name, surveyed, wall.material, pedestal, (Some(wall), None));
    }
    for (column, cases) in
        block.plan.iter().flat_map(|plan| columns.iter().map(|(index, cases)| (&plan.columns[*index], *cases)))
    {
        match block.footprint([Some(&column.name), None], false).inspect(|surveyed| used.push(surveyed)) {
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
    let in_use = |footing: &&Footprint| used.iter().any(|used| std::ptr::eq(*used, *footing));
    block
        .footings
        .iter()
        .filter(|footing| !footing.basis.in_retrofit)
        .filter(in_use)
        .for_each(|footing| depth(footing, &building.site, job.checks));
    if unsurveyed > 0 {
        job.checks.skip(BEARING, Spot::default(), msg!("missing.footings", count = unsurveyed));
    }
}
