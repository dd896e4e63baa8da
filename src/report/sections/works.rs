//! The works of a retrofit: in words, on the plan, and how each is modelled and built.

use crate::base::keyword::Keyword;
use crate::base::message::{Message, Name, msg};
use crate::base::units::Value;
use crate::model::{Building, Level, Support};
use crate::report::localizer::Localizer;
use crate::report::plan::works::{Marks, before_and_after};
use crate::report::writer::Writer;
use crate::retrofit::{Done, Kind, Work};
use crate::study::Proposal;

pub fn sizes(work: &Work) -> Option<Message> {
    let thick = |thickness| msg!("work.thickness", thickness = Value::section(thickness));
    Some(match work {
        Work::MeshJacket(jacket) => {
            let wire = Value::number(jacket.mesh.wire.value * 1e3, 1);
            msg!(
                "work.mesh",
                faces = jacket.faces,
                thickness = Value::section(jacket.thickness),
                wire = wire,
                spacing = Value::section(jacket.mesh.spacing)
            )
        }
        Work::Composite(composite) => msg!("work.composite", faces = composite.faces, layers = composite.layers),
        Work::ConcreteWall(wall, _) | Work::MasonryWall(wall, ..) | Work::InfillBay(wall, _) => {
            msg!(
                "work.wall",
                direction = wall.direction,
                length = wall.length,
                thickness = Value::section(wall.thickness)
            )
        }
        Work::ReplaceWall(thickness, _)
        | Work::ColumnJacket(thickness, _)
        | Work::BeamJacket(thickness, _)
        | Work::StiffenFloor(thickness) => thick(*thickness),
        Work::Confine { recast: true, .. } => msg!("work.recast"),
        Work::Device(_, _, Support::Panel(thickness), _) => msg!("work.panel", thickness = Value::section(*thickness)),
        Work::SteelBrace(_, _, tube) | Work::Device(_, _, Support::Chevron(tube), _) => {
            msg!("work.tube", side = Value::section(tube.side), wall = Value::displacement(tube.wall))
        }
        Work::Ties(force) => msg!("work.force", force = *force),
        Work::BraceParapet(spacing, _) => msg!("work.posts", spacing = *spacing),
        Work::WidenJoint(gap) => msg!("work.gap", gap = Value::section(*gap)),
        Work::ChangeUse(occupancy, category) => msg!(
            "work.use",
            load = occupancy.map(|occupancy| Value::area_load(occupancy.live_load())),
            category = category.map(Keyword::key)
        ),
        _ => return None,
    })
}

fn describe(done: &Done, building: &Building) -> Message {
    let block = &building.blocks[done.block].id;
    let mut names: Vec<&Name> = Vec::new();
    for (name, _) in done.elements.iter().filter(|element| done.work.kind().selector().is_some() || element.0 != *block)
    {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    let levels = || done.elements.iter().map(|element| element.1.number());
    msg!(
        "work.line",
        measure = done.work.kind(),
        names = names,
        first = levels().min(),
        last = levels().max(),
        block = (building.blocks.len() > 1).then_some(block),
        sizes = sizes(&done.work)
    )
}

pub fn listed(works: &[Done], building: &Building) -> Vec<Message> {
    works.iter().map(|done| describe(done, building)).collect()
}

/// For a legend.
pub fn labelled(done: &Done) -> Message {
    msg!("work.label", measure = done.work.kind(), sizes = sizes(&done.work))
}

/// Each storey whose works differ from those of the one under it, before and after.
pub fn plans(out: &mut Writer<'_>, before: &Building, Proposal { alternative, after, .. }: &Proposal) {
    for (index, block) in after.outcome.building.blocks.iter().enumerate().filter(|(_, block)| block.plan.is_some()) {
        let on = |level: Level| Marks::of(&after.works, index, level, |done| done.work.kind().text_key().into());
        let levels: Vec<Level> = block.levels().collect();
        for alike in levels.chunk_by(|a, b| on(*a) == on(*b)).filter(|alike| !on(alike[0]).is_empty()) {
            let (first, last, block) =
                (alike[0].number(), alike[alike.len() - 1].number(), super::naming::block_name(&after.outcome, block));
            let caption = msg!("caption.works", name = &alternative.name, first = first, last = last, block = block);
            out.figure(caption, |localizer| {
                before_and_after([before, &after.outcome.building], index, alike[0], &on(alike[0]), localizer)
            });
        }
    }
}

/// Each once, in the order of building.
pub fn kinds<'a>(works: impl IntoIterator<Item = &'a Done>) -> Vec<Kind> {
    let mut kinds: Vec<Kind> = works.into_iter().map(|done| done.work.kind()).collect();
    kinds.sort_unstable();
    kinds.dedup();
    kinds
}

pub fn methods<'a>(out: &mut Writer<'_>, works: impl Iterator<Item = &'a Done>) {
    out.section("heading.methods");
    out.bullets(kinds(works).into_iter().map(|kind| {
        msg!("work.model", measure = kind, model = Localizer::companion("model", kind.key()).map(Message::new))
    }));
}

pub fn sequence(out: &mut Writer<'_>, works: &[Done]) {
    out.paragraph("text.sequence");
    for kind in kinds(works) {
        out.topic(kind.text_key());
        Localizer::companion("sequence", kind.key()).into_iter().for_each(|key| out.steps(key));
    }
}
