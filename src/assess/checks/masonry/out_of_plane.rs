//! Walls bent across their plane: bearing walls, infills, partitions, parapets and fences. E.070 art. 29 to 31.

use super::face::Face;
use super::{Confining, Design, braces, face_bending};
use crate::assess::checks::check::{CheckKind, Checks, Rule, Status};
use crate::assess::checks::limit::{Limit, Mechanism};
use crate::assess::checks::subject::{Subject, unknown_strength};
use crate::base::message::Notes;
use crate::base::units::{Stress, Value, at_most, m, ratio, seconds};
use crate::base::working::step;
use crate::codes::e030::{self, Exposure};
use crate::codes::e070::{self, Edges};
use crate::codes::{e020, e060, unreinforced};
use crate::model::layout::Head;
use crate::model::members::{Basis, Beam, BeamLoads, Cage, FactoredForce, Member, Shape};
use crate::model::{
    Block, Direction, ElementId, Masonry, Panel, Partition, PartitionKind, Posts, Role, Spot, WallClass,
};

const BEARING: Rule = (CheckKind::OutOfPlane, "E.070-2006 art. 30");
const NON_BEARING: Rule = (CheckKind::OutOfPlane, "E.070-2006 art. 31");
const ADOBE: Rule = (CheckKind::OutOfPlane, "E.080-2017 art. 8, 9");
const SLENDERNESS: Rule = (CheckKind::Slenderness, "ASCE 41-13");

fn bearing(
    subject: &Subject<'_>,
    index: usize,
    masonry: &Masonry,
    design: Option<Design>,
    checks: &mut Checks,
    limits: &mut Vec<Limit>,
) {
    let Subject { building, block, demand, .. } = subject;
    let wall = &block.walls[index];
    let (edges, is_roofless) = (block.edges(index), block.head(index) < Head::Braced);
    // Ties hold its top for bending, and the check of overturning says whether they are strong enough.
    let edges = if wall.tie.is_some() && !edges.holds_top() { Edges::of(true, edges == Edges::Three) } else { edges };
    // Neither ties nor a collar beam support adobe under a floor that is no diaphragm. E.080 art. 7.3.1 b and 7.4 d.
    let is_loose = masonry.is_adobe() && is_roofless && wall.edges.is_none();
    let edges = if is_loose { Edges::of(false, matches!(edges, Edges::Four | Edges::Three)) } else { edges };
    let height = block.storey(wall.level).clear_height;
    let axial = demand.walls[index].pg / wall.area();
    let is_stocky = at_most(height, e070::max_slenderness(building.site.zone) * wall.thickness);
    let braces = braces::check(subject, index, design, checks, limits);
    // Art. 20.1 b and 30.3 exempt a confined wall that meets art. 19.1, as long as its braces hold. One that is
    // overstressed fails there, and is no weaker across its plane for it.
    let longest = e070::max_panel(block.storey(wall.level).height).result;
    let is_confined = wall.classification.defect.is_none()
        && wall.confinement.as_ref().is_some_and(|confinement| at_most(wall.panel_bounds(confinement).0, longest));
    let may_be_exempt = is_confined && edges == Edges::Four && is_stocky && wall.condition.strength > 0.9;
    if may_be_exempt && braces == Status::Pass {
        return;
    }
    let face = Face::of_wall(subject, index, edges);
    let tension = if wall.has_mesh_on_both_faces() && !masonry.is_adobe() {
        e070::REINFORCED_TENSION
    } else {
        face_bending::plain_tension(masonry.unit)
    };
    let loaded =
        face_bending::allowed_stress(masonry.unit, masonry.fm, axial, [height, wall.thickness], tension, wall.level)
            * wall.condition.strength;
    let fibres =
        wall.composite.map_or(Stress::default(), |composite| e030::ALLOWABLE_SHARE * composite.bending(wall.thickness));
    // Art. 31 covers the walls of a storey with no diaphragm, whatever they bear.
    let bears_nothing = at_most(axial, e070::UNLOADED * masonry.fm) || is_roofless;
    let (rule, allowed) = match (masonry.is_adobe(), bears_nothing) {
        (true, _) => (ADOBE, loaded),
        (false, true) => (NON_BEARING, loaded.min(tension * wall.condition.strength)),
        (false, false) => (BEARING, loaded),
    };
    let allowed = allowed.max(fibres);
    let (stress, check) = face.compare(subject, rule, allowed, checks);
    check.unless_missing(unknown_strength(building.material(wall.material)));
    if may_be_exempt && braces == Status::NotChecked && check.status == Status::Fail {
        (check.status, check.capacity, check.missing) = (Status::NotChecked, None, Some("missing.exemption".into()));
        return;
    }
    // A light load still helps, so the index counts it: else stronger masonry could lower the index.
    limits.push(Limit::local(ratio(loaded.max(allowed), stress), Mechanism::OutOfPlane, face.spot));

    if !wall.is_ductile()
        && !wall.classification.is_framed
        && !masonry.is_adobe()
        && edges.holds_top()
        && fibres.value == 0.0
    {
        let sx1 = building.site.hazard.spectrum(seconds(1.0));
        let slenderness = unreinforced::slenderness(height, wall.thickness);
        let limit = Value::number(unreinforced::max_slenderness(sx1, wall.level.number(), block.storeys.len()), 1);
        checks.compare(SLENDERNESS, Spot::wall(wall), (slenderness.shown(), limit), || {
            vec![step!("S~X1~" = sx1), slenderness.step(), step!("λ~max~" = limit)]
        });
    }
}

/// The infills, as the partitions that they are across their plane.
pub fn infills(block: &Block) -> impl Iterator<Item = (Partition, &Panel)> {
    let panels = block.plan.iter().flat_map(|plan| {
        plan.panels.iter().filter(|panel| !matches!(panel.role, Role::Opening(_))).map(move |panel| (plan, panel))
    });
    panels.map(move |(plan, panel)| {
        let outer = plan.layout.outlines[panel.level.0].is_on_edge(panel.axis, 0.5) != Some(false);
        let partition = Partition {
            name: panel.name.clone(),
            kind: if outer { PartitionKind::Facade } else { PartitionKind::Partition },
            level: panel.level,
            direction: Some(Direction::nearest(panel.axis)),
            length: m(panel.axis.length()),
            height: panel.height,
            thickness: panel.thickness,
            plaster: panel.plaster,
            material: panel.material,
            edges: panel.edges.unwrap_or(if panel.role == Role::Isolated {
                Edges::Base
            } else {
                Edges::of(!block.is_partial(panel), true)
            }),
            tie: None,
            posts: panel.posts,
        };
        (partition, panel)
    })
}

/// One of the posts of a partition: a cantilever, unless the partition's top was held already.
fn post(subject: &Subject<'_>, partition: &Partition, face: &Face, posts: Posts) -> Member {
    let load = face.acceleration(subject) / e030::ALLOWABLE_SHARE * face.weight * face.length * face.height;
    let (moment, shear) = if partition.edges.holds_top() {
        (load * face.height / 8.0, load / 2.0)
    } else {
        (load * face.height / 2.0, load)
    };
    let loads = BeamLoads {
        moments: [Some(FactoredForce { total: moment, quake: moment }); 2],
        shear: Some(FactoredForce { total: shear, quake: shear }),
        gravity_shear: None,
    };
    Member {
        id: ElementId::Post { partition: partition.name.clone() },
        level: Some(partition.storey()),
        material: Some(posts.concrete),
        basis: Basis { cover: Some(e060::SLAB_COVER), ..Basis::of_retrofit() },
        shape: Shape::Beam(Beam {
            width: Posts::SIDE,
            depth: Posts::SIDE,
            effective: None,
            flange: None,
            span: None,
            loads,
            cage: Cage::default(),
        }),
        run: posts.count(partition.length) as f64 * partition.height,
    }
}

pub fn check(
    subject: &Subject<'_>,
    confining: &[Confining],
    checks: &mut Checks,
    limits: &mut Vec<Limit>,
    notes: &mut Notes,
) -> Vec<Member> {
    let Subject { building, block, .. } = subject;
    for (index, wall) in block.walls.iter().enumerate() {
        if let Some(masonry) = building.material(wall.material).masonry().filter(|_| wall.class() != WallClass::Column)
        {
            let found = confining.binary_search_by_key(&index, |confining| confining.wall).ok();
            bearing(subject, index, masonry, found.and_then(|at| confining[at].design), checks, limits);
        }
    }
    if block.partitions.is_empty() {
        notes.assume("assumed.no-partitions");
    } else {
        notes.assume("assumed.weightless-partitions");
    }
    let mut braced: Vec<Member> = Vec::new();
    let listed = block
        .partitions
        .iter()
        .filter(|partition| partition.kind != PartitionKind::Gable)
        .map(|partition| (partition.clone(), 1.0));
    for (partition, left) in
        listed.chain(infills(block).map(|(partition, panel)| (partition, panel.condition.strength)))
    {
        let Some(masonry) = building.material(partition.material).masonry() else { continue };
        let face = Face {
            spot: Spot::across(&partition),
            level: partition.level,
            edges: if partition.posts.is_some() { Edges::Four } else { partition.edges },
            length: partition.length / partition.posts.map_or(1, |posts| posts.count(partition.length) - 1) as f64,
            height: partition.height,
            thickness: partition.thickness,
            weight: masonry.unit.unit_weight() * partition.thickness + e020::CEMENT_PLASTER * partition.plaster,
            exposure: match partition.kind {
                PartitionKind::Partition => Exposure::Inner,
                PartitionKind::Fence => Exposure::Fence,
                _ => Exposure::Outer,
            },
            is_adobe: masonry.is_adobe(),
        };
        let allowed = left * face_bending::plain_tension(masonry.unit);
        let (stress, _) = face.compare(subject, if masonry.is_adobe() { ADOBE } else { NON_BEARING }, allowed, checks);
        braced.extend(partition.posts.map(|posts| post(subject, &partition, &face, posts)));
        // A fence that falls takes nothing of the building with it.
        if partition.kind != PartitionKind::Fence {
            limits.push(Limit::local(ratio(allowed, stress), Mechanism::OutOfPlane, face.spot));
        }
    }
    braced
}
