//! Columns and beams that bear on masonry at a point. E.070 art. 19.1 c.

use super::framing;
use crate::assess::checks::check::{CheckKind, Checks, Rule};
use crate::assess::checks::subject::{Subject, unknown_strength};
use crate::assess::demand::WallForces;
use crate::base::geometry::{Point, SAME_LINE, Segment, cross, distance};
use crate::base::units::{Force, Length, at_most, cm, m, ratio};
use crate::codes::e070;
use crate::model::layout::{EndSupport, MIN_SEATED};
use crate::model::{ElementId, Plan, Spot, Wall};

const BEARING: Rule = (CheckKind::Concentrated, "E.070-2006 art. 19.1 c");

struct PointLoad {
    spot: Spot,
    wall: usize,
    at: Point,
    /// Along the wall.
    width: Length,
    service: Force,
}

/// Whether a point of a wall is over one of its confining columns; nothing if that cannot be told.
fn is_over_a_column(wall: &Wall, along: Length) -> Option<bool> {
    let Some(confinement) = wall.confinement.as_ref().filter(|_| wall.classification.is_framed) else {
        return Some(false);
    };
    let is_near = |column: Length| (along - column).abs() <= wall.column_depth();
    if is_near(m(0.0)) || is_near(wall.length) {
        return Some(true);
    }
    // Only panels that are all alike tell where the inner columns stand.
    let panels = (confinement.columns? - 1) as f64;
    let panel = wall.length / panels;
    (panels == 1.0 || confinement.longest_panel? * panels <= wall.length + cm(10.0))
        .then(|| is_near(panel * ratio(along, panel).round()))
}

fn of_columns<'a>(subject: &'a Subject<'_>, plan: &'a Plan) -> impl Iterator<Item = PointLoad> + 'a {
    let walls = subject.block.walls.len();
    plan.columns.iter().zip(walls..).filter_map(move |(column, index)| {
        let is_seated = plan.layout.seated[index] >= MIN_SEATED;
        let (wall, _) = *plan.layout.under[index].first().filter(|(under, _)| is_seated && *under < walls)?;
        let load = subject.demand.gravity.loads[index];
        Some(PointLoad {
            spot: Spot {
                level: Some(column.level),
                direction: None,
                element: Some(ElementId::Column(column.name.clone())),
            },
            wall,
            at: column.at,
            width: column.sides[subject.block.walls[wall].direction.axis()],
            service: load.pm.unwrap_or(WallForces::service_factor(&subject.building.site) * load.pg),
        })
    })
}

/// Where a beam crosses a wall or ends on one, with the reactions of the bays to both sides.
fn of_beams(subject: &Subject<'_>, plan: &Plan) -> Vec<PointLoad> {
    let mut loads: Vec<PointLoad> = Vec::new();
    for (bay, [dead, live]) in plan.layout.bays.iter().zip(&subject.demand.gravity.bays) {
        let beam = &plan.beams[bay.beam];
        let service = (*dead + *live) / if bay.ends.contains(&EndSupport::Free) { 1.0 } else { 2.0 };
        for (_, at) in bay.ends.into_iter().zip(bay.axis.ends()).filter(|(support, _)| *support == EndSupport::Pinned) {
            let crosses =
                |axis: Segment| axis.distance_to(at) <= SAME_LINE && cross(axis.unit(), beam.axis.unit()).abs() > 0.5;
            let Some((wall, _)) =
                subject.block.walls_on(beam.level).find(|(_, wall)| !wall.added && wall.axis.is_some_and(crosses))
            else {
                continue;
            };
            match loads.iter_mut().find(|load| load.wall == wall && distance(load.at, at) < 0.3) {
                Some(load) => load.service += service,
                None => {
                    let spot = Spot {
                        level: Some(beam.level),
                        direction: None,
                        element: Some(ElementId::Beam(beam.name.clone())),
                    };
                    loads.push(PointLoad { spot, wall, at, width: beam.width, service });
                }
            }
        }
    }
    loads
}

pub fn check(subject: &Subject<'_>, checks: &mut Checks) {
    let Some(plan) = subject.block.plan.as_deref() else { return };
    for PointLoad { spot, wall, at, width, service } in of_columns(subject, plan).chain(of_beams(subject, plan)) {
        let wall = &subject.block.walls[wall];
        let material = subject.building.material(wall.material);
        let Some((masonry, axis)) = material.masonry().zip(wall.axis) else { continue };
        let along = m(axis.line().abscissa(at));
        let is_over_a_column = is_over_a_column(wall, along);
        if is_over_a_column == Some(true) {
            framing::crushing(subject, wall, service, spot, checks);
            continue;
        }
        let reach = width / 2.0 + 2.0 * wall.thickness;
        let spread = ((along + reach).min(wall.length) - (along - reach).max(m(0.0))).max(cm(5.0));
        let (stress, limit) = (
            e070::bearing_stress(service, spread, wall.thickness),
            e070::bearing_limit(wall.condition.strength * masonry.fm),
        );
        if is_over_a_column.is_none() && !at_most(stress.result, limit.result) {
            checks.skip(BEARING, spot, "missing.column-under").demand = Some(stress.shown());
        } else {
            checks
                .compare(BEARING, spot, (stress.result, limit.result), || vec![stress.step(), limit.step()])
                .unless_missing(unknown_strength(material));
        }
    }
}
