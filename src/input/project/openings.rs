//! Doors and windows, which cut their walls into piers.

use super::materials::Catalogue;
use super::members::Register;
use super::storeys::STOREY;
use super::walls::WALL;
use crate::base::diagnostic::{Diagnostic, Place};
use crate::base::geometry::Segment;
use crate::base::message::{Name, msg};
use crate::base::units::{Length, at_most, cm, m};
use crate::field::Family;
use crate::input::formats::{Fields, Row, Source, Table};
use crate::model::members::{Basis, Cage};
use crate::model::{Beam, Condition, Confinement, MaterialId, Panel, Role, Wall};

const COLUMNS: &[&str] = &[
    WALL,
    STOREY,
    "offset|distancia|desde",
    "width|ancho",
    "height|alto|altura",
    "sill|alfeizar",
    "lintel_depth|peralte del dintel",
    "lintel_material|material del dintel",
];
/// What is left beside an opening is a pier from this length.
const MIN_PIER: f64 = 0.1;

#[derive(Clone)]
struct Opening {
    /// From the start of the wall.
    span: (f64, f64),
    sill: Length,
    /// The depth of wall over it.
    over: Length,
    lintel: Option<(Length, MaterialId)>,
    place: Place,
}

/// The walls after cutting, and what spans the openings.
#[derive(Default)]
pub struct Cut {
    pub walls: Vec<Wall>,
    pub panels: Vec<Panel>,
    pub lintels: Vec<Beam>,
}

fn read_row(
    row: &Row<'_>,
    walls: &[Wall],
    register: &Register<'_>,
    catalogue: &Catalogue,
    found: &mut [Vec<Opening>],
) -> Option<()> {
    let (name, levels) = (row.name("wall"), register.levels(row));
    let offset: Option<Length> = row.quantity("offset", m(0.0)..=m(200.0));
    let [width, height] = ["width", "height"].map(|key| row.quantity(key, cm(10.0)..=m(20.0)));
    let sill = row.quantity_if_given("sill", m(0.0)..=m(20.0)).unwrap_or(m(0.0));
    let lintel = row
        .quantity_if_given("lintel_depth", cm(8.0)..=m(2.0))
        .and_then(|depth| Some((depth, catalogue.find(row, "lintel_material", Some(Family::Concrete))?)));
    let name = name?;
    let span = (offset?.value, (offset? + width?).value);
    let top = sill + height?;
    for level in levels? {
        let on_storey = walls.iter().enumerate().filter(|(_, wall)| wall.level == level);
        let Some((index, wall)) = on_storey.clone().find(|(_, wall)| wall.name == name) else {
            row.reject(
                "wall",
                Diagnostic::unknown(
                    &format!("wall on storey {}:", level.number()),
                    &name,
                    &on_storey.map(|(_, wall)| &*wall.name).collect::<Vec<&str>>(),
                ),
            );
            return None;
        };
        let clear = register.storeys?[level.0].clear_height;
        if span.1 > wall.length.value + 0.005 {
            return row.refuse(
                "width",
                format!("this opening runs past the end of wall {name}, {:.2} m long", wall.length.value),
                "offset is from x1, y1 to the opening's near side",
            );
        }
        if !at_most(top, clear) {
            return row.refuse(
                "height",
                format!("sill and height are over the storey's clear height of {:.2} m", clear.value),
                "correct one of the two",
            );
        }
        if let Some(other) = found[index].iter().find(|other| crate::base::geometry::overlap(other.span, span) > 0.005)
        {
            return row.refuse(
                "offset",
                format!("this opening overlaps the one in {}", other.place.position),
                "give openings that stand over one another as one",
            );
        }
        found[index].push(Opening { span, sill, over: clear - top, lintel, place: row.place() });
    }
    Some(())
}

impl Cut {
    fn add(&mut self, wall: &Wall, axis: Segment, openings: &mut [Opening], register: &mut Register<'_>) -> Option<()> {
        openings.sort_by(|a, b| a.span.0.total_cmp(&b.span.0));
        let part = |(from, to): (f64, f64)| Segment { start: axis.at(from), end: axis.at(to) };
        let starts = [0.0].into_iter().chain(openings.iter().map(|opening| opening.span.1));
        let solids = starts.zip(openings.iter().map(|opening| opening.span.0).chain([axis.length()]));
        for (index, span) in solids.filter(|(from, to)| to - from >= MIN_PIER - 1e-9).enumerate() {
            let name = Name::from(format!("{}.{}", wall.name, index + 1));
            register.enter("wall", &name, wall.level, &openings[0].place)?;
            // What the survey says of the whole wall's columns says nothing of one pier's.
            let confinement =
                wall.confinement.clone().map(|whole| Confinement { columns: None, longest_panel: None, ..whole });
            if confinement.is_some() {
                register.log.warn(msg!("warning.piers-taken-as-confined", wall = &wall.name));
            }
            self.walls.push(Wall {
                name,
                parent: Some(wall.name.clone()),
                axis: Some(part(span)),
                length: m(span.1 - span.0),
                confinement,
                ..wall.clone()
            });
        }
        for (index, opening) in openings.iter().enumerate() {
            let name = Name::from(format!("{}/{}", wall.name, index + 1));
            let Wall { level, thickness, plaster, material, .. } = wall.clone();
            let mut over = opening.over;
            if let Some((depth, material)) = opening.lintel {
                self.lintels.push(Beam {
                    basis: Basis::usual(false),
                    cage: Cage::default(),
                    efficiency: 1.0,
                    name: name.clone(),
                    level,
                    axis: part(opening.span),
                    width: thickness,
                    depth,
                    material,
                });
                let storey = &register.storeys?[level.0];
                over = over.min(over + storey.height - storey.clear_height - depth).max(m(0.0));
            }
            self.panels.push(Panel {
                name,
                level,
                axis: part(opening.span),
                thickness,
                plaster,
                material,
                height: opening.sill,
                role: Role::Opening(over),
                condition: Condition::SOUND,
                edges: None,
                posts: None,
            });
        }
        Some(())
    }
}

pub fn cut(source: &Source, walls: &[Wall], register: &mut Register<'_>, catalogue: &Catalogue) -> Option<Cut> {
    let table = Table::open(source, COLUMNS, register.log)?;
    let mut found: Vec<Vec<Opening>> = vec![Vec::new(); walls.len()];
    table.read(|row| read_row(&row, walls, register, catalogue, &mut found))?;
    let mut cut = Cut::default();
    for (wall, openings) in walls.iter().zip(&mut found) {
        match wall.axis.filter(|_| !openings.is_empty()) {
            Some(axis) => cut.add(wall, axis, openings, register)?,
            None => cut.walls.push(wall.clone()),
        }
    }
    Some(cut)
}
