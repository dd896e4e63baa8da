//! The kinds of file that a report is written as.

use crate::base::keyword::keywords;

keywords! {
    /// A kind of file that a report is written as.
    #[non_exhaustive]
    pub enum Format in "format" {
        /// A4 pages with embedded fonts.
        Pdf = "pdf",
        /// For Word, to edit before signing.
        Docx = "docx",
        /// One file that works offline, with plans to explore.
        Html = "html",
        /// The engineer's tables as numbers, and the budget with live sums.
        Xlsx = "xlsx",
        /// The drawings, in layers and in metres.
        Dxf = "dxf",
    }
}
