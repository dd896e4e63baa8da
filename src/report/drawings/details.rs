//! The typical details of a retrofit, with the sizes and bars that were designed for it.

use std::f64::consts::PI;

use super::detail::{Detail, Hatch, Typical, rectangle};
use crate::assess::Design;
use crate::assess::checks::concrete::{Drawing, Worked};
use crate::base::geometry::{self, Point, point};
use crate::base::keyword::Keyword;
use crate::base::message::{Arg, Message, Name, msg};
use crate::base::units::{Length, Value};
use crate::codes::bars::{Bars, Spaced};
use crate::codes::{e060, e070};
use crate::model::members::{Footing, Shape};
use crate::model::{Block, Direction, Level, Support, Wall};
use crate::report::localizer::Localizer;
use crate::report::sections::works::sizes;
use crate::report::text::Text;
use crate::retrofit::{Appraisal, Done, Kind, Work};

/// The length of wall or floor that a detail shows, in metres.
const STRETCH: f64 = 0.85;

fn caged(title: &'static str, [width, height]: [f64; 2], bars: Bars, beside: Option<Vec<Point>>) -> Detail {
    const COVER: f64 = e070::COVER.value;
    let inset = COVER + 0.004 + bars.1.diameter.value / 2.0;
    let each = (bars.0 / 2).max(2);
    let along = |at: usize| inset + (width - 2.0 * inset) * at as f64 / (each - 1) as f64;
    let places = (0..each).flat_map(|at| [inset, height - inset].map(|y| (point(along(at), y), bars.1.diameter.value)));
    let detail = Detail::new(title, [vec![0.0, width], vec![0.0, height]]);
    beside
        .into_iter()
        .fold(detail, |detail, masonry| detail.solid(masonry, Hatch::Masonry))
        .solid(rectangle([0.0, width], [0.0, height]), Hatch::New)
        .hoop([COVER, width - COVER], [COVER, height - COVER])
        .cuts(places)
}

fn confining(wall: &Wall, design: Design, localizer: &Localizer) -> [Detail; 2] {
    let thickness = wall.thickness.value;
    let stirrups = Spaced(design.stirrups.0, design.stirrups.1);
    let column = msg!("detail.column-steel", bars = design.column_bars.to_string(), stirrups = stirrups.to_string());
    let joints = design.horizontal.map(|steel| msg!("detail.joint-steel", bars = Spaced(steel.0, steel.1).to_string()));
    [
        caged(
            "detail.column",
            [design.depth.value, thickness],
            design.column_bars,
            Some(rectangle([-0.25, 0.0], [0.0, thickness])),
        )
        .notes([column].into_iter().chain(joints).map(|note| localizer.say(note))),
        caged(
            "detail.bond-beam",
            [thickness, Wall::BEAM_DEPTH.value],
            design.beam_bars,
            Some(rectangle([0.0, thickness], [-0.12, 0.0])),
        )
        .notes([localizer.say(msg!("detail.beam-steel", bars = design.beam_bars.to_string()))]),
    ]
}

/// Its bars, as the table of its results words them.
fn steel(worked: &Worked, localizer: &Localizer) -> Text {
    let figures =
        worked.figures.iter().filter(|figure| matches!(figure.value, Arg::Text(_)) && !figure.heading.is_empty());
    let each = figures.map(|figure| {
        localizer.heading(figure.heading).then(Text::typed(": ")).then(localizer.show(figure.value.clone()))
    });
    let spacing = match &worked.member.shape {
        Shape::Beam(beam) => beam.cage.hoops,
        Shape::Column(column) => column.cage.hoops,
        _ => None,
    }
    .filter(|hoops| hoops.middle != hoops.ends.1)
    .map(|hoops| Value::section(hoops.middle));
    each.chain(spacing.map(|spacing| localizer.say(msg!("detail.middle-spacing", spacing = spacing))))
        .reduce(|all, note| all.then(Text::typed("; ")).then(note))
        .unwrap_or_default()
}

fn footing(footing: &Footing, localizer: &Localizer) -> Option<Detail> {
    const COVER: f64 = e060::SOIL_COVER.value;
    // A wall's footing is shown along the wall.
    let axis = usize::from(!footing.is_strip);
    let (half, thickness, pedestal) =
        (footing.sides[axis]?.value / 2.0, footing.thickness?.value, footing.pedestals.first()?);
    let stem = pedestal.sides[axis].value.min(2.0 * half) / 2.0;
    let mut detail = Detail::new("detail.footing", [vec![-half, half], vec![0.0, thickness]])
        .solid(
            rectangle([-stem, stem], [thickness, thickness + 0.3]),
            if footing.underpins { Hatch::OldConcrete } else { Hatch::New },
        )
        .solid(rectangle([-half, half], [0.0, thickness]), Hatch::New);
    for (height, running, cut) in
        [(COVER, footing.bars[axis], footing.bars[1 - axis]), (thickness - COVER, footing.bars[2], footing.bars[2])]
    {
        detail = running
            .into_iter()
            .fold(detail, |detail, _| detail.rod([point(COVER - half, height), point(half - COVER, height)]));
        if let Some(Spaced(bar, spacing)) = cut {
            let each_side = ((half - COVER) / spacing.value) as i32;
            let inwards = bar.diameter.value * (thickness / 2.0 - height).signum();
            detail = detail.cuts(
                (-each_side..=each_side)
                    .map(|at| (point(f64::from(at) * spacing.value, height + inwards), bar.diameter.value)),
            );
        }
    }
    Some(detail.notes([localizer.say(msg!(
        "detail.footing-size",
        width = footing.sides[0],
        length = footing.sides[1].filter(|_| !footing.is_strip),
        depth = footing.depth
    ))]))
}

/// A wall lies along the page. `jacket` is the work that cases an old member.
fn section(worked: &Worked, drawing: &Drawing, jacket: Option<&Work>) -> Detail {
    let is_wall = matches!(worked.member.shape, Shape::Wall(_));
    let turned = |at: &Point| if is_wall { point(at.y, at.x) } else { *at };
    let outline: Vec<Point> = drawing.section.outline.iter().map(turned).collect();
    let [low, high] = geometry::bounds(outline.iter().copied());
    let title = jacket.map_or(if is_wall { "detail.wall" } else { "detail.post" }, |work| work.kind().text_key());
    let mut detail = Detail::new(title, [vec![low.x, high.x], vec![low.y, high.y]]).solid(outline, Hatch::New);
    if let Some(work @ (Work::ColumnJacket(casing, _) | Work::BeamJacket(casing, _))) = jacket {
        let casing = casing.value;
        let is_beam = work.kind() == Kind::BeamJacket;
        let old = rectangle(
            [low.x + casing, high.x - casing],
            [low.y + casing, if is_beam { high.y } else { high.y - casing }],
        );
        detail = detail.solid(old, Hatch::OldConcrete);
    }
    let inset = drawing.hoop.map_or(0.03, |cover| cover.value);
    let up = [low.y + inset, high.y - inset];
    detail = detail.hoop([low.x + inset, high.x - inset], up);
    if let Shape::Wall(wall) = &worked.member.shape
        && let Some((_, length)) = wall.steel.boundary
    {
        detail =
            detail.hoop([low.x + inset, low.x + length.value], up).hoop([high.x - length.value, high.x - inset], up);
    }
    detail.cuts(
        drawing.section.bars.iter().filter(|bar| bar.1 > 0.0).map(|(at, area)| (turned(at), (4.0 * area / PI).sqrt())),
    )
}

/// A wall in plan, with a coat on some faces, wires in the coat, and ties through it.
fn coated(kind: Kind, wall: f64, (faces, coat): (usize, f64), wires: Option<(f64, f64)>, ties: Option<f64>) -> Detail {
    let coats: &[[f64; 2]] = &[[wall, wall + coat], [-coat, 0.0]][..faces];
    let marks = [-coat, 0.0, wall, wall + coat][2 - faces..].to_vec();
    let every = |spacing: f64| (0..).map(move |at| 0.08 + spacing * f64::from(at)).take_while(|x| *x < STRETCH);
    let mut detail: Detail = Detail::new(
        kind.text_key(),
        [ties.into_iter().flat_map(every).collect(), if wires.is_some() { marks } else { vec![0.0, wall] }],
    )
    .solid(rectangle([0.0, STRETCH], [0.0, wall]), Hatch::Masonry);
    for band in coats {
        let middle = (band[0] + band[1]) / 2.0;
        detail = detail
            .solid(rectangle([0.0, STRETCH], *band), Hatch::New)
            .rod([point(0.0, middle), point(STRETCH, middle)]);
        detail = detail
            .cuts(wires.into_iter().flat_map(|(wire, spacing)| every(spacing).map(move |x| (point(x, middle), wire))));
    }
    let foot = if faces == 2 { -coat / 2.0 } else { wall / 3.0 };
    ties.into_iter().flat_map(every).fold(detail, |detail, x| detail.rod([point(x, foot), point(x, wall + coat / 2.0)]))
}

/// New work against old, in plan, with a gap or a dowel between them.
fn abutting(kind: Kind, thickness: f64, [old, new]: [Hatch; 2], gap: f64) -> Detail {
    let up = [0.0, thickness];
    let detail =
        Detail::new(kind.text_key(), [vec![0.0, gap], if kind == Kind::WidenJoint { Vec::new() } else { up.to_vec() }])
            .solid(rectangle([-0.25, 0.0], up), old)
            .solid(rectangle([gap, 0.5], up), new);
    if gap > 0.0 { detail } else { detail.rod([point(-0.12, thickness / 2.0), point(0.4, thickness / 2.0)]) }
}

/// For the works that no designed member shows.
fn of_work(
    work: &Work,
    block: &Block,
    (name, level): &(Name, Level),
    sway: Length,
    localizer: &Localizer,
) -> Option<Detail> {
    let walls = block.walls_on(*level).map(|(_, wall)| (&wall.name, wall.thickness));
    let panels = block
        .plan
        .iter()
        .flat_map(|plan| &plan.panels)
        .filter(|panel| panel.level == *level)
        .map(|panel| (&panel.name, panel.thickness));
    let thickness = walls
        .chain(panels)
        .chain(block.partitions.iter().map(|partition| (&partition.name, partition.thickness)))
        .find(|named| named.0 == name)
        .map(|named| named.1.value);
    let kind = work.kind();
    let detail = match work {
        Work::MeshJacket(jacket) => coated(
            kind,
            thickness?,
            (jacket.faces, jacket.thickness.value),
            Some((jacket.mesh.wire.value, jacket.mesh.spacing.value)),
            Some(0.45),
        ),
        Work::Composite(composite) => coated(kind, thickness?, (composite.faces, 0.012), None, None),
        Work::Geogrid => coated(kind, thickness?, (2, 0.02), None, Some(0.3)),
        Work::CloseOpening => abutting(kind, thickness?, [Hatch::Masonry, Hatch::New], 0.0),
        Work::InfillBay(..) => abutting(kind, thickness?, [Hatch::OldConcrete, Hatch::New], 0.0),
        Work::SeparateInfill => abutting(
            kind,
            thickness?,
            [Hatch::OldConcrete, Hatch::Masonry],
            (sway.value * 100.0 + 1.0).floor().max(2.0) / 100.0,
        ),
        Work::WidenJoint(gap) => abutting(kind, 0.2, [Hatch::OldConcrete; 2], gap.value),
        Work::Ties(_) => Detail::new(kind.text_key(), [vec![0.0, thickness?], Vec::new()])
            .solid(rectangle([0.0, thickness?], [-0.25, 0.25]), Hatch::Masonry)
            .solid(rectangle([-0.015, 0.0], [-0.13, 0.13]), Hatch::New)
            .rod([point(-0.05, 0.0), point(thickness? + 0.45, 0.0)]),
        Work::StiffenFloor(topping) => {
            let top = topping.value;
            let whole = block.plan.as_ref()?.slabs_on(*level).next()?.thickness.value;
            Detail::new(kind.text_key(), [Vec::new(), vec![top - whole, 0.0, top]])
                .solid(rectangle([0.0, STRETCH], [top - whole, 0.0]), Hatch::OldConcrete)
                .solid(rectangle([0.0, STRETCH], [0.0, top]), Hatch::New)
                .rod([point(0.0, top / 2.0), point(STRETCH, top / 2.0)])
        }
        Work::Device(_, axis, support, _) => {
            let half = axis.length() / 2.0;
            let top = block.storey(*level).clear_height.value;
            let frame = [
                rectangle([-half - 0.3, half + 0.3], [top, top + 0.4]),
                rectangle([-half - 0.3, -half], [0.0, top]),
                rectangle([half, half + 0.3], [0.0, top]),
            ];
            let bay = Detail::new(kind.text_key(), [vec![-half, half], vec![0.0, top]])
                .solid(rectangle([-0.2, 0.2], [top - 0.3, top]), Hatch::New);
            let bay = frame.into_iter().fold(bay, |bay, part| bay.solid(part, Hatch::OldConcrete));
            match support {
                Support::Chevron(_) => bay.rod([point(-half, 0.0), point(0.0, top - 0.3), point(half, 0.0)]),
                Support::Panel(_) => bay.solid(rectangle([-0.75 * half, 0.75 * half], [0.0, top - 0.3]), Hatch::New),
            }
        }
        Work::SteelBrace(_, _, tube) => {
            let (side, wall) = (tube.side.value, tube.wall.value);
            Detail::new(kind.text_key(), [vec![0.0, side], vec![0.0, side]])
                .solid(rectangle([0.0, side], [0.0, side]), Hatch::New)
                .solid(rectangle([wall, side - wall], [wall, side - wall]), Hatch::Void)
        }
        _ => return None,
    };
    let notes = sizes(work)
        .filter(|_| kind != Kind::InfillBay)
        .into_iter()
        .chain(Localizer::companion("fixing", kind.key()).map(Message::new));
    Some(detail.notes(notes.map(|note| localizer.say(note))))
}

/// Each different detail once.
pub fn of(after: &Appraisal, localizer: &Localizer) -> Vec<Typical> {
    let mut all: Vec<Typical> = Vec::new();
    for (index, (block, result)) in after.outcome.blocks().enumerate() {
        let works = || after.works.iter().filter(move |done| done.block == index);
        let mut add = |detail: Detail, name: &Name, level: Option<Level>| {
            let place: Vec<String> = (after.outcome.results.len() > 1)
                .then(|| block.id.to_string())
                .into_iter()
                .chain(level.map(|level| level.number().to_string()))
                .collect();
            let name: Name =
                if place.is_empty() { name.clone() } else { format!("{name}\u{a0}({})", place.join(",\u{a0}")).into() };
            match all.iter_mut().find(|typical| typical.detail == detail) {
                Some(typical) => typical.names.push(name),
                None => all.push(Typical { detail, names: vec![name] }),
            }
        };
        for (wall, design) in result
            .findings
            .confining
            .iter()
            .filter_map(|confining| Some((&block.walls[confining.wall], confining.design?)))
        {
            confining(wall, design, localizer).into_iter().for_each(|detail| add(detail, &wall.name, Some(wall.level)));
        }
        for (done, element) in works().flat_map(|done| done.elements.iter().map(move |element| (done, element))) {
            let drifts = Direction::BOTH
                .map(|direction| result.demand.actions[direction].drifts.get(element.1.0).copied().unwrap_or(0.0));
            let sway = drifts[0].max(drifts[1])
                * block.storeys.get(element.1.0).map(|storey| storey.height).unwrap_or_default();
            of_work(&done.work, block, element, sway, localizer)
                .into_iter()
                .for_each(|detail| add(detail, &element.0, Some(element.1)));
        }
        for worked in result.members.iter().filter(|worked| worked.member.basis.in_retrofit) {
            let member = &worked.member;
            let is_own = |(name, level): &(Name, Level)| Some(*level) == member.level && name == member.id.owner();
            let cases = |done: &&Done| {
                matches!(done.work.kind(), Kind::ColumnJacket | Kind::BeamJacket) && done.elements.iter().any(is_own)
            };
            let (detail, level) = match &member.shape {
                Shape::Footing(pad) => (footing(pad, localizer), None),
                _ => (
                    worked
                        .drawing
                        .as_ref()
                        .map(|drawing| section(worked, drawing, works().find(cases).map(|done| &done.work))),
                    member.level,
                ),
            };
            detail
                .into_iter()
                .for_each(|detail| add(detail.notes([steel(worked, localizer)]), &member.id.name(), level));
        }
    }
    all
}
