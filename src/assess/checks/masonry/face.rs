//! A panel of masonry, and the earthquake across it.

use super::face_bending;
use crate::assess::checks::check::{Check, Checks, Rule};
use crate::assess::checks::subject::Subject;
use crate::base::units::{Length, Stress, ratio};
use crate::base::working::step;
use crate::codes::e030::Exposure;
use crate::codes::e070::{self, Edges};
use crate::model::{Direction, Level, Spot, WallClass};

/// A panel as Table 12 sees it.
pub struct Face {
    /// Its direction is the earthquake's, across the wall.
    pub spot: Spot,
    /// The storey that it stands in.
    pub level: Level,
    pub edges: Edges,
    pub length: Length,
    pub height: Length,
    pub thickness: Length,
    /// Of each unit of its face.
    pub weight: Stress,
    pub exposure: Exposure,
    /// Adobe takes E.080's earthquake.
    pub is_adobe: bool,
}

impl Face {
    /// A bearing wall, between its confining columns if it has them.
    pub fn of_wall(subject: &Subject<'_>, index: usize, edges: Edges) -> Self {
        let (block, wall) = (subject.block, &subject.block.walls[index]);
        let jacket = wall.jacket.filter(|jacket| jacket.faces == 2).map(|jacket| 2.0 * jacket.thickness);
        let panel = wall
            .confinement
            .as_ref()
            .filter(|_| wall.classification.is_framed)
            .map(|confinement| wall.panel_bounds(confinement).1);
        Self {
            spot: Spot { direction: Some(wall.direction.other()), ..Spot::wall(wall) },
            level: wall.level,
            edges,
            length: panel.or_else(|| block.braced_span(index)).unwrap_or(wall.length),
            height: block.storey(wall.level).clear_height,
            thickness: wall.thickness + jacket.unwrap_or_default(),
            weight: wall.face_weight(subject.building),
            exposure: if wall.perimeter == Some(false) { Exposure::Inner } else { Exposure::Outer },
            is_adobe: wall.class() == WallClass::Adobe,
        }
    }

    /// The load over its weight, for allowable stresses.
    pub fn acceleration(&self, subject: &Subject<'_>) -> f64 {
        if self.is_adobe {
            return subject.block.adobe_coefficient(&subject.building.site);
        }
        let floor = |level: Option<Level>| {
            let level = level.filter(|level| level.0 < subject.block.storeys.len())?;
            let each = Direction::BOTH
                .into_iter()
                .filter(|direction| self.spot.direction.is_none_or(|across| across == *direction));
            each.map(|direction| {
                ratio(
                    subject.demand.actions[direction].statics.floor_forces[level.0],
                    subject.demand.gravity.floors[level.0].weight,
                )
            })
            .reduce(f64::max)
        };
        face_bending::acceleration(
            &subject.building.site.hazard,
            self.exposure,
            self.edges,
            [floor(self.level.below()), floor(Some(self.level))],
        )
    }

    /// Gives the bending stress, and whether the check passed, to withdraw if need be.
    pub fn compare<'c>(
        &self,
        subject: &Subject<'_>,
        rule: Rule,
        allowed: Stress,
        checks: &'c mut Checks,
    ) -> (Stress, &'c mut Check) {
        let acceleration = self.acceleration(subject);
        let (coefficient, size) = self.edges.bending(self.length, self.height);
        let load = e070::face_load(acceleration, self.weight);
        let stress = e070::bending_stress(coefficient, load.result, size, self.thickness);
        let working = || vec![load.step(), stress.step(), step!("f~adm~" = allowed)];
        (stress.result, checks.compare(rule, self.spot.clone(), (stress.result, allowed), working))
    }
}
