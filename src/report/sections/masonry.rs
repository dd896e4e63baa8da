//! What the masonry checks find: confining members, how plain walls fail, tipping façades and damage.

use super::naming::of_block;
use crate::assess::{BlockResult, Confining, Design, Outcome};
use crate::base::units::{Length, Value};
use crate::codes::bars::{Bar, Spaced};
use crate::codes::unreinforced::PierStrength;
use crate::model::{Block, Level};
use crate::report::records::{Listing, Records};
use crate::report::writer::Writer;

fn of_confined<'a>(block: &'a Block, all: impl Iterator<Item = &'a Confining>) -> Listing<&'a Confining> {
    let mut rows: Vec<&Confining> = all.collect();
    rows.sort_by_key(|confining| block.walls[confining.wall].level);
    Records::of(rows).both("id", "col.wall", |confining| &block.walls[confining.wall].name).both(
        "storey",
        "col.storey",
        |confining| block.walls[confining.wall].level.number(),
    )
}

pub fn confining(block: &Block, result: &BlockResult) -> Records {
    of_confined(block, result.findings.confining.iter())
        .keyed("amplification", |confining| confining.amplification)
        .both("vu_kn", "V~u~", |confining| confining.vu)
        .both("mu_knm", "M~u~", |confining| confining.state.mu)
        .both("cracked", "col.cracks", |confining| confining.state.cracked)
        .both("vc_kn", "V~c~", |confining| confining.forces.shear)
        .both("tension_kn", "T", |confining| confining.forces.tension)
        .both("compression_kn", "C", |confining| confining.forces.compression)
        .both("column_area_cm2", "A~c~", |confining| Value::small_area(confining.column_area))
        .both("column_steel_cm2", "A~s~", |confining| Value::small_area(confining.column_steel))
        .keyed("beam_tension_kn", |confining| confining.state.beam_tension())
        .both("beam_steel_cm2", "A~s,s~", |confining| Value::small_area(confining.beam_steel))
        .both("needs_horizontal_steel", "col.horizontal", |confining| confining.needs_horizontal)
        .done()
}

pub fn designs(block: &Block, result: &BlockResult) -> Records {
    let spaced = |(bar, spacing): (Bar, Length)| Spaced(bar, spacing).to_string();
    let chosen = |get: fn(Design) -> String| move |confining: &&Confining| confining.design.map(get);
    of_confined(block, result.findings.confining.iter().filter(|confining| confining.design.is_some()))
        .both("columns", "col.columns", |confining| confining.state.columns)
        .both("width_m", "t", |confining| Value::section(block.walls[confining.wall].thickness))
        .both("depth_m", "d", |confining| confining.design.map(|design| Value::section(design.depth)))
        .both("column_bars", "col.column-bars", chosen(|design| design.column_bars.to_string()))
        .both("stirrups", "col.stirrups", |confining| confining.design.map(|design| spaced(design.stirrups)))
        .both("beam_bars", "col.beam-bars", chosen(|design| design.beam_bars.to_string()))
        .both("horizontal_bars", "col.horizontal", |confining| {
            confining.design.and_then(|design| design.horizontal).map(spaced)
        })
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
        .both("id", "col.element", |tipping| tipping.spot.name())
        .both("storey", "col.storey", |tipping| tipping.spot.level.map(Level::number))
        .both("height_m", "col.height", |tipping| tipping.height)
        .both("demand_g", "col.demand", |tipping| Value::number(tipping.demand, 3))
        .both("untied_g", "col.untied", |tipping| Value::number(tipping.untied, 3))
        .both("tied_g", "col.tied", |tipping| tipping.tied.map(|tied| Value::number(tied, 3)))
        .both("needed_tie_kn", "col.needed-tie", |tipping| tipping.needed_tie)
        .done()
}

pub fn damage(block: &Block) -> Records {
    Records::of(&block.damage)
        .both("element", "col.element", |damage| &damage.element)
        .both("storey", "col.storey", |damage| damage.level.number())
        .both("kind", "col.damage", |damage| damage.kind)
        .both("width_mm", "col.width", |damage| damage.width.map(Value::displacement))
        .both("grade", "col.grade", |damage| damage.grade)
        .both("strength_factor", "col.strength", |damage| damage.condition.strength)
        .both("stiffness_factor", "col.stiffness", |damage| damage.condition.stiffness)
        .both("photo", "col.photo", |damage| Some(damage.photo.as_ref()?.file_name()?.to_string_lossy().into_owned()))
        .both("note", "col.note", |damage| damage.note.clone())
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
