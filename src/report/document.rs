//! The document tree, which every format renders and none adds to.

use std::ops::Range;

use super::scene::{Colour, Scene};
use super::text::Text;
use crate::base::message::Name;
use crate::input::formats::Picture;

/// What a colour tells the reader. The words beside it always say the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Good,
    Doubtful,
    Bad,
}

impl Tone {
    /// The tone of a status or verdict, by the key of its wording.
    pub fn of_word(key: &str) -> Self {
        match key {
            "status.pass" | "verdict.pass" => Self::Good,
            "status.not-checked" | "verdict.incomplete" => Self::Doubtful,
            "status.fail" | "verdict.fail" => Self::Bad,
            _ => Self::Plain,
        }
    }

    pub fn ink(self) -> Colour {
        self.ink_or(Colour::INK)
    }

    pub fn ink_or(self, plain: Colour) -> Colour {
        match self {
            Self::Plain => plain,
            Self::Good => Colour(0x1b6e3c),
            Self::Doubtful => Colour(0x94600a),
            Self::Bad => Colour(0xb3261e),
        }
    }
}

/// How a spreadsheet keeps a cell up to date. Rows count from the table's first.
#[derive(Clone, Debug)]
pub enum Formula {
    /// Of the two cells to its left.
    Product,
    Sum(Range<usize>),
    /// A sum, times the percentage to its left.
    Share(Range<usize>),
}

/// The number that a cell shows, unrounded.
#[derive(Clone, Debug)]
pub struct Amount {
    pub value: f64,
    pub decimals: u8,
    /// Empty where the column's heading has it.
    pub unit: &'static str,
    pub formula: Option<Formula>,
}

#[derive(Clone, Debug)]
pub struct Cell {
    pub text: Text,
    pub tone: Tone,
    pub amount: Option<Amount>,
}

impl Cell {
    pub fn plain(text: Text) -> Self {
        Self { text, tone: Tone::Plain, amount: None }
    }
}

#[derive(Clone, Debug)]
pub struct Column {
    pub heading: Text,
    pub numeric: bool,
}

#[derive(Clone, Debug)]
pub struct Table {
    pub caption: Text,
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<Cell>>,
}

/// A drawing at a scale of one to some number.
#[derive(Clone, Debug)]
pub struct View {
    pub scene: Scene,
    pub scale: usize,
}

/// A whole page of drawings.
#[derive(Clone, Debug)]
pub struct Sheet {
    pub title: Text,
    pub page: Scene,
    /// What it shows, which CAD takes at full size.
    pub views: Vec<View>,
}

/// A storey's plan, and the checks of each of its elements.
#[derive(Clone, Debug)]
pub struct Floor {
    pub title: Text,
    pub scene: Scene,
    pub elements: Vec<(Name, Table)>,
}

/// The building as it is, or after a retrofit.
#[derive(Clone, Debug)]
pub struct State {
    pub name: Text,
    pub summary: Text,
    pub tone: Tone,
    pub floors: Vec<Floor>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
pub enum Rank {
    Chapter,
    Section,
    /// Unnumbered.
    Topic,
}

#[derive(Clone, Debug)]
pub enum Node {
    Heading(Rank, Text),
    Paragraph(Text),
    Bullets(Vec<Text>),
    /// A numbered list.
    Steps(Vec<Text>),
    /// A title and its paragraphs, in a coloured box.
    Callout(Tone, Text, Vec<Text>),
    Table(Table),
    Figure(Scene, Text),
    Photos(Vec<(Picture, Text)>),
    Sheet(Sheet),
    Contents,
    /// Only where the reader can choose.
    Explorer(Vec<State>),
    /// Lines of working.
    Formulas(Vec<Text>),
    PageBreak,
    /// Room to sign, over these lines.
    Signature(Vec<Text>),
}

#[derive(Clone, Debug)]
pub struct Cover {
    /// Whether it has a page of its own.
    pub is_page: bool,
    pub logo: Option<Picture>,
    pub firm: Option<Text>,
    pub kind: Text,
    /// Labels with their values.
    pub particulars: Vec<(Text, Text)>,
}

#[derive(Clone, Debug, Default)]
pub struct Document {
    pub title: Text,
    pub cover: Option<Cover>,
    pub nodes: Vec<Node>,
}

impl Document {
    /// Its chapters and sections, each with the index of its node.
    pub fn outline(&self) -> impl Iterator<Item = (usize, Rank, &Text)> {
        self.nodes.iter().enumerate().filter_map(|(at, node)| match node {
            Node::Heading(rank, text) if *rank != Rank::Topic => Some((at, *rank, text)),
            _ => None,
        })
    }
}
