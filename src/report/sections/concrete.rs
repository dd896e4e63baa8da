//! Concrete members and footings: their results, sections and interaction diagrams.

use super::checks;
use super::naming::{self, of_block};
use crate::assess::checks::concrete::{Figure, Worked};
use crate::assess::{Check, Outcome, Status};
use crate::base::message::{Arg, Message, msg};
use crate::base::units::Value;
use crate::input::members::MemberKind;
use crate::input::members::sizing::Size;
use crate::model::Level;
use crate::model::members::Shape;
use crate::report::document::Node;
use crate::report::records::{Listing, Records};
use crate::report::reinforcement;
use crate::report::writer::{Medium, Writer};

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
    for figure in members.iter().flat_map(|worked| &worked.figures).filter(|figure| figure.value != Arg::None) {
        if keys.iter().all(|known| known.key != figure.key) {
            keys.push(figure);
        }
    }
    keys
}

fn listing<'a>(members: &[&'a Worked], keys: &[&Figure]) -> Listing<&'a Worked> {
    let named = Records::of(members.iter().copied()).both("id", "col.element", |worked| worked.member.id.name()).both(
        "storey",
        "col.storey",
        |worked| worked.member.level.map(Level::number),
    );
    let value = |worked: &Worked, key: &str| {
        worked.figures.iter().find(|figure| figure.key == key).map(|figure| figure.value.clone())
    };
    keys.iter()
        .fold(named, |listing, figure| listing.both(figure.key, figure.heading, |worked| value(worked, figure.key)))
}

pub fn records(members: &[&Worked]) -> Records {
    listing(members, &keys(members))
        .keyed("kind", |worked| kind_of(worked))
        .keyed("designed", |worked| worked.designed)
        .keyed("status", |worked| worked.status)
        .done()
}

fn tables(out: &mut Writer<'_>, caption: &Message, members: &[&Worked]) {
    let shown: Vec<&Figure> = keys(members).into_iter().filter(|figure| !figure.heading.is_empty()).collect();
    let each = shown.len().div_ceil(shown.len().div_ceil(MAX_COLUMNS).max(1)).max(1);
    for (part, keys) in shown.chunks(each).enumerate() {
        let listing = listing(members, keys);
        let first = |listing: Listing<&Worked>| {
            listing
                .shown("col.designed", |worked| worked.designed.then_some(true))
                .shown("col.result", |worked| worked.status)
                .done()
        };
        out.table(caption.clone(), &if part == 0 { first(listing) } else { listing.done() });
    }
}

fn steel_of(worked: &Worked) -> Vec<Arg> {
    worked
        .figures
        .iter()
        .filter(|figure| matches!(figure.value, Arg::Text(_)))
        .map(|figure| figure.value.clone())
        .collect()
}

fn draw(out: &mut Writer<'_>, alike: &[&Worked]) {
    let Some(drawing) = &alike[0].drawing else { return };
    let mut names: Vec<String> = alike.iter().map(|worked| worked.member.id.to_string()).collect();
    names.sort_unstable();
    names.dedup();
    let (more, loads) = (
        names.len().saturating_sub(12),
        alike.iter().flat_map(|worked| &worked.drawing).flat_map(|drawing| drawing.loads.clone()),
    );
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
        let mut of_kind: Vec<&Worked> = members.iter().copied().filter(|worked| kind_of(worked) == kind).collect();
        of_kind.sort_by_key(|worked| worked.member.level);
        tables(out, &caption(kind), &of_kind);
        let section = |worked: &Worked| {
            worked.drawing.as_ref().map(|drawing| {
                (drawing.section.outline.clone(), drawing.section.bars.clone(), drawing.section.grades.fc)
            })
        };
        while let Some(first) = of_kind.first().copied().filter(|_| with_figures) {
            let (alike, rest): (Vec<&Worked>, Vec<&Worked>) = of_kind
                .iter()
                .partition(|other| section(other) == section(first) && steel_of(other) == steel_of(first));
            draw(out, &alike);
            of_kind = rest;
        }
    }
}

/// A building's members, or those that were designed for it.
pub fn write(out: &mut Writer<'_>, outcome: &Outcome, designed_only: bool) {
    for (block, result) in outcome.blocks() {
        let members: Vec<&Worked> = result.members.iter().filter(|worked| worked.designed || !designed_only).collect();
        if !designed_only && !members.is_empty() {
            out.section(of_block("caption.concrete", outcome, block));
            out.paragraph("text.concrete");
        }
        results(
            out,
            &members,
            |kind| msg!("caption.members", kind = kind, block = naming::block_name(outcome, block)),
            true,
        );
    }
}

/// A table of members with no project. In print, each one is worked in full.
pub fn sheet(out: &mut Writer<'_>, members: &[(Worked, Vec<Check>)]) {
    results(
        out,
        &members.iter().map(|member| &member.0).collect::<Vec<&Worked>>(),
        |kind| msg!("caption.members", kind = kind, block = Arg::None),
        false,
    );
    if out.medium == Medium::Terminal {
        let open = members.iter().flat_map(|member| &member.1).filter(|check| check.status != Status::Pass);
        return out.table("caption.open-checks", &checks::of_members(open));
    }
    for (worked, checks) in members {
        out.section(msg!("doc.name", name = &worked.member.id.name()));
        draw(out, &[worked]);
        out.table("caption.every-check", &checks::of_members(checks.iter()));
        for check in checks.iter().filter(|check| check.working.iter().any(|step| !step.pieces().is_empty())) {
            out.paragraph(msg!("text.worked", check = check.kind, clause = check.clause));
            out.push(Node::Formulas(check.working.iter().map(|step| checks::worked(step, out.localizer)).collect()));
        }
    }
}

pub fn sizes(sizes: &[Size]) -> Records {
    Records::of(sizes)
        .both("id", "col.element", |size| &size.name)
        .both("kind", "col.kind", |size| size.kind)
        .both("load_kn", "P", |size| size.load)
        .both("area_cm2", "A~g~", |size| size.area.map(Value::small_area))
        .both("by_rule_m", "col.by-rule", |size| {
            size.by_rule.iter().map(|side| Value::section(*side)).collect::<Vec<Value>>()
        })
        .both("width_m", "b", |size| size.width.map(Value::section))
        .both("depth_m", "h", |size| Value::section(size.depth))
        .done()
}
