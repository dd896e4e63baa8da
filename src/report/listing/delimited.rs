//! The list as CSV.

use std::borrow::Cow;
use std::io::{self, Write};

use super::columns::{COLUMNS, Field, origin};
use super::parallel::in_parts;
use crate::screening::{Entry, Screening};

/// A spreadsheet runs a cell that starts like a formula. One set to part cells at semicolons starts one after each.
fn as_text(text: &str) -> Cow<'_, str> {
    let is_formula = |part: &str| part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
    if !is_formula(text) && !text.bytes().any(|byte| byte == b';' || byte.is_ascii_control()) {
        return text.into();
    }
    let plain = text.replace(char::is_control, " ");
    plain.split_inclusive(';').flat_map(|part| [if is_formula(part) { "'" } else { "" }, part]).collect()
}

fn write_text(out: &mut Vec<u8>, text: &str) -> io::Result<()> {
    let text = as_text(text);
    if text.bytes().any(|byte| matches!(byte, b',' | b';' | b'"')) {
        write!(out, "\"{}\"", text.replace('"', "\"\""))
    } else {
        out.write_all(text.as_bytes())
    }
}

pub fn csv(screening: &Screening, out: &mut dyn Write) -> io::Result<()> {
    let is_ascii = |entry: &Entry| {
        let typed = [entry.name.as_deref(), entry.district(), entry.reason()];
        typed.iter().flatten().all(|text| text.is_ascii()) && (!screening.is_full || origin(entry).is_ascii())
    };
    // Without the mark Excel garbles accents.
    let mark = if screening.entries.iter().all(is_ascii) { "" } else { "\u{feff}" };
    writeln!(out, "{mark}{}", COLUMNS.iter().map(|column| column.0).collect::<Vec<&str>>().join(","))?;
    in_parts(screening, out, |out, entry, _| {
        for (at, (_, values)) in COLUMNS.iter().enumerate() {
            match values.of(screening, entry) {
                Some(Field::Text(text)) => write_text(out, &text)?,
                Some(other) => other.write(out)?,
                None => {}
            }
            out.push(if at + 1 == COLUMNS.len() { b'\n' } else { b',' });
        }
        Ok(())
    })
}
