//! A formula's definition, one use of it, and the line of working that shows that use.

use super::notation::{self, Piece};
use crate::base::units::{Quantity, Style, Value};

const MAX_INPUTS: usize = 8;

/// What [`formula!`] keeps of a definition for printing. In a symbol, `~` marks subscripts.
#[derive(Debug)]
pub struct Formula {
    pub symbol: &'static str,
    pub style: Style,
    pub inputs: &'static [Input],
    /// The very source that computes the result.
    pub body: &'static str,
}

#[derive(Debug)]
pub struct Input {
    pub name: &'static str,
    pub symbol: &'static str,
    pub style: Style,
}

/// A formula applied to its inputs. It allocates nothing, and where only `result` is read the rest is optimised away.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Calculation<Q> {
    pub result: Q,
    formula: &'static Formula,
    inputs: [f64; MAX_INPUTS],
}

impl<Q: Quantity> Calculation<Q> {
    #[inline(always)]
    pub fn new<const N: usize>(formula: &'static Formula, given: [f64; N], result: Q) -> Self {
        const { assert!(N <= MAX_INPUTS) };
        let mut inputs = [0.0; MAX_INPUTS];
        inputs[..N].copy_from_slice(&given);
        Self { result, formula, inputs }
    }

    /// The result, in the style that its formula shows it in.
    pub fn shown(&self) -> Value {
        Value { si: self.result.si(), style: self.formula.style }
    }

    pub fn step(&self) -> Step {
        let values = self.formula.inputs.iter().zip(self.inputs).map(|(input, si)| Value { si, style: input.style });
        Step { symbol: self.formula.symbol, result: self.shown(), derivation: Some((self.formula, values.collect())) }
    }
}

/// A line of working: a value that is stated, or a formula with its inputs and its result.
#[derive(Clone, Debug)]
pub struct Step {
    pub symbol: &'static str,
    result: Value,
    derivation: Option<(&'static Formula, Vec<Value>)>,
}

impl Step {
    pub fn stated(symbol: &'static str, value: impl Into<Value>) -> Self {
        Self { symbol, result: value.into(), derivation: None }
    }

    /// The same line under the symbol that its result has in one check.
    pub fn named(self, symbol: &'static str) -> Self {
        Self { symbol, ..self }
    }

    pub fn result(&self) -> Value {
        self.result
    }

    /// The formula as it is written on paper; empty for a stated value.
    pub fn pieces(&self) -> Vec<Piece> {
        let Some((formula, values)) = &self.derivation else { return Vec::new() };
        let input = |name: &str| {
            let (input, value) = formula.inputs.iter().zip(values).find(|(input, _)| input.name == name)?;
            Some(Piece::Input { symbol: input.symbol, value: *value })
        };
        notation::pieces(formula.body, &input)
    }
}

/// Collects the lines of a calculation that branches, or does nothing where nobody will print them.
pub struct Working(Option<Vec<Step>>);

impl Working {
    pub fn discarded() -> Self {
        Self(None)
    }

    /// The lines that a calculation goes through.
    pub fn of<T>(calculate: impl FnOnce(&mut Self) -> T) -> Vec<Step> {
        let mut working = Self(Some(Vec::new()));
        calculate(&mut working);
        working.0.unwrap_or_default()
    }

    #[inline(always)]
    pub fn show<Q: Quantity>(&mut self, calculation: Calculation<Q>) -> Q {
        if let Some(steps) = &mut self.0 {
            steps.push(calculation.step());
        }
        calculation.result
    }
}

/// A line that states a value: `step!("t" = thickness)`.
macro_rules! step {
    ($symbol:literal = $value:expr) => {
        $crate::base::working::Step::stated($symbol, $value)
    };
}
pub(crate) use step;

/// Defines functions that give a [`Calculation`]:
///
/// ```text
/// formula! {
///     /// The thinnest bearing wall. E.070-2006 art. 19.1 a.
///     pub fn min_thickness(height: Length = "h", slenderness: f64 = "λ" in Number(0)) -> Length = "t~min~" in Section {
///         height / slenderness
///     }
/// }
/// ```
///
/// The body is Rust, so its units are checked. It is also what the report prints, so it may hold only the inputs,
/// numbers, `+ - * /`, lengths and stresses such as `cm(15.0)`, and calls to [`functions`](super::functions).
/// `in` names the [`Style`] of a value whose type's usual one does not suit.
macro_rules! formula {
    (@style $type:ty) => { <$type as $crate::base::units::Styled>::STYLE };
    (@style $type:ty, $style:ident $(($decimals:literal))?) => { $crate::base::units::Style::$style $(($decimals))? };
    ($(
        $(#[$doc:meta])*
        $vis:vis fn $name:ident(
            $($input:ident: $type:ty = $symbol:literal $(in $style:ident $(($decimals:literal))?)?),* $(,)?
        ) -> $output:ty = $result:literal $(in $result_style:ident $(($result_decimals:literal))?)? { $body:expr }
    )*) => {$(
        $(#[$doc])*
        #[inline]
        $vis fn $name($($input: $type),*) -> $crate::base::working::Calculation<$output> {
            #[allow(unused_imports)]
            use $crate::base::working::functions::*;
            static FORMULA: $crate::base::working::Formula = $crate::base::working::Formula {
                symbol: $result,
                style: $crate::base::working::formula!(@style $output $(, $result_style $(($result_decimals))?)?),
                inputs: &[$($crate::base::working::Input {
                    name: stringify!($input),
                    symbol: $symbol,
                    style: $crate::base::working::formula!(@style $type $(, $style $(($decimals))?)?),
                }),*],
                body: stringify!($body),
            };
            $crate::base::working::Calculation::new(&FORMULA, [$($crate::base::units::Quantity::si($input)),*], $body)
        }
    )*};
}
pub(crate) use formula;

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::units::{Length, UnitSystem, cm, m};

    formula! {
        fn sample(side: Length = "a", count: f64 = "n" in Number(0)) -> Length = "d" in Section {
            max(1.0 / 3.0 * side, cm(15.0)) * (1.0 - square(ratio(side, count * m(5.0))))
        }
    }

    #[test]
    fn one_definition_gives_the_value_the_symbols_and_the_numbers() {
        let step = sample(m(3.0), 2.0).step();
        let written = |show: fn(&'static str, Value) -> String| -> String {
            let piece = |piece| match piece {
                Piece::Text(text) => text,
                Piece::Input { symbol, value } => show(symbol, value),
            };
            step.pieces().into_iter().map(piece).collect()
        };
        assert_eq!(written(|symbol, _| symbol.to_owned()), "max(1/3 · a, 15 cm) · (1 − (a / (n · 5 m))²)");
        assert_eq!(
            written(|_, value| value.digits(UnitSystem::Si)),
            "max(1/3 · 3.00, 15 cm) · (1 − (3.00 / (2 · 5 m))²)"
        );
        assert_eq!(step.result().digits(UnitSystem::Si), "91.0");
    }
}
