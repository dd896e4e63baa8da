//! The sheet of a sieve analysis.

use super::columns::{SAMPLE, common};
use super::limits;
use crate::base::keyword::fold;
use crate::base::message::{Name, msg};
use crate::base::units::{Length, Mass, Value, grams, mm};
use crate::field::soil::grading::Grading;
use crate::field::soil::limits::Limits;
use crate::field::soil::sieve::{self, BALANCE};
use crate::input::formats::{Fields, Row, Source, Table, ags};
use crate::input::sheets::context::Context;

const COLUMNS: &[&str] = &[
    SAMPLE,
    "dry_mass|masa seca|peso seco|peso inicial|masa inicial|peso total|peso seco inicial",
    "opening|abertura|size|tamano",
    "sieve|tamiz|malla",
    "retained|retenido|peso retenido|masa retenida|mass retained",
    "passing|pasa|que pasa|pasante|porcentaje que pasa",
    limits::LL,
    limits::PL,
    "ll_oven_dried|ll seco al horno",
];
/// ASTM E11 sieve numbers with their openings in mm.
const NUMBERED: &[(u32, f64)] = &[
    (4, 4.75),
    (5, 4.0),
    (6, 3.35),
    (7, 2.8),
    (8, 2.36),
    (10, 2.0),
    (12, 1.7),
    (14, 1.4),
    (16, 1.18),
    (18, 1.0),
    (20, 0.85),
    (25, 0.71),
    (30, 0.6),
    (35, 0.5),
    (40, 0.425),
    (45, 0.355),
    (50, 0.3),
    (60, 0.25),
    (70, 0.212),
    (80, 0.18),
    (100, 0.15),
    (120, 0.125),
    (140, 0.106),
    (170, 0.09),
    (200, 0.075),
    (230, 0.063),
    (270, 0.053),
    (325, 0.045),
    (400, 0.038),
];
/// ASTM E11 sieves named in inches, with their openings in mm.
const IN_INCHES: &[(&str, f64)] = &[
    ("1/4", 6.3),
    ("5/16", 8.0),
    ("3/8", 9.5),
    ("1/2", 12.5),
    ("5/8", 16.0),
    ("3/4", 19.0),
    ("1", 25.0),
    ("11/4", 31.5),
    ("11/2", 37.5),
    ("1.5", 37.5),
    ("2", 50.0),
    ("21/2", 63.0),
    ("2.5", 63.0),
    ("3", 75.0),
    ("31/2", 90.0),
    ("4", 100.0),
];

/// The opening of a sieve typed by name, such as `N° 200` or `3/8"`.
fn named_opening(text: &str, bare_is_number: bool) -> Option<Length> {
    let fractions = text.to_lowercase().replace('½', "1/2").replace('¼', "1/4").replace('¾', "3/4").replace('⅜', "3/8");
    let compact = fractions.replace([' ', '\u{a0}', '-'], "");
    let inches = ["\"", "''", "”", "″", "in", "pulg", "pulg."].iter().find_map(|mark| compact.strip_suffix(mark));
    if let Some(size) = inches.or(compact.contains('/').then_some(&compact)) {
        return IN_INCHES.iter().find(|(name, _)| *name == size).map(|(_, opening)| mm(*opening));
    }
    let digits = compact.trim_start_matches(|c: char| "#nroº°.".contains(c));
    let number: u32 = digits.parse().ok().filter(|_| compact.starts_with(['#', 'n']) || bare_is_number)?;
    NUMBERED.iter().find(|(name, _)| *name == number).map(|(_, opening)| mm(*opening))
}

/// A row's opening, which is zero for the pan and for what was washed out.
fn opening(row: &Row<'_>) -> Option<Length> {
    let key = if row.has("opening") || !row.has("sieve") { "opening" } else { "sieve" };
    let text = row.name(key)?;
    let is_pan = |text: &str| {
        text.starts_with('<')
            || ["pan", "fondo", "plato", "platillo", "cazoleta", "bandeja", "washed", "lavado", "0"]
                .contains(&fold(text).as_str())
    };
    if is_pan(&text) {
        return Some(mm(0.0));
    }
    match named_opening(&text, key == "sieve" && !row.is_under_a_unit(key)) {
        Some(opening) => Some(opening),
        None if text.starts_with(|c: char| c.is_alphabetic() || c == '#') || text.contains('/') => row.refuse(
            key,
            format!("\"{text}\" is not a standard sieve"),
            "write it as N° 200, 3/8\", pan, or its opening in mm; a spreadsheet may have turned a fraction into a date",
        ),
        None => row.quantity(key, mm(0.0001)..=mm(1000.0)),
    }
}

fn passing_from_masses(
    id: &Name,
    rows: &[Row<'_>],
    sieves: &[(Length, Row<'_>)],
    context: &Context<'_>,
) -> Option<Vec<f64>> {
    let stated = common(rows, "dry_mass", |row| row.quantity_if_given("dry_mass", grams(0.1)..=grams(1e6)));
    let masses = context.log.read_all(sieves, |(_, row)| row.quantity("retained", grams(0.0)..=grams(1e6)))?;
    let sum: Mass = masses.iter().copied().sum();
    let (finest, last_row) = sieves.last()?;
    let has_pan = *finest == mm(0.0);
    if stated.is_none() && (!has_pan || sum == grams(0.0)) {
        return rows[0].require("dry_mass").and(None);
    }
    let dry = stated.unwrap_or(sum);
    let gap = sieve::imbalance(sum, dry, has_pan);
    if gap > BALANCE.1 {
        let heaviest = (0..masses.len()).max_by(|a, b| masses[*a].value.total_cmp(&masses[*b].value))?;
        return (if sum > dry { &sieves[heaviest].1 } else { last_row }).refuse(
            "retained",
            format!(
                "the masses of sample {id} do not add up: {:.2} g retained, of a dry mass of {:.2} g",
                sum.value * 1e3,
                dry.value * 1e3
            ),
            "correct the mistyped mass; if fines were washed out, add them in a row named \"washed\"",
        );
    }
    if gap > BALANCE.0 {
        context.log.warn(msg!("warning.mass-balance", sample = id, gap = Value::percent(gap, 1)));
    }
    Some(sieve::passing(&masses, dry))
}

fn stated_passing(sieves: &[(Length, Row<'_>)], context: &Context<'_>) -> Option<Vec<f64>> {
    let mut coarser: f64 = 100.0;
    let real = sieves.iter().filter(|(opening, _)| *opening > mm(0.0));
    let passing = context.log.read_all(real, |(_, row)| {
        let passing: f64 = row.quantity("passing", 0.0..=100.0)?;
        if passing > coarser {
            return row.refuse(
                "passing",
                format!("{passing} % passes this sieve, but only {coarser} % a coarser one"),
                "correct one of the two",
            );
        }
        coarser = passing;
        Some(passing)
    })?;
    if passing.first().is_some_and(|coarsest| *coarsest <= 1.0) {
        let help = "write percentages from 0 to 100, in cells formatted as numbers";
        return sieves[0].1.refuse(
            "passing",
            "no sieve passes more than 1 %, so these look like fractions of one",
            help,
        );
    }
    Some(passing)
}

fn sample(id: Name, rows: &[Row<'_>], limits: &[Limits], context: &Context<'_>) -> Option<Grading> {
    let stated = limits::stated(id.clone(), rows);
    let oven_dried = common(rows, "ll_oven_dried", |row| row.quantity_if_given("ll_oven_dried", 0.0..=1000.0));
    let mut sieves = context.log.read_all(rows, |row| Some((opening(row)?, *row)))?;
    sieves.sort_by(|a, b| b.0.value.total_cmp(&a.0.value));
    if let Some(pair) = sieves.windows(2).find(|pair| pair[0].0 == pair[1].0 && pair[0].0 > mm(0.0)) {
        return pair[1].1.refuse(
            "opening",
            format!("sample {id} has this sieve in row {} too", pair[0].1.number()),
            "keep one row, or name the other sample",
        );
    }
    let passing = if rows.iter().any(|row| row.has("passing")) && !rows.iter().any(|row| row.has("retained")) {
        stated_passing(&sieves, context)?
    } else {
        passing_from_masses(&id, rows, &sieves, context)?
    };
    let openings = sieves.iter().map(|(opening, _)| *opening);
    Some(sieve::grade(id, openings.zip(passing), stated.plasticity, oven_dried, limits, &mut context.log.notes()))
}

pub fn read(source: &Source, limits: &[Limits], context: &Context<'_>) -> Option<Vec<Grading>> {
    let table = Table::open_or_ags(source, COLUMNS, ags::gradings, context.log)?;
    context.log.read_all(table.groups("sample"), |(id, rows)| sample(id, &rows, limits, context))
}
