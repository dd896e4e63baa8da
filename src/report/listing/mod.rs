//! The list of screened buildings, which may have millions of rows: its columns, and the files that hold it.

mod columns;
mod delimited;
mod features;
mod parallel;
mod parquet;
mod workbook;

pub use columns::origin;
pub use delimited::csv;
pub use features::{geojson, json};
pub use parquet::parquet;
pub use workbook::xlsx;
