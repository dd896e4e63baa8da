//! Columns and a bond beam cast into a wall, placed so that E.070 art. 20 holds.

use crate::base::units::{Area, Density, Length, Volume, at_most, cm, kg_m3, ratio};
use crate::codes::{e020, e070};
use crate::model::{Confinement, Jambs, MaterialId, Steel, Storey, Wall};
use crate::retrofit::job::Job;
use crate::retrofit::{Item, NewConcrete, Quantities};

/// An allowance for the bars of a column added to a wall that has others, which is not designed.
pub const STEEL: Density = kg_m3(130.0);

fn panels(length: Length, storey: &Storey) -> usize {
    (ratio(length, e070::max_panel(storey.height).result) - 1e-9).ceil().max(1.0) as usize
}

/// New members, which the assessment designs.
pub fn anew(length: Length, storey: &Storey, concrete: MaterialId) -> Confinement {
    let panels = panels(length, storey);
    Confinement {
        columns: Some(panels + 1),
        longest_panel: Some(length / panels as f64),
        depth: Some(Wall::COLUMN_DEPTH),
        concrete: Some(concrete),
        steel: Steel::default(),
        is_new: true,
        jambs: Jambs::Framed,
    }
}

/// With more columns, and their count. Nothing if no panel can be too long.
fn divided(wall: &Wall, old: &Confinement, storey: &Storey) -> Option<(Confinement, usize)> {
    let longest = wall.panel_bounds(old).1;
    let largest = e070::max_panel(storey.height).result;
    // Only the longest panel is known, so every panel that could be too long is divided like it.
    let old_columns = old.columns.unwrap_or(2);
    let parts = panels(longest, storey);
    let added = (ratio(wall.length, largest) as usize).min(old_columns - 1) * (parts - 1);
    let longest_panel = Some((longest / parts as f64).max((wall.length - longest).min(largest)));
    (!at_most(longest, largest))
        .then(|| (Confinement { columns: Some(old_columns + added), longest_panel, ..old.clone() }, added))
}

pub fn walls(job: &mut Job<'_>, concrete: NewConcrete, recast: bool) {
    let concrete = job.concrete(concrete);
    for (index, wall) in job.brick_walls() {
        let storey = job.storey(wall.level);
        let (confinement, columns) =
            match wall.confinement.as_ref().filter(|old| old.is_new || (!recast && wall.classification.is_framed)) {
                None => (anew(wall.length, &storey, concrete), panels(wall.length, &storey) + 1),
                Some(old) => {
                    let Some(divided) = divided(&wall, old, &storey) else { continue };
                    divided
                }
            };
        let beam = if confinement.is_new { wall.length } else { cm(0.0) };
        let face = columns as f64 * Wall::COLUMN_DEPTH * storey.clear_height + beam * Wall::BEAM_DEPTH;
        let volume = cut_in(job.quantities, face, wall.thickness);
        if !confinement.is_new {
            job.add(Item::Reinforcement, volume * STEEL);
        }
        if wall.is_on_ground() {
            job.add(Item::ColumnFooting, columns as f64);
        }
        let heavier = e020::REINFORCED_CONCRETE - job.building.material(wall.material).unit_weight();
        job.add_weight(wall.level, volume * heavier);
        job.notes.assume("assumed.confining-sizes");
        job.treated_wall(&wall, 2);
        job.block_mut().walls[index] = Wall { confinement: Some(confinement), edges: None, ..wall };
    }
}

/// Cuts a face of wall out and casts concrete in its place, and gives the volume.
pub fn cut_in(quantities: &mut Quantities, face: Area, thickness: Length) -> Volume {
    quantities.add(Item::MasonryRemoval, face * thickness);
    quantities.add(Item::Concrete, face * thickness);
    quantities.add(Item::Formwork, 2.0 * face);
    quantities.add(Item::Plaster, 2.0 * face);
    face * thickness
}
