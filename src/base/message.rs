//! What Pirca has to say, kept as data until a language and a system of units are chosen.

use std::sync::Arc;

use super::keyword::Keyword;
use super::units::Value;

/// The name that a user gave to a wall, a material or a sample.
pub type Name = Arc<str>;

/// A text of `templates/text`, with the values that fill it.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub key: &'static str,
    pub args: Vec<(&'static str, Arg)>,
}

impl Message {
    pub fn new(key: &'static str) -> Self {
        Self { key, args: Vec::new() }
    }

    /// The key without its group, which for a warning is its code in JSON.
    pub fn code(&self) -> &'static str {
        self.key.split_once('.').map_or(self.key, |(_, code)| code)
    }
}

impl From<&'static str> for Message {
    fn from(key: &'static str) -> Self {
        Self::new(key)
    }
}

/// A value in a message or in a table's cell.
#[derive(Clone, Debug, PartialEq)]
pub enum Arg {
    None,
    Flag(bool),
    Count(usize),
    /// Shown as typed, never read as markup.
    Text(Name),
    Value(Value),
    /// A keyword, by the key of its wording.
    Word(&'static str),
    Message(Message),
    List(Vec<Arg>),
}

macro_rules! conversions {
    ($($from:ty => $variant:ident),* $(,)?) => {$(
        impl From<$from> for Arg {
            fn from(value: $from) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}

conversions!(
    bool => Flag, usize => Count, Name => Text, String => Text, &str => Text, Message => Message,
    Value => Value, f64 => Value,
);

impl<D> From<uom::si::Quantity<D, uom::si::SI<f64>, f64>> for Arg
where
    D: uom::si::Dimension + ?Sized,
    uom::si::Quantity<D, uom::si::SI<f64>, f64>: Into<Value>,
{
    fn from(quantity: uom::si::Quantity<D, uom::si::SI<f64>, f64>) -> Self {
        Self::Value(quantity.into())
    }
}

impl<K: Keyword> From<K> for Arg {
    fn from(variant: K) -> Self {
        Self::Word(variant.text_key())
    }
}

impl From<&Name> for Arg {
    fn from(name: &Name) -> Self {
        Self::Text(name.clone())
    }
}

impl<T: Into<Arg>> From<Option<T>> for Arg {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::None, Into::into)
    }
}

impl<T: Into<Arg>> From<Vec<T>> for Arg {
    fn from(items: Vec<T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

/// Builds a [`Message`]: `msg!("warning.single-test", material = name)`.
macro_rules! msg {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::base::message::Message {
            key: $key,
            args: vec![$((stringify!($name), $crate::base::message::Arg::from($value))),*],
        }
    };
}
pub(crate) use msg;

/// Warnings and assumptions, each kept once, in the order in which they arose.
#[derive(Clone, Debug, Default)]
pub struct Notes {
    pub warnings: Vec<Message>,
    pub assumptions: Vec<Message>,
}

fn add_once(list: &mut Vec<Message>, message: Message) {
    // A table with a doubt on each of its rows would take the square of their number.
    const SEARCHED: usize = 500;
    if !list.iter().rev().take(SEARCHED).any(|kept| *kept == message) {
        list.push(message);
    }
}

impl Notes {
    pub fn warn(&mut self, message: impl Into<Message>) {
        add_once(&mut self.warnings, message.into());
    }

    pub fn assume(&mut self, message: impl Into<Message>) {
        add_once(&mut self.assumptions, message.into());
    }

    pub fn absorb(&mut self, other: &Self) {
        other.warnings.iter().for_each(|message| self.warn(message.clone()));
        other.assumptions.iter().for_each(|message| self.assume(message.clone()));
    }
}
