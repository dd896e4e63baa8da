//! The pressure under a rigid rectangle on a soil that takes no tension. It works in N and m.

use nalgebra::Vector3;

use crate::base::geometry::{Point, component, point};
use crate::base::polygon;

/// The plane a + b x + c y, where it is positive.
#[derive(Clone, Copy, Debug)]
pub struct Pressure {
    plane: Vector3<f64>,
    sides: [f64; 2],
}

impl Pressure {
    /// For a load at a point. Nothing if it lifts, or falls outside the base.
    pub fn under(sides: [f64; 2], load: f64, at: Point) -> Option<Self> {
        let shares = [0, 1].map(|axis| component(at, axis) / sides[axis]);
        if load <= 0.0 || shares.iter().any(|share| share.abs() >= 0.499) {
            return None;
        }
        let mean = load / (sides[0] * sides[1]);
        let mut pressure =
            Self { plane: mean * Vector3::new(1.0, 12.0 * shares[0] / sides[0], 12.0 * shares[1] / sides[1]), sides };
        if shares[0].abs() + shares[1].abs() <= 1.0 / 6.0 {
            return Some(pressure);
        }
        if let Some(axis) = (0..2).find(|axis| shares[1 - axis] == 0.0) {
            let contact = 3.0 * (0.5 - shares[axis].abs()) * sides[axis];
            let slope = 2.0 * load / (sides[1 - axis] * contact * contact);
            pressure.plane = Vector3::new(slope * (contact - sides[axis] / 2.0), 0.0, 0.0);
            pressure.plane[1 + axis] = slope * shares[axis].signum();
            return Some(pressure);
        }
        for _ in 0..60 {
            let next = polygon::moments(&pressure.touching(&pressure.base()))
                .lu()
                .solve(&(load * Vector3::new(1.0, at.x, at.y)))?;
            if (next - std::mem::replace(&mut pressure.plane, next)).norm() < 1e-10 * next.norm() {
                break;
            }
        }
        Some(pressure)
    }

    pub fn base(&self) -> Vec<Point> {
        polygon::rectangle(Point::zero(), self.sides)
    }

    fn touching(&self, part: &[Point]) -> Vec<Point> {
        polygon::beyond(part, point(self.plane[1], self.plane[2]), -self.plane[0])
    }

    pub fn peak(&self) -> f64 {
        self.plane[0] + (self.plane[1].abs() * self.sides[0] + self.plane[2].abs() * self.sides[1]) / 2.0
    }

    /// The share of the base that touches the soil.
    pub fn contact(&self) -> f64 {
        polygon::first_moments(&self.touching(&self.base())).0 / (self.sides[0] * self.sides[1])
    }

    /// The upward force on a part of the base, less a uniform weight, and its moments about the centre.
    pub fn net(&self, part: &[Point], weight: f64) -> (f64, Point) {
        let up = polygon::moments(&self.touching(part)) * self.plane;
        let (area, first) = polygon::first_moments(part);
        (up[0] - weight * area, point(up[1], up[2]) - first * weight)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A load a quarter of each side in from a corner rests on a triangle, under a pyramid of six times the mean pressure.
    #[test]
    fn a_corner_load_lifts_half_the_base() {
        let found = Pressure::under([2.0, 3.0], 60.0, point(0.5, -0.75)).unwrap();
        assert!((found.peak() - 60.0).abs() < 1e-6 && (found.contact() - 0.5).abs() < 1e-8);
    }
}
