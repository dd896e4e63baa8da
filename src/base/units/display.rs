//! A quantity ready to be shown, in either system of units.

use super::quantities::{
    Angle, Area, Density, Force, GRAVITY, Length, LineLoad, Mass, Moment, Ratio, Stress, Time, UnitWeight, Velocity,
    Volume,
};
use crate::base::keyword::keywords;

keywords! {
    /// The units that tables and reports are shown in.
    pub enum UnitSystem in "units" {
        /// Tonne-force, metres and kgf/cm².
        Mks = "mks",
        /// Kilonewtons, metres and megapascals.
        Si = "si",
    }
}

/// What a value measures, which decides its unit and decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Length,
    Section,
    Grain,
    Displacement,
    Area,
    SmallArea,
    Volume,
    Force,
    Moment,
    Stress,
    /// In kgf/cm² in both systems, for a strength whose root a code takes in that unit.
    StressInKgf,
    SoilPressure,
    AreaLoad,
    LineLoad,
    UnitWeight,
    Mass,
    Density,
    Time,
    Velocity,
    Angle,
    Percent(u8),
    Number(u8),
    Money,
}

impl Style {
    /// The unit's label, its size in SI and the decimals shown.
    fn unit(self, system: UnitSystem) -> (&'static str, f64, u8) {
        const TONNE: f64 = 1e3 * GRAVITY;
        let either = |mks, si| if system == UnitSystem::Mks { mks } else { si };
        match self {
            Self::Length => ("m", 1.0, 2),
            Self::Section => ("cm", 0.01, 1),
            Self::Grain => ("mm", 1e-3, 3),
            Self::Displacement => ("mm", 1e-3, 1),
            Self::Area => ("m²", 1.0, 2),
            Self::SmallArea => ("cm²", 1e-4, 2),
            Self::Volume => ("m³", 1.0, 2),
            Self::Force => either(("tf", TONNE, 2), ("kN", 1e3, 1)),
            Self::Moment => either(("tf·m", TONNE, 2), ("kN·m", 1e3, 1)),
            Self::Stress => either(("kgf/cm²", 10.0 * TONNE, 2), ("MPa", 1e6, 3)),
            Self::StressInKgf => ("kgf/cm²", 10.0 * TONNE, 2),
            Self::SoilPressure => either(("kgf/cm²", 10.0 * TONNE, 2), ("kPa", 1e3, 1)),
            Self::AreaLoad => either(("kgf/m²", GRAVITY, 0), ("kPa", 1e3, 2)),
            Self::LineLoad => either(("tf/m", TONNE, 2), ("kN/m", 1e3, 1)),
            Self::UnitWeight => either(("tf/m³", TONNE, 2), ("kN/m³", 1e3, 1)),
            Self::Mass => ("g", 1e-3, 2),
            Self::Density => ("g/cm³", 1e3, 3),
            Self::Time => ("s", 1.0, 3),
            Self::Velocity => ("m/s", 1.0, 0),
            Self::Angle => ("°", 1.0_f64.to_radians(), 1),
            Self::Percent(decimals) => ("%", 0.01, decimals),
            Self::Number(decimals) => ("", 1.0, decimals),
            Self::Money => ("", 1.0, 0),
        }
    }

    pub fn label(self, system: UnitSystem) -> &'static str {
        self.unit(system).0
    }

    /// The unit of JSON output and its size in SI, the same in both systems.
    pub fn fixed_unit(self) -> (&'static str, f64) {
        match self {
            Self::Length | Self::Section | Self::Grain | Self::Displacement => ("m", 1.0),
            Self::Area => ("m2", 1.0),
            Self::SmallArea => ("cm2", 1e-4),
            Self::Moment => ("kN m", 1e3),
            Self::Stress | Self::StressInKgf | Self::SoilPressure | Self::AreaLoad => ("MPa", 1e6),
            Self::Percent(_) | Self::Number(_) | Self::Money => ("-", 1.0),
            other => {
                let (label, size, _) = other.unit(UnitSystem::Si);
                (label, size)
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Value {
    pub si: f64,
    pub style: Style,
}

macro_rules! styled {
    ($($name:ident: $quantity:ty => $style:ident),*) => {$(
        pub fn $name(quantity: $quantity) -> Self {
            Self { si: quantity.value, style: Style::$style }
        }
    )*};
}

impl Value {
    styled!(
        section: Length => Section,
        grain: Length => Grain,
        displacement: Length => Displacement,
        small_area: Area => SmallArea,
        soil_pressure: Stress => SoilPressure,
        area_load: Stress => AreaLoad
    );

    pub fn number(number: f64, decimals: u8) -> Self {
        Self { si: number, style: Style::Number(decimals) }
    }

    /// A fraction of one, shown out of a hundred.
    pub fn percent(fraction: f64, decimals: u8) -> Self {
        Self { si: fraction, style: Style::Percent(decimals) }
    }

    pub fn money(amount: f64) -> Self {
        Self { si: amount, style: Style::Money }
    }

    /// A safety index, rounded down so that 0.996 never reads as 1.00.
    pub fn index(index: f64) -> Self {
        Self::number((index * 100.0 + 1e-9).floor() / 100.0, 2)
    }

    pub fn amount(self, system: UnitSystem) -> f64 {
        self.si / self.style.unit(system).1
    }

    /// The amount in the unit of JSON output.
    pub fn fixed_amount(self) -> f64 {
        self.si / self.style.fixed_unit().1
    }

    /// No more than mean something.
    pub fn decimals(self, system: UnitSystem) -> u8 {
        match (self.style, self.amount(system).abs()) {
            (Style::Stress | Style::StressInKgf | Style::SmallArea, 100.0..) => 0,
            (Style::Stress | Style::StressInKgf, 10.0..) => 1,
            _ => self.style.unit(system).2,
        }
    }

    /// The amount alone.
    pub fn digits(self, system: UnitSystem) -> String {
        // The tests and the fuzzer find through this any that would reach a reader.
        debug_assert!(self.si.is_finite(), "{self:?}");
        let text = format!("{:.*}", usize::from(self.decimals(system)), self.amount(system));
        match self.style {
            Style::Money => in_thousands(&text),
            _ if text.chars().all(|c| "-0.".contains(c)) => text.replace('-', ""),
            _ => text,
        }
    }

    /// The amount with its unit, joined by a space that does not break.
    pub fn text(self, system: UnitSystem) -> String {
        match self.style.label(system) {
            label @ ("" | "°") => self.digits(system) + label,
            label => format!("{}\u{a0}{label}", self.digits(system)),
        }
    }
}

fn in_thousands(digits: &str) -> String {
    let mut grouped = String::new();
    for (at, digit) in digits.char_indices() {
        if at > 0 && (digits.len() - at).is_multiple_of(3) {
            grouped.push('\u{a0}');
        }
        grouped.push(digit);
    }
    grouped
}

/// The style that a kind of quantity is usually shown in.
pub trait Styled {
    const STYLE: Style;
}

impl Styled for f64 {
    const STYLE: Style = Style::Number(2);
}

macro_rules! default_styles {
    ($($quantity:ident),*) => {$(
        impl Styled for $quantity {
            const STYLE: Style = Style::$quantity;
        }

        impl From<$quantity> for Value {
            fn from(quantity: $quantity) -> Self {
                Self { si: quantity.value, style: Style::$quantity }
            }
        }
    )*};
}

default_styles!(
    Length, Area, Volume, Force, Moment, Stress, LineLoad, UnitWeight, Mass, Density, Time, Velocity, Angle
);

impl From<Ratio> for Value {
    fn from(proportion: Ratio) -> Self {
        Self::percent(proportion.value, 2)
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::number(number, 2)
    }
}
