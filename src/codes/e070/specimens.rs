//! Classes of units, and corrections to prisms and wallettes. E.070-2006 art. 5 and E.070-2006 art. 13.

use super::Unit;
use crate::base::units::{Stress, Time, at_most, days, interpolate, kgf_cm2, ratio};

/// The youngest specimen that may be tested. E.070-2006 art. 13.6.
pub const MIN_AGE: Time = days(14.0);

/// The best class of brick whose strength f'b reaches. Table 1, which also limits size and warp.
pub fn brick_class(fb: Stress) -> Option<&'static str> {
    let classes = [(180.0, "V"), (130.0, "IV"), (95.0, "III"), (70.0, "II"), (50.0, "I")];
    classes.into_iter().find(|(min, _)| at_most(kgf_cm2(*min), fb)).map(|(_, class)| class)
}

/// The greatest coefficient of variation of a lot. E.070-2006 art. 5.5 a.
pub fn max_variation(unit: Unit) -> f64 {
    if unit == Unit::ClayHandmade { 0.40 } else { 0.20 }
}

/// E.070-2006 art. 5.5 b. An unknown unit is taken as clay.
pub fn max_absorption(unit: Option<Unit>) -> f64 {
    if unit == Some(Unit::ConcreteBlock) { 0.12 } else { 0.22 }
}

/// Table 10, which starts at a slenderness of 2.
pub fn prism_slenderness_factor(slenderness: f64) -> Option<f64> {
    at_most(2.0, slenderness).then(|| {
        interpolate(&[(2.0, 0.73), (2.5, 0.80), (3.0, 0.91), (4.0, 0.95), (4.5, 0.98), (5.0, 1.00)], slenderness)
    })
}

/// Table 8.
pub fn prism_age_factor(age: Time) -> f64 {
    interpolate(&[(14.0, 1.10), (21.0, 1.00)], ratio(age, days(1.0)))
}

/// Table 8. An unknown unit takes clay's lesser factor.
pub fn wallette_age_factor(age: Time, unit: Option<Unit>) -> f64 {
    let youngest = if unit == Some(Unit::ConcreteBlock) { 1.25 } else { 1.15 };
    interpolate(&[(14.0, youngest), (21.0, 1.05), (28.0, 1.00)], ratio(age, days(1.0)))
}
