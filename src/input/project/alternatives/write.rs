//! What the search found, as `[[alternatives]]` to append to the project.

use super::keys::{self, ALTERNATIVES, Entry, MEASURES, NAME, metres, quoted};
use crate::base::keyword::Keyword;
use crate::base::units::m;
use crate::field::materials::Spec;
use crate::input::project::members::AXIS;
use crate::model::Block;
use crate::retrofit::{Alternative, Measure, NewConcrete, NewWall, Selection, Work};

fn new_wall(wall: &NewWall) -> Vec<Entry> {
    let run = match wall.axis {
        Some(axis) => {
            let coordinates = [axis.start.x, axis.start.y, axis.end.x, axis.end.y];
            AXIS.into_iter().zip(coordinates.map(|coordinate| quoted(&metres(m(coordinate))))).collect()
        }
        None => vec![("direction", quoted(wall.direction.key())), ("length", quoted(&metres(wall.length)))],
    };
    [vec![(keys::ID, quoted(&wall.name))], run, vec![keys::WALL_THICKNESS.write(wall.thickness)]].concat()
}

/// The keys of the works that the search chooses.
fn sizes(work: &Work) -> (Vec<Entry>, NewConcrete) {
    let none = NewConcrete(None);
    match work {
        Work::Confine { concrete, recast } => {
            (Vec::from_iter(recast.then(|| (keys::RECAST, "true".to_owned()))), *concrete)
        }
        Work::MeshJacket(jacket) => {
            let entries = vec![
                (keys::FACES, jacket.faces.to_string()),
                keys::JACKET_THICKNESS.write(jacket.thickness),
                keys::MESH_WIRE.write(jacket.mesh.wire),
                keys::MESH_SPACING.write(jacket.mesh.spacing),
            ];
            (entries, none)
        }
        Work::ConcreteWall(wall, concrete) => (new_wall(wall), *concrete),
        Work::ReplaceWall(thickness, concrete) => (vec![keys::WALL_THICKNESS.write(*thickness)], *concrete),
        Work::ColumnJacket(thickness, concrete) | Work::BeamJacket(thickness, concrete) => {
            (vec![keys::CASING_THICKNESS.write(*thickness)], *concrete)
        }
        Work::StiffenFloor(thickness) => (vec![keys::TOPPING_THICKNESS.write(*thickness)], none),
        Work::BraceParapet(spacing, concrete) => (vec![keys::POST_SPACING.write(*spacing)], *concrete),
        Work::WidenFooting(_, concrete) => (Vec::new(), *concrete),
        Work::WidenJoint(gap) => (vec![keys::JOINT_GAP.write(*gap)], none),
        Work::Ties(force) => (vec![keys::TIE_FORCE.write(*force)], none),
        _ => (Vec::new(), none),
    }
}

fn line(measure: &Measure, blocks: &[Block], materials: &[Spec]) -> String {
    let (kind, (sizes, concrete)) = (measure.work.kind(), sizes(&measure.work));
    let mut entries = vec![(keys::KIND, quoted(kind.key()))];
    entries.extend(measure.block.filter(|_| blocks.len() > 1).map(|block| (keys::BLOCK, quoted(&blocks[block].id))));
    if let (Some(key), Selection::Named(names)) = (kind.selector(), &measure.selection) {
        entries.push((key, format!("[{}]", names.iter().map(|name| quoted(name)).collect::<Vec<_>>().join(", "))));
    }
    entries.extend(measure.levels.as_ref().map(|levels| match (levels.start().number(), levels.end().number()) {
        (first, last) if first == last => (keys::STOREYS, first.to_string()),
        (first, last) => (keys::STOREYS, format!("\"{first}-{last}\"")),
    }));
    entries.extend(sizes);
    entries.extend(concrete.0.map(|id| (keys::MATERIAL, quoted(&materials[id.0].name))));
    let written: Vec<String> = entries.into_iter().map(|(key, value)| format!("{key} = {value}")).collect();
    format!("  {{ {} }},\n", written.join(", "))
}

/// `blocks` and `materials` are the project's.
pub fn to_toml<'a>(
    alternatives: impl IntoIterator<Item = &'a Alternative>,
    blocks: &[Block],
    materials: &[Spec],
) -> String {
    let table = |alternative: &Alternative| {
        let lines: String = alternative.measures.iter().map(|measure| line(measure, blocks, materials)).collect();
        format!("\n[[{ALTERNATIVES}]]\n{NAME} = {}\n{MEASURES} = [\n{lines}]\n", quoted(&alternative.name))
    };
    alternatives.into_iter().map(table).collect()
}
