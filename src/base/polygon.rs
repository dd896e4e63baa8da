//! Anticlockwise polygons cut by straight lines, and their integrals.

use super::geometry::{Point, cross, dot, point};

pub fn rectangle(centre: Point, [x, y]: [f64; 2]) -> Vec<Point> {
    [(-x, -y), (x, -y), (x, y), (-x, y)].into_iter().map(|(x, y)| centre + point(x, y) / 2.0).collect()
}

fn edges(corners: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    corners.iter().zip(corners.iter().skip(1).chain(corners.first())).map(|(a, b)| (*a, *b))
}

/// The part where `normal · p ≥ least`.
pub fn beyond(corners: &[Point], normal: Point, min: f64) -> Vec<Point> {
    let mut kept: Vec<Point> = Vec::with_capacity(corners.len() + 2);
    for (a, b) in edges(corners) {
        let (over_a, over_b) = (dot(a, normal) - min, dot(b, normal) - min);
        if over_a >= 0.0 {
            kept.push(a);
        }
        if over_a * over_b < 0.0 {
            kept.push(a + (b - a) * (over_a / (over_a - over_b)));
        }
    }
    kept
}

/// The area, and the integrals of x and y over it.
pub fn first_moments(corners: &[Point]) -> (f64, Point) {
    edges(corners).fold((0.0, Point::zero()), |(area, first), (a, b)| {
        (area + cross(a, b) / 2.0, first + (a + b) * (cross(a, b) / 6.0))
    })
}

/// The same of the part where `normal · p ≥ least`, for a unit normal.
#[inline(always)]
pub fn first_moments_beyond(corners: &[Point], normal: Point, min: f64) -> (f64, Point) {
    // About a point of the cut, the edge along the cut adds nothing.
    let origin = normal * min;
    let mut area: f64 = 0.0;
    let mut first = Point::zero();
    let mut last = corners.last().map_or(origin, |corner| *corner - origin);
    for corner in corners {
        let a = std::mem::replace(&mut last, *corner - origin);
        let b = *corner - origin;
        let (over_a, over_b) = (dot(a, normal), dot(b, normal));
        let cut = || a + (b - a) * (over_a / (over_a - over_b));
        let (a, b) = match (over_a > 0.0, over_b > 0.0) {
            (true, true) => (a, b),
            (true, false) => (a, cut()),
            (false, true) => (cut(), b),
            (false, false) => continue,
        };
        (area, first) = (area + cross(a, b), first + (a + b) * cross(a, b));
    }
    (area / 2.0, first / 6.0 + origin * (area / 2.0))
}

/// The integrals of each product of 1, x and y.
pub fn moments(corners: &[Point]) -> nalgebra::Matrix3<f64> {
    let (area, first) = first_moments(corners);
    let [xx, xy, yy] = edges(corners).fold([0.0; 3], |[xx, xy, yy], (a, b)| {
        let twelfth = cross(a, b) / 12.0;
        [
            xx + twelfth * (a.x * a.x + a.x * b.x + b.x * b.x),
            xy + twelfth * (a.x * a.y + b.x * b.y + (a.x * b.y + b.x * a.y) / 2.0),
            yy + twelfth * (a.y * a.y + a.y * b.y + b.y * b.y),
        ]
    });
    nalgebra::Matrix3::new(area, first.x, first.y, first.x, xx, xy, first.y, xy, yy)
}
