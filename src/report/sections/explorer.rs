//! The building as it is and after each retrofit, with the checks of each element, for a reader who can choose.

use super::{checks, naming};
use crate::assess::{Check, Outcome};
use crate::base::keyword::Keyword;
use crate::model::{Level, Spot};
use crate::report::audience::Audience;
use crate::report::document::{Floor, Node, State, Tone};
use crate::report::localizer::Localizer;
use crate::report::plan::status::StatusPlan;
use crate::report::text::Text;
use crate::report::writer::Writer;
use crate::study::Study;

fn floor(outcome: &Outcome, rated: StatusPlan<'_>, level: Level, localizer: &Localizer) -> Floor {
    let mut checks: Vec<&Check> = rated.result.checks.iter().filter(|check| check.spot.level == Some(level)).collect();
    checks.sort_by(|a, b| a.spot.name().cmp(&b.spot.name()).then(b.status.cmp(&a.status)));
    let elements = checks.chunk_by(|a, b| a.spot.name() == b.spot.name()).filter_map(|of_element| {
        let name = of_element[0].spot.name()?;
        let caption = localizer.say(naming::place(outcome, rated.block, &of_element[0].spot)).capitalised().bold();
        Some((name, checks::of_one(of_element).table(caption, localizer)))
    });
    let title = localizer
        .say(naming::place(outcome, rated.block, &Spot { level: Some(level), ..Spot::default() }))
        .capitalised();
    Floor {
        title,
        scene: rated.draw(&[level], if rated.block.plan.is_some() { 330.0 } else { 1e6 }, localizer),
        elements: elements.collect(),
    }
}

fn state(name: Text, outcome: &Outcome, localizer: &Localizer) -> State {
    let floors = outcome.blocks().flat_map(|(block, result)| {
        let rated = StatusPlan { building: &outcome.building, block, result, audience: Audience::Engineer };
        block.levels().map(move |level| floor(outcome, rated, level, localizer))
    });
    let summary = localizer.say(super::summary::state(outcome));
    State { name, summary, tone: Tone::of_word(outcome.verdict().text_key()), floors: floors.collect() }
}

pub fn write(out: &mut Writer<'_>, study: &Study) {
    let localizer = out.localizer;
    let proposed = study
        .proposals
        .iter()
        .map(|proposal| state(Text::typed(&proposal.alternative.name), &proposal.after.outcome, localizer));
    out.topic("heading.explorer");
    out.push(Node::Explorer(
        [state(localizer.say("word.existing"), &study.existing, localizer)].into_iter().chain(proposed).collect(),
    ));
}
