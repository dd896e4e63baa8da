//! Results laid out once, column by column, and then given as a table or as JSON.

use serde_json::{Map, Value as Json};

use super::document::{Amount, Cell, Column, Formula, Table, Tone};
use super::localizer::Localizer;
use super::text::Text;
use crate::base::message::{Arg, Message};
use crate::base::units::{Style, Value};

/// The unit that a JSON key's suffix names, with its size in SI. Longer suffixes come first.
const SUFFIXES: &[(&str, f64)] = &[
    ("_kn_m3", 1e3),
    ("_mpa", 1e6),
    ("_kpa", 1e3),
    ("_knm", 1e3),
    ("_kn", 1e3),
    ("_mm", 1e-3),
    ("_cm2", 1e-4),
    ("_pct", 0.01),
    ("_deg", std::f64::consts::PI / 180.0),
];

struct Field {
    /// Empty for a column that JSON leaves out.
    key: &'static str,
    /// Empty for a column that tables leave out.
    heading: &'static str,
    values: Vec<Arg>,
    /// One for each row, or none.
    formulas: Vec<Formula>,
}

pub struct Records {
    count: usize,
    fields: Vec<Field>,
}

/// Items that are being given their columns.
pub struct Listing<T> {
    items: Vec<T>,
    fields: Vec<Field>,
}

impl<T> Listing<T> {
    /// A column of both the table and the JSON.
    pub fn both<A: Into<Arg>>(mut self, key: &'static str, heading: &'static str, get: impl Fn(&T) -> A) -> Self {
        self.fields.push(Field {
            key,
            heading,
            values: self.items.iter().map(|item| get(item).into()).collect(),
            formulas: Vec::new(),
        });
        self
    }

    pub fn shown<A: Into<Arg>>(self, heading: &'static str, get: impl Fn(&T) -> A) -> Self {
        self.both("", heading, get)
    }

    pub fn keyed<A: Into<Arg>>(self, key: &'static str, get: impl Fn(&T) -> A) -> Self {
        self.both(key, "", get)
    }

    /// Gives the last column its formulas in a spreadsheet.
    pub fn live(mut self, get: impl Fn(&T) -> Formula) -> Self {
        self.fields.last_mut().into_iter().for_each(|field| field.formulas = self.items.iter().map(&get).collect());
        self
    }

    pub fn done(self) -> Records {
        Records { count: self.items.len(), fields: self.fields }
    }
}

/// Ten significant digits, so that the last bits of a unit conversion do not show.
pub fn number(amount: f64) -> Json {
    Json::from(format!("{amount:.9e}").parse::<f64>().unwrap_or(amount) + 0.0)
}

fn json_of(key: &str, arg: &Arg, localizer: &Localizer) -> Json {
    match arg {
        Arg::None => Json::Null,
        Arg::Flag(flag) => Json::from(*flag),
        Arg::Count(count) => Json::from(*count),
        Arg::Text(text) => Json::from(&**text),
        Arg::Word(word) => Json::from(Message::new(word).code()),
        Arg::Message(message) => Json::from(localizer.plain(message)),
        Arg::List(items) => items.iter().map(|item| json_of(key, item, localizer)).collect(),
        Arg::Value(Value { si, style: Style::Number(_) }) => number(*si),
        Arg::Value(value) => {
            number(value.si / SUFFIXES.iter().find(|(suffix, _)| key.ends_with(suffix)).map_or(1.0, |(_, size)| *size))
        }
    }
}

impl Field {
    /// The unit that all the column's values share.
    fn unit(&self, localizer: &Localizer) -> Option<&'static str> {
        let mut units = self.values.iter().filter_map(|arg| match arg {
            Arg::Value(value) => Some(value.style.label(localizer.units)),
            _ => None,
        });
        units.next().filter(|first| units.all(|unit| unit == *first))
    }

    fn column(&self, localizer: &Localizer) -> (Column, Vec<Cell>) {
        let unit = self.unit(localizer);
        let suffix = unit.filter(|unit| !unit.is_empty()).map(|unit| format!(" ({unit})")).unwrap_or_default();
        let cell = |(row, arg): (usize, &Arg)| {
            let formula = self.formulas.get(row).cloned();
            match arg {
                Arg::Value(value) => {
                    let (text, unit) = match unit {
                        Some(_) => (value.digits(localizer.units), ""),
                        None => (value.text(localizer.units), value.style.label(localizer.units)),
                    };
                    let amount = Amount {
                        value: value.amount(localizer.units),
                        decimals: value.decimals(localizer.units),
                        unit,
                        formula,
                    };
                    Cell { amount: Some(amount), ..Cell::plain(Text::typed(&text)) }
                }
                Arg::Count(count) => Cell {
                    amount: Some(Amount { value: *count as f64, decimals: 0, unit: "", formula }),
                    ..Cell::plain(localizer.show(*count))
                },
                Arg::Word(key) => Cell { tone: Tone::of_word(key), ..Cell::plain(localizer.say(*key).capitalised()) },
                other => Cell::plain(localizer.show(other.clone())),
            }
        };
        let cells = self.values.iter().enumerate().map(cell);
        let numeric = self.values.iter().any(|arg| matches!(arg, Arg::Value(_) | Arg::Count(_)));
        (Column { heading: localizer.heading(self.heading).then(Text::typed(&suffix)), numeric }, cells.collect())
    }
}

impl Records {
    pub fn of<T>(items: impl IntoIterator<Item = T>) -> Listing<T> {
        Listing { items: items.into_iter().collect(), fields: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Without the columns that are empty throughout.
    pub fn table(&self, caption: Text, localizer: &Localizer) -> Table {
        let shown = self
            .fields
            .iter()
            .filter(|field| !field.heading.is_empty() && field.values.iter().any(|arg| *arg != Arg::None));
        let (columns, cells): (Vec<Column>, Vec<Vec<Cell>>) = shown.map(|field| field.column(localizer)).unzip();
        let rows: Vec<Vec<Cell>> =
            (0..self.count).map(|row| cells.iter().map(|column| column[row].clone()).collect()).collect();
        Table { caption, columns, rows }
    }

    pub fn objects(&self, localizer: &Localizer) -> Vec<Map<String, Json>> {
        let keyed = self.fields.iter().filter(|field| !field.key.is_empty());
        let object = |row: usize| {
            keyed
                .clone()
                .map(|field| (field.key.to_owned(), json_of(field.key, &field.values[row], localizer)))
                .collect()
        };
        (0..self.count).map(object).collect()
    }

    pub fn json(&self, localizer: &Localizer) -> Json {
        Json::from(self.objects(localizer))
    }
}
