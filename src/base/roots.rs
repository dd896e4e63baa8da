//! The root of a continuous function.

/// Between two bounds. Where the signs there agree, the bound nearer to a root.
pub fn root(function: impl Fn(f64) -> f64, (a, b): (f64, f64)) -> f64 {
    root_between(&function, (a, function(a)), (b, function(b)))
}

/// The same, with the function's value at each bound. By the method of Anderson and Björck.
pub fn root_between(
    function: impl Fn(f64) -> f64,
    (mut a, mut at_a): (f64, f64),
    (mut b, mut at_b): (f64, f64),
) -> f64 {
    if at_a * at_b >= 0.0 {
        return if at_a.abs() < at_b.abs() { a } else { b };
    }
    let tolerance = 1e-10 * (at_a - at_b).abs();
    for _ in 0..100 {
        let next = b - at_b * (b - a) / (at_b - at_a);
        let found = function(next);
        let shrink = Some(1.0 - found / at_b).filter(|factor| *factor > 0.1).unwrap_or(0.5);
        (a, at_a) = if found * at_b < 0.0 { (b, at_b) } else { (a, at_a * shrink) };
        (b, at_b) = (next, found);
        if found.abs() <= tolerance {
            break;
        }
    }
    b
}
