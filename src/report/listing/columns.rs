//! The list's columns, and how each gets its value from a building.

use std::borrow::Cow;
use std::io;

use crate::base::keyword::Keyword;
use crate::screening::{Entry, Origin, Rating, Screening, Shortfall};

pub type Getter<T> = fn(&Screening, &Entry) -> Option<T>;

#[derive(Clone, Copy)]
pub enum Values {
    Text(for<'a> fn(&'a Entry) -> Option<Cow<'a, str>>),
    Count(Getter<usize>),
    /// With its decimals.
    Number(Getter<f64>, u8),
    Flag(Getter<bool>),
}

/// One value, of a column of that kind.
pub enum Field<'a> {
    Text(Cow<'a, str>),
    Count(usize),
    Number(f64),
    Flag(bool),
}

pub fn rounded(number: f64, decimals: u8) -> f64 {
    let scale = 10.0_f64.powi(i32::from(decimals));
    (number * scale).round() / scale + 0.0
}

/// So that what falls short of 1 never reads as 1.
pub fn rounded_down(number: f64) -> f64 {
    (number * 1e6 + 1e-6).floor() / 1e6
}

impl Values {
    pub(super) fn of<'a>(self, screening: &Screening, entry: &'a Entry) -> Option<Field<'a>> {
        match self {
            Self::Text(get) => get(entry).map(Field::Text),
            Self::Count(get) => get(screening, entry).map(Field::Count),
            Self::Number(get, decimals) => get(screening, entry)
                .map(|number| rounded(number, decimals))
                .filter(|number| number.is_finite())
                .map(Field::Number),
            Self::Flag(get) => get(screening, entry).map(Field::Flag),
        }
    }
}

pub fn shortfall(entry: &Entry) -> Option<&Shortfall> {
    entry.rated()?.shortfall.as_ref()
}

pub fn word<K: Keyword>(entry: &Entry, get: fn(&Rating) -> K) -> Option<Cow<'static, str>> {
    Some(get(entry.rated()?).key().into())
}

pub fn flags(entry: &Entry) -> Option<Cow<'_, str>> {
    let keys: Vec<&str> = entry.rated()?.flags.iter().map(Keyword::key).collect();
    (!keys.is_empty()).then(|| keys.join(" ").into())
}

pub fn origin(entry: &Entry) -> Cow<'_, str> {
    match &entry.origin {
        Origin::Row(number) => number.to_string().into(),
        Origin::Folder(name) => Cow::Borrowed(name),
    }
}

/// The names are a promise, in every format: add to them, and rename none.
pub const COLUMNS: &[(&str, Values)] = &[
    ("source", Values::Text(|entry| Some(origin(entry)))),
    ("building", Values::Text(|entry| entry.name.as_deref().map(Cow::Borrowed))),
    ("rank", Values::Count(|_, entry| Some(entry.rated()?.rank))),
    ("status", Values::Text(|entry| Some(if entry.rating.is_ok() { "screened" } else { "set-aside" }.into()))),
    ("safety_index", Values::Number(|_, entry| Some(rounded_down(entry.rated()?.index)), 6)),
    ("standing", Values::Text(|entry| word(entry, Rating::standing))),
    ("mechanism", Values::Text(|entry| word(entry, |rating| rating.mechanism))),
    ("verdict", Values::Text(|entry| word(entry, |rating| rating.verdict))),
    ("density", Values::Number(|_, entry| Some(shortfall(entry)?.density), 6)),
    ("required_density", Values::Number(|_, entry| Some(shortfall(entry)?.required_density), 6)),
    ("density_ratio", Values::Number(|_, entry| Some(rounded_down(shortfall(entry)?.density_ratio())), 6)),
    ("missing_wall_area_m2", Values::Number(|_, entry| Some(shortfall(entry)?.missing.value), 3)),
    ("wall_to_add_m2", Values::Number(|_, entry| Some(shortfall(entry)?.to_add.value), 3)),
    ("wall_to_confine_m2", Values::Number(|_, entry| Some(shortfall(entry)?.to_confine.value), 3)),
    ("cost", Values::Number(|_, entry| shortfall(entry)?.cost, 0)),
    ("cumulative_cost", Values::Number(|_, entry| Some(entry.rated()?.cumulative_cost), 0)),
    ("within_budget", Values::Flag(|screening, entry| screening.funds(entry.rated()?))),
    ("flags", Values::Text(flags)),
    ("storeys", Values::Count(|_, entry| Some(entry.rated()?.storeys))),
    ("district", Values::Text(|entry| entry.location.district.as_deref().map(Cow::Borrowed))),
    ("latitude", Values::Number(|_, entry| Some(entry.location.position?.latitude), 7)),
    ("longitude", Values::Number(|_, entry| Some(entry.location.position?.longitude), 7)),
    ("occupants", Values::Count(|_, entry| Some(entry.location.occupants? as usize))),
    ("year", Values::Count(|_, entry| Some(usize::from(entry.location.year?)))),
    ("reason", Values::Text(|entry| entry.reason().map(Cow::Borrowed))),
];

impl Field<'_> {
    /// As JSON has it, which but for text is how CSV has it too.
    pub(super) fn write(&self, out: &mut Vec<u8>) -> io::Result<()> {
        Ok(match self {
            Self::Text(text) => serde_json::to_writer(out, text),
            Self::Count(count) => serde_json::to_writer(out, count),
            Self::Number(number) => serde_json::to_writer(out, number),
            Self::Flag(flag) => serde_json::to_writer(out, flag),
        }?)
    }
}
