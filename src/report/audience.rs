//! Whom a report is written for.

use crate::base::keyword::keywords;

keywords! {
    /// Whom a report is written for.
    #[non_exhaustive]
    pub enum Audience in "audience" {
        /// The whole calculation, with its drawings.
        Engineer = "engineer" | "ingeniero",
        /// At most four pages, with no formulas.
        Owner = "owner" | "propietario",
    }
}
