//! The whole flow for a project: materials, the building as it is, and each alternative.

mod case;
mod members;
mod project;
mod search;
mod sheet;
pub mod uncertainty;
mod variant;

pub use case::Case;
pub use members::{MemberStudy, Members};
pub use project::{Proposal, Study};
pub use search::{SearchStudy, Stage};
pub use sheet::SheetStudy;
