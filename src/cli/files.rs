//! Files that are written whole or not at all.

use std::io::{BufWriter, Write};
use std::path::Path;
use std::sync::Arc;

use crate::base::diagnostic::{Diagnostic, Error, Place};
use crate::base::keyword::Keyword;
use crate::input::formats::{Disk, Source};

pub fn format_of<F: Keyword>(path: &Path) -> Result<F, Error> {
    let extension = path.extension().unwrap_or_default().to_string_lossy();
    F::named(&extension).ok_or_else(|| {
        Diagnostic::new(
            "the file's extension names no format that Pirca writes",
            format!("end its name in .{}", F::keys().join(", .")),
        )
        .at(Place::file(path))
    })
}

pub fn unwritable(path: &Path, error: &std::io::Error) -> Error {
    let help = "check that its folder exists, that you may write there, and that no program has the file open";
    Diagnostic::new(format!("cannot write: {}", error.kind()), help).at(Place::file(path))
}

pub fn write_whole(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    write_with(path, |file| file.write_all(bytes))
}

/// Writes beside the target and then renames, so that a failure leaves an earlier file as it was.
pub fn write_with(path: &Path, fill: impl FnOnce(&mut dyn Write) -> std::io::Result<()>) -> Result<(), Error> {
    let write = || -> std::io::Result<()> {
        // A link keeps pointing at the new file.
        let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let folder = target.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut file = tempfile::Builder::new()
            .prefix(".pirca")
            .make_in(folder, |temporary| std::fs::File::create_new(temporary))?;
        let mut buffered = BufWriter::new(file.as_file_mut());
        fill(&mut buffered)?;
        buffered.into_inner()?;
        file.as_file().sync_all()?;
        file.persist(&target)?;
        Ok(())
    };
    write().map_err(|error| unwritable(path, &error))
}

/// Refuses to write over an input, such as a project's own workbook or drawing.
pub fn spare<'a>(output: &Path, inputs: impl IntoIterator<Item = &'a Path>) -> Result<(), Error> {
    let is_input = output
        .canonicalize()
        .is_ok_and(|output| inputs.into_iter().any(|path| path.canonicalize().is_ok_and(|path| path == output)));
    if is_input {
        Err(Diagnostic::new("this would replace one of the input files", "write to another file")
            .at(Place::file(output)))
    } else {
        Ok(())
    }
}

/// Files by their names in a folder, none of which may exist.
pub fn write_new(folder: &Path, files: &[(String, Vec<u8>)]) -> Result<(), Error> {
    if let Some((name, _)) = files.iter().find(|(name, _)| folder.join(name).exists()) {
        return Err(Diagnostic::new("this file exists, and would be overwritten", "choose a new or empty folder")
            .at(Place::file(&folder.join(name))));
    }
    files.iter().try_for_each(|(name, bytes)| {
        let path = folder.join(name);
        std::fs::create_dir_all(path.parent().unwrap_or(folder)).map_err(|error| unwritable(folder, &error))?;
        write_whole(&path, bytes)
    })
}

pub fn source(reference: &Path) -> Source {
    Source::new(Arc::new(Disk::default()), Path::new(""), &reference.to_string_lossy())
}
