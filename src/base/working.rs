//! Lines of working: a formula, its values and its result.

use super::units::Value;

/// Each `[symbol]` of the formula takes the next value, and `~` marks subscripts.
#[derive(Clone, Debug)]
pub struct Step {
    pub symbol: &'static str,
    pub formula: &'static str,
    pub values: Vec<Value>,
    pub result: Value,
}

/// Builds a [`Step`]: `step!("A" = area, "[L] · [t]", length, thickness)`, or `step!("t" = given)`.
macro_rules! step {
    ($symbol:literal = $result:expr $(, $formula:expr $(, $value:expr)*)?) => {
        $crate::base::working::Step {
            symbol: $symbol,
            formula: ["", $($formula)?].into_iter().next_back().unwrap_or(""),
            values: vec![$($($crate::base::units::Value::from($value)),*)?],
            result: $crate::base::units::Value::from($result),
        }
    };
}
pub(crate) use step;
