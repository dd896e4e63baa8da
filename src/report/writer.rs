//! Builds a document from messages, numbering its headings, tables and figures.

use serde_json::{Map, Value as Json};

use super::document::{Cover, Document, Node, Rank, Tone};
use super::localizer::Localizer;
use super::records::Records;
use super::scene::Scene;
use super::text::Text;
use crate::base::message::{Message, msg};
use crate::input::formats::Picture;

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
