//! The types of quantities, and their constructors.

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
