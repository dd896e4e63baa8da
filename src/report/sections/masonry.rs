//! What the masonry checks find: confining members, how plain walls fail, tipping façades and damage.

use super::building::of_block;
use crate::assess::{BlockResult, Confining, Design, Outcome};
use crate::base::units::{Length, Value};
use crate::codes::bars::{Bar, Spaced};
use crate::codes::unreinforced::PierStrength;
use crate::model::{Block, Level};
use crate::report::document::Writer;
use crate::report::records::{Listing, Records};

fn of_confined<'a>(block: &'a Block, all: impl Iterator<Item = &'a Confining>) -> Listing<&'a Confining> {
    let mut rows: Vec<&Confining> = all.collect();
    rows.sort_by_key(|own| block.walls[own.wall].level);
    Records::of(rows)
        .both("id", "col.wall", |own| &block.walls[own.wall].name)
        .both("storey", "col.storey", |own| block.walls[own.wall].level.number())
}

pub fn confining(block: &Block, result: &BlockResult) -> Records {
    of_confined(block, result.findings.confining.iter())
        .keyed("amplification", |own| own.amplification)
        .both("vu_kn", "V~u~", |own| own.vu)
        .both("mu_knm", "M~u~", |own| own.state.mu)
        .both("cracked", "col.cracks", |own| own.state.cracked)
        .both("vc_kn", "V~c~", |own| own.forces.shear)
        .both("tension_kn", "T", |own| own.forces.tension)
        .both("compression_kn", "C", |own| own.forces.compression)
        .both("column_area_cm2", "A~c~", |own| Value::small_area(own.column_area))
        .both("column_steel_cm2", "A~s~", |own| Value::small_area(own.column_steel))
        .keyed("beam_tension_kn", |own| own.state.beam_tension())
        .both("beam_steel_cm2", "A~s,s~", |own| Value::small_area(own.beam_steel))
        .both("needs_horizontal_steel", "col.horizontal", |own| own.needs_horizontal)
        .done()
}

pub fn designs(block: &Block, result: &BlockResult) -> Records {
    let spaced = |(bar, spacing): (Bar, Length)| Spaced(bar, spacing).to_string();
    let chosen = |get: fn(Design) -> String| move |own: &&Confining| own.design.map(get);
    of_confined(block, result.findings.confining.iter().filter(|own| own.design.is_some()))
        .both("columns", "col.columns", |own| own.state.columns)
        .both("width_m", "t", |own| Value::section(block.walls[own.wall].thickness))
        .both("depth_m", "d", |own| own.design.map(|design| Value::section(design.depth)))
        .both("column_bars", "col.column-bars", chosen(|design| design.column_bars.to_string()))
        .both("stirrups", "col.stirrups", |own| own.design.map(|design| spaced(design.stirrups)))
        .both("beam_bars", "col.beam-bars", chosen(|design| design.beam_bars.to_string()))
        .both("horizontal_bars", "col.horizontal", |own| own.design.and_then(|design| design.horizontal).map(spaced))
        .done()
}

pub fn with_modes<T>(listing: Listing<T>, get: fn(&T) -> &PierStrength) -> Records {
    listing
        .both("flexure_kn", "col.flexure", |row| get(row).flexure)
        .both("sliding_kn", "col.sliding", |row| get(row).sliding)
        .both("diagonal_kn", "col.diagonal", |row| get(row).diagonal)
        .both("strength_kn", "col.strength", |row| get(row).strength)
        .both("mode", "col.failure", |row| get(row).mode)
        .both("drift_capacity_pct", "col.drift-capacity", |row| Value::percent(get(row).drift, 2))
        .done()
}

pub fn piers(block: &Block, result: &BlockResult) -> Records {
    let mut rows: Vec<_> =
        block.walls.iter().zip(&result.strengths).filter_map(|(wall, strength)| Some((wall, strength.pier?))).collect();
    rows.sort_by_key(|(wall, _)| wall.level);
    with_modes(
        Records::of(rows)
            .both("id", "col.wall", |(wall, _)| &wall.name)
            .both("storey", "col.storey", |(wall, _)| wall.level.number()),
        |(_, pier)| pier,
    )
}

pub fn tipping(result: &BlockResult) -> Records {
    Records::of(&result.findings.tipping)
        .both("id", "col.element", |own| own.spot.element.clone())
        .both("storey", "col.storey", |own| own.spot.level.map(Level::number))
        .both("height_m", "col.height", |own| own.height)
        .both("demand_g", "col.demand", |own| Value::number(own.demand, 3))
        .both("untied_g", "col.untied", |own| Value::number(own.untied, 3))
        .both("tied_g", "col.tied", |own| own.tied.map(|tied| Value::number(tied, 3)))
        .both("needed_tie_kn", "col.needed-tie", |own| own.needed_tie)
        .done()
}

pub fn damage(block: &Block) -> Records {
    Records::of(&block.damage)
        .both("element", "col.element", |own| &own.element)
        .both("storey", "col.storey", |own| own.level.number())
        .both("kind", "col.damage", |own| own.kind)
        .both("width_mm", "col.width", |own| own.width.map(Value::displacement))
        .both("grade", "col.grade", |own| own.grade)
        .both("strength_factor", "col.strength", |own| own.condition.strength)
        .both("stiffness_factor", "col.stiffness", |own| own.condition.stiffness)
        .both("photo", "col.photo", |own| Some(own.photo.as_ref()?.file_name()?.to_string_lossy().into_owned()))
        .both("note", "col.note", |own| own.note.clone())
        .done()
}

pub fn write(out: &mut Writer<'_>, outcome: &Outcome) {
    for (block, result) in outcome.blocks() {
        for (method, caption, records) in [
            ("text.confining", "caption.confining", confining(block, result)),
            ("text.piers", "caption.piers", piers(block, result)),
            ("text.tipping", "caption.tipping", tipping(result)),
        ] {
            if !records.is_empty() {
                out.section(of_block(caption, outcome, block));
                out.paragraph(method);
                out.table(of_block(caption, outcome, block), &records);
            }
        }
    }
}
