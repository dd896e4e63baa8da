//! Gravity loads taken down to the ground, and the mass of each floor. E.020.

use geo::{LinesIter, MultiPolygon, Orient};

use crate::base::geometry::{Point, Segment, cross, dot};
use crate::base::units::{Area, Force, Length, Stress, kn, m, ratio};
use crate::codes::e020::{self, Occupancy};
use crate::codes::{e030, e080};
use crate::model::layout::{self, Head, Shares};
use crate::model::{Block, Building, Level, Masonry, Panel, Plan, Role, Slab, Wall};

/// The service load at the foot of a wall or column.
#[derive(Clone, Copy, Debug, Default)]
pub struct Load {
    /// With the seismic share of the live load.
    pub pg: Force,
    /// With all of it, where the floors say how much is live.
    pub pm: Option<Force>,
    pub live: Option<Force>,
}

#[derive(Clone, Debug, Default)]
pub struct FloorWeight {
    pub weight: Force,
    pub centre: Point,
    /// The square of the radius of gyration about the centre, in m².
    pub gyration: f64,
    /// Where the weight lies that no diaphragm carries.
    pub loose: Option<Vec<(Point, Force)>>,
}

#[derive(Clone, Debug)]
pub struct Gravity {
    /// For each wall and then each column.
    pub loads: Vec<Load>,
    /// The dead and live load on each bay of the beams, as uniform loads; none without floors.
    pub bays: Vec<[Force; 2]>,
    pub floors: Vec<FloorWeight>,
    /// All the service load that was applied, and all that reaches the ground.
    pub balance: Option<(Force, Force)>,
}

pub fn of(building: &Building, block: &Block) -> Gravity {
    match block.plan.as_deref().filter(|plan| !plan.slabs.is_empty()) {
        Some(plan) => from_floors(building, block, plan),
        None => Gravity {
            loads: by_area(building, block),
            bays: Vec::new(),
            floors: block.storeys.iter().map(stated).collect(),
            balance: None,
        },
    }
}

/// A uniform rectangle.
fn stated(storey: &crate::model::Storey) -> FloorWeight {
    let gyration = storey.size.map_or(0.0, |size| dot(size, size) / 12.0);
    FloorWeight { weight: storey.weight, centre: storey.centre.unwrap_or_default(), gyration, loose: None }
}

/// Each storey's stated weight goes to what stood when the floors were cast, by its area.
fn by_area(building: &Building, block: &Block) -> Vec<Load> {
    let columns = block.plan.iter().flat_map(|plan| &plan.columns).map(|column| (column.level, Some(column.area())));
    let areas: Vec<(Level, Option<Area>)> =
        block.walls.iter().map(|wall| (wall.level, (!wall.added).then(|| wall.area()))).chain(columns).collect();
    let mut loads = vec![Load::default(); areas.len()];
    let mut above = kn(0.0);
    for level in block.levels().rev() {
        above += block.storey(level).weight;
        let mut on_old = above;
        for (index, wall) in block.walls_on(level).filter(|(_, wall)| wall.added) {
            loads[index].pg += wall.weight(building, block.storey(level).clear_height);
            let pg = loads[index].pg;
            on_old -= pg;
            if let Some(under) = block.wall_under(index) {
                loads[under].pg = pg;
            }
        }
        let old = areas
            .iter()
            .enumerate()
            .filter_map(|(index, (stands_on, area))| Some((index, area.filter(|_| *stands_on == level)?)));
        let total: Area = old.clone().map(|(_, area)| area).sum();
        old.for_each(|(index, area)| loads[index].pg = on_old.max(kn(0.0)) * ratio(area, total));
    }
    loads
}

/// Sums of weight and of its first and second moments, about a point near the floor.
struct Moments {
    origin: Point,
    weight: f64,
    first: Point,
    second: f64,
    loose: Option<Vec<(Point, Force)>>,
    /// Whether all of it is loose.
    is_flexible: bool,
}

impl Moments {
    fn add_line(&mut self, axis: Segment, weight: Force) {
        self.add_member(axis, weight, false);
    }

    fn add_member(&mut self, axis: Segment, weight: Force, is_loose: bool) {
        let middle = axis.middle() - self.origin;
        let run = axis.end - axis.start;
        self.weight += weight.value;
        self.first = self.first + middle * weight.value;
        self.second += weight.value * (dot(middle, middle) + dot(run, run) / 12.0);
        if let Some(loose) = self.loose.as_mut().filter(|_| is_loose || self.is_flexible) {
            let pieces = axis.samples(0.125);
            let each = weight / pieces.len() as f64;
            loose.extend(pieces.map(|at| (at, each)));
        }
    }

    fn add_area(&mut self, shape: &MultiPolygon, load: Stress, is_loose: bool) {
        let before = self.weight;
        for edge in shape.orient(geo::orient::Direction::Default).lines_iter() {
            let a = edge.start - self.origin;
            let b = edge.end - self.origin;
            let triangle = load.value * cross(a, b) / 2.0;
            self.weight += triangle;
            self.first = self.first + (a + b) * (triangle / 3.0);
            self.second += triangle * (dot(a, a) + dot(a, b) + dot(b, b)) / 6.0;
        }
        if let Some(loose) = self.loose.as_mut().filter(|_| is_loose || self.is_flexible) {
            let cells = layout::cells(shape);
            let each = kn((self.weight - before) / 1e3) / cells.iter().map(|cell| cell.1).sum::<f64>();
            loose.extend(cells.into_iter().map(|(at, area)| (at, each * area)));
        }
    }

    fn finish(self) -> FloorWeight {
        let arm = self.first / self.weight;
        FloorWeight {
            weight: kn(self.weight / 1e3),
            centre: self.origin + arm,
            gyration: self.second / self.weight - dot(arm, arm),
            loose: self.loose,
        }
    }
}

struct Takedown {
    /// Pg, Pm and the dead load on each vertical member, and then on each bay.
    loads: Vec<[Force; 3]>,
    floors: Vec<Moments>,
    applied: Force,
    on_ground: Force,
}

impl Takedown {
    /// With no shares, the load is on the ground.
    fn carry(&mut self, shares: &[(usize, f64)], load: [Force; 3]) {
        for (index, share) in shares {
            self.loads[*index] = [0, 1, 2].map(|kind| self.loads[*index][kind] + *share * load[kind]);
        }
        if shares.is_empty() {
            self.on_ground += load[1];
        }
    }

    fn apply(&mut self, shares: &[(usize, f64)], load: [Force; 3]) {
        self.applied += load[1];
        self.carry(shares, load);
    }

    /// What stands in a storey moves with the floors over and under it, by how high its centre is.
    fn stand(&mut self, level: Level, axis: Segment, weight: Force, upper_share: f64) {
        self.floors[level.0].add_line(axis, upper_share * weight);
        if let Some(below) = level.below() {
            self.floors[below.0].add_line(axis, (1.0 - upper_share) * weight);
        }
    }

    fn panel(&mut self, building: &Building, block: &Block, panel: &Panel, [foot, head]: &[Shares; 2]) {
        let each = (building.material(panel.material).unit_weight() * panel.thickness
            + e020::CEMENT_PLASTER * panel.plaster)
            * m(panel.axis.length());
        self.apply(foot, [each * panel.height; 3]);
        self.stand(
            panel.level,
            panel.axis,
            each * panel.height,
            ratio(panel.height, block.storey(panel.level).clear_height).min(1.0) / 2.0,
        );
        if let Role::Opening(over) = panel.role {
            self.apply(head, [each * over; 3]);
            self.stand(panel.level, panel.axis, each * over, 1.0);
        }
    }
}

fn from_floors(building: &Building, block: &Block, plan: &Plan) -> Gravity {
    let layout = &plan.layout;
    let has_loose = |level: Level| {
        layout
            .verticals
            .iter()
            .zip(&layout.heads)
            .any(|(vertical, head)| vertical.level == level && *head == Head::Loose)
    };
    let moments = |level: Level| Moments {
        origin: layout.outlines[level.0].bounds[0],
        weight: 0.0,
        first: Point::zero(),
        second: 0.0,
        loose: (block.sways_loosely(level) || has_loose(level)).then(Vec::new),
        is_flexible: block.sways_loosely(level),
    };
    let mut down: Takedown = Takedown {
        loads: vec![[kn(0.0); 3]; layout.verticals.len() + layout.bays.len()],
        floors: block.levels().map(moments).collect(),
        applied: kn(0.0),
        on_ground: kn(0.0),
    };
    let is_adobe = |wall: &Wall| building.material(wall.material).masonry().is_some_and(Masonry::is_adobe);
    let min_share = if block.walls.iter().any(is_adobe) { e080::LIVE_SHARE } else { 0.0 };
    let live_share = |level: Level, occupancy: Option<Occupancy>| {
        let on_top = (level.number() == block.storeys.len()).then_some(Occupancy::Roof);
        e030::live_share(building.site.category, occupancy.or(on_top)).max(min_share)
    };
    for (slab, shares) in plan.slabs.iter().zip(&layout.slabs) {
        let Slab { level, dead, live, occupancy, .. } = *slab;
        let seismic = dead + live_share(level, occupancy) * live;
        down.apply(shares, [seismic, dead + live, dead].map(|load| load * slab.area()));
        down.floors[level.0].add_area(&slab.shape, seismic, slab.flexible);
    }
    for (strip, shares) in plan.strips.iter().zip(&layout.strips) {
        let load = [live_share(strip.level, None), 1.0, 0.0]
            .map(|share| (strip.dead + share * strip.live) * m(strip.axis.length()));
        down.apply(shares, load);
        down.floors[strip.level.0].add_line(strip.axis, load[0]);
    }
    for (beam, shares) in plan.beams.iter().zip(&layout.beams) {
        let in_slab = plan
            .slabs_on(beam.level)
            .filter(|slab| !slab.flexible)
            .map(|slab| slab.thickness)
            .reduce(Length::min)
            .unwrap_or(m(0.0));
        let weight = building.material(beam.material).unit_weight()
            * beam.width
            * (beam.depth - in_slab).max(m(0.0))
            * m(beam.axis.length());
        down.apply(shares, [weight; 3]);
        down.floors[beam.level.0].add_line(beam.axis, weight);
    }
    plan.panels.iter().zip(&layout.panels).for_each(|(panel, shares)| down.panel(building, block, panel, shares));
    let walls =
        block.walls.iter().map(|wall| wall.weight_with_columns(building, block.storey(wall.level).clear_height));
    let columns = plan.columns.iter().map(|column| {
        building.material(column.material).unit_weight() * column.area() * block.storey(column.level).clear_height
    });
    for (index, (weight, vertical)) in walls.chain(columns).zip(&layout.verticals).enumerate() {
        down.apply(&[(index, 1.0)], [weight; 3]);
        down.floors[vertical.level.0].add_member(vertical.axis, weight / 2.0, layout.heads[index] < Head::Braced);
        if let Some(below) = vertical.level.below().filter(|_| !vertical.is_founded) {
            down.floors[below.0].add_line(vertical.axis, weight / 2.0);
        }
    }
    for level in block.levels().rev() {
        for index in (0..layout.verticals.len()).filter(|index| layout.verticals[*index].level == level) {
            down.carry(&layout.under[index], down.loads[index]);
        }
    }
    Gravity {
        loads: down.loads[..layout.verticals.len()]
            .iter()
            .map(|[pg, pm, dead]| Load { pg: *pg, pm: Some(*pm), live: Some(*pm - *dead) })
            .collect(),
        bays: down.loads[layout.verticals.len()..].iter().map(|[_, pm, dead]| [*dead, *pm - *dead]).collect(),
        floors: down.floors.into_iter().map(Moments::finish).collect(),
        balance: Some((down.applied, down.on_ground)),
    }
}
