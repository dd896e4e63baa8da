//! Every line of working that a report prints is worked again from its own text, as a reader with a calculator would.

use std::collections::BTreeSet;
use std::iter::Peekable;
use std::vec::IntoIter;

use crate::support::{Folder, files_under, repository};

/// The size of each printed unit in SI, the longer spellings first.
const UNITS: [(&str, f64); 18] = [
    ("kgf/cm²", 98_066.5),
    ("kgf/m²", 9.806_65),
    ("tf·m", 9_806.65),
    ("tf/m", 9_806.65),
    ("kN·m", 1e3),
    ("kN/m", 1e3),
    ("cm²", 1e-4),
    ("MPa", 1e6),
    ("kPa", 1e3),
    ("m²", 1.0),
    ("tf", 9_806.65),
    ("kN", 1e3),
    ("cm", 0.01),
    ("mm", 1e-3),
    ("m", 1.0),
    ("s", 1.0),
    ("%", 0.01),
    ("", 1.0),
];

/// All that a rounded number may stand for. This is the only tolerance: half of the last digit printed.
#[derive(Clone, Copy, Debug)]
struct Interval(f64, f64);

impl Interval {
    fn combine(self, other: Self, operation: fn(f64, f64) -> f64) -> Self {
        let corners = [(self.0, other.0), (self.0, other.1), (self.1, other.0), (self.1, other.1)];
        let values = corners.map(|(a, b)| operation(a, b));
        Self(values.into_iter().fold(f64::INFINITY, f64::min), values.into_iter().fold(f64::NEG_INFINITY, f64::max))
    }

    fn map(self, rising: impl Fn(f64) -> f64) -> Self {
        Self(rising(self.0), rising(self.1))
    }
}

#[derive(Debug)]
enum Token {
    /// With the size of its unit.
    Number(Interval, f64),
    Sign(&'static str),
}

/// The numbers that stand in the formula's symbolic form too are its constants, and exact.
fn tokens(text: &str, constants: &BTreeSet<&str>) -> Vec<Token> {
    let mut found = Vec::new();
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let signs = ["min(", "max(", "exp(", "√(", "(", ")", "²", ",", "·", "/", "+", "−"];
        if let Some(sign) = signs.into_iter().find(|sign| rest.starts_with(sign)) {
            found.push(Token::Sign(sign));
            rest = rest[sign.len()..].trim_start();
            continue;
        }
        let (digits, after) = rest.split_at(rest.find(|c| !"-0123456789.".contains(c)).unwrap_or(rest.len()));
        let number: f64 = digits.parse().unwrap_or_else(|_| panic!("cannot read {rest:?} in {text}"));
        let (unit, size) = UNITS.into_iter().find(|(unit, _)| after.trim_start().starts_with(unit)).unwrap();
        let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let is_exact = constants.contains(digits) && !after.starts_with('\u{a0}');
        let half = if is_exact { 0.0 } else { 0.5 / 10_f64.powi(decimals as i32) };
        found.push(Token::Number(Interval((number - half) * size, (number + half) * size), size));
        rest = after.trim_start()[unit.len()..].trim_start();
    }
    found
}

struct Calculator(Peekable<IntoIter<Token>>);

impl Calculator {
    fn takes(&mut self, wanted: &str) -> bool {
        self.0.next_if(|token| matches!(token, Token::Sign(sign) if *sign == wanted)).is_some()
    }

    fn sum(&mut self) -> Interval {
        let mut total = self.product();
        loop {
            total = match () {
                () if self.takes("+") => total.combine(self.product(), |a, b| a + b),
                () if self.takes("−") => total.combine(self.product(), |a, b| a - b),
                () => return total,
            };
        }
    }

    fn product(&mut self) -> Interval {
        let mut total = self.factor();
        loop {
            total = match () {
                () if self.takes("·") => total.combine(self.factor(), |a, b| a * b),
                () if self.takes("/") => match self.factor() {
                    Interval(low, high) if low <= 0.0 && high >= 0.0 => Interval(f64::MIN, f64::MAX),
                    divisor => total.combine(divisor, |a, b| a / b),
                },
                () => return total,
            };
        }
    }

    fn factor(&mut self) -> Interval {
        let opening = match self.0.next().unwrap() {
            Token::Number(number, _) => return number,
            Token::Sign("−") => return Interval(0.0, 0.0).combine(self.factor(), |a, b| a - b),
            Token::Sign(opening) => opening,
        };
        let unit = if let Some(Token::Number(_, size)) = self.0.peek() { *size } else { 1.0 };
        let inner = self.sum();
        let value = match opening {
            "min(" if self.takes(",") => inner.combine(self.sum(), f64::min),
            "max(" if self.takes(",") => inner.combine(self.sum(), f64::max),
            "exp(" => inner.map(f64::exp),
            // The codes take the root of a strength's number, and keep its unit.
            "√(" => inner.map(|number| (number / unit).sqrt() * unit),
            "(" => inner,
            other => panic!("unexpected {other}"),
        };
        assert!(self.takes(")"));
        if self.takes("²") { value.combine(value, |a, b| a * b) } else { value }
    }
}

fn evaluate(text: &str, constants: &BTreeSet<&str>) -> Interval {
    let mut calculator = Calculator(tokens(text, constants).into_iter().peekable());
    let value = calculator.sum();
    assert!(calculator.0.next().is_none(), "left over in {text}");
    value
}

/// Nothing for a line that only states a value.
fn adds_up(line: &str) -> Option<bool> {
    let [_, symbols, numbers, result] = line.split(" = ").collect::<Vec<_>>()[..] else { return None };
    let constants = symbols.split(|c: char| !c.is_alphanumeric() && c != '.').collect();
    let (worked, printed) = (evaluate(numbers, &constants), evaluate(result, &BTreeSet::new()));
    Some(worked.0 <= printed.1 && printed.0 <= worked.1)
}

fn lines_of_working(html: &str) -> Vec<String> {
    let asides = html.split(r#"<aside class="working">"#).skip(1).map(|rest| rest.split("</aside>").next().unwrap());
    let untagged =
        |line: &str| line.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text)).collect();
    asides.flat_map(|aside| aside.split("</p>")).map(untagged).collect()
}

#[track_caller]
fn worked_lines(folder: &Folder, command: &str) -> Vec<String> {
    let mut worked = Vec::new();
    for units in ["mks", "si"] {
        let run = folder.run(&format!("{command} --units {units} -o working.html"));
        assert_eq!(run.code, 0, "{}", run.err);
        for line in lines_of_working(&folder.read("working.html")) {
            let Some(is_right) = adds_up(&line) else { continue };
            assert!(is_right, "{line}");
            worked.push(line);
        }
    }
    worked
}

#[test]
fn a_wrong_line_is_caught() {
    let line = |result: &str| format!("V = 0.55 · Vm = 0.55 · 12.82\u{a0}tf = {result}\u{a0}tf");
    assert_eq!([adds_up(&line("7.05")), adds_up(&line("7.06"))], [Some(true), Some(false)]);
}

#[test]
fn every_printed_line_of_every_example_gives_its_printed_result() {
    for examples in ["field-data", "tests/format-1"] {
        for file in files_under(&repository(examples)) {
            let Some(name) = file.strip_suffix("/project.toml") else { continue };
            let lines = worked_lines(&Folder::empty().with_all(&format!("{examples}/{name}")), "report .");
            assert!(lines.len() >= 4, "{name} shows next to no working");
        }
    }
}

#[test]
fn so_does_every_line_of_a_single_member() {
    let folder = Folder::empty().with_all("tests/members");
    for kind in ["beam", "column", "wall", "slab", "stair", "footing"] {
        assert!(!worked_lines(&folder, &format!("member {kind} {kind}.csv")).is_empty(), "{kind}");
    }
}

#[test]
fn a_retrofitted_wall_shows_how_its_strength_was_reached() {
    for (measure, symbol) in
        [(r#"kind = "mesh-jacket", faces = 2, thickness = "3 cm""#, "Vm,j"), (r#"kind = "confine""#, "As,req")]
    {
        let project = Folder::lodge().read("project.toml");
        let existing = project.split("[[alternatives]]").next().unwrap();
        let retrofit =
            format!("{existing}[[alternatives]]\nname = \"A\"\nmeasures = [{{ {measure}, walls = \"all\" }}]\n");
        let lines = worked_lines(&Folder::lodge().with("project.toml", retrofit), "report .");
        assert!(lines.iter().any(|line| line.starts_with(symbol)), "{measure}");
    }
}
