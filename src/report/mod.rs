//! Results into words, tables and figures, and those into each format.

mod cad;
mod chart;
mod document;
mod docx;
mod drawings;
mod field;
mod html;
pub mod json;
pub mod json_nonlinear;
pub mod listing;
mod localizer;
mod map;
mod markup;
mod pdf;
mod plan;
mod raster;
mod records;
mod reinforcement;
mod scene;
mod sections;
mod svg;
pub mod templates;
pub mod terminal;
mod text;
mod typeface;
mod xlsx;

pub use document::Document;
pub use localizer::Localizer;
pub use sections::screening::{Outlet, Summary};
pub use sections::{
    check_summary, comparison_summary, history_summary, member_sheet, pushover_summary, scaling_summary,
    search_summary, spectrum_summary, test_sheet, uncertainty_summary,
};

use crate::base::diagnostic::{Diagnostic, Error, Place};
use crate::base::keyword::{Keyword, keywords};
use crate::input::project::Project;
use crate::study::Study;
use templates::Templates;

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

pub fn render(document: &Document, format: Format, localizer: &Localizer) -> Result<Vec<u8>, Error> {
    let bytes = match format {
        Format::Pdf => pdf::render(document, localizer).ok_or_else(|| "its fonts or pages were refused".to_owned()),
        Format::Docx => docx::render(document, localizer).map_err(|error| error.to_string()),
        Format::Html => Ok(html::render(document, localizer)),
        Format::Xlsx => xlsx::render(document, localizer).map_err(|error| error.to_string()),
        Format::Dxf if !document.nodes.iter().any(|node| matches!(node, document::Node::Sheet(_))) => {
            return Err(Diagnostic::new("only a project's report has drawings for DXF", "choose another format")
                .at(Place::default()));
        }
        Format::Dxf => cad::render(document, localizer).map_err(|error| error.to_string()),
    };
    localizer.diagnostic.get().cloned().map_or(Ok(()), Err)?;
    bytes.map_err(|why| unwritten(format, &why))
}

fn unwritten(format: Format, why: &str) -> Error {
    Diagnostic::new(
        format!("the {} could not be made: {why}", format.key()),
        "try another format, and please report it",
    )
    .at(Place::default())
}

/// A project's report, with its own templates if it has any. Tables and drawings are always the engineer's.
pub fn of_project(
    project: &Project,
    study: &Study,
    audience: Audience,
    format: Format,
    localizer: Localizer,
) -> Result<Vec<u8>, Error> {
    let templates =
        project.particulars.templates.as_deref().map(|folder| Templates::open(&project.files, folder)).transpose()?;
    let localizer = localizer.with(templates.unwrap_or_default());
    let document = match (audience, format) {
        (Audience::Owner, Format::Pdf | Format::Docx | Format::Html) => {
            sections::owner::write(project, study, &localizer)?
        }
        _ => sections::technical::write(project, study, format, &localizer)?,
    };
    render(&document, format, &localizer)
}
