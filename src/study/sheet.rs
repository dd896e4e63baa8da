//! One test's sheet, with no project.

use crate::base::message::Notes;
use crate::codes::e070;
use crate::field::materials::Evidence;
use crate::field::{Property, TestKind, Tests};

/// One sheet with no project.
#[derive(Clone, Debug)]
pub struct SheetStudy {
    pub kind: TestKind,
    pub tests: Tests,
    pub evidence: Vec<Evidence>,
    pub notes: Notes,
}

impl SheetStudy {
    pub fn new(kind: TestKind, tests: Tests, mut notes: Notes) -> Self {
        Self { kind, evidence: Evidence::of_each(&tests.readings(), &mut notes), tests, notes }
    }
}

/// The class of E.070 that tested units reach.
pub fn brick_class(tests: &Evidence) -> Option<&'static str> {
    e070::brick_class(tests.characteristic()).filter(|_| tests.property == Property::Fb)
}
