//! The document tree, which every format renders and none adds to.

use std::ops::Range;

use serde_json::{Map, Value as Json};

use super::localizer::Localizer;
use super::records::Records;
use super::scene::{Colour, Scene};
use super::text::Text;
use crate::base::message::{Message, Name, msg};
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

/// Whether a document is for print, where headings, tables and figures are numbered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Print,
    Terminal,
}

/// Builds a document from messages.
pub struct Writer<'a> {
    pub localizer: &'a Localizer,
    pub medium: Medium,
    /// The listings so far, for `--json`.
    pub json: Map<String, Json>,
    nodes: Vec<Node>,
    chapters: usize,
    sections: usize,
    tables: usize,
    figures: usize,
}

impl<'a> Writer<'a> {
    pub fn new(localizer: &'a Localizer, medium: Medium) -> Self {
        Self { localizer, medium, json: Map::new(), nodes: Vec::new(), chapters: 0, sections: 0, tables: 0, figures: 0 }
    }

    /// Whether this is one test on its own, with no chapters around it.
    pub fn is_single_sheet(&self) -> bool {
        self.chapters == 0
    }

    pub fn push(&mut self, node: Node) {
        self.nodes.push(node);
    }

    fn heading(&mut self, rank: Rank, number: &str, title: Message) {
        let number = if self.medium == Medium::Print { number } else { "" };
        self.push(Node::Heading(rank, Text::typed(number).then(self.localizer.say(title).capitalised())));
    }

    pub fn chapter(&mut self, title: impl Into<Message>) {
        (self.chapters, self.sections) = (self.chapters + 1, 0);
        self.heading(Rank::Chapter, &format!("{}. ", self.chapters), title.into());
    }

    pub fn section(&mut self, title: impl Into<Message>) {
        self.sections += 1;
        let number = if self.chapters == 0 { String::new() } else { format!("{}.{} ", self.chapters, self.sections) };
        self.heading(Rank::Section, &number, title.into());
    }

    pub fn topic(&mut self, title: impl Into<Message>) {
        self.heading(Rank::Topic, "", title.into());
    }

    pub fn paragraph(&mut self, message: impl Into<Message>) {
        self.push(Node::Paragraph(self.localizer.say(message)));
    }

    /// A paragraph of method, which the terminal leaves out.
    pub fn explain(&mut self, message: impl Into<Message>) {
        if self.medium == Medium::Print {
            self.paragraph(message);
        }
    }

    fn all(&self, messages: impl IntoIterator<Item = Message>) -> Vec<Text> {
        messages.into_iter().map(|message| self.localizer.say(message)).collect()
    }

    pub fn bullets(&mut self, messages: impl IntoIterator<Item = Message>) {
        let items = self.all(messages);
        if !items.is_empty() {
            self.push(Node::Bullets(items));
        }
    }

    pub fn numbered(&mut self, messages: impl IntoIterator<Item = Message>) {
        self.push(Node::Steps(self.all(messages)));
    }

    /// A text whose sentences are the steps of a job.
    pub fn steps(&mut self, key: &'static str) {
        self.push(Node::Steps(
            self.localizer.plain(&key.into()).split_inclusive(". ").map(|step| Text::typed(step.trim())).collect(),
        ));
    }

    /// What the engineer wrote, in which a blank line parts paragraphs.
    pub fn typed(&mut self, text: Option<&str>) {
        let lines: Vec<&str> = text.unwrap_or_default().lines().map(str::trim).collect();
        let paragraphs = lines.split(|line| line.is_empty()).filter(|lines| !lines.is_empty());
        self.nodes.extend(paragraphs.map(|lines| Node::Paragraph(Text::typed(&lines.join(" ")))));
    }

    pub fn photos(&mut self, photos: Vec<(Picture, Message)>) {
        let captioned = photos.into_iter().zip(1_usize..).map(|((picture, caption), number)| {
            (picture, self.localizer.say(msg!("doc.photo", number = number, caption = caption)))
        });
        self.push(Node::Photos(captioned.collect()));
    }

    pub fn callout(&mut self, tone: Tone, title: impl Into<Message>, messages: impl IntoIterator<Item = Message>) {
        self.push(Node::Callout(tone, self.localizer.say(title), self.all(messages)));
    }

    pub fn table(&mut self, caption: impl Into<Message>, records: &Records) {
        if records.is_empty() {
            return;
        }
        self.tables += 1;
        let caption: Message = match self.medium {
            Medium::Print => msg!("doc.table", number = self.tables, caption = caption.into()),
            Medium::Terminal => caption.into(),
        };
        self.push(Node::Table(records.table(self.localizer.say(caption), self.localizer)));
    }

    /// A table that is also a key of the JSON output.
    pub fn listing(&mut self, key: &str, caption: impl Into<Message>, records: &Records) {
        self.json.insert(key.to_owned(), records.json(self.localizer));
        self.table(caption, records);
    }

    pub fn figure(&mut self, caption: impl Into<Message>, draw: impl FnOnce(&Localizer) -> Scene) {
        if self.medium == Medium::Print {
            self.figures += 1;
            let caption: Text = self.localizer.say(msg!("doc.figure", number = self.figures, caption = caption.into()));
            self.push(Node::Figure(draw(self.localizer), caption));
        }
    }

    pub fn finish(self, title: Text, cover: Option<Cover>) -> Document {
        Document { title, cover, nodes: self.nodes }
    }
}
