//! One test's sheet, with no project.

use crate::base::message::Notes;
use crate::field::materials::Evidence;
use crate::field::{TestKind, Tests};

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
