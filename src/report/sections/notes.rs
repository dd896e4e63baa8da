//! The warnings and assumptions at the foot of a sheet.

use crate::base::message::Notes;
use crate::report::writer::{Medium, Writer};

/// On the terminal, warnings go elsewhere.
pub fn notes(out: &mut Writer<'_>, notes: &Notes) {
    for (title, list, shown) in [
        ("heading.warnings", &notes.warnings, out.medium == Medium::Print),
        ("heading.assumptions", &notes.assumptions, true),
    ] {
        if shown && !list.is_empty() {
            out.topic(title);
            out.bullets(list.clone());
        }
    }
}
