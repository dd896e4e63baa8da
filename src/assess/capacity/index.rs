//! The code index: the share of the design earthquake at which a block's first check of strength or drift fails.

use crate::assess::checks::limit::{Limit, Mechanism};
use crate::assess::checks::masonry;
use crate::assess::checks::subject::Subject;
use crate::assess::demand::{self, Drifts, columns};
use crate::base::units::{Force, kn, ratio};
use crate::codes::e030::System;
use crate::codes::e070;
use crate::model::{Direction, Level, Spot, Wall};

/// The least of the walls' limit in their plane and the `local` ones that an earthquake this way reaches.
pub fn limit(subject: &Subject<'_>, local: &[Limit], unexamined: bool, direction: Direction) -> Limit {
    let mut min = in_plane(subject, unexamined, direction);
    for limit in local.iter().filter(|limit| limit.spot.direction.is_none_or(|along| along == direction)) {
        min.lower_to(limit.index, limit.mechanism, || limit.spot.clone());
    }
    let is_doubtful = |wall: &Wall| wall.direction == direction && masonry::is_in_doubt(subject, wall);
    min.upper_bound |=
        subject.demand.actions[direction].source == Drifts::Estimated || subject.block.walls.iter().any(is_doubtful);
    min
}

/// The better of two ways to stand: on the reinforced walls alone with the code's R, or on all
/// the walls and columns with the R of unreinforced masonry. So reinforcing a wall never lowers the index.
fn in_plane(subject: &Subject<'_>, unexamined: bool, direction: Direction) -> Limit {
    let action = &subject.demand.actions[direction];
    let all_walls = |level: Level| -> Force {
        let walls = subject.block.counted_walls(level);
        walls.map(|(index, wall)| wall.share_along(direction) * subject.strengths[index].expected()).sum()
    };
    if action.resistance.system == System::Adobe {
        // Its walls' limits are all local.
        return Limit::local(f64::MAX, Mechanism::Cracking, Spot::default());
    }
    let columns = |level: Level| -> Force {
        let standing = subject.block.plan.iter().flat_map(|plan| &plan.columns).filter(|column| column.level == level);
        standing.map(|column| columns::of_column(subject.building, column)).sum()
    };
    if !action.resistance.system.is_masonry() {
        // Members whose steel is known have their own limits.
        let storey = |level: Level| if unexamined { all_walls(level) + columns(level) } else { kn(f64::INFINITY) };
        return Limit { upper_bound: unexamined, ..first_to_give(subject, direction, action.resistance.r0, storey) };
    }
    let mut plain = first_to_give(subject, direction, demand::r_unreinforced(subject.block), |level| {
        all_walls(level) + columns(level)
    });
    (plain.estimated, plain.upper_bound) = (true, unexamined && subject.block.has_columns());
    for (wall, pier) in subject
        .block
        .walls
        .iter()
        .zip(subject.strengths)
        .filter_map(|(wall, strength)| Some((wall, strength.pier.filter(|_| wall.direction == direction)?)))
    {
        plain.lower_to(
            action.known_drift(wall.level).map_or(f64::MAX, |drift| pier.drift / drift),
            Mechanism::Drift,
            || Spot::wall(wall),
        );
    }
    let by_code = |r0: f64| {
        first_to_give(subject, direction, r0, |level| masonry::reinforced_strength(subject, level, direction))
    };
    action
        .resistance
        .system
        .basic_reduction()
        .map(by_code)
        .filter(|reinforced| reinforced.index >= plain.index)
        .unwrap_or(plain)
}

fn first_to_give(subject: &Subject<'_>, direction: Direction, r0: f64, strength_of: impl Fn(Level) -> Force) -> Limit {
    let action = &subject.demand.actions[direction];
    // Forces are inversely proportional to R0.
    let relief = r0 / action.resistance.r0;
    let mut limit = Limit::local(f64::MAX, Mechanism::StoreyShear, Spot::default());
    for level in subject.block.levels() {
        let storey = || Spot::storey(level, direction);
        limit.lower_to(
            relief * ratio(strength_of(level), action.storey_shears[level.0]),
            Mechanism::StoreyShear,
            storey,
        );
        limit.lower_to(
            action.known_drift(level).map_or(f64::MAX, |drift| action.resistance.drift_limit / drift),
            Mechanism::Drift,
            storey,
        );
    }
    for (index, wall) in subject.block.walls.iter().enumerate() {
        if wall.direction == direction
            && action.resistance.system.is_masonry()
            && subject.strengths[index].alpha.is_some()
            && wall.condition.strength > 0.0
        {
            let allowed = e070::allowable_shear(subject.strengths[index].vm).result;
            limit.lower_to(relief * ratio(allowed, subject.demand.walls[index].ve), Mechanism::Cracking, || {
                Spot::wall(wall)
            });
        }
    }
    limit
}
