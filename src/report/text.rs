//! Text with bold and subscript runs.

use crate::base::message::Name;

/// In marked text these two characters switch bold and subscript on and off.
pub const BOLD: char = '\u{1}';
pub const SUBSCRIPT: char = '\u{2}';

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Span {
    pub text: String,
    pub bold: bool,
    pub subscript: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text(pub Vec<Span>);

/// Turns the markup of templates and formulas, `**bold**` and `~subscript~`, into marked text.
pub fn mark(markup: &str) -> String {
    markup.replace("**", "\u{1}").replace('~', "\u{2}")
}

/// What a user typed, with nothing left that could be read as a mark or act on a terminal.
pub fn defuse(typed: &str) -> String {
    typed.replace(char::is_control, " ")
}

impl Text {
    pub fn from_marked(marked: &str) -> Self {
        let mut spans = vec![];
        let mut current = Span::default();
        for c in marked.chars() {
            if c == BOLD || c == SUBSCRIPT {
                let next = Span {
                    text: String::new(),
                    bold: current.bold ^ (c == BOLD),
                    subscript: current.subscript ^ (c == SUBSCRIPT),
                };
                spans.push(std::mem::replace(&mut current, next));
            } else {
                current.text.push(c);
            }
        }
        spans.push(current);
        spans.retain(|span| !span.text.is_empty());
        Self(spans)
    }

    pub fn markup(markup: &str) -> Self {
        Self::from_marked(&mark(markup))
    }

    pub fn typed(typed: &str) -> Self {
        Self::from_marked(&defuse(typed))
    }

    pub fn plain(&self) -> String {
        self.0.iter().map(|span| span.text.as_str()).collect()
    }

    pub fn bold(mut self) -> Self {
        self.0.iter_mut().for_each(|span| span.bold = true);
        self
    }

    pub fn capitalised(mut self) -> Self {
        // Symbols such as f'm and α keep their case.
        let starts_with_word = |span: &&mut Span| {
            let word: Vec<char> = span.text.chars().take_while(|c| !c.is_whitespace()).collect();
            word.len() > 1 && word[..2].iter().all(|c| c.is_alphabetic() && *c < 'Ā')
        };
        if let Some(span) = self.0.first_mut().filter(starts_with_word) {
            let mut rest = span.text.chars();
            span.text = rest.next().into_iter().flat_map(char::to_uppercase).chain(rest).collect();
        }
        self
    }

    pub fn then(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

/// The first `max` characters, and an ellipsis if there were more.
pub fn truncated(text: &str, max: usize) -> Name {
    text.chars().take(max).chain(text.chars().nth(max).map(|_| '…')).collect::<String>().into()
}
