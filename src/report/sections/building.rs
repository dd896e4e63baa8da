//! The building as it was modelled, and the forces on it.

use super::analysis;
use super::checks::worked;
use super::naming::{block_name, of_block};
use crate::assess::{Action, BlockResult, Outcome};
use crate::base::keyword::Keyword;
use crate::base::message::msg;
use crate::base::units::{Value, m};
use crate::codes::e030::Rule;
use crate::model::{Block, Direction, Level};
use crate::report::document::Node;
use crate::report::records::Records;
use crate::report::writer::Writer;
use crate::study::Study;

pub fn describe(out: &mut Writer<'_>, outcome: &Outcome) {
    let site = &outcome.building.site;
    out.paragraph(msg!(
        "text.site",
        edition = site.hazard.edition.key(),
        zone = site.zone.key(),
        soil = site.soil.key(),
        category = site.category.key()
    ));
    for block in &outcome.building.blocks {
        let walls = block.walls_on(Level(0)).count();
        out.paragraph(msg!(
            "text.block",
            block = block_name(outcome, block),
            storeys = block.storeys.len(),
            height = block.height(),
            walls = walls,
            columns =
                block.plan.iter().flat_map(|plan| &plan.columns).filter(|column| column.level == Level(0)).count()
        ));
        let storeys = Records::of(block.levels())
            .shown("col.storey", |level| level.number())
            .shown("col.height", |level| block.storey(*level).height)
            .shown("col.clear-height", |level| block.storey(*level).clear_height)
            .shown("col.area", |level| block.storey(*level).area)
            .done();
        out.table(of_block("caption.storeys", outcome, block), &storeys);
    }
}

pub fn loads(out: &mut Writer<'_>, outcome: &Outcome) {
    out.chapter("heading.loads");
    for (block, result) in outcome.blocks() {
        let (gravity, name) = (&result.demand.gravity, block_name(outcome, block));
        out.paragraph(msg!("text.loads", block = name, taken_down = gravity.balance.is_some()));
        let slabs =
            Records::of(block.levels().flat_map(|level| block.plan.iter().flat_map(move |plan| plan.slabs_on(level))))
                .shown("col.storey", |slab| slab.level.number())
                .shown("col.area", |slab| slab.area())
                .shown("col.thickness", |slab| Value::section(slab.thickness))
                .shown("col.spans", |slab| msg!("word.spans", direction = slab.span.direction()))
                .shown("col.dead", |slab| Value::area_load(slab.dead))
                .shown("col.live", |slab| Value::area_load(slab.live))
                .done();
        out.table(of_block("caption.slabs", outcome, block), &slabs);
        let mass_centre = |level: &Level| block.plan.as_ref().map(|_| gravity.floors[level.0].centre);
        let rigidity_centre = |level: &Level| result.demand.analysis.as_ref()?.rigidity_centres[level.0];
        let storeys = Records::of(block.levels())
            .shown("col.storey", |level| level.number())
            .shown("col.weight", |level| gravity.floors[level.0].weight)
            .shown("col.weight-m2", |level| {
                block.storey(*level).area.map(|area| Value::area_load(gravity.floors[level.0].weight / area))
            })
            .shown("x~CM~", |level| mass_centre(level).map(|at| m(at.x)))
            .shown("y~CM~", |level| mass_centre(level).map(|at| m(at.y)))
            .shown("x~CR~", |level| rigidity_centre(level).map(|at| m(at.x)))
            .shown("y~CR~", |level| rigidity_centre(level).map(|at| m(at.y)))
            .done();
        out.table(of_block("caption.weights", outcome, block), &storeys);
        if let Some((applied, at_ground)) = gravity.balance {
            out.paragraph(msg!("text.gravity", applied = applied, at_ground = at_ground));
        }
    }
}

pub fn base_shears(out: &mut Writer<'_>, outcome: &Outcome) {
    let rows = outcome.blocks().flat_map(|(block, result)| {
        Direction::BOTH.map(|direction| (block, result, direction, &result.demand.actions[direction]))
    });
    let records = Records::of(rows)
        .shown("col.block", |row| block_name(outcome, row.0))
        .shown("col.direction", |row| row.2)
        .shown("col.system", |row| row.3.resistance.system)
        .shown("T", |row| row.3.statics.period)
        .shown("C", |row| row.3.statics.c)
        .shown("R", |row| row.3.statics.r)
        .shown("P", |row| row.1.demand.weight())
        .shown("V", |row| row.3.statics.base_shear)
        .shown("col.index", |row| Value::index(row.1.limit(row.2).index))
        .done();
    out.table("caption.base-shear", &records);
}

pub fn wall_records(outcome: &Outcome, block: &Block, result: &BlockResult) -> Records {
    let building = &outcome.building;
    let rows = block
        .walls
        .iter()
        .zip(&result.demand.walls)
        .zip(&result.strengths)
        .map(|((wall, forces), strength)| (wall, forces, strength));
    let mut rows: Vec<_> = rows.collect();
    rows.sort_by_key(|row| row.0.level);
    Records::of(rows)
        .both("id", "col.wall", |row| &row.0.name)
        .both("storey", "col.storey", |row| row.0.level.number())
        .both("direction", "col.dir", |row| row.0.direction)
        .both("material", "col.material", |row| &building.material(row.0.material).name)
        .both("reinforced", "col.reinforced", |row| row.0.is_reinforced())
        .keyed("class", |row| row.0.class())
        .both("length_m", "L", |row| row.0.length)
        .both("thickness_m", "t", |row| Value::section(row.0.thickness))
        .both("pg_kn", "P~g~", |row| row.1.pg)
        .both("pm_kn", "P~m~", |row| row.1.pm)
        .both("ve_kn", "V~e~", |row| row.1.ve)
        .both("me_knm", "M~e~", |row| row.1.me)
        .both("alpha", "α", |row| row.2.alpha)
        .both("vm_kn", "V~m~", |row| row.2.vm)
        .done()
}

pub fn forces(out: &mut Writer<'_>, study: &Study) {
    let outcome = &study.existing;
    out.chapter("heading.forces");
    let hazard = &outcome.building.site.hazard;
    out.paragraph(msg!(
        "text.hazard",
        z = hazard.z,
        u = hazard.u,
        s = hazard.ground.s,
        tp = hazard.ground.tp,
        tl = hazard.ground.tl,
        clause = hazard.edition.clause(Rule::BaseShear)
    ));
    let lines = outcome
        .results
        .iter()
        .take(1)
        .map(|result| worked(&result.demand.actions.x.statics.working.step().named("V~X~"), out.localizer));
    out.push(Node::Formulas(lines.collect()));
    base_shears(out, outcome);
    for (block, result) in outcome.blocks() {
        analysis::response(out, outcome, block, result);
        let action = |direction: Direction| -> &Action { &result.demand.actions[direction] };
        let storeys = Records::of(block.levels())
            .shown("col.storey", |level| level.number())
            .shown("col.elevation", |level| block.elevation(*level))
            .shown("F~X~", |level| action(Direction::X).statics.floor_forces[level.0])
            .shown("F~Y~", |level| action(Direction::Y).statics.floor_forces[level.0])
            .shown("V~E,X~", |level| action(Direction::X).storey_shears[level.0])
            .shown("V~E,Y~", |level| action(Direction::Y).storey_shears[level.0])
            .shown("γ~X~", |level| Value::number(action(Direction::X).drifts[level.0], 4))
            .shown("γ~Y~", |level| Value::number(action(Direction::Y).drifts[level.0], 4))
            .shown("Q~X~", |level| Value::number(result.demand.stability_index(*level, Direction::X), 3))
            .shown("Q~Y~", |level| Value::number(result.demand.stability_index(*level, Direction::Y), 3))
            .done();
        out.table(of_block("caption.storey-forces", outcome, block), &storeys);
        analysis::drifts(out, outcome, block, result);
        out.table(of_block("caption.walls", outcome, block), &wall_records(outcome, block, result));
        for (_, caption, records) in analysis::members(block, result) {
            out.table(of_block(caption, outcome, block), &records);
        }
    }
    analysis::variants(out, study);
}
