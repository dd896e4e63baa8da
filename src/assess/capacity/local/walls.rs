//! The mechanisms of bearing walls.

use std::cmp::Reverse;

use super::leaf::Leaf;
use super::rating::{Shaking, foot};
use super::reinforcement::{Bracing, cover};
use super::stack::{Cross, Loose, Stack};
use crate::analysis::mechanisms::Top;
use crate::assess::checks::check::CheckKind;
use crate::assess::checks::local_mechanism::{LocalKind, LocalMechanism};
use crate::assess::checks::outcome::BlockResult;
use crate::base::units::{Force, Length, Stress, kn, m, ratio};
use crate::codes::e020;
use crate::codes::e070::Edges;
use crate::model::layout::Head;
use crate::model::{Block, Building, Spot, Wall, WallClass};

fn bare_weight(building: &Building, wall: &Wall) -> Stress {
    building.material(wall.material).unit_weight() * wall.thickness + e020::CEMENT_PLASTER * wall.plaster
}

fn leaf(building: &Building, block: &Block, index: usize) -> Option<Leaf> {
    let wall = &block.walls[index];
    let masonry = *building.material(wall.material).masonry().filter(|_| wall.class() != WallClass::Column)?;
    let bay = match wall.edges {
        Some(Edges::Two | Edges::Base) => None,
        Some(Edges::Three | Edges::Four) => Some(block.braced_span(index).unwrap_or(wall.length)),
        None => block.braced_span(index),
    };
    let framing = wall.confinement.as_ref().filter(|_| wall.classification.is_framed);
    Some(Leaf {
        masonry,
        height: block.storey(wall.level).clear_height,
        thickness: wall.thickness,
        weight: bare_weight(building, wall),
        condition: wall.condition.strength.min(1.0),
        bay,
        frame: framing.map(|confinement| wall.panel_bounds(confinement).1),
        cover: cover(building, wall),
    })
}

/// Two to each bay, or else those that the plan shows. All are taken as the lightest and shortest of them.
fn cross(building: &Building, block: &Block, index: usize, leaf: &Leaf) -> Option<Cross> {
    let wall = &block.walls[index];
    let flanges = block.plan.iter().flat_map(|plan| &plan.layout.flanges[index]);
    let others = flanges.map(|flange| &block.walls[flange.wall]);
    let count = match (leaf.bay, wall.edges) {
        // Two bays share the cross wall between them.
        (Some(bay), _) => ratio(wall.length, bay) + ratio(wall.length, bay).min(1.0),
        (None, None) => others.clone().count().min(2) as f64,
        (None, Some(_)) => 0.0,
    };
    (count > 0.0).then(|| Cross {
        count,
        weight: others.clone().map(|other| bare_weight(building, other)).reduce(Stress::min).unwrap_or(leaf.weight),
        length: others.map(|other| other.length).reduce(Length::min).unwrap_or(leaf.height),
    })
}

/// The walls that a wall stands on, with the share of it on each.
fn beneath(block: &Block, index: usize) -> Vec<(usize, f64)> {
    let Some(plan) = &block.plan else { return Vec::from_iter(block.wall_under(index).map(|lower| (lower, 1.0))) };
    plan.layout.under[index].iter().copied().filter(|(lower, _)| *lower < block.walls.len()).collect()
}

pub fn mechanisms(building: &Building, block: &Block, result: &BlockResult) -> Vec<LocalMechanism> {
    let count = block.walls.len();
    let mut downwards: Vec<usize> = (0..count).collect();
    downwards.sort_by_key(|index| Reverse(block.walls[*index].level));
    // For each wall, the loose walls that stand on it, and the part of its gravity load that is theirs.
    let mut over: Vec<(Stack, Force)> = vec![Default::default(); count];
    let mut found: Vec<Option<LocalMechanism>> = vec![None; count];
    for index in downwards {
        let Some(leaf) = leaf(building, block, index) else { continue };
        let (wall, pg) = (&block.walls[index], result.demand.walls[index].pg);
        let (across, rise) = (Some(wall.direction.other()), block.storey(wall.level).height);
        let base = if wall.is_on_ground() { m(0.0) } else { foot(block, wall.level) };
        let shaking = |height: Length| Shaking::at(building, block, &result.demand, across, height);
        let load = (pg - wall.weight(building, leaf.height)).max(kn(0.0));
        let is_under_slab = block.head(index) == Head::Braced;
        let rating = if wall.edges.map_or(is_under_slab, |edges| {
            edges.holds_top() && (is_under_slab || is_brace_attested(building, block, wall))
        }) {
            let middle = (base + block.elevation(wall.level)) / 2.0;
            leaf.spanning(&shaking(middle), load / wall.length, if is_under_slab { Top::Slab } else { Top::Pinned })
        } else {
            let confining = &result.findings.confining;
            let design = confining.binary_search_by_key(&index, |confining| confining.wall).ok();
            let (upper, carried) = over[index];
            let loose = Loose {
                leaf,
                length: wall.length,
                rise,
                load: (load - carried).max(kn(0.0)),
                cross: cross(building, block, index, &leaf),
                has_corner: leaf.bay.is_some() && wall.perimeter != Some(false),
                tie: wall.tie.unwrap_or_default(),
                bracing: Bracing::of_wall(building, block, index, design.and_then(|at| confining[at].design)),
            };
            let stack = loose.stack(&upper);
            for (lower, share) in beneath(block, index).into_iter().filter(|(_, share)| *share > 0.0) {
                over[lower] = (over[lower].0.with(&stack, share), over[lower].1 + share * pg);
            }
            loose.rate(&shaking(base), LocalKind::Overturning, &stack)
        };
        found[index] = Some(rating.at(Spot { direction: across, ..Spot::wall(wall) }, false));
    }
    found.into_iter().flatten().collect()
}

/// With no slab over it, a top that is only typed as held needs the engineer's word. A frame is worked out instead.
fn is_brace_attested(building: &Building, block: &Block, wall: &Wall) -> bool {
    !wall.classification.is_framed && building.attestation(CheckKind::Braces.id(), block, &Spot::wall(wall)).is_some()
}
