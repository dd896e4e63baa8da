//! Whole projects, read from memory.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Project;
use super::alternatives::to_toml;
use crate::base::diagnostic::{Error, Position};
use crate::input::formats::files::Memory;
use crate::input::formats::{Disk, Files, Reach};

/// No such folder is on the disk, so a read that went there would fail.
const FOLDER: &str = "in-memory";

fn example(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

/// Every file of an example, by its path inside it.
fn files_of(name: &str) -> Vec<(PathBuf, Vec<u8>)> {
    let (root, disk) = (example(name), Disk::default());
    let (mut waiting, mut files) = (disk.list(&root), Vec::new());
    while let Some(path) = waiting.pop() {
        if disk.is_folder(&path) {
            waiting.extend(disk.list(&path));
        } else {
            files.push((path.strip_prefix(&root).unwrap().to_owned(), std::fs::read(&path).unwrap()));
        }
    }
    files
}

fn open(files: Vec<(PathBuf, Vec<u8>)>) -> Result<Project, Error> {
    let memory: Memory = files.into_iter().map(|(path, bytes)| (Path::new(FOLDER).join(path), bytes)).collect();
    Project::open(&(Arc::new(memory) as Arc<dyn Files>), Path::new(FOLDER), None)
}

/// An example whose `project.toml` is changed.
fn edited(name: &str, edit: impl Fn(&str) -> String) -> Vec<(PathBuf, Vec<u8>)> {
    let mut files = files_of(name);
    let (_, bytes) = files.iter_mut().find(|(path, _)| path == Path::new("project.toml")).unwrap();
    *bytes = edit(std::str::from_utf8(bytes).unwrap()).into_bytes();
    files
}

/// Between them, these have test sheets, photographs, a drawing, ETABS's export, a record and a workbook.
#[test]
fn a_project_in_memory_is_the_same_as_in_its_folder() {
    for name in ["wall-list", "plan", "imported-forces", "frame", "workbook"] {
        let name = format!("tests/format-1/{name}");
        let described = |project: Project, folder: &Path| {
            let records = project.ground_motion.pairs(&*project.files, &mut Default::default()).unwrap().len();
            let Project { site, specs, tests, blocks, alternatives, prices, notes, inputs, fingerprint, .. } = project;
            let all = format!(
                "{:?}",
                (site, specs, tests, blocks, alternatives, prices, notes, inputs, fingerprint, records)
            );
            all.replace(&*folder.to_string_lossy(), "")
        };
        let on_disk = described(Project::load(&example(&name), None, Reach::ProjectFolder).unwrap(), &example(&name));
        assert!(described(open(files_of(&name)).unwrap(), Path::new(FOLDER)) == on_disk, "{name}");
    }
}

#[test]
fn an_error_has_its_file_sheet_row_column_and_key_as_data() {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet().set_name("Pisos").unwrap();
    sheet.write_row(1, 0, ["storey", "height [m]", "clear_height [m]"]).unwrap();
    sheet.write_row(2, 0, ["1-4", "tall", "2.4"]).unwrap();
    let toml = "format = 1\nname = 'A'\nsite = { zone = 4, soil = 'S2', category = 'C' }\n\
        [[blocks]]\nid = 'a'\nstoreys = 'book.xlsx#Pisos'\n  colour = 'red'\n";
    let error = open(vec![("project.toml".into(), toml.into()), ("book.xlsx".into(), book.save_to_buffer().unwrap())])
        .unwrap_err();
    let has = |file: &str, position: Position| {
        error
            .problems()
            .iter()
            .any(|(place, _)| Path::new(&place.file) == Path::new(FOLDER).join(file) && place.position == position)
    };
    let cell = Position::Cell { sheet: Some("Pisos".into()), row: Some(3), column: Some("height [m]".into()) };
    assert!(has("book.xlsx", cell), "{error:?}");
    assert!(has("project.toml", Position::Key { key: "blocks[0].colour".into(), line: 7, column: 3 }), "{error:?}");
    assert!(error.to_string().contains("book.xlsx:3 (sheet \"Pisos\", row 3, column \"height [m]\")"));
}

#[test]
fn written_alternatives_are_read_back_as_the_same_measures() {
    const HOUSE: &str = "field-data/narrow-house";
    // The works that the search may choose and the example's own alternatives lack.
    const OTHERS: &str = r#"
        [[alternatives]]
        name = 'The "rest"'
        measures = [
          { kind = "confine", walls = ["Y1"], recast = true },
          { kind = "concrete-wall", id = "P9", direction = "y", length = "1.1250 m", thickness = "15 cm" },
          { kind = "column-jacket", columns = ["P9"], thickness = "10 cm", material = "concreto-nuevo" },
          { kind = "beam-jacket", beams = ["P9"], thickness = "7.5 cm" },
          { kind = "stiffen-floor", storeys = 3, thickness = "6 cm" },
          { kind = "widen-footing", elements = ["X2"] },
          { kind = "ties", walls = ["X2"], force = "25 kN" },
        ]
    "#;
    let first = open(edited(HOUSE, |toml| format!("{toml}{OTHERS}"))).unwrap();
    let written = to_toml(&first.alternatives, &first.blocks, &first.specs);
    let second = open(edited(HOUSE, |toml| format!("{toml}{written}"))).unwrap();
    let read_back = &second.alternatives[second.alternatives.len() - first.alternatives.len()..];
    for (before, after) in first.alternatives.iter().zip(read_back) {
        assert_eq!((&before.name, before.measures.len()), (&after.name, after.measures.len()));
        for (a, b) in before.measures.iter().zip(&after.measures) {
            assert_eq!((a.block, &a.levels, &a.selection, &a.work), (b.block, &b.levels, &b.selection, &b.work));
        }
    }
}
