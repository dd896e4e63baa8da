//! What columns, beams, posts, mesh, fibres and geogrid give a wall across its plane.

use crate::assess::checks::masonry::Design;
use crate::base::units::{Area, Force, Length, Moment, Stress, kn, kn_m, m, ratio};
use crate::codes::{e060, e070};
use crate::model::{Block, Building, Jacket, MaterialId, Partition, Posts, Wall, WallClass};

/// What each metre of geogrid on one face is relied on to pull. Assumed.
const GEOGRID: Force = kn(3.5);
/// The timber collar of an adobe wall, in bending. Assumed.
const COLLAR: Moment = kn_m(1.5);

/// Loads on a wall's face that its braces take when no floor holds them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bracing {
    /// As cantilevers.
    pub columns: Stress,
    /// Between cross walls.
    pub beam: Stress,
}

fn concrete_strength(building: &Building, id: Option<MaterialId>) -> Stress {
    id.and_then(|id| building.material(id).concrete()).map_or(e070::MIN_CONFINING_STRENGTH, |concrete| concrete.fc)
}

/// Adobe is wrapped in geogrid, under a collar beam, where it is called confined.
fn has_geogrid(wall: &Wall) -> bool {
    wall.class() == WallClass::Adobe && wall.confinement.is_some()
}

/// The moment on each unit of width. The earthquake bends a wall both ways, so it needs both faces.
pub fn cover(building: &Building, wall: &Wall) -> Force {
    let lever = 0.9 * wall.thickness;
    let mesh = wall.jacket.filter(|jacket| jacket.faces == 2).map(|jacket| {
        // The jacket's own mass is not in the mechanism, so the strength is cut in step.
        let bare = Wall { jacket: None, ..wall.clone() }.face_weight(building);
        Jacket::EFFICIENCY * jacket.yield_force() / 2.0 * lever * ratio(bare, wall.face_weight(building))
    });
    let fibres = wall.composite.map(|fibres| fibres.bending(wall.thickness) * wall.thickness * wall.thickness / 6.0);
    let geogrid = has_geogrid(wall).then(|| GEOGRID / m(1.0) * lever);
    [mesh, fibres, geogrid].into_iter().flatten().fold(kn(0.0), Force::max)
}

impl Bracing {
    /// As E.070-2006 art. 31.5 is checked, with the least cage where the bars are not known.
    pub fn of_wall(building: &Building, block: &Block, index: usize, design: Option<Design>) -> Self {
        let wall = &block.walls[index];
        let height = block.storey(wall.level).clear_height;
        let span = || block.bond_beam_span(index).or(block.braced_span(index));
        if has_geogrid(wall) {
            let beam = span().map_or(Stress::default(), |span| 16.0 * COLLAR / (height * span * span));
            return Self { beam, ..Self::default() };
        }
        let Some(confinement) = wall.confinement.as_ref().filter(|_| wall.classification.is_framed) else {
            return Self::default();
        };
        let (depth, steel) =
            design.map_or((wall.column_depth(), confinement.steel), |design| (design.depth, design.steel(wall)));
        let (fc, fy) = (concrete_strength(building, confinement.concrete), steel.fy.unwrap_or(e060::USUAL_FY));
        let member = |bars: Option<Area>, width: Length| {
            e070::brace_strength(bars.unwrap_or(e070::MIN_CAGE), width, wall.thickness, fc, fy)
        };
        let column = member(steel.column_bars, depth);
        let beam = member(steel.beam_bars, steel.beam_depth.unwrap_or(Wall::BEAM_DEPTH));
        // A column has half of each panel beside it.
        let spacing = wall.panel_bounds(confinement).1 / if wall.column_count() == 2 { 2.0 } else { 1.0 };
        let load = |beam: Moment, span: Length| e070::braced_load(column, spacing, height, beam, span).result;
        let columns = load(Moment::default(), wall.length);
        Self { columns, beam: span().map_or(Stress::default(), |span| load(beam, span) - columns) }
    }

    /// Posts with the least cage, a spacing apart.
    pub fn of_posts(building: &Building, partition: &Partition, posts: Posts, spacing: Length) -> Self {
        let fc = concrete_strength(building, Some(posts.concrete));
        let post = e070::brace_strength(e070::MIN_CAGE, Posts::SIDE, Posts::SIDE, fc, e060::USUAL_FY);
        let columns = e070::braced_load(post, spacing, partition.height, Moment::default(), spacing).result;
        Self { columns, ..Self::default() }
    }
}
