//! Each wall's class, derived once from the evidence. Doubt is left to the checks, which list it.

use super::{Block, Building, Classification, Confinement, Defect, Jambs, Masonry, Material, Site, Wall, WallClass};
use crate::base::units::{at_most, ratio};
use crate::codes::e070;

/// The first condition of E.070-2006 art. 20 that a wall is known to miss, from the gravest.
fn defect(
    materials: &[Material],
    block: &Block,
    index: usize,
    confinement: &Confinement,
    masonry: &Masonry,
    site: &Site,
) -> Option<Defect> {
    let (wall, steel) = (&block.walls[index], confinement.steel);
    // Under the least reinforcement, masonry is unreinforced. E.070-2006 art. 3.4.
    let lacks_bars =
        [steel.column_bars, steel.beam_bars].into_iter().flatten().any(|bars| !at_most(e070::MIN_CAGE, bars));
    let lacks_stirrups = steel.stirrups.is_some_and(|(leg, _)| leg.value <= 0.0);
    let carries_columns = |under: &Wall| match under.classification.defect {
        Some(Defect::NoBars | Defect::NotGrounded) => false,
        _ => under.class() == WallClass::Concrete || (under.class() != WallClass::Adobe && under.confinement.is_some()),
    };
    let concrete = confinement
        .concrete
        .map(|id| &materials[id.0])
        .filter(|material| material.established)
        .and_then(Material::concrete);
    let is_barred =
        masonry.unit.is_hollow() && masonry.unit.max_storeys(site.zone).is_some_and(|max| block.storeys.len() > max);
    let longest = e070::MAX_PANEL_RATIO * block.storey(wall.level).height;
    let defects = [
        (Defect::NoBars, lacks_bars || lacks_stirrups),
        (Defect::OpenJambs, confinement.jambs == Jambs::Open),
        (Defect::NotGrounded, block.wall_beneath(index).is_some_and(|under| !carries_columns(&block.walls[under]))),
        (Defect::ShallowColumns, confinement.depth.is_some_and(|depth| !at_most(e070::MIN_COLUMN_DEPTH, depth))),
        // A panel that is only over the article's 5 m fails it and loses its exemption out of plane, but is still held.
        (Defect::LongPanel, !at_most(wall.panel_bounds(confinement).0, longest)),
        (Defect::HollowUnits, is_barred),
        (Defect::WeakConcrete, concrete.is_some_and(|concrete| !at_most(e070::MIN_CONFINING_STRENGTH, concrete.fc))),
    ];
    defects.into_iter().find_map(|(defect, is_found)| is_found.then_some(defect))
}

/// The walls under it must have theirs already.
fn classify(materials: &[Material], block: &Block, index: usize, site: &Site) -> Classification {
    let wall = &block.walls[index];
    let of_class = |class: WallClass| Classification { class, ..Classification::default() };
    let masonry = match materials[wall.material.0].masonry() {
        None => return of_class(WallClass::Concrete),
        Some(masonry) if masonry.is_adobe() => return of_class(WallClass::Adobe),
        Some(masonry) => masonry,
    };
    let confinement = wall.confinement.as_ref();
    let defect = confinement.and_then(|confinement| defect(materials, block, index, confinement, masonry, site));
    let is_framed = confinement.is_some() && !matches!(defect, Some(Defect::NoBars | Defect::OpenJambs));
    let depth = confinement.and_then(|confinement| confinement.depth).unwrap_or(Wall::COLUMN_DEPTH);
    let is_stub = at_most(wall.length, 2.0 * depth) && !at_most(e070::MIN_LENGTH, wall.length);
    let is_meshed = wall.jacket.is_some_and(|jacket| ratio(jacket.steel(), wall.thickness) >= e070::MIN_STEEL_RATIO);
    let is_confined = confinement.is_some() && defect.is_none();
    let is_new = confinement.is_some_and(|confinement| confinement.is_new);
    let class = match () {
        () if is_framed && is_stub => WallClass::Column,
        () if is_meshed && !(is_confined && (is_new || !wall.has_mesh_on_both_faces())) => WallClass::Meshed,
        () if is_confined => WallClass::Confined,
        () => WallClass::Plain,
    };
    Classification { class, is_framed, defect }
}

impl Building {
    pub fn classify_walls(&mut self) {
        for block in &mut self.blocks {
            let mut upwards: Vec<usize> = (0..block.walls.len()).collect();
            upwards.sort_by_key(|index| block.walls[*index].level);
            for index in upwards {
                block.walls[index].classification = classify(&self.materials, block, index, &self.site);
            }
        }
    }
}
