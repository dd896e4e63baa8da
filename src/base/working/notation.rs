//! The Rust source of a formula, rewritten as it stands on paper.

use crate::base::units::Value;

#[derive(Clone, Debug)]
pub enum Piece {
    /// Operators, brackets and constants.
    Text(String),
    Input {
        symbol: &'static str,
        value: Value,
    },
}

/// Names and numbers whole, and every other character alone.
fn tokens(source: &str) -> Vec<&str> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
    let mut found = Vec::new();
    let mut rest = source.trim_start();
    while let Some(first) = rest.chars().next() {
        let length = if is_word(first) { rest.find(|c| !is_word(c)).unwrap_or(rest.len()) } else { first.len_utf8() };
        found.push(&rest[..length]);
        rest = rest[length..].trim_start();
    }
    found
}

fn is_number(token: &str) -> bool {
    token.starts_with(|c: char| c.is_ascii_digit())
}

/// Each token that stands outside all brackets, with its place. The outermost brackets count.
fn outermost<'a>(tokens: &[&'a str]) -> impl Iterator<Item = (usize, &'a str)> {
    let mut depth: usize = 0;
    tokens.iter().copied().enumerate().filter(move |(_, token)| {
        depth = depth.saturating_sub(usize::from(*token == ")"));
        let is_outside = depth == 0;
        depth += usize::from(*token == "(");
        is_outside
    })
}

struct Printer<'a> {
    input: &'a dyn Fn(&str) -> Option<Piece>,
    pieces: Vec<Piece>,
}

impl Printer<'_> {
    fn text(&mut self, text: &str) {
        match self.pieces.last_mut() {
            Some(Piece::Text(last)) => last.push_str(text),
            _ => self.pieces.push(Piece::Text(text.to_owned())),
        }
    }

    fn between(&mut self, before: &str, tokens: &[&str], after: &str) {
        self.text(before);
        self.expression(tokens);
        self.text(after);
    }

    /// In brackets if it holds one of the operators.
    fn operand(&mut self, tokens: &[&str], looser: &[&str]) {
        match outermost(tokens).any(|(_, token)| looser.contains(&token)) {
            true => self.between("(", tokens, ")"),
            false => self.expression(tokens),
        }
    }

    fn call(&mut self, function: &str, arguments: &[&str], is_divisor: bool) {
        match function {
            "min" | "max" | "exp" => self.between(&format!("{function}("), arguments, ")"),
            "not_negative" => self.between("max(", arguments, ", 0)"),
            "square" => self.between("(", arguments, ")²"),
            "sqrt" | "sqrt_kgf_cm2" => self.between("√(", arguments, ")"),
            "m" | "cm" | "mm" => self.between("", arguments, &format!(" {function}")),
            "kgf_cm2" => self.between("", arguments, " kgf/cm²"),
            "ratio" => {
                let comma = outermost(arguments).find(|(_, token)| *token == ",").map_or(0, |(at, _)| at);
                self.text(if is_divisor { "(" } else { "" });
                self.operand(&arguments[..comma], &["+", "-"]);
                self.text(" / ");
                self.operand(&arguments[comma + 1..], &["+", "-", "*", "/"]);
                self.text(if is_divisor { ")" } else { "" });
            }
            _ => {
                debug_assert!(false, "no notation for {function}");
                self.between(&format!("{function}("), arguments, ")");
            }
        }
    }

    fn expression(&mut self, tokens: &[&str]) {
        let mut at = 0;
        while let Some(&token) = tokens.get(at) {
            let before = at.checked_sub(1).map(|before| tokens[before]);
            let after = tokens.get(at + 1).copied();
            match token {
                "*" => self.text(" · "),
                "/" if before.is_some_and(is_number) && after.is_some_and(is_number) => self.text("/"),
                "/" => self.text(" / "),
                "+" => self.text(" + "),
                "-" if matches!(before, None | Some("(" | ",")) => self.text("−"),
                "-" => self.text(" − "),
                "," => self.text(", "),
                "(" | ")" => self.text(token),
                _ if is_number(token) => self.text(token.strip_suffix(".0").unwrap_or(token)),
                _ if after == Some("(") => {
                    let rest = &tokens[at + 1..];
                    let close = outermost(rest).find(|(_, token)| *token == ")").map_or(rest.len(), |(at, _)| at);
                    self.call(token, &rest[1..close], before == Some("/"));
                    at += 1 + close;
                }
                _ => {
                    let input = (self.input)(token);
                    debug_assert!(input.is_some(), "{token} is not an input of its formula");
                    self.pieces.push(input.unwrap_or_else(|| Piece::Text(token.to_owned())));
                }
            }
            at += 1;
        }
    }
}

pub fn pieces(source: &str, input: &dyn Fn(&str) -> Option<Piece>) -> Vec<Piece> {
    let mut printer = Printer { input, pieces: Vec::new() };
    printer.expression(&tokens(source));
    printer.pieces
}
