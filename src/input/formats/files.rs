//! Where input comes from: the disk, or memory. Every file that is read goes through [`Files`].

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::panic::RefUnwindSafe;
use std::path::{Component, Path, PathBuf};

use super::reach::{self, Reach};
use crate::base::diagnostic::Diagnostic;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EntryKind {
    File,
    Folder,
    /// A pipe or a device.
    Other,
}

pub trait Files: Debug + Send + Sync + RefUnwindSafe {
    /// A file's bytes. One of more than `max` fails with [`ErrorKind::FileTooLarge`].
    fn read(&self, path: &Path, max: u64) -> io::Result<Vec<u8>>;

    /// What stands at a path once links are followed, if anything does.
    fn kind(&self, path: &Path) -> Option<EntryKind>;

    /// What a folder holds, in no set order. Nothing if it cannot be listed.
    fn list(&self, folder: &Path) -> Vec<PathBuf>;

    fn is_link(&self, path: &Path) -> bool;

    /// Whether a file of `folder` may name `path`, which need not exist.
    fn admit(&self, folder: &Path, path: &Path) -> Result<(), Diagnostic>;

    fn is_file(&self, path: &Path) -> bool {
        self.kind(path) == Some(EntryKind::File)
    }

    fn is_folder(&self, path: &Path) -> bool {
        self.kind(path) == Some(EntryKind::Folder)
    }
}

/// The machine's own files.
#[derive(Clone, Copy, Debug, Default)]
pub struct Disk {
    pub reach: Reach,
}

impl Files for Disk {
    fn read(&self, path: &Path, max: u64) -> io::Result<Vec<u8>> {
        let file = File::open(path)?;
        let size = file.metadata()?.len();
        if size > max {
            return Err(ErrorKind::FileTooLarge.into());
        }
        // A pipe or a device states no size.
        let mut bytes = Vec::with_capacity(size as usize + 1);
        if file.take(max + 1).read_to_end(&mut bytes)? as u64 > max {
            return Err(ErrorKind::FileTooLarge.into());
        }
        Ok(bytes)
    }

    fn kind(&self, path: &Path) -> Option<EntryKind> {
        Some(match path.metadata().ok()? {
            found if found.is_file() => EntryKind::File,
            found if found.is_dir() => EntryKind::Folder,
            _ => EntryKind::Other,
        })
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect()
    }

    fn is_link(&self, path: &Path) -> bool {
        path.is_symlink()
    }

    fn admit(&self, folder: &Path, path: &Path) -> Result<(), Diagnostic> {
        self.reach.admit(folder, path)
    }
}

/// Files held in memory, collected from their paths and bytes. A folder exists if a file is under it.
#[derive(Clone, Debug, Default)]
pub struct Memory(BTreeMap<PathBuf, Vec<u8>>);

/// With `.` and `..` resolved, so that a file has one path.
fn normalized(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if plain.file_name().is_some() => _ = plain.pop(),
            _ => plain.push(part),
        }
    }
    plain
}

impl<P: AsRef<Path>, B: Into<Vec<u8>>> FromIterator<(P, B)> for Memory {
    fn from_iter<I: IntoIterator<Item = (P, B)>>(files: I) -> Self {
        Self(files.into_iter().map(|(path, bytes)| (normalized(path.as_ref()), bytes.into())).collect())
    }
}

impl Files for Memory {
    fn read(&self, path: &Path, max: u64) -> io::Result<Vec<u8>> {
        let bytes = self.0.get(&normalized(path)).ok_or(ErrorKind::NotFound)?;
        if bytes.len() as u64 > max { Err(ErrorKind::FileTooLarge.into()) } else { Ok(bytes.clone()) }
    }

    fn kind(&self, path: &Path) -> Option<EntryKind> {
        let path = normalized(path);
        // What is under a folder sorts right after it.
        let (next, _) = self.0.range(path.clone()..).next().filter(|(next, _)| next.starts_with(&path))?;
        Some(if *next == path { EntryKind::File } else { EntryKind::Folder })
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        let plain = normalized(folder);
        let names: BTreeSet<_> =
            self.0.keys().filter_map(|path| path.strip_prefix(&plain).ok()?.iter().next()).collect();
        names.into_iter().map(|name| folder.join(name)).collect()
    }

    fn is_link(&self, _: &Path) -> bool {
        false
    }

    fn admit(&self, folder: &Path, path: &Path) -> Result<(), Diagnostic> {
        if reach::stays_under(folder, path) { Ok(()) } else { Err(reach::leads_outside(folder, path)) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn memory_has_folders_limits_and_the_guard_as_a_disk_does() {
        let files = Memory::from_iter([("a/b/one.csv", "1"), ("a/b/two.csv", "22"), ("./a/b.csv", "333")]);
        let path = Path::new;
        assert_eq!(files.list(path("a")), [path("a/b"), path("a/b.csv")]);
        assert!(files.is_folder(path("a/b")) && files.is_file(path("a/b/../b.csv")));
        assert_eq!(files.kind(path("a/b/one")), None);
        assert_eq!(files.read(path("a/b.csv"), 3).unwrap(), b"333");
        assert_eq!(files.read(path("a/b.csv"), 2).unwrap_err().kind(), ErrorKind::FileTooLarge);
        assert!(files.admit(path("a/b"), path("a/b/one.csv")).is_ok());
        assert!(files.admit(path("a/b"), path("a/b/../b.csv")).is_err());
    }
}
