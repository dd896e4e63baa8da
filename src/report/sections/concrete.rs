//! Concrete members and footings: their results, sections and interaction diagrams.

use super::checks;
use crate::assess::checks::concrete::{Figure, Worked};
use crate::assess::{Check, Outcome, Status};
use crate::base::message::{Arg, Message, msg};
use crate::base::units::Value;
use crate::input::members::MemberKind;
use crate::input::members::sizing::Size;
use crate::model::Level;
use crate::model::members::Shape;
use crate::report::document::{Medium, Node, Writer};
use crate::report::records::{Listing, Records};
use crate::report::reinforcement;

/// More columns than this do not fit a page.
const MAX_COLUMNS: usize = 8;

pub fn kind_of(worked: &Worked) -> MemberKind {
    match &worked.member.shape {
        Shape::Beam(_) => MemberKind::Beam,
        Shape::Column(_) => MemberKind::Column,
        Shape::Wall(_) => MemberKind::Wall,
        Shape::Slab(_) => MemberKind::Slab,
        Shape::Footing(_) => MemberKind::Footing,
    }
}

/// Every key that any of the members has, in the order in which they come.
fn keys<'a>(members: &[&'a Worked]) -> Vec<&'a Figure> {
    let mut keys: Vec<&Figure> = Vec::new();
    for figure in members.iter().flat_map(|own| &own.figures).filter(|own| own.value != Arg::None) {
        if keys.iter().all(|known| known.key != figure.key) {
            keys.push(figure);
        }
    }
    keys
}

fn listing<'a>(members: &[&'a Worked], keys: &[&Figure]) -> Listing<&'a Worked> {
    let named = Records::of(members.iter().copied()).both("id", "col.element", |own| &own.member.name).both(
        "storey",
        "col.storey",
        |own| own.member.level.map(Level::number),
    );
    let value = |own: &Worked, key: &str| own.figures.iter().find(|own| own.key == key).map(|own| own.value.clone());
    keys.iter().fold(named, |listing, figure| listing.both(figure.key, figure.heading, |own| value(own, figure.key)))
}

pub fn records(members: &[&Worked]) -> Records {
    listing(members, &keys(members))
        .keyed("kind", |own| kind_of(own))
        .keyed("designed", |own| own.designed)
        .keyed("status", |own| own.status)
        .done()
}

fn tables(out: &mut Writer<'_>, caption: &Message, members: &[&Worked]) {
    let shown: Vec<&Figure> = keys(members).into_iter().filter(|own| !own.heading.is_empty()).collect();
    let each = shown.len().div_ceil(shown.len().div_ceil(MAX_COLUMNS).max(1)).max(1);
    for (part, keys) in shown.chunks(each).enumerate() {
        let listing = listing(members, keys);
        let first = |listing: Listing<&Worked>| {
            listing
                .shown("col.designed", |own| own.designed.then_some(true))
                .shown("col.result", |own| own.status)
                .done()
        };
        out.table(caption.clone(), &if part == 0 { first(listing) } else { listing.done() });
    }
}

fn steel_of(worked: &Worked) -> Vec<Arg> {
    worked.figures.iter().filter(|own| matches!(own.value, Arg::Text(_))).map(|own| own.value.clone()).collect()
}

fn draw(out: &mut Writer<'_>, alike: &[&Worked]) {
    let Some(drawing) = &alike[0].drawing else { return };
    let mut names: Vec<&str> = alike.iter().map(|own| &*own.member.name).collect();
    names.sort_unstable();
    names.dedup();
    let (more, loads) =
        (names.len().saturating_sub(12), alike.iter().flat_map(|own| &own.drawing).flat_map(|own| own.loads.clone()));
    let caption = msg!(
        "caption.section",
        names = names[..names.len() - more].to_vec(),
        more = more,
        steel = steel_of(alike[0]),
        loaded = !drawing.loads.is_empty()
    );
    out.figure(caption, |localizer| reinforcement::draw(drawing, &loads.collect::<Vec<_>>(), localizer));
}

/// A table for each kind, and a figure for each different section.
fn results(out: &mut Writer<'_>, members: &[&Worked], caption: impl Fn(MemberKind) -> Message, with_figures: bool) {
    for kind in MemberKind::CONCRETE {
        let mut own: Vec<&Worked> = members.iter().copied().filter(|own| kind_of(own) == kind).collect();
        own.sort_by_key(|own| own.member.level);
        tables(out, &caption(kind), &own);
        let section = |own: &Worked| {
            own.drawing
                .as_ref()
                .map(|own| (own.section.outline.clone(), own.section.bars.clone(), own.section.grades.fc))
        };
        while let Some(first) = own.first().copied().filter(|_| with_figures) {
            let (alike, rest): (Vec<&Worked>, Vec<&Worked>) =
                own.iter().partition(|other| section(other) == section(first) && steel_of(other) == steel_of(first));
            draw(out, &alike);
            own = rest;
        }
    }
}

/// A building's members, or those that were designed for it.
pub fn write(out: &mut Writer<'_>, outcome: &Outcome, designed_only: bool) {
    for (block, result) in outcome.blocks() {
        let members: Vec<&Worked> = result.members.iter().filter(|own| own.designed || !designed_only).collect();
        if !designed_only && !members.is_empty() {
            out.section(super::building::of_block("caption.concrete", outcome, block));
            out.paragraph("text.concrete");
        }
        results(
            out,
            &members,
            |kind| msg!("caption.members", kind = kind, block = checks::block_name(outcome, block)),
            true,
        );
    }
}

/// A table of members with no project. In print, each one is worked in full.
pub fn sheet(out: &mut Writer<'_>, members: &[(Worked, Vec<Check>)]) {
    results(
        out,
        &members.iter().map(|own| &own.0).collect::<Vec<&Worked>>(),
        |kind| msg!("caption.members", kind = kind, block = Arg::None),
        false,
    );
    if out.medium == Medium::Terminal {
        let open = members.iter().flat_map(|own| &own.1).filter(|check| check.status != Status::Pass);
        return out.table("caption.open-checks", &checks::of_members(open));
    }
    for (worked, own) in members {
        out.section(msg!("doc.name", name = &worked.member.name));
        draw(out, &[worked]);
        out.table("caption.every-check", &checks::of_members(own.iter()));
        for check in own.iter().filter(|check| check.working.iter().any(|step| !step.formula.is_empty())) {
            out.paragraph(msg!("text.worked", check = check.kind, clause = check.clause));
            out.push(Node::Formulas(check.working.iter().map(|step| checks::worked(step, out.localizer)).collect()));
        }
    }
}

pub fn sizes(sizes: &[Size]) -> Records {
    Records::of(sizes)
        .both("id", "col.element", |own| &own.name)
        .both("kind", "col.kind", |own| own.kind)
        .both("load_kn", "P", |own| own.load)
        .both("area_cm2", "A~g~", |own| own.area.map(Value::small_area))
        .both("by_rule_m", "col.by-rule", |own| {
            own.by_rule.iter().map(|own| Value::section(*own)).collect::<Vec<Value>>()
        })
        .both("width_m", "b", |own| own.width.map(Value::section))
        .both("depth_m", "h", |own| Value::section(own.depth))
        .done()
}
