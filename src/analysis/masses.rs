//! A floor's mass, shared between its rigid part and the lines that this does not reach.

use super::model::Storey;
use crate::base::geometry::{Line, Point, component, point};

/// The mass that each of the lines along one axis takes from a flexible floor.
pub fn tributary(storey: &Storey, lines: &[Line]) -> Vec<f64> {
    // A line that is nearest to nothing still needs some mass to have a mode.
    let mut taken = vec![1e-9 * storey.mass; lines.len()];
    for (at, mass) in storey.loose_masses.iter().flatten() {
        let min = lines.iter().map(|line| line.offset(*at).abs()).fold(f64::MAX, f64::min);
        let nearest = || (0..lines.len()).filter(|index| lines[*index].offset(*at).abs() <= min + 1e-6);
        let share = mass / nearest().count() as f64;
        nearest().for_each(|index| taken[index] += share);
    }
    taken
}

/// What is left to the rigid part. Its centre is that of the mass that moves along X in y, and along Y in x.
pub struct RigidPart {
    pub masses: [f64; 2],
    pub centre: Point,
    pub inertia: f64,
}

impl RigidPart {
    pub fn of(storey: &Storey) -> Self {
        Self { masses: [storey.mass; 2], centre: storey.centre, inertia: storey.inertia }
    }

    /// Takes off the mass that a line moves with along an axis.
    pub fn release(&mut self, axis: usize, mass: f64, line: Line) {
        let left = (self.masses[axis] - mass).max(1e-3 * self.masses[axis]);
        let arm = component(line.at(line.abscissa(self.centre)) - self.centre, 1 - axis);
        let shift = -mass * arm / left;
        self.inertia = (self.inertia - mass * arm * arm - left * shift * shift).max(1e-3 * self.inertia);
        self.centre = self.centre + if axis == 0 { point(0.0, shift) } else { point(shift, 0.0) };
        self.masses[axis] = left;
    }
}
