//! The share of the earthquake at which one check is just met.

use crate::base::keyword::keywords;
use crate::model::Spot;

keywords! {
    pub enum Mechanism in "mechanism" {
        StoreyShear = "storey-shear",
        Cracking = "cracking",
        Drift = "drift",
        OutOfPlane = "out-of-plane",
        Overturning = "overturning",
        Flexure = "flexure",
        Shear = "shear",
        BrittleShear = "brittle-shear", Buckling = "buckling",
        Link = "link", Displacement = "displacement",
Local = "local-mechanism",
Gravity = "gravity",
    }
}

keywords! {
    /// Another run of the assessment, whose results the building must also meet.
    pub enum Rerun in "rerun" { Infills = "infills", FlexibleFloors = "flexible-floors", AsTested = "as-tested" }
}

/// What gives way first, and at what share of the code's earthquake.
#[derive(Clone, Debug)]
pub struct Limit {
    pub index: f64,
    pub mechanism: Mechanism,
    pub spot: Spot,
    /// Whether it counts on unreinforced walls, with the R assumed for them.
    pub estimated: bool,
    /// Whether something unknown could only lower it: the steel of concrete members, confining columns, or drifts.
    pub upper_bound: bool,
    /// The run that found it, unless it is the main one.
    pub rerun: Option<Rerun>,
}

impl Limit {
    /// One member's own limit.
    pub fn local(index: f64, mechanism: Mechanism, spot: Spot) -> Self {
        Self { index, mechanism, spot, estimated: false, upper_bound: false, rerun: None }
    }

    /// Gives way to the limit of another run, if that is lower.
    pub fn absorb(&mut self, other: &Self, rerun: Rerun) {
        if other.index < self.index {
            *self = Self { rerun: Some(rerun), ..other.clone() };
        }
    }

    pub fn lower_to(&mut self, index: f64, mechanism: Mechanism, spot: impl FnOnce() -> Spot) {
        if index < self.index {
            (self.index, self.mechanism, self.spot) = (index, mechanism, spot());
        }
    }
}
