//! The keys of a measure that are both read and written, each with its bounds and its written form.

use std::ops::RangeInclusive;

use crate::base::units::{Force, Length, Quantity, cm, kn, m, mm};
use crate::input::formats::{Fields, Section};
use crate::input::project::members::THICKNESSES;

pub const ALTERNATIVES: &str = "alternatives";
pub const NAME: &str = "name";
pub const MEASURES: &str = "measures";
pub const KIND: &str = "kind";
pub const BLOCK: &str = "block";
pub const STOREYS: &str = "storeys";
pub const MATERIAL: &str = "material";
pub const ID: &str = "id";
pub const RECAST: &str = "recast";
pub const FACES: &str = "faces";

pub const JACKET_THICKNESS: Key<Length> = Key::new("thickness", cm(1.5)..=cm(15.0), centimetres);
pub const MESH_WIRE: Key<Length> = Key::new("wire", mm(2.0)..=mm(12.0), millimetres);
pub const MESH_SPACING: Key<Length> = Key::new("spacing", cm(2.5)..=cm(40.0), centimetres);
pub const WALL_THICKNESS: Key<Length> = Key::new("thickness", THICKNESSES, centimetres);
/// Of the concrete around a column or a beam.
pub const CASING_THICKNESS: Key<Length> = Key::new("thickness", cm(5.0)..=cm(30.0), centimetres);
pub const TOPPING_THICKNESS: Key<Length> = Key::new("thickness", cm(5.0)..=cm(20.0), centimetres);
pub const POST_SPACING: Key<Length> = Key::new("spacing", m(0.5)..=m(5.0), metres);
pub const JOINT_GAP: Key<Length> = Key::new("gap", cm(1.0)..=m(1.0), centimetres);
pub const TIE_FORCE: Key<Force> = Key::new("force", kn(1.0)..=kn(1e3), kilonewtons);

/// A key with its value as TOML.
pub type Entry = (&'static str, String);

/// A key that holds a quantity.
pub struct Key<Q> {
    name: &'static str,
    bounds: RangeInclusive<Q>,
    text: fn(Q) -> String,
}

impl<Q: Quantity> Key<Q> {
    const fn new(name: &'static str, bounds: RangeInclusive<Q>, text: fn(Q) -> String) -> Self {
        Self { name, bounds, text }
    }

    pub fn read(self, section: &Section<'_>) -> Option<Q> {
        section.quantity(self.name, self.bounds)
    }

    pub fn read_if_given(self, section: &Section<'_>) -> Option<Q> {
        section.quantity_if_given(self.name, self.bounds)
    }

    pub fn write(self, amount: Q) -> Entry {
        (self.name, quoted(&(self.text)(amount)))
    }
}

pub fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

pub fn metres(length: Length) -> String {
    // With four decimals or more, a point cannot be taken for a thousands separator.
    let digits = format!("{:.6}", length.value);
    let short = digits.trim_end_matches('0').trim_end_matches('.');
    let is_ambiguous = short.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
    format!("{} m", if is_ambiguous { &digits } else { short })
}

fn centimetres(length: Length) -> String {
    format!("{} cm", (length.value * 1e4).round() / 100.0)
}

fn millimetres(length: Length) -> String {
    format!("{} mm", (length.value * 1e4).round() / 10.0)
}

fn kilonewtons(force: Force) -> String {
    format!("{} kN", force.value / 1e3)
}
