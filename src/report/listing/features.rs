//! The list as JSON, and as GeoJSON (RFC 7946).

use std::io::{self, Write};

use serde_json::Value as Json;

use super::columns::{COLUMNS, rounded};
use super::parallel::in_parts;
use crate::screening::{Entry, Screening};

fn object(out: &mut Vec<u8>, screening: &Screening, entry: &Entry) -> io::Result<()> {
    for (at, (key, values)) in COLUMNS.iter().enumerate() {
        [if at == 0 { "{\"" } else { ",\"" }, key, "\":"].iter().for_each(|part| out.extend(part.as_bytes()));
        match values.of(screening, entry) {
            Some(field) => field.write(out)?,
            None => out.extend(b"null"),
        }
    }
    out.write_all(b"}")
}

/// The keys of `summary`, and then `buildings`, one to a line.
pub fn json(screening: &Screening, summary: &Json, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "{},\n  \"buildings\": [", format!("{summary:#}").trim_end_matches('}').trim_end())?;
    in_parts(screening, out, |out, entry, is_first| {
        out.write_all(if is_first { b"\n    " } else { b",\n    " })?;
        object(out, screening, entry)
    })?;
    out.write_all(b"\n  ]\n}\n")
}

/// A building with no position is a feature with no geometry, so that it stays in the table.
pub fn geojson(screening: &Screening, out: &mut dyn Write) -> io::Result<()> {
    out.write_all(br#"{"type":"FeatureCollection","features":["#)?;
    in_parts(screening, out, |out, entry, is_first| {
        write!(out, "{}\n{{\"type\":\"Feature\",\"geometry\":", if is_first { "" } else { "," })?;
        match entry.location.position.map(|at| [at.longitude, at.latitude].map(|degrees| rounded(degrees, 7))) {
            Some([x, y]) => write!(out, r#"{{"type":"Point","coordinates":[{x},{y}]}}"#)?,
            None => out.write_all(b"null")?,
        }
        out.write_all(br#","properties":"#)?;
        object(out, screening, entry)?;
        out.write_all(b"}")
    })?;
    out.write_all(b"\n]}\n")
}
