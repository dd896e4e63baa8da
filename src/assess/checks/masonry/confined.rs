//! Confining columns, bond beams and horizontal steel: checked where they stand, designed where they are new. E.070 art. 27.

use super::{Design, braces, reinforced_strength};
use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::subject::{Subject, unknown_strength};
use crate::base::message::{Message, Notes};
use crate::base::units::{Area, Force, Length, Stress, Value, at_most, cm, kn, kn_m, ratio};
use crate::base::working::{Calculation, Step, Working, step};
use crate::codes::bars::{self, Bar, Bars};
use crate::codes::e060::USUAL_FY;
use crate::codes::e070::{self, ColumnForces, Confined, Tie};
use crate::model::{Confinement, Direction, Jambs, Level, PerDirection, Spot, Steel, Wall, WallClass};

const SECTION: Rule = (CheckKind::ColumnSection, "E.070-2006 art. 27.3 a.1");
const CORE: Rule = (CheckKind::ColumnCore, "E.070-2006 art. 27.3 a.1");
const STEEL: Rule = (CheckKind::ColumnSteel, "E.070-2006 art. 27.3 a.2");
const STIRRUPS: Rule = (CheckKind::Stirrups, "E.070-2006 art. 27.3 a.3");
const BOND_BEAM: Rule = (CheckKind::BondBeam, "E.070-2006 art. 27.3 b");
const HORIZONTAL: Rule = (CheckKind::HorizontalSteel, "E.070-2006 art. 27.1");

/// Stirrups closer than this leave no room for the concrete.
const CLOSEST_STIRRUPS: Length = cm(5.0);
const DEEPEST_COLUMN: Length = cm(80.0);

/// What the severe earthquake asks of one storey of a confined wall.
#[derive(Clone, Debug)]
pub struct Confining {
    /// Its index among the block's walls.
    pub wall: usize,
    pub amplification: f64,
    pub vu: Force,
    pub state: Confined,
    /// The worst of its end and interior columns.
    pub forces: ColumnForces,
    pub column_steel: Area,
    pub column_area: Area,
    pub beam_steel: Area,
    pub needs_horizontal: bool,
    pub design: Option<Design>,
}

/// The least and the most that cross walls add to the load on an end column.
fn cross_loads(subject: &Subject<'_>, index: usize) -> (Force, Force) {
    let wall = &subject.block.walls[index];
    let flanges = subject.block.plan.iter().flat_map(|plan| &plan.layout.flanges[index]);
    let [start, end]: [Force; 2] = [0.0, wall.length.value].map(|at| {
        let here = flanges.clone().filter(|flange| (flange.at - at).abs() <= wall.column_depth().value);
        here.map(|flange| {
            subject.demand.walls[flange.wall].pg * ratio(flange.width, subject.block.walls[flange.wall].length)
        })
        .sum()
    });
    (start.min(end), start.max(end))
}

/// One confined wall, with what does not depend on its columns' size.
struct Loaded<'a> {
    wall: &'a Wall,
    state: Confined,
    /// An end column, and an interior one or the same again.
    columns: [ColumnForces; 2],
    fc: Stress,
    fy: Stress,
    roughened: bool,
}

impl Loaded<'_> {
    fn tie(&self, depth: Length) -> Tie {
        Tie { width: self.wall.thickness, depth, fc: self.fc, fy: self.fy }
    }

    fn worst(&self) -> ColumnForces {
        let [a, b] = self.columns;
        ColumnForces {
            shear: a.shear.max(b.shear),
            tension: a.tension.max(b.tension),
            compression: a.compression.max(b.compression),
        }
    }

    /// Of the column that needs the most.
    fn column_steel(&self, tie: &Tie) -> Calculation<Area> {
        let [end, interior] = self.columns.map(|forces| tie.column_steel(&forces, self.state.cracked, self.roughened));
        if interior.result > end.result { interior } else { end }
    }

    fn column_area(&self, tie: &Tie) -> Calculation<Area> {
        tie.needed_area(self.worst().shear)
    }

    fn beam_steel(&self, tie: &Tie) -> Calculation<Area> {
        tie.beam_steel(self.state.beam_tension())
    }

    /// A storey that does not crack needs only the least stirrups.
    fn stirrup_spacing(&self, tie: &Tie, stirrup: Area, working: &mut Working) -> Length {
        let [s1, s2, s3, s4] = tie.stirrup_spacings(2.0 * stirrup);
        if self.state.cracked { working.show(e070::stirrup_spacing(s1, s2, s3, s4)) } else { e070::WIDEST_STIRRUPS }
    }

    /// The shallowest column that works, in steps of 5 cm. If none does, the deepest, whose checks then fail.
    fn design(&self, needs_horizontal: bool) -> Design {
        let down_to = |length: Length, step: Length| step * (ratio(length, step) + 1e-9).floor();
        let deepest = DEEPEST_COLUMN.min(self.wall.length / self.state.columns as f64);
        let mut tie = self.tie(Wall::COLUMN_DEPTH);
        let bars = |tie: &Tie| Bars::cage(self.column_steel(tie).result);
        let works = |tie: &Tie| {
            at_most(self.column_area(tie).result, tie.area())
                && at_most(tie.needed_core(self.worst().compression, bars(tie).area()).result, tie.core())
        };
        while !works(&tie) && at_most(tie.depth + cm(5.0), deepest) {
            tie.depth += cm(5.0);
        }
        let spaced =
            |bar: Bar| (bar, down_to(self.stirrup_spacing(&tie, bar.area, &mut Working::discarded()), cm(0.5)));
        let stirrups = [bars::MM_6, bars::MM_8, bars::IN_3_8]
            .into_iter()
            .map(spaced)
            .find(|(_, spacing)| at_most(CLOSEST_STIRRUPS, *spacing));
        // A course is 10 cm high.
        let in_joints = |bar: Bar| (bar, down_to(bar.area / (e070::MIN_STEEL_RATIO * self.wall.thickness), cm(10.0)));
        let horizontal = [bars::MM_6, bars::MM_8]
            .into_iter()
            .map(in_joints)
            .find(|(_, spacing)| at_most(cm(20.0), *spacing))
            .unwrap_or((bars::MM_8, cm(10.0)));
        Design {
            depth: tie.depth,
            column_bars: bars(&tie),
            stirrups: stirrups.unwrap_or((bars::IN_3_8, CLOSEST_STIRRUPS)),
            beam_bars: Bars::cage(self.beam_steel(&self.tie(Wall::BEAM_DEPTH)).result),
            horizontal: needs_horizontal.then_some(horizontal),
        }
    }
}

/// With more bars, if the members need them to brace the wall. If none would do, as it was.
fn braced(subject: &Subject<'_>, index: usize, design: Design) -> Design {
    let Some(load) = braces::load(subject, index) else { return design };
    let holds = |design: &Design| {
        let strength = braces::strength(subject, index, Some(design.depth), &design.steel(&subject.block.walls[index]));
        strength.is_some_and(|strength| at_most(load, strength.result))
    };
    let with = |bar: Bar| {
        let [column_bars, beam_bars] = [design.column_bars, design.beam_bars]
            .map(|bars| if bars.area() < Bars(4, bar).area() { Bars(4, bar) } else { bars });
        Design { column_bars, beam_bars, ..design }
    };
    [bars::MM_8, bars::IN_3_8, bars::IN_1_2, bars::IN_5_8].map(with).into_iter().find(holds).unwrap_or(design)
}

fn load<'a>(
    subject: &'a Subject<'_>,
    index: usize,
    confinement: &Confinement,
    elastic: bool,
) -> (Loaded<'a>, f64, Force) {
    let wall = &subject.block.walls[index];
    let forces = &subject.demand.walls[index];
    let vm = subject.strengths[index].vm;
    let ground = subject.block.ground_wall(index);
    let amplification = e070::amplification(subject.strengths[ground].vm, subject.demand.walls[ground].ve);
    let vu = amplification * forces.ve;
    let cracked = !elastic && (wall.level == Level(0) || at_most(vm, vu));
    let state = Confined {
        cracked,
        shear: if elastic {
            kn(0.0)
        } else if cracked {
            vm
        } else {
            vu
        },
        mu: if elastic { kn_m(0.0) } else { amplification * forces.me },
        height: subject.block.storey(wall.level).height,
        length: wall.length,
        longest_panel: wall.panel_bounds(confinement).1,
        columns: wall.column_count(),
    };
    // Each column has half the load of the panels beside it.
    let each_panel = forces.pg / (state.columns - 1) as f64;
    let (min, max) = cross_loads(subject, index);
    let end = state.end_column((each_panel / 2.0 + min, each_panel / 2.0 + max));
    let fc = confinement.concrete.and_then(|id| subject.building.material(id).concrete()).map(|concrete| concrete.fc);
    let loaded = Loaded {
        wall,
        state,
        columns: [end, if state.columns > 2 { state.interior_column(each_panel) } else { end }],
        fc: fc.unwrap_or(e070::MIN_CONFINING_STRENGTH),
        fy: confinement.steel.fy.unwrap_or(USUAL_FY),
        roughened: confinement.is_new,
    };
    (loaded, amplification, vu)
}

/// `depth` and `steel` are what was surveyed or designed. A check with no capacity keeps its demand.
fn verify(loaded: &Loaded<'_>, depth: Option<Length>, steel: &Steel, unknown: &Option<Message>, checks: &mut Checks) {
    let (wall, worst) = (loaded.wall, loaded.worst());
    let tie = loaded.tie(depth.unwrap_or(wall.column_depth()));
    let beam = loaded.tie(steel.beam_depth.unwrap_or(Wall::BEAM_DEPTH));
    let mut compare =
        |rule: Rule, needed: Value, given: Option<Value>, missing: &'static str, working: &dyn Fn() -> Vec<Step>| {
            match given {
                Some(given) => {
                    _ = checks.compare(rule, Spot::wall(wall), (needed, given), working).unless_missing(unknown.clone())
                }
                None => checks.skip(rule, Spot::wall(wall), missing).demand = Some(needed),
            }
        };
    let area = Value::small_area;
    let (needed, gross) = (loaded.column_area(&tie), area(tie.area()));
    compare(SECTION, needed.shown(), depth.map(|_| gross), "missing.column-depth", &|| {
        vec![needed.step(), step!("A~c~" = gross)]
    });

    let (needed, bars) = (loaded.column_steel(&tie), depth.and(steel.column_bars).map(area));
    compare(STEEL, needed.shown(), bars, "missing.column-bars", &|| {
        vec![tie.min_steel().step(), needed.step(), step!("A~s~" = area(steel.column_bars.unwrap_or_default()))]
    });

    let (needed, core) =
        (tie.needed_core(worst.compression, steel.column_bars.unwrap_or(needed.result)), area(tie.core()));
    compare(CORE, needed.shown(), bars.map(|_| core), "missing.column-bars", &|| {
        vec![needed.step(), step!("A~n~" = core)]
    });

    let needed = loaded.beam_steel(&beam);
    compare(BOND_BEAM, needed.shown(), steel.beam_depth.and(steel.beam_bars).map(area), "missing.beam-bars", &|| {
        vec![beam.min_steel().step(), needed.step(), step!("A~s~" = area(steel.beam_bars.unwrap_or_default()))]
    });

    let Some((bar, spacing)) = depth.and(steel.stirrups) else {
        checks.skip(STIRRUPS, Spot::wall(wall), "missing.stirrups");
        return;
    };
    let widest = |working: &mut Working| Value::section(loaded.stirrup_spacing(&tie, bar, working));
    let limit = widest(&mut Working::discarded());
    compare(STIRRUPS, Value::section(spacing), Some(limit), "missing.stirrups", &|| {
        vec![step!("s" = Value::section(spacing)), Working::of(widest).pop().unwrap_or(step!("s~max~" = limit))]
    });
}

pub fn check(subject: &Subject<'_>, checks: &mut Checks, notes: &mut Notes) -> Vec<Confining> {
    let Subject { building, block, demand, .. } = subject;
    let elastic = PerDirection::from_fn(|direction: Direction| {
        block.levels().all(|level| {
            reinforced_strength(subject, level, direction)
                >= e070::ELASTIC_MARGIN * demand.actions[direction].storey_shears[level.0]
        })
    });
    let mut all: Vec<Confining> = Vec::new();
    for (index, wall) in block.walls.iter().enumerate() {
        let Some((confinement, masonry)) = wall
            .needed_confinement()
            .filter(|confinement| {
                confinement.jambs != Jambs::Open && wall.class() != WallClass::Column || confinement.is_new
            })
            .zip(building.material(wall.material).fired_masonry())
        else {
            continue;
        };
        let (loaded, amplification, vu) = load(subject, index, confinement, elastic[wall.direction]);
        let stress = demand.walls[index].service_bounds(&building.site).1 / wall.area();
        let is_first_of_many = wall.level == Level(0) && block.storeys.len() > 3;
        let needs_horizontal = !elastic[wall.direction]
            && e070::needs_horizontal_steel(vu, subject.strengths[index].vm, stress, masonry.fm, is_first_of_many);
        let design = confinement
            .is_new
            .then(|| braced(subject, index, loaded.design(needs_horizontal && wall.jacket.is_none())));
        let (depth, steel) =
            design.map_or((confinement.depth, confinement.steel), |design| (Some(design.depth), design.steel(wall)));
        let unknown: Option<Message> = confinement
            .concrete
            .map_or(Some("missing.column-material".into()), |id| unknown_strength(building.material(id)));
        verify(&loaded, depth, &steel, &unknown, checks);
        if needs_horizontal {
            let in_jacket = wall.jacket.map(|jacket| ratio(jacket.steel(), wall.thickness));
            let min = Value::number(e070::MIN_STEEL_RATIO, 4);
            match steel
                .horizontal
                .into_iter()
                .chain(in_jacket)
                .reduce(|a, b| a + b)
                .map(|given| Value::number(given, 4))
            {
                Some(given) => checks.compare(HORIZONTAL, Spot::wall(wall), (min, given), || {
                    vec![step!("ρ~min~" = min), step!("ρ" = given)]
                }),
                None => checks.skip(HORIZONTAL, Spot::wall(wall), "missing.horizontal-bars"),
            };
        }
        if steel.fy.is_none() && steel.column_bars.or(steel.beam_bars).is_some() {
            notes.assume("assumed.fy");
        }
        let tie = loaded.tie(depth.unwrap_or(wall.column_depth()));
        all.push(Confining {
            wall: index,
            amplification,
            vu,
            state: loaded.state,
            forces: loaded.worst(),
            column_steel: loaded.column_steel(&tie).result,
            column_area: loaded.column_area(&tie).result,
            beam_steel: loaded.beam_steel(&loaded.tie(steel.beam_depth.unwrap_or(Wall::BEAM_DEPTH))).result,
            needs_horizontal,
            design,
        });
    }
    if !all.is_empty() && (block.storeys.len() > e070::MAX_CONFINED.0 || !at_most(block.height(), e070::MAX_CONFINED.1))
    {
        checks.skip((CheckKind::Method, "E.070-2006 art. 27 a"), Spot::default(), "missing.too-tall");
    }
    all
}
