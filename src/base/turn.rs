//! The rotation that sets a plan square with the axes, whatever the angle that it was drawn at.

use std::f64::consts::FRAC_PI_2;

use super::geometry::{Point, Segment, point};

/// Members within this angle of each other, in radians, are parallel but for the survey's errors.
const PARALLEL: f64 = 0.02;
/// A plan that is off by less, in radians, is left as it was typed.
const NEGLIGIBLE: f64 = 1e-4;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Turn {
    /// Of the building's own X axis from the drawing's, anticlockwise, in radians, and at most 45° either way.
    pub angle: f64,
    pivot: Point,
}

/// To within a right angle.
fn reduced(angle: f64) -> f64 {
    angle - FRAC_PI_2 * (angle / FRAC_PI_2).round()
}

fn rotated(by: Point, angle: f64) -> Point {
    let (sin, cos) = angle.sin_cos();
    point(cos * by.x - sin * by.y, sin * by.x + cos * by.y)
}

impl Turn {
    /// To the pair of directions at right angles that the most length of members follows.
    pub fn of(members: &[Segment]) -> Self {
        let bearing = |member: &Segment| (reduced(member.unit().y.atan2(member.unit().x)), member.length());
        let mut bearings: Vec<(f64, f64)> = members.iter().map(bearing).collect();
        bearings.sort_by(|a, b| a.0.total_cmp(&b.0));
        // Most members share a few bearings, so the search is among those.
        bearings.dedup_by(|next, kept| {
            let is_same = next.0 - kept.0 < 1e-9;
            kept.1 += if is_same { next.1 } else { 0.0 };
            is_same
        });
        let near = |angle: f64| {
            bearings
                .iter()
                .map(move |(other, length)| (reduced(other - angle), *length))
                .filter(|(off, _)| off.abs() < PARALLEL)
        };
        let support =
            |angle: f64| near(angle).map(|(off, length)| length * (1.0 - 0.1 * off.abs() / PARALLEL)).sum::<f64>();
        let scored = bearings.iter().map(|(angle, _)| (*angle, support(*angle)));
        let Some((main, _)) = scored.max_by(|a, b| a.1.total_cmp(&b.1)) else { return Self::default() };
        let angle = if main.abs() < NEGLIGIBLE { 0.0 } else { main };
        Self { angle, pivot: members[0].start }
    }

    /// From the drawing to the building's axes, to the millimetre, so that walls drawn in line stay in line.
    pub fn square(self, at: Point) -> Point {
        if self.angle == 0.0 {
            return at;
        }
        let turned = rotated(at - self.pivot, -self.angle) * 1e3;
        (point(turned.x.round(), turned.y.round()) + point((self.pivot.x * 1e3).round(), (self.pivot.y * 1e3).round()))
            / 1e3
    }

    pub fn square_axis(self, axis: Segment) -> Segment {
        Segment { start: self.square(axis.start), end: self.square(axis.end) }
    }

    /// From the building's axes to the drawing.
    pub fn back(self, at: Point) -> Point {
        if self.angle == 0.0 { at } else { self.pivot + rotated(at - self.square(self.pivot), self.angle) }
    }
}
