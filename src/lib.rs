//! Assess and retrofit existing masonry buildings under the Peruvian codes.
//!
//! ```
//! use pirca::{Format, Language, Project, Verdict};
//!
//! let project = Project::load("field-data/trujillo-lodge")?;
//! let assessment = project.assess()?;
//! assert_eq!(assessment.verdict, Verdict::Fail);
//! for alternative in project.compare()? {
//!     println!("{}: index {:.2}", alternative.name, alternative.assessment.safety_index);
//! }
//! let pdf = project.render(Format::Pdf, Language::English)?;
//! assert!(pdf.starts_with(b"%PDF"));
//! # Ok::<(), pirca::Error>(())
//! ```

mod analysis;
mod api;
mod assess;
mod base;
mod cli;
mod codes;
mod field;
mod input;
mod model;
mod report;
mod retrofit;
mod screening;
mod study;

pub use api::{Alternative, Assessment, Check, Project, Warning};
pub use assess::{Status, Verdict};
pub use base::diagnostic::Error;
pub use cli::run;
pub use input::project::Language;
pub use model::Direction;
pub use report::{Audience, Format};
