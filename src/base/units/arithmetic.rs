//! Ratios, comparisons, roots and tables of quantities.

use super::parse::Quantity;
use super::quantities::Stress;

/// The plain number that one quantity is of another of its kind.
pub fn ratio<Q: Quantity>(numerator: Q, denominator: Q) -> f64 {
    numerator.si() / denominator.si()
}

/// `a <= b`, forgiving the last bits that a unit conversion loses: 120 cm is not under 1.20 m.
pub fn at_most<Q: Quantity>(a: Q, b: Q) -> bool {
    a.si() <= b.si() + 1e-9 * b.si().abs()
}

/// The square root that codes take of a strength, which holds only in the unit they state.
pub fn root_in(strength: Stress, unit: fn(f64) -> Stress) -> Stress {
    unit(ratio(strength, unit(1.0)).sqrt())
}

/// Linear interpolation in a table sorted by its first column, level beyond its ends.
pub fn interpolate(table: &[(f64, f64)], x: f64) -> f64 {
    let next = table.partition_point(|point| point.0 < x);
    match (next.checked_sub(1).map(|i| table[i]), table.get(next)) {
        (Some((x0, y0)), Some(&(x1, y1))) => y0 + (y1 - y0) * (x - x0) / (x1 - x0),
        (Some((_, y)), None) | (None, Some(&(_, y))) => y,
        (None, None) => 0.0,
    }
}
