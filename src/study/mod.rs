//! The whole flow for a project, a sheet or a table of members: the results that every output reads.

pub mod attested;
pub mod block;
mod devices;
mod engineer;
pub mod existing;
pub mod expected;
pub mod findings;
pub mod history;
pub mod indices;
mod members;
pub mod owner;
mod project;
pub mod pushover;
mod search;
pub mod sheet;
mod superseded;
pub mod uncertainty;
mod variant;
mod weakness;

pub use devices::DeviceStudy;
pub use engineer::EngineerStudy;
pub use members::{MemberStudy, Members};
pub use project::{Proposal, Study};
pub use search::{SearchStudy, Stage};
pub use sheet::SheetStudy;
pub use weakness::Weakness;
