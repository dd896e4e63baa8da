//! `[blocks.etabs]`: wall forces from an ETABS "Pier Forces" table, as it is exported.

use std::collections::HashMap;

use crate::base::diagnostic::Diagnostic;
use crate::base::keyword::{fold, keywords};
use crate::base::message::{Name, msg};
use crate::base::units::{Force, Moment, kn, kn_m};
use crate::codes::e070::MODERATE_SHARE;
use crate::input::formats::limits::TableLimits;
use crate::input::formats::{Fields, Row, Section, Table};
use crate::model::{ImportedForces, Level, Wall};

const COLUMNS: &[&str] = &[
    "pier",
    "story|storey|piso",
    "case|output case|load case/combo|load case|load",
    "location|loc",
    "p",
    "v2",
    "m3",
    "case type",
    "step type",
    "step number",
    "step label",
    "v3",
    "t",
    "m2",
];

keywords! {
    enum Earthquake in "earthquake" { Moderate = "moderate" | "moderado", Severe = "severe" | "severo" }
}

/// One pier on one storey under one case, over all its rows.
#[derive(Clone, Copy, Default)]
struct Extremes {
    /// The least and the most compression at the foot.
    axial: Option<(Force, Force)>,
    shear: Force,
    moment: Moment,
}

/// By pier, storey and case.
type Export = HashMap<[Name; 3], Extremes>;

fn add(row: &Row<'_>, export: &mut Export) -> Option<()> {
    let [pier, storey, case, location] = ["pier", "story", "case", "location"].map(|key| row.name(key));
    let [p, v2] = ["p", "v2"].map(|key| row.quantity(key, kn(-1e6)..=kn(1e6)));
    let m3: Moment = row.quantity("m3", kn_m(-1e7)..=kn_m(1e7))?;
    // Older versions append the step to the case's name.
    let case = case?;
    let case = Name::from(
        case.trim_end_matches(" Max").trim_end_matches(" Min").trim_end_matches(" MAX").trim_end_matches(" MIN"),
    );
    let envelope = export.entry([pier?, storey?, case]).or_default();
    (envelope.shear, envelope.moment) = (envelope.shear.max(v2?.abs()), envelope.moment.max(m3.abs()));
    if fold(&location?) == "bottom" {
        // ETABS has compression negative.
        let pressed = -p?;
        envelope.axial =
            Some(envelope.axial.map_or((pressed, pressed), |(min, max)| (min.min(pressed), max.max(pressed))));
    }
    Some(())
}

fn distinct(export: &Export, part: usize) -> Vec<&str> {
    let mut names: Vec<&str> = export.keys().map(|key| &*key[part]).collect();
    names.sort_unstable();
    names.dedup();
    names
}

/// The export's name for each storey: as listed, or by the number that ends it.
fn storey_names(section: &Section<'_>, listed: Option<Vec<Name>>, known: &[&str], count: usize) -> Option<Vec<Name>> {
    let number = |name: &str| name[name.trim_end_matches(|c: char| c.is_ascii_digit()).len()..].parse::<usize>().ok();
    let numbered = |wanted: usize| {
        if let [only] = known.iter().filter(|name| number(name) == Some(wanted)).collect::<Vec<&&str>>()[..] {
            Some(Name::from(*only))
        } else {
            None
        }
    };
    listed.or_else(|| (1..=count).map(numbered).collect()).filter(|names| names.len() == count).or_else(|| {
        section.refuse(
            "storeys",
            format!("the block's {count} storeys cannot be matched with the export's"),
            format!("list them from the ground up, out of: {}", known.join(", ")),
        )
    })
}

/// One entry for each wall. `walls` is none where their own table was invalid.
pub fn read(section: &Section<'_>, walls: Option<&[Wall]>) -> Option<Vec<ImportedForces>> {
    let source = section.source("file");
    let earthquake: Option<Earthquake> = section.keyword("earthquake");
    let gravity = section.names("pg");
    let seismic = section.names("seismic");
    let service = section.names_if_given("pm");
    let listed = section.names_if_given("storeys");
    let table = Table::open_within(&source?, COLUMNS, TableLimits::EXPORT, section.log())?;
    let mut export = Export::new();
    table.read(|row| add(&row, &mut export))?;
    let (gravity, seismic, walls) = (gravity?, seismic?, walls?);
    let storeys =
        storey_names(section, listed, &distinct(&export, 1), walls.iter().map(|wall| wall.level.number()).max()?)?;
    let named = [
        ("pg", 2, &gravity[..]),
        ("pm", 2, service.as_deref().unwrap_or_default()),
        ("seismic", 2, &seismic[..]),
        ("storeys", 1, &storeys[..]),
    ];
    section.log().read_all(
        named.into_iter().flat_map(|(key, part, names)| names.iter().map(move |name| (key, part, name))),
        |(key, part, name)| {
            let known = distinct(&export, part);
            known.contains(&&**name).then_some(()).or_else(|| {
                section.reject(key, Diagnostic::unknown(["", "storey", "load case"][part], name, &known));
                None
            })
        },
    )?;
    let is_wall =
        |[pier, storey, _]: &[Name; 3]| walls.iter().any(|wall| wall.name == *pier && storeys[wall.level.0] == *storey);
    let unused: Export = export
        .iter()
        .filter(|(key, _)| storeys.contains(&key[1]) && !is_wall(key))
        .map(|(key, envelope)| (key.clone(), *envelope))
        .collect();
    if !unused.is_empty() {
        section.log().warn(msg!("warning.piers-unused", piers = distinct(&unused, 0)));
    }
    let share = if earthquake? == Earthquake::Severe { MODERATE_SHARE } else { 1.0 };
    section.log().read_all(walls, |wall| {
        let Wall { name, level: Level(level), .. } = wall;
        let under = |cases: &[Name]| -> Option<Vec<Extremes>> {
            let found = |case: &Name| {
                export
                    .get(&[name.clone(), storeys[*level].clone(), case.clone()])
                    .copied()
                    .filter(|envelope| envelope.axial.is_some())
            };
            cases.iter().map(found).collect::<Option<Vec<Extremes>>>().or_else(|| {
                section.refuse(
                    "file",
                    format!("the export lacks the bottom of pier {name} on {}, in some case", storeys[*level]),
                    "label the piers as the walls are named, and export them all",
                )
            })
        };
        let (under_earthquake, loaded) = (under(&seismic)?, under(&gravity)?);
        let pg: Force = loaded.iter().filter_map(|case| case.axial).map(|axial| axial.0).sum();
        let pm: Option<Force> = service
            .as_ref()
            .and_then(|cases| Some(under(cases)?.iter().filter_map(|case| case.axial).map(|axial| axial.1).sum()));
        if pg < kn(0.0) {
            section.log().warn(msg!("warning.pier-in-tension", wall = name, storey = level + 1));
        }
        let (ve, me) = under_earthquake
            .iter()
            .fold(Default::default(), |max: (Force, Moment), case| (max.0.max(case.shear), max.1.max(case.moment)));
        Some(ImportedForces {
            pg: pg.max(kn(0.0)),
            pm: pm.map(|pm| pm.max(pg).max(kn(0.0))),
            ve: share * ve,
            me: share * me,
        })
    })
}
