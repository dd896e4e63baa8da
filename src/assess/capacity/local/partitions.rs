//! The mechanisms of partitions, infills, parapets, gables and fences.

use super::leaf::Leaf;
use super::rating::{Shaking, foot};
use super::reinforcement::Bracing;
use super::stack::{Cross, Loose, Stack};
use crate::analysis::mechanisms::{Body, Top};
use crate::assess::checks::local_mechanism::{LocalKind, LocalMechanism};
use crate::assess::checks::masonry::infills;
use crate::assess::demand::Demand;
use crate::base::units::{LineLoad, kn};
use crate::codes::e070::Edges;
use crate::codes::{e020, kinematic};
use crate::model::{Block, Building, Panel, Partition, PartitionKind, Role, Spot};

/// The share of its modulus that cracked masonry keeps. Assumed.
const CRACKED: f64 = 0.5;

fn mechanism(
    building: &Building,
    block: &Block,
    demand: &Demand,
    partition: &Partition,
    panel: Option<&Panel>,
) -> Option<LocalMechanism> {
    let Partition { length, height, thickness, edges, .. } = *partition;
    let material = building.material(partition.material);
    let is_gable = partition.kind == PartitionKind::Gable;
    let is_tight = edges == Edges::Four && panel.is_some_and(|panel| panel.role == Role::Infill);
    let leaf = Leaf {
        masonry: *material.masonry()?,
        height,
        thickness,
        weight: material.unit_weight() * thickness + e020::CEMENT_PLASTER * partition.plaster,
        condition: panel.map_or(1.0, |panel| panel.condition.strength.min(1.0)),
        bay: (matches!(edges, Edges::Three | Edges::Four) && !is_gable).then_some(length),
        frame: is_tight.then_some(length),
        cover: kn(0.0),
    };
    let posts = partition.posts.map(|posts| (posts, length / posts.count(length).saturating_sub(1).max(1) as f64));
    // Posts come with a beam, and frame the masonry between them.
    let posted = Leaf { frame: posts.map(|(_, spacing)| spacing).or(leaf.frame), ..leaf };
    let (spot, base) = (Spot::across(partition), foot(block, partition.level));
    if edges.holds_top() && !is_gable {
        let shaking = Shaking::at(building, block, demand, spot.direction, base + height / 2.0);
        let rate = |leaf: Leaf| leaf.spanning(&shaking, LineLoad::default(), Top::Pinned);
        return Some(rate(leaf).or(rate(posted)).at(spot, true));
    }

    let loose = Loose {
        leaf: posted,
        length,
        rise: height,
        load: kn(0.0),
        cross: leaf.bay.map(|_| Cross { count: 2.0, weight: leaf.weight, length: height }),
        has_corner: false,
        tie: partition.tie.unwrap_or_default(),
        bracing: posts
            .map_or_else(Bracing::default, |(posts, apart)| Bracing::of_posts(building, partition, posts, apart)),
    };
    let mut shaking = Shaking::at(building, block, demand, spot.direction, base);
    if leaf.bay.is_none() {
        let modulus = CRACKED * material.modulus();
        shaking = shaking.vibrating(kinematic::cantilever_period(height, thickness, leaf.weight / thickness, modulus));
    }
    let (kind, stack) = match partition.kind {
        PartitionKind::Gable => {
            let triangle = Body::gable((leaf.weight * length * height / 2.0).value, 0.0, height.value);
            (LocalKind::Gable, loose.stack_of(triangle, &Stack::default()))
        }
        PartitionKind::Parapet => (LocalKind::Parapet, loose.stack(&Stack::default())),
        _ => (LocalKind::Overturning, loose.stack(&Stack::default())),
    };
    Some(loose.rate(&shaking, kind, &stack).at(spot, true))
}

pub fn mechanisms(building: &Building, block: &Block, demand: &Demand) -> Vec<LocalMechanism> {
    let listed = block.partitions.iter().map(|partition| mechanism(building, block, demand, partition, None));
    let framed = infills(block).map(|(partition, panel)| mechanism(building, block, demand, &partition, Some(panel)));
    listed.chain(framed).flatten().collect()
}
