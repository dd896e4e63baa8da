//! File formats: tables, TOML, drawings and records, with limits on their size.

pub mod ags;
mod decode;
pub mod dxf;
mod fields;
mod frame;
mod grid;
mod guard;
mod header;
pub mod limits;
mod long_table;
mod parquet;
mod picture;
pub mod record;
mod section;
mod table;
mod workbook;

pub use crate::base::reach::Reach;
pub use decode::{fingerprint, read_text};
pub use fields::{Fields, StoreyRange};
pub use grid::Source;
pub use guard::{guarded, hush_guarded};
pub use long_table::LongTable;
pub use picture::Picture;
pub use section::{Section, TomlFile};
pub use table::{Row, Table};
