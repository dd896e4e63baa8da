//! What the search found, as `[[alternatives]]` to append to the project.

use crate::base::keyword::Keyword;
use crate::base::units::Length;
use crate::model::Building;
use crate::retrofit::{Alternative, Measure, NewConcrete, Selection, Work};

fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

fn metres(key: &'static str, amount: f64) -> (&'static str, String) {
    // With four decimals or more, a point cannot be taken for a thousands separator.
    let digits = format!("{amount:.6}");
    let short = digits.trim_end_matches('0').trim_end_matches('.');
    (
        key,
        quoted(&format!(
            "{} m",
            if short.split_once('.').is_some_and(|own| own.1.len() == 3) { &digits } else { short }
        )),
    )
}

fn size(key: &'static str, length: Length) -> (&'static str, String) {
    (key, quoted(&format!("{} cm", (length.value * 1e4).round() / 100.0)))
}

/// The keys of the works that the search chooses.
fn sizes(work: &Work) -> (Vec<(&'static str, String)>, NewConcrete) {
    let none = NewConcrete(None);
    match work {
        Work::Confine { concrete, recast } => {
            (Vec::from_iter(recast.then(|| ("recast", "true".to_owned()))), *concrete)
        }
        Work::MeshJacket(own) => {
            let wire = quoted(&format!("{} mm", (own.mesh.wire.value * 1e4).round() / 10.0));
            (
                vec![
                    ("faces", own.faces.to_string()),
                    size("thickness", own.thickness),
                    ("wire", wire),
                    size("spacing", own.mesh.spacing),
                ],
                none,
            )
        }
        Work::ConcreteWall(wall, concrete) => {
            let run = match wall.axis {
                Some(own) => vec![
                    metres("x1", own.start.x),
                    metres("y1", own.start.y),
                    metres("x2", own.end.x),
                    metres("y2", own.end.y),
                ],
                None => vec![("direction", quoted(wall.direction.key())), metres("length", wall.length.value)],
            };
            ([vec![("id", quoted(&wall.name))], run, vec![size("thickness", wall.thickness)]].concat(), *concrete)
        }
        Work::ReplaceWall(thickness, concrete)
        | Work::ColumnJacket(thickness, concrete)
        | Work::BeamJacket(thickness, concrete) => (vec![size("thickness", *thickness)], *concrete),
        Work::StiffenFloor(thickness) => (vec![size("thickness", *thickness)], none),
        Work::BraceParapet(spacing, concrete) => (vec![metres("spacing", spacing.value)], *concrete),
        Work::WidenFooting(_, concrete) => (Vec::new(), *concrete),
        Work::WidenJoint(gap) => (vec![size("gap", *gap)], none),
        Work::Ties(force) => (vec![("force", quoted(&format!("{} kN", force.value / 1e3)))], none),
        _ => (Vec::new(), none),
    }
}

fn line(measure: &Measure, building: &Building) -> String {
    let (kind, (sizes, concrete)) = (measure.work.kind(), sizes(&measure.work));
    let mut keys = vec![("kind", quoted(kind.key()))];
    keys.extend(
        measure.block.filter(|_| building.blocks.len() > 1).map(|block| ("block", quoted(&building.blocks[block].id))),
    );
    if let (Some(key), Selection::Named(names)) = (kind.selector(), &measure.selection) {
        keys.push((key, format!("[{}]", names.iter().map(|name| quoted(name)).collect::<Vec<String>>().join(", "))));
    }
    keys.extend(measure.levels.as_ref().map(|own| match (own.start().number(), own.end().number()) {
        (first, last) if first == last => ("storeys", first.to_string()),
        (first, last) => ("storeys", format!("\"{first}-{last}\"")),
    }));
    keys.extend(sizes.into_iter().chain(concrete.0.map(|id| ("material", quoted(&building.material(id).name)))));
    format!(
        "  {{ {} }},\n",
        keys.into_iter().map(|(key, value)| format!("{key} = {value}")).collect::<Vec<String>>().join(", ")
    )
}

pub fn toml<'a>(alternatives: impl IntoIterator<Item = &'a Alternative>, building: &Building) -> String {
    let one = |own: &Alternative| {
        let lines: String = own.measures.iter().map(|measure| line(measure, building)).collect();
        format!("\n[[alternatives]]\nname = {}\nmeasures = [\n{lines}]\n", quoted(&own.name))
    };
    alternatives.into_iter().map(one).collect()
}
