//! Quantities with their units: the types, how they are read and how they are shown.

mod display;
mod number;
mod parse;

pub use display::{Style, Styled, UnitSystem, Value};
pub use number::{DecimalMark, NumberError, parse_number, proven_mark, split_number};
pub use parse::{Dimension, Quantity, is_unit};
pub use uom::si::f64::{
    Angle, Area, Force, Length, Mass, MassDensity as Density, Pressure as Stress, Ratio, Time, Velocity, Volume,
};

use std::marker::PhantomData;

use uom::si::{ISQ, SI};
use uom::typenum::{N2, P1, Z0};

/// Force times length. `uom`'s own `Torque` is not the type of that product.
pub type Moment = uom::si::f64::Energy;
/// Force over length.
pub type LineLoad = uom::si::Quantity<ISQ<Z0, P1, N2, Z0, Z0, Z0, Z0>, SI<f64>, f64>;
/// Force over velocity.
pub type Viscosity = uom::si::f64::MassRate;

/// Force over volume.
pub type UnitWeight = uom::si::Quantity<ISQ<N2, P1, N2, Z0, Z0, Z0, Z0>, SI<f64>, f64>;

/// Standard gravity in m/s², and so the newtons in one kilogram-force.
pub const GRAVITY: f64 = 9.806_65;

macro_rules! constructors {
    ($($name:ident: $quantity:ident = $si:expr;)*) => {$(
        pub const fn $name(amount: f64) -> $quantity {
            $quantity { dimension: PhantomData, units: PhantomData, value: amount * $si }
        }
    )*};
}

constructors! {
    m: Length = 1.0;
    cm: Length = 0.01;
    mm: Length = 0.001;
    m2: Area = 1.0;
    cm2: Area = 1e-4;
    m3: Volume = 1.0;
    kn: Force = 1e3;
    kn_m: Moment = 1e3;
    kpa: Stress = 1e3;
    mpa: Stress = 1e6;
    kgf_cm2: Stress = 1e4 * GRAVITY;
    kgf_m2: Stress = GRAVITY;
    kgf_m3: UnitWeight = GRAVITY;
    kn_m3: UnitWeight = 1e3;
    kg_m3: Density = 1.0;
    grams: Mass = 1e-3;
    seconds: Time = 1.0;
    days: Time = 86_400.0;
    m_s: Velocity = 1.0;
    degrees: Angle = std::f64::consts::PI / 180.0;
    percent: Ratio = 0.01;
}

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
