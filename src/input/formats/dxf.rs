//! Straight lines and polygons from one layer of a DXF drawing.

use std::io::Cursor;
use std::path::Path;

use dxf::Drawing;
use dxf::entities::{Entity, EntityType};
use dxf::enums::Units;

use super::catch_panic;
use super::decode::read_bytes;
use super::files::Files;
use crate::base::diagnostic::{Diagnostic, Error, Place};
use crate::base::geometry::{Point, point};

/// A line or polyline, in the drawing's unit. A closed one ends on its first point.
pub type Path2d = Vec<Point>;

pub struct Layer {
    pub paths: Vec<Path2d>,
    /// The metres in the drawing's unit, where it states one.
    pub unit: Option<f64>,
}

/// Nothing for text, hatches and dimensions, which draw no member.
fn path_of(entity: &Entity) -> Result<Option<Path2d>, &'static str> {
    // A mirrored polyline is stored as seen from below.
    let polyline = |vertices: Vec<(f64, f64, f64)>, closed: bool, facing: f64| {
        if vertices.iter().any(|vertex| vertex.2 != 0.0) {
            return Err("a polyline with an arc");
        }
        Ok(Some(
            vertices
                .iter()
                .chain(vertices.first().filter(|_| closed))
                .map(|(x, y, _)| point(facing.signum() * x, *y))
                .collect(),
        ))
    };
    match &entity.specific {
        EntityType::Line(line) => Ok(Some(vec![point(line.p1.x, line.p1.y), point(line.p2.x, line.p2.y)])),
        EntityType::LwPolyline(light) => polyline(
            light.vertices.iter().map(|at| (at.x, at.y, at.bulge)).collect(),
            light.is_closed(),
            light.extrusion_direction.z,
        ),
        EntityType::Polyline(heavy) => polyline(
            heavy.vertices().map(|at| (at.location.x, at.location.y, at.bulge)).collect(),
            heavy.is_closed(),
            heavy.normal.z,
        ),
        EntityType::Arc(_) | EntityType::Circle(_) | EntityType::Ellipse(_) | EntityType::Spline(_) => Err("a curve"),
        EntityType::Insert(_) | EntityType::MLine(_) => Err("a block or multiline"),
        _ => Ok(None),
    }
}

pub fn layer(files: &dyn Files, path: &Path, name: &str) -> Result<Layer, Error> {
    let located = |diagnostic: Diagnostic| diagnostic.at(Place::file(path));
    let bytes = read_bytes(files, path)?;
    let drawing = catch_panic(|| Drawing::load(&mut Cursor::new(bytes)).map_err(|error| error.to_string()))
        .unwrap_or_else(|| Err("it is damaged".to_owned()))
        .map_err(|why| {
            located(Diagnostic::new(format!("cannot read the drawing: {why}"), "save it as DXF; DWG is not read"))
        })?;
    let model = || drawing.entities().filter(|entity| !entity.common.is_in_paper_space);
    let paths = model()
        .filter(|entity| entity.common.layer.to_lowercase() == name.to_lowercase())
        .filter_map(|entity| path_of(entity).transpose());
    let paths = paths.collect::<Result<Vec<Path2d>, &str>>().map_err(|what| {
        located(Diagnostic::new(
            format!("layer {name} holds {what}"),
            "explode it into straight lines, or move it to another layer",
        ))
    })?;
    if paths.is_empty() {
        let mut known: Vec<&str> =
            model().filter(|entity| path_of(entity) != Ok(None)).map(|entity| entity.common.layer.as_str()).collect();
        known.sort_unstable();
        known.dedup();
        return Err(located(Diagnostic::unknown("layer", name, &known)));
    }
    let unit = match drawing.header.default_drawing_units {
        Units::Meters => Some(1.0),
        Units::Centimeters => Some(0.01),
        Units::Millimeters => Some(0.001),
        _ => None,
    };
    Ok(Layer { paths, unit })
}
