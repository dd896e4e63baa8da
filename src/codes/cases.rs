//! Tables of cases that were worked by hand from a standard, in its own units.

use crate::base::units::{Force, GRAVITY, Moment, Quantity, kn, m};
use crate::base::working::Calculation;

/// Expected values are written to five significant digits, so rounding moves them by less than this share.
const TOLERANCE: f64 = 5e-5;

pub fn tf(tonnes: f64) -> Force {
    kn(GRAVITY * tonnes)
}

pub fn kgf(kilograms: f64) -> Force {
    tf(kilograms / 1e3)
}

pub fn tf_m(tonne_metres: f64) -> Moment {
    tf(tonne_metres) * m(1.0)
}

/// A quantity, bare or with its working.
pub trait Outcome<Q> {
    fn quantity(self) -> Q;
}

impl<Q> Outcome<Q> for Q {
    fn quantity(self) -> Q {
        self
    }
}

impl<Q> Outcome<Q> for Calculation<Q> {
    fn quantity(self) -> Q {
        self.result
    }
}

/// Says how a case misses, if it does.
pub fn miss<Q: Quantity>(case: &str, found: impl Outcome<Q>, expected: Q) -> Option<String> {
    let (found, expected) = (found.quantity().si(), expected.si());
    let agrees = (found - expected).abs() <= TOLERANCE * expected.abs();
    (!agrees).then(|| format!("{case} gives {found} and not {expected}, in SI units"))
}

/// Checks rows of `found => expected`, and names every row that misses.
macro_rules! cases {
    ($($found:expr => $expected:expr,)+) => {{
        let misses = [$($crate::codes::cases::miss(stringify!($found), $found, $expected)),+];
        let misses: Vec<String> = misses.into_iter().flatten().collect();
        assert!(misses.is_empty(), "{misses:#?}");
    }};
}
pub(crate) use cases;
