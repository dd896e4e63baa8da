//! The functions that the body of a formula may call, each of which the notation knows how to print.

pub use crate::base::units::ratio;

use std::ops::Mul;

use crate::base::units::{Quantity, Stress, kgf_cm2, root_in};

pub fn min<Q: Quantity>(a: Q, b: Q) -> Q {
    Q::from_si(a.si().min(b.si()))
}

pub fn max<Q: Quantity>(a: Q, b: Q) -> Q {
    Q::from_si(a.si().max(b.si()))
}

/// Printed as max(a, 0).
pub fn not_negative<Q: Quantity>(a: Q) -> Q {
    Q::from_si(a.si().max(0.0))
}

pub fn square<Q: Mul + Copy>(a: Q) -> Q::Output {
    a * a
}

pub fn sqrt(a: f64) -> f64 {
    a.sqrt()
}

pub fn exp(a: f64) -> f64 {
    a.exp()
}

/// The root of a strength, which holds in kgf/cm² alone. Its input is declared `in StressInKgf`, to be printed so.
pub fn sqrt_kgf_cm2(strength: Stress) -> Stress {
    root_in(strength, kgf_cm2)
}
