//! Where a member's calculation is written: its checks, named results and drawing.

use crate::assess::checks::check::{Check, Checks, Rule};
use crate::assess::checks::limit::Mechanism;
use crate::base::message::{Arg, Message};
use crate::base::units::{Force, Length, Moment, Quantity, Value};
use crate::base::working::Step;
use crate::codes::e060::section::Section;
use crate::model::Spot;
use crate::model::members::FactoredForce;

/// A named result.
#[derive(Clone, Debug)]
pub struct Figure {
    /// In JSON.
    pub key: &'static str,
    /// A symbol, or the key of a heading.
    pub heading: &'static str,
    pub value: Arg,
}

#[derive(Clone, Debug)]
pub struct Drawing {
    pub section: Section,
    /// From the faces to the hoop, if it has one.
    pub hoop: Option<Length>,
    /// For an interaction diagram, each combination's axial load and its moments along the width and the depth.
    pub loads: Vec<(Force, [Moment; 2])>,
}

pub struct Sheet<'a> {
    pub checks: &'a mut Checks,
    pub spot: Spot,
    /// What keeps every check from passing.
    pub unknown: Option<Message>,
    pub figures: Vec<Figure>,
    pub drawing: Option<Drawing>,
    /// The least share of the earthquake at which a strength is reached.
    pub margin: Option<(f64, Mechanism)>,
    /// The same along each side of a column that shears before it hinges.
    pub brittle: [Option<f64>; 2],
    /// Mn at the bottom and top of a beam, or along the width and depth of a column or wall under its least load.
    pub strengths: Option<[Moment; 2]>,
    /// A wall's Mn / Mua, and its Vn.
    pub hinge: Option<(f64, Force)>,
}

impl<'a> Sheet<'a> {
    pub fn new(checks: &'a mut Checks, spot: Spot, unknown: Option<Message>) -> Self {
        Self {
            checks,
            spot,
            unknown,
            figures: Vec::new(),
            drawing: None,
            margin: None,
            brittle: [None; 2],
            strengths: None,
            hinge: None,
        }
    }

    pub fn note<A: Into<Arg>>(&mut self, key: &'static str, heading: &'static str, value: impl FnOnce() -> A) {
        if self.checks.keeps_working() {
            self.figures.push(Figure { key, heading, value: value().into() });
        }
    }

    pub fn draw(&mut self, drawing: impl FnOnce() -> Drawing) {
        self.drawing = self.checks.keeps_working().then(drawing);
    }

    pub fn compare<V: Into<Value>>(
        &mut self,
        rule: Rule,
        sides: (V, V),
        working: impl FnOnce() -> Vec<Step>,
    ) -> &mut Check {
        self.checks.compare(rule, self.spot.clone(), sides, working).unless_missing(self.unknown.clone())
    }

    /// A comparison with no more working than its two sides.
    pub fn at_most<V: Into<Value>>(
        &mut self,
        rule: Rule,
        (lesser, a): (&'static str, V),
        (greater, b): (&'static str, V),
    ) {
        let a: Value = a.into();
        let b: Value = b.into();
        self.checks
            .compare(rule, self.spot.clone(), (a, b), || vec![Step::stated(lesser, a), Step::stated(greater, b)]);
    }

    pub fn skip(&mut self, rule: Rule, demand: Option<impl Into<Value>>, missing: &'static str) {
        self.checks.skip(rule, self.spot.clone(), missing).demand = demand.map(Into::into);
    }

    pub fn lacks(&mut self, rule: Rule, missing: &'static str) {
        self.skip(rule, None::<Value>, missing);
    }

    pub fn fails(&mut self, rule: Rule, why: impl Into<Message>) {
        self.checks.holds(rule, self.spot.clone(), false, why.into());
    }

    /// Keeps the least margin.
    pub fn bears<Q: Quantity>(&mut self, factored: FactoredForce<Q>, strength: Q, mechanism: Mechanism) {
        if let Some(index) = margin(factored, strength) {
            self.margin = self.margin.filter(|min| min.0 <= index).or(Some((index, mechanism)));
        }
    }
}

/// How far the earthquake could grow, or must shrink, for a force to meet a strength.
pub fn margin<Q: Quantity>(factored: FactoredForce<Q>, strength: Q) -> Option<f64> {
    let quake = factored.quake.si().abs();
    (quake > 1e-6).then(|| (1.0 + (strength.si() - factored.total.si()) / quake).max(0.0))
}
