//! How a block responds: irregularities, modes, drifts and the forces in its frames.

use super::naming::of_block;
use crate::assess::{Action, Analysis, BlockResult, Demand, MemberForces, Outcome, Status};
use crate::base::message::{Arg, msg};
use crate::base::units::{Style, Value, m, seconds};
use crate::codes::e030::Hazard;
use crate::model::{Block, Direction, Level, Plan};
use crate::report::audience::Audience;
use crate::report::chart::{Axis, Key, Plot};
use crate::report::localizer::Localizer;
use crate::report::plan;
use crate::report::plan::status::StatusPlan;
use crate::report::records::Records;
use crate::report::scene::{Colour, Pen, Point, Scene};
use crate::report::text::Text;
use crate::report::writer::Writer;
use crate::study::Study;
use crate::study::block::{Against1977, ModalScaling, SeismicSummary, design_acceleration, main_period};

pub fn plans(out: &mut Writer<'_>, outcome: &Outcome, block: &Block, result: &BlockResult) {
    const TALLEST: f64 = 240.0;
    let rated = StatusPlan { building: &outcome.building, block, result, audience: Audience::Engineer };
    for levels in block.levels().filter(|_| block.plan.is_some()).collect::<Vec<Level>>().chunks(rated.abreast(TALLEST))
    {
        out.figure(of_block("caption.plan", outcome, block), |localizer| rated.draw(levels, TALLEST, localizer));
    }
}

pub fn irregularities(outcome: &Outcome, result: &BlockResult) -> Records {
    Records::of(&result.demand.regularity.findings)
        .both("kind", "col.irregularity", |(finding, _)| finding.kind)
        .both("storey", "col.storey", |(_, spot)| spot.level.map(Level::number))
        .both("direction", "col.direction", |(_, spot)| spot.direction)
        .both("value", "col.measure", |(finding, _)| finding.value)
        .both("limit", "col.limit", |(finding, _)| finding.limit)
        .both("severity", "col.result", |(finding, _)| finding.severity)
        .both("factor", "col.factor", |(finding, _)| finding.factor(outcome.building.site.hazard.edition))
        .done()
}

pub fn modes(result: &BlockResult, max: usize) -> Records {
    Records::of(result.demand.analysis.iter().flat_map(|analysis| &analysis.modes).take(max).enumerate())
        .shown("col.mode", |(index, _)| index + 1)
        .both("period_s", "T", |(_, mode)| mode.period)
        .both("mass_x_pct", "col.mass-x", |(_, mode)| Value::percent(mode.mass.x, 1))
        .both("mass_y_pct", "col.mass-y", |(_, mode)| Value::percent(mode.mass.y, 1))
        .done()
}

/// The JSON key, the caption and the forces of each kind of frame member.
pub fn members(block: &Block, result: &BlockResult) -> Vec<(&'static str, &'static str, Records)> {
    let Some((plan, analysis)) = block.plan.as_ref().zip(result.demand.analysis.as_ref()) else { return Vec::new() };
    let max = |forces: &MemberForces| forces.moments[0].max(forces.moments[1]);
    let mut columns: Vec<_> =
        plan.columns.iter().zip(&analysis.columns).zip(&result.demand.gravity.loads[block.walls.len()..]).collect();
    columns.sort_by_key(|((column, _), _)| column.level);
    let columns = Records::of(columns)
        .both("id", "col.column", |((column, _), _)| &column.name)
        .both("storey", "col.storey", |((column, _), _)| column.level.number())
        .both("pg_kn", "P~g~", |(_, load)| load.pg)
        .both("pm_kn", "P~m~", |(_, load)| load.pm)
        .both("axial_kn", "P~E~", |((_, forces), _)| forces.x.axial)
        .both("shear_x_kn", "V~X~", |((_, forces), _)| forces.x.shear)
        .both("moment_x_knm", "M~X~", |((_, forces), _)| max(&forces.x))
        .both("shear_y_kn", "V~Y~", |((_, forces), _)| forces.y.shear)
        .both("moment_y_knm", "M~Y~", |((_, forces), _)| max(&forces.y))
        .done();
    let mut spans: Vec<_> = analysis.spans.iter().collect();
    spans.sort_by_key(|span| (span.1, span.0));
    let beams: Records = Records::of(spans)
        .both("id", "col.beam", |span| {
            span.0.map_or(Arg::from(msg!("word.lintel")), |beam| (&plan.beams[beam].name).into())
        })
        .both("storey", "col.storey", |span| span.1.number())
        .both("x_m", "x", |span| m(span.2.middle().x))
        .both("y_m", "y", |span| m(span.2.middle().y))
        .both("span_m", "L", |span| m(span.2.length()))
        .both("shear_kn", "V", |span| span.3.shear)
        .both("moment_knm", "M", |span| max(&span.3))
        .done();
    let infills = Records::of(plan.struts().zip(&analysis.struts))
        .both("id", "col.infill", |(infill, _)| &infill.name)
        .both("storey", "col.storey", |(infill, _)| infill.level.number())
        .both("height_m", "col.height", |(infill, _)| infill.height)
        .both("strut_kn", "col.strut-force", |(_, force)| **force)
        .done();
    vec![
        ("columns", "caption.columns", columns),
        ("beams", "caption.beams", beams),
        ("infills", "caption.infills", infills),
    ]
}

pub fn response(out: &mut Writer<'_>, outcome: &Outcome, block: &Block, result: &BlockResult) {
    let (demand, site) = (&result.demand, &outcome.building.site);
    let summary = SeismicSummary::of(&outcome.building, block, result);
    out.table(of_block("caption.irregularities", outcome, block), &irregularities(outcome, result));
    out.paragraph(msg!(
        "text.wall-forces",
        method = demand.method,
        ia = demand.regularity.ia,
        ip = demand.regularity.ip
    ));
    if let Some((plan, analysis)) = block.plan.as_ref().zip(demand.analysis.as_ref()) {
        let model = plan.idealisation;
        out.paragraph(msg!(
            "text.idealisation",
            flanges = model.flanges,
            transformed = model.transform_columns,
            coupled = demand.is_coupled(plan),
            crosswise = summary.combines_directions
        ));
        out.table(of_block("caption.modes", outcome, block), &modes(result, 6));
        out.figure(of_block("caption.spectrum", outcome, block), |localizer| {
            spectrum(&site.hazard, demand, analysis, localizer)
        });
        out.figure(of_block("caption.mode-shapes", outcome, block), |localizer| {
            mode_shapes(block, plan, result, analysis, localizer)
        });
    }
    for direction in Direction::BOTH {
        if let Some(ModalScaling { modelled, min, factor }) = summary.modal_scaling[direction] {
            out.paragraph(msg!(
                "text.scaling",
                direction = direction,
                modelled = modelled,
                least = min,
                factor = factor
            ));
        }
    }
    if let Some(Against1977 { year, predates_code, direction, then, now }) = summary.against_1977 {
        out.paragraph(msg!(
            "text.code-of-1977",
            year = year,
            earlier = predates_code,
            direction = direction,
            then = Value::percent(then, 0),
            now = Value::percent(now, 0)
        ));
    }
}

fn spectrum(hazard: &Hazard, demand: &Demand, analysis: &Analysis, localizer: &Localizer) -> Scene {
    let longest = (1.2 * analysis.modes[0].period.value).max(2.0 * hazard.ground.tp.value);
    let at = |direction: Direction, period: f64| {
        (period, design_acceleration(hazard, &demand.actions[direction], seconds(period)))
    };
    let curves: [Vec<Point>; 2] = Direction::BOTH
        .map(|direction| (0..=200).map(|step| at(direction, longest * f64::from(step) / 200.0)).collect());
    let mut plot = Plot::new(
        Axis::linear(localizer.titled("T", Style::Time), [0.0, longest]),
        Axis::linear(localizer.heading("S~a~ / g"), curves.iter().flatten().map(|point| 1.05 * point.1).chain([0.0])),
    );
    for (index, (direction, curve)) in Direction::BOTH.into_iter().zip(curves).enumerate() {
        let pen = Colour::series(index).pen(1.3);
        let key = plot.line(curve, if index == 0 { pen } else { pen.dashed() });
        plot.name(
            key,
            localizer.say(msg!("legend.spectrum", direction = direction, r = demand.actions[direction].statics.r)),
        );
        if let Some(period) = main_period(analysis, direction) {
            plot.upright(period.value, Colour::series(index).pen(0.4));
            let key = plot.dots([at(direction, period.value)], Colour::series(index));
            plot.name(key, localizer.say(msg!("legend.main-period", direction = direction)));
        }
    }
    plot.finish()
}

fn elevations(block: &Block, localizer: &Localizer) -> Axis {
    Axis::linear(localizer.titled("col.elevation", Style::Length), [0.0, block.height().value])
}

/// The first three modes in plan, over the first six in elevation.
fn mode_shapes(block: &Block, plan: &Plan, result: &BlockResult, analysis: &Analysis, localizer: &Localizer) -> Scene {
    let shapes: Vec<(Text, Vec<Point>)> = (analysis.modes.iter().take(6).enumerate())
        .map(|(index, mode)| {
            let moves = mode.shape.iter().flat_map(|floor| floor.iter().copied().enumerate());
            let (main, peak) = moves.max_by(|a, b| a.1.abs().total_cmp(&b.1.abs())).unwrap_or((0, 1.0));
            let kind: Arg =
                Direction::BOTH.get(main).map_or(msg!("word.twist").into(), |direction| (*direction).into());
            let floors = block.levels().map(|level| (mode.shape[level.0][main] / peak, block.elevation(level).value));
            let name = localizer.say(msg!("word.mode", number = index + 1, kind = kind, period = mode.period));
            (name, [(0.0, 0.0)].into_iter().chain(floors).filter(|at| at.0.is_finite()).collect())
        })
        .collect();
    let first: Vec<_> = shapes.iter().map(|shape| shape.0.clone()).zip(&analysis.modes).take(3).collect();
    let plans = plan::mode_plans(block, plan, result, &first);
    let moves = shapes.iter().flat_map(|shape| &shape.1).map(|point| point.0);
    let mut plot = Plot::new(Axis::linear(localizer.say("legend.mode-shape"), moves), elevations(block, localizer));
    shapes.into_iter().enumerate().for_each(|(index, (name, points))| plot.series(index, points, name));
    let mut scene = plot.finish();
    scene.place(&plans, (0.0, scene.height + 6.0));
    scene.height += plans.height + 6.0;
    scene
}

pub fn drift_chart(block: &Block, series: &[(Text, Pen, &Action)], localizer: &Localizer) -> Scene {
    let all = series
        .iter()
        .flat_map(|(_, _, action)| action.drifts.iter().chain([&action.resistance.drift_limit]))
        .map(|drift| 1.05e3 * drift);
    let mut plot =
        Plot::new(Axis::linear(localizer.say("legend.drift"), all.chain([0.0])), elevations(block, localizer));
    let limit = Colour::INK.pen(0.8).dashed();
    for (name, pen, action) in series {
        let ends = |level: Level| {
            [block.elevation(level) - block.storey(level).height, block.elevation(level)]
                .map(|at| (1e3 * action.drifts[level.0], at.value))
        };
        let key = plot.line(block.levels().flat_map(ends), *pen);
        plot.name(key, name.clone());
        plot.upright(1e3 * action.resistance.drift_limit, limit);
    }
    plot.name(Key::Line(limit), localizer.say("legend.drift-limit"));
    plot.finish()
}

pub fn drifts(out: &mut Writer<'_>, outcome: &Outcome, block: &Block, result: &BlockResult) {
    out.figure(of_block("caption.drifts", outcome, block), |localizer| {
        let name = |direction: Direction| localizer.say(msg!("word.direction", direction = direction)).capitalised();
        drift_chart(
            block,
            &Direction::BOTH.map(|direction| {
                (name(direction), Colour::series(direction.axis()).pen(1.4), &result.demand.actions[direction])
            }),
            localizer,
        )
    });
    let setback = SeismicSummary::of(&outcome.building, block, result).setback;
    let [x, y] = [setback.x, setback.y].map(Value::section);
    out.paragraph(msg!("text.setback", x = x, y = y));
}

fn idealisations(rows: Vec<(Arg, &Outcome)>) -> Records {
    Records::of(rows)
        .both("name", "col.idealisation", |(name, _)| name.clone())
        .both("verdict", "col.verdict", |(_, outcome)| outcome.verdict())
        .both("failing", "col.failing", |(_, outcome)| outcome.count(Status::Fail))
        .keyed("safety_index", |(_, outcome)| outcome.safety_index())
        .shown("col.index-x", |(_, outcome)| Value::index(outcome.index_along(Direction::X)))
        .shown("col.index-y", |(_, outcome)| Value::index(outcome.index_along(Direction::Y)))
        .done()
}

fn others(study: &Study) -> impl Iterator<Item = (Arg, &Outcome)> {
    study.variants.iter().map(|(variant, outcome)| ((*variant).into(), outcome))
}

pub fn variant_records(study: &Study) -> Records {
    idealisations(others(study).collect())
}

pub fn variants(out: &mut Writer<'_>, study: &Study) {
    if !study.variants.is_empty() {
        out.table(
            "caption.variants",
            &idealisations(
                [(msg!("word.as-modelled").into(), &study.existing)].into_iter().chain(others(study)).collect(),
            ),
        );
    }
}
