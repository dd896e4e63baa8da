//! The report that the engineer signs.

use rayon::prelude::*;

use super::{
    alternatives, building, checks, closing, concrete, explorer, front, masonry, materials, naming, pushover, summary,
    time_history, uncertainty, works,
};
use crate::assess::Outcome;
use crate::base::diagnostic::{Error, Log};
use crate::base::keyword::Keyword;
use crate::base::message::{Message, Name, msg};
use crate::base::units::Value;
use crate::field::TestKind;
use crate::input::formats::Picture;
use crate::input::project::Project;
use crate::model::Site;
use crate::report::audience::Audience;
use crate::report::document::{Document, Node, Tone};
use crate::report::format::Format;
use crate::report::text::Text;
use crate::report::writer::{Medium, Writer};
use crate::report::{Localizer, drawings, field};
use crate::study::{EngineerStudy, Proposal, findings};

/// Every photograph is tried, so that one run tells of all that are missing.
fn photos(out: &mut Writer<'_>, project: &Project, outcome: &Outcome) -> Result<(), Error> {
    let general = project
        .particulars
        .photos
        .iter()
        .map(|(path, caption)| (path, msg!("doc.name", name = caption.clone().unwrap_or(Name::from("")))));
    let of_damage = outcome
        .building
        .blocks
        .iter()
        .flat_map(|block| block.damage.iter().map(move |damage| (block, damage)))
        .filter_map(|(block, damage)| {
            let caption = msg!(
                "caption.damage-photo",
                kind = damage.kind,
                element = &damage.element,
                block = naming::block_name(outcome, block),
                note = damage.note.clone()
            );
            Some((damage.photo.as_ref()?, caption))
        });
    let mut listed: Vec<(&std::path::PathBuf, Message)> = general.chain(of_damage).collect();
    listed.dedup();
    let opened: Vec<Result<(Picture, Message), Error>> =
        listed.into_par_iter().map(|(path, caption)| Ok((Picture::open(&*project.files, path)?, caption))).collect();
    let log = Log::default();
    let pictures = log.read_all(opened, |picture| log.keep(picture));
    let pictures = log.finish(pictures)?.0;
    if !pictures.is_empty() {
        out.section("heading.photos");
        out.photos(pictures);
    }
    Ok(())
}

fn survey(out: &mut Writer<'_>, project: &Project, outcome: &Outcome) -> Result<(), Error> {
    out.chapter("heading.building");
    out.section("heading.description");
    out.typed(project.particulars.description.as_deref());
    building::describe(out, outcome);
    if project.particulars.history.is_some() || project.site.year.is_some() {
        out.section("heading.history");
        project.site.year.into_iter().for_each(|year| out.paragraph(msg!("text.built", year = year)));
        out.typed(project.particulars.history.as_deref());
    }
    photos(out, project, outcome)?;
    out.section("heading.damage");
    if outcome.building.blocks.iter().all(|block| block.damage.is_empty()) {
        out.paragraph("text.no-damage");
    }
    outcome
        .blocks()
        .for_each(|(block, _)| out.table(naming::of_block("caption.damage", outcome, block), &masonry::damage(block)));
    Ok(())
}

fn tests(out: &mut Writer<'_>, project: &Project) {
    let (of_soil, of_materials): (Vec<TestKind>, Vec<TestKind>) =
        project.tests.kinds.iter().partition(|kind| **kind >= TestKind::Sieve);
    let each = |out: &mut Writer<'_>, kinds: &[TestKind]| {
        for kind in kinds {
            out.section(kind.text_key());
            field::write(out, &project.tests, *kind);
        }
    };
    out.chapter("heading.tests");
    if of_materials.is_empty() {
        out.paragraph("text.no-tests");
    }
    each(out, &of_materials);
    out.chapter("heading.soil");
    let Site { soil, ground, .. } = project.site;
    out.paragraph(msg!(
        "text.soil",
        soil = soil.key(),
        allowable = ground.map(|ground| Value::soil_pressure(ground.allowable)),
        tested = !of_soil.is_empty()
    ));
    each(out, &of_soil);
}

fn design(out: &mut Writer<'_>, project: &Project, Proposal { alternative, after, .. }: &Proposal) {
    out.chapter("heading.design");
    out.paragraph(msg!(
        "text.design",
        name = &alternative.name,
        named = project.particulars.chosen.is_some(),
        suffices = after.outcome.suffices()
    ));
    if !after.outcome.suffices() {
        out.callout(Tone::Bad, "text.design-falls-short", ["text.design-falls-short-means".into()]);
    }
    checks::overview(out, &after.outcome);
    for (block, result) in after.outcome.blocks() {
        out.table(
            naming::of_block("caption.walls", &after.outcome, block),
            &building::wall_records(&after.outcome, block, result),
        );
        out.table(naming::of_block("caption.designs", &after.outcome, block), &masonry::designs(block, result));
    }
    for group in findings::of_treated_walls(after) {
        checks::governing(out, &after.outcome, &group);
    }
    concrete::write(out, &after.outcome, true);
    if !after.works.is_empty() {
        out.chapter("heading.sequence");
        works::sequence(out, &after.works);
    }
    out.chapter("heading.budget");
    out.paragraph(msg!(
        "text.budget",
        name = &alternative.name,
        days = after.bill.days.map(|days| days.ceil() as usize)
    ));
    alternatives::bill(out, project, &after.bill);
}

pub fn write(
    project: &Project,
    results: &EngineerStudy<'_>,
    format: Format,
    localizer: &Localizer,
) -> Result<Document, Error> {
    let EngineerStudy { study, chosen, .. } = *results;
    let mut out = Writer::new(localizer, Medium::Print);
    let outcome = &study.existing;
    let disagreements = pushover::disagreements(&results.pushovers);
    out.chapter("heading.summary");
    summary::verdict(&mut out, study);
    summary::decisive_warnings(&mut out, study);
    summary::findings(&mut out, outcome);
    alternatives::advice(&mut out, project, study);
    if !disagreements.is_empty() {
        out.callout(Tone::Doubtful, "heading.nonlinear", disagreements.clone());
    }
    out.push(Node::Contents);
    if format == Format::Html {
        explorer::write(&mut out, study);
    }
    out.push(Node::PageBreak);
    survey(&mut out, project, outcome)?;
    tests(&mut out, project);
    materials::write(&mut out, project, study);
    building::loads(&mut out, outcome);
    building::forces(&mut out, study);
    checks::write(&mut out, outcome);
    masonry::write(&mut out, outcome);
    concrete::write(&mut out, outcome, false);
    out.chapter("heading.capacity");
    summary::limits(&mut out, study);
    super::fragility::write(&mut out, outcome, chosen);
    out.section("heading.doubt");
    uncertainty::write(&mut out, &results.uncertainty);
    alternatives::write(&mut out, project, study, chosen);
    pushover::chapter(&mut out, study, &results.pushovers);
    for devices in results.devices.as_ref().map_err(Error::clone)? {
        time_history::dissipators(&mut out, devices);
    }
    time_history::sections(&mut out, results.histories.as_ref().map_err(Error::clone)?);
    chosen.into_iter().for_each(|proposal| design(&mut out, project, proposal));
    closing::conclusions(&mut out, project, study, &results.uncertainty, disagreements);
    closing::write(&mut out, project, study);
    out.chapter("heading.drawings");
    let sheets = drawings::sheets(project, &outcome.building, chosen, localizer);
    out.push(Node::Bullets(
        sheets
            .iter()
            .zip(1..)
            .map(|(sheet, number)| Text::typed(&format!("E-{number:02}. ")).bold().then(sheet.title.clone()))
            .collect(),
    ));
    closing::signature(&mut out, project, study);
    sheets.into_iter().for_each(|sheet| out.push(Node::Sheet(sheet)));
    Ok(out.finish(Text::typed(&project.name), Some(front::cover(project, Audience::Engineer, localizer)?)))
}
